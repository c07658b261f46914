/* The recurrence's formal solution w_m = u_(-1) m + u_0 + u_1/m + ... on the open nodes. It is only
 * a guess: what is proved rests on the residual of a truncation. */
#ifndef ENGINES_ROUNDS_TAIL_EXPANSION_H
#define ENGINES_ROUNDS_TAIL_EXPANSION_H

#include "engines/rounds/tail/limit_chain.h"

#define LIMIT_ORDER WORD(600)

typedef struct {
    limit_chain *limit;
    slong order;                    /* the last complete u_k */
    fmpq *u[LIMIT_ORDER + 3];       /* u_k is u[k + 1], size nodes */
    fmpq *shifted[LIMIT_ORDER + 3]; /* likewise, of w_(m+1) */
    slong size[LIMIT_ORDER + 3];    /* about log2 of the largest entry; WORD_MIN for all 0 */
    slong work;                     /* so far, in the unit of recurrence_round_cost */
} expansion;

/* Finds the terms up to the least order that bounds the tail: 0 for E, else 1. For E no class may
 * be trapped or slow, and `may_miss` is NULL. For a chance, w is 1 outside `may_miss`. It is 0 on
 * the other closed nodes. */
tipsy_status expansion_begin(expansion **out, limit_chain *limit, const bool *may_miss,
                             context *ctx);

/* Sets *order to where w_round is best cut, adding terms while they help towards an error of
 * 2^-bits and w->work stays within `effort`. */
tipsy_status expansion_choose(slong *order, expansion *w, const fmpz_t round, slong bits,
                              slong effort, context *ctx);

/* The terms up to `order` at one node. */
void expansion_evaluate(fmpq_t out, const expansion *w, slong order, slong node,
                        const fmpz_t round);

/* reward + P_m w_(m+1) - w_m at each open node, exactly, for w cut after `order`. */
typedef struct {
    slong order, nodes;
    exp_ratio *at; /* size nodes; NULL if they were too long to write down */
    bool is_zero;
} residual;

/* `rho` is {0}, or has been set before. */
void residual_set(residual *rho, const expansion *w, slong order);
void residual_clear(residual *rho);
/* An upper bound on |residual| m^power at all nodes and all m >= from; it may be infinite. */
void residual_bound(mag_t bound, const residual *rho, slong power, const fmpz_t from);

#endif
