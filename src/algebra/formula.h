/* Formulas: rational functions that are factored for reading and carry their own ring. A formula
 * never changes, so several threads may read one at once. */
#ifndef ALGEBRA_FORMULA_H
#define ALGEBRA_FORMULA_H

#include "algebra/ratfun.h"

struct formula;

/* Sets out[i] to fs[i] factored, or to NULL if that is constant. They are made on up to `threads`
 * threads, and share their denominators. */
void formulas_new(struct formula **out, const ratfun *fs, slong count, const ratfun_ring *ring,
                  slong threads);
/* The same, but term by term as in ratfun_append_terms. Equal ones are made once. */
void formulas_new_by_terms(struct formula **out, const ratfun *fs, slong count,
                           const ratfun_ring *ring);
/* The sum of some parts, each factored by itself; those after the first are left out if 0. */
struct formula *formula_new_sum(const ratfun *parts, slong count, const ratfun_ring *ring);
/* Another owner of the same formula, which frees it too. */
struct formula *formula_share(struct formula *f);
/* `f` may be NULL. */
void formula_free(struct formula *f);

void formula_append(strbuf *out, const struct formula *f, notation style);
/* In NOTATION_PLAIN, and the length of that. Both are O(1); the text lasts as long as `f`. */
const char *formula_plain(const struct formula *f);
slong formula_length(const struct formula *f);

/* The tree that expr_parse would make of its text, and within the same limits. */
tipsy_status formula_to_expr(const expr **out, expr_pool *pool, const struct formula *f,
                             context *ctx);
/* The function in another ring, as ratfun_from_expr would read that tree. */
tipsy_status formula_to_ratfun(ratfun *out, const struct formula *f, const binding *scope,
                               const ratfun_ring *ring, context *ctx);
/* The denominators of all that one call of formulas_new made with `f`; returns their number. */
slong formula_shared_denominators(const ratfun_factors **out, const struct formula *f);

#endif
