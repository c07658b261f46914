/* Results as a grid: a line for each measure, target and start, against the sweep's points. */
#ifndef REPORT_SWEEP_GRID_H
#define REPORT_SWEEP_GRID_H

#include "base/memory.h"
#include "query/results.h"

typedef struct {
    slong ranks[3];  /* when its measure, its target and its start first came */
    index_list rows; /* into answers->rows, by increasing point */
} grid_line;

/* Lines stand by measure, then target, then start, each in the order it first comes. A line need
 * not have every point, since a sweep may change the game's size. */
typedef struct {
    const results *answers;
    grid_line *lines;
    slong count, capacity;
} sweep_grid;

/* O(results); with no sweep each result is a line. `answers` must outlive the grid. */
void sweep_grid_init(sweep_grid *grid, const results *answers);
void sweep_grid_clear(sweep_grid *grid);

/* A result of the line, for its measure, target and start. */
const result_row *sweep_grid_line(const sweep_grid *grid, slong line);
/* The result of a line at a point, or NULL. */
const result_row *sweep_grid_at(const sweep_grid *grid, slong line, slong point);

bool results_have_formulas(const results *answers);

#endif
