/* The games on a line of distances 0, ..., top, for every size at once: ruin, tree and cycle. */
#ifndef PROVE_LINE_H
#define PROVE_LINE_H

#include "prove/algebra.h"
#include "query/query.h"

typedef enum {
    STEP_DOWN,
    STEP_STAY,
    STEP_UP,
    STEPS
} line_step;

/* The chances of going to d-1, d and d+1, as functions of d; NULL for one that is always 0. */
typedef struct {
    const expr *chance[STEPS];
} line_row;

typedef enum {
    LINE_NONE,            /* another game */
    LINE_CALLED_OFF,      /* `top` is an end */
    LINE_CLOSED,          /* `top` is live, and has the row `last` */
    LINE_UNBOUNDED,       /* there is no `top` */
    LINE_OF_EITHER_PARITY /* a cycle that may be even or odd; only `inner` is set */
} line_kind;

typedef struct {
    line_kind kind;
    const expr *top;
    line_row inner, last;
} line;

/* Whether the game is one of them, played by the usual rules. */
bool line_applies(const source_spec *spec, const query *asked);
/* Builds the game with `size` for each size that sets the number of states, if it is no number or
 * `always` holds. On failure `m` needs no clearing. */
tipsy_status line_build_probe(model *m, const source_spec *spec, query *asked, slong size,
                              bool always, context *ctx);
/* Reads the rows from the game's own builder, and checks that they are those of every state at
 * several sizes, the least among them. Unless n is assigned, it is a symbol of `asked`. It becomes
 * `top` here, if `n_is_top` holds. */
tipsy_status line_read(line *out, const source_spec *spec, query *asked, algebra *a, bool n_is_top,
                       context *ctx);

/* A chance of the row, or the number 0. */
const expr *line_chance(const line_row *row, line_step step, expr_pool *pool);
/* The inner chance of stepping down, less that of stepping up. */
const expr *line_drift(const line *l, expr_pool *pool);
bool line_is_constant(const line *l);

#endif
