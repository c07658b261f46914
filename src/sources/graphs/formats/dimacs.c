/* DIMACS: "c" comments, "p edge VERTICES EDGES", then "e U V". Arcs ("a U V WEIGHT") and the bare
 * "U V" of the PACE challenges are edges too. */
#include <string.h>

#include "base/ascii.h"
#include "sources/graphs/reading.h"

#define COMMENTS "cC#%"

static bool read_counts(slong counts[2], text_reader *text, slong first)
{
    return reader_count(&counts[0], text, first) && reader_count(&counts[1], text, first + 1);
}

static bool fits(text_reader *text)
{
    slong counts[2];
    reader_next_line(text, COMMENTS);
    if (reader_word_is(text, 0, "p") && ascii_is_letter(reader_word(text, 1)[0])) {
        return read_counts(counts, text, 2) || strcmp(reader_word(text, 1), "edge") == 0;
    }
    return reader_word_is(text, 0, "e") && read_counts(counts, text, 1);
}

static tipsy_status read_edge(graph_reading *in, context *ctx)
{
    text_reader *text = &in->text;
    const bool arc = reader_word_is(text, 0, "a");
    const slong first = arc || reader_word_is(text, 0, "e");
    if (first == 0 && !ascii_is_digit(reader_word(text, 0)[0])) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "expected an edge such as 'e 1 2' or a comment that starts with 'c', not '%s'",
                    reader_word(text, 0));
    }
    slong ends[2];
    TRY(graph_read_ends(ends, in, first, ctx));
    draft_add_edge(&in->draft, ends[0], ends[1]);
    in->weighted |= reader_has_word(text, first + 2);
    in->directed |= arc;
    return TIPSY_OK;
}

static tipsy_status read_dimacs(graph_reading *in, context *ctx)
{
    text_reader *text = &in->text;
    slong counts[2];
    reader_next_line(text, COMMENTS);
    if (!reader_word_is(text, 0, "p") || !read_counts(counts, text, 2) ||
        strcmp(reader_word(text, 1), "cnf") == 0) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "a DIMACS graph needs a line 'p edge VERTICES EDGES' before its edges");
    }
    TRY(draft_number_vertices(&in->draft, counts[0], 1, ctx));
    const slong header = text->place;
    slong edges = 0;
    while (reader_next_line(text, COMMENTS)) {
        if (reader_word_is(text, 0, "n") || reader_word_is(text, 0, "v")) {
            in->weighted = true;
        } else {
            TRY(read_edge(in, ctx));
            edges++;
        }
    }
    if (edges > counts[1] && in->draft.edges != counts[1]) {
        context_note(ctx, "%s announces %ld edges but lists %ld; all were read", text->file->name,
                     counts[1], edges);
    }
    text->place = header;
    return graph_check_complete(edges, counts[1], "edges", ctx);
}

const graph_format graph_format_dimacs = {.told = {{"dimacs"}, fits}, .read = read_dimacs};
