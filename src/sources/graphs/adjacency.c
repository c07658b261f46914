/* An adjacency matrix in rows of cells, with the names above it, beside it, both or neither. */
#include <string.h>

#include "base/ascii.h"
#include "sources/graphs/adjacency_layout.h"

static tipsy_status add_name(graph_reading *in, const delimited *rows, slong column, context *ctx)
{
    const char *name = delimited_text(rows, column);
    slong v;
    in->line = rows->line;
    if (*name == '\0' || names_find(&in->draft.names, name) >= 0) {
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "the name '%s' in column %ld is %s; give each vertex its own", name, column + 1,
                    *name == '\0' ? "empty" : "used twice");
    }
    return draft_vertex(&v, &in->draft, name, ctx);
}

static tipsy_status name_vertices(graph_reading *in, delimited *rows, const adjacency_layout *shape,
                                  context *ctx)
{
    if (!shape->has_header && !shape->has_labels) {
        return draft_number_vertices(&in->draft, shape->size, 0, ctx);
    }
    graph_seek_row(rows, shape->first_row - shape->has_header);
    for (slong v = 0; v < shape->size; v++) {
        TRY(add_name(in, rows, shape->has_header ? shape->corner + v : 0, ctx));
        if (!shape->has_header) {
            delimited_next(rows);
        }
    }
    return TIPSY_OK;
}

/* A label is its column's name, or the number that R and pandas give a row that has none. */
static tipsy_status check_label(const graph_reading *in, const char *label, slong v, context *ctx)
{
    const name_table *names = &in->draft.names;
    const slong named = names_find(names, label);
    slong number;
    if (named == v ||
        (named < 0 && ascii_read_count(&number, label) && number - v >= 0 && number - v <= 1)) {
        return TIPSY_OK;
    }
    return FAIL(ctx, TIPSY_ERROR_VALUE,
                "this row is named '%s' but its column '%s'; an adjacency matrix lists the same "
                "vertices in the same order both ways",
                label, names->items[v]);
}

/* Where a file leaves zeros empty, its rows may end early. */
static tipsy_status read_row(graph_reading *in, const delimited *rows,
                             const adjacency_layout *shape, bool *leaves_empty, context *ctx)
{
    const slong v = rows->index - shape->first_row;
    const slong entries = rows->count - shape->has_labels;
    *leaves_empty |= rows->filled < rows->count;
    if (entries > shape->size || (entries < shape->size && !*leaves_empty)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "this row has %ld entries, but the adjacency matrix has %ld columns; it is "
                    "cut off or mistyped",
                    entries, shape->size);
    }
    if (shape->has_labels) {
        TRY(check_label(in, delimited_text(rows, 0), v, ctx));
    }
    for (slong w = 0; w < entries; w++) {
        const char *cell = delimited_text(rows, shape->has_labels + w);
        const bool blank = *cell == '\0' || (v == w && strcmp(cell, "-") == 0);
        const entry_kind kind = blank ? ENTRY_ZERO : graph_entry_kind(cell);
        if (kind == ENTRY_TEXT) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                        "'%s' in column %ld is no number; write 1 for an edge and 0 for none", cell,
                        shape->has_labels + w + 1);
        }
        if (kind != ENTRY_ZERO) {
            draft_add_edge(&in->draft, v, w);
        }
        in->weighted |= kind == ENTRY_WEIGHT;
    }
    return TIPSY_OK;
}

static tipsy_status read_rows(graph_reading *in, delimited *rows, context *ctx)
{
    const adjacency_layout shape = adjacency_layout_find(rows);
    TRY(graph_check_vertices(shape.size, ctx));
    if (rows->rows - shape.first_row != shape.size) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "this adjacency matrix has %ld columns but %ld rows; is the file cut off? If "
                    "it lists edges, add --input-format edges",
                    shape.size, rows->rows - shape.first_row);
    }
    TRY(name_vertices(in, rows, &shape, ctx));
    bool leaves_empty = false;
    graph_seek_row(rows, shape.first_row);
    for (slong v = 0; v < shape.size; v++, delimited_next(rows)) {
        in->line = rows->line;
        TRY(read_row(in, rows, &shape, &leaves_empty, ctx));
    }
    if (!in->format_given && !shape.names_agree) {
        context_note(ctx, "%s was read as an adjacency matrix%s", in->file->name,
                     shape.size <= SMALL_MATRIX ? "; if it lists edges, add --input-format edges"
                                                : "");
    }
    in->mirrored = true;
    return TIPSY_OK;
}

tipsy_status read_adjacency(graph_reading *in, context *ctx)
{
    return graph_read_rows(in, read_rows, ctx);
}
