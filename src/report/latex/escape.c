#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"
#include "report/escape.h"

enum {
    GREEK_CAPITAL_ALPHA = 0x391,
    GREEK_SMALL_ALPHA = 0x3B1
};

/* In Unicode's order. Letters that look like Latin ones have no command. */
static const char *const greek_small[] = {
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta", "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      NULL,   "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",  "omega"};
static const char *const greek_capital[] = {
    [2] = "Gamma",  [3] = "Delta",    [7] = "Theta", [10] = "Lambda", [13] = "Xi",   [15] = "Pi",
    [18] = "Sigma", [20] = "Upsilon", [21] = "Phi",  [23] = "Psi",    [24] = "Omega"};

static const char *greek_command(ulong code)
{
    if (code - GREEK_SMALL_ALPHA < (ulong)COUNT_OF(greek_small)) {
        return greek_small[code - GREEK_SMALL_ALPHA];
    }
    if (code - GREEK_CAPITAL_ALPHA < (ulong)COUNT_OF(greek_capital)) {
        return greek_capital[code - GREEK_CAPITAL_ALPHA];
    }
    return NULL;
}

/* Whether LaTeX's default font encoding, OT1, has this accented letter. */
static bool is_known_letter(ulong code)
{
    static const ulong missing[] = {0xD0,  0xD7,  0xDE,  0xF0,  0xF7,  0xFE,  0x104, 0x105, 0x110,
                                    0x111, 0x118, 0x119, 0x126, 0x127, 0x12E, 0x12F, 0x138, 0x13F,
                                    0x140, 0x149, 0x14A, 0x14B, 0x166, 0x167, 0x172, 0x173};
    for (slong i = 0; i < COUNT_OF(missing); i++) {
        if (code == missing[i]) {
            return false;
        }
    }
    return code >= 0xC0 && code <= 0x17E;
}

static void append_ascii(strbuf *out, char c, char before)
{
    static const char named[] = "\\~^<>|";
    static const char *const names[] = {"backslash", "asciitilde", "asciicircum",
                                        "less",      "greater",    "bar"};
    const char *found = strchr(named, c);
    if (found != NULL) {
        strbuf_printf(out, "\\text%s{}", names[found - named]);
    } else if (c == '"') {
        strbuf_add(out, "\\texttt{\"}");
    } else if (strchr("_%&#${}", c) != NULL || (c == ' ' && before == ' ')) {
        strbuf_printf(out, "\\%c", c);
    } else {
        const bool is_ligature = c == '`' || (c == before && (c == '-' || c == '\''));
        strbuf_add(out, is_ligature ? "{}" : "");
        strbuf_add_char(out, c);
    }
}

void escape_latex(strbuf *out, const char *text)
{
    strbuf safe = {0};
    escape_terminal(&safe, text);
    char before = '\0';
    for (const char *at = strbuf_text(&safe); *at != '\0';) {
        ulong code = 0;
        const slong size = utf8_decode(&code, at);
        if (size == 1) {
            append_ascii(out, *at, before);
        } else if (is_known_letter(code)) {
            strbuf_add_span(out, at, size);
        } else if (greek_command(code) != NULL) {
            strbuf_printf(out, "\\ensuremath{\\%s}", greek_command(code));
        } else {
            strbuf_printf(out, "[U+%04lX]", code);
        }
        before = *at;
        at += size;
    }
    strbuf_clear(&safe);
}
