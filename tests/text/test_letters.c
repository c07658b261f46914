/* The table of Greek letters, against Unicode's order. */
#include <criterion/criterion.h>
#include <string.h>

#include "base/strbuf.h"
#include "text/letters.h"

Test(text, greek_letters_are_found_each_way)
{
    strbuf names = {0};
    for (ulong code = 0x380; code < 0x400; code++) {
        const greek_letter *letter = greek_letter_of_code(code);
        if (letter != NULL) {
            cr_expect_eq(greek_letter_named(letter->name, (slong)strlen(letter->name)), letter);
            strbuf_printf(&names, "%s ", letter->name);
        }
    }
    cr_expect_str_eq(
        strbuf_text(&names),
        "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega alpha beta gamma "
        "delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma "
        "tau upsilon phi chi psi omega ");
    cr_expect_null(greek_letter_named("lambda", 3));
    cr_expect_null(greek_letter_named("pit", 3));
    strbuf_clear(&names);
}
