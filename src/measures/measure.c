#include "measures/measure.h"

#include <string.h>

#include "base/ascii.h"
#include "base/limits.h"
#include "base/memory.h"

static const struct {
    const char *name, *usage;
    bool has_rounds, has_target;
} measures[] = {
    [MEASURE_E] = {"E", "E", false, false},  [MEASURE_VAR] = {"Var", "Var", false, false},
    [MEASURE_G] = {"G", "G_M", true, false}, [MEASURE_C] = {"C", "C", false, false},
    [MEASURE_R] = {"R", "R", false, false},  [MEASURE_P] = {"P", "P_M", true, true},
    [MEASURE_H] = {"H", "H", false, true},
};

static tipsy_status parse_rounds(measure *out, const char *text, size_t length, context *ctx)
{
    const char *name = measures[out->kind].name;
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

static tipsy_status parse_head(measure *out, const char *head, context *ctx)
{
    suggestion nearest = {.typed = head};
    for (slong i = 0; i < COUNT_OF(measures); i++) {
        const size_t length = strlen(measures[i].name);
        *out = (measure){(measure_kind)i, 0};
        if (ascii_starts_with(head, measures[i].name)) {
            const char *rest = head + length;
            if (measures[i].has_rounds && !ascii_is_letter(*rest)) {
                return parse_rounds(out, rest, strlen(rest), ctx);
            }
            if (*rest == '\0') {
                return TIPSY_OK;
            }
        }
        suggestion_offer(&nearest, measures[i].usage);
    }
    context_set_error(ctx,
                      "there is no measure '%.60s'; the measures are E, Var, G_M, C, R, P_M and H, "
                      "and a value is NAME=VALUE with no spaces",
                      head);
    context_suggest(ctx, &nearest);
    return TIPSY_ERROR_NAME;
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

void measure_append(strbuf *out, measure what)
{
    strbuf_add(out, measures[what.kind].name);
    if (measures[what.kind].has_rounds) {
        strbuf_printf(out, "_%ld", what.rounds);
    }
}

bool measure_has_target(measure what)
{
    return measures[what.kind].has_target;
}
