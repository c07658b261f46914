/* Trims, copies and compares pieces of a text. */
#include "text/span.h"

#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"

text_span span_of(const char *text)
{
    return (text_span){0, (slong)strlen(text)};
}

text_span span_trimmed(const char *data, text_span span)
{
    while (span.start < span.end && ascii_is_space(data[span.start])) {
        span.start++;
    }
    while (span.start < span.end && ascii_is_space(data[span.end - 1])) {
        span.end--;
    }
    return span;
}

char *span_copy(const char *data, text_span span)
{
    return string_copy_span(data + span.start, (size_t)span_length(span));
}

bool span_has(const char *data, text_span span, char c)
{
    return memchr(data + span.start, c, (size_t)span_length(span)) != NULL;
}

bool span_is(const char *data, text_span span, const char *text)
{
    const size_t length = (size_t)span_length(span);
    return strncmp(text, data + span.start, length) == 0 && text[length] == '\0';
}

bool span_is_among(const char *data, text_span span, const char *words)
{
    while (*words != '\0') {
        const size_t length = strcspn(words, " ");
        if ((slong)length == span_length(span) && memcmp(words, data + span.start, length) == 0) {
            return true;
        }
        words += length + (words[length] == ' ');
    }
    return false;
}

bool span_is_among_nocase(const char *data, text_span span, const char *words)
{
    char lower[16];
    const slong length = span_length(span);
    for (slong i = 0; i < length && i < COUNT_OF(lower); i++) {
        lower[i] = ascii_lower(data[span.start + i]);
    }
    return length <= COUNT_OF(lower) && span_is_among(lower, (text_span){0, length}, words);
}
