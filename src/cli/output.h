/* Files that are written whole or not at all. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "base/context.h"

typedef struct {
    FILE *stream;
    char *path;      /* NULL for standard output */
    char *temporary; /* beside `path`; NULL when a device or a pipe is written directly */
} output;

/* `path` may be NULL for standard output. A signal or lack of memory removes the temporary. */
tipsy_status output_open(output *file, const char *path, context *ctx);
/* Closes the file. If `status` is TIPSY_OK and all was written, it takes the place of `path`;
 * otherwise that is left as it was. Returns `status`, or the failure to write. */
tipsy_status output_close(output *file, tipsy_status status, context *ctx);

/* Removes every open temporary. Safe in a signal handler. */
void output_abandon_all(void);

#endif
