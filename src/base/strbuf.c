/* Appending text and numbers to a growing string. */
#include "base/strbuf.h"

#include <string.h>

#include "base/memory.h"

/* Room for `extra` more bytes and the terminator; returns where they go. */
static char *make_room(strbuf *buf, slong extra)
{
    RESERVE(buf->data, buf->capacity, buf->length + extra + 1);
    return buf->data + buf->length;
}

void strbuf_clear(strbuf *buf)
{
    flint_free(buf->data);
    *buf = (strbuf){0};
}

void strbuf_truncate(strbuf *buf, slong length)
{
    if (length < buf->length) {
        buf->length = length;
        buf->data[length] = '\0';
    }
}

const char *strbuf_text(const strbuf *buf)
{
    return buf->data != NULL ? buf->data : "";
}

char *strbuf_release(strbuf *buf)
{
    char *text = buf->data != NULL ? buf->data : string_copy("");
    *buf = (strbuf){0};
    return text;
}

void strbuf_add(strbuf *buf, const char *text)
{
    strbuf_add_span(buf, text, (slong)strlen(text));
}

void strbuf_add_span(strbuf *buf, const char *text, slong length)
{
    memcpy(make_room(buf, length), text, (size_t)length);
    buf->length += length;
    buf->data[buf->length] = '\0';
}

void strbuf_add_char(strbuf *buf, char c)
{
    strbuf_add_span(buf, &c, 1);
}

void strbuf_add_repeated(strbuf *buf, char c, slong times)
{
    for (slong i = 0; i < times; i++) {
        strbuf_add_char(buf, c);
    }
}

void strbuf_add_fmpz(strbuf *buf, const fmpz_t x)
{
    char *end = make_room(buf, (slong)fmpz_sizeinbase(x, 10) + 1);
    fmpz_get_str(end, 10, x);
    buf->length += (slong)strlen(end);
}

void strbuf_add_fmpq(strbuf *buf, const fmpq_t x)
{
    strbuf_add_fmpz(buf, fmpq_numref(x));
    if (!fmpz_is_one(fmpq_denref(x))) {
        strbuf_add_char(buf, '/');
        strbuf_add_fmpz(buf, fmpq_denref(x));
    }
}

void strbuf_printf(strbuf *buf, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    strbuf_vprintf(buf, format, args);
    va_end(args);
}

void strbuf_vprintf(strbuf *buf, const char *format, va_list args)
{
    va_list again;
    va_copy(again, args);
    const int length = vsnprintf(NULL, 0, format, args);
    if (length > 0) {
        vsnprintf(make_room(buf, length), (size_t)length + 1, format, again);
        buf->length += length;
    }
    va_end(again);
}
