#include "prove/compare.h"

#include <string.h>

#include "prove/sample.h"

typedef struct {
    findings *out;
    sample at;
    const binding *point;
    /* At the present start: */
    const value *values[MOST_TERMS_OF_CLAIM];
    binding terms[MOST_TERMS_OF_CLAIM]; /* of those that are finite */
    const binding *scope;
} comparison;

/* A point that gives no comparison is passed over; the first reason is kept. */
static tipsy_status pass_over(findings *out, tipsy_status status, bool claim_failed, context *ctx)
{
    if (out->failure == TIPSY_OK) {
        out->failure = status;
        flint_free(out->reason);
        out->reason = string_copy(strbuf_text(&ctx->error));
        out->claim_failed = claim_failed;
    }
    return status == TIPSY_ERROR_INTERNAL ? status : TIPSY_OK;
}

static tipsy_status evaluate_side(value *out, const comparison *c, slong side, context *ctx)
{
    const claim *said = &c->at.problem->claim;
    const slong alone = claim_term_alone(said, said->sides[side]);
    const bool infinite = claim_is_infinity(said->sides[side]) ||
                          (alone >= 0 && c->values[alone]->kind == VALUE_INFINITE);
    out->kind = infinite ? VALUE_INFINITE : VALUE_EXACT;
    fmpq_zero(out->number);
    return infinite ? TIPSY_OK : expr_evaluate(out->number, said->sides[side], c->scope, ctx);
}

static char *text_of(const value *v)
{
    strbuf text = {0};
    if (v->kind == VALUE_INFINITE) {
        strbuf_add(&text, "inf");
    } else {
        strbuf_add_fmpq(&text, v->number);
    }
    return strbuf_release(&text);
}

static void record_number(counterexample *found, const char *name, const fmpq *number)
{
    if (number != NULL) {
        strbuf text = {0};
        strbuf_add_fmpq(&text, number);
        texts_add(&found->names, "%s", name);
        texts_add(&found->values, "%s", strbuf_text(&text));
        strbuf_clear(&text);
    }
}

/* The sizes, the start, then the other symbols. */
static void record(const comparison *c, slong start, const value *truth, const value *claimed)
{
    const problem *p = c->at.problem;
    counterexample *found = c->out->found;
    const char *state = c->at.starts[start].name;
    for (slong i = 0; i <= p->symbols.count; i++) {
        if (i == p->sizes.count && state != NULL) {
            const slong before = found->values.count;
            record_number(found, "d", binding_find(c->scope, "d"));
            if (found->values.count == before || strcmp(found->values.items[before], state) != 0) {
                texts_add(&found->names, "state");
                texts_add(&found->values, "%s", state);
            }
        }
        if (i < p->symbols.count) {
            record_number(found, p->symbols.items[i], binding_find(c->point, p->symbols.items[i]));
        }
    }
    found->truth = text_of(truth);
    found->claimed = text_of(claimed);
}

static tipsy_status compare_sides(comparison *c, slong start, context *ctx)
{
    value *sides = values_new(2);
    tipsy_status status = evaluate_side(&sides[0], c, 0, ctx);
    for (slong i = 1; status == TIPSY_OK && i < c->at.problem->claim.side_count; i++) {
        status = evaluate_side(&sides[1], c, i, ctx);
        if (status == TIPSY_OK &&
            (sides[0].kind != sides[1].kind || !fmpq_equal(sides[0].number, sides[1].number))) {
            record(c, start, &sides[0], &sides[1]);
            break;
        }
    }
    values_free(sides, 2);
    c->out->agreements += status == TIPSY_OK && c->out->found->claimed == NULL;
    return status == TIPSY_OK ? status : pass_over(c->out, status, true, ctx);
}

/* *hopeless is set if the game itself is to blame, so that no other start would fare better. */
static tipsy_status compare_start(comparison *c, bool *hopeless, slong start, context *ctx)
{
    const problem *p = c->at.problem;
    start_scope storage;
    const binding *scope = c->scope = sample_scope(&storage, &c->at, start, c->point);
    if (!relations_allow(&p->domain, scope) || !relations_allow(&p->assumed, scope)) {
        return TIPSY_OK;
    }
    for (slong i = 0; i < p->claim.term_count; i++) {
        const tipsy_status status = sample_value(&c->values[i], &c->at, i, start, scope, ctx);
        if (status != TIPSY_OK) {
            *hopeless =
                !expr_mentions(p->claim.terms[i].place, "d") || c->at.tables[i][0].row_of == NULL;
            return pass_over(c->out, status, false, ctx);
        }
        if (c->values[i]->kind == VALUE_EXACT) {
            c->terms[i] = (binding){p->claim.terms[i].label, c->values[i]->number, c->scope};
            c->scope = &c->terms[i];
        } else if (c->values[i]->kind != VALUE_INFINITE) {
            c->out->inexact = true;
            return TIPSY_OK;
        }
    }
    return compare_sides(c, start, ctx);
}

/* An assumption on d or n says nothing where they have no value. */
static bool can_test_assumptions(const comparison *c, slong start)
{
    const relations *assumed = &c->at.problem->assumed;
    for (slong i = 0; i < assumed->count; i++) {
        if (expr_mentions(assumed->items[i].value, "d") && c->at.problem->varies &&
            c->at.starts[start].distance == NO_DISTANCE) {
            return false;
        }
    }
    return true;
}

/* The first and last `depth` starts, and as many between them. */
static bool is_chosen(slong start, slong count, slong depth)
{
    return start < depth || start >= count - depth || start % (1 + count / depth) == 0;
}

tipsy_status compare_at(findings *out, slong *states, problem *p, const binding *point, slong depth,
                        context *ctx)
{
    comparison c = {.out = out, .point = point};
    tipsy_status status = sample_init(&c.at, p, point, depth, ctx);
    bool hopeless = status != TIPSY_OK;
    *states = hopeless ? 0 : FLINT_MAX(c.at.model.states, c.at.start_count);
    status = hopeless ? pass_over(out, status, false, ctx) : status;
    for (slong i = 0; !hopeless && i < c.at.start_count; i++) {
        if (is_chosen(i, c.at.start_count, depth) && can_test_assumptions(&c, i)) {
            status = compare_start(&c, &hopeless, i, ctx);
        }
        hopeless = hopeless || status != TIPSY_OK || out->found->claimed != NULL;
    }
    sample_clear(&c.at);
    return status;
}
