/* Setting a tipsy_query's options, by name or as the command line has them. */
#include <string.h>

#include "api/command.h"
#include "base/ascii.h"

static tipsy_status set_query_option(tipsy_query *question, const char *name, const char *text)
{
    TRY(query_set_option(&question->checked, name, text, &question->ctx));
    texts_add(&question->options, "--%s%s%s", name, text != NULL ? "=" : "",
              text != NULL ? text : "");
    return TIPSY_OK;
}

/* `word` is the option as it was typed. */
static tipsy_status find_option(const option_info **out, const command *which, const char *word,
                                context *ctx)
{
    const char *bare = strcmp(word, "-o") == 0 ? "output" : word + 1 + (word[1] == '-');
    char *name = string_copy_span(bare, strcspn(bare, "="));
    suggestion nearest = {.typed = name};
    for (slong i = 0; (*out = command_option_at(which, i)) != NULL; i++) {
        if (strcmp((*out)->name, name) == 0 && bare != word + 1) {
            break;
        }
        suggestion_offer(&nearest, (*out)->name);
    }
    flint_free(name);
    if (*out != NULL) {
        return TIPSY_OK;
    }
    if (nearest.best != NULL) {
        return FAIL(ctx, TIPSY_ERROR_NAME, "%s has no option %.40s; did you mean '--%s'?",
                    which->name, word, nearest.best);
    }
    return FAIL(ctx, TIPSY_ERROR_NAME, "%s has no option %.40s; see tipsy %s --help", which->name,
                word, which->name);
}

static tipsy_status set_option(tipsy_query *question, const option_info *option, const char *text)
{
    context *ctx = &question->ctx;
    if (command_refuses(question->command, option)) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "--%s does not apply to tipsy %s; leave it out",
                    option->name, question->command->name);
    }
    if (option == query_option_named(option->name)) {
        return set_query_option(question, option->name, text);
    }
    if ((text == NULL) != (option->argument == NULL)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "--%s takes %s", option->name,
                    text == NULL ? option->argument : "no value");
    }
    const bool last_counts =
        strcmp(option->name, "format") == 0 || strcmp(option->name, "output") == 0;
    if (text != NULL && !last_counts && handle_option(question, option->name) != NULL) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "--%s is given twice; give it once", option->name);
    }
    texts_add(&question->names, "%s", option->name);
    texts_add(&question->values, "%s", text != NULL ? text : "");
    return TIPSY_OK;
}

tipsy_status tipsy_query_set(tipsy_query *question, const char *option, const char *argument)
{
    const option_info *known = NULL;
    for (slong i = 0;
         question->command != NULL && (known = command_option_at(question->command, i)) != NULL;
         i++) {
        if (strcmp(known->name, option) == 0) {
            return set_option(question, known, argument);
        }
    }
    return set_query_option(question, option, argument);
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

tipsy_status tipsy_query_add_arguments(tipsy_query *question, const char *const *arguments,
                                       size_t count)
{
    TRY(command_check_chosen(question));
    bool options_ended = false;
    for (slong at = 0; at < (slong)count; at++) {
        const char *word = arguments[at];
        if (options_ended || !is_option(word)) {
            TRY(tipsy_query_add(question, word));
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
        } else {
            const option_info *option = NULL;
            TRY(find_option(&option, question->command, word, &question->ctx));
            const char *text =
                option_argument(arguments, (slong)count, &at, option->argument != NULL);
            TRY(set_option(question, option, text));
        }
    }
    return TIPSY_OK;
}
