/* Gets bytes from the system, decodes them, and leads back from the text to the bytes. */
#include "text/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"
#include "text/replay.h"
#include "text/workbook/workbook.h"

enum {
    BLOCK_BYTES = 1 << 16,
    END_OF_FILE_MARK = 0x1A /* DOS tools end a text file with this */
};

static tipsy_status fail_system(const text_file *file, context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_IO, "cannot read %s: %s", file->name, strerror(errno));
}

static tipsy_status fail_size(const text_file *file, slong line, context *ctx)
{
    return TEXT_FAIL(ctx, TIPSY_ERROR_LIMIT, file->name, line,
                     "the %s is past the limit of %ld MiB; give a smaller one",
                     line > 0 ? "line" : "file", LIMIT_FILE_BYTES >> 20);
}

static tipsy_status fail_nul(const text_file *file, slong line, context *ctx)
{
    return TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, file->name, line,
                     "a zero byte: the file is binary or damaged; save it again as plain text");
}

static void release_descriptor(text_file *file)
{
    if (file->descriptor >= 0 && file->owns_descriptor) {
        close(file->descriptor);
    }
    file->descriptor = -1;
}

/* Takes what has come, without waiting for a full block: a pipe may be slow. */
static tipsy_status read_block(text_file *file, context *ctx)
{
    strbuf *saved = &file->saved;
    RESERVE(saved->data, saved->capacity, saved->length + BLOCK_BYTES + 1);
    ssize_t got = 0;
    do {
        got = read(file->descriptor, saved->data + saved->length, BLOCK_BYTES);
    } while (got < 0 && errno == EINTR);
    saved->length += FLINT_MAX(got, 0);
    saved->data[saved->length] = '\0';
    if (got == 0) {
        release_descriptor(file);
    }
    return got < 0 ? fail_system(file, ctx) : TIPSY_OK;
}

static tipsy_status read_rest(text_file *file, context *ctx)
{
    while (file->descriptor >= 0) {
        TRY(read_block(file, ctx));
        if (file->saved.length > LIMIT_FILE_BYTES) {
            return fail_size(file, 0, ctx);
        }
    }
    return TIPSY_OK;
}

/* A pipe that the context keeps is read to its end the first time, and never opened again. */
static tipsy_status open_path(text_file *file, const char *path, context *ctx)
{
    strbuf *kept = text_kept_bytes(path, ctx);
    if (kept != NULL && kept->data != NULL) {
        strbuf_add_span(&file->saved, kept->data, kept->length);
        return TIPSY_OK;
    }
    file->owns_descriptor = strcmp(path, "-") != 0;
    file->descriptor = file->owns_descriptor ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (file->descriptor < 0) {
        return fail_system(file, ctx);
    }
    if (kept != NULL) {
        TRY(read_rest(file, ctx));
        strbuf_add_span(kept, file->saved.data, file->saved.length);
    }
    return TIPSY_OK;
}

static tipsy_status read_sample(text_file *file, context *ctx)
{
    while (file->descriptor >= 0 && file->saved.length < ENCODING_SAMPLE) {
        TRY(read_block(file, ctx));
    }
    return TIPSY_OK;
}

static tipsy_status tell_encoding(text_file *file, context *ctx)
{
    TRY(read_sample(file, ctx));
    const tipsy_status status =
        encoding_detect(&file->encoding, &file->passed, file->saved.data, file->saved.length, ctx);
    if (status != TIPSY_OK) {
        text_locate_error(ctx, file->name, 0);
    }
    return status;
}

static tipsy_status clear_on_failure(text_file *file, tipsy_status status)
{
    if (status != TIPSY_OK) {
        text_clear(file);
    }
    return status;
}

static tipsy_status open_bytes(text_file *file, const char *path, context *ctx)
{
    *file = (text_file){.name = string_copy(text_name_of(path)), .descriptor = -1};
    return clear_on_failure(file, open_path(file, path, ctx));
}

tipsy_status text_stream_open(text_file *file, const char *path, context *ctx)
{
    TRY(open_bytes(file, path, ctx));
    return clear_on_failure(file, tell_encoding(file, ctx));
}

