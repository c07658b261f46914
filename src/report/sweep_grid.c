/* Sorts results into the lines of a grid. */
#include "report/sweep_grid.h"

#include <stdlib.h>

typedef struct {
    name_table ranked[3]; /* the measures; these with a target; those with a start: the lines */
    strbuf key;
} line_finder;

static bool same_line(const result_row *a, const result_row *b)
{
    return a->state == b->state && a->to == b->to && measure_equal(a->what, b->what);
}

/* Adds the row's line if it is new. At a lone point every result is a line, as in a list. */
static slong find_line(sweep_grid *grid, line_finder *finder, const result_row *row)
{
    grid_line line = {.ranks = {0, 0, grid->count}};
    if (grid->answers->point_count > 1) {
        strbuf_truncate(&finder->key, 0);
        measure_append(&finder->key, row->what);
        line.ranks[0] = names_add(&finder->ranked[0], strbuf_text(&finder->key));
        strbuf_printf(&finder->key, " %ld", row->to);
        line.ranks[1] = names_add(&finder->ranked[1], strbuf_text(&finder->key));
        strbuf_printf(&finder->key, " %ld", row->state);
        line.ranks[2] = names_add(&finder->ranked[2], strbuf_text(&finder->key));
    }
    if (line.ranks[2] == grid->count) {
        RESERVE(grid->lines, grid->capacity, grid->count + 1);
        grid->lines[grid->count++] = line;
    }
    return line.ranks[2];
}

static int compare_lines(const void *left, const void *right)
{
    const slong *a = ((const grid_line *)left)->ranks, *b = ((const grid_line *)right)->ranks;
    const slong k = a[0] != b[0] ? 0 : a[1] != b[1] ? 1 : 2;
    return (a[k] > b[k]) - (a[k] < b[k]);
}

void sweep_grid_init(sweep_grid *grid, const results *answers)
{
    *grid = (sweep_grid){.answers = answers};
    if (answers->count == 0) {
        return;
    }
    line_finder finder = {0};
    for (slong i = 0, line = 0; i < answers->count; i++) {
        /* Most points repeat the lines of the one before, which saves the look-up. */
        line = line + 1 < grid->count ? line + 1 : 0;
        if (i == 0 || answers->point_count == 1 ||
            !same_line(sweep_grid_line(grid, line), &answers->rows[i])) {
            line = find_line(grid, &finder, &answers->rows[i]);
        }
        index_list_push(&grid->lines[line].rows, i);
    }
    qsort(grid->lines, (size_t)grid->count, sizeof(grid_line), compare_lines);
    for (slong k = 0; k < COUNT_OF(finder.ranked); k++) {
        names_clear(&finder.ranked[k]);
    }
    strbuf_clear(&finder.key);
}

void sweep_grid_clear(sweep_grid *grid)
{
    for (slong line = 0; line < grid->count; line++) {
        index_list_clear(&grid->lines[line].rows);
    }
    flint_free(grid->lines);
}

const result_row *sweep_grid_line(const sweep_grid *grid, slong line)
{
    return &grid->answers->rows[grid->lines[line].rows.items[0]];
}

const result_row *sweep_grid_at(const sweep_grid *grid, slong line, slong point)
{
    const index_list *rows = &grid->lines[line].rows;
    slong low = 0, high = rows->count;
    while (low < high) {
        const slong middle = low + (high - low) / 2;
        const result_row *row = &grid->answers->rows[rows->items[middle]];
        if (row->point == point) {
            return row;
        }
        if (row->point < point) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return NULL;
}

bool results_have_formulas(const results *answers)
{
    for (slong i = 0; i < answers->count; i++) {
        if (answers->values[answers->rows[i].value].kind == VALUE_FORMULA) {
            return true;
        }
    }
    return false;
}
