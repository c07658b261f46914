/* Every kind of value through every table format, from results made by hand. */
#include <stdlib.h>

#include "algebra/parsed_formula.h"
#include "report/format.h"
#include "support/pages.h"

/* State k gets a value of kinds[k], between 1/3 and 1/3 + 1/gap. */
static void make_results(results *answers, const value_kind *kinds, slong count, ulong gap)
{
    *answers = (results){.digits = 4, .point_count = 1};
    results_add_values(answers, count);
    for (slong k = 0; k < count; k++) {
        const char name[] = {(char)('1' + k), '\0'};
        value *v = &answers->values[k];
        v->kind = kinds[k];
        fmpq_set_si(v->number, 1, 3);
        fmpq_set_si(v->upper, (slong)gap + 3, 3 * gap);
        if (v->kind == VALUE_FORMULA) {
            value_set_formula(v, parsed_formula("2*p/(1-p)"));
            conditions_add(&answers->conditions, parsed_formula("1-p"));
        }
        results_add_row(answers, (result_row){.state = names_add(&answers->states, name),
                                              .to = -1,
                                              .at = -1,
                                              .value = k});
    }
}

/* Returns what the format wrote; the caller frees it. */
static char *written(const char *name, const results *answers, slong terminal_width, context *ctx)
{
    query asked;
    query_init(&asked);
    char *text = NULL;
    size_t size = 0;
    writer out = {
        .stream = open_memstream(&text, &size), .asked = &asked, .terminal_width = terminal_width};
    cr_assert_eq(format_find(&out.format, name, SUBJECT_RESULTS, ctx), TIPSY_OK);
    cr_assert_eq(writer_add_results(&out, answers, ctx), TIPSY_OK);
    writer_finish(&out);
    fclose(out.stream);
    query_clear(&asked);
    return text;
}

static void expect_written(const char *name, const results *answers, const char *part)
{
    context ctx = {0};
    char *text = written(name, answers, 0, &ctx);
    cr_expect(strstr(text, part) != NULL, "wanted:\n%s\nin:\n%s", part, text);
    free(text);
    context_clear(&ctx);
}

Test(report_formats, numbers)
{
    const value_kind kinds[] = {VALUE_EXACT, VALUE_UNREDUCED, VALUE_INFINITE, VALUE_ENCLOSED,
                                VALUE_UNDECIDED};
    results answers;
    make_results(&answers, kinds, COUNT_OF(kinds), 1000000000);
    expect_written("text", &answers,
                   "measure  decimal                exact\n"
                   "E(1)     0.3333                 1/3\n"
                   "E(2)     0.3333                 --\n"
                   "E(3)     inf                    inf\n"
                   "E(4)     0.3333                 --\n"
                   "E(5)     >= 0.3333 (undecided)  --\n");
    expect_written("latex", &answers,
                   "$E(1)$ & $0.3333$ & $\\frac{1}{3}$ \\\\\n"
                   "$E(2)$ & $0.3333$ & -- \\\\\n"
                   "$E(3)$ & $\\infty$ & $\\infty$ \\\\\n"
                   "$E(4)$ & $0.3333$ & -- \\\\\n"
                   "$E(5)$ & $\\geq 0.3333$ & -- \\\\\n");
    expect_written("json", &answers,
                   "\"exact\": null, \"decimal\": null, \"lower\": \"0.333333333\", "
                   "\"upper\": \"inf\", \"verdict\": \"undecided\"}\n]}\n");
    expect_written("csv", &answers,
                   "E,3,inf,inf\nE,4,,0.3333\nE,5,,undecided: at least 0.333333333\n");
    results_clear(&answers);
}

Test(report_formats, a_wide_enclosure_shows_its_ends)
{
    results answers;
    make_results(&answers, (value_kind[]){VALUE_ENCLOSED}, 1, 1);
    expect_written("text", &answers, "measure  decimal\nE(1)     [0.33333");
    expect_written("text", &answers, "334]\n");
    expect_written("latex", &answers, "$E(1)$ & $[0.33333");
    results_clear(&answers);
}

Test(report_formats, formulas_come_with_their_conditions)
{
    results answers;
    make_results(&answers, (value_kind[]){VALUE_FORMULA, VALUE_EXACT}, 2, 1);
    expect_written("text", &answers,
                   "measure  exact\nE(1)     2*p/(1-p)\nE(2)     1/3\nwhere 1-p != 0\n");
    expect_written("markdown", &answers,
                   "| E(1)    | 2\\*p/(1-p) |\n| E(2)    | 1/3        |\n\nwhere 1-p != 0\n");
    expect_written("latex", &answers, "$E(1)$ & $\\displaystyle \\frac{2p}{1 - p}$");
    expect_written("latex", &answers, "where $1-p\\neq 0$.");
    results_clear(&answers);
}

static void count_notes_on_shortening(void *count, const char *note)
{
    *(slong *)count += strstr(note, "shortened") != NULL;
}

Test(report_formats, only_a_terminal_shortens_a_huge_fraction)
{
    results answers;
    make_results(&answers, (value_kind[]){VALUE_EXACT}, 1, 1);
    fmpz *denominator = fmpq_denref(answers.values[0].number);
    fmpz_set_ui(denominator, 10);
    fmpz_pow_ui(denominator, denominator, 300);
    slong notes = 0;
    context ctx = {.on_note = count_notes_on_shortening, .listener = &notes};
    char *text = written("text", &answers, 0, &ctx);
    cr_expect_eq(strspn(strstr(text, "1/1") + strlen("1/1"), "0"), 300);
    cr_expect_eq(notes, 0);
    free(text);
    text = written("text", &answers, 80, &ctx);
    cr_expect_str_eq(text, "measure  decimal  exact\nE(1)     1e-300   1/10000000...00000000\n");
    cr_expect_eq(notes, 1);
    free(text);
    context_clear(&ctx);
    results_clear(&answers);
}
