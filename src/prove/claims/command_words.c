/* Reads a command's words into a statement: game, assignments, assumptions, claims and options. */
#include <string.h>

#include "base/ascii.h"
#include "prove/claims/claim.h"
#include "prove/claims/statement.h"
#include "text/clauses.h"
#include "text/tex/formula.h"

/* Signs that come with text pasted from a PDF. */
static const struct {
    const char *sign, *plain;
} pasted[] = {{"\xE2\x89\xA4", "<="},
              {"\xE2\x89\xA5", ">="},
              {"\xE2\x89\xA0", "!="},
              {"\xE2\x88\x9E", "inf"}};

static bool takes_argument(const char *name)
{
    const option_info *option = query_option_named(name);
    return option != NULL ? option->argument != NULL : strcmp(name, "assume") == 0;
}

static tipsy_status set_state(char **state, const char *option, const char *text, context *ctx)
{
    if (*state != NULL) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "--%s is given twice; write the states in the claim, as in E(2) = E(3)",
                    option);
    }
    *state = string_copy(text);
    return TIPSY_OK;
}

/* Assumptions join the plain words, after the game. */
static tipsy_status take_option(statement *s, text_list *assumed, const char *name,
                                const char *text, context *ctx)
{
    if (text == NULL) {
        texts_add(&s->options, "--%s", name);
    } else if (strcmp(name, "from") == 0 || strcmp(name, "to") == 0) {
        return set_state(name[0] == 'f' ? &s->from : &s->to, name, text, ctx);
    } else if (strcmp(name, "assume") == 0) {
        texts_add(assumed, "%s", text);
    } else if (strcmp(name, "symbolic") == 0) {
        for (const char *at = text; at != NULL; at = strchr(at, ',')) {
            at += *at == ',';
            texts_add(&s->symbols, "%.*s", (int)strcspn(at, ","), at);
        }
    } else {
        texts_add(&s->options, "--%s=%s", name, text);
    }
    return TIPSY_OK;
}

static tipsy_status split_options(statement *s, text_list *words, text_list *assumed,
                                  const char *const *arguments, slong count, context *ctx)
{
    for (slong i = 0; i < count; i++) {
        const char *word = arguments[i];
        if (!ascii_starts_with(word, "--") || !ascii_is_letter(word[2])) {
            texts_add(words, "%s", word);
            continue;
        }
        const size_t length = strcspn(word, "=");
        char *name = string_copy_span(word + 2, length - 2);
        const char *text = word[length] == '=' ? word + length + 1 : NULL;
        if (text == NULL && takes_argument(name) && i + 1 < count) {
            text = arguments[++i];
        }
        const tipsy_status status = take_option(s, assumed, name, text, ctx);
        flint_free(name);
        TRY(status);
    }
    return TIPSY_OK;
}

static tipsy_status make_plain(char **word, const name_table *names, context *ctx)
{
    strbuf converted = {0}, plain = {0};
    tipsy_status status = TIPSY_OK;
    if (latex_is_formula(*word)) {
        status = latex_to_plain(&converted, *word, names, ctx);
    } else {
        strbuf_add(&converted, *word);
    }
    if (status != TIPSY_OK) {
        context_locate_error(ctx, "'%.60s%s'", *word, strlen(*word) > 60 ? "..." : "");
    }
    for (const char *at = strbuf_text(&converted); *at != '\0'; at++) {
        slong row = 0;
        while (row < COUNT_OF(pasted) && !ascii_starts_with(at, pasted[row].sign)) {
            row++;
        }
        if (row < COUNT_OF(pasted)) {
            strbuf_add(&plain, pasted[row].plain);
            at += strlen(pasted[row].sign) - 1;
        } else {
            strbuf_add_char(&plain, *at);
        }
    }
    flint_free(*word);
    *word = ascii_trimmed(strbuf_text(&plain), (size_t)plain.length);
    strbuf_clear(&converted);
    strbuf_clear(&plain);
    return status;
}

/* The name that `word` assigns, or NULL. The caller frees it. */
static char *assigned_name(const char *word)
{
    const size_t length = strcspn(word, "=");
    char *name = ascii_trimmed(word, length);
    if (word[length] == '=' && expr_is_name(name)) {
        return name;
    }
    flint_free(name);
    return NULL;
}

static bool is_assignment(const char *word)
{
    char *name = assigned_name(word);
    strbuf called = {0};
    strbuf_printf(&called, "%s(", name != NULL ? name : "");
    const bool assigns =
        name != NULL && !claim_has_term(strbuf_text(&called)) && !claim_has_term(word);
    strbuf_clear(&called);
    flint_free(name);
    return assigns;
}

