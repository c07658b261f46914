/* The answers to a query: rows in the order sweep point, measure, target, state. */
#ifndef TIPSY_RESULTS_H
#define TIPSY_RESULTS_H

#include <stdbool.h>
#include <stddef.h>

#include <flint/fmpq.h>

#include <tipsy/query.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct tipsy_results tipsy_results;

typedef enum {
    TIPSY_EXACT,     /* a rational */
    TIPSY_INFINITE,  /* proved so */
    TIPSY_ENCLOSED,  /* between two rationals */
    TIPSY_UNDECIDED, /* at least a rational; whether it is finite is not known */
    TIPSY_FORMULA    /* a rational function of the symbols */
} tipsy_kind;

typedef enum {
    TIPSY_TEXT_MEASURE, /* "G_7" */
    TIPSY_TEXT_STATE,   /* "3,2" */
    TIPSY_TEXT_TARGET,  /* of P_M and H */
    TIPSY_TEXT_EXACT,   /* "2005/484", "inf" or a formula */
    TIPSY_TEXT_DECIMAL, /* correctly rounded to the query's digits, or "inf" */
    TIPSY_TEXT_GRAPH    /* which one, of a file that holds several */
} tipsy_text;

/* Answers the query, which may then be added to and answered again. The caller frees *out, which
 * is untouched on failure. A file of several graphs is refused. The cost is the command's. */
TIPSY_API tipsy_status tipsy_solve(tipsy_results **out, tipsy_query *question);
/* The same for a file of any number of graphs, in the memory of one: `receive` borrows the results
 * of each in turn. If it returns a failure, the run ends with that. */
TIPSY_API tipsy_status tipsy_solve_each(tipsy_query *question,
                                        tipsy_status (*receive)(void *data,
                                                                const tipsy_results *answers),
                                        void *data);
/* NULL is allowed. */
TIPSY_API void tipsy_results_free(tipsy_results *answers);

/* The number of rows. Below, `row` must be less than this. */
TIPSY_API size_t tipsy_results_count(const tipsy_results *answers);
TIPSY_API tipsy_kind tipsy_results_kind(const tipsy_results *answers, size_t row);

/* Each copies a rational in lowest terms into the initialised `out`; or returns false and leaves
 * it alone, if the row has no such number. An exact value is both its own bounds. */
TIPSY_API bool tipsy_results_exact(fmpq_t out, const tipsy_results *answers, size_t row);
TIPSY_API bool tipsy_results_lower(fmpq_t out, const tipsy_results *answers, size_t row);
TIPSY_API bool tipsy_results_upper(fmpq_t out, const tipsy_results *answers, size_t row);
/* The value of a swept name at the row's point. */
TIPSY_API bool tipsy_results_parameter(fmpq_t out, const tipsy_results *answers, size_t row,
                                       const char *name);

/* A new string, which the caller frees with flint_free; or NULL if the row has no such text. */
TIPSY_API char *tipsy_results_text(const tipsy_results *answers, size_t row, tipsy_text which);

/* A condition under which the formulas hold, owned by the results; NULL past the last. */
TIPSY_API const char *tipsy_results_condition(const tipsy_results *answers, size_t index);

#ifdef __cplusplus
}
#endif

#endif
