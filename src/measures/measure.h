/* What can be asked of a model. A new measure is one file in this folder and one row here. */
#ifndef MEASURES_MEASURE_H
#define MEASURES_MEASURE_H

#include "base/context.h"

/* In the order in which messages list them. */
#define EACH_MEASURE(ROW)                                                                          \
    ROW(MEASURE_E, measure_length)                                                                 \
    ROW(MEASURE_VAR, measure_variance)                                                             \
    ROW(MEASURE_G, measure_survival)                                                               \
    ROW(MEASURE_C, measure_capture)                                                                \
    ROW(MEASURE_R, measure_escape)                                                                 \
    ROW(MEASURE_P, measure_occupancy)                                                              \
    ROW(MEASURE_H, measure_hitting)

#define MEASURE_ENUMERATOR(kind, type) kind,
typedef enum {
    EACH_MEASURE(MEASURE_ENUMERATOR) MEASURE_KINDS
} measure_kind;

typedef struct {
    measure_kind kind;
    slong rounds; /* M of G_M and P_M; N of --terms, or else 0 */
} measure;

static inline bool measure_equal(measure a, measure b)
{
    return a.kind == b.kind && a.rounds == b.rounds;
}

/* "G" for G_7. */
const char *measure_name(measure what);
/* Whether it is written with its rounds, as G_7 is. */
bool measure_has_rounds(measure what);
/* Whether --terms cuts it off. */
bool measure_takes_terms(measure what);
/* Whether it takes --to. */
bool measure_has_target(measure what);
/* N of --terms, or 0. */
slong measure_terms(measure what);

/* Reads "E", "G_7", "G_{7}" or "G7", and "E(3,2)". *state is a copy of what the brackets hold,
 * or NULL. */
tipsy_status measure_parse(measure *out, char **state, const char *text, context *ctx);

/* "E", "G_7". */
void measure_append(strbuf *out, measure what);
/* "E(3,2)", or with a target "H(3 -> six)". */
void measure_append_label(strbuf *out, measure what, const char *state, const char *target);
/* "P_M and H": those that pass the test, or all if it is NULL. */
void measure_append_list(strbuf *out, bool (*test)(measure what));

#endif
