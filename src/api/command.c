/* The table of commands, and what each says about itself. */
#include "api/command.h"

#include <string.h>

static const command *const commands[] = {&command_solve, &command_matrix, &command_verify,
                                          &command_prove, &command_derive, &command_strategy};

static const option_info common_options[] = {
    {"format", "NAME", "the format of the output (default text)"},
    {"output", "FILE", "write there, whole or not at all; also -o FILE"},
};

static const command *command_named(const char *name)
{
    for (slong i = 0; i < COUNT_OF(commands); i++) {
        if (strcmp(name, commands[i]->name) == 0) {
            return commands[i];
        }
    }
    return NULL;
}

tipsy_status tipsy_query_command(tipsy_query *question, const char *name)
{
    context *ctx = &question->ctx;
    if (question->options.count + question->names.count > 0) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "an option is set; choose the command first");
    }
    if (command_named(name) != NULL) {
        question->command = command_named(name);
        return TIPSY_OK;
    }
    suggestion nearest = {.typed = name};
    for (slong i = 0; i < COUNT_OF(commands); i++) {
        suggestion_offer(&nearest, commands[i]->name);
    }
    context_set_error(ctx, "there is no command '%.40s'; see tipsy --help", name);
    context_suggest(ctx, &nearest);
    return TIPSY_ERROR_NAME;
}

tipsy_status command_check_chosen(tipsy_query *question)
{
    return question->command != NULL
               ? TIPSY_OK
               : FAIL(&question->ctx, TIPSY_ERROR_NAME,
                      "the query has no command; choose one with tipsy_query_command");
}

const option_info *command_option_at(const command *which, slong index)
{
    slong own = 0;
    while (own < MOST_COMMAND_OPTIONS && which->options[own].name != NULL) {
        own++;
    }
    if (index < own + COUNT_OF(common_options)) {
        return index < own ? &which->options[index] : &common_options[index - own];
    }
    return query_option_at(index - own - COUNT_OF(common_options));
}

bool command_refuses(const command *which, const option_info *option)
{
    bool found = false;
    for (slong i = 0; i < MOST_FOREIGN_OPTIONS && which->foreign[i] != NULL; i++) {
        found |= strcmp(which->foreign[i], option->name) == 0;
    }
    return found;
}

static const char *describe_option(const command *which, tipsy_help_topic topic, slong index)
{
    const option_info *option = NULL;
    for (slong i = 0; (option = command_option_at(which, i)) != NULL; i++) {
        if (!command_refuses(which, option) && index-- == 0) {
            return topic == TIPSY_HELP_OPTION     ? option->name
                   : topic == TIPSY_HELP_ARGUMENT ? option->argument
                                                  : option->help;
        }
    }
    return NULL;
}

const char *tipsy_help(const char *command_name, tipsy_help_topic topic, size_t index)
{
    static const command no_command = {0};
    const command *which = command_name != NULL ? command_named(command_name) : &no_command;
    const slong at = (slong)index;
    if (which == NULL || at < 0) {
        return NULL;
    }
    const format *offered = which != &no_command ? format_at(which->subject, at) : NULL;
    const char *const prose[] = {which->usage, which->summary, which->details, which->examples};
    switch (topic) {
    case TIPSY_HELP_COMMAND:
        return at < COUNT_OF(commands) ? commands[at]->name : NULL;
    case TIPSY_HELP_USAGE:
    case TIPSY_HELP_SUMMARY:
    case TIPSY_HELP_DETAILS:
    case TIPSY_HELP_EXAMPLES:
        return at == 0 ? prose[topic - TIPSY_HELP_USAGE] : NULL;
    case TIPSY_HELP_FORMAT:
        return offered != NULL ? offered->name : NULL;
    default:
        return describe_option(which, topic, at);
    }
}
