/* Keeps what pipes gave, and returns an open file to where its reading began. */
#include "text/replay.h"

#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/ascii.h"
#include "base/memory.h"
#include "text/lines.h"

int text_descriptor_of(const char *path)
{
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    for (slong i = 0; i < COUNT_OF(folders); i++) {
        slong number = 0;
        if (ascii_starts_with(path, folders[i]) &&
            ascii_read_count(&number, path + strlen(folders[i])) && number <= INT_MAX) {
            return (int)number;
        }
    }
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdin") == 0 ? STDIN_FILENO : -1;
}

void kept_inputs_clear(kept_inputs *inputs)
{
    for (slong i = 0; i < inputs->count; i++) {
        strbuf_clear(&inputs->items[i].bytes);
    }
    flint_free(inputs->items);
    *inputs = (kept_inputs){0};
}

void kept_inputs_end_run(kept_inputs *inputs)
{
    for (slong i = inputs->count - 1; i >= 0; i--) {
        if (!inputs->items[i].is_open) {
            strbuf_clear(&inputs->items[i].bytes);
            inputs->items[i] = inputs->items[--inputs->count];
        }
    }
}

/* Adds the input if it is new, without opening it. An ordinary file has no entry. */
static kept_input *find_input(const char *path, kept_inputs *inputs)
{
    struct stat about;
    const int descriptor = text_descriptor_of(path);
    if (inputs == NULL || (descriptor >= 0 ? fstat(descriptor, &about) : stat(path, &about)) != 0) {
        return NULL;
    }
    const bool is_pipe = !S_ISREG(about.st_mode) && !S_ISDIR(about.st_mode);
    if (!is_pipe && descriptor < 0) {
        return NULL;
    }
    for (slong i = 0; i < inputs->count; i++) {
        if (inputs->items[i].device == about.st_dev && inputs->items[i].inode == about.st_ino) {
            return &inputs->items[i];
        }
    }
    RESERVE(inputs->items, inputs->capacity, inputs->count + 1);
    inputs->items[inputs->count] = (kept_input){.device = about.st_dev,
                                                .inode = about.st_ino,
                                                .is_pipe = is_pipe,
                                                .is_open = descriptor >= 0};
    return &inputs->items[inputs->count++];
}

strbuf *text_kept_bytes(const char *path, context *ctx)
{
    kept_input *input = find_input(path, ctx->inputs);
    return input != NULL && input->is_pipe ? &input->bytes : NULL;
}

void text_mark_document(const char *path, context *ctx)
{
    kept_input *input = find_input(path, ctx->inputs);
    if (input != NULL) {
        input->holds_document = true;
    }
}

tipsy_status text_check_not_document(const char *path, context *ctx)
{
    const kept_input *input = find_input(path, ctx->inputs);
    if (input != NULL && input->holds_document) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "%s is named twice, for the document and for its game; give one of the two as "
                    "a file",
                    text_name_of(path));
    }
    return TIPSY_OK;
}

text_place text_place_of(const char *path)
{
    const int descriptor = text_descriptor_of(path);
    return (text_place){descriptor, descriptor >= 0 ? lseek(descriptor, 0, SEEK_CUR) : -1};
}

void text_return_to(text_place place)
{
    if (place.offset >= 0) {
        lseek(place.descriptor, place.offset, SEEK_SET);
    }
}