void text_clear(text_file *file)
{
    release_descriptor(file);
    flint_free(file->name);
    strbuf_clear(&file->saved);
    strbuf_clear(&file->decoded);
    *file = (text_file){0};
}

const char *text_stream_peek(text_file *file)
{
    const char *bytes = file->saved.data + file->passed;
    const slong size = FLINT_MIN(file->saved.length, ENCODING_SAMPLE) - file->passed;
    const slong valid = encoding_utf8_prefix(bytes, size);
    /* The sample may end inside a character. */
    const slong slack = size + file->passed == ENCODING_SAMPLE ? 3 : 0;
    strbuf_truncate(&file->decoded, 0);
    if (file->encoding != TEXT_UTF8) {
        encoding_convert(&file->decoded, TEXT_UTF8, file->encoding, bytes, size);
    } else if (valid + slack < size) {
        encoding_convert(&file->decoded, TEXT_UTF8, encoding_code_page(bytes, size), bytes, size);
    } else {
        strbuf_add_span(&file->decoded, bytes, valid);
    }
    return strbuf_text(&file->decoded);
}

/* The line that the end of `text` stands on. */
static slong last_line(const text_line *text)
{
    return text->number + text_count_line_ends(text->text, text->length);
}

/* Turns `text` from saved bytes into UTF-8. If they are that already, nothing is copied. */
static tipsy_status decode(text_line *text, text_file *file, bool may_guess, context *ctx)
{
    const char *bytes = text->text;
    const slong size = text->length;
    bool whole = false;
    if (file->encoding == TEXT_UTF8) {
        text->length = encoding_utf8_prefix(bytes, size);
        whole = text->length == size;
        if (!whole && may_guess) {
            file->encoding = encoding_code_page(bytes, size);
            context_note(
                ctx,
                "%s, line %ld: not UTF-8, so read as %s; if names look wrong, save it as UTF-8",
                file->name, last_line(text), encodings[file->encoding].name);
        }
    }
    const text_encoding from =
        file->encoding == TEXT_WINDOWS_1252 ? encoding_code_page(bytes, size) : file->encoding;
    if (from != TEXT_UTF8) {
        strbuf_truncate(&file->decoded, 0);
        whole = encoding_convert(&file->decoded, TEXT_UTF8, from, bytes, size);
        *text = (text_line){strbuf_text(&file->decoded), file->decoded.length, text->number};
    }
    return whole ? TIPSY_OK
                 : TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, file->name, last_line(text),
                             "the file starts as %s, but is cut off or damaged here; save it again",
                             encodings[from].name);
}

/* Reads on as far as the unit `offset` bytes after those that are passed. It is -1 past the end. */
static tipsy_status await_unit(slong *unit, text_file *file, slong offset, context *ctx)
{
    strbuf *saved = &file->saved;
    while (file->passed + offset + encodings[file->encoding].width > saved->length) {
        const slong left = saved->length - file->passed;
        if (file->descriptor < 0) {
            *unit = -1;
            return TIPSY_OK;
        }
        if (left > LIMIT_FILE_BYTES) {
            return fail_size(file, file->lines_read + 1, ctx);
        }
        if (file->passed > 0) {
            memmove(saved->data, saved->data + file->passed, (size_t)left);
            strbuf_truncate(saved, left);
            file->passed = 0;
        }
        TRY(read_block(file, ctx));
    }
    *unit = (slong)encoding_unit(file->encoding, saved->data + file->passed + offset);
    return TIPSY_OK;
}

tipsy_status text_stream_next(text_line *line, text_file *file, context *ctx)
{
    const slong width = encodings[file->encoding].width;
    slong size = -width;
    slong end = 0; /* the unit after the line, and the one after a CR */
    slong after = 0;
    do {
        size += width;
        TRY(await_unit(&end, file, size, ctx));
    } while (end > 0 && end != '\n' && end != '\r');
    if (end == 0) {
        return fail_nul(file, file->lines_read + 1, ctx);
    }
    TRY(end == '\r' ? await_unit(&after, file, size + width, ctx) : TIPSY_OK);
    const slong left = file->saved.length - file->passed;
    if (left == 0) {
        *line = (text_line){.number = file->lines_read};
        return TIPSY_OK;
    }
    *line = (text_line){file->saved.data + file->passed, end < 0 ? left : size, ++file->lines_read};
    file->passed += end < 0 ? left : size + (after == '\n' ? 2 * width : width);
    return decode(line, file, true, ctx);
}

