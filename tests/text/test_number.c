/* What each option of the number scanner lets in. */
#include <criterion/criterion.h>

#include "base/memory.h"
#include "text/number.h"

Test(text, a_number_has_only_the_parts_allowed)
{
    static const struct {
        const char *text;
        unsigned options;
        slong length;
        const char *value;
    } cases[] = {
        {"1.50e2", 0, 4, "3/2"},
        {"1.50e2", NUMBER_EXPONENT, 6, "150"},
        {"2e-", NUMBER_EXPONENT, 1, "2"},
        {"-.5", NUMBER_SIGN, 3, "-1/2"},
        {"0,25", 0, 1, "0"},
        {"0,25", NUMBER_COMMA, 4, "1/4"},
        {"6/8", 0, 1, "6"},
        {"6/8", NUMBER_FRACTION, 3, "3/4"},
        {"1e1/8", NUMBER_EXPONENT | NUMBER_FRACTION, 3, "10"},
        {"40 %", 0, 2, "40"},
        {"40 %", NUMBER_PERCENT, 4, "2/5"},
    };
    number_parts number;
    fmpq_t found, expected;
    fmpq_init(found);
    fmpq_init(expected);
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        cr_assert_eq(number_scan_parts(&number, cases[i].text, cases[i].options), cases[i].length,
                     "%s", cases[i].text);
        number_value(found, &number, cases[i].text);
        cr_assert_eq(fmpq_set_str(expected, cases[i].value, 10), 0);
        cr_expect(fmpq_equal(found, expected), "%s", cases[i].text);
    }
    cr_expect_eq(number_scan_parts(&number, "-1", 0), 0);
    cr_expect_eq(number_scan_parts(&number, ".e1", NUMBER_EXPONENT), 0);
    fmpq_clear(found);
    fmpq_clear(expected);
}
