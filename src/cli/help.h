/* Help and the manual page, both made from what the library says of its commands. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include <stdio.h>

void help_overview(FILE *out);
void help_command(FILE *out, const char *command);
/* In roff, for man. */
void help_manual(FILE *out);

#endif
