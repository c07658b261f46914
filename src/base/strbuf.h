/* A growing string; {0} is empty. */
#ifndef BASE_STRBUF_H
#define BASE_STRBUF_H

#include <stdarg.h>

#include "base/numbers.h"

#define PRINTF_LIKE(format_at) __attribute__((format(printf, (format_at), (format_at) + 1)))

typedef struct {
    char *data;
    slong length, capacity;
} strbuf;

void strbuf_clear(strbuf *buf);
/* Cuts the text to `length` bytes and keeps the memory. */
void strbuf_truncate(strbuf *buf, slong length);
/* The text, never NULL; valid until the next change. */
const char *strbuf_text(const strbuf *buf) __attribute__((returns_nonnull));
/* Hands the text to the caller and leaves the buffer empty. */
char *strbuf_release(strbuf *buf) __attribute__((returns_nonnull));

void strbuf_add(strbuf *buf, const char *text);
void strbuf_add_span(strbuf *buf, const char *text, slong length);
void strbuf_add_char(strbuf *buf, char c);
void strbuf_add_repeated(strbuf *buf, char c, slong times);
void strbuf_add_fmpz(strbuf *buf, const fmpz_t x);
/* "3/10", or "3" for an integer. */
void strbuf_add_fmpq(strbuf *buf, const fmpq_t x);
void strbuf_printf(strbuf *buf, const char *format, ...) PRINTF_LIKE(2);
void strbuf_vprintf(strbuf *buf, const char *format, va_list args);

#endif
