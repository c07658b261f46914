/* Which options each command takes. */
#include "support/run.h"

Test(cli_options, those_about_measures_are_refused_where_there_is_none)
{
    static const char *const options[] = {"--summary", "--terms 5", "--to 1"};
    static const char *const commands[] = {"matrix", "strategy"};
    for (size_t i = 0; i < sizeof options / sizeof options[0]; i++) {
        for (size_t k = 0; k < sizeof commands / sizeof commands[0]; k++) {
            const outcome got = run("tipsy %s cycle:6 c=0.3 r=0.2 %s", commands[k], options[i]);
            cr_expect(got.code == 2 && strstr(got.err, "does not apply"), "%s %s: %s", commands[k],
                      options[i], got.err);
        }
    }
    expect_error("tipsy matrix cycle:6 c=0.3 r=0.2 --from 1", "--from does not apply");
}

Test(cli_options, help_lists_just_those_that_apply)
{
    cr_expect_not_null(strstr(run("tipsy solve --help").out, "  --terms"));
    cr_expect_null(strstr(run("tipsy matrix --help").out, "  --terms"));
    cr_expect_not_null(strstr(run("tipsy strategy --help").out, "  --from"));
}
