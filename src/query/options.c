/* The options of a query. */
#include <string.h>

#include "base/ascii.h"
#include "base/limits.h"
#include "query/query.h"

typedef enum {
    OPTION_FROM,
    OPTION_TO,
    OPTION_UNTIL,
    OPTION_SYMBOLIC,
    OPTION_TERMS,
    OPTION_DIGITS,
    OPTION_SUMMARY,
    OPTION_CALL_OFF,
    OPTION_TIES,
    OPTION_COP,
    OPTION_ROBBER,
    OPTION_TOGETHER,
    OPTION_NORMALIZE,
    OPTION_INPUT_FORMAT,
    OPTION_METHOD,
    OPTION_THREADS
} option_id;

static const struct {
    option_info info;
    bool fixes_values; /* it belongs in a "% tipsy:" comment */
} options[] = {
    [OPTION_FROM] = {{"from", "STATE",
                      "start here; may repeat (default: every state that is no end)"},
                     false},
    [OPTION_TO] = {{"to", "STATE", "the target of P_M and H; may repeat"}, false},
    [OPTION_UNTIL] = {{"until", "STATE", "make this state an end; may repeat"}, true},
    [OPTION_SYMBOLIC] = {{"symbolic", "NAMES", "keep these names as symbols, as in c,r"}, true},
    [OPTION_TERMS] = {{"terms", "N", "E becomes the exact sum G_0 + ... + G_(N-1)"}, true},
    [OPTION_DIGITS] = {{"digits", "K", "significant digits of decimals (default 10)"}, false},
    [OPTION_SUMMARY] = {{"summary", NULL, "the least, mean and greatest value over the starts"},
                        false},
    [OPTION_CALL_OFF] = {{"call-off", "N", "the robber escapes at this distance"}, true},
    [OPTION_TIES] = {{"ties", "paper|uniform", "how sober moves break ties on a torus or grid"},
                     true},
    [OPTION_COP] = {{"cop", "rule|best", "how the cop chooses sober moves"}, true},
    [OPTION_ROBBER] = {{"robber", "rule|best", "how the robber chooses sober moves"}, true},
    [OPTION_TOGETHER] = {{"together", NULL, "both move in every round"}, true},
    [OPTION_NORMALIZE] = {{"normalize", NULL, "divide each row of a chain by its sum"}, true},
    [OPTION_INPUT_FORMAT] = {{"input-format", "NAME",
                              "the format of the graph or chain (default: by content)"},
                             true},
    [OPTION_METHOD] = {{"method", "auto|dense|sparse", "the linear solver; never changes a result"},
                       false},
    [OPTION_THREADS] = {{"threads", "K", "default: one a processor; never changes a result"},
                        false},
};

const option_info *query_option_at(slong index)
{
    return index < COUNT_OF(options) ? &options[index].info : NULL;
}

static slong index_of(const char *name)
{
    slong index = COUNT_OF(options) - 1;
    while (index >= 0 && strcmp(options[index].info.name, name) != 0) {
        index--;
    }
    return index;
}

const option_info *query_option_named(const char *name)
{
    const slong index = index_of(name);
    return index < 0 ? NULL : &options[index].info;
}

static tipsy_status read_count(slong *out, const char *text, slong most, context *ctx)
{
    slong count = 0;
    if (!ascii_read_count(&count, text) || count == 0) {
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "'%.40s' will not do; give a whole number from 1 to %ld", text, most);
    }
    if (count > most) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT, "%.40s is past the limit of %ld; give less", text,
                    most);
    }
    *out = count;
    return TIPSY_OK;
}

/* The place of `text` among "a|b|c". */
static tipsy_status read_choice(slong *out, const char *choices, const char *text, context *ctx)
{
    const char *at = choices;
    for (*out = 0; *at != '\0'; ++*out) {
        const size_t length = strcspn(at, "|");
        if (strlen(text) == length && strncmp(at, text, length) == 0) {
            return TIPSY_OK;
        }
        at += length + (at[length] == '|');
    }
    return FAIL(ctx, TIPSY_ERROR_NAME, "there is no choice '%.40s'; give one of %s", text, choices);
}

