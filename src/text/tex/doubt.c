#include "text/tex/doubt.h"

#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"

static slong without_final_spaces(const char *plain, slong end)
{
    while (end > 0 && plain[end - 1] == ' ') {
        end--;
    }
    return end;
}

/* Whether the word at `text` leads from a formula to its condition. */
static bool is_link(const char *text)
{
    static const char *const links[] = {"for", "if", "when", "where"};
    for (slong i = 0; i < COUNT_OF(links); i++) {
        if (ascii_starts_with(text, links[i]) && !ascii_is_letter(text[strlen(links[i])])) {
            return true;
        }
    }
    return false;
}

static bool is_operand_edge(char c, const char *brackets)
{
    return ascii_is_letter(c) || ascii_is_digit(c) || (c != '\0' && strchr(brackets, c) != NULL);
}

tipsy_status latex_check_gap(const char *plain, slong gap, context *ctx)
{
    const slong end = without_final_spaces(plain, gap);
    const char *after = plain + gap + strspn(plain + gap, " ");
    slong word = end;
    while (word > 0 && ascii_is_letter(plain[word - 1])) {
        word--;
    }
    if (end == 0 || is_link(plain + word) || is_link(after)) {
        return TIPSY_OK;
    }
    if (plain[end - 1] == '-' && *after == '-') {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "a minus sign stands both before and after a break; write it once");
    }
    if (is_operand_edge(plain[end - 1], ")]") && is_operand_edge(*after, "([")) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "only a new line or a wide space parts two formulas; give each as an argument "
                    "of its own, or write \\cdot for a product");
    }
    return TIPSY_OK;
}

tipsy_status latex_check_fraction(const char *plain, slong start, context *ctx)
{
    const slong end = without_final_spaces(plain, start);
    slong first = end;
    while (first > 0 && ascii_is_digit(plain[first - 1])) {
        first--;
    }
    const slong before = without_final_spaces(plain, first);
    const bool whole = first < end && (before == 0 || strchr("^_.", plain[before - 1]) == NULL);
    if (whole && plain[start + (slong)strspn(plain + start, "0123456789()/ ")] == '\0') {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "a whole number before a fraction may be a sum or a product; write + or "
                    "\\cdot between them");
    }
    return TIPSY_OK;
}
