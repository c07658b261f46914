#include "engines/symbolic/formulas.h"

#include "algebra/polys.h"
#include "base/parallel.h"

#define SHORT_FACTOR_TERMS 6
#define FEW_CONDITIONS 6
#define RECENT_DENOMINATORS 16
#define WORDS_WORTH_THREADS 2000

/* Most values share a denominator, which is then factored once. */
typedef struct {
    value *out;
    const symbolic_values *found;
    const ratfun_ring *ring;
    index_list distinct;          /* values that have each denominator */
    slong *denominator;           /* for each value, an index into `distinct` */
    ratfun_factors *denominators; /* for each of `distinct` */
} spelling;

static void find_denominators(spelling *job)
{
    const ratfun *values = job->found->values;
    for (slong i = 0; i < job->found->count; i++) {
        const slong count = job->distinct.count;
        slong k = FLINT_MAX(count - RECENT_DENOMINATORS, 0);
        while (k < count && !fmpz_mpoly_equal(values[job->distinct.items[k]].den, values[i].den,
                                              job->ring->polys)) {
            k++;
        }
        if (k == count) {
            index_list_push(&job->distinct, i);
        }
        job->denominator[i] = k;
    }
}

static void factor_denominator(void *shared, slong k)
{
    spelling *job = shared;
    ratfun_factor(job->denominators + k, job->found->values[job->distinct.items[k]].den, job->ring);
    ratfun_factors_keep_digits(job->denominators + k);
}

static void set_formula(value *out, strbuf *text, strbuf *latex)
{
    out->kind = VALUE_FORMULA;
    out->text = strbuf_release(text);
    out->latex = strbuf_release(latex);
}

static void spell_value(void *shared, slong i)
{
    const spelling *job = shared;
    const ratfun *f = job->found->values + i;
    if (job->found->infinite[i]) {
        job->out[i].kind = VALUE_INFINITE;
    } else if (!ratfun_get_fmpq(job->out[i].number, f, job->ring)) {
        const ratfun_factors *den = job->denominators + job->denominator[i];
        ratfun_factors num;
        strbuf text = {0};
        strbuf latex = {0};
        ratfun_factor(&num, f->num, job->ring);
        ratfun_factors_keep_digits(&num);
        ratfun_append_factored(&text, &num, den, RATFUN_TEXT, job->ring);
        ratfun_append_factored(&latex, &num, den, RATFUN_LATEX, job->ring);
        ratfun_factors_clear(&num, job->ring);
        set_formula(job->out + i, &text, &latex);
    }
}

static bool is_short(const fmpz_mpoly_t factor)
{
    return factor->length <= SHORT_FACTOR_TERMS &&
           FLINT_ABS(fmpz_mpoly_max_bits(factor)) <= FLINT_BITS;
}

/* The provisos already keep denominators from 0 wherever the spinner is valid. These tell a reader
 * about other points, so they may be left out. */
static void name_denominators(provisos *list, const spelling *job)
{
    provisos poles = {.ring = job->ring};
    for (slong k = 0; k < job->distinct.count && poles.count <= FEW_CONDITIONS; k++) {
        for (slong i = 0; i < job->denominators[k].count; i++) {
            if (is_short(job->denominators[k].polys + i)) {
                provisos_add(&poles, job->denominators[k].polys + i);
            }
        }
    }
    for (slong i = 0; i < poles.count && poles.count <= FEW_CONDITIONS; i++) {
        provisos_add(list, poles.polys + i);
    }
    provisos_clear(&poles);
}

void formulas_export(value *out, condition_list *conditions, symbolic_values *found, context *ctx)
{
    spelling job = {.out = out,
                    .found = found,
                    .ring = found->nonzero.ring,
                    .denominator = NEW_ARRAY(slong, found->count)};
    double words = 0;
    for (slong i = 0; i < found->count; i++) {
        words += symbolic_words(found->values[i].num);
    }
    const slong threads = words > WORDS_WORTH_THREADS ? context_threads(ctx) : 1;
    find_denominators(&job);
    job.denominators = NEW_ARRAY(ratfun_factors, job.distinct.count);
    parallel_for(job.distinct.count, threads, factor_denominator, &job);
    parallel_for(found->count, threads, spell_value, &job);
    name_denominators(&found->nonzero, &job);
    provisos_export(conditions, &found->nonzero);
    for (slong k = 0; k < job.distinct.count; k++) {
        ratfun_factors_clear(job.denominators + k, job.ring);
    }
    flint_free(job.denominators);
    flint_free(job.denominator);
    index_list_clear(&job.distinct);
}

void formula_set_terms(value *out, const ratfun *f, const ratfun_ring *ring)
{
    if (!ratfun_get_fmpq(out->number, f, ring)) {
        strbuf text = {0};
        strbuf latex = {0};
        ratfun_append_terms(&text, f, RATFUN_TEXT, ring);
        ratfun_append_terms(&latex, f, RATFUN_LATEX, ring);
        set_formula(out, &text, &latex);
    }
}
