/* Runs the recurrence over the integers, with one denominator: round by round, or by multiplying
 * the matrices of the rounds in halves. */
#include "engines/rounds/summing/summing.h"

#include <flint/fmpz_mat.h>

#include "base/limits.h"
#include "linalg/scaled_vector.h"

#define LIMIT_EXACT_BITS (WORD(1) << 27) /* of the denominator */
#define LIMIT_EXACT_WORK 1e11            /* products of words */
#define CHEAP_BITS 1e5
#define CHEAP_WORK 1e9

enum {
    SAMPLED_ROUNDS = 16,
    WORK_OF_FRACTION = 150, /* one operation on small fractions */
    WORK_OF_CALL = 15
};

/* The entries of one round, over their least common denominator. */
typedef struct {
    const recurrence *r;
    fmpq *values;
    scaled_vector entries;
    context *ctx;
} round_table;

/* Floating point only chooses a method here, or refuses. */
typedef struct {
    double bits, work;
    bool by_halves;
} estimate;

static void table_init(round_table *t, const recurrence *r, context *ctx)
{
    *t = (round_table){.r = r, .values = _fmpq_vec_init(r->schedule->operations.count), .ctx = ctx};
    scaled_vector_init(&t->entries, r->schedule->entries.count);
}

static void table_clear(round_table *t)
{
    _fmpq_vec_clear(t->values, t->r->schedule->operations.count);
    scaled_vector_clear(&t->entries);
}

static tipsy_status table_load(round_table *t, slong round)
{
    const schedule *s = t->r->schedule;
    TRY(operations_evaluate(t->values, &s->operations, &s->needed, round, t->ctx));
    fmpz *common = t->entries.denominator;
    fmpz_one(common);
    for (slong e = 0; e < s->entries.count; e++) {
        fmpz_lcm(common, common, fmpq_denref(t->values + s->entries.items[e]));
    }
    for (slong e = 0; e < s->entries.count; e++) {
        const fmpq *entry = t->values + s->entries.items[e];
        fmpz_divexact(t->entries.numerators + e, common, fmpq_denref(entry));
        fmpz_mul(t->entries.numerators + e, t->entries.numerators + e, fmpq_numref(entry));
    }
    return TIPSY_OK;
}

static tipsy_status estimate_run(estimate *cost, round_table *t, slong count)
{
    const schedule *s = t->r->schedule;
    const slong samples = FLINT_MIN(count, SAMPLED_ROUNDS);
    double round_bits = 0;
    for (slong i = 0; i < samples; i++) { /* an odd spacing meets both parities */
        TRY(table_load(t, FLINT_MAX(1, count - i * ((count / samples) | 1))));
        round_bits += (double)fmpz_bits(t->entries.denominator) / (double)samples;
    }
    cost->bits = round_bits * (double)count;
    const double words = 1 + cost->bits / FLINT_BITS, round_words = 1 + round_bits / FLINT_BITS;
    const double depth = (double)FLINT_BIT_COUNT((ulong)words), size = (double)s->states + 1;
    const double stepping = (double)count * (double)(s->entry.count + s->states) *
                            (WORK_OF_CALL + words / 2 * FLINT_MIN(round_words, 200));
    const double halving = size * size * size * (words * depth * depth * 2 + (double)count * 30);
    cost->by_halves = halving < stepping;
    cost->work = FLINT_MIN(halving, stepping) +
                 (double)count * (double)s->needed.count * WORK_OF_FRACTION * round_words;
    return TIPSY_OK;
}

static tipsy_status refuse_size(context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_LIMIT,
                "the exact fractions of so many rounds are past the limit (%ld bits, or about two "
                "minutes' work); ask for fewer rounds, or for E without --terms",
                LIMIT_EXACT_BITS);
}

static tipsy_status check_size(const fmpz_t denominator, context *ctx)
{
    return (slong)fmpz_bits(denominator) > 2 * LIMIT_EXACT_BITS ? refuse_size(ctx) : TIPSY_OK;
}

/* The vectors have one more place, for their denominator. */
static void step_back(fmpz *earlier, const fmpz *later, const round_table *t)
{
    const schedule *s = t->r->schedule;
    fmpz_mul(earlier + s->states, later + s->states, t->entries.denominator);
    for (slong state = 0; state < s->states; state++) {
        if (t->r->stop[state]) {
            fmpz_mul(earlier + state, later + state, t->entries.denominator);
            continue;
        }
        fmpz_mul_ui(earlier + state, earlier + s->states, t->r->reward);
        for (slong k = s->first[state]; k < s->first[state + 1]; k++) {
            fmpz_addmul(earlier + state, later + s->target.items[k],
                        t->entries.numerators + s->entry.items[k]);
        }
    }
}

