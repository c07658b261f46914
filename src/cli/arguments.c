#include "cli/arguments.h"

#include <string.h>

#include "base/ascii.h"

enum {
    COMMON_FORMAT,
    COMMON_OUTPUT,
    COMMON_OPTIONS
};

static const option_info common_options[COMMON_OPTIONS] = {
    {"format", "NAME", "the format of the output (default text)"},
    {"output", "FILE", "write there, whole or not at all; also -o FILE"},
};

static slong count_own_options(const command *which)
{
    slong count = 0;
    while (count < MOST_COMMAND_OPTIONS && which->options[count].name != NULL) {
        count++;
    }
    return count;
}

const option_info *command_option_at(const command *which, slong index)
{
    const slong own = count_own_options(which);
    if (index < own + COMMON_OPTIONS) {
        return index < own ? &which->options[index] : &common_options[index - own];
    }
    return query_option_at(index - own - COMMON_OPTIONS);
}

bool command_refuses(const command *which, const option_info *option)
{
    bool found = false;
    for (slong i = 0; i < MOST_FOREIGN_OPTIONS && which->foreign[i] != NULL; i++) {
        found |= strcmp(which->foreign[i], option->name) == 0;
    }
    return found;
}

const char *invocation_option(const invocation *call, const char *name)
{
    for (slong i = 0; i < count_own_options(call->command); i++) {
        if (strcmp(call->command->options[i].name, name) == 0) {
            return call->values[i];
        }
    }
    return NULL;
}

static tipsy_status find_option(slong *index, const command *which, const char *word, context *ctx)
{
    const char *bare = strcmp(word, "-o") == 0 ? "output" : word + 1 + (word[1] == '-');
    char *name = string_copy_span(bare, strcspn(bare, "="));
    suggestion nearest = {.typed = name};
    const option_info *option = NULL;
    for (*index = 0; (option = command_option_at(which, *index)) != NULL; ++*index) {
        if (strcmp(option->name, name) == 0 && bare != word + 1) {
            break;
        }
        suggestion_offer(&nearest, option->name);
    }
    flint_free(name);
    if (option != NULL) {
        return TIPSY_OK;
    }
    if (nearest.best != NULL) {
        return FAIL(ctx, TIPSY_ERROR_NAME, "%s has no option %.40s; did you mean '--%s'?",
                    which->name, word, nearest.best);
    }
    return FAIL(ctx, TIPSY_ERROR_NAME, "%s has no option %.40s; see tipsy %s --help", which->name,
                word, which->name);
}

/* Takes the option at arguments[*at], and moves to its value if that is the next argument. */
static tipsy_status take_option(invocation *call, char **arguments, slong count, slong *at,
                                context *ctx)
{
    const slong first = *at;
    slong index = 0;
    TRY(find_option(&index, call->command, arguments[first], ctx));
    const option_info *option = command_option_at(call->command, index);
    if (command_refuses(call->command, option)) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "--%s does not apply to tipsy %s; leave it out",
                    option->name, call->command->name);
    }
    const char *equals = strchr(arguments[first], '=');
    const char *text = equals != NULL ? equals + 1 : NULL;
    if (text == NULL && option->argument != NULL && first + 1 < count) {
        text = arguments[++*at];
    }
    if ((text == NULL) != (option->argument == NULL)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "--%s takes %s", option->name,
                    text == NULL ? option->argument : "no value");
    }
    const slong own = count_own_options(call->command);
    if (index < own && call->values[index] != NULL && text != NULL) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "--%s is given twice; give it once", option->name);
    }
    if (index < own) {
        call->values[index] = text != NULL ? text : "";
    } else if (index < own + COMMON_OPTIONS) {
        *(index - own == COMMON_FORMAT ? &call->format : &call->output_path) = text;
    } else {
        for (slong i = first; i <= *at; i++) {
            call->query_options[call->query_option_count++] = arguments[i];
        }
        return query_set_option(&call->asked, option->name, text, ctx);
    }
    return TIPSY_OK;
}

/* A claim may start with a minus, so one dash makes an option only before letters alone. */
static bool is_option(const char *word)
{
    if (word[0] != '-' || word[1] == '\0') {
        return false;
    }
    const char *at = word + 1;
    while (ascii_is_letter(*at)) {
        at++;
    }
    return word[1] == '-' || *at == '\0';
}

tipsy_status invocation_init(invocation *call, const command *which, char **arguments, slong count,
                             context *ctx)
{
    *call = (invocation){.command = which, .format = "text"};
    call->words = NEW_ARRAY(const char *, count);
    call->query_options = NEW_ARRAY(const char *, count);
    query_init(&call->asked);
    bool options_ended = false;
    for (slong at = 0; at < count; at++) {
        if (options_ended || !is_option(arguments[at])) {
            call->words[call->word_count++] = arguments[at];
        } else if (strcmp(arguments[at], "--") == 0) {
            options_ended = true;
        } else {
            TRY(take_option(call, arguments, count, &at, ctx));
        }
    }
    return TIPSY_OK;
}

void invocation_clear(invocation *call)
{
    query_clear(&call->asked);
    flint_free(call->words);
    flint_free(call->query_options);
}

writer invocation_writer(const invocation *call)
{
    return (writer){.stream = call->out,
                    .asked = &call->asked,
                    .path = call->output_path,
                    .decimal = invocation_option(call, "decimal") != NULL,
                    .standalone = invocation_option(call, "standalone") != NULL,
                    .terminal_width = call->terminal_width};
}
