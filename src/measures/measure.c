/* The table of measures, and their names. */
#include "measures/definition.h"

#include <string.h>

#include "base/ascii.h"
#include "base/limits.h"

#define MEASURE_ADDRESS(kind, type) &(type),
static const measure_type *const types[] = {EACH_MEASURE(MEASURE_ADDRESS)};

const measure_type *measure_type_of(measure_kind kind)
{
    return types[kind];
}

const char *measure_name(measure what)
{
    return types[what.kind]->name;
}

bool measure_has_rounds(measure what)
{
    return types[what.kind]->has_rounds;
}

bool measure_takes_terms(measure what)
{
    return types[what.kind]->takes_terms;
}

bool measure_has_target(measure what)
{
    return types[what.kind]->target >= TARGET_NAMED;
}

slong measure_terms(measure what)
{
    return types[what.kind]->takes_terms ? what.rounds : 0;
}

void measure_append(strbuf *out, measure what)
{
    strbuf_add(out, types[what.kind]->name);
    if (types[what.kind]->has_rounds) {
        strbuf_printf(out, "_%ld", what.rounds);
    }
}

void measure_append_label(strbuf *out, measure what, const char *state, const char *target)
{
    measure_append(out, what);
    strbuf_printf(out, "(%s%s%s)", state, target != NULL ? " -> " : "",
                  target != NULL ? target : "");
}

static void append_usage(strbuf *out, const measure_type *type)
{
    strbuf_printf(out, "%s%s", type->name, type->has_rounds ? "_M" : "");
}

void measure_append_list(strbuf *out, bool (*test)(measure what))
{
    const measure_type *listed[MEASURE_KINDS];
    slong count = 0;
    for (slong i = 0; i < MEASURE_KINDS; i++) {
        if (test == NULL || test((measure){(measure_kind)i, 1})) {
            listed[count++] = types[i];
        }
    }
    for (slong i = 0; i < count; i++) {
        strbuf_add(out, i == 0 ? "" : i + 1 < count ? ", " : " and ");
        append_usage(out, listed[i]);
    }
}

static tipsy_status parse_rounds(measure *out, const char *text, size_t length, context *ctx)
{
    const char *name = types[out->kind]->name;
    const size_t underscore = length > 0 && text[0] == '_';
    const size_t brace =
        length >= underscore + 2 && text[underscore] == '{' && text[length - 1] == '}';
    char *digits = string_copy_span(text + underscore + brace, length - underscore - 2 * brace);
    const bool readable = ascii_read_count(&out->rounds, digits);
    flint_free(digits);
    if (!readable) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "%s needs a number of rounds; write it as %s_7", name,
                    name);
    }
    if (out->rounds > LIMIT_ROUNDS) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT, "%s%.*s is past the limit of %ld rounds; ask for fewer",
                    name, (int)FLINT_MIN(length, 40), text, LIMIT_ROUNDS);
    }
    return TIPSY_OK;
}

static tipsy_status refuse_unknown(const char *head, context *ctx)
{
    strbuf usages[MEASURE_KINDS] = {0};
    suggestion nearest = {.typed = head};
    for (slong i = 0; i < MEASURE_KINDS; i++) {
        append_usage(&usages[i], types[i]);
        suggestion_offer(&nearest, strbuf_text(&usages[i]));
    }
    context_set_error(ctx, "there is no measure '%.60s'; the measures are ", head);
    measure_append_list(&ctx->error, NULL);
    strbuf_add(&ctx->error, ", and a value is NAME=VALUE with no spaces");
    context_suggest(ctx, &nearest);
    for (slong i = 0; i < MEASURE_KINDS; i++) {
        strbuf_clear(&usages[i]);
    }
    return TIPSY_ERROR_NAME;
}

static tipsy_status parse_head(measure *out, const char *head, context *ctx)
{
    for (slong i = 0; i < MEASURE_KINDS; i++) {
        *out = (measure){(measure_kind)i, 0};
        if (ascii_starts_with(head, types[i]->name)) {
            const char *rest = head + strlen(types[i]->name);
            if (types[i]->has_rounds && !ascii_is_letter(*rest)) {
                return parse_rounds(out, rest, strlen(rest), ctx);
            }
            if (*rest == '\0') {
                return TIPSY_OK;
            }
        }
    }
    return refuse_unknown(head, ctx);
}

tipsy_status measure_parse(measure *out, char **state, const char *text, context *ctx)
{
    const size_t length = strlen(text);
    const size_t head_length = strcspn(text, "(");
    char *head = ascii_trimmed(text, head_length);
    const tipsy_status status = parse_head(out, head, ctx);
    flint_free(head);
    *state = NULL;
    if (status != TIPSY_OK || head_length == length) {
        return status;
    }
    if (text[length - 1] != ')') {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "'%.60s' does not end in ')'; write it as 'E(3,2)'",
                    text);
    }
    *state = ascii_trimmed(text + head_length + 1, length - head_length - 2);
    return TIPSY_OK;
}

tipsy_status measure_compute(value *out, measure what, const open_engine *with, task asked,
                             context *ctx)
{
    strbuf name = {0};
    measure_append(&name, what);
    strbuf_add(&name, measure_terms(what) > 0 ? " with --terms" : "");
    asked.name = strbuf_text(&name);
    asked.outcome = types[what.kind]->outcome;
    calculation c = {.with = with, .asked = &asked, .ctx = ctx};
    const tipsy_status status =
        calculation_finish(out, &c, types[what.kind]->define(&c, what.rounds));
    strbuf_clear(&name);
    return status;
}
