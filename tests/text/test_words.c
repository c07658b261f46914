/* Splitting comments and claims into words. */
#include <criterion/criterion.h>

#include "base/memory.h"
#include "text/words.h"

Test(text, words_split_as_in_sh)
{
    static const char *const expected[] = {"t=(d-1)/n", "it's", "a \"b\" \\c", "$x", ""};
    context ctx = {0};
    text_list words = {0};
    cr_assert_eq(words_split(&words, " t=(d-1)/n\t'it'\\''s' \"a \\\"b\\\" \\c\" $x ''",
                             WORDS_OF_COMMENT, &ctx),
                 TIPSY_OK);
    cr_assert_eq(words.count, COUNT_OF(expected));
    for (slong i = 0; i < words.count; i++) {
        cr_expect_str_eq(words.items[i], expected[i]);
    }
    texts_clear(&words);
    context_clear(&ctx);
}

Test(text, words_of_a_claim_keep_their_backslashes)
{
    context ctx = {0};
    text_list words = {0};
    cr_assert_eq(words_split(&words, "\\frac12 “a 'b”c d#e # f", WORDS_OF_CLAIM, &ctx), TIPSY_OK);
    cr_assert_eq(words.count, 3);
    cr_expect_str_eq(words.items[0], "\\frac12");
    cr_expect_str_eq(words.items[1], "a 'bc");
    cr_expect_str_eq(words.items[2], "d#e");
    cr_expect_eq(words_split(&words, "‘open'", WORDS_OF_CLAIM, &ctx), TIPSY_ERROR_SYNTAX);
    texts_clear(&words);
    context_clear(&ctx);
}
