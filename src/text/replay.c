/* Tells pipes from files, and returns an open descriptor to where its reading began. */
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

bool text_is_pipe(const char *path)
{
    struct stat about;
    const int descriptor = text_descriptor_of(path);
    return (descriptor >= 0 ? fstat(descriptor, &about) : stat(path, &about)) == 0 &&
           !S_ISREG(about.st_mode) && !S_ISDIR(about.st_mode);
}

tipsy_status text_check_replayable(const char *path, context *ctx)
{
    if (!text_is_pipe(path)) {
        return TIPSY_OK;
    }
    return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                "%s can be read only once, and this needs it more often; save it as a file, or "
                "name graph:- or chain:- on the command line and give it on standard input",
                text_name_of(path));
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
