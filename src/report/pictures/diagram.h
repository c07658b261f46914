/* A chain's diagram: which matrices have one, and where a small one's states and labels go. States
 * stand in layers by their number of steps from the first end, so that every arrow stays in its
 * layer or joins two neighbouring ones. Lengths are in points. */
#ifndef REPORT_PICTURES_DIAGRAM_H
#define REPORT_PICTURES_DIAGRAM_H

#include "report/format.h"
#include "report/printer.h"

#define LIMIT_TIKZ_STATES WORD(40)
#define LONGEST_ON_ARROW WORD(30) /* characters of a fraction */

/* Refuses N, whose entries are no transitions, and a matrix with no states. */
tipsy_status diagram_check(const named_matrix *matrix, context *ctx);

typedef struct {
    slong layer, rank; /* the rank counts within the layer */
    slong x, y;
    const char *loop_side; /* "above", "left" or "right" */
} state_place;

/* The caller sets the matrix, which is within the limit, and the widths; the rest starts as 0. */
typedef struct {
    const named_matrix *matrix;
    slong node_width, label_width; /* of the widest */
    state_place places[LIMIT_TIKZ_STATES];
    slong layer_size[LIMIT_TIKZ_STATES];
    slong layers;
} placement;

void placement_find(placement *p);

/* Whether each layer has one state, so that no arrows cross. */
bool placement_is_path(const placement *p);
/* The degrees by which an arrow between two states bends to its left. */
slong placement_bend(const placement *p, const matrix_entry *arrow);
/* The percentage of its way at which an arrow's label is furthest from the other arrows. */
slong placement_label_percent(const placement *p, const matrix_entry *arrow);

#endif
