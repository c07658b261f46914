#include "report/layout.h"

#include <stdlib.h>

#include "base/memory.h"

typedef struct {
    slong measure_rank, target_rank, rank; /* each in the order of first appearance */
    const result_row *sample;
    slong size;
} line_key;

typedef struct {
    name_table measures, targets, starts;
    line_key *lines;
    slong count, capacity;
    strbuf key;
} line_finder;

static bool same_line(const result_row *a, const result_row *b)
{
    return a->state == b->state && a->to == b->to && measure_equal(a->what, b->what);
}

static slong find_line(line_finder *finder, const result_row *row)
{
    line_key line = {.sample = row};
    strbuf_truncate(&finder->key, 0);
    measure_append(&finder->key, row->what);
    line.measure_rank = names_add(&finder->measures, strbuf_text(&finder->key));
    strbuf_printf(&finder->key, " %ld", row->to);
    line.target_rank = names_add(&finder->targets, strbuf_text(&finder->key));
    strbuf_printf(&finder->key, " %ld", row->state);
    line.rank = names_add(&finder->starts, strbuf_text(&finder->key));
    if (line.rank == finder->count) {
        RESERVE(finder->lines, finder->capacity, finder->count + 1);
        finder->lines[finder->count++] = line;
    }
    return line.rank;
}

static int compare_lines(const void *left, const void *right)
{
    const line_key *a = left, *b = right;
    if (a->measure_rank != b->measure_rank) {
        return a->measure_rank < b->measure_rank ? -1 : 1;
    }
    if (a->target_rank != b->target_rank) {
        return a->target_rank < b->target_rank ? -1 : 1;
    }
    return (a->rank > b->rank) - (a->rank < b->rank);
}

/* Returns the rank of each result's line. */
static slong *find_lines(line_finder *finder, const results *answers)
{
    slong *rank_of = NEW_ARRAY(slong, answers->count);
    slong rank = 0;
    for (slong i = 0; i < answers->count; i++) {
        /* Most points repeat the lines of the one before, which saves the look-up. */
        rank = rank + 1 < finder->count ? rank + 1 : 0;
        if (finder->count == 0 || !same_line(finder->lines[rank].sample, &answers->rows[i])) {
            rank = find_line(finder, &answers->rows[i]);
        }
        rank_of[i] = rank;
        finder->lines[rank].size++;
    }
    return rank_of;
}

static void lay_out_sweep(layout *grid)
{
    line_finder finder = {0};
    RESERVE(finder.lines, finder.capacity, 1);
    slong *rank_of = find_lines(&finder, grid->answers);
    qsort(finder.lines, (size_t)finder.count, sizeof(line_key), compare_lines);
    grid->lines = finder.count;
    grid->first = NEW_ARRAY(slong, grid->lines + 1);
    slong *next_place = NEW_ARRAY(slong, grid->lines);
    for (slong line = 0; line < grid->lines; line++) {
        next_place[finder.lines[line].rank] = grid->first[line];
        grid->first[line + 1] = grid->first[line] + finder.lines[line].size;
    }
    for (slong i = 0; i < grid->answers->count; i++) {
        grid->rows[next_place[rank_of[i]]++] = i;
    }
    flint_free(next_place);
    flint_free(rank_of);
    flint_free(finder.lines);
    names_clear(&finder.measures);
    names_clear(&finder.targets);
    names_clear(&finder.starts);
    strbuf_clear(&finder.key);
}

void layout_init(layout *grid, const results *answers)
{
    *grid = (layout){.answers = answers, .rows = NEW_ARRAY(slong, answers->count)};
    if (answers->point_count > 1) {
        lay_out_sweep(grid);
        return;
    }
    grid->lines = answers->count;
    grid->first = NEW_ARRAY(slong, grid->lines + 1);
    for (slong i = 0; i < answers->count; i++) {
        grid->rows[i] = i;
        grid->first[i + 1] = i + 1;
    }
}

void layout_clear(layout *grid)
{
    flint_free(grid->first);
    flint_free(grid->rows);
}

const result_row *layout_line(const layout *grid, slong line)
{
    return &grid->answers->rows[grid->rows[grid->first[line]]];
}

const result_row *layout_cell(const layout *grid, slong line, slong point)
{
    slong low = grid->first[line], high = grid->first[line + 1];
    while (low < high) {
        const slong middle = low + (high - low) / 2;
        const result_row *row = &grid->answers->rows[grid->rows[middle]];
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

const fmpq *swept_value(const results *answers, slong point, slong name)
{
    return answers->points + point * answers->swept.count + name;
}

bool points_agree(const results *answers, slong a, slong b, slong count)
{
    for (slong name = 0; name < count; name++) {
        if (!fmpq_equal(swept_value(answers, a, name), swept_value(answers, b, name))) {
            return false;
        }
    }
    return true;
}

bool results_have_kind(const results *answers, value_kind kind)
{
    for (slong i = 0; i < answers->count; i++) {
        if (answers->values[answers->rows[i].value].kind == kind) {
            return true;
        }
    }
    return false;
}
