/* Judges the first rows of an edge list by the rows below them: title, header or edge. */
#include <string.h>

#include "base/ascii.h"
#include "sources/graphs/reading.h"

enum {
    MOST_HEADINGS = 12 /* rows above the edges */
};

slong edge_row_width(const delimited *rows)
{
    for (slong i = 1; i < rows->count; i++) {
        const delimited_cell *cell = &rows->cells[i];
        const bool remark = i > 1 ? strspn(cell->text, "#%{") > 0 : strcmp(cell->text, "#") == 0;
        if (remark && !cell->quoted) {
            return i;
        }
    }
    return rows->count;
}

/* The first with this heading, or -1. "Node 1" and "node_1" spell "node1". */
static slong find_column(const delimited *rows, const char *heading)
{
    for (slong column = 0; column < rows->count; column++) {
        const char *cell = rows->cells[column].text;
        const char *rest = heading;
        for (; *cell != '\0' && (ascii_lower(*cell) == *rest || strchr(" _-.:", *cell)); cell++) {
            rest += ascii_lower(*cell) == *rest;
        }
        if (*cell == '\0' && *rest == '\0') {
            return column;
        }
    }
    return -1;
}

bool edge_find_headings(slong column[2], const delimited *rows)
{
    static const char *const headings[][2] = {
        {"source", "target"},
        {"from", "to"},
        {"src", "dst"},
        {"src", "dest"},
        {"src", "tgt"},
        {"source", "destination"},
        {"origin", "destination"},
        {"start", "end"},
        {"tail", "head"},
        {"node1", "node2"},
        {"nodea", "nodeb"},
        {"vertex1", "vertex2"},
        {"id1", "id2"},
        {"name1", "name2"},
        {"fromnodeid", "tonodeid"},
        {"fromnode", "tonode"},
        {"fromid", "toid"},
        {"sourceid", "targetid"},
        {"parent", "child"},
        {"sender", "receiver"},
        {"u", "v"},
        {"v1", "v2"},
    };
    for (slong i = 0; i < COUNT_OF(headings); i++) {
        const slong from = find_column(rows, headings[i][0]);
        const slong to = find_column(rows, headings[i][1]);
        if (from >= 0 && to >= 0) {
            column[0] = from;
            column[1] = to;
            return true;
        }
    }
    return false;
}

static bool is_number(const delimited *rows, slong column)
{
    return graph_entry_kind(delimited_text(rows, column)) != ENTRY_TEXT;
}

/* How the rows below one row compare with it. */
typedef struct {
    slong rows;
    bool name_recurs, word_recurs; /* as a vertex: one of its two names; one that is no number */
    bool same_width;               /* some row has its width */
    slong numbered, weighted;      /* rows whose first two cells are numbers; whose third is */
    bool indexed;                  /* the first column counts the rows, from 0 or 1 */
} comparison;

static comparison compare_below(delimited *rows, const slong column[2])
{
    const slong width = edge_row_width(rows);
    char *names[2] = {string_copy(delimited_text(rows, column[0])),
                      string_copy(delimited_text(rows, column[1]))};
    comparison below = {.indexed = true};
    for (slong least = 0; delimited_next(rows); below.rows++) {
        for (int i = 0; i < 4; i++) {
            if (strcmp(names[i / 2], delimited_text(rows, column[i % 2])) == 0) {
                below.name_recurs = true;
                below.word_recurs |= !is_number(rows, column[i % 2]);
            }
        }
        below.same_width |= edge_row_width(rows) == width;
        below.numbered += is_number(rows, 0) && is_number(rows, 1);
        below.weighted += is_number(rows, 2);
        slong index = -1;
        below.indexed &=
            ascii_read_count(&index, delimited_text(rows, 0)) && edge_row_width(rows) > 2;
        least = below.rows == 0 ? index == 1 : least;
        below.indexed &= index == least + below.rows;
    }
    flint_free(names[0]);
    flint_free(names[1]);
    return below;
}

typedef enum {
    ROW_EDGE,
    ROW_LONE_EDGE, /* its names occur nowhere else, so it could be a header */
    ROW_TITLE,
    ROW_LIKELY_HEADER,
    ROW_HEADER /* it has known headings */
} row_role;