static tipsy_status run_by_steps(fmpz *v, round_table *t, slong count)
{
    const slong states = t->r->schedule->states;
    fmpz *earlier = _fmpz_vec_init(states + 1);
    tipsy_status status = TIPSY_OK;
    for (slong m = count; m >= 1 && status == TIPSY_OK; m--) {
        context_progress(t->ctx, "rounds", count - m, count);
        status = table_load(t, m);
        if (status == TIPSY_OK) {
            step_back(earlier, v, t);
            _fmpz_vec_swap(earlier, v, states + 1);
            status = check_size(v + states, t->ctx);
        }
    }
    _fmpz_vec_clear(earlier, states + 1);
    return status;
}

/* step_back as a matrix, which comes in zero. */
static void round_matrix(fmpz_mat_t out, const round_table *t)
{
    const schedule *s = t->r->schedule;
    for (slong state = 0; state <= s->states; state++) {
        if (state == s->states || t->r->stop[state]) {
            fmpz_set(fmpz_mat_entry(out, state, state), t->entries.denominator);
            continue;
        }
        fmpz_mul_ui(fmpz_mat_entry(out, state, s->states), t->entries.denominator, t->r->reward);
        for (slong k = s->first[state]; k < s->first[state + 1]; k++) {
            fmpz_set(fmpz_mat_entry(out, state, s->target.items[k]),
                     t->entries.numerators + s->entry.items[k]);
        }
    }
}

/* The product of the rounds [from, to], split so that the factors are of like size. */
static tipsy_status multiply_rounds(fmpz_mat_t out, round_table *t, slong from, slong to)
{
    if (from == to) {
        TRY(table_load(t, from));
        round_matrix(out, t);
        return TIPSY_OK;
    }
    const slong size = fmpz_mat_nrows(out), middle = (from + to) / 2;
    fmpz_mat_t left, right;
    fmpz_mat_init(left, size, size);
    fmpz_mat_init(right, size, size);
    tipsy_status status = multiply_rounds(left, t, from, middle);
    if (status == TIPSY_OK) {
        status = multiply_rounds(right, t, middle + 1, to);
    }
    if (status == TIPSY_OK) {
        fmpz_mat_mul_classical(out, left, right);
        status = check_size(fmpz_mat_entry(out, size - 1, size - 1), t->ctx);
    }
    fmpz_mat_clear(left);
    fmpz_mat_clear(right);
    return status;
}

static tipsy_status run_by_halves(fmpz *v, round_table *t, slong count)
{
    const slong size = t->r->schedule->states + 1;
    fmpz_mat_t product;
    fmpz_mat_init(product, size, size);
    fmpz *result = _fmpz_vec_init(size);
    const tipsy_status status = multiply_rounds(product, t, 1, count);
    for (slong row = 0; row < size; row++) {
        _fmpz_vec_dot(result + row, fmpz_mat_entry(product, row, 0), v, size);
    }
    _fmpz_vec_swap(result, v, size);
    _fmpz_vec_clear(result, size);
    fmpz_mat_clear(product);
    return status;
}

bool recurrence_is_cheap(const recurrence *r, slong count)
{
    context quiet = {0};
    round_table t;
    estimate cost;
    table_init(&t, r, &quiet);
    const bool cheap = estimate_run(&cost, &t, count) == TIPSY_OK && cost.bits <= CHEAP_BITS &&
                       cost.work <= CHEAP_WORK;
    table_clear(&t);
    context_clear(&quiet);
    return cheap;
}

static tipsy_status run(fmpz *v, round_table *t, slong count)
{
    estimate cost;
    TRY(estimate_run(&cost, t, count));
    if (cost.bits > (double)LIMIT_EXACT_BITS || cost.work > LIMIT_EXACT_WORK ||
        cost.bits / 4 * (double)t->r->schedule->states > (double)LIMIT_WORK_BYTES) {
        return refuse_size(t->ctx);
    }
    return cost.by_halves ? run_by_halves(v, t, count) : run_by_steps(v, t, count);
}

tipsy_status recurrence_run_exactly(value *out, const recurrence *r, const fmpq *last, slong count,
                                    const task *asked, context *ctx)
{
    const slong states = r->schedule->states;
    round_table t;
    scaled_vector v;
    table_init(&t, r, ctx);
    scaled_vector_init(&v, states + 1);
    _fmpq_vec_get_fmpz_vec_fmpz(v.numerators, v.numerators + states, last, states);
    const tipsy_status status = run(v.numerators, &t, count);
    if (status == TIPSY_OK) {
        fmpz_set(v.denominator, v.numerators + states);
        scaled_vector_export(out, &v, asked->starts, asked->start_count, asked->decimals_only, ctx);
    }
    scaled_vector_clear(&v);
    table_clear(&t);
    return status;
}
