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

/* Sets the first chances of `m`, its guards and its total from the names that the user gave.
 * Adds to `wanted` the names that this kind of spinner reads. */
tipsy_status spinner_set(model *m, spinner_kind kind, params *names, name_table *wanted,
                         context *ctx);

#endif
