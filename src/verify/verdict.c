#include "verify/verdict.h"

#include <string.h>

#include "verify/correction.h"

/* Where x lies from the printed number, on a scale that never falls as x grows. With u the unit of
 * the last place, it is 0 at the number, 1 short of u/2 above it, 2 at u/2, 3 short of u and 4 from
 * u on; -1 and -2 likewise below it, and -3 beyond. */
enum {
    FAR_BELOW = -3,
    CUT_OFF = 3,
    FAR_ABOVE = 4
};

static slong decimal_offset(const printed_number *number, const char *text, const fmpq_t x)
{
    fmpz_t printed, halves, divisor, rest;
    fmpz_init(printed);
    fmpz_init(halves);
    fmpz_init_set(divisor, fmpq_denref(x));
    fmpz_init_set_ui(rest, 10);
    const slong place = printed_mantissa(printed, number, text);
    fmpz_pow_ui(rest, rest, (ulong)FLINT_ABS(place));
    fmpz_mul_2exp(halves, fmpq_numref(x), 1);
    fmpz_mul(place < 0 ? halves : divisor, place < 0 ? halves : divisor, rest);
    fmpz_fdiv_qr(halves, rest, halves, divisor);
    fmpz_submul_ui(halves, printed, 2);
    slong offset = fmpz_sgn(halves) < 0 ? FAR_BELOW : FAR_ABOVE;
    if (fmpz_cmp_si(halves, -1) >= 0 && fmpz_cmp_si(halves, 1) <= 0) {
        offset = 2 * fmpz_get_si(halves) + !fmpz_is_zero(rest);
    }
    fmpz_clear(printed);
    fmpz_clear(halves);
    fmpz_clear(divisor);
    fmpz_clear(rest);
    return offset;
}

static slong offset_of(const printed_number *number, const char *text, const fmpq_t x)
{
    if (number->kind == PRINTED_DECIMAL) {
        return decimal_offset(number, text, x);
    }
    fmpq_t scaled;
    fmpq_init(scaled);
    printed_value(scaled, number, text);
    fmpz_mul(fmpq_numref(scaled), fmpq_numref(scaled), fmpq_denref(x));
    fmpz_submul(fmpq_numref(scaled), fmpq_denref(scaled), fmpq_numref(x));
    const int side = fmpz_sgn(fmpq_numref(scaled));
    fmpq_clear(scaled);
    return side == 0 ? 0 : side > 0 ? FAR_BELOW : FAR_ABOVE;
}

static cell_verdict verdict_of(slong offset)
{
    if (offset == FAR_BELOW || offset == FAR_ABOVE) {
        return VERDICT_WRONG;
    }
    return offset == 0 ? VERDICT_EXACT : offset == CUT_OFF ? VERDICT_TRUNCATED : VERDICT_ROUNDED;
}

cell_verdict verdict_at(const printed_number *number, const char *text, const fmpq_t x)
{
    return verdict_of(offset_of(number, text, x));
}

/* Sets the verdict that holds on all the truth's range, and returns whether none is finer. */
static bool judge_number(cell_verdict *verdict, const printed_number *number, const char *text,
                         const value *truth)
{
    const bool open = truth->kind == VALUE_UNDECIDED;
    if (number->kind == PRINTED_INFINITY || truth->kind == VALUE_INFINITE) {
        const bool both = number->kind == PRINTED_INFINITY && truth->kind == VALUE_INFINITE;
        *verdict = open ? VERDICT_UNDECIDED : both ? VERDICT_EXACT : VERDICT_WRONG;
        return true;
    }
    const slong low = offset_of(number, text, truth->number);
    const slong high = open                            ? FAR_ABOVE
                       : truth->kind == VALUE_ENCLOSED ? offset_of(number, text, truth->upper)
                                                       : low;
    if (low == high) {
        *verdict = verdict_of(low);
        return true;
    }
    *verdict = low > FAR_BELOW && high < CUT_OFF ? VERDICT_ROUNDED : VERDICT_UNDECIDED;
    return open || (*verdict == VERDICT_ROUNDED && (low > 0 || high < 0));
}

/* The cell's number, with what its headings add. */
static printed_number as_meant(const report_cell *cell)
{
    printed_number number = cell->number;
    number.percent |= cell->percent && number.kind == PRINTED_DECIMAL;
    if (cell->exact_only) {
        number.kind = PRINTED_FRACTION;
    }
    return number;
}

static bool holds_with_other_mark(const report_cell *cell, const value *truth)
{
    report_cell other = *cell;
    printed_scan(&other.number, cell->text, cell->number.mark == '.' ? ',' : '.');
    const printed_number number = as_meant(&other);
    judge_number(&other.verdict, &number, cell->text, truth);
    return other.verdict != VERDICT_WRONG;
}

static char *describe(const value *truth, slong digits)
{
    strbuf text = {0};
    return value_append_decimal(&text, truth, digits) ? strbuf_release(&text) : NULL;
}

static char *why_undecided(const value *truth, slong digits)
{
    strbuf text = {0};
    strbuf_add(&text, "the true value is at least ");
    value_append_lower(&text, truth, digits);
    if (truth->kind == VALUE_ENCLOSED) {
        strbuf_add(&text, " and at most ");
        value_append_upper(&text, truth, digits);
    }
    return strbuf_release(&text);
}

static void forget_findings(report_cell *cell)
{
    flint_free(cell->truth);
    flint_free(cell->corrected);
    flint_free(cell->hint);
    cell->truth = cell->corrected = cell->hint = NULL;
}

bool verdict_judge(report_cell *cell, const value *truth, slong digits)
{
    forget_findings(cell);
    if (cell->content != CELL_NUMBER) {
        cell->verdict = VERDICT_UNDECIDED;
        cell->truth = describe(truth, digits);
        cell->hint = string_copy("it cannot be read as one number");
        return true;
    }
    const printed_number number = as_meant(cell);
    bool settled = judge_number(&cell->verdict, &number, cell->text, truth);
    if (cell->verdict == VERDICT_WRONG && cell->doubtful && holds_with_other_mark(cell, truth)) {
        cell->verdict = VERDICT_UNDECIDED;
        cell->hint = string_copy("it holds only if its mark is read the other way; say which is "
                                 "meant with --decimal-mark point or comma");
    } else if (cell->verdict == VERDICT_WRONG || cell->verdict == VERDICT_TRUNCATED) {
        digits = FLINT_MAX(digits, number.kind == PRINTED_DECIMAL ? verdict_digits(cell) + 2 : 0);
        settled = correction_find(&cell->corrected, &number, cell->text, truth) && settled;
        cell->hint =
            cell->verdict == VERDICT_WRONG ? correction_hint(&number, cell->text, truth) : NULL;
        if (cell->hint == NULL && truth->kind == VALUE_UNDECIDED) {
            cell->hint = why_undecided(truth, digits);
        }
    } else if (cell->verdict == VERDICT_UNDECIDED) {
        cell->hint = why_undecided(truth, digits);
    }
    cell->truth = describe(truth, digits);
    return settled;
}

slong verdict_digits(const report_cell *cell)
{
    if (cell->content != CELL_NUMBER || cell->number.kind != PRINTED_DECIMAL) {
        return 0;
    }
    slong count = 0;
    for (slong at = cell->number.whole.start; at < cell->number.decimals.end; at++) {
        const char c = cell->text[at];
        count += (c >= '1' && c <= '9') || (c == '0' && count > 0);
    }
    return count;
}
