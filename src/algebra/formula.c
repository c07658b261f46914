/* Makes formulas in batches that share a ring and their denominators. */
#include "algebra/formula.h"

#include <stdatomic.h>

#include "algebra/ratfun/quotients.h"
#include "base/parallel.h"

enum {
    RECENT_FUNCTIONS = 16 /* among which a repeat is looked for */
};

/* It is freed with the last of its formulas. */
typedef struct {
    atomic_long owners;
    ratfun_ring ring;
    struct formula *formulas;
    slong count;
    ratfun_factors *denominators;
    slong denominator_count;
} batch;

struct formula {
    batch *home;
    quotients shape;
    char
        *text; /* every format needs it or its length, so it is printed while threads are at hand */
    slong length;
};

/* The caller is its one owner. */
static batch *batch_new(slong count, const ratfun_ring *ring)
{
    batch *made = NEW_ARRAY(batch, 1);
    atomic_init(&made->owners, 1);
    ratfun_ring_init_copy(&made->ring, ring);
    made->formulas = NEW_ARRAY(struct formula, count);
    made->count = count;
    for (slong i = 0; i < count; i++) {
        made->formulas[i] = (struct formula){.home = made, .shape.ring = &made->ring};
    }
    return made;
}

static void batch_free(batch *old)
{
    if (atomic_fetch_sub(&old->owners, 1) > 1) {
        return;
    }
    for (slong i = 0; i < old->count; i++) {
        quotients_clear(&old->formulas[i].shape);
        flint_free(old->formulas[i].text);
    }
    for (slong k = 0; k < old->denominator_count; k++) {
        ratfun_factors_clear(old->denominators + k, &old->ring);
    }
    flint_free(old->formulas);
    flint_free(old->denominators);
    ratfun_ring_clear(&old->ring);
    flint_free(old);
}

struct formula *formula_share(struct formula *f)
{
    atomic_fetch_add(&f->home->owners, 1);
    return f;
}

void formula_free(struct formula *f)
{
    if (f != NULL) {
        batch_free(f->home);
    }
}

static void print_text(struct formula *f)
{
    strbuf text = {0};
    quotients_append(&text, &f->shape, NOTATION_PLAIN);
    f->length = text.length;
    f->text = strbuf_release(&text);
}

/* Functions sorted into kinds. */
typedef struct {
    index_list examples; /* a function of each kind */
    slong *kind;         /* of each function, an index into `examples` */
} repeats;

static void repeats_init(repeats *found, const ratfun *fs, slong count, bool by_denominator,
                         const ratfun_ring *ring)
{
    *found = (repeats){.kind = NEW_ARRAY(slong, count)};
    for (slong i = 0; i < count; i++) {
        slong k = FLINT_MAX(found->examples.count - RECENT_FUNCTIONS, 0);
        for (; k < found->examples.count; k++) {
            const ratfun *example = fs + found->examples.items[k];
            if (by_denominator ? fmpz_mpoly_equal(example->den, fs[i].den, ring->polys)
                               : ratfun_equal(example, fs + i, ring)) {
                break;
            }
        }
        if (k == found->examples.count) {
            index_list_push(&found->examples, i);
        }
        found->kind[i] = k;
    }
}

static void repeats_clear(repeats *found)
{
    index_list_clear(&found->examples);
    flint_free(found->kind);
}

/* Most values share a denominator, which is then factored once. */
typedef struct {
    struct formula **out;
    const ratfun *fs;
    batch *home;
    repeats denominators;
} factoring;

static void factor_denominator(void *shared, slong k)
{
    const factoring *job = shared;
    const ratfun *example = job->fs + job->denominators.examples.items[k];
    ratfun_factor(job->home->denominators + k, example->den, &job->home->ring);
    ratfun_factors_keep_digits(job->home->denominators + k);
}

static void factor_numerator(void *shared, slong i)
{
    const factoring *job = shared;
    struct formula *f = job->home->formulas + i;
    job->out[i] = NULL;
    if (!ratfun_is_constant(job->fs + i, f->shape.ring)) {
        quotients_add(&f->shape, job->fs + i, job->home->denominators + job->denominators.kind[i]);
        ratfun_factors_keep_digits(&f->shape.items->above.factors);
        print_text(f);
        job->out[i] = formula_share(f);
    }
}

void formulas_new(struct formula **out, const ratfun *fs, slong count, const ratfun_ring *ring,
                  slong threads)
{
    factoring job = {.out = out, .fs = fs, .home = batch_new(count, ring)};
    repeats_init(&job.denominators, fs, count, true, ring);
    job.home->denominator_count = job.denominators.examples.count;
    job.home->denominators = NEW_ARRAY(ratfun_factors, job.home->denominator_count);
    parallel_for(job.home->denominator_count, threads, factor_denominator, &job);
    parallel_for(count, threads, factor_numerator, &job);
    repeats_clear(&job.denominators);
    batch_free(job.home);
}

void formulas_new_by_terms(struct formula **out, const ratfun *fs, slong count,
                           const ratfun_ring *ring)
{
    repeats equal;
    repeats_init(&equal, fs, count, false, ring);
    batch *home = batch_new(equal.examples.count, ring);
    for (slong i = 0; i < count; i++) {
        struct formula *f = home->formulas + equal.kind[i];
        out[i] = ratfun_is_constant(fs + i, ring) ? NULL : formula_share(f);
        if (out[i] != NULL && f->text == NULL) {
            quotients_add_terms(&f->shape, fs + i);
            print_text(f);
        }
    }
    batch_free(home);
    repeats_clear(&equal);
}

struct formula *formula_new_sum(const ratfun *parts, slong count, const ratfun_ring *ring)
{
    struct formula *f = batch_new(1, ring)->formulas;
    for (slong i = 0; i < count; i++) {
        if (i == 0 || !ratfun_is_zero(parts + i, ring)) {
            quotients_add(&f->shape, parts + i, NULL);
        }
    }
    print_text(f);
    return f;
}

void formula_append(strbuf *out, const struct formula *f, notation style)
{
    if (style == NOTATION_PLAIN) {
        strbuf_add_span(out, f->text, f->length);
    } else {
        quotients_append(out, &f->shape, style);
    }
}

const char *formula_plain(const struct formula *f)
{
    return f->text;
}

slong formula_length(const struct formula *f)
{
    return f->length;
}

tipsy_status formula_to_expr(const expr **out, expr_pool *pool, const struct formula *f,
                             context *ctx)
{
    const slong first = pool->count;
    const expr *tree = quotients_to_expr(pool, &f->shape);
    for (slong i = first, bits = 0; i < pool->count; i++) {
        TRY(expr_spend_bits(&bits, pool->nodes[i]) ? expr_check_size(pool->nodes[i], ctx)
                                                   : expr_refuse_bits(ctx));
    }
    *out = tree;
    return TIPSY_OK;
}

tipsy_status formula_to_ratfun(ratfun *out, const struct formula *f, const binding *scope,
                               const ratfun_ring *ring, context *ctx)
{
    expr_pool pool = {0};
    const expr *tree = NULL;
    tipsy_status status = formula_to_expr(&tree, &pool, f, ctx);
    if (status == TIPSY_OK) {
        status = ratfun_from_expr(out, tree, scope, ring, ctx);
    }
    expr_pool_clear(&pool);
    return status;
}

slong formula_shared_denominators(const ratfun_factors **out, const struct formula *f)
{
    *out = f->home->denominators;
    return f->home->denominator_count;
}
