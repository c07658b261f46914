/* The values of a claim's measures in one game, as `tipsy solve` gives them. */
#ifndef PROVE_SAMPLE_H
#define PROVE_SAMPLE_H

#include "prove/problem.h"

/* A start at which the claim is made. */
typedef struct {
    char *name;     /* NULL if the claim names all its starts itself */
    slong distance; /* what d is there, or NO_DISTANCE */
} sample_start;

typedef struct {
    results answers;
    slong *row_of; /* by index into answers.states; -1 where there is none */
} sample_table;

typedef struct {
    problem *problem;
    statement said; /* with the point's values assigned */
    query asked;
    model model;
    bool has_game;
    sample_start *starts;
    slong start_count;
    /* Two for each term: its values at all the starts, and at the last state that was not one. */
    sample_table tables[MOST_TERMS_OF_CLAIM][2];
    name_table conditions; /* of the formulas that were given */
} sample;

/* `point` binds some symbols; the rest stay symbols. An unbounded game gets the starts 1 to
 * `depth`. `s` needs clearing after a failure too. */
tipsy_status sample_init(sample *s, problem *p, const binding *point, slong depth, context *ctx);
void sample_clear(sample *s);

/* Binds d and n, where they have values, at a start, in front of `point`. */
typedef struct {
    fmpq numbers[2];
    binding bindings[2];
} start_scope;
const binding *sample_scope(start_scope *storage, const sample *s, slong start,
                            const binding *point);

/* Appends the name of the state at which a term is taken. `scope` is from sample_scope. */
tipsy_status sample_state(strbuf *out, const sample *s, slong term_index, slong start,
                          const binding *scope, context *ctx);
/* The term's value there; it holds until the next call for that term. */
tipsy_status sample_value(const value **out, sample *s, slong term_index, slong start,
                          const binding *scope, context *ctx);

#endif
