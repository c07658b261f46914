/* A function of the round in closed form: a ratio on each of a few ranges of rounds. */
#ifndef ENGINES_ROUNDS_FORMS_PIECEWISE_H
#define ENGINES_ROUNDS_FORMS_PIECEWISE_H

#include "engines/rounds/forms/exp_ratio.h"
#include "engines/rounds/schedule/operations.h"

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

typedef enum {
    FAULT_NONE,
    FAULT_POLE,
    FAULT_EXPONENT
} fault_kind;

/* A round in which a step has no value. */
typedef struct {
    fault_kind kind;
    fmpz_t round;
} undefined_round;

void piecewise_clear(piecewise *f);

/* Sets forms[index], which is {0}, from those of its operands. A step that has no value in some
 * round is left opaque, and that round recorded unless `fault` holds an earlier one. */
void piecewise_of_step(piecewise *forms, const operation_list *p, slong index, round_class rounds,
                       undefined_round *fault);

/* These three need a sequence that is not opaque. */
const piece *piecewise_last(const piecewise *f);
/* The sign in the last round of the class up to `round`, or else in the first. */
int piecewise_sign_at(const piecewise *f, const fmpz_t round);
/* The first round with this sign, or NULL. */
const fmpz *piecewise_find_sign(const piecewise *f, int sign);

#endif
