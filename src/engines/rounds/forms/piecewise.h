/* A function of the round in closed form: a quotient of exponential polynomials on each of a few
 * ranges of rounds. */
#ifndef ENGINES_ROUNDS_FORMS_PIECEWISE_H
#define ENGINES_ROUNDS_FORMS_PIECEWISE_H

#include "algebra/expr.h"
#include "engines/rounds/forms/exp_ratio.h"

/* The rounds m >= 1 with m = phase modulo period. With period 2, (-b)^m is b^m or -b^m. */
typedef struct {
    slong period, phase;
} round_class;

/* It lasts until the next piece starts; the last for ever. In the rounds of its class the bottom
 * of `form` is positive and the value has one sign. */
typedef struct {
    fmpz_t start; /* a round of the class */
    exp_ratio form;
    int sign;
} piece;

/* With no pieces, as {0}, it is opaque: no closed form was found. */
typedef struct {
    piece *pieces;
    slong count, capacity;
} piecewise;

/* A round in which an operation has no value. */
typedef struct {
    const char *cause; /* NULL if none is known */
    fmpz_t round;
} undefined_round;

void piecewise_clear(piecewise *f);
/* Appends a piece, unless it only continues the last. */
void piecewise_push(piecewise *f, const fmpz_t start, const exp_ratio *form, int sign);

/* These three fill an `out` that is {0}. The first sets it to a number, or for NULL to m. */
void piecewise_set_leaf(piecewise *out, const fmpq *number, round_class rounds);
/* The signs of f at all m >= from >= 1, as pieces whose forms are left {0}. Returns false if that
 * is past the limits. */
bool piecewise_set_signs(piecewise *out, const exp_poly *f, const fmpz_t from);
/* If the result has no value in some round it is left opaque, and that round recorded unless
 * `fault` holds an earlier one. */
void piecewise_apply(piecewise *out, expr_kind kind, const piecewise *f, const piecewise *g,
                     round_class rounds, undefined_round *fault);

/* The rest need a function that is not opaque. */
const piece *piecewise_last(const piecewise *f);
/* Where the piece after this one starts; NULL after the last. */
const fmpz *piecewise_end(const piecewise *f, slong index);
/* Whether the last piece is a polynomial with whole values. */
bool piecewise_ends_whole(const piecewise *f, round_class rounds);
/* The first round with this sign, or NULL. */
const fmpz *piecewise_find_sign(const piecewise *f, int sign);

#endif
