#include "prove/claims_file.h"

#include <string.h>

#include "base/ascii.h"

#define VERSION_WORD "tipsy-claims"

/* Word processors curl the quotes. */
static const char *const quotes[][2] = {
    {"'", "'"}, {"\"", "\""}, {"\xE2\x80\x98", "\xE2\x80\x99"}, {"\xE2\x80\x9C", "\xE2\x80\x9D"}};

void claims_clear(stored_claims *claims)
{
    for (slong i = 0; i < claims->count; i++) {
        statement_clear(&claims->items[i].said);
    }
    flint_free(claims->items);
    *claims = (stored_claims){0};
}

static tipsy_status take_word(strbuf *word, const char **cursor, context *ctx)
{
    const char *at = *cursor;
    while (*at != '\0' && text_blank_length(at) == 0) {
        slong row = 0;
        while (row < COUNT_OF(quotes) && !ascii_starts_with(at, quotes[row][0])) {
            row++;
        }
        if (row == COUNT_OF(quotes)) {
            strbuf_add_char(word, *at++);
            continue;
        }
        at += strlen(quotes[row][0]);
        const char *end = strstr(at, quotes[row][1]);
        if (end == NULL) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "a quote is never closed; end it on its line");
        }
        strbuf_add_span(word, at, end - at);
        at = end + strlen(quotes[row][1]);
    }
    *cursor = at;
    return TIPSY_OK;
}

/* As a shell splits them, but a backslash is LaTeX's. */
static tipsy_status split_words(text_list *words, const char *at, context *ctx)
{
    tipsy_status status = TIPSY_OK;
    while (status == TIPSY_OK && *at != '\0' && *at != '#') {
        if (text_blank_length(at) > 0) {
            at += text_blank_length(at);
            continue;
        }
        strbuf word = {0};
        status = take_word(&word, &at, ctx);
        texts_add(words, "%s", strbuf_text(&word));
        strbuf_clear(&word);
    }
    return status;
}

static tipsy_status check_version(const text_list *words, context *ctx)
{
    slong version = 0;
    if (words->count != 2 || !ascii_read_count(&version, words->items[1]) || version < 1) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "the version is unreadable; write '%s %ld'",
                    VERSION_WORD, CLAIMS_FORMAT_VERSION);
    }
    return version <= CLAIMS_FORMAT_VERSION
               ? TIPSY_OK
               : FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                      "the file has version %.20s, and this release reads up to %ld; use a later "
                      "release",
                      words->items[1], CLAIMS_FORMAT_VERSION);
}

/* A game's file is found from the folder of the claims. */
static void anchor_path(statement *said, const char *claims_path)
{
    char *moved = source_word_beside(said->game, claims_path);
    if (moved != NULL) {
        flint_free(said->game);
        said->game = moved;
    }
}

static tipsy_status add_claim(stored_claims *out, const text_list *words, const text_file *file,
                              slong number, context *ctx)
{
    slong first = strcmp(words->items[0], "tipsy") == 0;
    const char *verb = first < words->count ? words->items[first] : "";
    const bool refute = strcmp(verb, "refute") == 0;
    first += refute || strcmp(verb, "prove") == 0;
    RESERVE(out->items, out->capacity, out->count + 1);
    stored_claim *added = &out->items[out->count++];
    *added = (stored_claim){.line = number, .expects_refutation = refute};
    TRY(statement_read(&added->said, (const char *const *)words->items + first,
                       words->count - first, ctx));
    anchor_path(&added->said, file->name);
    return TIPSY_OK;
}

tipsy_status claims_read(stored_claims *out, const text_file *file, context *ctx)
{
    text_line at = {0};
    while (text_next_line(&at, file)) {
        char *text = string_copy_span(at.text, (size_t)at.length);
        text_list words = {0};
        tipsy_status status = split_words(&words, text, ctx);
        if (status == TIPSY_OK && words.count > 0) {
            status = strcmp(words.items[0], VERSION_WORD) == 0
                         ? check_version(&words, ctx)
                         : add_claim(out, &words, file, at.number, ctx);
        }
        texts_clear(&words);
        flint_free(text);
        if (status != TIPSY_OK) {
            text_locate_error(ctx, file->name, at.number);
            return status;
        }
    }
    return out->count > 0 ? TIPSY_OK
                          : TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, file->name, 0,
                                      "there is no claim; write one a line, as in "
                                      "prove ruin:n p=1/2 'E(d) = d(n-d)'");
}

tipsy_status proofs_decide_file(proof_list *out, const char *path, context *ctx)
{
    text_file file;
    TRY(text_load(&file, path, ctx));
    stored_claims claims = {0};
    tipsy_status status = claims_read(&claims, &file, ctx);
    for (slong i = 0; status == TIPSY_OK && i < claims.count; i++) {
        const stored_claim *stored = &claims.items[i];
        const slong before = out->count;
        status = proofs_decide(out, &stored->said, ctx);
        for (slong k = before; k < out->count; k++) {
            out->items[k].line = stored->line;
            out->items[k].expects_refutation = stored->expects_refutation;
        }
        if (status != TIPSY_OK) {
            text_locate_error(ctx, file.name, stored->line);
        }
    }
    claims_clear(&claims);
    text_clear(&file);
    return status;
}
