/* That a schedule makes sense in every round: no pole, chances in [0,1], totals of 1. */
#include "series/range.h"

#define LIMIT_ROUNDS_TRIED WORD(1024) /* one by one, where there is no closed form */
#define LIMIT_TRIED_BITS WORD(100000) /* of a number in such a round */

typedef enum {
    BREACH_NONE,
    BREACH_BELOW,
    BREACH_ABOVE
} breach;

static void append_subject(strbuf *out, const game *g, const requirement *rule)
{
    if (g->file == NULL) {
        strbuf_add(out, rule->is_total ? "the sum of the spinner" : rule->name);
        return;
    }
    strbuf_add(out, g->file);
    if (g->line != NULL && g->line[rule->state] > 0) {
        strbuf_printf(out, ":%ld", g->line[rule->state]);
    }
    const char *from = g->state_names.items[rule->state];
    if (rule->is_total) {
        strbuf_printf(out, ": the sum of row '%s'", from);
    } else {
        strbuf_printf(out, ": the chance from '%s' to '%s'", from,
                      g->state_names.items[rule->target]);
    }
}

static tipsy_status refuse_breach(const game *g, const requirement *rule, breach kind,
                                  const fmpz_t round, context *ctx)
{
    strbuf text = {0};
    append_subject(&text, g, rule);
    strbuf_printf(&text, " is %s %d in round m=", kind == BREACH_ABOVE ? "above" : "below",
                  rule->is_total || kind == BREACH_ABOVE);
    strbuf_add_fmpz(&text, round);
    if (g->uses_distance) {
        strbuf_printf(&text, " at d=%ld", g->distance[rule->state]);
    }
    context_set_error(ctx, "%s; %s", strbuf_text(&text),
                      rule->is_total ? "it must be exactly 1 in every round"
                                     : "a chance must lie in [0,1] in every round, which min and "
                                       "max can see to");
    strbuf_clear(&text);
    return TIPSY_ERROR_VALUE;
}

static tipsy_status refuse_fault(const step_fault *fault, context *ctx)
{
    char *round = fmpz_get_str(NULL, 10, fault->round);
    context_set_error(ctx, "%s in round m=%s; the chances must have a value in every round",
                      fault->kind == FAULT_POLE ? "division by zero" : "an exponent is no integer",
                      round);
    flint_free(round);
    return TIPSY_ERROR_VALUE;
}

/* The earliest breach that closed forms show. */
typedef struct {
    const requirement *rule;
    const fmpz *round;
    breach kind;
} finding;

static void consider(finding *first, const requirement *rule, const sequence *form, int sign,
                     breach kind)
{
    const fmpz *round = sequence_find_sign(form, sign);
    if (round != NULL && (first->rule == NULL || fmpz_cmp(round, first->round) < 0)) {
        *first = (finding){rule, round, kind};
    }
}

static tipsy_status check_closed_forms(const schedule *s, context *ctx)
{
    finding first = {0};
    for (slong i = 0; i < s->requirement_count; i++) {
        const requirement *rule = &s->requirements[i];
        for (slong phase = 0; phase < s->period; phase++) {
            const sequence *forms = s->forms[phase];
            consider(&first, rule, forms + rule->slack, -1, BREACH_ABOVE);
            consider(&first, rule, forms + (rule->is_total ? rule->slack : rule->value),
                     rule->is_total ? 1 : -1, BREACH_BELOW);
        }
    }
    if (s->fault.kind != FAULT_NONE &&
        (first.rule == NULL || fmpz_cmp(s->fault.round, first.round) <= 0)) {
        return refuse_fault(&s->fault, ctx);
    }
    return first.rule == NULL ? TIPSY_OK
                              : refuse_breach(s->game, first.rule, first.kind, first.round, ctx);
}

/* Hands the coefficient of a linear step on to its operands; false if it is not linear. */
static bool distribute(fmpq *weights, fmpq_t constant, const program *code, slong index)
{
    const program_step *step = &code->steps[index];
    const fmpq *weight = weights + index;
    if (step->left < 0) {
        fmpq_addmul(constant, weight, step->number);
        return step->kind == EXPR_NUMBER;
    }
    const program_step *left = &code->steps[step->left], *right = &code->steps[step->right];
    if (step->kind == EXPR_ADD || step->kind == EXPR_SUB) {
        fmpq_add(weights + step->left, weights + step->left, weight);
        (step->kind == EXPR_ADD ? fmpq_add : fmpq_sub)(weights + step->right, weights + step->right,
                                                       weight);
    } else if (step->kind == EXPR_MUL && left->kind == EXPR_NUMBER) {
        fmpq_addmul(weights + step->right, weight, left->number);
    } else if (step->kind == EXPR_MUL && right->kind == EXPR_NUMBER) {
        fmpq_addmul(weights + step->left, weight, right->number);
    } else {
        return false;
    }
    return true;
}

