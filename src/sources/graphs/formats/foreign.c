/* Formats that are not read, but could pass for an edge list. They are refused by name. */
#include <string.h>

#include "base/ascii.h"
#include "sources/graphs/reading.h"

/* NULL if the file is in none of them. */
static const char *foreign_name(text_reader *text)
{
    reader_next_line(text, GRAPH_COMMENTS "/");
    const char *first = reader_word(text, 0);
    if (ascii_equal_nocase(first, "*vertices") || ascii_equal_nocase(first, "*network")) {
        return "a Pajek file";
    }
    if (*first == '{' || *first == '[' || *first == '(') {
        return "JSON or program text";
    }
    const bool opens_dot = ascii_starts_with(first, "graph") ||
                           ascii_starts_with(first, "digraph") || strcmp(first, "strict") == 0;
    return opens_dot && strchr(text->file->data, '{') != NULL ? "Graphviz DOT" : NULL;
}

static bool fits(text_reader *text)
{
    return foreign_name(text) != NULL;
}

static tipsy_status refuse(graph_reading *in, context *ctx)
{
    const char *name = foreign_name(&in->text);
    in->text.place = 0;
    return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                "this looks like %s, which is not read; export the graph as GraphML, GML or an "
                "edge list, or add --input-format edges if it is one",
                name);
}

const graph_format graph_format_foreign = {.told.fits = fits, .read = refuse};
