/* The limit chain T0 on a set of open nodes, and the slow drift between its closed classes that
 * the moves T1/m cause. docs/series.md defines A and tau. */
#ifndef ENGINES_ROUNDS_TAIL_LIMIT_CHAIN_H
#define ENGINES_ROUNDS_TAIL_LIMIT_CHAIN_H

#include "engines/rounds/tail/eventual_chain.h"
#include "model/chain.h"

#include <flint/fmpq_mat.h>

/* Vectors have a place for each node. */
typedef struct {
    const eventual_chain *eventual;
    const bool *open;
    chain moves;
    bool *unknown;    /* open, and no root */
    index_list roots; /* of the open classes */
    fmpq *waits;      /* the mean time to leave the unknowns */
    fmpq *harmonic;   /* a vector for each class: the chance of coming to it */
    fmpq *cycle;      /* tau: for each class, the mean time between visits to its root */
    fmpq_mat_t drift; /* A */
} limit_chain;

/* Whether `open` holds few enough nodes and classes to be solved exactly many times over. */
bool limit_chain_fits(const eventual_chain *eventual, const bool *open);

/* `open` holds no stop and no part of a class; it must fit. */
tipsy_status limit_chain_new(limit_chain **out, const eventual_chain *eventual, const bool *open,
                             context *ctx);
void limit_chain_free(limit_chain *limit);

/* Solves x = b + T0 x on the unknowns, with x = 0 elsewhere. */
tipsy_status limit_chain_solve(fmpq *x, const limit_chain *limit, const fmpq *b, context *ctx);
/* Sets sums[i] to the mean sum of b from one visit to root i until the next. */
tipsy_status limit_chain_cycle_sums(fmpq *sums, const limit_chain *limit, const fmpq *b,
                                    context *ctx);

/* Marks roots of classes that are left so slowly that E is infinite. Returns whether there were
 * any; the matrix -(A + tau) of the other classes is a non-singular M-matrix. */
bool limit_chain_mark_slow(bool *marked, const limit_chain *limit);

#endif
