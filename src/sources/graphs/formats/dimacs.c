/* DIMACS: "c" comments, "p edge VERTICES EDGES", then "e U V". Arcs ("a U V WEIGHT") and the bare
 * "U V" of the PACE challenges are edges too. */
#include <string.h>

#include "base/ascii.h"
#include "sources/graphs/reading.h"

#define COMMENTS "cC#%"

bool dimacs_fits(text_reader *text)
{
    slong count;
    reader_next_line(text, COMMENTS);
    const bool problem = reader_word_is(text, 0, "p") && ascii_is_letter(reader_word(text, 1)[0]);
    return (problem && strcmp(reader_word(text, 1), "edge") == 0) ||
           ((problem || reader_word_is(text, 0, "e")) && reader_count(&count, text, 1 + problem) &&
            reader_count(&count, text, 2 + problem));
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

tipsy_status dimacs_read(graph_reading *in, context *ctx)
{
    text_reader *text = &in->text;
    slong vertices;
    reader_next_line(text, COMMENTS);
    if (!reader_word_is(text, 0, "p") || !reader_count(&vertices, text, 2) ||
        !reader_count(&in->announced, text, 3) || strcmp(reader_word(text, 1), "cnf") == 0) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "a DIMACS graph needs a line 'p edge VERTICES EDGES' before its edges");
    }
    in->announced_line = text->place;
    TRY(draft_number_vertices(&in->draft, vertices, 1, ctx));
    while (reader_next_line(text, COMMENTS)) {
        if (reader_word_is(text, 0, "n") || reader_word_is(text, 0, "v")) {
            in->weighted = true;
        } else {
            TRY(read_edge(in, ctx));
        }
    }
    const slong edges = in->draft.given;
    if (edges > in->announced && in->draft.edges != in->announced) {
        context_note(ctx, "%s announces %ld edges but lists %ld; all were read", text->file->name,
                     in->announced, edges);
    }
    return graph_check_complete(in, edges, ctx);
}
