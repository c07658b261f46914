/* Prints the expected length of a chase on the 7 x 7 torus. */
#include <stdio.h>

#include <tipsy/tipsy.h>

int main(void)
{
    tipsy_query *query = tipsy_query_new("torus:7");
    tipsy_results *results = NULL;
    if (tipsy_query_add(query, "c=0.3") || tipsy_query_add(query, "r=0.4") ||
        tipsy_query_add(query, "E(3,2)") || tipsy_solve(&results, query)) {
        fprintf(stderr, "%s\n", tipsy_query_error(query));
        tipsy_query_free(query);
        return 1;
    }
    fmpq_t length;
    fmpq_init(length);
    tipsy_results_exact(length, results, 0);
    fmpq_print(length);
    putchar('\n');
    fmpq_clear(length);
    tipsy_results_free(results);
    tipsy_query_free(query);
    return 0;
}
