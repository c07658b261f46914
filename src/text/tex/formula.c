/* Rewrites LaTeX token by token; only groups and the arguments of macros recurse. */
#include "text/tex/formula.h"

#include <string.h>

#include "algebra/expr.h"
#include "base/ascii.h"
#include "base/memory.h"
#include "text/tex/doubt.h"

typedef struct {
    const char *at;
    slong nesting;
    slong gap; /* where a new line or a wide space fell in `out`, until text follows; else 0 */
    const name_table *words;
    strbuf *out;
    context *ctx;
} reader;

typedef enum {
    MACRO_TEXT,     /* stands for `plain` */
    MACRO_NAME,     /* stands for the name `plain`, or else for its own name */
    MACRO_SIZING,   /* may be followed by the empty delimiter "." */
    MACRO_FONT,     /* its argument is copied as one word */
    MACRO_DROP,     /* goes with its argument */
    MACRO_BEGIN,    /* goes with the environment's name and layout */
    MACRO_GAP,      /* may part two formulas, so it implies no product */
    MACRO_FRACTION, /* has two arguments */
} macro_kind;

typedef struct {
    const char *names; /* each between spaces */
    macro_kind kind;
    const char *plain;
} macro;

/* \R, \G, \tc, \tr and \ds are the macros of Bardenova, Ciarcia and Insko's paper. */
static const macro macros[] = {
    {" frac dfrac tfrac cfrac ", MACRO_FRACTION, NULL},
    {" left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr ", MACRO_SIZING,
     NULL},
    {" mathrm mathit mathbf mathfrak mathbb mathcal mathsf text operatorname ", MACRO_FONT, NULL},
    {" label tag ", MACRO_DROP, NULL},
    {" begin ", MACRO_BEGIN, NULL},
    {" \\ ] quad qquad end ", MACRO_GAP, NULL},
    {" , ; : ! [ ( ) displaystyle textstyle ds nonumber notag ", MACRO_TEXT, " "},
    {" cdot times ast ", MACRO_TEXT, "*"},
    {" div ", MACRO_TEXT, "/"},
    {" { lbrace lbrack ", MACRO_TEXT, "("},
    {" } rbrace rbrack ", MACRO_TEXT, ")"},
    {" % ", MACRO_TEXT, "%"},
    {" le leq leqslant ", MACRO_TEXT, "<="},
    {" ge geq geqslant ", MACRO_TEXT, ">="},
    {" lt ", MACRO_TEXT, "<"},
    {" gt ", MACRO_TEXT, ">"},
    {" ne neq ", MACRO_TEXT, "!="},
    {" not ", MACRO_TEXT, "!"},
    {" infty ", MACRO_NAME, "inf"},
    {" R ", MACRO_NAME, "n"},
    {" G tc tr min max Var alpha beta gamma delta epsilon varepsilon zeta eta theta kappa lambda "
     "mu nu xi rho sigma tau phi varphi chi psi omega Gamma Delta Theta Lambda Phi Psi Omega ell ",
     MACRO_NAME, NULL},
};

static tipsy_status read_token(reader *r);

bool latex_is_formula(const char *text)
{
    return strpbrk(text, "\\$") != NULL || strstr(text, "^{") != NULL;
}

static bool is_listed(const char *list, const char *word)
{
    const size_t length = strlen(word);
    for (const char *at = strstr(list + 1, word); length > 0 && at; at = strstr(at + 1, word)) {
        if (at[-1] == ' ' && at[length] == ' ') {
            return true;
        }
    }
    return false;
}

static size_t letter_run(const char *text)
{
    size_t length = 0;
    while (ascii_is_letter(text[length])) {
        length++;
    }
    return length;
}

static void skip_space(reader *r)
{
    while (ascii_is_space(*r->at)) {
        r->at++;
    }
}

static char last_written(const reader *r)
{
    return (char)(r->out->length > 0 ? r->out->data[r->out->length - 1] : ' ');
}

static bool follows_letter(const reader *r)
{
    const slong length = r->out->length - (last_written(r) == ' ');
    return length > 0 && ascii_is_letter(r->out->data[length - 1]);
}

static void add_space(reader *r)
{
    strbuf_add(r->out, last_written(r) == ' ' ? "" : " ");
}

/* Keeps a name apart from the name or number before it. */
static void add_name(reader *r, const char *name, size_t length)
{
    const char last = last_written(r);
    if (ascii_is_letter(last) || ascii_is_digit(last) || (unsigned char)last >= 0x80) {
        add_space(r);
    }
    strbuf_add_span(r->out, name, (slong)length);
}

static tipsy_status read_group(reader *r)
{
    r->at++;
    strbuf_add_char(r->out, '(');
    const slong start = r->out->length;
    while (*r->at != '}') {
        if (*r->at == '\0') {
            return FAIL(r->ctx, TIPSY_ERROR_SYNTAX, "a '{' is never closed; add the '}'");
        }
        TRY(read_token(r));
    }
    r->at++;
    if (r->out->length == start) {
        strbuf_truncate(r->out, start - 1);
    } else {
        strbuf_add_char(r->out, ')');
    }
    return TIPSY_OK;
}

