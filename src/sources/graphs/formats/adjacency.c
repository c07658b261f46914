/* An adjacency matrix in rows of cells, with the names above it, beside it, both or neither. */
#include <string.h>

#include "base/ascii.h"
#include "sources/graphs/reading.h"

enum {
    SMALL_MATRIX = 4 /* an edge list with weights may well be this wide */
};

/* Where the names and the entries stand. */
typedef struct {
    slong first_row; /* the index of the first row of entries */
    bool has_header, has_labels;
    bool names_agree; /* the first row's label is the first column's name */
    slong corner;     /* cells of the header before the names */
    slong size;
} adjacency_layout;

static bool is_text(const char *cell)
{
    return *cell != '\0' && graph_entry_kind(cell) == ENTRY_TEXT;
}

static slong count_kind(const delimited *rows, entry_kind kind)
{
    slong found = 0;
    for (slong i = 0; i < rows->count; i++) {
        found += *rows->cells[i].text != '\0' && graph_entry_kind(rows->cells[i].text) == kind;
    }
    return found;
}

/* Titles are rows of one cell; between blanks, also words that are too few to name the columns. */
static slong count_titles(delimited *rows)
{
    slong titles = 0;
    delimited_seek(rows, -1);
    while (delimited_next(rows) && titles + 1 < rows->rows &&
           (titles < rows->titles ||
            (rows->delimiter == ' ' && is_text(rows->cells[0].text) &&
             count_kind(rows, ENTRY_TEXT) > 1 && rows->count < rows->width - 1))) {
        titles++;
    }
    return titles;
}

/* There must be a row. */
static adjacency_layout find_layout(delimited *rows)
{
    const slong titles = count_titles(rows);
    const slong below = rows->rows - titles - 1;
    const slong count = rows->count;
    const bool open_corner = *delimited_text(rows, 0) == '\0';
    const bool worded_corner = is_text(delimited_text(rows, 0));
    const bool worded = count_kind(rows, ENTRY_TEXT) - worded_corner > (count - 1) / 2;
    const bool numbered =
        count > 1 && below == count &&
        delimited_counts_from(rows) == (strcmp(delimited_text(rows, 0), "0") != 0);
    const bool distinct = count_kind(rows, ENTRY_ZERO) <= 1 && count_kind(rows, ENTRY_ONE) <= 1;
    char *top[2] = {string_copy(delimited_text(rows, 0)), string_copy(delimited_text(rows, 1))};

    const char *side = delimited_next(rows) ? delimited_text(rows, 0) : "";
    const bool indented = count == rows->width - 1 && rows->count == rows->width;
    const bool full = rows->count == rows->width || rows->delimiter != ' ';
    adjacency_layout shape = {.names_agree = *side != '\0' && full && distinct &&
                                             strcmp(side, top[!indented]) == 0 &&
                                             (indented || open_corner || worded_corner)};
    shape.has_header = worded || numbered || shape.names_agree;
    shape.has_labels = shape.has_header
                           ? open_corner || indented || shape.names_agree || is_text(side)
                           : worded_corner && is_text(side);
    shape.corner = shape.has_labels && !indented;
    shape.size = shape.has_header ? count - shape.corner : rows->width - shape.has_labels;
    shape.first_row = titles + shape.has_header;
    flint_free(top[0]);
    flint_free(top[1]);
    return shape;
}

/* All but `hollow` and `symmetric` allow for a few faulty cells. */
typedef struct {
    slong rows;
    bool numeric;
    bool hollow;     /* zeros on the diagonal */
    bool symmetric;  /* in its top left corner */
    bool two_values; /* as an edge list, it would have only the vertices 0 and 1 */
} evidence;

