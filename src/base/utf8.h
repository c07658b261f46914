/* UTF-8, one character at a time. */
#ifndef BASE_UTF8_H
#define BASE_UTF8_H

#include "base/strbuf.h"

/* The bytes of the well-formed character that starts `text`, or 0. It never reads past a NUL,
 * which is itself one byte long. `code_point` may be NULL. */
slong utf8_decode(ulong *code_point, const char *text);

/* Whether a terminal may do more than show it: a control character, a mark that reorders text, or
 * no character at all. */
bool utf8_is_unsafe(ulong code_point);

/* The code point of a pair of UTF-16's surrogates, or 0 if the two are no such pair. */
ulong utf16_join(ulong high, ulong low);

/* Appends a code point up to U+10FFFF. */
void utf8_append(strbuf *out, ulong code_point);

#endif
