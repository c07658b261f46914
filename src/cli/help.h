/* Help and the manual page, both made from the commands' own descriptions. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/command.h"

void help_overview(FILE *out, const command *const *commands, slong count);
void help_command(FILE *out, const command *which);
/* In roff, for man. */
void help_manual(FILE *out, const command *const *commands, slong count);

#endif
