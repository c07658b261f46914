/* Judges a printed number by where the true value lies from it. */
#include "verify/verdict.h"

#include <string.h>

#include "base/memory.h"

/* Where x lies from the printed number, on a scale that never falls as x grows. With u the unit of
 * the last place, it is 0 at the number, 1 short of u/2 above it, 2 at u/2, 3 short of u and 4 from
 * u on; -1 and -2 likewise below it, and -3 beyond. */
enum {
    FAR_BELOW = -3,
    CUT_OFF = 3,
    FAR_ABOVE = 4
};

static slong decimal_offset(const number_parts *number, const char *text, const fmpq_t x)
{
    fmpz_t printed, halves;
    fmpz_init(printed);
    fmpz_init(halves);
    const bool whole = count_half_units(halves, x, number_mantissa(printed, number, text));
    fmpz_submul_ui(halves, printed, 2);
    slong offset = fmpz_sgn(halves) < 0 ? FAR_BELOW : FAR_ABOVE;
    if (fmpz_cmp_si(halves, -1) >= 0 && fmpz_cmp_si(halves, 1) <= 0) {
        offset = 2 * fmpz_get_si(halves) + !whole;
    }
    fmpz_clear(printed);
    fmpz_clear(halves);
    return offset;
}

static slong offset_of(const number_parts *number, const char *text, const fmpq_t x)
{
    if (number->kind == WRITTEN_DECIMAL) {
        return decimal_offset(number, text, x);
    }
    fmpq_t scaled;
    fmpq_init(scaled);
    number_value(scaled, number, text);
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

cell_verdict verdict_at(const number_parts *number, const char *text, const fmpq_t x)
{
    return verdict_of(offset_of(number, text, x));
}

/* Sets the verdict that holds on all the true value's range, and returns whether none is finer. */
static bool judge_number(cell_verdict *verdict, const number_parts *number, const char *text,
                         const value *actual)
{
    const bool open = actual->kind == VALUE_UNDECIDED;
    if (number->kind == WRITTEN_INFINITY || actual->kind == VALUE_INFINITE) {
        const bool both = number->kind == WRITTEN_INFINITY && actual->kind == VALUE_INFINITE;
        *verdict = open ? VERDICT_UNDECIDED : both ? VERDICT_EXACT : VERDICT_WRONG;
        return true;
    }
    const slong low = offset_of(number, text, actual->number);
    const slong high = open                             ? FAR_ABOVE
                       : actual->kind == VALUE_ENCLOSED ? offset_of(number, text, actual->upper)
                                                        : low;
    if (low == high) {
        *verdict = verdict_of(low);
        return true;
    }
    *verdict = low > FAR_BELOW && high < CUT_OFF ? VERDICT_ROUNDED : VERDICT_UNDECIDED;
    return open || (*verdict == VERDICT_ROUNDED && (low > 0 || high < 0));
}

/* The cell's number, with what its headings add. */
static number_parts as_meant(const report_cell *cell)
{
    number_parts number = cell->number;
    number.percent |= cell->percent && number.kind == WRITTEN_DECIMAL;
    if (cell->exact_only) {
        number.kind = WRITTEN_FRACTION;
    }
    return number;
}

static bool holds_with_other_mark(const report_cell *cell, const value *actual)
{
    report_cell other = *cell;
    printed_scan(&other.number, cell->text, cell->number.mark == '.' ? ',' : '.');
    const number_parts number = as_meant(&other);
    judge_number(&other.verdict, &number, cell->text, actual);
    return other.verdict != VERDICT_WRONG;
}

static char *describe(const value *actual, slong digits)
{
    strbuf text = {0};
    return value_append_decimal(&text, actual, digits) ? strbuf_release(&text) : NULL;
}

static char *why_undecided(const value *actual, slong digits)
{
    strbuf text = {0};
    strbuf_add(&text, "the true value is at least ");
    value_append_lower(&text, actual, digits);
    if (actual->kind == VALUE_ENCLOSED) {
        strbuf_add(&text, " and at most ");
        value_append_upper(&text, actual, digits);
    }
    return strbuf_release(&text);
}

static void forget_findings(report_cell *cell)
{
    flint_free(cell->true_text);
    flint_free(cell->corrected);
    flint_free(cell->hint);
    cell->true_text = cell->corrected = cell->hint = NULL;
}

bool verdict_judge(report_cell *cell, const value *actual, slong digits)
{
    forget_findings(cell);
    if (cell->content != CELL_NUMBER) {
        cell->verdict = VERDICT_UNDECIDED;
        cell->true_text = describe(actual, digits);
        cell->hint = string_copy("it cannot be read as one number");
        return true;
    }
    const number_parts number = as_meant(cell);
    bool settled = judge_number(&cell->verdict, &number, cell->text, actual);
    if (cell->verdict == VERDICT_WRONG && cell->doubtful && holds_with_other_mark(cell, actual)) {
        cell->verdict = VERDICT_UNDECIDED;
        cell->hint = string_copy("it holds only if its mark is read the other way; say which is "
                                 "meant with --decimal-mark point or comma");
    } else if (cell->verdict == VERDICT_WRONG || cell->verdict == VERDICT_TRUNCATED) {
        digits = FLINT_MAX(digits, number.kind == WRITTEN_DECIMAL ? verdict_digits(cell) + 2 : 0);
        settled = correction_find(&cell->corrected, &number, cell->text, actual) && settled;
        cell->hint =
            cell->verdict == VERDICT_WRONG ? correction_hint(&number, cell->text, actual) : NULL;
        if (cell->hint == NULL && actual->kind == VALUE_UNDECIDED) {
            cell->hint = why_undecided(actual, digits);
        }
    } else if (cell->verdict == VERDICT_UNDECIDED) {
        cell->hint = why_undecided(actual, digits);
    }
    cell->true_text = describe(actual, digits);
    return settled;
}

slong verdict_digits(const report_cell *cell)
{
    if (cell->content != CELL_NUMBER || cell->number.kind != WRITTEN_DECIMAL) {
        return 0;
    }
    slong count = 0;
    for (slong at = cell->number.whole.start; at < cell->number.decimals.end; at++) {
        const char c = cell->text[at];
        count += (c >= '1' && c <= '9') || (c == '0' && count > 0);
    }
    return count;
}
