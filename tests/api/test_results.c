/* Queries, their results and their matrices, through the public functions alone. */
#include <criterion/criterion.h>
#include <string.h>

#include <tipsy/tipsy.h>

static tipsy_query *query_of(const char *model, const char *first, const char *second)
{
    tipsy_query *query = tipsy_query_new(model);
    cr_assert_eq(tipsy_query_add(query, first), TIPSY_OK);
    cr_assert_eq(tipsy_query_add(query, second), TIPSY_OK);
    return query;
}

static tipsy_results *solve_and_free(tipsy_query *query)
{
    tipsy_results *results = NULL;
    cr_assert_eq(tipsy_solve(&results, query), TIPSY_OK, "%s", tipsy_query_error(query));
    tipsy_query_free(query);
    return results;
}

static void expect_text(const tipsy_results *results, size_t row, tipsy_text which,
                        const char *expected)
{
    char *text = tipsy_results_text(results, row, which);
    cr_expect_str_eq(text != NULL ? text : "none", expected);
    flint_free(text);
}

Test(api_results, a_sweep_gives_rows_in_order)
{
    tipsy_results *results = solve_and_free(query_of("cycle:6", "c=0.3,0", "r=1-8c/3"));
    fmpq_t x;
    fmpq_init(x);
    cr_assert_eq(tipsy_results_count(results), 6);
    expect_text(results, 0, TIPSY_TEXT_EXACT, "2005/484");
    expect_text(results, 0, TIPSY_TEXT_DECIMAL, "4.142561983");
    expect_text(results, 1, TIPSY_TEXT_STATE, "2");
    expect_text(results, 1, TIPSY_TEXT_MEASURE, "E");
    expect_text(results, 1, TIPSY_TEXT_TARGET, "none");
    cr_assert(tipsy_results_upper(x, results, 1) && fmpz_equal_si(fmpq_numref(x), 845));
    cr_assert_eq(tipsy_results_kind(results, 3), TIPSY_INFINITE);
    cr_assert_not(tipsy_results_exact(x, results, 3) || tipsy_results_lower(x, results, 3));
    cr_assert(tipsy_results_parameter(x, results, 3, "c") && fmpq_is_zero(x));
    cr_assert_not(tipsy_results_parameter(x, results, 3, "r"));
    fmpq_clear(x);
    tipsy_results_free(results);
}

Test(api_results, enclosures_and_formulas)
{
    tipsy_results *results = solve_and_free(query_of("cycle:6", "t=4/(m+3)", "share=0.9"));
    fmpq_t lower, upper;
    fmpq_init(lower);
    fmpq_init(upper);
    cr_assert_eq(tipsy_results_kind(results, 0), TIPSY_ENCLOSED);
    cr_assert(tipsy_results_lower(lower, results, 0) && tipsy_results_upper(upper, results, 0));
    cr_assert(fmpq_cmp_ui(lower, 254) > 0 && fmpq_cmp(lower, upper) < 0 &&
              fmpq_cmp_ui(upper, 255) < 0);
    expect_text(results, 0, TIPSY_TEXT_EXACT, "none");
    tipsy_results_free(results);
    tipsy_query *query = query_of("complete:2", "c=0", "E");
    cr_assert_eq(tipsy_query_set(query, "symbolic", "r"), TIPSY_OK);
    results = solve_and_free(query);
    expect_text(results, 0, TIPSY_TEXT_EXACT, "1/(1-r)");
    cr_assert_not_null(tipsy_results_condition(results, 0));
    tipsy_results_free(results);
    fmpq_clear(lower);
    fmpq_clear(upper);
}

static void count_note(void *count, const char *note)
{
    *(int *)count += strstr(note, "list") != NULL;
}

Test(api_results, errors_are_returned_and_the_query_lives_on)
{
    tipsy_query *query = tipsy_query_new("cycle:6");
    tipsy_results *results = NULL;
    int notes = 0;
    tipsy_query_on_note(query, count_note, &notes);
    cr_assert_eq(tipsy_query_add(query, "c=1/0"), TIPSY_ERROR_VALUE);
    cr_assert_eq(tipsy_query_add(query, "G_99999999999"), TIPSY_ERROR_LIMIT);
    cr_assert_eq(tipsy_query_set(query, "digit", "5"), TIPSY_ERROR_NAME);
    cr_assert_not_null(strstr(tipsy_query_error(query), "'digits'"));
    cr_assert_eq(tipsy_query_add(query, "c=0,1"), TIPSY_OK);
    cr_assert_eq(tipsy_solve(&results, query), TIPSY_ERROR_NAME);
    cr_assert_null(results);
    cr_assert_eq(tipsy_query_add(query, "r=0"), TIPSY_OK);
    results = solve_and_free(query);
    expect_text(results, 2, TIPSY_TEXT_EXACT, "9");
    cr_assert_eq(notes, 1);
    tipsy_results_free(results);
}

Test(api_results, n_is_the_inverse_of_i_minus_t)
{
    tipsy_query *query = query_of("torus:9", "c=0.3", "r=0.4");
    tipsy_matrix *t = NULL;
    tipsy_matrix *n = NULL;
    cr_assert_eq(tipsy_matrix_new(&t, query, TIPSY_MATRIX_T), TIPSY_OK);
    cr_assert_eq(tipsy_matrix_new(&n, query, TIPSY_MATRIX_N), TIPSY_OK);
    tipsy_query_free(query);
    cr_assert_str_eq(tipsy_matrix_state(t, 13), "1,0");
    cr_assert_null(tipsy_matrix_state(t, 14));
    fmpq_mat_t rest;
    fmpq_mat_init(rest, 14, 14);
    fmpq_mat_mul(rest, tipsy_matrix_entries(t), tipsy_matrix_entries(n));
    fmpq_mat_sub(rest, tipsy_matrix_entries(n), rest);
    cr_assert(fmpq_mat_is_one(rest));
    fmpq_mat_clear(rest);
    tipsy_matrix_free(t);
    tipsy_matrix_free(n);
    query = query_of("cycle:6", "c=0", "r=1");
    cr_assert_eq(tipsy_matrix_new(&n, query, TIPSY_MATRIX_N), TIPSY_ERROR_UNSUPPORTED);
    tipsy_query_free(query);
}
