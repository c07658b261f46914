/* Edge lists: two names to a row, perhaps with titles, a header and more columns. */
#include <string.h>

#include "base/ascii.h"
#include "sources/graphs/edge_header.h"
#include "sources/graphs/names.h"

/* What the comments of SNAP and KONECT say. */
typedef struct {
    slong edges, line; /* announced, and where */
    bool two_sides;    /* each column numbers its own vertices */
} announcement;

static announcement read_comments(graph_reading *in)
{
    announcement said = {0};
    word_line at = {0};
    bool konect = false;
    while (word_line_next(&at, in->file, "") && strspn(word_at(&at, 0), GRAPH_COMMENTS) > 0) {
        const char *first = word_at(&at, 1);
        const bool snap = strcmp(first, "Nodes:") == 0 && strcmp(word_at(&at, 3), "Edges:") == 0;
        if ((snap || konect) && ascii_read_count(&said.edges, word_at(&at, snap ? 4 : 1))) {
            said.line = at.line.number;
        }
        konect = strcmp(word_at(&at, 0), "%") == 0 && at.count == 3 &&
                 (!strcmp(first, "sym") || !strcmp(first, "asym") || !strcmp(first, "bip"));
        said.two_sides |= konect && strcmp(first, "bip") == 0;
    }
    word_line_clear(&at);
    return said;
}

typedef struct {
    graph_reading *in;
    edge_layout layout;
    announcement said;
    slong edges;
    slong width, width_line; /* of the first edge's row */
    bool extra_columns, padded_numbers;
    strbuf name;
} edge_reader;

static bool is_connector(const char *cell)
{
    return !strcmp(cell, "--") || !strcmp(cell, "->") || !strcmp(cell, "<->") || !strcmp(cell, "-");
}

static tipsy_status read_end(slong *v, edge_reader *r, const char *cell, int side, context *ctx)
{
    if (r->said.two_sides) {
        strbuf_truncate(&r->name, 0);
        strbuf_printf(&r->name, "%c%s", "LR"[side], cell);
    } else if (!r->padded_numbers || !graph_whole_number(&r->name, cell)) {
        return draft_vertex(v, &r->in->draft, cell, ctx);
    }
    return draft_vertex(v, &r->in->draft, strbuf_text(&r->name), ctx);
}

/* Between blanks, rows of unequal length mean names with spaces or lists of neighbours, unless
 * a weight is all that some rows lack. */
static tipsy_status check_width(edge_reader *r, const delimited *rows, slong width, context *ctx)
{
    const bool weight_alone = width == 3 && graph_entry_kind(rows->cells[2].text) != ENTRY_TEXT;
    const slong plain = weight_alone ? 2 : width;
    if (r->edges == 0) {
        r->width = plain;
        r->width_line = rows->line;
    }
    if (plain != r->width && rows->delimiter == ' ' && !r->in->format_given) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "this row has %ld words, unlike line %ld; write one edge a row and put names "
                    "with spaces in quotes, or add --input-format edges to use the first two words",
                    width, r->width_line);
    }
    return TIPSY_OK;
}

static tipsy_status read_edge(edge_reader *r, const delimited *rows, context *ctx)
{
    const slong width = edge_row_width(rows);
    const bool connected = width > 2 && is_connector(rows->cells[1].text);
    const slong column[2] = {r->layout.column[0], r->layout.column[1] + connected};
    slong ends[2];
    for (int side = 0; side < 2; side++) {
        const char *cell = column[side] < width ? rows->cells[column[side]].text : "";
        if (*cell == '\0') {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                        "an edge needs two vertices, and column %ld has none; is the file cut "
                        "off? For a vertex with no edge, write its name twice",
                        column[side] + 1);
        }
        TRY(read_end(&ends[side], r, cell, side, ctx));
    }
    TRY(check_width(r, rows, width, ctx));
    draft_add_edge(&r->in->draft, ends[0], ends[1]);
    r->extra_columns |= width > 2 + connected || ascii_starts_with(delimited_text(rows, 2), "{'");
    r->edges++;
    return TIPSY_OK;
}

/* Whether every vertex is a whole number, and some are written like 7.0. */
static bool has_padded_numbers(edge_reader *r, delimited *rows)
{
    bool padded = false;
    delimited_rewind(rows);
    while (delimited_next(rows)) {
        for (int side = 0; side < 2 && rows->index >= r->layout.first_row; side++) {
            const char *cell = delimited_text(rows, r->layout.column[side]);
            if (!graph_whole_number(&r->name, cell)) {
                return false;
            }
            padded |= strcmp(cell, strbuf_text(&r->name)) != 0;
        }
    }
    return padded;
}

/* The first row may count the vertices and edges, and a small square may be a matrix. */
static void note_other_readings(const edge_reader *r, delimited *rows, context *ctx)
{
    const slong vertices = r->in->draft.names.count;
    slong counts[2];
    graph_seek_row(rows, r->layout.first_row);
    if (r->layout.has_header || !ascii_read_count(&counts[0], delimited_text(rows, 0)) ||
        !ascii_read_count(&counts[1], delimited_text(rows, 1))) {
        return;
    }
    if (rows->count == 2 && counts[1] == r->edges - 1 && counts[0] >= FLINT_MAX(2, vertices - 2)) {
        context_note(ctx,
                     "%s, line %ld: taken as an edge; if it counts the vertices and edges, start "
                     "it with #",
                     rows->file->name, rows->line);
    } else if (r->edges == rows->width && !r->in->format_given) {
        context_note(ctx,
                     "%s was read as an edge list; if it is an adjacency matrix, add "
                     "--input-format adjacency",
                     rows->file->name);
    }
}

static tipsy_status read_edges(edge_reader *r, delimited *rows, context *ctx)
{
    graph_reading *in = r->in;
    delimited_rewind(rows);
    while (delimited_next(rows)) {
        in->line = rows->line;
        if (rows->index >= r->layout.first_row) {
            TRY(read_edge(r, rows, ctx));
        }
    }
    in->line = r->said.line;
    TRY(graph_check_complete(r->edges, r->said.edges, "edges", ctx));
    if (r->extra_columns) {
        context_note(ctx, "%s: weights or other extra columns were dropped", in->file->name);
    }
    if (r->said.two_sides) {
        context_note(ctx,
                     "%s is marked bipartite: its two columns name L1, L2, ... and R1, R2, ...",
                     in->file->name);
    }
    if (r->padded_numbers) {
        context_note(ctx, "%s: vertices written like 7.0 were taken as whole numbers",
                     in->file->name);
    }
    graph_note_doubtful_names(&in->draft.names, in->file->name, ctx);
    note_other_readings(r, rows, ctx);
    return TIPSY_OK;
}

static tipsy_status read_rows(graph_reading *in, delimited *rows, context *ctx)
{
    if (rows->width < 2) {
        graph_seek_row(rows, 0);
        in->line = rows->line;
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "no graph format fits; an edge list has two names a row, such as 'a b' or "
                    "'a,b'");
    }
    edge_reader r = {.in = in, .layout = edge_layout_find(rows, ctx), .said = read_comments(in)};
    r.padded_numbers = has_padded_numbers(&r, rows);
    in->draft.sort_numbers = true;
    const tipsy_status status = read_edges(&r, rows, ctx);
    strbuf_clear(&r.name);
    return status;
}

tipsy_status read_edge_list(graph_reading *in, context *ctx)
{
    return graph_read_rows(in, read_rows, ctx);
}
