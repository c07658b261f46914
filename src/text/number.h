/* Number literals: 12, 0.3, .5, 6E-5, 40%. A decimal is the rational it spells. */
#ifndef TEXT_NUMBER_H
#define TEXT_NUMBER_H

#include "base/context.h"

bool number_starts_at(const char *text);

/* Reads the unsigned literal at *cursor, where number_starts_at holds, and moves past it. */
tipsy_status number_scan(fmpq_t out, const char **cursor, context *ctx);

#endif
