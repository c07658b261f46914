/* Bytes as a text file. They go through a temporary file, so they are read as a user's are.
 * The functions are inline for the fuzz targets, which link nothing of this folder. */
#ifndef SUPPORT_BYTES_H
#define SUPPORT_BYTES_H

#include <stdio.h>
#include <stdlib.h>

#include "base/memory.h"
#include "text/file.h"

/* Messages use `name` once the stream is open. */
static inline tipsy_status text_stream_from_bytes(text_file *file, const char *name,
                                                  const void *bytes, slong size, context *ctx)
{
    FILE *saved = tmpfile();
    if (saved == NULL || (size > 0 && fwrite(bytes, (size_t)size, 1, saved) != 1) ||
        fseek(saved, 0, SEEK_SET) != 0) {
        abort();
    }
    char path[32];
    snprintf(path, sizeof path, "/dev/fd/%d", fileno(saved));
    const tipsy_status status = text_stream_open(file, path, ctx);
    fclose(saved);
    if (status == TIPSY_OK) {
        flint_free(file->name);
        file->name = string_copy(name);
    }
    return status;
}

static inline tipsy_status text_from_bytes(text_file *file, const char *name, const void *bytes,
                                           slong size, context *ctx)
{
    TRY(text_stream_from_bytes(file, name, bytes, size, ctx));
    const tipsy_status status = text_stream_whole(file, ctx);
    if (status != TIPSY_OK) {
        text_clear(file);
    }
    return status;
}

#endif
