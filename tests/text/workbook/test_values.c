#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/memory.h"
#include "support/run.h"
#include "text/workbook/values.h"

static void expect_numbers(void)
{
    static const char *const cases[][2] = {
        {"0.10000000000000001", "0.1"},
        {"0.29999999999999999", "0.3"},
        {"0.30000000000000004", "0.30000000000000004"},
        {"0.33333333333333331", "0.3333333333333333"},
        {"0.100000000000000005551", "0.1"},
        {"7.0000000000000007E-2", "0.07"},
        {"9.9999999999999995E-8", "1e-7"},
        {"5.6843418860808015E-14", "5.684341886080802e-14"}, /* 2^-44 */
        {"4.9406564584124654E-324", "5e-324"},
        {"1.7976931348623157E+308", "1.7976931348623157e308"},
        {"9.9999999999999992E+22", "1e23"},
        {"9007199254740993", "9007199254740992"},
        {"1E+6", "1000000"},
        {"120", "120"},
        {"007", "7"},
        {"1.0", "1"},
        {"-2.50", "-2.5"},
        {"-0", "0"},
        {"1e-99999999999999999999", "0"},
    };
    strbuf out = {0};
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        strbuf_truncate(&out, 0);
        cr_assert(stored_number_append(&out, cases[i][0]));
        cr_expect_str_eq(out.data, cases[i][1]);
    }
    strbuf_clear(&out);
}

Test(workbook_values, a_double_becomes_its_shortest_decimal)
{
    expect_numbers();
}

Test(workbook_values, the_locale_plays_no_part)
{
    run("localedef -i de_DE -f ISO-8859-1 ./comma");
    setenv("LOCPATH", scratch_path("."), 1);
    if (setlocale(LC_NUMERIC, "comma") == NULL) {
        cr_skip_test("localedef cannot make a locale with a decimal comma");
    }
    expect_numbers();
}

Test(workbook_values, every_double_reads_back)
{
    flint_rand_t random;
    flint_rand_init(random);
    strbuf out = {0};
    for (int i = 0; i < 5000; i++) {
        const double x = ldexp((double)n_randbits(random, 53), (int)n_randint(random, 2000) - 1100);
        char stored[40];
        snprintf(stored, sizeof stored, "%.20E", x);
        strbuf_truncate(&out, 0);
        cr_assert(stored_number_append(&out, stored) && strtod(out.data, NULL) == x, "%s", stored);
    }
    strbuf_clear(&out);
    flint_rand_clear(random);
}

Test(workbook_values, what_is_no_finite_number_is_refused)
{
    static const char *const cases[] = {"", "NaN", "INF", "1e999", "0,5", "0x10", "1/2", "1 2"};
    strbuf out = {0};
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        cr_expect_not(stored_number_append(&out, cases[i]), "%s", cases[i]);
    }
}

Test(workbook_values, a_string_is_decoded_onto_one_line)
{
    static const char *const cases[][2] = {
        {"a_x000D_\nb", "a b"},
        {"\t a\tb_x0000_", "a b"},
        {"_x005F_x000D_", "_x000D_"},
        {"_x00e9__x20AC_", "é€"},
        {"_xD83D__xDE00_", "😀"},
        {"_xD83D_x", "_xD83D_x"},
        {"_x00D_ _x000D", "_x00D_ _x000D"},
        {" \n ", ""},
    };
    strbuf out = {0};
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        strbuf_truncate(&out, 0);
        stored_string_append(&out, cases[i][0]);
        cr_expect_str_eq(strbuf_text(&out), cases[i][1]);
    }
    strbuf_clear(&out);
}
