/* Tries each way of arguing that is open to a problem, and splits it into cases. */
#include "prove/arguments/argue.h"

#include "prove/arguments/ways.h"
#include "prove/certificate/certificate.h"

enum {
    MOST_DEPTH = 3
};

static bool is_line(const problem *p)
{
    return p->line.kind != LINE_NONE;
}

static bool is_constant_line(const problem *p)
{
    return p->line.is_constant;
}

static bool is_fixed(const problem *p)
{
    return !p->open_size && !p->model.unbounded;
}

/* In the order in which they are tried; the last one that is open gives the obstacle. */
static const struct {
    bool (*is_open)(const problem *p);
    bool (*argue)(const argument *job);
} ways[] = {
    {is_line, argue_directly},
    {is_constant_line, argue_by_forms},
    {is_fixed, argue_fixed_game},
};

static bool argue_by_parity(const argument *job)
{
    expr_pool *pool = &job->p->pool;
    char half[2] = "k";
    while (half[0] > 'e' && params_is_given(&job->p->asked.names, half)) {
        half[0]--;
    }
    const char *size = job->p->sizes.items[0];
    const expr *even =
        expr_binary(pool, EXPR_MUL, expr_fraction(pool, 2, 1), expr_name(pool, half));
    const expr *odd = expr_binary(pool, EXPR_ADD, even, expr_fraction(pool, 1, 1));
    texts_add(&job->why->steps,
              "Even and odd cycles differ at the greatest distance, so they are taken "
              "in turn.");
    if (!job->in_case(NULL, job, (definition){size, even}) ||
        !job->in_case(NULL, job, (definition){size, odd})) {
        return false;
    }
    /* A condition that speaks of half the size needs one that says what that is. */
    if (names_find(&job->why->constrained, half) >= 0) {
        names_add(&job->why->conditions,
                  expr_pool_printf(pool, "2*%s <= %s <= 2*%s+1", half, size, half));
    }
    return true;
}

static bool try_ways(const argument *job)
{
    problem *p = job->p;
    if (p->line.kind == LINE_OF_EITHER_PARITY) {
        return p->sizes.count > 0 && argue_by_parity(job);
    }
    reasoning_stop(job->why,
                   "proofs for every size are found on ruin, tree and cycle, by the usual "
                   "rules and with a spinner that is free of m; give the size a value");
    bool holds = false;
    for (slong i = 0; !holds && i < COUNT_OF(ways); i++) {
        if (!ways[i].is_open(p)) {
            continue;
        }
        const slong height = p->algebra.known.count;
        reasoning why = {.wants_script = job->why->wants_script};
        p->algebra.status = TIPSY_OK;
        holds = ways[i].argue(&(argument){&why, p, job->depth, job->in_case, job->ctx});
        facts_truncate(&p->algebra.known, height);
        if (holds) {
            powers_require_bases(&why, &p->algebra);
            reasoning_merge(job->why, &why);
        } else {
            reasoning_stop(job->why, "%s", strbuf_text(&why.obstacle));
        }
        reasoning_clear(&why);
    }
    return holds;
}

static bool argue_case(bool *undefined, const argument *outer, definition given)
{
    statement said;
    statement_copy(&said, &outer->p->said);
    statement_assign(&said, given);
    context quiet = context_quiet(outer->ctx);
    reasoning *why = outer->why, inner = {.wants_script = why->wants_script};
    problem special;
    bool holds = false;
    if (problem_init(&special, &said, &quiet) == TIPSY_OK) {
        holds = outer->depth < MOST_DEPTH &&
                try_ways(&(argument){&inner, &special, outer->depth + 1, argue_case, &quiet});
        if (undefined != NULL) {
            *undefined = !holds && special.algebra.status == TIPSY_ERROR_VALUE;
        }
        problem_clear(&special);
    }
    expr_pool *pool = &outer->p->pool;
    const char *shown = expr_text(pool, given.value);
    if (holds) {
        texts_add(&why->steps, "Now let `%s = %s`.", given.name, shown);
        strbuf_printf(&why->script, "\\\\ The case %s = %s\n",
                      certificate_text(pool, expr_name(pool, given.name)), shown);
        reasoning_merge(why, &inner);
    } else {
        reasoning_stop(why, "in the case %s = %s, %s", given.name, shown,
                       inner.obstacle.length > 0 ? inner.obstacle.data : "no argument was found");
    }
    reasoning_clear(&inner);
    context_clear(&quiet);
    statement_clear(&said);
    return holds;
}

bool argue(reasoning *why, problem *p, context *ctx)
{
    return try_ways(&(argument){why, p, 0, argue_case, ctx});
}

void argue_assume_ending(reasoning *why, problem *p)
{
    bool counts_rounds = false, finite = true;
    for (slong i = 0; i < p->claim.term_count; i++) {
        counts_rounds = counts_rounds || unknown_counts_rounds(unknown_of(p->claim.terms[i].what));
    }
    for (slong i = 0; i < p->claim.side_count; i++) {
        finite = finite && !claim_is_infinity(p->claim.sides[i]);
    }
    if (p->line.kind != LINE_UNBOUNDED || p->assumed.count > 0 || !counts_rounds || !finite) {
        return;
    }
    const expr *drift = p->line.drift;
    const sign_set signs = powers_sign(&p->algebra, drift);
    if ((signs & SIGN_POSITIVE) && signs != SIGN_POSITIVE) {
        const char *text = powers_relation(&p->algebra, drift, SIGN_POSITIVE);
        relations_add(&p->assumed, (relation){drift, SIGN_POSITIVE, text});
        powers_assume(&p->algebra, drift, SIGN_POSITIVE);
        texts_add(&why->steps,
                  "The claim is taken where `%s`. For all other values `E(d)` and `Var(d)` are "
                  "infinite, and no finite formula holds.",
                  text);
    }
}