static tipsy_status apply(query *q, option_id id, const char *argument, context *ctx)
{
    const char *choices = options[id].info.argument;
    slong choice = 0;
    if (choices != NULL && strchr(choices, '|') != NULL) {
        TRY(read_choice(&choice, choices, argument, ctx));
    }
    switch (id) {
    case OPTION_SYMBOLIC:
        return params_add_symbols(&q->names, argument, ctx);
    case OPTION_TERMS:
        return read_count(&q->terms, argument, LIMIT_ROUNDS, ctx);
    case OPTION_DIGITS:
        return read_count(&q->digits, argument, LIMIT_DIGITS, ctx);
    case OPTION_CALL_OFF:
        return read_count(&q->rules.call_off, argument, LIMIT_STATES, ctx);
    case OPTION_THREADS:
        return read_count(&ctx->threads, argument, LIMIT_THREADS, ctx);
    case OPTION_FROM:
        names_add(&q->rules.from, argument);
        break;
    case OPTION_TO:
        names_add(&q->rules.to, argument);
        break;
    case OPTION_UNTIL:
        names_add(&q->rules.until, argument);
        break;
    case OPTION_SUMMARY:
        q->summary = true;
        break;
    case OPTION_TIES:
        q->rules.uniform_ties = choice;
        break;
    case OPTION_COP:
        q->rules.cop_best = choice;
        break;
    case OPTION_ROBBER:
        q->rules.robber_best = choice;
        break;
    case OPTION_TOGETHER:
        q->rules.together = true;
        break;
    case OPTION_NORMALIZE:
        q->rules.normalize = true;
        break;
    case OPTION_METHOD:
        ctx->method = (solve_method)choice;
        break;
    default:
        flint_free(q->rules.input_format);
        q->rules.input_format = string_copy(argument);
    }
    return TIPSY_OK;
}

static tipsy_status refuse_unknown(const char *name, context *ctx)
{
    suggestion nearest = {.typed = name};
    for (slong i = 0; i < COUNT_OF(options); i++) {
        suggestion_offer(&nearest, options[i].info.name);
    }
    context_set_error(ctx, "there is no option --%.40s", name);
    context_suggest(ctx, &nearest);
    return TIPSY_ERROR_NAME;
}

tipsy_status query_set_option(query *q, const char *name, const char *argument, context *ctx)
{
    const slong index = index_of(name);
    if (index < 0) {
        return refuse_unknown(name, ctx);
    }
    const char *takes = options[index].info.argument;
    if ((takes == NULL) != (argument == NULL)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "--%s takes %s", name,
                    takes != NULL ? takes : "no value");
    }
    const tipsy_status status = apply(q, (option_id)index, argument != NULL ? argument : "", ctx);
    if (status != TIPSY_OK) {
        context_locate_error(ctx, "--%s", name);
    } else if (options[index].fixes_values) {
        char dashed[32];
        snprintf(dashed, sizeof dashed, "--%s", name);
        query_remember(q, dashed);
        if (argument != NULL) {
            query_remember(q, argument);
        }
    }
    return status;
}

tipsy_status query_add_arguments(query *q, const char *const *arguments, slong count, context *ctx)
{
    for (slong i = 0; i < count; i++) {
        const char *word = arguments[i];
        if (!ascii_starts_with(word, "--")) {
            TRY(query_add_word(q, word, ctx));
            continue;
        }
        const char *equals = strchr(word, '=');
        char *name = string_copy_span(word + 2, strcspn(word + 2, "="));
        const option_info *option = query_option_named(name);
        const char *argument = equals != NULL ? equals + 1 : NULL;
        if (argument == NULL && option != NULL && option->argument != NULL && i + 1 < count) {
            argument = arguments[++i];
        }
        const tipsy_status status = query_set_option(q, name, argument, ctx);
        flint_free(name);
        TRY(status);
    }
    return TIPSY_OK;
}
