#include "engines/rational/rational.h"

#include "base/reach.h"
#include "linalg/linear.h"
#include "linalg/power.h"

/* One measure under way. */
typedef struct {
    const chain *c;
    const task *asked;
    bool *needed;     /* the states whose values the starts depend on */
    hitting *classes; /* with the goal, or the ends, as the target; NULL where it plays no part */
    scaled_vector x;
} job;

/* Marks the starts of one class and all of that class that they lead to. */
static void mark_needed(job *j, hitting class)
{
    const chain *c = j->c;
    bool *outside = NEW_ARRAY(bool, c->states);
    for (slong s = 0; s < c->states; s++) {
        outside[s] = j->classes[s] != class || c->is_end[s];
    }
    reach_forward(j->needed, PATTERN_OF(c), outside);
    for (slong s = 0; s < c->states; s++) {
        j->needed[s] &= !outside[s];
    }
    flint_free(outside);
}

static tipsy_status solve_length(job *j, context *ctx)
{
    j->classes = reach_classify(PATTERN_OF(j->c), j->c->is_end);
    mark_needed(j, HITS_SURELY);
    scaled_vector ones;
    scaled_vector_init(&ones, j->c->states);
    for (slong s = 0; s < j->c->states; s++) {
        fmpz_one(&ones.numerators[s]);
    }
    const tipsy_status status = linear_solve(&j->x, CHAIN_ROWS(j->c), j->needed, &ones, ctx);
    scaled_vector_clear(&ones);
    return status;
}

/* The second moment S satisfies S = T S + 2E - 1, and Var = S - E^2. */
static tipsy_status solve_variance(job *j, context *ctx)
{
    TRY(solve_length(j, ctx));
    const slong states = j->c->states;
    scaled_vector right, moment;
    scaled_vector_init(&right, states);
    scaled_vector_init(&moment, states);
    for (slong s = 0; s < states; s++) {
        fmpz_mul_2exp(&right.numerators[s], &j->x.numerators[s], 1);
        fmpz_sub(&right.numerators[s], &right.numerators[s], j->x.denominator);
    }
    /* With E = y / D this solves for D S = z / F, so Var = (z D - y^2 F) / (D^2 F). F and D
     * share most of their factors, and are first cleared of them. */
    const tipsy_status status = linear_solve(&moment, CHAIN_ROWS(j->c), j->needed, &right, ctx);
    fmpz_t common, for_moment;
    fmpz_init(common);
    fmpz_init(for_moment);
    fmpz_gcd(common, j->x.denominator, moment.denominator);
    fmpz_divexact(for_moment, j->x.denominator, common);
    fmpz_divexact(moment.denominator, moment.denominator, common);
    for (slong i = 0; i < j->asked->start_count; i++) {
        fmpz *y = &j->x.numerators[j->asked->starts[i]];
        fmpz_mul(y, y, y);
        fmpz_fmms(y, &moment.numerators[j->asked->starts[i]], for_moment, y, moment.denominator);
    }
    fmpz_mul(j->x.denominator, j->x.denominator, j->x.denominator);
    fmpz_mul(j->x.denominator, j->x.denominator, moment.denominator);
    fmpz_clear(common);
    fmpz_clear(for_moment);
    scaled_vector_clear(&right);
    scaled_vector_clear(&moment);
    return status;
}

static tipsy_status solve_hitting(job *j, context *ctx)
{
    const chain *c = j->c;
    j->classes = reach_classify(PATTERN_OF(c), j->asked->goal);
    mark_needed(j, HITS_MAYBE);
    fmpq *into_sure = _fmpq_vec_init(c->states);
    for (slong s = 0; s < c->states; s++) {
        for (slong k = c->first[s]; k < c->first[s + 1] && j->needed[s]; k++) {
            if (j->classes[c->target[k]] == HITS_SURELY) {
                fmpq_add(&into_sure[s], &into_sure[s], &c->chance[k]);
            }
        }
    }
    scaled_vector right;
    scaled_vector_init(&right, c->states);
    _fmpq_vec_get_fmpz_vec_fmpz(right.numerators, right.denominator, into_sure, c->states);
    const tipsy_status status = linear_solve(&j->x, CHAIN_ROWS(c), j->needed, &right, ctx);
    scaled_vector_clear(&right);
    _fmpq_vec_clear(into_sure, c->states);
    return status;
}

