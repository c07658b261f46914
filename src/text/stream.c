/* Gets bytes from the system and decodes them. */
#include "text/stream.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"

enum {
    BLOCK_BYTES = 1 << 16
};

static tipsy_status fail_system(const text_stream *stream, context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_IO, "cannot read %s: %s", stream->name, strerror(errno));
}

static tipsy_status fail_size(const text_stream *stream, slong line, context *ctx)
{
    return TEXT_FAIL(ctx, TIPSY_ERROR_LIMIT, stream->name, line,
                     "the %s is past the limit of %ld MiB; give a smaller one",
                     line > 0 ? "line" : "file", LIMIT_FILE_BYTES >> 20);
}

static tipsy_status fail_nul(const text_stream *stream, slong line, context *ctx)
{
    return TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, stream->name, line,
                     "a zero byte: the file is binary or damaged; save it again as plain text");
}

static void release_descriptor(text_stream *stream)
{
    if (stream->descriptor >= 0 && stream->owns_descriptor) {
        close(stream->descriptor);
    }
    stream->descriptor = -1;
}

/* Takes what has come, without waiting for a full block: a pipe may be slow. */
static tipsy_status read_block(text_stream *stream, context *ctx)
{
    strbuf *pending = &stream->pending;
    RESERVE(pending->data, pending->capacity, pending->length + BLOCK_BYTES + 1);
    ssize_t got = 0;
    do {
        got = read(stream->descriptor, pending->data + pending->length, BLOCK_BYTES);
    } while (got < 0 && errno == EINTR);
    pending->length += FLINT_MAX(got, 0);
    pending->data[pending->length] = '\0';
    if (got == 0) {
        release_descriptor(stream);
    }
    return got < 0 ? fail_system(stream, ctx) : TIPSY_OK;
}

static tipsy_status tell_encoding(text_stream *stream, context *ctx)
{
    while (stream->descriptor >= 0 && stream->pending.length < ENCODING_SAMPLE) {
        TRY(read_block(stream, ctx));
    }
    const tipsy_status status = encoding_detect(&stream->encoding, &stream->taken,
                                                stream->pending.data, stream->pending.length, ctx);
    if (status != TIPSY_OK) {
        text_locate_error(ctx, stream->name, 0);
    }
    return status;
}

static tipsy_status close_on_failure(text_stream *stream, tipsy_status status)
{
    if (status != TIPSY_OK) {
        text_stream_close(stream);
    }
    return status;
}

tipsy_status text_stream_open(text_stream *stream, const char *path, context *ctx)
{
    const bool piped = strcmp(path, "-") == 0;
    *stream = (text_stream){.name = string_copy(text_name_of(path)), .owns_descriptor = !piped};
    stream->descriptor = piped ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    return close_on_failure(stream, stream->descriptor < 0 ? fail_system(stream, ctx)
                                                           : tell_encoding(stream, ctx));
}

tipsy_status text_stream_from_bytes(text_stream *stream, const char *name, const void *bytes,
                                    slong size, context *ctx)
{
    *stream = (text_stream){.name = string_copy(name), .descriptor = -1};
    strbuf_add_span(&stream->pending, size > 0 ? bytes : "", size);
    return close_on_failure(stream, tell_encoding(stream, ctx));
}

void text_stream_close(text_stream *stream)
{
    release_descriptor(stream);
    flint_free(stream->name);
    strbuf_clear(&stream->pending);
    strbuf_clear(&stream->decoded);
    *stream = (text_stream){.descriptor = -1};
}

const char *text_stream_peek(text_stream *stream)
{
    const char *bytes = stream->pending.data + stream->taken;
    const slong size = FLINT_MIN(stream->pending.length, ENCODING_SAMPLE) - stream->taken;
    const slong valid = encoding_utf8_prefix(bytes, size);
    /* The sample may end inside a character. */
    const slong slack = size + stream->taken == ENCODING_SAMPLE ? 3 : 0;
    strbuf_truncate(&stream->decoded, 0);
    if (stream->encoding != TEXT_UTF8) {
        encoding_convert(&stream->decoded, TEXT_UTF8, stream->encoding, bytes, size);
    } else if (valid + slack < size) {
        encoding_convert(&stream->decoded, TEXT_UTF8, encoding_code_page(bytes, size), bytes, size);
    } else {
        strbuf_add_span(&stream->decoded, bytes, valid);
    }
    return strbuf_text(&stream->decoded);
}

/* The line that the end of `text` stands on. */
static slong last_line(const text_line *text)
{
    return text->number + text_count_line_ends(text->text, text->length);
}

