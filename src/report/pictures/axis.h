/* The axes of plots. Floating point only places marks here; it decides no result. */
#ifndef REPORT_PICTURES_AXIS_H
#define REPORT_PICTURES_AXIS_H

#include "base/strbuf.h"

/* A rational of any size, near enough to draw. */
typedef struct {
    int sign;
    bool is_whole;
    double log10; /* of its absolute value, unless it is 0 */
} magnitude;

magnitude magnitude_of(const fmpq_t x);

typedef enum {
    AXIS_LINEAR,  /* a number's coordinate is the number */
    AXIS_LOG,     /* it is its log10, and ticks name the numbers */
    AXIS_EXPONENT /* it is its log10, and ticks name that: for numbers that no float holds */
} axis_scale;

enum {
    MOST_TICKS = 16,
    TICK_LABEL_SIZE = 32
};

typedef struct {
    double at;
    char label[TICK_LABEL_SIZE]; /* "0.25", "1e-7", "inf" */
} tick;

typedef struct {
    axis_scale scale;
    bool whole_ticks;
    double low, high; /* coordinates of the ends */
    /* Places beyond the ticks, for what the scale cannot show. Set only if they were needed. */
    double infinity_at, zero_at;
    tick ticks[MOST_TICKS];
    slong tick_count;
} axis;

/* Fits an axis to `count` numbers, and to inf if asked. It is logarithmic if they span a factor
 * of 1000 and most would crowd at the bottom; a zero rules that out unless `zero_apart`.
 * Returns false if no scale can show them: some are negative and some beyond all floats. */
bool axis_init(axis *a, const magnitude *numbers, slong count, bool has_infinity, bool zero_apart);

double axis_coordinate(const axis *a, magnitude number);
/* 0 at the low end and 1 at the high. */
double axis_fraction(const axis *a, double coordinate);
slong axis_longest_label(const axis *a);

/* Appends x to at most `digits` significant digits, whatever the locale. */
void append_double(strbuf *out, double x, slong digits);

#endif
