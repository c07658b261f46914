/* An adjacency matrix in rows of cells, with the names above it, beside it, both or neither. */
#include <string.h>

#include "base/ascii.h"
#include "sources/graphs/reading.h"
#include "text/span.h"

enum {
    SMALL_MATRIX = 4 /* an edge list with weights may well be this wide */
};

/* Where the names and the entries stand. */
typedef struct {
    slong first_row; /* the index of the first row of entries */
    bool has_header, has_labels;
    bool names_agree;    /* the first row's label is the first column's name */
    bool names_doubtful; /* they are numbers, as the first row and column of entries would be */
    slong corner;        /* cells of the header before the names */
    slong size;
} adjacency_layout;

static bool is_text(const char *cell)
{
    return *cell != '\0' && graph_entry_kind(cell) == ENTRY_TEXT;
}

/* What programs write where a number is missing. */
static bool is_gap(const char *cell)
{
    return span_is_among_nocase(cell, span_of(cell),
                                "nan -nan na n/a <na> null none missing inf ? "
                                "#n/a #ref! #value! #div/0! #num! #name?");
}

/* Whether the row counts from 0 or 1, from this column on. */
static bool is_numbered(const delimited *rows, slong column)
{
    return column >= rows->count ||
           delimited_counts_from(rows, column) == (strcmp(delimited_text(rows, column), "0") != 0);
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
    const bool lone_gap = count == 2 && !worded_corner && is_gap(delimited_text(rows, 1));
    const bool worded = count_kind(rows, ENTRY_TEXT) - worded_corner - lone_gap > (count - 1) / 2;
    const bool numbered = count > 1 && below == count && is_numbered(rows, 0);
    const bool distinct = count_kind(rows, ENTRY_ZERO) <= 1 && count_kind(rows, ENTRY_ONE) <= 1;
    const bool like_entries =
        count_kind(rows, ENTRY_TEXT) == worded_corner && !is_numbered(rows, 1);
    char *top[2] = {string_copy(delimited_text(rows, 0)), string_copy(delimited_text(rows, 1))};

    const char *side = delimited_next(rows) ? delimited_text(rows, 0) : "";
    const bool indented = count == rows->width - 1 && rows->count == rows->width;
    const bool full = rows->count == rows->width || rows->delimiter != ' ';
    const bool worded_side = is_text(side);
    /* A symmetric matrix that lacks its first entry looks like a smaller one with names. */
    const bool has_corner = open_corner || (worded_corner && (worded_side || !is_gap(top[0])));
    adjacency_layout shape = {.names_agree = *side != '\0' && full && distinct &&
                                             strcmp(side, top[!indented]) == 0 &&
                                             (indented || has_corner)};
    shape.names_doubtful = shape.names_agree && like_entries && !indented;
    shape.has_header = worded || numbered || shape.names_agree;
    /* Below a header, one word above a number is a damaged entry. */
    const bool words_go_on = !delimited_next(rows) || is_text(delimited_text(rows, 0));
    shape.has_labels = shape.has_header ? open_corner || indented || shape.names_agree ||
                                              (worded_side && words_go_on)
                                        : worded_corner && worded_side;
    shape.corner = shape.has_labels && !indented;
    shape.size = shape.has_header ? count - shape.corner : rows->width - shape.has_labels;
    shape.first_row = titles + shape.has_header;
    flint_free(top[0]);
    flint_free(top[1]);
    return shape;
}

/* What the first rows of entries hold. */
typedef struct {
    slong rows, cells;
    slong texts, diagonal_texts;
    slong loops;                /* numbers other than 0 on the diagonal */
    slong weights, first_texts; /* in the first two columns */
    entry_kind kinds[SMALL_MATRIX][SMALL_MATRIX];
    bool empty[SMALL_MATRIX][SMALL_MATRIX];
} tally;

static void tally_row(tally *found, const delimited *rows, slong first_column)
{
    const slong i = found->rows++;
    for (slong j = 0; j < rows->written - first_column; j++) {
        const char *cell = delimited_text(rows, first_column + j);
        const entry_kind kind = *cell == '\0' ? ENTRY_ZERO : graph_entry_kind(cell);
        found->cells += first_column + j < rows->count;
        found->texts += kind == ENTRY_TEXT;
        found->diagonal_texts += i == j && kind == ENTRY_TEXT;
        found->loops += i == j && kind != ENTRY_ZERO && kind != ENTRY_TEXT;
        found->weights += j < 2 && kind == ENTRY_WEIGHT;
        found->first_texts += j < 2 && kind == ENTRY_TEXT;
        if (i < SMALL_MATRIX && j < SMALL_MATRIX) {
            found->kinds[i][j] = kind;
            found->empty[i][j] = *cell == '\0';
        }
    }
}

/* Whether the top left corner is symmetric, but for at most `spare` pairs with a damaged cell. */
static bool is_symmetric(const tally *found, slong spare)
{
    for (slong i = 0; i < FLINT_MIN(found->rows, SMALL_MATRIX); i++) {
        for (slong j = 0; j < i; j++) {
            const entry_kind low = found->kinds[i][j];
            const entry_kind high = found->kinds[j][i];
            const bool damaged =
                low == ENTRY_TEXT || high == ENTRY_TEXT || found->empty[i][j] || found->empty[j][i];
            if ((low == ENTRY_ZERO) != (high == ENTRY_ZERO) && (!damaged || spare-- == 0)) {
                return false;
            }
        }
    }
    return true;
}

typedef struct {
    slong rows;
    bool numeric;    /* but for a few cells */
    bool square;     /* and numeric */
    bool hollow;     /* zeros on the diagonal */
    bool symmetric;  /* in its top left corner */
    bool two_values; /* as an edge list, it would have hardly a vertex but 0 and 1 */
} evidence;

