/* Matches the values of a table with the points of the sweep. Where the headings name every swept
 * parameter they decide; otherwise the k-th value of a measure at a state is at point k. */
#include <string.h>

#include "base/decimal.h"
#include "text/file.h"
#include "verify/layout/headed_values.h"
#include "verify/layout/layout.h"

enum {
    MOST_CANDIDATES = FLINT_BITS - 1 /* names that a row of bare numbers is tried against */
};

typedef struct {
    headed_values *values;
    const table_reading *reading;
    table_sweep *sweep;
    slong error_line;
    name_table seen; /* of measures at states */
    strbuf text;
    fmpq_t value;
    /* For each strip, the known names that its bare numbers do not fit, as bits. */
    ulong misfits[MOST_STRIPS];
    bool has_bare[MOST_STRIPS];
} placing;

static const char *plural(slong count)
{
    return count == 1 ? "" : "s";
}

static const char *point_text(placing *p, slong point)
{
    strbuf_truncate(&p->text, 0);
    binding_append(&p->text, table_sweep_at(p->sweep, point));
    return strbuf_text(&p->text);
}

static const char *label_text(placing *p, const headed_value *headed)
{
    strbuf_truncate(&p->text, 0);
    measure_append_label(&p->text, headed->what, headed->state, headed->target);
    return strbuf_text(&p->text);
}

/* Numbers the distinct things that values show; `point` may be -1 for all points alike. */
static slong identify(placing *p, const headed_value *headed, slong point)
{
    label_text(p, headed);
    strbuf_printf(&p->text, " %d %ld", (int)headed->form, point);
    return names_add(&p->seen, strbuf_text(&p->text));
}

static const stated_value *stated_for(const placing *p, const headed_value *headed, slong k)
{
    for (slong i = headed->stated.end - 1; i >= headed->stated.start; i--) {
        const char *name = p->values->stated[i].says.key.name;
        if (name != NULL && strcmp(name, p->sweep->known.items[k]) == 0) {
            return &p->values->stated[i];
        }
    }
    return NULL;
}

/* Whether every value has a heading for every swept name; `across` says if all run along the top.
 */
static bool all_named(const placing *p, bool *across)
{
    *across = true;
    for (slong i = 0; i < p->values->count; i++) {
        for (slong k = 0; k < p->sweep->swept_count; k++) {
            const stated_value *stated = stated_for(p, &p->values->items[i], k);
            if (stated == NULL) {
                return false;
            }
            *across &= stated->across;
        }
    }
    return p->sweep->swept_count > 0;
}

static tipsy_status look_up(placing *p, headed_value *headed, context *ctx)
{
    headed->point = 0;
    for (slong k = 0; k < p->sweep->swept_count; k++) {
        const stated_value *stated = stated_for(p, headed, k);
        const slong index =
            table_sweep_find(p->sweep, k, stated->says.value, stated->says.key.percent);
        if (index < 0) {
            p->error_line = stated->cell->line;
            return FAIL(ctx, TIPSY_ERROR_VALUE,
                        "a heading has %s=%.60s, which is not in the sweep %s=%.80s; give the "
                        "table's own values",
                        stated->says.key.name, stated->says.value, stated->says.key.name,
                        table_sweep_values(p->sweep, k)->text);
        }
        headed->point = headed->point * table_sweep_values(p->sweep, k)->value_count + index;
    }
    return TIPSY_OK;
}

static tipsy_status check_once(placing *p, const headed_value *headed, context *ctx)
{
    const slong known = p->seen.count;
    if (identify(p, headed, headed->point) == known) {
        return TIPSY_OK;
    }
    context_set_error(ctx, "%.100s stands twice under the same headings", label_text(p, headed));
    strbuf_printf(&ctx->error, ", at %s; keep one value for each point",
                  point_text(p, headed->point));
    return TIPSY_ERROR_VALUE;
}

static tipsy_status check_coverage(placing *p, bool in_order, context *ctx)
{
    bool *has = NEW_ARRAY(bool, p->sweep->count + 1);
    slong count = 0, missing = 0, early = -1;
    for (slong i = 0; i < p->values->count; i++) {
        const slong point = p->values->items[i].point;
        early = early < 0 && point > count ? point : early;
        count += !has[point];
        has[point] = true;
    }
    while (has[missing]) {
        missing++;
    }
    flint_free(has);
    p->error_line = p->values->items[0].line;
    if (count < p->sweep->count) {
        return FAIL(
            ctx, TIPSY_ERROR_VALUE,
            "the table has %ld of the sweep's %ld points, and lacks %s; give the table's own "
            "values",
            count, p->sweep->count, point_text(p, missing));
    }
    if (in_order && early >= 0) {
        return FAIL(
            ctx, TIPSY_ERROR_VALUE,
            "the headings have %s earlier than the sweep does; give the values in the table's "
            "order, and the name that changes slowest first",
            point_text(p, early));
    }
    return TIPSY_OK;
}

static tipsy_status place_by_name(placing *p, bool partial, bool across, context *ctx)
{
    for (slong i = 0; i < p->values->count; i++) {
        headed_value *headed = &p->values->items[i];
        p->error_line = headed->line;
        TRY(look_up(p, headed, ctx));
        TRY(p->sweep->repeats ? TIPSY_OK : check_once(p, headed, ctx));
    }
    return partial || p->sweep->repeats ? TIPSY_OK : check_coverage(p, across, ctx);
}