static evidence gather_evidence(delimited *rows, const adjacency_layout *shape)
{
    evidence seen = {.hollow = true, .symmetric = true};
    bool joined[SMALL_MATRIX][SMALL_MATRIX] = {0};
    slong cells = 0;
    slong texts = 0;
    slong others = 0; /* in the first two columns, neither 0 nor 1 */
    delimited_seek(rows, shape->first_row);
    for (bool more = shape->first_row < rows->rows; more && seen.rows <= 2 * shape->size;
         more = delimited_next(rows)) {
        const slong i = seen.rows++;
        for (slong j = 0; j < rows->count - shape->has_labels; j++, cells++) {
            const char *cell = delimited_text(rows, shape->has_labels + j);
            const entry_kind kind = *cell == '\0' ? ENTRY_ZERO : graph_entry_kind(cell);
            texts += kind == ENTRY_TEXT;
            others += j < 2 && kind != ENTRY_ZERO && kind != ENTRY_ONE;
            seen.hollow &= i != j || kind == ENTRY_ZERO;
            if (i < SMALL_MATRIX && j < SMALL_MATRIX) {
                joined[i][j] = kind != ENTRY_ZERO;
                seen.symmetric &= j >= i || joined[i][j] == joined[j][i];
            }
        }
    }
    seen.numeric = 8 * texts <= cells;
    seen.two_values = 5 * others <= seen.rows;
    return seen;
}

/* A matrix that is cut off or mistyped must pass too, to be refused and not read as edges. */
static bool is_matrix(delimited *rows)
{
    const adjacency_layout shape = find_layout(rows);
    const evidence seen = gather_evidence(rows, &shape);
    const bool square = seen.numeric && seen.rows == shape.size;
    const bool undirected = seen.hollow && seen.symmetric;
    if (shape.size <= 2) {
        return square && (shape.names_agree || (shape.has_labels && undirected));
    }
    if ((shape.names_agree && (seen.numeric || seen.hollow)) || (square && undirected)) {
        return true;
    }
    slong column[2];
    delimited_seek(rows, shape.first_row - shape.has_header);
    if (edge_find_headings(column, rows)) {
        return false;
    }
    return (seen.two_values && seen.rows + shape.size > SMALL_MATRIX) ||
           (undirected && shape.size >= SMALL_MATRIX && seen.rows >= 3) ||
           (seen.numeric && shape.size > SMALL_MATRIX && FLINT_ABS(seen.rows - shape.size) <= 2);
}

bool adjacency_fits(text_reader *text)
{
    context quiet = {0};
    const bool opened = reader_open_rows(text, GRAPH_COMMENTS, &quiet) == TIPSY_OK;
    context_clear(&quiet);
    return opened && text->rows.width > 1 && is_matrix(&text->rows);
}

static tipsy_status name_vertices(graph_reading *in, delimited *rows, const adjacency_layout *shape,
                                  context *ctx)
{
    if (!shape->has_header && !shape->has_labels) {
        return draft_number_vertices(&in->draft, shape->size, 0, ctx);
    }
    delimited_seek(rows, shape->first_row - shape->has_header);
    for (slong v = 0, added = 0; v < shape->size; v++) {
        const slong column = shape->has_header ? shape->corner + v : 0;
        const char *name = delimited_text(rows, column);
        in->text.place = rows->line;
        TRY(draft_vertex(&added, &in->draft, name, ctx));
        if (*name == '\0' || added != v) {
            return FAIL(ctx, TIPSY_ERROR_VALUE,
                        "the name '%s' in column %ld is %s; give each vertex its own", name,
                        column + 1, *name == '\0' ? "empty" : "used twice");
        }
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

tipsy_status adjacency_read(graph_reading *in, context *ctx)
{
    delimited *rows = &in->text.rows;
    TRY(reader_open_rows(&in->text, GRAPH_COMMENTS, ctx));
    if (rows->rows == 0) {
        return TIPSY_OK;
    }
    const adjacency_layout shape = find_layout(rows);
    TRY(draft_check_vertices(shape.size, ctx));
    if (rows->rows - shape.first_row != shape.size) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "this adjacency matrix has %ld columns but %ld rows; is the file cut off? If "
                    "it lists edges, add --input-format edges",
                    shape.size, rows->rows - shape.first_row);
    }
    TRY(name_vertices(in, rows, &shape, ctx));
    bool leaves_empty = false;
    delimited_seek(rows, shape.first_row);
    for (slong v = 0; v < shape.size; v++, delimited_next(rows)) {
        in->text.place = rows->line;
        TRY(read_row(in, rows, &shape, &leaves_empty, ctx));
    }
    if (!in->format_given && !shape.names_agree) {
        context_note(ctx, "%s was read as an adjacency matrix%s", rows->file->name,
                     shape.size <= SMALL_MATRIX ? "; if it lists edges, add --input-format edges"
                                                : "");
    }
    in->mirrored = true;
    return TIPSY_OK;
}
