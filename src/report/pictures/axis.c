/* Chooses an axis's scale, ends and ticks. */
#include "report/pictures/axis.h"

#include <math.h>
#include <string.h>

#include "base/decimal.h"

#define LARGEST_LOG10 300.0 /* a double holds it */
#define LOG_SPAN 3.0        /* powers of ten that call for a logarithmic axis */
#define CROWDED_BELOW 1.7   /* powers of ten under the greatest number: a fiftieth of the axis */
#define NARROWEST_SPAN 1e-5 /* relative to the numbers; pgfplots resolves no less */
#define BAND 0.1            /* of the axis, for inf or 0 */
#define MARGIN 0.04
#define TICK_SLACK 1e-6

enum {
    WANTED_INTERVALS = 6,
    TICK_DIGITS = 10
};

static double log10_of(const fmpz_t x)
{
    slong exponent = 0;
    const double mantissa = fmpz_get_d_2exp(&exponent, x);
    return log10(fabs(mantissa)) + (double)exponent * log10(2);
}

magnitude magnitude_of(const fmpq_t x)
{
    if (fmpq_is_zero(x)) {
        return (magnitude){.is_whole = true};
    }
    return (magnitude){fmpq_sgn(x), fmpz_is_one(fmpq_denref(x)),
                       log10_of(fmpq_numref(x)) - log10_of(fmpq_denref(x))};
}

void append_double(strbuf *out, double x, slong digits)
{
    mpq_t exact;
    fmpq_t number;
    fmpz_t mantissa;
    slong exponent = 0;
    mpq_init(exact);
    fmpq_init(number);
    fmpz_init(mantissa);
    mpq_set_d(exact, x);
    fmpq_set_mpq(number, exact);
    decimal_round(mantissa, &exponent, number, digits, ROUND_NEAREST);
    decimal_to_fmpq(number, mantissa, exponent);
    decimal_append(out, number, digits, ROUND_NEAREST);
    mpq_clear(exact);
    fmpq_clear(number);
    fmpz_clear(mantissa);
}

static bool choose_scale(axis *a, const magnitude *numbers, slong count, bool zero_apart)
{
    double least = INFINITY, greatest = -INFINITY;
    bool may_be_log = true;
    slong nonzero = 0, crowded = 0;
    for (slong i = 0; i < count; i++) {
        may_be_log &= numbers[i].sign > 0 || (numbers[i].sign == 0 && zero_apart);
        if (numbers[i].sign != 0) {
            least = fmin(least, numbers[i].log10);
            greatest = fmax(greatest, numbers[i].log10);
            nonzero++;
        }
    }
    for (slong i = 0; i < count; i++) {
        crowded += numbers[i].sign != 0 && numbers[i].log10 < greatest - CROWDED_BELOW;
    }
    const bool beyond_floats = nonzero > 0 && fabs(greatest) > LARGEST_LOG10;
    const bool is_wide = greatest - least >= LOG_SPAN - TICK_SLACK && 2 * crowded >= nonzero;
    a->scale = AXIS_LINEAR;
    if (may_be_log && (beyond_floats || is_wide)) {
        a->scale = beyond_floats || least < -LARGEST_LOG10 / 2 || greatest > LARGEST_LOG10 / 2
                       ? AXIS_EXPONENT
                       : AXIS_LOG;
    }
    return may_be_log || !beyond_floats;
}

double axis_coordinate(const axis *a, magnitude number)
{
    if (a->scale == AXIS_LINEAR) {
        return number.sign * pow(10, number.log10);
    }
    return number.sign == 0 ? a->zero_at : number.log10;
}

double axis_fraction(const axis *a, double coordinate)
{
    return (coordinate - a->low) / (a->high - a->low);
}

slong axis_longest_label(const axis *a)
{
    slong longest = 0;
    for (slong i = 0; i < a->tick_count; i++) {
        longest = FLINT_MAX(longest, (slong)strlen(a->ticks[i].label));
    }
    return longest;
}

static void add_tick(axis *a, double at, const char *label)
{
    tick *added = &a->ticks[a->tick_count++];
    added->at = at;
    snprintf(added->label, sizeof added->label, "%s", label);
}

/* 1, 2 or 5 times a power of ten. */
static double round_step(double least)
{
    const double power = pow(10, floor(log10(least)));
    const double ratio = least / power - TICK_SLACK;
    return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
}

/* Moves the ends out to round numbers, and puts ticks between them. */
static void add_round_ticks(axis *a)
{
    double step = round_step((a->high - a->low) / WANTED_INTERVALS);
    step = a->whole_ticks ? fmax(step, 1) : step;
    const slong first = (slong)floor(a->low / step + TICK_SLACK);
    const slong last = (slong)ceil(a->high / step - TICK_SLACK);
    a->low = (double)first * step;
    a->high = (double)last * step;
    strbuf label = {0};
    for (slong i = first; i <= last; i++) {
        const double at = (double)i * step;
        strbuf_truncate(&label, 0);
        if (a->scale == AXIS_LOG && fabs(at) > 4) {
            strbuf_printf(&label, "1e%ld", lround(at));
        } else {
            append_double(&label, a->scale == AXIS_LOG ? pow(10, at) : at, TICK_DIGITS);
        }
        add_tick(a, at, strbuf_text(&label));
    }
    strbuf_clear(&label);
}

/* Returns whether a zero was left off the scale. */
static bool find_range(axis *a, const magnitude *numbers, slong count)
{
    bool has_zero = false;
    a->low = INFINITY;
    a->high = -INFINITY;
    for (slong i = 0; i < count; i++) {
        if (numbers[i].sign == 0 && a->scale != AXIS_LINEAR) {
            has_zero = true;
        } else {
            a->low = fmin(a->low, axis_coordinate(a, numbers[i]));
            a->high = fmax(a->high, axis_coordinate(a, numbers[i]));
        }
    }
    const double size = count > 0 ? fmax(fabs(a->low), fabs(a->high)) : 0;
    if (size == 0) {
        a->low = 0;
        a->high = 1;
    } else if (a->high - a->low < NARROWEST_SPAN * size) {
        a->low -= size * BAND;
        a->high += size * BAND;
    }
    return has_zero;
}

bool axis_init(axis *a, const magnitude *numbers, slong count, bool has_infinity, bool zero_apart)
{
    *a = (axis){0};
    if (!choose_scale(a, numbers, count, zero_apart)) {
        return false;
    }
    const bool has_zero = find_range(a, numbers, count);
    bool all_whole = a->scale == AXIS_LINEAR && a->high - a->low > 1;
    for (slong i = 0; i < count; i++) {
        all_whole &= numbers[i].is_whole;
    }
    a->whole_ticks = all_whole || a->scale == AXIS_LOG;
    add_round_ticks(a);
    const double span = a->high - a->low;
    if (has_infinity) {
        a->infinity_at = a->high += BAND * span;
        add_tick(a, a->infinity_at, "inf");
    }
    if (has_zero) {
        a->zero_at = a->low -= BAND * span;
        add_tick(a, a->zero_at, a->scale == AXIS_LOG ? "0" : "-inf");
    }
    a->low -= MARGIN * span;
    a->high += MARGIN * span;
    return true;
}