/* A group, or one token, in brackets. */
static tipsy_status read_argument(reader *r)
{
    skip_space(r);
    if (*r->at == '{') {
        return read_token(r);
    }
    strbuf_add_char(r->out, '(');
    if (ascii_is_letter(*r->at) || ascii_is_digit(*r->at)) {
        strbuf_add_char(r->out, *r->at++);
    } else if (*r->at == '\\') {
        TRY(read_token(r));
    } else {
        return FAIL(r->ctx, TIPSY_ERROR_SYNTAX, "\\frac takes two parts; write \\frac{a}{b}");
    }
    strbuf_add_char(r->out, ')');
    return TIPSY_OK;
}

/* An argument that holds no formula: a group with none inside it, a letter, or digits. */
static tipsy_status read_word(const char **word, size_t *length, reader *r)
{
    skip_space(r);
    const bool braced = *r->at == '{';
    *word = r->at + braced;
    *length = braced                    ? strcspn(*word, "{}\\")
              : ascii_is_letter(*r->at) ? 1
                                        : strspn(*word, "0123456789");
    if (braced ? (*word)[*length] != '}' : *length == 0) {
        return FAIL(r->ctx, TIPSY_ERROR_SYNTAX, "expected plain letters or digits before '%.20s'",
                    r->at);
    }
    r->at = *word + *length + braced;
    return TIPSY_OK;
}

static tipsy_status read_subscript(reader *r)
{
    const char *word = NULL;
    size_t length = 0;
    r->at++;
    TRY(read_word(&word, &length, r));
    char *index = ascii_trimmed(word, length);
    bool plain = index[0] != '\0';
    for (const char *c = index; *c != '\0'; c++) {
        plain = plain && (ascii_is_letter(*c) || ascii_is_digit(*c));
    }
    if (r->out->length > 0 && last_written(r) == ' ') {
        strbuf_truncate(r->out, r->out->length - 1);
    }
    strbuf_printf(r->out, "_%s", index);
    flint_free(index);
    return plain ? TIPSY_OK
                 : FAIL(r->ctx, TIPSY_ERROR_SYNTAX,
                        "the subscript '%.*s' is no name or number; write it as in G_{7} or t_c",
                        (int)FLINT_MIN(length, 20), word);
}

static tipsy_status read_fraction(reader *r)
{
    const slong start = r->out->length;
    strbuf_add_char(r->out, '(');
    TRY(read_argument(r));
    strbuf_add_char(r->out, '/');
    TRY(read_argument(r));
    strbuf_add_char(r->out, ')');
    return latex_check_fraction(r->out->data, start, r->ctx);
}

static tipsy_status read_begin(reader *r)
{
    const char *word = NULL;
    size_t length = 0;
    TRY(read_word(&word, &length, r));
    char *name = string_copy_span(word, FLINT_MIN(length, strcspn(word, "*")));
    const bool has_columns = is_listed(" alignat alignedat array ", name);
    const bool has_position = is_listed(" aligned alignedat array gathered ", name);
    const bool known = has_columns || has_position ||
                       is_listed(" align displaymath dmath eqnarray equation flalign gather math "
                                 "multline split subequations ",
                                 name);
    flint_free(name);
    if (!known) {
        return FAIL(r->ctx, TIPSY_ERROR_SYNTAX,
                    "the environment '%.*s' is not read; give each formula in it on its own",
                    (int)FLINT_MIN(length, 30), word);
    }
    if (has_position && r->at[0] == '[' && ascii_is_letter(r->at[1]) && r->at[2] == ']') {
        r->at += 3;
    }
    return has_columns ? read_word(&word, &length, r) : TIPSY_OK;
}

static void mark_gap(reader *r)
{
    add_space(r);
    r->gap = r->gap > 0 ? r->gap : r->out->length;
}

/* A new line may carry a star and its height, as in \\*[2pt]. */
static tipsy_status read_gap(reader *r, const char *name)
{
    const char *word = NULL;
    size_t length = 0;
    mark_gap(r);
    if (*name == '\\') {
        r->at += *r->at == '*';
        r->at += *r->at == '[' && strchr(r->at, ']') != NULL ? strcspn(r->at, "]") + 1 : 0;
    }
    return strcmp(name, "end") == 0 ? read_word(&word, &length, r) : TIPSY_OK;
}

static tipsy_status expand(reader *r, const macro *found, const char *name)
{
    const char *word = found->plain != NULL ? found->plain : name;
    size_t length = strlen(word);
    switch (found->kind) {
    case MACRO_FRACTION:
        return read_fraction(r);
    case MACRO_BEGIN:
        return read_begin(r);
    case MACRO_GAP:
        return read_gap(r, name);
    case MACRO_DROP:
        return read_word(&word, &length, r);
    case MACRO_FONT:
        TRY(read_word(&word, &length, r));
        add_name(r, word, length);
        break;
    case MACRO_NAME:
        add_name(r, word, length);
        break;
    case MACRO_SIZING:
        skip_space(r);
        r->at += *r->at == '.';
        break;
    case MACRO_TEXT:
        strbuf_add(r->out, *word == ' ' && last_written(r) == ' ' ? "" : word);
        skip_space(r);
    }
    return TIPSY_OK;
}