static tipsy_status solve_power(job *j, context *ctx)
{
    const chain *c = j->c;
    const measure what = j->asked->what;
    bool *ones = NEW_ARRAY(bool, c->states);
    for (slong s = 0; s < c->states; s++) {
        ones[s] = what.kind == MEASURE_P ? j->asked->goal[s] : !c->is_end[s];
    }
    reach_forward(j->needed, PATTERN_OF(c), NULL);
    const tipsy_status status = power_apply(&j->x, CHAIN_ROWS(c), j->needed, ones, what.rounds,
                                            what.kind == MEASURE_E, ctx);
    flint_free(ones);
    return status;
}

static tipsy_status solve_measure(job *j, context *ctx)
{
    switch (j->asked->what.kind) {
    case MEASURE_E:
        return j->asked->what.rounds > 0 ? solve_power(j, ctx) : solve_length(j, ctx);
    case MEASURE_VAR:
        return solve_variance(j, ctx);
    case MEASURE_G:
    case MEASURE_P:
        return solve_power(j, ctx);
    default:
        return solve_hitting(j, ctx);
    }
}

/* The values that the graph search settled are 0 in x. */
static void set_settled(value *out, const job *j)
{
    const measure_kind kind = j->asked->what.kind;
    const bool length = kind == MEASURE_E || kind == MEASURE_VAR;
    for (slong i = 0; i < j->asked->start_count && j->classes != NULL; i++) {
        const bool sure = j->classes[j->asked->starts[i]] == HITS_SURELY;
        if (length != sure) {
            out[i].kind = length ? VALUE_INFINITE : VALUE_EXACT;
            fmpq_set_si(out[i].number, sure, 1);
        }
    }
}

tipsy_status rational_compute(value *out, const chain *c, const task *asked, context *ctx)
{
    job j = {.c = c, .asked = asked, .needed = NEW_ARRAY(bool, c->states)};
    scaled_vector_init(&j.x, c->states);
    for (slong i = 0; i < asked->start_count; i++) {
        j.needed[asked->starts[i]] = true;
    }
    const tipsy_status status = solve_measure(&j, ctx);
    if (status == TIPSY_OK) {
        scaled_vector_export(out, &j.x, asked->starts, asked->start_count, asked->decimals_only,
                             ctx);
        set_settled(out, &j);
    }
    scaled_vector_clear(&j.x);
    flint_free(j.needed);
    flint_free(j.classes);
    return status;
}

typedef struct {
    const model *model;
    chain chain;
} rational_state;

static tipsy_status open_rational(void **state, const setting *where, context *ctx)
{
    chain c;
    TRY(chain_init_model(&c, where->model, where->point, ctx));
    rational_state *opened = NEW_ARRAY(rational_state, 1);
    *opened = (rational_state){where->model, c};
    *state = opened;
    return TIPSY_OK;
}

static tipsy_status compute_rational(value *out, void *state, const task *asked, context *ctx)
{
    return rational_compute(out, &((rational_state *)state)->chain, asked, ctx);
}

static tipsy_status matrix_rational(named_matrix *out, void *state, matrix_kind kind, context *ctx)
{
    const rational_state *opened = state;
    return rational_matrix(out, &opened->chain, opened->model, kind, ctx);
}

static void close_rational(void *state)
{
    chain_clear(&((rational_state *)state)->chain);
    flint_free(state);
}

const engine rational_engine = {open_rational, compute_rational, matrix_rational, close_rational};
