/* TeX's tokens and arguments. Each function works on the front of `rest`, a span of `data`, and
 * moves it past what it takes. */
#ifndef TEXT_TEX_TOKENS_H
#define TEXT_TEX_TOKENS_H

#include "text/tables/grid.h"

/* Takes a command, a comment without its line end, or one character. `rest` is not empty. */
table_span tex_take_token(const char *data, table_span *rest);
/* Whether the span spells `text`. */
bool tex_is(const char *data, table_span span, const char *text);
/* Whether the span spells one of `words`, which are parted by single spaces. */
bool tex_is_among(const char *data, table_span span, const char *words);

/* Skips white space and comments. */
void tex_skip_space(const char *data, table_span *rest);
/* Takes `c` if it comes next, after white space. */
bool tex_take_char(const char *data, table_span *rest, char c);
/* Takes a group and returns its inside, or else one token. An open group runs to the end. */
table_span tex_take_argument(const char *data, table_span *rest);
/* Takes "[...]" if it comes next, for `brackets` "[]". `inside` may be NULL. */
bool tex_take_optional(table_span *inside, const char *data, table_span *rest,
                       const char *brackets);
/* Moves past the next `text`, or to the end. */
void tex_skip_past(const char *data, table_span *rest, const char *text);

#endif
