/* The spinner in all its spellings. */
#ifndef SOURCES_SPINNER_H
#define SOURCES_SPINNER_H

#include "sources/source.h"

enum {
    SPIN_C,
    SPIN_R,
    SPIN_T,
    SPIN_TC,
    SPIN_TR,
    SPIN_SHARE,
    SPIN_P,
    SPIN_NAMES,
    PURSUIT_NAMES = SPIN_P /* those before ruin's p */
};

extern const char *const spinner_names[SPIN_NAMES];

typedef struct {
    const expr *part[SPIN_NAMES]; /* given, or following from those; NULL where it has none */
    const expr *chances[SPINNER_CHANCES];
    slong chance_count;
    model_guard guards[MOST_GUARDS];
    slong guard_count;
    const expr *total; /* as a model's */
} spinner;

/* Works the spinner out from the names that the user gave, with its nodes in `pool`. Adds to
 * `wanted` the names that this kind of spinner reads. */
tipsy_status spinner_read(spinner *out, expr_pool *pool, spinner_kind kind, bool together,
                          params *names, name_table *wanted, context *ctx);

#endif
