/* Files that are written whole or not at all. */
#ifndef API_OUTPUT_H
#define API_OUTPUT_H

#include "base/context.h"

typedef struct {
    FILE *stream;
    char *path; /* NULL if the stream is the caller's */
    /* Beside `path`; NULL when a device or a pipe is written directly. A signal handler reads it.
     */
    char *volatile temporary;
} output;

/* With NULL or "-" for `path`, the output is `stream`. */
tipsy_status output_open(output *file, const char *path, FILE *stream, context *ctx);
/* If `status` is TIPSY_OK and all was written, the file takes the place of `path`; otherwise that
 * is left as it was. Returns `status`, or the failure to write. */
tipsy_status output_close(output *file, tipsy_status status, context *ctx);
/* Removes the temporary, if there is one. Safe in a signal handler. */
void output_abandon(const output *file);

#endif