static bool is_comparison(const char *text)
{
    return strpbrk(text, "<>") != NULL || strstr(text, "!=") != NULL;
}

/* Takes the assumption or the assignment that follows a claim and may end its sentence. */
static bool take_condition(statement *s, const char *text)
{
    const size_t length = strlen(text);
    char *condition = ascii_trimmed(text, length - (length > 0 && strchr(".,;", text[length - 1])));
    const bool taken = is_comparison(condition) || is_assignment(condition);
    if (taken) {
        texts_add(is_comparison(condition) ? &s->assumptions : &s->assignments, "%s", condition);
    }
    flint_free(condition);
    return taken;
}

static tipsy_status sort_word(statement *s, char *word, context *ctx)
{
    for (slong i = 0; i < CLAUSE_WORDS; i++) {
        const char *condition = NULL;
        const slong link = clause_find(&condition, word, i);
        if (link >= 0 && take_condition(s, condition)) {
            word[link] = '\0';
        }
    }
    if (is_comparison(word) && claim_has_term(word)) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "'%.60s': only equations are decided; give an assumption as an argument of "
                    "its own, as in 'p < 1/2'",
                    word);
    }
    texts_add(is_comparison(word)   ? &s->assumptions
              : is_assignment(word) ? &s->assignments
                                    : &s->subjects,
              "%s", word);
    return TIPSY_OK;
}

/* Whether what follows the game's colon is to be taken as it stands. */
static bool is_literal(const char *game_word)
{
    return source_argument(game_word, TAKES_FILE) != NULL ||
           source_argument(game_word, TAKES_CODE) != NULL;
}

/* The names of several letters that LaTeX must leave whole: the sizes, and what is assigned. */
static void collect_names(name_table *names, const text_list *words, bool literal)
{
    for (const char *at = literal ? NULL : strchr(words->items[0], ':'); at && *at != '\0';) {
        size_t length = 0;
        while (ascii_is_letter(at[length])) {
            length++;
        }
        char *name = string_copy_span(at, length);
        names_add(names, name);
        flint_free(name);
        at += FLINT_MAX(length, 1);
    }
    for (slong i = 1; i < words->count; i++) {
        char *name = assigned_name(words->items[i]);
        if (name != NULL) {
            names_add(names, name);
        }
        flint_free(name);
    }
}

static tipsy_status read_game(statement *s, const char *word, bool literal, const name_table *names,
                              context *ctx)
{
    const size_t length = literal ? strlen(word) : strcspn(word, ":");
    char *sizes = string_copy(word + length);
    const tipsy_status status = make_plain(&sizes, names, ctx);
    strbuf text = {0};
    strbuf_printf(&text, "%.*s%s", (int)length, word, sizes);
    s->game = strbuf_release(&text);
    flint_free(sizes);
    return status;
}

static tipsy_status sort_words(statement *s, text_list *words, text_list *assumed, context *ctx)
{
    const bool literal = is_literal(words->items[0]);
    name_table names = {0};
    collect_names(&names, words, literal);
    tipsy_status status = read_game(s, words->items[0], literal, &names, ctx);
    for (slong i = 1; status == TIPSY_OK && i < words->count; i++) {
        status = make_plain(&words->items[i], &names, ctx);
        status = status == TIPSY_OK ? sort_word(s, words->items[i], ctx) : status;
    }
    for (slong i = 0; status == TIPSY_OK && i < assumed->count; i++) {
        status = make_plain(&assumed->items[i], &names, ctx);
    }
    texts_add_all(&s->assumptions, assumed);
    names_clear(&names);
    return status;
}

tipsy_status statement_read(statement *s, const char *const *arguments, slong count, context *ctx)
{
    *s = (statement){0};
    text_list words = {0}, assumed = {0};
    tipsy_status status = split_options(s, &words, &assumed, arguments, count, ctx);
    if (status == TIPSY_OK && (words.count == 0 || (!is_literal(words.items[0]) &&
                                                    strchr(words.items[0], '=') != NULL))) {
        status = FAIL(ctx, TIPSY_ERROR_SYNTAX, "the game is missing; name it first, as in ruin:n");
    }
    if (status == TIPSY_OK) {
        status = sort_words(s, &words, &assumed, ctx);
    }
    if (status != TIPSY_OK) {
        statement_clear(s);
    }
    texts_clear(&words);
    texts_clear(&assumed);
    return status;
}
