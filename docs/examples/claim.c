/* Decides a claim about gambler's ruin, and prints the verdict and any counterexample. */
#include <stdio.h>

#include <tipsy/tipsy.h>

static const char *text_of(const tipsy_data *object, const char *key)
{
    return tipsy_data_text(tipsy_data_member(object, key));
}

int main(int argc, char **argv)
{
    tipsy_query *query = tipsy_query_new("ruin:n");
    tipsy_data *proof = NULL;
    tipsy_verdict verdict;
    if (tipsy_query_command(query, "prove") || tipsy_query_add(query, "p=1/2") ||
        tipsy_query_add(query, argc > 1 ? argv[1] : "E(d) = d(n-d)") ||
        tipsy_run_data(&proof, &verdict, query)) {
        fprintf(stderr, "%s\n", tipsy_query_error(query));
        tipsy_query_free(query);
        return 2;
    }
    puts(text_of(proof, "verdict"));
    const tipsy_data *counterexample = tipsy_data_member(proof, "counterexample");
    const tipsy_data *point = tipsy_data_member(counterexample, "at");
    for (size_t i = 0; i < tipsy_data_count(point); i++) {
        const tipsy_data *name = tipsy_data_item(point, i);
        printf("%s = %s\n", tipsy_data_key(name), tipsy_data_text(name));
    }
    if (counterexample != NULL) {
        printf("claimed %s, true %s\n", text_of(counterexample, "claimed"),
               text_of(counterexample, "true"));
    }
    tipsy_data_free(proof);
    tipsy_query_free(query);
    return (int)verdict;
}
