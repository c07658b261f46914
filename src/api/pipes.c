/* Copies what comes down a pipe into a file that can be read again. */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "api/handle.h"
#include "text/file.h"
#include "text/replay.h"

static bool replace_by_copy(int descriptor, const strbuf *bytes)
{
    FILE *copy = tmpfile();
    if (copy == NULL) {
        return false;
    }
    const size_t size = (size_t)bytes->length;
    const bool done = fwrite(strbuf_text(bytes), 1, size, copy) == size && fflush(copy) == 0 &&
                      lseek(fileno(copy), 0, SEEK_SET) == 0 && dup2(fileno(copy), descriptor) >= 0;
    const int cause = errno;
    fclose(copy);
    errno = cause;
    return done;
}

static tipsy_status keep(const char *path, context *ctx)
{
    text_file file;
    TRY(text_load(&file, path, ctx));
    const tipsy_status status =
        replace_by_copy(text_descriptor_of(path), &file.saved)
            ? TIPSY_OK
            : FAIL(ctx, TIPSY_ERROR_IO, "cannot keep a copy of %s: %s; save it as a file",
                   file.name, strerror(errno));
    text_clear(&file);
    return status;
}

static bool reads_other_input(const tipsy_query *question)
{
    const char *claims = handle_option(question, "file");
    bool found = claims != NULL && strcmp(claims, "-") == 0;
    for (slong i = 0; i < question->words.count; i++) {
        found |= strcmp(question->words.items[i], "-") == 0;
    }
    return found;
}

tipsy_status pipes_keep(const tipsy_query *question, context *ctx)
{
    for (slong i = 0; i < question->words.count; i++) {
        const char *path = source_argument(question->words.items[i], TAKES_FILE);
        const int descriptor = path != NULL ? text_descriptor_of(path) : -1;
        if (descriptor == STDIN_FILENO && reads_other_input(question)) {
            return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                        "standard input is named twice; give one of the two as a file");
        }
        if (descriptor >= 0 && text_is_pipe(path)) {
            TRY(keep(path, ctx));
        }
    }
    return TIPSY_OK;
}
