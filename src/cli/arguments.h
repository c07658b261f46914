/* Sorting a command's arguments into words and options. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "cli/command.h"

/* Option `index` among all that a command takes: its own, the common ones, the query's. NULL past
 * the last. */
const option_info *command_option_at(const command *which, slong index) __attribute__((nonnull));

/* The arguments must outlive the invocation, which must be cleared even if this fails. */
tipsy_status invocation_init(invocation *call, const command *which, char **arguments, slong count,
                             context *ctx);
void invocation_clear(invocation *call);
bool command_refuses(const command *which, const option_info *option);

#endif
