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
    fmpq *series; /* a row for each form: its first `terms` coefficients in 1/m */
    slong terms;
    chain *moves;
    bool *unknown;   /* open, and no root */
    slong classes;   /* that are open */
    slong *roots;    /* size classes */
    fmpq *waits;     /* the mean time until a root or a closed node; at a root, that is tau */
    slong wait_bits; /* about log2 of the longest, roots apart */
    fmpq *harmonic;  /* a vector for each class: the chance of coming to it */
    fmpq *drift;     /* A, row by row */
} limit_chain;

static inline slong about_log2(const fmpq_t x)
{
    return (slong)fmpz_bits(fmpq_numref(x)) - (slong)fmpz_bits(fmpq_denref(x));
}

/* `open` holds no stop and no part of a class. Leaves *out alone if it holds too many nodes or
 * classes to be solved exactly many times over. */
tipsy_status limit_chain_solve(limit_chain **out, const eventual_chain *eventual, const bool *open,
                               context *ctx);

/* sum += Tk v on the open nodes, where Tk is the coefficient of 1/m^k in the late matrices. */
void limit_chain_addmul(fmpq *sum, limit_chain *limit, slong k, const fmpq *v);
/* Replaces x, at each open node, by the mean sum of x until the limit chain next comes to a root or
 * to a closed node. */
tipsy_status limit_chain_sum(fmpq *x, const limit_chain *limit, context *ctx);

/* Initialises `out` to A + multiple * tau. */
void limit_chain_init_drift(fmpq_mat_t out, const limit_chain *limit, slong multiple);
/* Marks roots of classes that are left so slowly that E is infinite. Returns whether there were
 * any; the matrix -(A + tau) of the other classes is a non-singular M-matrix. */
bool limit_chain_mark_slow(bool *marked, const limit_chain *limit);

#endif
