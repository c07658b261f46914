/* Results as a grid: a line for each measure, target and start, against the sweep's points. */
#ifndef REPORT_LAYOUT_H
#define REPORT_LAYOUT_H

#include "query/results.h"

/* Lines stand by measure, then target, then start, each in the order it first comes. A line need
 * not have every point, since a sweep may change the game's size. */
typedef struct {
    const results *answers;
    slong lines;
    slong *first; /* size lines + 1: line i is rows[first[i], first[i+1]), by increasing point */
    slong *rows;  /* size answers->count: indices into answers->rows */
} layout;

/* O(results). `answers` must outlive the layout. */
void layout_init(layout *grid, const results *answers);
void layout_clear(layout *grid);

/* A result of the line, for its measure, target and start. */
const result_row *layout_line(const layout *grid, slong line);
/* The result of a line at a point, or NULL. */
const result_row *layout_cell(const layout *grid, slong line, slong point);

/* The value of swept name `name` at a point. */
const fmpq *swept_value(const results *answers, slong point, slong name);
/* Whether the sweep's first `count` names have the same values at two points. */
bool points_agree(const results *answers, slong a, slong b, slong count);
bool results_have_kind(const results *answers, value_kind kind);

#endif
