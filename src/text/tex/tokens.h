/* TeX's tokens and arguments. Each function works on the front of `rest`, a span of `data`, and
 * moves it past what it takes. */
#ifndef TEXT_TEX_TOKENS_H
#define TEXT_TEX_TOKENS_H

#include "base/strbuf.h"
#include "text/span.h"

/* Takes a command, a comment without its line end, or one character. `rest` is not empty. */
text_span tex_take_token(const char *data, text_span *rest);
/* Skips white space and comments. */
void tex_skip_space(const char *data, text_span *rest);
/* Skips them if they come right after the command `token`, and it is a word. */
void tex_end_command(const char *data, text_span token, text_span *rest);
/* Takes `c` if it comes next, after white space. */
bool tex_take_char(const char *data, text_span *rest, char c);
/* Takes a group and returns its inside, or else one token. An open group runs to the end. */
text_span tex_take_argument(const char *data, text_span *rest);
/* Takes "[...]" if it comes next, for `brackets` "[]". `inside` may be NULL. */
bool tex_take_optional(text_span *inside, const char *data, text_span *rest, const char *brackets);
/* Takes the rest of "[U+4E2D]", as a character that pdflatex lacks is written, and appends its
 * UTF-8.
 */
bool tex_take_code_point(strbuf *out, const char *data, text_span *rest);
/* Moves past the next `text`, or to the end. */
void tex_skip_past(const char *data, text_span *rest, const char *text);

#endif
