/* The one table of Greek letters. */
#include "text/letters.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "text/span.h"

static const greek_letter letters[] = {
    {"alpha", "α"},  {"beta", "β"},     {"gamma", "γ"},  {"delta", "δ"}, {"epsilon", "ε"},
    {"zeta", "ζ"},   {"eta", "η"},      {"theta", "θ"},  {"iota", "ι"},  {"kappa", "κ"},
    {"lambda", "λ"}, {"mu", "μ"},       {"nu", "ν"},     {"xi", "ξ"},    {"pi", "π"},
    {"rho", "ρ"},    {"varsigma", "ς"}, {"sigma", "σ"},  {"tau", "τ"},   {"upsilon", "υ"},
    {"phi", "φ"},    {"chi", "χ"},      {"psi", "ψ"},    {"omega", "ω"}, {"Gamma", "Γ"},
    {"Delta", "Δ"},  {"Theta", "Θ"},    {"Lambda", "Λ"}, {"Xi", "Ξ"},    {"Pi", "Π"},
    {"Sigma", "Σ"},  {"Upsilon", "Υ"},  {"Phi", "Φ"},    {"Psi", "Ψ"},   {"Omega", "Ω"}};

const greek_letter *greek_letter_named(const char *name, slong length)
{
    for (slong i = 0; length > 1 && i < COUNT_OF(letters); i++) {
        if (span_is(name, (text_span){0, length}, letters[i].name)) {
            return &letters[i];
        }
    }
    return NULL;
}

const greek_letter *greek_letter_of_code(ulong code_point)
{
    for (slong i = 0; i < COUNT_OF(letters); i++) {
        ulong code = 0;
        utf8_decode(&code, letters[i].utf8);
        if (code == code_point) {
            return &letters[i];
        }
    }
    return NULL;
}