static tipsy_status read_macro(reader *r)
{
    r->at++;
    if (*r->at == '\0' || ascii_is_space(*r->at)) {
        return TIPSY_OK;
    }
    if (ascii_starts_with(r->at, "R(d)")) {
        return FAIL(r->ctx, TIPSY_ERROR_SYNTAX,
                    "\\R is read as the call-off distance n; write R(d) for the chance of escape");
    }
    const size_t length = FLINT_MAX(letter_run(r->at), 1);
    char *name = string_copy_span(r->at, length);
    r->at += length;
    slong row = 0;
    while (row < COUNT_OF(macros) && !is_listed(macros[row].names, name)) {
        row++;
    }
    const tipsy_status status =
        row < COUNT_OF(macros)
            ? expand(r, &macros[row], name)
            : FAIL(
                  r->ctx, TIPSY_ERROR_SYNTAX,
                  "the macro \\%.30s is not known; write it out with \\frac, \\cdot, ^{} and names",
                  name);
    flint_free(name);
    return status;
}

static tipsy_status read_letters(reader *r)
{
    const size_t length = letter_run(r->at);
    char *run = string_copy_span(r->at, length);
    const bool whole = is_listed(" min max share Var inf Delta for if when where ", run) ||
                       (r->words != NULL && names_find(r->words, run) >= 0);
    const bool ambiguous = !whole && is_listed(" tc tr ", run);
    flint_free(run);
    if (ambiguous) {
        return FAIL(r->ctx, TIPSY_ERROR_SYNTAX,
                    "in LaTeX 't%c' may be a name or a product; write t_%c or t \\cdot %c",
                    r->at[1], r->at[1], r->at[1]);
    }
    const size_t step = whole ? length : 1;
    for (size_t i = 0; i < length; i += step) {
        add_name(r, r->at + i, step);
    }
    r->at += length;
    return TIPSY_OK;
}

static tipsy_status read_caret(reader *r)
{
    strbuf_add_char(r->out, *r->at++);
    skip_space(r);
    if (ascii_is_digit(r->at[0]) && ascii_is_digit(r->at[1])) {
        return FAIL(r->ctx, TIPSY_ERROR_SYNTAX,
                    "in LaTeX '^%.2s' raises by one digit only; put the exponent in braces", r->at);
    }
    return TIPSY_OK;
}

static tipsy_status read_nested(reader *r)
{
    if (r->nesting >= LIMIT_EXPR_NESTING) {
        return FAIL(r->ctx, TIPSY_ERROR_LIMIT,
                    "braces are nested past the limit of %ld deep; flatten them",
                    LIMIT_EXPR_NESTING);
    }
    r->nesting++;
    const tipsy_status status = *r->at == '{' ? read_group(r) : read_macro(r);
    r->nesting--;
    return status;
}

static tipsy_status rewrite_token(reader *r)
{
    const char c = *r->at;
    if (c == '{' || c == '\\') {
        return read_nested(r);
    }
    if (c == '_' || c == '^') {
        return c == '_' ? read_subscript(r) : read_caret(r);
    }
    if (ascii_is_letter(c)) {
        return read_letters(r);
    }
    if (c == '}') {
        return FAIL(r->ctx, TIPSY_ERROR_SYNTAX, "a '}' closes nothing, before '%.20s'; remove it",
                    r->at + 1);
    }
    if (ascii_is_digit(c) && r->at[strspn(r->at, "0123456789")] == '^' && follows_letter(r)) {
        strbuf_add_char(r->out, '*'); /* plain syntax takes no number after a name */
    }
    if (c == '%' && (!ascii_is_digit(last_written(r)) || strchr(r->at, '\n') != NULL)) {
        r->at += strcspn(r->at, "\n");
    } else if (c == '$' && ascii_is_space(r->at[1]) &&
               r->at[1 + strspn(r->at + 1, " \t\r\n")] == '$') {
        mark_gap(r);
        r->at++;
    } else if (ascii_is_space(c) || c == '$' || c == '&' || c == '~') {
        add_space(r);
        r->at++;
    } else {
        strbuf_add_char(r->out, *r->at++);
    }
    return TIPSY_OK;
}

static tipsy_status read_token(reader *r)
{
    TRY(rewrite_token(r));
    if (r->gap == 0 || r->out->length <= r->gap) {
        return TIPSY_OK;
    }
    const slong gap = r->gap;
    r->gap = 0;
    return latex_check_gap(r->out->data, gap, r->ctx);
}

tipsy_status latex_to_plain(strbuf *out, const char *text, const name_table *words, context *ctx)
{
    reader r = {.at = text, .words = words, .out = out, .ctx = ctx};
    while (*r.at != '\0') {
        TRY(read_token(&r));
    }
    return TIPSY_OK;
}