/* Judges the current row, and sets the columns if it is a header. */
static row_role judge_row(slong column[2], delimited *rows)
{
    const bool third_is_word = edge_row_width(rows) > 2 && !is_number(rows, 2);
    const bool open_corner = *delimited_text(rows, 0) == '\0';
    const bool words = !is_number(rows, 0) && !is_number(rows, 1);
    slong found[2] = {open_corner, open_corner + 1};
    const bool known = edge_find_headings(found, rows);
    if (rows->filled == 1) {
        return rows->count > 1 && is_number(rows, rows->count - 1) ? ROW_EDGE : ROW_TITLE;
    }
    if (is_number(rows, 0) && is_number(rows, 1) && !known) {
        return ROW_EDGE;
    }
    const comparison below = compare_below(rows, found);
    if (below.word_recurs || (below.rows == 0 && !known)) {
        return ROW_EDGE;
    }
    /* Most rows have numbers where it has words; not all, since more headings may follow. */
    const slong numeric = FLINT_MAX(below.numbered, third_is_word ? below.weighted : 0);
    const bool unlike = words && numeric > 0 && 2 * numeric >= below.rows;
    if (known || (open_corner && below.indexed) || (unlike && below.same_width)) {
        /* R writes row names, and no heading above them. */
        const slong shift = below.indexed && below.rows > 0 && !below.same_width;
        column[0] = found[0] + shift;
        column[1] = found[1] + shift;
        return known ? ROW_HEADER : ROW_LIKELY_HEADER;
    }
    if (unlike || (!below.same_width && third_is_word)) {
        return ROW_TITLE;
    }
    return below.name_recurs ? ROW_EDGE : ROW_LONE_EDGE;
}

static void note_row(const delimited *rows, row_role role, const slong column[2], context *ctx)
{
    const char *name = rows->file->name;
    if (role == ROW_TITLE) {
        context_note(ctx, "%s, line %ld: skipped as a title", name, rows->line);
    } else if (role == ROW_HEADER || role == ROW_LIKELY_HEADER) {
        context_note(ctx, "%s, line %ld: taken as a header, with the edges in columns %ld and %ld",
                     name, rows->line, column[0] + 1, column[1] + 1);
    } else if (role == ROW_LONE_EDGE) {
        context_note(ctx,
                     "%s, line %ld: taken as an edge from '%s' to '%s'; if it is a header, start "
                     "it with #",
                     name, rows->line, delimited_text(rows, 0), delimited_text(rows, 1));
    }
}

/* Whether a row lets the headings go on. A row that could be an edge is given up as a title only
 * for a header of real words below it. */
static bool continues_headings(row_role role, row_role above, bool real_word)
{
    if (role == ROW_EDGE) {
        return false;
    }
    if (above == ROW_LIKELY_HEADER) {
        return role == ROW_HEADER || role == ROW_LIKELY_HEADER;
    }
    return above == ROW_TITLE || (role == ROW_HEADER && real_word);
}

edge_layout edge_layout_find(delimited *rows, context *ctx)
{
    edge_layout layout = {.column = {0, 1}};
    row_role roles[MOST_HEADINGS] = {0};
    const slong most = FLINT_MIN(rows->rows, MOST_HEADINGS);
    for (slong i = 0; i < most && (i == 0 || roles[i - 1] != ROW_HEADER); i++) {
        slong column[2] = {0, 1};
        delimited_seek(rows, i);
        const bool real_word = strlen(delimited_text(rows, 0)) > 2;
        const row_role role = judge_row(column, rows);
        if (!continues_headings(role, i > 0 ? roles[i - 1] : ROW_TITLE, real_word)) {
            break;
        }
        roles[i] = role;
        if (role != ROW_LONE_EDGE) {
            layout = (edge_layout){i + 1, {column[0], column[1]}, role != ROW_TITLE};
        }
    }
    for (slong i = 0; i <= layout.first_row && i < most; i++) {
        delimited_seek(rows, i);
        note_row(rows, i + 1 < layout.first_row ? ROW_TITLE : roles[i], layout.column, ctx);
    }
    return layout;
}
