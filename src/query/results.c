/* Storing rows and their values. */
#include "query/results.h"

#include "base/memory.h"

void results_clear(results *answers)
{
    values_free(answers->values, answers->value_count);
    if (answers->points != NULL) {
        _fmpq_vec_clear(answers->points, answers->point_count * answers->swept.count);
    }
    flint_free(answers->graph);
    flint_free(answers->rows);
    names_clear(&answers->swept);
    names_clear(&answers->states);
    conditions_clear(&answers->conditions);
    *answers = (results){0};
}

void results_add_row(results *answers, result_row row)
{
    RESERVE(answers->rows, answers->capacity, answers->count + 1);
    answers->rows[answers->count++] = row;
}

slong results_add_values(results *answers, slong count)
{
    const slong first = answers->value_count;
    answers->value_count += count;
    RESERVE(answers->values, answers->value_capacity, answers->value_count);
    for (slong i = first; i < answers->value_count; i++) {
        value_init(&answers->values[i]);
    }
    return first;
}

bool results_undecided(const results *answers)
{
    for (slong i = 0; i < answers->count; i++) {
        if (!value_is_settled(&answers->values[answers->rows[i].value], answers->digits)) {
            return true;
        }
    }
    return false;
}
