/* A program for release 0.1. It declares that release's functions and numbers itself, so that it is
 * compiled as programs were then, whatever the headers say now. With -DWITH_HEADERS the compiler
 * also holds the headers to those declarations. */
#include <stdbool.h>
#include <stdio.h>

#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>

#ifdef WITH_HEADERS
#include <tipsy/tipsy.h>

_Static_assert(TIPSY_OK == 0 && TIPSY_ERROR_SYNTAX == 1 && TIPSY_ERROR_NAME == 2 &&
                   TIPSY_ERROR_VALUE == 3 && TIPSY_ERROR_LIMIT == 4 &&
                   TIPSY_ERROR_UNSUPPORTED == 5 && TIPSY_ERROR_IO == 6 && TIPSY_ERROR_INTERNAL == 7,
               "tipsy_status");
_Static_assert(TIPSY_EXACT == 0 && TIPSY_INFINITE == 1 && TIPSY_ENCLOSED == 2 &&
                   TIPSY_UNDECIDED == 3 && TIPSY_FORMULA == 4,
               "tipsy_kind");
_Static_assert(TIPSY_TEXT_MEASURE == 0 && TIPSY_TEXT_STATE == 1 && TIPSY_TEXT_TARGET == 2 &&
                   TIPSY_TEXT_EXACT == 3 && TIPSY_TEXT_DECIMAL == 4,
               "tipsy_text");
_Static_assert(TIPSY_MATRIX_P == 0 && TIPSY_MATRIX_T == 1 && TIPSY_MATRIX_N == 2,
               "tipsy_matrix_kind");
#else
typedef unsigned tipsy_status, tipsy_kind, tipsy_text, tipsy_matrix_kind;
#endif

typedef struct tipsy_query tipsy_query;
typedef struct tipsy_results tipsy_results;
typedef struct tipsy_matrix tipsy_matrix;

const char *tipsy_version(void);
tipsy_query *tipsy_query_new(const char *);
void tipsy_query_free(tipsy_query *);
tipsy_status tipsy_query_add(tipsy_query *, const char *);
tipsy_status tipsy_query_set(tipsy_query *, const char *, const char *);
void tipsy_query_on_note(tipsy_query *, void (*)(void *, const char *), void *);
const char *tipsy_query_error(const tipsy_query *);
tipsy_status tipsy_solve(tipsy_results **, tipsy_query *);
void tipsy_results_free(tipsy_results *);
size_t tipsy_results_count(const tipsy_results *);
tipsy_kind tipsy_results_kind(const tipsy_results *, size_t);
bool tipsy_results_exact(fmpq_t, const tipsy_results *, size_t);
bool tipsy_results_lower(fmpq_t, const tipsy_results *, size_t);
bool tipsy_results_upper(fmpq_t, const tipsy_results *, size_t);
bool tipsy_results_parameter(fmpq_t, const tipsy_results *, size_t, const char *);
char *tipsy_results_text(const tipsy_results *, size_t, tipsy_text);
const char *tipsy_results_condition(const tipsy_results *, size_t);
tipsy_status tipsy_matrix_new(tipsy_matrix **, tipsy_query *, tipsy_matrix_kind);
void tipsy_matrix_free(tipsy_matrix *);
const fmpq_mat_struct *tipsy_matrix_entries(const tipsy_matrix *);
const char *tipsy_matrix_state(const tipsy_matrix *, size_t);

static void print_number(bool exists, const fmpq_t x)
{
    char *text = fmpq_get_str(NULL, 10, x);
    printf("%s ", exists ? text : "-");
    flint_free(text);
}

static void print_last_row(tipsy_query *query)
{
    tipsy_results *results = NULL;
    printf("%u ", tipsy_solve(&results, query));
    const size_t row = tipsy_results_count(results) - 1;
    printf("%u ", tipsy_results_kind(results, row));
    for (unsigned which = 0; which <= 4; which++) {
        char *text = tipsy_results_text(results, row, which);
        printf("%s ", text != NULL ? text : "-");
        flint_free(text);
    }
    fmpq_t x;
    fmpq_init(x);
    print_number(tipsy_results_exact(x, results, row), x);
    print_number(tipsy_results_lower(x, results, row), x);
    print_number(tipsy_results_upper(x, results, row), x);
    print_number(tipsy_results_parameter(x, results, row, "p"), x);
    fmpq_clear(x);
    const char *condition = tipsy_results_condition(results, 0);
    printf("%s; ", condition != NULL ? condition : "-");
    tipsy_results_free(results);
    tipsy_query_free(query);
}

int main(void)
{
    tipsy_query *query = tipsy_query_new("ruin:3");
    tipsy_query_on_note(query, NULL, NULL);
    printf("%u ", tipsy_query_add(query, "p=1/0"));
    printf("%u ", tipsy_query_set(query, "format", "json"));
    printf("%s; ", tipsy_query_error(query));
    tipsy_query_add(query, "p=1/4:1/4:1/2");
    print_last_row(query);

    query = tipsy_query_new("complete:2");
    tipsy_query_add(query, "c=0");
    tipsy_query_set(query, "symbolic", "r");
    print_last_row(query);

    query = tipsy_query_new("ruin:3");
    tipsy_query_add(query, "p=1/2");
    tipsy_matrix *visits = NULL;
    printf("%u ", tipsy_matrix_new(&visits, query, 2));
    tipsy_query_free(query);
    print_number(true, fmpq_mat_entry(tipsy_matrix_entries(visits), 0, 0));
    printf("%s; %s\n", tipsy_matrix_state(visits, 0), tipsy_version());
    tipsy_matrix_free(visits);
    return 0;
}
