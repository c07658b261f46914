/* What LaTeX's own commands, and those of common packages, print in a cell. */
#ifndef TEXT_TABLES_COMMENTS_H
#define TEXT_TABLES_COMMENTS_H

#include "text/tables/grid.h"

typedef struct {
    const char *names; /* parted by spaces, without their backslashes */
    /* A letter for each argument. Those that print: k as it comes, t as text, m as mathematics.
     * Those that do not: d in braces, w the number of columns, and the optional *, [ and (.
     * Any other character prints as itself; < and > print as round brackets. */
    const char *arguments;
    const char *prints; /* before the arguments */
    bool is_number;     /* its arguments make one number, and nothing else may take their place */
} tex_command;

/* The command of this name, or NULL. */
const tex_command *tex_command_find(const char *data, table_span name);

#endif
