/* DIMACS: "c" comments, "p edge VERTICES EDGES", then "e U V". Arcs ("a U V WEIGHT") and the bare
 * "U V" of the PACE challenges are edges too. */
#include <string.h>

#include "base/ascii.h"
#include "sources/graphs/format.h"

static bool starts(const word_line *at, const char *letter)
{
    return ascii_equal_nocase(word_at(at, 0), letter);
}

static bool next_statement(word_line *at, const text_file *file)
{
    return word_line_next(at, file, "cC#%");
}

static bool read_counts(slong counts[2], const word_line *at, slong from)
{
    return ascii_read_count(&counts[0], word_at(at, from)) &&
           ascii_read_count(&counts[1], word_at(at, from + 1));
}

bool looks_like_dimacs(const text_file *file)
{
    word_line at = {0};
    slong counts[2];
    next_statement(&at, file);
    const bool problem = starts(&at, "p") && ascii_is_letter(word_at(&at, 1)[0]);
    const bool found = problem ? read_counts(counts, &at, 2) || !strcmp(word_at(&at, 1), "edge")
                               : starts(&at, "e") && read_counts(counts, &at, 1);
    word_line_clear(&at);
    return found;
}

static tipsy_status read_edge(graph_reading *in, const word_line *at, context *ctx)
{
    const slong first = starts(at, "e") || starts(at, "a");
    if (first == 0 && !ascii_is_digit(word_at(at, 0)[0])) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "expected an edge such as 'e 1 2' or a comment that starts with 'c', not '%s'",
                    word_at(at, 0));
    }
    slong from;
    slong to;
    TRY(word_vertex(&from, at, first, &in->draft, ctx));
    TRY(word_vertex(&to, at, first + 1, &in->draft, ctx));
    draft_add_edge(&in->draft, from, to);
    in->weighted |= at->count > first + 2;
    in->directed |= starts(at, "a");
    return TIPSY_OK;
}

static tipsy_status read_statements(graph_reading *in, word_line *at, context *ctx)
{
    slong counts[2];
    next_statement(at, in->file);
    const slong header = in->line = at->line.number;
    if (!starts(at, "p") || !read_counts(counts, at, 2) || !strcmp(word_at(at, 1), "cnf")) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "a DIMACS graph needs a line 'p edge VERTICES EDGES' before its edges");
    }
    TRY(draft_number_vertices(&in->draft, counts[0], 1, ctx));
    slong edges = 0;
    while (next_statement(at, in->file)) {
        in->line = at->line.number;
        if (starts(at, "n") || starts(at, "v")) {
            in->weighted = true;
        } else {
            TRY(read_edge(in, at, ctx));
            edges++;
        }
    }
    if (edges > counts[1] && in->draft.edges != counts[1]) {
        context_note(ctx, "%s announces %ld edges but lists %ld; all were read", in->file->name,
                     counts[1], edges);
    }
    in->line = header;
    return graph_check_complete(edges, counts[1], "edges", ctx);
}

tipsy_status read_dimacs(graph_reading *in, context *ctx)
{
    word_line at = {0};
    const tipsy_status status = read_statements(in, &at, ctx);
    word_line_clear(&at);
    return status;
}
