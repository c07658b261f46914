/* A vector of polynomials over one denominator is multiplied by P, last round first. */
#include "algebra/polys.h"
#include "base/parallel.h"

#include "engines/symbolic/ending.h"
#include "engines/symbolic/primitives.h"
#include "measures/classes.h"

#define LIMIT_ROUNDS_WORK 3e10 /* products of words, over all the rounds */
#define LIMIT_VECTOR_WORDS 4e7 /* that one round may make */
#define TERM_COST 30.0         /* of handling a term at all */
#define ENTRY_COST 200.0       /* of a product of polynomials at all */
#define CHANCE_COST 10000.0    /* of working out a move afresh for one round */
#define WORTH_THREADS 2e6

typedef struct {
    const symbolic_model *sym;
    bool summed;
    bool *needed; /* size states */
    /* The round's chain: entries / scale. */
    const symbolic_chain *chain;
    fmpz_mpoly_struct *entries;
    fmpz_mpoly_t scale;
    /* Size states + 1, the denominator last. */
    fmpz_mpoly_struct *vector, *next;
    double work;
} walk;

static tipsy_status refuse_size(context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_LIMIT,
                "the formulas would pass the limit of size; ask for fewer rounds, or keep fewer "
                "names as symbols");
}

static tipsy_status take_chain(walk *w, const symbolic_chain *c, context *ctx)
{
    w->chain = c;
    fmpz_mpoly_one(w->scale, c->ring->polys);
    for (slong s = 0; s < c->states; s++) {
        for (slong k = c->first[s]; k < c->first[s + 1] && w->needed[s]; k++) {
            if (!poly_lcm(w->scale, c->chance[k].den, c->ring)) {
                return refuse_size(ctx);
            }
        }
    }
    if (poly_words(w->scale) * (double)c->first[c->states] > LIMIT_VECTOR_WORDS) {
        return refuse_size(ctx);
    }
    for (slong s = 0; s < c->states; s++) {
        for (slong k = c->first[s]; k < c->first[s + 1] && w->needed[s]; k++) {
            if (!poly_clear_denominator(w->entries + k, c->chance + k, w->scale, c->ring)) {
                return refuse_size(ctx);
            }
        }
    }
    return TIPSY_OK;
}

static void step_state(void *shared, slong s)
{
    walk *w = shared;
    const symbolic_chain *c = w->chain;
    const fmpz_mpoly_ctx_struct *polys = c->ring->polys;
    if (c->is_end[s] || !w->needed[s]) {
        fmpz_mpoly_mul(w->next + s, w->vector + s, w->scale, polys);
        return;
    }
    fmpz_mpoly_t product;
    fmpz_mpoly_init(product, polys);
    fmpz_mpoly_scalar_mul_ui(w->next + s, w->next + c->states, w->summed, polys);
    for (slong k = c->first[s]; k < c->first[s + 1]; k++) {
        fmpz_mpoly_mul(product, w->entries + k, w->vector + c->target[k], polys);
        fmpz_mpoly_add(w->next + s, w->next + s, product, polys);
    }
    fmpz_mpoly_clear(product, polys);
}

/* The work of the next round, or more than the limit if what it makes would be too large. */
static double step_work(const walk *w)
{
    const symbolic_chain *c = w->chain;
    double *cost = NEW_ARRAY(double, c->states + 1);
    double words = 0;
    slong degree = 0;
    for (slong s = 0; s <= c->states; s++) {
        const double size = poly_words(w->vector + s);
        cost[s] = size + TERM_COST * (double)w->vector[s].length;
        words += size;
        degree = FLINT_MAX(degree, fmpz_mpoly_total_degree_si(w->vector + s, c->ring->polys));
    }
    double work = poly_words(w->scale) * cost[c->states] + ENTRY_COST * (double)c->states;
    for (slong k = 0; k < c->first[c->states]; k++) {
        work += poly_words(w->entries + k) * cost[c->target[k]] +
                (w->sym->model->uses_round ? CHANCE_COST : ENTRY_COST);
    }
    flint_free(cost);
    const bool small = degree <= LIMIT_RATFUN_DEGREE && words <= LIMIT_VECTOR_WORDS &&
                       work <= LIMIT_VECTOR_WORDS * TERM_COST;
    return small ? work : 2 * LIMIT_ROUNDS_WORK;
}

