/* Runs the recurrence over the integers, with one denominator: round by round, or by multiplying
 * the matrices of the rounds in halves. */
#include "engines/rounds/summing/summing.h"

#include <flint/fmpz_mat.h>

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

/* Vectors have one more place, for their denominator, and stand as the rows of a matrix. */
typedef struct {
    const recurrence *r;
    fmpq *values;  /* of the operations, in the round at hand */
    fmpq *picked;  /* shallow copies of those that are entries */
    fmpz *entries; /* the same over their least common denominator */
    fmpz *common;  /* that denominator */
    fmpz *earlier; /* room for a vector */
    context *ctx;
} round_table;

/* Floating point only chooses a method here, or refuses. */
typedef struct {
    double bits, work;
    bool by_halves;
} estimate;

static round_table table_of(const recurrence *r, context *ctx)
{
    const schedule *s = r->schedule;
    return (round_table){.r = r,
                         .values = pool_fmpq(r->memory, s->operations.count),
                         .picked = POOL_ARRAY(r->memory, fmpq, s->entries.count),
                         .entries = pool_fmpz(r->memory, s->entries.count),
                         .common = pool_fmpz(r->memory, 1),
                         .earlier = pool_fmpz(r->memory, s->states + 1),
                         .ctx = ctx};
}

static tipsy_status table_load(round_table *t, slong round)
{
    const schedule *s = t->r->schedule;
    TRY(operations_evaluate(t->values, &s->operations, false, round, t->ctx));
    for (slong e = 0; e < s->entries.count; e++) {
        t->picked[e] = t->values[s->entries.items[e]];
    }
    _fmpq_vec_get_fmpz_vec_fmpz(t->entries, t->common, t->picked, s->entries.count);
    return TIPSY_OK;
}

static tipsy_status estimate_run(estimate *cost, round_table *t, slong count)
{
    const schedule *s = t->r->schedule;
    const slong samples = FLINT_MIN(count, SAMPLED_ROUNDS);
    double round_bits = 0;
    for (slong i = 0; i < samples; i++) { /* an odd spacing meets both parities */
        TRY(table_load(t, FLINT_MAX(1, count - i * ((count / samples) | 1))));
        round_bits += (double)fmpz_bits(t->common) / (double)samples;
    }
    cost->bits = round_bits * (double)count;
    const double words = 1 + cost->bits / FLINT_BITS, round_words = 1 + round_bits / FLINT_BITS;
    const double depth = (double)FLINT_BIT_COUNT((ulong)words), size = (double)s->states + 1;
    const double stepping = (double)count * (double)(s->entry.count + s->states) *
                            (WORK_OF_CALL + words / 2 * FLINT_MIN(round_words, 200));
    const double halving = size * size * size * (words * depth * depth * 2 + (double)count * 30);
    cost->by_halves = halving < stepping;
    cost->work = FLINT_MIN(halving, stepping) +
                 (double)count * (double)s->needed_count * WORK_OF_FRACTION * round_words;
    return TIPSY_OK;
}

static tipsy_status refuse_size(context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_LIMIT,
                "the exact fractions of so many rounds are past the limit (%ld bits, or about two "
                "minutes' work); ask for fewer rounds, or for E without --terms",
                LIMIT_EXACT_BITS);
}

static tipsy_status check_size(const fmpz_mat_t v, context *ctx)
{
    const fmpz *denominator = fmpz_mat_entry(v, fmpz_mat_nrows(v) - 1, fmpz_mat_ncols(v) - 1);
    return (slong)fmpz_bits(denominator) > 2 * LIMIT_EXACT_BITS ? refuse_size(ctx) : TIPSY_OK;
}

/* Takes each row of `v` back over one round. */
static tipsy_status step_back(fmpz_mat_t v, round_table *t, slong round)
{
    const schedule *s = t->r->schedule;
    TRY(table_load(t, round));
    for (slong row = 0; row < fmpz_mat_nrows(v); row++) {
        fmpz *earlier = t->earlier, *later = fmpz_mat_entry(v, row, 0);
        fmpz_mul(earlier + s->states, later + s->states, t->common);
        for (slong state = 0; state < s->states; state++) {
            if (t->r->stop[state]) {
                fmpz_mul(earlier + state, later + state, t->common);
                continue;
            }
            fmpz_mul_ui(earlier + state, earlier + s->states, t->r->reward);
            for (slong k = s->first[state]; k < s->first[state + 1]; k++) {
                fmpz_addmul(earlier + state, later + s->target.items[k],
                            t->entries + s->entry.items[k]);
            }
        }
        _fmpz_vec_swap(earlier, later, s->states + 1);
    }
    return check_size(v, t->ctx);
}

/* The matrix that takes a row back over the rounds [from, to], from factors of like size. */
static tipsy_status multiply_rounds(fmpz_mat_t out, round_table *t, slong from, slong to)
{
    if (from == to) {
        fmpz_mat_one(out);
        return step_back(out, t, from);
    }
    const slong size = fmpz_mat_nrows(out), middle = (from + to) / 2;
    fmpz_mat_t early, late;
    fmpz_mat_init(early, size, size);
    fmpz_mat_init(late, size, size);
    tipsy_status status = multiply_rounds(early, t, from, middle);
    if (status == TIPSY_OK) {
        status = multiply_rounds(late, t, middle + 1, to);
    }
    if (status == TIPSY_OK) {
        fmpz_mat_mul_classical(out, late, early);
        status = check_size(out, t->ctx);
    }
    fmpz_mat_clear(early);
    fmpz_mat_clear(late);
    return status;
}

static tipsy_status run(fmpz_mat_t v, round_table *t, slong count)
{
    estimate cost;
    TRY(estimate_run(&cost, t, count));
    if (cost.bits > (double)LIMIT_EXACT_BITS || cost.work > LIMIT_EXACT_WORK ||
        cost.bits / 4 * (double)t->r->schedule->states > (double)LIMIT_WORK_BYTES) {
        return refuse_size(t->ctx);
    }
    if (!cost.by_halves) {
        for (slong m = count; m >= 1; m--) {
            context_progress(t->ctx, "rounds", count - m, count);
            TRY(step_back(v, t, m));
        }
        return TIPSY_OK;
    }
    fmpz_mat_t product;
    fmpz_mat_init(product, fmpz_mat_ncols(v), fmpz_mat_ncols(v));
    const tipsy_status status = multiply_rounds(product, t, 1, count);
    fmpz_mat_mul(v, v, product);
    fmpz_mat_clear(product);
    return status;
}

tipsy_status recurrence_run_exactly(value *out, const recurrence *r, const fmpq *last, slong count,
                                    const task *asked, context *ctx)
{
    const slong states = r->schedule->states;
    round_table t = table_of(r, ctx);
    fmpz_mat_t v;
    fmpz_mat_init(v, 1, states + 1);
    _fmpq_vec_get_fmpz_vec_fmpz(v->entries, v->entries + states, last, states);
    const tipsy_status status = run(v, &t, count);
    if (status == TIPSY_OK) {
        const scaled_vector view = {states, v->entries, {v->entries[states]}};
        scaled_vector_export(out, &view, asked->starts, asked->start_count, asked->decimals_only,
                             ctx);
    }
    fmpz_mat_clear(v);
    return status;
}

bool recurrence_is_cheap(const recurrence *r, slong count)
{
    context quiet = {0};
    round_table t = table_of(r, &quiet);
    estimate cost;
    const tipsy_status status = estimate_run(&cost, &t, count);
    context_clear(&quiet);
    return status == TIPSY_OK && cost.bits <= CHEAP_BITS && cost.work <= CHEAP_WORK;
}
