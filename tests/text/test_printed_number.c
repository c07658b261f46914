/* Numbers as tables print them. */
#include <criterion/criterion.h>

#include "base/memory.h"
#include "text/printed_number.h"

Test(text, printed_numbers)
{
    static const char *const numbers[][2] = {
        {"12", "12"},
        {".5", "1/2"},
        {"3.", "3"},
        {"0,25", "1/4"},
        {"0,125", "1/8"},
        {"1,044", "1044"},
        {"1,044.5", "2089/2"},
        {"1.044,5", "2089/2"},
        {"1 044", "1044"},
        {"1'044", "1044"},
        {"1.000.000", "1000000"},
        {"0.000 5", "1/2000"},
        {"6E-5", "3/50000"},
        {"1,250e1", "25/2"},
        {"6×10^(-5)", "3/50000"},
        {"6 x 10^2", "600"},
        {"6·10⁻¹", "3/5"},
        {"10^(-2)", "1/100"},
        {"62.5 %", "5/8"},
        {"−2", "-2"},
        {"≈ 2**", "2"},
        {"2^(a)", "2"},
        {"(3)/(4)", "3/4"},
        {"1,000/3", "1000/3"},
        {"0.33…", "33/100"},
        {"10", "10"},
        {"1/0", NULL},
        {"1.5/2", NULL},
        {"1,2,3", NULL},
        {"1 2", NULL},
        {"2^(2)", NULL},
        {"1(1)/(2)", NULL},
        {"1e", NULL},
        {"1e99999999", NULL},
        {"<1", NULL},
        {"", NULL},
        {"0.5 2", NULL},
        {"1.5±0.1", NULL},
        {"1.2e 1 2", NULL},
    };
    fmpq_t x;
    fmpq_init(x);
    for (slong i = 0; i < COUNT_OF(numbers); i++) {
        number_parts number;
        strbuf found = {0};
        if (printed_scan(&number, numbers[i][0], '.')) {
            number_value(x, &number, numbers[i][0]);
            strbuf_add_fmpq(&found, x);
        }
        cr_expect_str_eq(strbuf_text(&found), numbers[i][1] ? numbers[i][1] : "", "%s",
                         numbers[i][0]);
        strbuf_clear(&found);
    }
    fmpq_clear(x);
}
