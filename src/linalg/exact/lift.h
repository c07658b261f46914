/* Dixon's p-adic lifting, with one lifter for each prime. After k steps,
 *     b = A (x_0 + x_1 p + ... + x_(k-1) p^(k-1)) + p^k residual.
 * Only the digits of the seeds are kept, and one combination of all the unknowns, the probe. */
#ifndef LINALG_EXACT_LIFT_H
#define LINALG_EXACT_LIFT_H

#include <stdatomic.h>

#include "linalg/exact/row_products.h"
#include "linalg/exact/system.h"

/* The primes are sought upwards from here. Some 10^8 of them are below 2^VECTOR_BITS. */
#define LIFT_PRIMES_FROM (VECTOR_MASK - UINT32_MAX)

enum {
    MOST_LIFTERS = 8,      /* each holds factors of its own */
    PROBE_WEIGHT_BITS = 16 /* the probe weighs each unknown by 1 to 2^PROBE_WEIGHT_BITS */
};

/* What the lifters of one system share. Rows and columns are counted in places. */
typedef struct {
    ordering places; /* its pool holds the rest */
    slong size;
    factor_rows lower, upper;
    triangle rows;       /* of A */
    fmpz *entry, *right; /* shallow copies of A and b */
    bool narrow;         /* the entries are so small that a word holds the residual */
    ulong *weights;
    const slong *seeds; /* by their rows in the system */
    slong seed_count;
} lift_plan;

/* Fills in what follows from the places. */
void lift_plan_complete(lift_plan *plan, const int_system *system);

/* A = L D U modulo a prime. Entries are kept times 2^64 (Montgomery's form), and those of L and U
 * negated, so that a step of a triangular solve is one sum of products and one reduction. */
typedef struct {
    ulong prime, inverse; /* the second is that of the first, modulo 2^64 */
    ulong *lower, *upper; /* in the order of the plan's */
    ulong *inverse_pivot;
} factors;

/* Returns false if the prime divides a leading minor. */
bool factors_find(factors *lu, const lift_plan *plan, ulong prime, memory_pool *memory);
/* Replaces x, which is reduced, by A^-1 x. */
void factors_solve(ulong *x, const factors *lu, const lift_plan *plan);

typedef struct {
    const lift_plan *plan;
    factors lu;
    slong steps;
    fmpz *modulus; /* prime^steps */
    fmpz *probe;   /* right modulo `modulus` */
    ulong *digits; /* steps runs, one digit of each seed a run */
    slong capacity;
    ulong *x; /* the digits under way */
    /* The residual is wide[i] + narrow[i]. With small entries `wide` is just what is left of b,
     * fed in digit by digit; with large ones `narrow` is unused. */
    fmpz *wide;
    slong *narrow;
    bool wide_is_zero;
    memory_pool memory;
} lifter;

/* Takes the first prime after `from` that divides no leading minor, and finds one digit. */
void lifter_init(lifter *l, const lift_plan *plan, ulong from);
void lifter_clear(lifter *l);
/* Finds one more digit. */
void lifter_step(lifter *l);

/* The lifters of one system, and what is guessed from their digits. The exact check decides. */
typedef struct {
    lifter lifters[MOST_LIFTERS];
    slong count, threads;
    atomic_long digits; /* that they have together */
    slong spare_bits;   /* of a factor of the denominator that may cancel in the probe */
    fmpq *probe;
} lifting;

/* Finds the probe as a fraction, if one fits its residues with 2 * spare_bits to spare. */
bool rebuild_probe(const lifting *all, const fmpz *residues, const fmpz *moduli);
/* Sets x to the seeds, and to 0 elsewhere. Their denominator is the probe's, times a factor of up
 * to spare_bits. Returns false if there is no such factor. */
bool rebuild_seeds(scaled_vector *x, const lifting *all);

#endif
