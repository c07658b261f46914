#include "engines/symbolic/chances.h"

#include <string.h>

#include "sources/chainfile/build.h"

/* Reading expressions at one distance and round. */
typedef struct {
    const symbolic_model *model;
    provisos *defined; /* NULL if divisors are of no interest */
    bool tied;
    fmpq distance, round;
} reading;

static reading reading_at(const symbolic_model *model, slong state, slong round)
{
    const game *g = model->game;
    const slong distance = g->uses_distance ? FLINT_MAX(g->distance[state], 1) : 1;
    return (reading){.model = model, .distance = {distance, 1}, .round = {round, 1}};
}

slong symbolic_run_start(const game *g, slong state)
{
    return g->uses_distance ? (FLINT_MAX(g->distance[state], 1) - 1) * g->chance_count : 0;
}

static tipsy_status tie(ratfun *f, const reading *at, context *ctx)
{
    const symbolic_model *model = at->model;
    return at->tied && model->eliminated >= 0
               ? ratfun_substitute(f, f, model->eliminated, &model->replacement, model->ring, ctx)
               : TIPSY_OK;
}

static void note_divisor(const ratfun *divisor, void *list)
{
    provisos_add(list, divisor->num);
}

static tipsy_status keep_divisor(const fmpz_mpoly_t divisor, const reading *at, context *ctx)
{
    const ratfun_ring *ring = at->model->ring;
    ratfun f;
    ratfun_init(&f, ring);
    ratfun_set_poly(&f, divisor, ring);
    tipsy_status status = tie(&f, at, ctx);
    if (status == TIPSY_OK && ratfun_is_zero(&f, ring)) {
        status = FAIL(ctx, TIPSY_ERROR_VALUE, "division by zero, since the spinner sums to 1");
    }
    provisos_add(at->defined, f.num);
    ratfun_clear(&f, ring);
    return status;
}

static tipsy_status read_at(ratfun *out, const expr *e, const reading *at, context *ctx)
{
    const symbolic_model *model = at->model;
    const binding round = {"m", &at->round, model->point};
    const binding distance = {"d", &at->distance, model->game->uses_round ? &round : model->point};
    provisos divisors = {.ring = model->ring};
    const ratfun_reader reader = {.ring = model->ring,
                                  .scope = model->game->uses_distance ? &distance : distance.next,
                                  .on_divisor = at->defined != NULL ? note_divisor : NULL,
                                  .caller = &divisors};
    tipsy_status status = ratfun_read(out, e, &reader, ctx);
    for (slong i = 0; i < divisors.count && status == TIPSY_OK; i++) {
        status = keep_divisor(divisors.polys + i, at, ctx);
    }
    provisos_clear(&divisors);
    return status == TIPSY_OK ? tie(out, at, ctx) : status;
}

/* A long value is cut, so that the message stays a line. */
static tipsy_status refuse_value(const char *before, const ratfun *found, const char *after,
                                 const ratfun_ring *ring, context *ctx)
{
    strbuf text = {0};
    ratfun_append_terms(&text, found, RATFUN_TEXT, ring);
    context_set_error(ctx, "%s %.60s%s, %s", before, strbuf_text(&text),
                      text.length > 60 ? "..." : "", after);
    strbuf_clear(&text);
    return TIPSY_ERROR_VALUE;
}

static bool is_no_chance(const ratfun *f, const ratfun_ring *ring)
{
    return ratfun_is_constant(f, ring) && f->num->length > 0 &&
           (fmpz_sgn(f->num->coeffs) < 0 || fmpz_cmp(f->num->coeffs, f->den->coeffs) > 0);
}

tipsy_status symbolic_check_row(const ratfun *chances, slong count, const ratfun_ring *ring,
                                context *ctx)
{
    ratfun *sums = ratfuns_new(2, ring); /* of all, and of the constants */
    tipsy_status status = TIPSY_OK;
    for (slong i = 0; i < count && status == TIPSY_OK; i++) {
        status = is_no_chance(chances + i, ring)
                     ? refuse_value("a chance is", chances + i, "outside [0,1]; mend it", ring, ctx)
                     : ratfun_apply(sums, EXPR_ADD, sums, chances + i, ring, ctx);
        if (ratfun_is_constant(chances + i, ring)) {
            ratfun_add(sums + 1, sums + 1, chances + i, ring);
        }
    }
    if (status == TIPSY_OK && !ratfun_is_one(sums, ring)) {
        status = refuse_value("the chances sum to", sums,
                              "not to 1 for all values of the symbols; make one the remainder",
                              ring, ctx);
    }
    if (status == TIPSY_OK && is_no_chance(sums + 1, ring)) {
        status = refuse_value("the chances that hold no symbol sum to", sums + 1,
                              "which is more than 1; lower one of them", ring, ctx);
    }
    ratfuns_free(sums, 2, ring);
    return status;
}

