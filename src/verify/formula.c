#include "verify/formula.h"

#include "algebra/ratfun.h"
#include "text/tex/formula.h"

typedef struct {
    params *names;
    const binding *point;
    ratfun_ring ring;
    expr_pool pool;
    strbuf plain;
    context ctx;
} comparison;

static tipsy_status read_function(ratfun *out, comparison *c, const char *text)
{
    const expr *e = NULL;
    TRY(expr_parse(&e, &c->pool, text, &c->ctx));
    TRY(params_resolve(&e, c->names, &c->pool, e, &c->ctx));
    return ratfun_from_expr(out, e, c->point, &c->ring, &c->ctx);
}

static tipsy_status read_printed(ratfun *out, comparison *c, const char *text)
{
    if (!latex_is_formula(text)) {
        return read_function(out, c, text);
    }
    TRY(latex_to_plain(&c->plain, text, &c->names->symbols, &c->ctx));
    return read_function(out, c, strbuf_text(&c->plain));
}

static cell_verdict compare(comparison *c, const report_cell *cell, const value *truth)
{
    ratfun *both = ratfuns_new(2, &c->ring);
    cell_verdict verdict = VERDICT_UNDECIDED;
    printed_number number;
    if (printed_scan(&number, cell->text, '.') && number.kind == PRINTED_INFINITY) {
        verdict = truth->kind == VALUE_INFINITE ? VERDICT_EXACT : VERDICT_WRONG;
    } else if (read_printed(&both[0], c, cell->text) != TIPSY_OK) {
        verdict = VERDICT_UNDECIDED;
    } else if (truth->kind == VALUE_INFINITE) {
        verdict = VERDICT_WRONG;
    } else if (read_function(&both[1], c, cell->truth) == TIPSY_OK) {
        verdict = ratfun_equal(&both[0], &both[1], &c->ring) ? VERDICT_EXACT : VERDICT_WRONG;
    }
    ratfuns_free(both, 2, &c->ring);
    return verdict;
}

void formula_judge(report_cell *cell, const value *truth, params *names)
{
    strbuf text = {0};
    if (truth->kind == VALUE_EXACT) {
        strbuf_add_fmpq(&text, truth->number);
    } else {
        strbuf_add(&text, truth->kind == VALUE_FORMULA    ? truth->text
                          : truth->kind == VALUE_INFINITE ? "inf"
                                                          : "unknown");
    }
    cell->truth = strbuf_release(&text);
    binding *storage = NEW_ARRAY(binding, names->swept_count);
    comparison c = {.names = names, .point = params_point(storage, names, cell->point)};
    ratfun_ring_init(&c.ring, &names->symbols);
    cell->verdict = compare(&c, cell, truth);
    if (cell->verdict == VERDICT_UNDECIDED) {
        cell->hint = strbuf_release(&c.ctx.error);
    }
    context_clear(&c.ctx);
    strbuf_clear(&c.plain);
    expr_pool_clear(&c.pool);
    ratfun_ring_clear(&c.ring);
    flint_free(storage);
}
