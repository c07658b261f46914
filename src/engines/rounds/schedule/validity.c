/* That a schedule makes sense in every round: no pole, chances in [0,1], totals of 1. */
#include "engines/rounds/schedule/ranges.h"

#define LIMIT_ROUNDS_TRIED WORD(1024) /* one by one, where there is no closed form */
#define LIMIT_TRIED_BITS WORD(100000) /* of a number in such a round */

typedef enum {
    BREACH_NONE,
    BREACH_BELOW,
    BREACH_ABOVE
} breach;

static void append_subject(strbuf *out, const model *g, const requirement *rule)
{
    if (!g->checks_rows) {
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

static tipsy_status refuse_breach(const model *g, const requirement *rule, breach kind,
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
    strbuf_add(&text, rule->is_total ? "; it must be exactly 1 in every round"
                                     : ", so outside [0,1]; it must be a chance in every round, as "
                                       "it is when held by min(1, ...) or max(0, ...)");
    context_set_error(ctx, "%s", strbuf_text(&text));
    strbuf_clear(&text);
    return TIPSY_ERROR_VALUE;
}

static tipsy_status refuse_fault(const undefined_round *fault, context *ctx)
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

static void consider(finding *first, const requirement *rule, const piecewise *form, int sign,
                     breach kind)
{
    const fmpz *round = piecewise_find_sign(form, sign);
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
            const piecewise *forms = s->forms[phase];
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
                              : refuse_breach(s->model, first.rule, first.kind, first.round, ctx);
}

static bool range_meets(const interval *ranges, const requirement *rule)
{
    const interval *slack = ranges + rule->slack;
    return arf_sgn(slack->low) >= 0 &&
           (rule->is_total ? arf_sgn(slack->high) <= 0 : arf_sgn(ranges[rule->value].low) >= 0);
}

/* Whether intervals show, for m >= from, all that closed forms have not. */
static bool holds_from(const schedule *s, slong from)
{
    const fmpz round = from;
    bool holds = true;
    for (slong phase = 0; holds && phase < s->period; phase++) {
        interval *ranges = ranges_new(s, phase, &round);
        for (slong i = 0; holds && i < s->operations.count; i++) {
            holds = ranges[i].defined;
        }
        for (slong i = 0; holds && i < s->requirement_count; i++) {
            const requirement *rule = &s->requirements[i];
            const piecewise *forms = s->forms[phase];
            holds = (forms[rule->value].count > 0 && forms[rule->slack].count > 0) ||
                    range_meets(ranges, rule);
        }
        ranges_free(ranges, s);
    }
    return holds;
}

static tipsy_status check_round(fmpq *values, const schedule *s, const index_list *all, slong m,
                                context *ctx)
{
    const tipsy_status status = operations_evaluate(values, &s->operations, all, m, ctx);
    if (status != TIPSY_OK) {
        context_locate_error(ctx, "in round m=%ld", m);
        return status;
    }
    const fmpz round = m;
    for (slong i = 0; i < s->requirement_count; i++) {
        const requirement *rule = &s->requirements[i];
        const int slack = fmpq_sgn(values + rule->slack);
        if (slack < 0 || (rule->is_total ? slack > 0 : fmpq_sgn(values + rule->value) < 0)) {
            return refuse_breach(s->model, rule, slack < 0 ? BREACH_ABOVE : BREACH_BELOW, &round,
                                 ctx);
        }
    }
    return TIPSY_OK;
}

/* Tries the first rounds exactly, until intervals take care of the rest. */
static tipsy_status check_by_rounds(bool *proved, const schedule *s, context *ctx)
{
    index_list all = {0};
    for (slong i = 0; i < s->operations.count; i++) {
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
        for (slong i = 0; i < s->operations.count; i++) {
            *proved = *proved && s->forms[phase][i].count > 0;
        }
    }
    return *proved ? TIPSY_OK : check_by_rounds(proved, s, ctx);
}