static tipsy_status check_guards(const reading *at, context *ctx)
{
    const game *g = at->model->game;
    const ratfun_ring *ring = at->model->ring;
    ratfun found;
    ratfun_init(&found, ring);
    tipsy_status status = TIPSY_OK;
    for (slong i = 0; i < g->guard_count && status == TIPSY_OK; i++) {
        status = read_at(&found, g->guards[i].value, at, ctx);
        if (status == TIPSY_OK && is_no_chance(&found, ring)) {
            status = refuse_value("it is", &found,
                                  "outside [0,1]; change the spinner so that each part is a chance",
                                  ring, ctx);
        }
        if (status != TIPSY_OK) {
            context_locate_error(ctx, "%s", g->guards[i].name);
        }
    }
    ratfun_clear(&found, ring);
    return status;
}

static void locate_chance(const game *g, slong chance, context *ctx)
{
    slong move = 0;
    slong state = 0;
    while (move < g->move_count && g->moves[move].chance != chance) {
        move++;
    }
    if (g->file != NULL && move < g->move_count) {
        while (g->first_move[state + 1] <= move) {
            state++;
        }
        chain_file_locate_row(g, state, ctx);
    }
}

static tipsy_status read_run(ratfun *run, const reading *at, context *ctx)
{
    const game *g = at->model->game;
    TRY(check_guards(at, ctx));
    for (slong k = 0; k < g->chance_count; k++) {
        const tipsy_status status = read_at(run + k, g->chances[k], at, ctx);
        if (status != TIPSY_OK) {
            locate_chance(g, k, ctx);
            return status;
        }
    }
    const slong spun = FLINT_MIN(g->chance_count, SPINNER_CHANCES);
    return at->tied && g->family != FAMILY_CHAIN
               ? symbolic_check_row(run, spun, at->model->ring, ctx)
               : TIPSY_OK;
}

tipsy_status symbolic_read_chances(symbolic_chain *c, provisos *defined,
                                   const symbolic_model *model, slong round, bool tied,
                                   context *ctx)
{
    const game *g = model->game;
    for (slong s = 0; s < g->states; s++) {
        c->part_count = FLINT_MAX(c->part_count, symbolic_run_start(g, s) + g->chance_count);
    }
    c->parts = ratfuns_new(c->part_count, model->ring);
    bool *done = NEW_ARRAY(bool, c->part_count + 1);
    tipsy_status status = TIPSY_OK;
    for (slong s = 0; s < g->states && status == TIPSY_OK; s++) {
        const slong start = symbolic_run_start(g, s);
        if (g->role[s] == STATE_LIVE && !done[start]) {
            reading at = reading_at(model, s, round);
            at.defined = defined;
            at.tied = tied;
            done[start] = true;
            status = read_run(c->parts + start, &at, ctx);
        }
        if (status != TIPSY_OK && g->uses_distance) {
            context_locate_error(ctx, "at distance %ld", g->distance[s]);
        }
    }
    if (status != TIPSY_OK && g->uses_round) {
        context_locate_error(ctx, "in round %ld", round);
    }
    flint_free(done);
    return status;
}

/* Solves poly = 0 for a variable of which it is a constant multiple plus other terms. */
static bool solve_for(ratfun *out, const fmpz_mpoly_t poly, slong variable, const ratfun_ring *ring)
{
    const ulong none = 0;
    ratfun parts;
    ratfun_init(&parts, ring);
    fmpz_mpoly_get_coeff_vars_ui(parts.num, poly, &variable, &none, 1, ring->polys);
    fmpz_mpoly_neg(parts.num, parts.num, ring->polys);
    fmpz_mpoly_derivative(parts.den, poly, variable, ring->polys);
    const bool solved = parts.den->length == 1 && fmpz_mpoly_is_fmpz(parts.den, ring->polys);
    if (solved) {
        ratfun_set_quotient(out, parts.num, parts.den, ring);
    }
    ratfun_clear(&parts, ring);
    return solved;
}

/* The remainder that people expect is t, or tr; failing those, the last symbol. */
static void choose_eliminated(symbolic_model *model, const fmpz_mpoly_t excess)
{
    const ratfun_ring *ring = model->ring;
    for (slong i = 0; i < ring->names.count; i++) {
        if (solve_for(&model->replacement, excess, i, ring)) {
            model->eliminated = i;
            if (strcmp(ring->names.items[i], "t") == 0 || strcmp(ring->names.items[i], "tr") == 0) {
                return;
            }
        }
    }
}

tipsy_status symbolic_tie_symbols(symbolic_model *model, context *ctx)
{
    const game *g = model->game;
    const ratfun_ring *ring = model->ring;
    slong live = 0;
    while (live < g->states && g->role[live] != STATE_LIVE) {
        live++;
    }
    if (g->total == NULL || live == g->states) {
        return TIPSY_OK;
    }
    ratfun total;
    ratfun_init(&total, ring);
    const reading at = reading_at(model, live, 1);
    const tipsy_status status = read_at(&total, g->total, &at, ctx);
    if (status == TIPSY_OK) {
        fmpz_mpoly_sub(total.num, total.num, total.den, ring->polys);
        choose_eliminated(model, total.num);
    }
    ratfun_clear(&total, ring);
    return status;
}