/* In a square of numbers, a damaged cell counts as whatever would make it a matrix. */
static evidence gather_evidence(delimited *rows, const adjacency_layout *shape)
{
    tally found = {0};
    delimited_seek(rows, shape->first_row);
    for (bool more = shape->first_row < rows->rows; more && found.rows <= 2 * shape->size;
         more = delimited_next(rows)) {
        tally_row(&found, rows, shape->has_labels);
    }
    /* A whole diagonal of NaN is one fault. */
    const bool marked_diagonal = shape->size > 2 && found.diagonal_texts == shape->size;
    const slong faults = marked_diagonal ? found.texts - shape->size + 1 : found.texts;
    evidence seen = {.rows = found.rows, .numeric = 8 * found.texts <= found.cells};
    seen.square = found.rows == shape->size && (seen.numeric || (faults == 1 && found.rows > 1));
    seen.hollow = found.loops == 0 && (seen.square || found.diagonal_texts == 0);
    seen.symmetric = is_symmetric(&found, seen.square);
    seen.two_values = 5 * (found.weights + (seen.square ? 0 : found.first_texts)) <= found.rows;
    return seen;
}

/* Whether headings such as from and to stand above it. R's V1, V2, ... may head a square too. */
static bool has_edge_headings(delimited *rows, const adjacency_layout *shape, bool square)
{
    slong column[2];
    delimited_seek(rows, shape->first_row - shape->has_header);
    const char *last = delimited_text(rows, rows->count - 1);
    slong number = 0;
    const bool made_up = *last == 'V' && ascii_read_count(&number, last + 1);
    return edge_find_headings(column, rows) && !(square && made_up && number == shape->size);
}

/* A matrix that is cut off or mistyped must pass too, to be refused and not read as edges. */
static bool is_matrix(delimited *rows)
{
    const adjacency_layout shape = find_layout(rows);
    const evidence seen = gather_evidence(rows, &shape);
    const bool undirected = seen.hollow && seen.symmetric;
    if (shape.size <= 2) {
        return seen.square && (shape.names_agree || (shape.has_labels && undirected));
    }
    if ((shape.names_agree && (seen.numeric || seen.square || seen.hollow)) ||
        (seen.square && undirected)) {
        return true;
    }
    if (has_edge_headings(rows, &shape, seen.square && seen.two_values)) {
        return false;
    }
    return (seen.two_values && seen.rows + shape.size > SMALL_MATRIX) ||
           (undirected && shape.size >= SMALL_MATRIX && seen.rows >= 3) ||
           (seen.numeric && shape.size > SMALL_MATRIX && FLINT_ABS(seen.rows - shape.size) <= 2);
}

bool adjacency_is_possible(delimited *rows)
{
    const adjacency_layout shape = find_layout(rows);
    const evidence seen = gather_evidence(rows, &shape);
    const bool telling = shape.size > 2 || shape.has_labels || seen.hollow || seen.two_values;
    return shape.size > 1 && seen.square && telling && !has_edge_headings(rows, &shape, true);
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

/* The end of a message, where the table may have been meant as an edge list. */
static const char *other_reading(const graph_reading *in, const adjacency_layout *shape)
{
    return !in->format_given && !shape->names_agree && shape->size <= SMALL_MATRIX
               ? "; if it lists edges, add --input-format edges"
               : "";
}

/* How the rows so far say "no edge". */
typedef struct {
    bool leaves_empty, writes_zeros;
    slong gap_line, gap_column; /* of the first empty cell off the diagonal, or 0 */
} zero_style;

/* Where a file leaves zeros empty, its rows may end early. */
static tipsy_status read_row(graph_reading *in, const delimited *rows,
                             const adjacency_layout *shape, zero_style *style, context *ctx)
{
    const slong v = rows->index - shape->first_row;
    const slong entries = rows->count - shape->has_labels;
    style->leaves_empty |= rows->filled < rows->count;
    if (entries > shape->size || (entries < shape->size && !style->leaves_empty)) {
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
                        "'%s' in column %ld is no number; in an adjacency matrix, write 1 for an "
                        "edge and 0 for none%s",
                        cell, shape->has_labels + w + 1, other_reading(in, shape));
        }
        style->writes_zeros |= !blank && kind == ENTRY_ZERO;
        if (blank && v != w && style->gap_line == 0) {
            style->gap_line = rows->line;
            style->gap_column = shape->has_labels + w + 1;
        }
        if (kind != ENTRY_ZERO) {
            draft_add_edge(&in->draft, v, w);
        }
        in->weighted |= kind == ENTRY_WEIGHT;
    }
    return TIPSY_OK;
}

static void note_guesses(const graph_reading *in, const adjacency_layout *shape,
                         const zero_style *style, context *ctx)
{
    const char *name = in->text.file->name;
    if (!in->format_given && !shape->names_agree) {
        context_note(ctx, "%s was read as an adjacency matrix%s", name, other_reading(in, shape));
    }
    if (shape->names_doubtful) {
        context_note(ctx,
                     "%s: the first row and column of the matrix were taken as names; if they are "
                     "entries, write 0 in the corner",
                     name);
    }
    if (style->writes_zeros && style->gap_line > 0) {
        context_note(ctx, "%s, line %ld: the empty cell in column %ld was taken as no edge", name,
                     style->gap_line, style->gap_column);
    }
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
    zero_style style = {0};
    delimited_seek(rows, shape.first_row);
    for (slong v = 0; v < shape.size; v++, delimited_next(rows)) {
        in->text.place = rows->line;
        TRY(read_row(in, rows, &shape, &style, ctx));
    }
    note_guesses(in, &shape, &style, ctx);
    in->mirrored = true;
    return TIPSY_OK;
}