/* Turns `text` from saved bytes into UTF-8. If they are that already, nothing is copied. */
static tipsy_status decode(text_line *text, text_stream *stream, bool may_guess, context *ctx)
{
    const char *bytes = text->text;
    const slong size = text->length;
    bool whole = false;
    if (stream->encoding == TEXT_UTF8) {
        text->length = encoding_utf8_prefix(bytes, size);
        whole = text->length == size;
        if (!whole && may_guess) {
            stream->encoding = encoding_code_page(bytes, size);
            context_note(
                ctx,
                "%s, line %ld: not UTF-8, so read as %s; if names look wrong, save it as UTF-8",
                stream->name, last_line(text), encoding_name(stream->encoding));
        }
    }
    const text_encoding from =
        stream->encoding == TEXT_WINDOWS_1252 ? encoding_code_page(bytes, size) : stream->encoding;
    if (from != TEXT_UTF8) {
        strbuf_truncate(&stream->decoded, 0);
        whole = encoding_convert(&stream->decoded, TEXT_UTF8, from, bytes, size);
        *text = (text_line){strbuf_text(&stream->decoded), stream->decoded.length, text->number};
    }
    return whole ? TIPSY_OK
                 : TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, stream->name, last_line(text),
                             "the file starts as %s, but is cut off or damaged here; save it again",
                             encoding_name(from));
}

/* The unit `offset` bytes into what is not yet taken, or -1 if it has not come. */
static slong unit_at(const text_stream *stream, slong offset)
{
    const slong at = stream->taken + offset;
    if (at + encoding_width(stream->encoding) > stream->pending.length) {
        return -1;
    }
    return (slong)encoding_unit(stream->encoding, stream->pending.data + at);
}

static tipsy_status read_on(text_stream *stream, context *ctx)
{
    strbuf *pending = &stream->pending;
    const slong left = pending->length - stream->taken;
    if (left > LIMIT_FILE_BYTES) {
        return fail_size(stream, stream->lines_read + 1, ctx);
    }
    if (stream->taken > 0) {
        memmove(pending->data, pending->data + stream->taken, (size_t)left);
        strbuf_truncate(pending, left);
        stream->taken = 0;
    }
    return read_block(stream, ctx);
}

/* Reads until the next line is whole, and measures it and its end in bytes. */
static tipsy_status find_line(slong *size, slong *end_size, text_stream *stream, context *ctx)
{
    const slong width = encoding_width(stream->encoding);
    for (*size = 0;;) {
        const slong unit = unit_at(stream, *size);
        const slong after = unit == '\r' ? unit_at(stream, *size + width) : 0;
        if ((unit < 0 || after < 0) && stream->descriptor >= 0) {
            TRY(read_on(stream, ctx));
        } else if (unit < 0) {
            *size = stream->pending.length - stream->taken;
            *end_size = 0;
            return TIPSY_OK;
        } else if (unit == '\n' || unit == '\r') {
            *end_size = after == '\n' ? 2 * width : width;
            return TIPSY_OK;
        } else if (unit == 0) {
            return fail_nul(stream, stream->lines_read + 1, ctx);
        } else {
            *size += width;
        }
    }
}

tipsy_status text_stream_next(text_line *line, text_stream *stream, context *ctx)
{
    slong size = 0;
    slong end_size = 0;
    *line = (text_line){.number = stream->lines_read};
    TRY(find_line(&size, &end_size, stream, ctx));
    if (size + end_size == 0) {
        return TIPSY_OK;
    }
    *line = (text_line){stream->pending.data + stream->taken, size, ++stream->lines_read};
    stream->taken += size + end_size;
    return decode(line, stream, true, ctx);
}

tipsy_status text_stream_whole(text_line *text, text_stream *stream, context *ctx)
{
    struct stat about;
    if (stream->descriptor >= 0 && fstat(stream->descriptor, &about) == 0 &&
        S_ISREG(about.st_mode)) {
        if (about.st_size > LIMIT_FILE_BYTES) {
            return fail_size(stream, 0, ctx);
        }
        RESERVE(stream->pending.data, stream->pending.capacity, about.st_size + BLOCK_BYTES + 1);
    }
    while (stream->descriptor >= 0) {
        TRY(read_block(stream, ctx));
        if (stream->pending.length > LIMIT_FILE_BYTES) {
            return fail_size(stream, 0, ctx);
        }
    }
    const slong mark = stream->taken;
    *text = (text_line){stream->pending.data + mark, stream->pending.length - mark, 1};
    TRY(decode(text, stream, mark == 0, ctx));
    const text_line before_nul = {text->text, (slong)strlen(text->text), 1};
    return before_nul.length < text->length ? fail_nul(stream, last_line(&before_nul), ctx)
                                            : TIPSY_OK;
}
