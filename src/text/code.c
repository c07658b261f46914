/* Splits a program's text into tokens, and pairs its brackets. */
#include "text/code.h"

#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"
#include "text/lines.h"
#include "text/number.h"
#include "text/quoted.h"

enum {
    DEEPEST = 60,
    GLYPH = 3 /* the bytes of a piece of a drawn bracket, and of a minus sign */
};

typedef struct {
    code_tokens *out;
    code_dialect dialect;
    const char *at;
    slong line, depth;
    slong open[DEEPEST];
    bool after_blank, starts_line;
    unsigned never_closed; /* a bit for each kind of block comment */
    bool has_r_prompt;     /* so that "+ " goes on with a line */
} splitter;

/* In a pattern, 9 stands for any digits. */
static slong match_length(const char *text, const char *pattern)
{
    const char *at = text;
    for (; *pattern != '\0'; pattern++) {
        const size_t length = *pattern == '9' ? strspn(at, "0123456789") : *at == *pattern;
        if (length == 0) {
            return 0;
        }
        at += length;
    }
    return at - text;
}

slong code_prompt_length(const char *line)
{
    static const char *const prompts[] = {
        ">>>",  ">>",    "> ",      "sage:",   "julia>",  "octave:9>",
        "gp >", "? ",    "In [9]:", "In[9]:=", "Out[9]:", "Out[9]=",
        "%9 =", "(%i9)", "(%o9)",   "....:",   "...:",    "Out[9]//MatrixForm="};
    slong length = 0;
    for (slong i = 0; length == 0 && i < COUNT_OF(prompts); i++) {
        length = match_length(line, prompts[i]);
    }
    return length;
}

static bool ends_line(const char *at)
{
    return strchr("\r\n%#", at[strspn(at, " \t")]) != NULL;
}

/* R has operators such as %*% and %>%. */
static bool starts_r_operator(const char *at)
{
    const size_t inside = strcspn(at + 1, "% \t\r\n");
    return inside > 0 && at[1 + inside] == '%';
}

/* After a value, // is Julia's fraction or Mathematica's way to apply a function. */
static bool starts_comment(const splitter *s)
{
    const code_tokens *out = s->out;
    if (*s->at != '%' && !ascii_starts_with(s->at, "//")) {
        return *s->at == '#';
    }
    const bool after_value = !s->starts_line && code_ends_value(out, out->count - 1);
    if (*s->at == '%') {
        return s->dialect == CODE_OF_MATRICES && !(after_value && starts_r_operator(s->at));
    }
    if (s->dialect == CODE_OF_DOT || !after_value) {
        return true;
    }
    const char next = s->at[2 + strspn(s->at + 2, " ")];
    return s->after_blank && s->depth > 0 && !ascii_is_digit(next) && next != '(';
}

static void skip_to(splitter *s, const char *end)
{
    s->line += text_count_line_ends(s->at, end - s->at);
    s->at = end;
    s->after_blank = true;
}

static slong prompt_here(splitter *s)
{
    if (!s->starts_line || s->dialect != CODE_OF_MATRICES) {
        return 0;
    }
    const bool goes_on = (ascii_starts_with(s->at, "... ") && !ends_line(s->at + 3)) ||
                         (s->has_r_prompt && ascii_starts_with(s->at, "+ "));
    s->has_r_prompt |= ascii_starts_with(s->at, "> ");
    return goes_on ? (slong)strcspn(s->at, " ") : code_prompt_length(s->at);
}

/* NULL if none starts here. One that is never closed is not looked for again. */
static const char *past_block_comment(splitter *s)
{
    static const char *const marks[][2] = {{"/*", "*/"}, {"(*", "*)"},         {"#=", "=#"},
                                           {"%{", "%}"}, {"\"\"\"", "\"\"\""}, {"'''", "'''"}};
    for (slong i = 0; i < (s->dialect == CODE_OF_DOT ? 1 : COUNT_OF(marks)); i++) {
        const size_t length = strlen(marks[i][0]);
        if (*s->at == marks[i][0][0] && strncmp(s->at, marks[i][0], length) == 0 &&
            s->at[length] != '=' && !(s->never_closed >> i & 1)) {
            const char *close = strstr(s->at + length, marks[i][1]);
            s->never_closed |= (unsigned)(close == NULL) << i;
            return close != NULL ? close + length : NULL;
        }
    }
    return NULL;
}

