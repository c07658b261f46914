/* Each value is an interval, whose ends may be infinite; the least, mean and greatest are taken
 * of the lower ends and of the upper ends apart. NULL stands for infinity. */
#include "query/answer.h"

static const fmpq *end_of(const value *v, bool upper)
{
    if (v->kind == VALUE_INFINITE || (upper && v->kind == VALUE_UNDECIDED)) {
        return NULL;
    }
    return upper && v->kind == VALUE_ENCLOSED ? v->upper : v->number;
}

static int compare(const fmpq *a, const fmpq *b)
{
    if (a == NULL || b == NULL) {
        return (a == NULL) - (b == NULL);
    }
    return fmpz_equal(fmpq_denref(a), fmpq_denref(b)) ? fmpz_cmp(fmpq_numref(a), fmpq_numref(b))
                                                      : fmpq_cmp(a, b);
}

/* `sense` is -1 for the least, 1 for the greatest. */
static slong extreme(const value *values, slong count, bool upper, int sense)
{
    slong best = 0;
    for (slong i = 1; i < count; i++) {
        if (sense * compare(end_of(&values[i], upper), end_of(&values[best], upper)) > 0) {
            best = i;
        }
    }
    return best;
}

/* The values of one solve share a denominator, so most terms need no gcd. */
static const fmpq *mean(fmpq_t sum, const value *values, const slong *weights, slong count,
                        bool upper)
{
    slong starts = 0;
    for (slong i = 0; i < count; i++) {
        if (end_of(&values[i], upper) == NULL) {
            return NULL;
        }
        starts += weights[i];
    }
    fmpz_t factor;
    fmpz_init(factor);
    for (slong i = 0; i < count; i++) {
        const fmpq *term = end_of(&values[i], upper);
        if (!fmpz_divisible(fmpq_denref(sum), fmpq_denref(term))) {
            fmpz_gcd(factor, fmpq_denref(sum), fmpq_denref(term));
            fmpz_divexact(factor, fmpq_denref(term), factor);
            fmpz_mul(fmpq_numref(sum), fmpq_numref(sum), factor);
            fmpz_mul(fmpq_denref(sum), fmpq_denref(sum), factor);
        }
        fmpz_divexact(factor, fmpq_denref(sum), fmpq_denref(term));
        fmpz_mul_si(factor, factor, weights[i]);
        fmpz_addmul(fmpq_numref(sum), factor, fmpq_numref(term));
    }
    fmpz_mul_si(fmpq_denref(sum), fmpq_denref(sum), starts);
    fmpz_clear(factor);
    return sum;
}

static void set_interval(value *out, const fmpq *lower, const fmpq *upper)
{
    if (lower == NULL) {
        out->kind = VALUE_INFINITE;
        return;
    }
    fmpq_set_fmpz_frac(out->number, fmpq_numref(lower), fmpq_denref(lower));
    if (compare(lower, upper) != 0) {
        out->kind = upper == NULL ? VALUE_UNDECIDED : VALUE_ENCLOSED;
    }
    if (out->kind == VALUE_ENCLOSED) {
        fmpq_set_fmpz_frac(out->upper, fmpq_numref(upper), fmpq_denref(upper));
    }
}

/* Whether values[best] is proved to be no further inside than any other. */
static bool is_surely_extreme(const value *values, slong count, slong best, int sense)
{
    for (slong i = 0; i < count; i++) {
        if (i != best &&
            sense * compare(end_of(&values[i], sense > 0), end_of(&values[best], sense < 0)) > 0) {
            return false;
        }
    }
    return true;
}

void summarise(value *out, slong *at, const value *values, const slong *weights, slong count)
{
    bool intervals = false; /* else the upper ends are the lower ones */
    for (slong i = 0; i < count; i++) {
        intervals |= end_of(&values[i], true) != end_of(&values[i], false);
    }
    for (int sense = -1; sense <= 1; sense += 2) {
        const slong row = sense < 0 ? SUMMARY_LEAST : SUMMARY_GREATEST;
        const slong by_lower = extreme(values, count, false, sense);
        const slong by_upper = intervals ? extreme(values, count, true, sense) : by_lower;
        set_interval(&out[row], end_of(&values[by_lower], false), end_of(&values[by_upper], true));
        at[row] = !intervals || is_surely_extreme(values, count, by_lower, sense) ? by_lower : -1;
    }
    fmpq *sums = _fmpq_vec_init(2);
    const fmpq *lower = mean(&sums[0], values, weights, count, false);
    set_interval(&out[SUMMARY_MEAN], lower,
                 intervals ? mean(&sums[1], values, weights, count, true) : lower);
    at[SUMMARY_MEAN] = -1;
    _fmpq_vec_clear(sums, 2);
}
