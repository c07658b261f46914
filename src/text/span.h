/* Pieces of a text, by their offsets. */
#ifndef TEXT_SPAN_H
#define TEXT_SPAN_H

#include "base/numbers.h"

/* The bytes [start, end). */
typedef struct {
    slong start, end;
} text_span;

static inline slong span_length(text_span span)
{
    return span.end - span.start;
}

text_span span_of(const char *text);
/* Without the white space at its ends. */
text_span span_trimmed(const char *data, text_span span);
/* A new string. */
char *span_copy(const char *data, text_span span);

bool span_has(const char *data, text_span span, char c);
/* Whether the span spells `text`. */
bool span_is(const char *data, text_span span, const char *text);
/* Whether it spells one of `words`, which are parted by single spaces. */
bool span_is_among(const char *data, text_span span, const char *words);
/* The same in either case, for words of at most 16 bytes in lower case. */
bool span_is_among_nocase(const char *data, text_span span, const char *words);

#endif
