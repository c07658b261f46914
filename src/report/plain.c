#include "report/plain.h"

#include <string.h>

#include "base/decimal.h"
#include "report/layout.h"

enum {
    KEPT_DIGITS = 8 /* at each end of a shortened integer */
};

slong exact_length(const value *v)
{
    if (v->kind == VALUE_FORMULA) {
        return (slong)strlen(v->text);
    }
    if (v->kind != VALUE_EXACT) {
        return 0;
    }
    const fmpz *denominator = fmpq_denref(v->number);
    return (slong)(fmpz_sizeinbase(fmpq_numref(v->number), 10) +
                   (fmpz_is_one(denominator) ? 0 : 1 + fmpz_sizeinbase(denominator, 10)));
}

bool is_too_long(const value_printer *printer, const value *v)
{
    if (printer->longest == 0 || v->kind != VALUE_EXACT) {
        return false;
    }
    if (!printer->stacked) {
        return exact_length(v) > printer->longest;
    }
    const slong above = (slong)fmpz_sizeinbase(fmpq_numref(v->number), 10);
    const slong below = (slong)fmpz_sizeinbase(fmpq_denref(v->number), 10);
    /* A whole number is set in larger digits. */
    return (fmpz_is_one(fmpq_denref(v->number)) ? above * 5 / 4 : FLINT_MAX(above, below)) >
           printer->longest;
}

bool has_exact_form(value_printer *printer, const value *v)
{
    if (is_too_long(printer, v) && !printer->shorten) {
        printer->met_too_long = true;
        return false;
    }
    return v->kind == VALUE_EXACT || v->kind == VALUE_INFINITE || v->kind == VALUE_FORMULA;
}

void note_too_long(context *ctx)
{
    context_note(ctx, "fractions too long for the page are given as decimals; --format json or "
                      "csv has every digit");
}

static void append_bounds(strbuf *out, const value *v, slong digits)
{
    strbuf_add_char(out, '[');
    value_append_lower(out, v, digits);
    strbuf_add(out, ", ");
    value_append_upper(out, v, digits);
    strbuf_add_char(out, ']');
}

void plain_append_decimal(strbuf *out, const value *v, slong digits)
{
    if (v->kind == VALUE_FORMULA) {
        strbuf_add(out, v->text);
    } else if (v->kind == VALUE_UNDECIDED) {
        strbuf_add(out, ">= ");
        decimal_append(out, v->number, digits, ROUND_FLOOR);
        strbuf_add(out, " (undecided)");
    } else if (!value_append_decimal(out, v, digits)) {
        append_bounds(out, v, digits);
    }
}

static void append_shortened(strbuf *out, const fmpz_t x)
{
    strbuf all = {0};
    strbuf_add_fmpz(&all, x);
    const char *digits = strbuf_text(&all);
    if (all.length <= WORD(4) * KEPT_DIGITS) {
        strbuf_add(out, digits);
    } else {
        strbuf_printf(out, "%.*s...%s", KEPT_DIGITS, digits, digits + all.length - KEPT_DIGITS);
    }
    strbuf_clear(&all);
}

void plain_append_exact(strbuf *out, value_printer *printer, const value *v)
{
    if (v->kind != VALUE_EXACT || !has_exact_form(printer, v)) {
        plain_append_decimal(out, v, printer->digits);
    } else if (is_too_long(printer, v)) {
        printer->met_too_long = true;
        append_shortened(out, fmpq_numref(v->number));
        if (!fmpz_is_one(fmpq_denref(v->number))) {
            strbuf_add_char(out, '/');
            append_shortened(out, fmpq_denref(v->number));
        }
    } else {
        strbuf_add_fmpq(out, v->number);
    }
}

void plain_append_label(strbuf *out, const results *answers, const result_row *row, bool summary)
{
    const char *state = answers->states.items[row->state];
    if (summary) {
        strbuf_printf(out, "%s ", state);
    }
    measure_append(out, row->what);
    if (summary && row->to < 0) {
        return;
    }
    strbuf_add_char(out, '(');
    strbuf_add(out, summary ? "" : state);
    if (row->to >= 0) {
        strbuf_add(out, summary ? "-> " : " -> ");
        strbuf_add(out, answers->states.items[row->to]);
    }
    strbuf_add_char(out, ')');
}

void plain_append_point(strbuf *out, const results *answers, slong point, slong first, slong end)
{
    for (slong name = first; name < end; name++) {
        strbuf_add(out, name > first ? ", " : "");
        strbuf_add(out, answers->swept.items[name]);
        strbuf_add_char(out, '=');
        decimal_append_plain(out, swept_value(answers, point, name));
    }
}

void plain_append_conditions(strbuf *out, const condition_list *conditions)
{
    for (slong i = 0; i < conditions->count; i++) {
        strbuf_printf(out, "%s%s", i == 0 ? "where " : " and ", conditions->items[i]);
    }
}