/* Later rounds are taken to cost no less than this one, so a hopeless case stops early. */
static tipsy_status step(walk *w, slong rounds_left, context *ctx)
{
    const slong states = w->chain->states;
    const double work = step_work(w);
    if (w->work + work * (double)rounds_left > LIMIT_ROUNDS_WORK) {
        return refuse_size(ctx);
    }
    w->work += work;
    fmpz_mpoly_mul(w->next + states, w->vector + states, w->scale, w->chain->ring->polys);
    parallel_for(states, work > WORTH_THREADS ? context_threads(ctx) : 1, step_state, w);
    fmpz_mpoly_struct *previous = w->vector;
    w->vector = w->next;
    w->next = previous;
    return TIPSY_OK;
}

static tipsy_status step_in_round(walk *w, provisos *defined, slong round, context *ctx)
{
    symbolic_chain c;
    TRY(symbolic_chain_init(&c, defined, w->sym, round, true, ctx));
    tipsy_status status = take_chain(w, &c, ctx);
    if (status == TIPSY_OK) {
        status = step(w, round, ctx);
    }
    symbolic_chain_clear(&c);
    return status;
}

static tipsy_status play(walk *w, provisos *defined, slong rounds, context *ctx)
{
    TRY(take_chain(w, &w->sym->chain, ctx));
    for (slong round = rounds; round >= 1; round--) {
        context_progress(ctx, "rounds", rounds - round, rounds);
        TRY(w->sym->model->uses_round ? step_in_round(w, defined, round, ctx)
                                      : step(w, round, ctx));
    }
    return TIPSY_OK;
}

static void start_walk(walk *w, const bool *goal)
{
    const symbolic_chain *c = &w->sym->chain;
    for (slong s = 0; s < c->states; s++) {
        w->needed[s] |= w->sym->model->uses_round; /* other rounds may have other moves */
        const bool counts = goal != NULL ? goal[s] : !c->is_end[s];
        fmpz_mpoly_set_ui(w->vector + s, w->needed[s] && counts, c->ring->polys);
    }
    fmpz_mpoly_one(w->vector + c->states, c->ring->polys);
}

tipsy_status symbolic_step(state_vector *x, void *state, const horizon *ahead, const task *asked,
                           context *ctx)
{
    symbolic_model *sym = state;
    const ratfun_ring *ring = sym->ring;
    const slong states = sym->chain.states;
    walk w = {.sym = sym,
              .summed = ahead->summed,
              .needed = states_reached(PATTERN_OF(&sym->chain), asked, NULL),
              .entries = polys_new(sym->model->move_count, ring),
              .vector = polys_new(states + 1, ring),
              .next = polys_new(states + 1, ring)};
    fmpz_mpoly_init(w.scale, ring->polys);
    start_walk(&w, ahead->goal);
    const tipsy_status status = play(&w, &sym->nonzero, ahead->rounds - ahead->summed, ctx);
    for (slong i = 0; i < asked->start_count && status == TIPSY_OK; i++) {
        const slong s = asked->starts[i];
        ratfun_set_quotient((ratfun *)x->numbers + s, w.vector + s, w.vector + states, ring);
    }
    if (ahead->goal == NULL) {
        provisos_add_moving(&sym->nonzero, sym, w.needed);
    }
    fmpz_mpoly_clear(w.scale, ring->polys);
    polys_free(w.entries, sym->model->move_count, ring);
    polys_free(w.vector, states + 1, ring);
    polys_free(w.next, states + 1, ring);
    flint_free(w.needed);
    return status;
}
