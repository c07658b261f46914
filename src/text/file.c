/* A whole file: from its saved bytes to UTF-8, and back. */
#include "text/file.h"

#include <string.h>

/* DOS tools end a text file with this. */
#define END_OF_FILE_MARK '\x1A'

static void drop_end_mark(text_file *file)
{
    if (file->length == 0 || file->data[file->length - 1] != END_OF_FILE_MARK) {
        return;
    }
    file->length--;
    if (file->encoding == TEXT_UTF8) {
        strbuf_truncate(&file->decoded, 0);
        strbuf_add_span(&file->decoded, file->data, file->length);
    }
    strbuf_truncate(&file->decoded, file->length);
    file->data = strbuf_text(&file->decoded);
}

tipsy_status text_from_stream(text_file *file, text_stream *stream, context *ctx)
{
    text_line text;
    const tipsy_status status = text_stream_whole(&text, stream, ctx);
    if (status == TIPSY_OK) {
        *file = (text_file){.name = stream->name,
                            .data = text.text,
                            .length = text.length,
                            .encoding = stream->encoding,
                            .saved = stream->pending,
                            .mark_length = stream->taken,
                            .decoded = stream->decoded};
        *stream = (text_stream){.descriptor = -1};
        drop_end_mark(file);
    }
    text_stream_close(stream);
    return status;
}

tipsy_status text_load(text_file *file, const char *path, context *ctx)
{
    text_stream stream;
    TRY(text_stream_open(&stream, path, ctx));
    return text_from_stream(file, &stream, ctx);
}

tipsy_status text_from_bytes(text_file *file, const char *name, const void *bytes, slong size,
                             context *ctx)
{
    text_stream stream;
    TRY(text_stream_from_bytes(&stream, name, bytes, size, ctx));
    return text_from_stream(file, &stream, ctx);
}

void text_clear(text_file *file)
{
    flint_free(file->name);
    strbuf_clear(&file->saved);
    strbuf_clear(&file->decoded);
    *file = (text_file){0};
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
    if (!encoding_convert(out, file->encoding, TEXT_UTF8, text, (slong)strlen(text))) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_VALUE, file->name, 0,
                         "%s cannot spell '%s'; save the file as UTF-8",
                         encoding_name(file->encoding), text);
    }
    return TIPSY_OK;
}