tipsy_status text_stream_bytes(text_file *file, context *ctx)
{
    struct stat about;
    if (file->descriptor >= 0 && fstat(file->descriptor, &about) == 0 && S_ISREG(about.st_mode)) {
        if (about.st_size > LIMIT_FILE_BYTES) {
            return fail_size(file, 0, ctx);
        }
        RESERVE(file->saved.data, file->saved.capacity, about.st_size + BLOCK_BYTES + 1);
    }
    return read_rest(file, ctx);
}

tipsy_status text_stream_whole(text_file *file, context *ctx)
{
    TRY(text_stream_bytes(file, ctx));
    text_line text = {file->saved.data + file->passed, file->saved.length - file->passed, 1};
    TRY(decode(&text, file, file->passed == 0, ctx));
    const text_line before_nul = {text.text, (slong)strlen(text.text), 1};
    if (before_nul.length < text.length) {
        return fail_nul(file, last_line(&before_nul), ctx);
    }
    if (text.length > 0 && text.text[text.length - 1] == END_OF_FILE_MARK) {
        if (file->encoding == TEXT_UTF8) { /* the saved bytes keep the mark */
            strbuf_truncate(&file->decoded, 0);
            strbuf_add_span(&file->decoded, text.text, text.length);
        }
        strbuf_truncate(&file->decoded, --text.length);
        text.text = file->decoded.data;
    }
    file->data = text.text;
    file->length = text.length;
    return TIPSY_OK;
}

tipsy_status text_load(text_file *file, const char *path, context *ctx)
{
    TRY(text_stream_open(file, path, ctx));
    return clear_on_failure(file, text_stream_whole(file, ctx));
}

/* A sheet's text takes the place of the saved bytes. */
static tipsy_status take_sheet_or_text(text_file *file, context *ctx)
{
    TRY(read_sample(file, ctx));
    if (!workbook_fits(file->saved.data)) {
        return tell_encoding(file, ctx);
    }
    TRY(text_stream_bytes(file, ctx));
    strbuf bytes = file->saved;
    file->saved = (strbuf){0};
    file->delimiter = SHEET_DELIMITER;
    const tipsy_status status = workbook_read(&file->saved, &bytes, file->name, ctx);
    strbuf_clear(&bytes);
    return status;
}

tipsy_status text_or_sheet_open(text_file *file, const char *path, context *ctx)
{
    TRY(open_bytes(file, path, ctx));
    return clear_on_failure(file, take_sheet_or_text(file, ctx));
}

tipsy_status text_or_sheet_load(text_file *file, const char *path, context *ctx)
{
    TRY(text_or_sheet_open(file, path, ctx));
    return clear_on_failure(file, text_stream_whole(file, ctx));
}

slong text_saved_offset(const text_file *file, slong offset)
{
    if (file->encoding == TEXT_UTF8) {
        return file->passed + offset;
    }
    const slong width = encodings[file->encoding].width;
    slong units = 0;
    for (slong i = 0; i < offset; i++) {
        const unsigned char byte = (unsigned char)file->data[i];
        const bool starts_character = (byte & 0xC0) != 0x80;
        const bool needs_surrogates = width == 2 && byte >= 0xF0;
        units += starts_character + needs_surrogates;
    }
    return file->passed + units * width;
}

tipsy_status text_encode(strbuf *out, const text_file *file, const char *text, context *ctx)
{
    if (!encoding_convert(out, file->encoding, TEXT_UTF8, text, (slong)strlen(text))) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_VALUE, file->name, 0,
                         "%s cannot spell '%s'; save the file as UTF-8",
                         encodings[file->encoding].name, text);
    }
    return TIPSY_OK;
}
