#include "cli/output.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"

enum {
    MOST_OPEN = 4
};

/* Global, because a signal handler must find them. */
static char *volatile temporaries[MOST_OPEN];

void output_abandon_all(void)
{
    for (slong i = 0; i < MOST_OPEN; i++) {
        if (temporaries[i] != NULL) {
            unlink(temporaries[i]);
        }
    }
}

static void replace_temporary(const char *old, char *fresh)
{
    for (slong i = 0; i < MOST_OPEN; i++) {
        if (temporaries[i] == old) {
            temporaries[i] = fresh;
            return;
        }
    }
}

static tipsy_status refuse_write(const char *path, context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_IO, "cannot write %s: %s",
                path != NULL ? path : "to standard output",
                errno != 0 ? strerror(errno) : "write error");
}

static mode_t default_mode(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return (S_IRUSR | S_IWUSR | S_IRGRP | S_IWGRP | S_IROTH | S_IWOTH) & ~mask;
}

static FILE *open_temporary(output *file, mode_t mode)
{
    strbuf name = {0};
    strbuf_printf(&name, "%s.XXXXXX", file->path);
    file->temporary = strbuf_release(&name);
    replace_temporary(NULL, file->temporary);
    const int descriptor = mkstemp(file->temporary);
    if (descriptor < 0) {
        return NULL;
    }
    fchmod(descriptor, mode); /* some file systems have no modes, and that is no failure */
    return fdopen(descriptor, "wb");
}

static void forget(output *file)
{
    replace_temporary(file->temporary, NULL);
    flint_free(file->temporary);
    flint_free(file->path);
    *file = (output){0};
}

tipsy_status output_open(output *file, const char *path, context *ctx)
{
    *file = (output){.stream = stdout};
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
        file->stream = open_temporary(file, exists ? old.st_mode & 0777 : default_mode());
    }
    if (file->stream != NULL) {
        return TIPSY_OK;
    }
    const tipsy_status status = refuse_write(path, ctx);
    forget(file);
    return status;
}

tipsy_status output_close(output *file, tipsy_status status, context *ctx)
{
    bool written = fflush(file->stream) == 0 && !ferror(file->stream);
    if (file->path != NULL) {
        written &= fclose(file->stream) == 0;
    }
    if (written && status == TIPSY_OK && file->temporary != NULL) {
        written = rename(file->temporary, file->path) == 0;
    }
    if (!written && (status == TIPSY_OK || status == TIPSY_ERROR_IO)) {
        status = refuse_write(file->path, ctx);
    }
    if (status != TIPSY_OK && file->temporary != NULL) {
        unlink(file->temporary);
    }
    forget(file);
    return status;
}