/* Whether a step is 0 because like terms cancel, as in 1 - (x + (1 - x)). */
static bool cancels(const program *code, slong index)
{
    fmpq *weights = _fmpq_vec_init(index + 2), *constant = weights + index + 1;
    fmpq_one(weights + index);
    bool linear = true;
    for (slong i = index; linear && i >= 0; i--) {
        linear = fmpq_is_zero(weights + i) || distribute(weights, constant, code, i);
    }
    const bool zero = linear && fmpq_is_zero(constant);
    _fmpq_vec_clear(weights, index + 2);
    return zero;
}

static bool range_meets(const schedule *s, const step_range *ranges, const requirement *rule)
{
    if (rule->is_total) {
        return cancels(&s->code, rule->slack);
    }
    return (arf_sgn(ranges[rule->value].low) >= 0 && arf_sgn(ranges[rule->slack].low) >= 0) ||
           cancels(&s->code, rule->value);
}

/* Whether intervals show, for m >= from, all that closed forms have not. */
static bool holds_from(const schedule *s, slong from)
{
    const fmpz round = from;
    bool holds = true;
    for (slong phase = 0; holds && phase < s->period; phase++) {
        step_range *ranges = ranges_new(s, phase, &round);
        for (slong i = 0; holds && i < s->code.count; i++) {
            holds = ranges[i].defined;
        }
        for (slong i = 0; holds && i < s->requirement_count; i++) {
            const requirement *rule = &s->requirements[i];
            const sequence *forms = s->forms[phase];
            holds = (forms[rule->value].count > 0 && forms[rule->slack].count > 0) ||
                    range_meets(s, ranges, rule);
        }
        ranges_free(ranges, s);
    }
    return holds;
}

static tipsy_status check_round(fmpq *values, const schedule *s, const index_list *all, slong m,
                                context *ctx)
{
    const tipsy_status status = program_evaluate(values, &s->code, all, m, ctx);
    if (status != TIPSY_OK) {
        context_locate_error(ctx, "in round m=%ld", m);
        return status;
    }
    const fmpz round = m;
    for (slong i = 0; i < s->requirement_count; i++) {
        const requirement *rule = &s->requirements[i];
        const int slack = fmpq_sgn(values + rule->slack);
        if (slack < 0 || (rule->is_total ? slack > 0 : fmpq_sgn(values + rule->value) < 0)) {
            return refuse_breach(s->game, rule, slack < 0 ? BREACH_ABOVE : BREACH_BELOW, &round,
                                 ctx);
        }
    }
    return TIPSY_OK;
}

/* Tries the first rounds exactly, until intervals take care of the rest. */
static tipsy_status check_by_rounds(bool *proved, const schedule *s, context *ctx)
{
    index_list all = {0};
    for (slong i = 0; i < s->code.count; i++) {
        index_list_push(&all, i);
    }
    fmpq *values = _fmpq_vec_init(all.count);
    tipsy_status status = TIPSY_OK;
    slong bits = 0;
    for (slong m = 1; m <= LIMIT_ROUNDS_TRIED && bits <= LIMIT_TRIED_BITS; m++) {
        status = check_round(values, s, &all, m, ctx);
        *proved = status == TIPSY_OK && (m <= 16 || (m & (m - 1)) == 0) && holds_from(s, m + 1);
        if (status != TIPSY_OK || *proved) {
            status = status == TIPSY_ERROR_LIMIT && m > 1 ? TIPSY_OK : status;
            break;
        }
        for (slong i = 0; i < all.count; i++) {
            bits = FLINT_MAX(bits, (slong)fmpq_height_bits(values + i));
        }
    }
    _fmpq_vec_clear(values, all.count);
    index_list_clear(&all);
    return status;
}

tipsy_status schedule_check(bool *proved, const schedule *s, context *ctx)
{
    TRY(check_closed_forms(s, ctx));
    *proved = true;
    for (slong phase = 0; phase < s->period; phase++) {
        for (slong i = 0; i < s->code.count; i++) {
            *proved = *proved && s->forms[phase][i].count > 0;
        }
    }
    return *proved ? TIPSY_OK : check_by_rounds(proved, s, ctx);
}
