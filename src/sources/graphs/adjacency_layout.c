#include "sources/graphs/adjacency_layout.h"

#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"
#include "sources/graphs/edge_header.h"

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

/* Whether the cells from `column` on are 0, 1, 2, ... or 1, 2, 3, ... */
static bool counts_up(const delimited *rows, slong column)
{
    const slong least = strcmp(delimited_text(rows, column), "0") != 0;
    for (slong i = column; i < rows->count; i++) {
        slong number;
        if (!ascii_read_count(&number, rows->cells[i].text) || number != least + i - column) {
            return false;
        }
    }
    return rows->count > column + 1;
}

/* Titles are rows of one cell; between blanks, also words that are too few to name the columns. */
static slong count_titles(delimited *rows)
{
    slong titles = 0;
    delimited_rewind(rows);
    while (delimited_next(rows) && titles + 1 < rows->rows &&
           (titles < rows->titles ||
            (rows->delimiter == ' ' && is_text(rows->cells[0].text) &&
             count_kind(rows, ENTRY_TEXT) > 1 && rows->count < rows->width - 1))) {
        titles++;
    }
    return titles;
}

adjacency_layout adjacency_layout_find(delimited *rows)
{
    const slong titles = count_titles(rows);
    const slong below = rows->rows - titles - 1;
    const slong count = rows->count;
    const bool open_corner = *delimited_text(rows, 0) == '\0';
    const bool worded_corner = is_text(delimited_text(rows, 0));
    const bool worded = count_kind(rows, ENTRY_TEXT) - worded_corner > (count - 1) / 2;
    const bool numbered = counts_up(rows, 0) && below == count;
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
    graph_seek_row(rows, shape->first_row);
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
    const adjacency_layout shape = adjacency_layout_find(rows);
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
    graph_seek_row(rows, shape.first_row - shape.has_header);
    if (edge_find_headings(column, rows)) {
        return false;
    }
    return (seen.two_values && seen.rows + shape.size > SMALL_MATRIX) ||
           (undirected && shape.size >= SMALL_MATRIX && seen.rows >= 3) ||
           (seen.numeric && shape.size > SMALL_MATRIX && FLINT_ABS(seen.rows - shape.size) <= 2);
}

bool looks_like_adjacency(const text_file *file)
{
    context quiet = {0};
    delimited rows;
    bool found = false;
    if (delimited_open(&rows, file, GRAPH_COMMENTS, &quiet) == TIPSY_OK) {
        found = rows.width > 1 && is_matrix(&rows);
        delimited_clear(&rows);
    }
    context_clear(&quiet);
    return found;
}
