/* Rings of named variables, and how the names are spelt. */
#include <string.h>

#include "algebra/ratfun.h"
#include "base/ascii.h"
#include "base/memory.h"

static bool is_greek(const char *word, size_t length)
{
    static const char *const letters[] = {
        "alpha", "beta",   "gamma", "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
        "kappa", "lambda", "mu",    "nu",    "xi",      "pi",      "rho",  "sigma", "tau",
        "phi",   "chi",    "psi",   "omega", "upsilon", "Upsilon", "Xi",   "Gamma", "Delta",
        "Theta", "Lambda", "Pi",    "Sigma", "Phi",     "Psi",     "Omega"};
    for (slong i = 0; i < COUNT_OF(letters); i++) {
        if (strlen(letters[i]) == length && memcmp(letters[i], word, length) == 0) {
            return true;
        }
    }
    return false;
}

static void append_latex_word(strbuf *out, const char *word, size_t length)
{
    const bool greek = is_greek(word, length);
    if (greek || (length == 1 && word[0] != '_')) {
        strbuf_add(out, greek ? "\\" : "");
        strbuf_add_span(out, word, (slong)length);
        return;
    }
    strbuf_add(out, "\\mathit{");
    for (size_t i = 0; i < length; i++) {
        strbuf_add(out, word[i] == '_' ? "\\" : "");
        strbuf_add_char(out, word[i]);
    }
    strbuf_add_char(out, '}');
}

void ratfun_append_latex_name(strbuf *out, const char *name)
{
    if (strcmp(name, "tc") == 0 || strcmp(name, "tr") == 0) {
        strbuf_printf(out, "t_%c", name[1]);
        return;
    }
    size_t stem = strlen(name);
    while (stem > 1 && ascii_is_digit(name[stem - 1])) {
        stem--;
    }
    append_latex_word(out, name, stem);
    if (name[stem] != '\0') {
        strbuf_printf(out, "_{%s}", name + stem);
    }
}

void ratfun_ring_init(ratfun_ring *ring, const name_table *names)
{
    *ring = (ratfun_ring){.text = NEW_ARRAY(char *, names->count),
                          .latex = NEW_ARRAY(char *, names->count),
                          .is_size = NEW_ARRAY(bool, names->count)};
    for (slong i = 0; i < names->count; i++) {
        strbuf latex = {0};
        ratfun_append_latex_name(&latex, names->items[i]);
        names_add(&ring->names, names->items[i]);
        ring->text[i] = string_copy(names->items[i]);
        ring->latex[i] = strbuf_release(&latex);
    }
    fmpz_mpoly_ctx_init(ring->polys, FLINT_MAX(names->count, 1), ORD_LEX);
}

void ratfun_ring_clear(ratfun_ring *ring)
{
    for (slong i = 0; i < ring->names.count; i++) {
        flint_free(ring->text[i]);
        flint_free(ring->latex[i]);
    }
    flint_free(ring->text);
    flint_free(ring->latex);
    flint_free(ring->is_size);
    names_clear(&ring->names);
    fmpz_mpoly_ctx_clear(ring->polys);
}

static void respell(char **spelling, const char *text)
{
    if (text != NULL) {
        char *copy = string_copy(text);
        flint_free(*spelling);
        *spelling = copy;
    }
}

void ratfun_ring_spell(ratfun_ring *ring, slong variable, const char *text, const char *latex)
{
    respell(&ring->text[variable], text);
    respell(&ring->latex[variable], latex);
}
