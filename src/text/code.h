/* The tokens of a program's text, without its comments and prompts, in a flat array where each
 * bracket knows its partner. The languages that people paste matrices from agree on enough for one
 * reader. A span of tokens is a text_span of their indices. */
#ifndef TEXT_CODE_H
#define TEXT_CODE_H

#include <stdint.h>

#include "base/context.h"
#include "text/span.h"

#define LIMIT_CODE_TOKENS WORD(20000000)

typedef enum {
    CODE_OF_MATRICES, /* % starts a comment, 'text' is a string, and 1//4 a fraction */
    CODE_OF_DOT       /* // always starts a comment */
} code_dialect;

typedef enum {
    TOKEN_END,
    TOKEN_NAME,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_SIGN
} token_kind;

typedef struct {
    int32_t start, end, line;
    int32_t last; /* of the group that it opens, or else itself */
    unsigned char kind;
    char bracket; /* one of ( [ { if it opens one */
    bool after_blank, starts_line;
} code_token;

typedef struct {
    const char *data;
    code_token *items; /* size count, and then a TOKEN_END */
    slong count, capacity;
} code_tokens;

/* On failure it sets `line`. The caller frees `items` in any case. */
tipsy_status code_split(code_tokens *out, slong *line, const char *data, code_dialect dialect,
                        context *ctx);
/* The bytes of the ">>> " or "In [1]: " that starts a line, or 0. */
slong code_prompt_length(const char *line);

/* Any index will do: outside the tokens is the end. */
static inline const code_token *code_at(const code_tokens *code, slong index)
{
    return &code->items[index >= 0 && index < code->count ? index : code->count];
}

/* The index after this token, or after the group that it opens. */
static inline slong code_after(const code_tokens *code, slong index)
{
    return code_at(code, index)->last + 1;
}

static inline text_span code_inside(const code_tokens *code, slong open)
{
    return (text_span){open + 1, code_at(code, open)->last};
}

/* Whether the token spells one of `words`; a string does with its inside. */
bool code_says(const code_tokens *code, slong index, const char *words);
/* The same, but no string does. */
bool code_is(const code_tokens *code, slong index, const char *words);
/* The first token outside the span's brackets that is one of `words`, or the span's end. */
slong code_find(const code_tokens *code, text_span span, const char *words);
/* Whether a value may end with this token, and whether one may start with it. */
bool code_ends_value(const code_tokens *code, slong index);
bool code_starts_value(const code_tokens *code, slong index);

/* Appends the token's text; of a string, what it stands for. */
void code_append(strbuf *out, const code_tokens *code, slong index);

#endif
