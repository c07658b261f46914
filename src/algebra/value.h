/* One answer. */
#ifndef ALGEBRA_VALUE_H
#define ALGEBRA_VALUE_H

#include "algebra/formula.h"

typedef enum {
    VALUE_EXACT,     /* `number`, in lowest terms */
    VALUE_UNREDUCED, /* `number`, maybe not in lowest terms: only its decimal was asked for */
    VALUE_INFINITE,  /* proved so */
    VALUE_ENCLOSED,  /* proved to lie in [number, upper] */
    VALUE_UNDECIDED, /* proved to be at least `number`; whether it is finite is not known */
    VALUE_FORMULA    /* `formula` */
} value_kind;

typedef struct {
    value_kind kind;
    fmpq_t number, upper;
    struct formula *formula; /* the value owns it */
} value;

/* A new value is an exact 0. */
void value_init(value *v);
void value_clear(value *v);
value *values_new(slong count);
void values_free(value *values, slong count);
/* Makes a new value a formula, which it takes over. */
void value_set_formula(value *v, struct formula *f);

/* Appends a fraction, "inf" or a plain formula. Returns false, appending nothing, for the rest. */
bool value_append_exact(strbuf *out, const value *v);
/* Appends the correctly rounded decimal, or "inf". An enclosure too wide for `digits` gets the
 * nearest number of digits on which its ends agree: one more if it sits on a rounding boundary,
 * else fewer. Returns false, appending nothing, when there is no decimal. */
bool value_append_decimal(strbuf *out, const value *v, slong digits);

/* Whether both ends of an enclosure round to the same decimal. */
bool value_ends_agree(const value *v, slong digits);
/* Whether the value is known to `digits` digits. */
bool value_is_settled(const value *v, slong digits);

/* Append decimals, a little longer than `digits`, that bracket an enclosed or undecided value. */
void value_append_lower(strbuf *out, const value *v, slong digits);
void value_append_upper(strbuf *out, const value *v, slong digits);

#endif
