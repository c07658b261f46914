/* What can be asked of a game. */
#ifndef MEASURES_MEASURE_H
#define MEASURES_MEASURE_H

#include "base/context.h"

typedef enum {
    MEASURE_E,
    MEASURE_VAR,
    MEASURE_G,
    MEASURE_C,
    MEASURE_R,
    MEASURE_P,
    MEASURE_H
} measure_kind;

typedef struct {
    measure_kind kind;
    slong rounds; /* M of G_M and P_M; N of --terms for E, or else 0 */
} measure;

static inline bool measure_equal(measure a, measure b)
{
    return a.kind == b.kind && a.rounds == b.rounds;
}

/* Reads "E", "G_7", "G_{7}" or "G7", and "E(3,2)". *state is a copy of what the brackets hold,
 * or NULL. */
tipsy_status measure_parse(measure *out, char **state, const char *text, context *ctx);
/* "E", "G_7". */
void measure_append(strbuf *out, measure what);
/* Whether it takes --to. */
bool measure_has_target(measure what);

#endif