/* Passes one blank, line end, comment or prompt. Returns whether there was one. */
static bool skip_gap(splitter *s)
{
    const char *at = s->at;
    const slong length = text_blank_length(at) > 0 ? text_blank_length(at) : prompt_here(s);
    const char *close = past_block_comment(s);
    if (length > 0) {
        s->at += length;
        s->after_blank = true;
    } else if (close != NULL) {
        skip_to(s, close);
    } else if (*at == '\n' || *at == '\r') {
        skip_to(s, text_past_line(at));
        s->starts_line = true;
    } else if (*at != '\0' && starts_comment(s)) {
        skip_to(s, at + strcspn(at, "\r\n"));
    } else if ((*at == '\\' && ends_line(at + 1)) ||
               (ascii_starts_with(at, "...") && !s->starts_line && ends_line(at + 3))) {
        skip_to(s, text_past_line(at));
    }
    return s->at > at;
}

static bool is_glyph(const char *at, const char *glyphs)
{
    return *at == '\xE2' && span_is_among(at, (text_span){0, GLYPH}, glyphs);
}

static slong name_length(const char *at)
{
    slong length = 0;
    while (ascii_is_letter(at[length]) || ascii_is_digit(at[length]) || at[length] == '_' ||
           ((unsigned char)at[length] >= 0x80 && text_blank_length(at + length) == 0 &&
            !is_glyph(at + length, "⎤ ⎥ ⎦ −"))) {
        length++;
    }
    return length;
}

/* To past the closing quote, or 0 if there is none. Only DOT's go over lines. */
static slong string_length(const splitter *s)
{
    for (const char *at = s->at + 1; *at != '\0'; at += *at == '\\' && at[1] != '\0' ? 2 : 1) {
        if (*at == *s->at) {
            return at + 1 - s->at;
        }
        if ((*at == '\n' || *at == '\r') && s->dialect != CODE_OF_DOT) {
            break;
        }
    }
    return 0;
}

static slong sign_length(const char *at)
{
    static const char *const signs[] = {"...", "<-", ":=", "->", "--", "=>", "::", "//",
                                        ".*",  "./", ".^", ".'", "**", "*^", "−"};
    for (slong i = 0; i < COUNT_OF(signs); i++) {
        if (*at == signs[i][0] && ascii_starts_with(at, signs[i])) {
            return (slong)strlen(signs[i]);
        }
    }
    return 1;
}

/* Sets the token's kind, and returns its length. An apostrophe after a value transposes it. */
static slong scan_token(code_token *token, const splitter *s)
{
    const char *at = s->at;
    const bool after_value = !s->after_blank && code_ends_value(s->out, s->out->count - 1);
    if (*at == '"' || (*at == '\'' && !after_value)) {
        token->kind = TOKEN_STRING;
        return string_length(s);
    }
    if (strchr("([{", *at) != NULL || is_glyph(at, "⎡ ⎢ ⎣")) {
        token->kind = TOKEN_OPEN;
        token->bracket = (char)(*at == '\xE2' ? '[' : *at);
        return *at == '\xE2' ? GLYPH : 1;
    }
    if (strchr(")]}", *at) != NULL || is_glyph(at, "⎤ ⎥ ⎦")) {
        token->kind = TOKEN_CLOSE;
        return *at == '\xE2' ? GLYPH : 1;
    }
    if (number_starts_at(at)) {
        number_parts number;
        const slong length = number_scan_parts(&number, at, NUMBER_EXPONENT);
        token->kind = TOKEN_NUMBER;
        return length + (at[length] == '%');
    }
    token->kind = name_length(at) > 0 ? TOKEN_NAME : TOKEN_SIGN;
    return token->kind == TOKEN_NAME ? name_length(at) : sign_length(at);
}