static tipsy_status place_in_order(placing *p, context *ctx)
{
    slong *counts = NEW_ARRAY(slong, p->values->count);
    for (slong i = 0; i < p->values->count; i++) {
        p->values->items[i].point = counts[identify(p, &p->values->items[i], -1)]++;
    }
    tipsy_status status = TIPSY_OK;
    for (slong i = 0; i < p->values->count && status == TIPSY_OK; i++) {
        const headed_value *headed = &p->values->items[i];
        const slong count = counts[identify(p, headed, -1)];
        if (count != p->sweep->count) {
            p->error_line = headed->line;
            status =
                FAIL(ctx, TIPSY_ERROR_VALUE,
                     "the table has %ld value%s of %.100s, but the sweep has %ld point%s; give "
                     "a list such as r=0.1,0.2 or a range such as r=0:0.1:0.5 that fits the table",
                     count, plural(count), label_text(p, headed), p->sweep->count,
                     plural(p->sweep->count));
        }
    }
    flint_free(counts);
    return status;
}

static tipsy_status check_named(placing *p, const stated_value *stated, slong point, context *ctx)
{
    const heading_statement *says = &stated->says;
    if (!table_sweep_value(p->value, p->sweep, says->key.name, point)) {
        context_note(ctx, "%s, line %ld: %s is no one number here, so its heading is not checked",
                     p->reading->file, stated->cell->line, says->key.name);
        return TIPSY_OK;
    }
    if (table_sweep_states(says->value, says->key.percent, p->value)) {
        return TIPSY_OK;
    }
    context_set_error(ctx, "a heading has %s=%.60s, but %s is ", says->key.name, says->value,
                      says->key.name);
    decimal_append_plain(&ctx->error, p->value);
    strbuf_printf(&ctx->error, "%s%s; give the table's own values",
                  p->sweep->count > 1 ? " at " : "",
                  p->sweep->count > 1 ? point_text(p, point) : "");
    return TIPSY_ERROR_VALUE;
}

/* Bare numbers must follow one name all along their row. */
static tipsy_status check_bare(placing *p, const stated_value *stated, slong point, context *ctx)
{
    const slong candidates = FLINT_MIN(p->sweep->known.count, MOST_CANDIDATES);
    const ulong swept = (UWORD(1) << FLINT_MIN(p->sweep->swept_count, candidates)) - 1;
    ulong *misfits = &p->misfits[stated->strip];
    for (slong k = 0; k < candidates; k++) {
        const bool fits =
            (*misfits >> k & 1) == 0 &&
            table_sweep_value(p->value, p->sweep, p->sweep->known.items[k], point) &&
            (table_sweep_states(stated->says.value, false, p->value) ||
             table_sweep_states(stated->says.value, p->values->mentions_percent, p->value));
        *misfits |= (ulong)!fits << k;
    }
    p->has_bare[stated->strip] = true;
    /* A row that follows only a remainder, such as c, needs another that follows the sweep. */
    bool anchored = false;
    for (slong strip = 0; strip < MOST_STRIPS; strip++) {
        anchored |= p->has_bare[strip] && (~p->misfits[strip] & swept) != 0;
    }
    const bool hopeless = *misfits == (UWORD(1) << candidates) - 1;
    return anchored && !hopeless
               ? TIPSY_OK
               : FAIL(ctx, TIPSY_ERROR_VALUE,
                      "the heading '%.60s' does not fit the sweep, which has %s there; give the "
                      "table's own values, in its order",
                      stated->cell->text, point_text(p, point));
}

static void pass_over(placing *p, const stated_value *stated)
{
    if (!p->has_bare[stated->strip]) {
        p->has_bare[stated->strip] = true;
        report_add_skip(p->reading->report, p->reading->file, stated->cell->line,
                        "'%.60s' and the rest of its headings: they name no parameter",
                        stated->cell->text);
    }
}

static tipsy_status check_headings(placing *p, bool by_order, context *ctx)
{
    for (slong i = 0; i < p->values->count; i++) {
        const headed_value *headed = &p->values->items[i];
        for (slong k = headed->stated.start; k < headed->stated.end; k++) {
            const stated_value *stated = &p->values->stated[k];
            p->error_line = stated->cell->line;
            if (stated->says.key.name != NULL) {
                TRY(check_named(p, stated, headed->point, ctx));
            } else if (by_order) {
                TRY(check_bare(p, stated, headed->point, ctx));
            } else {
                pass_over(p, stated);
            }
        }
    }
    return TIPSY_OK;
}

static tipsy_status place(placing *p, bool partial, context *ctx)
{
    bool across = false;
    const bool named = all_named(p, &across);
    TRY(named ? place_by_name(p, partial, across, ctx) : place_in_order(p, ctx));
    return check_headings(p, !named && p->sweep->count > 1, ctx);
}

tipsy_status headed_values_place(headed_values *values, bool partial, const table_reading *reading,
                                 context *ctx)
{
    if (values->count == 0) {
        return TIPSY_OK;
    }
    placing p = {.values = values, .reading = reading, .sweep = reading->sweep};
    fmpq_init(p.value);
    const tipsy_status status = place(&p, partial, ctx);
    if (status != TIPSY_OK) {
        text_locate_error(ctx, reading->file, p.error_line);
    }
    fmpq_clear(p.value);
    strbuf_clear(&p.text);
    names_clear(&p.seen);
    return status;
}
