/* Checking small tables through the command. */
#ifndef TESTS_VERIFY_TABLES_H
#define TESTS_VERIFY_TABLES_H

#include "support/run.h"

/* E(d) = d(4 - d) and R(d) = d/4 at p = 1/2. At p = 1/4, E is 1.8, 3.2, 3.4 and R is 0.025, 0.1,
 * 0.325: the gambler's ruin formulas with (1 - p)/p = 3. */
#define FAIR "ruin:4 p=1/2"
#define SWEPT "ruin:4 p=0.25,0.5"

/* Writes t.tex, whose line 2 is the first of `rows`. */
static inline void write_tabular(const char *rows)
{
    strbuf text = {0};
    strbuf_printf(&text, "\\begin{tabular}{lrr}\n%s\n\\end{tabular}\n", rows);
    write_file("t.tex", strbuf_text(&text));
    strbuf_clear(&text);
}

static inline void expect_verdicts(const char *arguments, const char *verdicts)
{
    const outcome got = run("tipsy verify %s --format json", arguments);
    cr_assert_str_eq(json_values(got.out, "verdict"), verdicts, "%s\n%s%s", arguments, got.out,
                     got.err);
    const int code = strstr(verdicts, "wrong") ? 1 : strstr(verdicts, "undecided") ? 3 : 0;
    cr_assert_eq(got.code, code, "%s", arguments);
}

#endif
