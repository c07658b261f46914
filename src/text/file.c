/* A whole file: from its saved bytes to UTF-8, and back. */
#include "text/file.h"

#include <string.h>

#include "base/memory.h"
#include "text/encoding.h"

/* DOS tools end a text file with this. */
#define END_OF_FILE_MARK '\x1A'

static void use_decoded(text_file *file)
{
    file->data = strbuf_text(&file->decoded);
    file->length = file->decoded.length;
}

static tipsy_status decode(text_file *file, context *ctx)
{
    const char *bytes = strbuf_text(&file->saved) + file->mark_length;
    const slong size = file->saved.length - file->mark_length;
    if (file->encoding == TEXT_UTF8) {
        file->data = bytes;
        file->length = encoding_utf8_prefix(bytes, size);
        if (file->length == size) {
            return TIPSY_OK;
        }
        if (file->mark_length == 0) {
            file->encoding = encoding_code_page(bytes, size);
            encoding_note_guess(file->encoding, file->name, text_line_number(file, file->length),
                                ctx);
        }
    }
    const bool whole =
        file->encoding != TEXT_UTF8 && encoding_decode(&file->decoded, file->encoding, bytes, size);
    if (file->encoding != TEXT_UTF8) {
        use_decoded(file);
    }
    return whole ? TIPSY_OK
                 : encoding_fail_malformed(file->encoding, file->name,
                                           text_line_number(file, file->length), ctx);
}

static void drop_end_mark(text_file *file)
{
    const slong length = file->length - 1;
    if (length < 0 || file->data[length] != END_OF_FILE_MARK) {
        return;
    }
    if (file->encoding == TEXT_UTF8) {
        strbuf_add_span(&file->decoded, file->data, length);
    }
    strbuf_truncate(&file->decoded, length);
    use_decoded(file);
}

static tipsy_status fill(text_file *file, context *ctx)
{
    const tipsy_status status = encoding_detect(&file->encoding, &file->mark_length,
                                                strbuf_text(&file->saved), file->saved.length, ctx);
    if (status != TIPSY_OK) {
        text_locate_error(ctx, file->name, 0);
        return status;
    }
    TRY(decode(file, ctx));
    const slong before_nul = (slong)strlen(file->data);
    if (before_nul < file->length) {
        return encoding_fail_nul(file->name, text_line_number(file, before_nul), ctx);
    }
    drop_end_mark(file);
    return TIPSY_OK;
}

tipsy_status text_adopt(text_file *file, const char *name, strbuf *saved, context *ctx)
{
    *file = (text_file){.name = string_copy(name), .saved = *saved};
    *saved = (strbuf){0};
    const tipsy_status status = fill(file, ctx);
    if (status != TIPSY_OK) {
        text_clear(file);
    }
    return status;
}

tipsy_status text_from_bytes(text_file *file, const char *name, const void *bytes, slong size,
                             context *ctx)
{
    strbuf saved = {0};
    strbuf_add_span(&saved, size > 0 ? bytes : "", size);
    return text_adopt(file, name, &saved, ctx);
}

void text_clear(text_file *file)
{
    flint_free(file->name);
    strbuf_clear(&file->saved);
    strbuf_clear(&file->decoded);
    *file = (text_file){0};
}

const char *text_name_of(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

void text_locate_error(context *ctx, const char *name, slong line)
{
    if (line > 0) {
        context_locate_error(ctx, "%s, line %ld", name, line);
    } else {
        context_locate_error(ctx, "%s", name);
    }
}

slong text_saved_offset(const text_file *file, slong offset)
{
    if (file->encoding == TEXT_UTF8) {
        return file->mark_length + offset;
    }
    const slong width = encoding_width(file->encoding);
    slong units = 0;
    for (slong i = 0; i < offset; i++) {
        const unsigned char byte = (unsigned char)file->data[i];
        const bool starts_character = (byte & 0xC0) != 0x80;
        const bool needs_surrogates = width == 2 && byte >= 0xF0;
        units += starts_character + needs_surrogates;
    }
    return file->mark_length + units * width;
}

tipsy_status text_encode(strbuf *out, const text_file *file, const char *text, context *ctx)
{
    if (!encoding_encode(out, file->encoding, text, (slong)strlen(text))) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_VALUE, file->name, 0,
                         "%s cannot spell '%s'; save the file as UTF-8",
                         encoding_name(file->encoding), text);
    }
    return TIPSY_OK;
}