static tipsy_status pair_bracket(splitter *s, const code_token *token, context *ctx)
{
    code_tokens *out = s->out;
    if (token->kind == TOKEN_OPEN && s->depth == DEEPEST) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "brackets are nested past the limit of %d deep; flatten them", DEEPEST);
    }
    if (token->kind == TOKEN_OPEN) {
        s->open[s->depth++] = out->count;
    } else if (token->kind == TOKEN_CLOSE) {
        const char opener = (char)(*s->at == ')' ? '(' : *s->at == '}' ? '{' : '[');
        if (s->depth == 0 || out->items[s->open[s->depth - 1]].bracket != opener) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "a '%.*s' closes no '%c'; pair the brackets",
                        token->end - token->start, s->at, opener);
        }
        out->items[s->open[--s->depth]].last = (int32_t)out->count;
    }
    return TIPSY_OK;
}

static void mark_end(splitter *s)
{
    code_tokens *out = s->out;
    RESERVE(out->items, out->capacity, out->count + 1);
    out->items[out->count] = (code_token){.line = (int32_t)s->line, .last = (int32_t)out->count};
}

static tipsy_status take_token(splitter *s, context *ctx)
{
    code_tokens *out = s->out;
    code_token token = {.start = (int32_t)(s->at - out->data),
                        .line = (int32_t)s->line,
                        .last = (int32_t)out->count,
                        .after_blank = s->after_blank,
                        .starts_line = s->starts_line};
    const slong length = scan_token(&token, s);
    token.end = (int32_t)(token.start + length);
    if (length == 0) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "a quote is never closed; close it");
    }
    if (out->count == LIMIT_CODE_TOKENS) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the text is past the limit of %ld tokens; give a list of transitions",
                    LIMIT_CODE_TOKENS);
    }
    TRY(pair_bracket(s, &token, ctx));
    out->items[out->count++] = token;
    skip_to(s, s->at + length);
    s->after_blank = s->starts_line = false;
    mark_end(s);
    return TIPSY_OK;
}

tipsy_status code_split(code_tokens *out, slong *line, const char *data, code_dialect dialect,
                        context *ctx)
{
    *out = (code_tokens){.data = data};
    splitter s = {.out = out, .dialect = dialect, .at = data, .line = 1, .starts_line = true};
    mark_end(&s);
    while (*s.at != '\0') {
        *line = s.line;
        TRY(skip_gap(&s) ? TIPSY_OK : take_token(&s, ctx));
    }
    if (s.depth > 0) {
        const code_token *open = &out->items[s.open[s.depth - 1]];
        *line = open->line;
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "a '%c' is never closed; is the file cut off?",
                    open->bracket);
    }
    return TIPSY_OK;
}

static text_span text_of(const code_token *token)
{
    const slong quote = token->kind == TOKEN_STRING;
    return (text_span){token->start + quote, token->end - quote};
}

bool code_says(const code_tokens *code, slong index, const char *words)
{
    return span_is_among(code->data, text_of(code_at(code, index)), words);
}

bool code_is(const code_tokens *code, slong index, const char *words)
{
    return code_at(code, index)->kind != TOKEN_STRING && code_says(code, index, words);
}

slong code_find(const code_tokens *code, text_span span, const char *words)
{
    while (span.start < span.end && !code_is(code, span.start, words)) {
        span.start = code_after(code, span.start);
    }
    return span.start;
}

bool code_ends_value(const code_tokens *code, slong index)
{
    const token_kind kind = code_at(code, index)->kind;
    return kind == TOKEN_SIGN ? code_is(code, index, "' .'")
                              : kind != TOKEN_OPEN && kind != TOKEN_END;
}

bool code_starts_value(const code_tokens *code, slong index)
{
    const token_kind kind = code_at(code, index)->kind;
    return kind != TOKEN_SIGN && kind != TOKEN_CLOSE && kind != TOKEN_END;
}

void code_append(strbuf *out, const code_tokens *code, slong index)
{
    const text_span text = text_of(code_at(code, index));
    if (code_at(code, index)->kind == TOKEN_STRING) {
        quoted_append_inside(out, code->data + text.start, span_length(text));
    } else {
        strbuf_add_span(out, code->data + text.start, span_length(text));
    }
}
