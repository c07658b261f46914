/* Writes to a temporary beside the file, and renames that when all went well. */
#include "api/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"

void output_abandon(const output *file)
{
    if (file->temporary != NULL) {
        unlink(file->temporary);
    }
}

static tipsy_status refuse_write(const output *file, const char *path, context *ctx)
{
    const char *unnamed = file->stream == stdout ? "to standard output" : "the output";
    return FAIL(ctx, TIPSY_ERROR_IO, "cannot write %s: %s", path != NULL ? path : unnamed,
                errno != 0 ? strerror(errno) : "write error");
}

/* mkstemp finds a free name, but makes a private file; and the mask cannot be read without
 * changing it for every thread. So a new file is made a second time, under that name. */
static FILE *open_temporary(output *file, const struct stat *old)
{
    strbuf name = {0};
    strbuf_printf(&name, "%s.XXXXXX", file->path);
    file->temporary = strbuf_release(&name);
    int descriptor = mkstemp(file->temporary);
    if (descriptor >= 0 && old != NULL) {
        fchmod(descriptor, old->st_mode & 0777); /* some file systems have no modes: no failure */
    } else if (descriptor >= 0) {
        close(descriptor);
        unlink(file->temporary);
        descriptor = open(file->temporary, O_WRONLY | O_CREAT | O_EXCL, 0666);
    }
    return descriptor < 0 ? NULL : fdopen(descriptor, "wb");
}

static void forget(output *file)
{
    const output old = *file;
    *file = (output){0}; /* first, for a signal handler */
    flint_free(old.temporary);
    flint_free(old.path);
}

tipsy_status output_open(output *file, const char *path, FILE *stream, context *ctx)
{
    *file = (output){.stream = stream};
    if (path == NULL || strcmp(path, "-") == 0) {
        return TIPSY_OK;
    }
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    char *behind_links = realpath(path, NULL);
    file->path = string_copy(behind_links != NULL ? behind_links : path);
    free(behind_links);
    if (exists && (!S_ISREG(old.st_mode) || access(path, W_OK) != 0)) {
        file->stream = fopen(path, "ab");
    } else {
        file->stream = open_temporary(file, exists ? &old : NULL);
    }
    if (file->stream != NULL) {
        return TIPSY_OK;
    }
    const tipsy_status status = refuse_write(file, path, ctx);
    forget(file);
    return status;
}

tipsy_status output_close(output *file, tipsy_status status, context *ctx)
{
    bool written = fflush(file->stream) == 0 && !ferror(file->stream);
    if (file->path != NULL) {
        written &= fclose(file->stream) == 0;
        file->stream = NULL;
    }
    if (written && status == TIPSY_OK && file->temporary != NULL) {
        written = rename(file->temporary, file->path) == 0;
    }
    if (!written && (status == TIPSY_OK || status == TIPSY_ERROR_IO)) {
        status = refuse_write(file, file->path, ctx);
    }
    if (status != TIPSY_OK) {
        output_abandon(file);
    }
    forget(file);
    return status;
}
