/* Solving a tipsy_query, and reading its rows. */
#include "api/handle.h"
#include "base/parallel.h"

typedef struct {
    tipsy_status (*receive)(void *data, const tipsy_results *answers);
    void *data;
} receiver;

static tipsy_status lend_results(void *to, results *answers, context *ctx)
{
    const receiver *caller = to;
    const tipsy_status status = caller->receive(caller->data, answers);
    return status == TIPSY_OK ? status : FAIL(ctx, status, "the receiver ended the run");
}

tipsy_status tipsy_solve_each(tipsy_query *question,
                              tipsy_status (*receive)(void *data, const tipsy_results *answers),
                              void *data)
{
    query asked;
    TRY(handle_query_init(&asked, question, true));
    const tipsy_status status =
        query_run(&asked, lend_results, &(receiver){receive, data}, &question->ctx);
    parallel_release();
    query_clear(&asked);
    return status;
}

tipsy_status tipsy_solve(tipsy_results **out, tipsy_query *question)
{
    query asked;
    TRY(handle_query_init(&asked, question, true));
    results answers;
    const tipsy_status status = query_solve(&answers, &asked, &question->ctx);
    parallel_release();
    query_clear(&asked);
    TRY(status);
    *out = NEW_ARRAY(results, 1);
    **out = answers;
    return TIPSY_OK;
}

void tipsy_results_free(tipsy_results *answers)
{
    if (answers != NULL) {
        results_clear(answers);
        flint_free(answers);
    }
}

size_t tipsy_results_count(const tipsy_results *answers)
{
    return (size_t)answers->count;
}

static const value *value_at(const results *answers, size_t row)
{
    return &answers->values[answers->rows[row].value];
}

tipsy_kind tipsy_results_kind(const tipsy_results *answers, size_t row)
{
    static const tipsy_kind kinds[] = {
        [VALUE_EXACT] = TIPSY_EXACT,         [VALUE_UNREDUCED] = TIPSY_EXACT,
        [VALUE_INFINITE] = TIPSY_INFINITE,   [VALUE_ENCLOSED] = TIPSY_ENCLOSED,
        [VALUE_UNDECIDED] = TIPSY_UNDECIDED, [VALUE_FORMULA] = TIPSY_FORMULA};
    return kinds[value_at(answers, row)->kind];
}

static bool copy_if(bool exists, fmpq_t out, const fmpq_t number)
{
    if (exists) {
        fmpq_set(out, number);
    }
    return exists;
}

bool tipsy_results_exact(fmpq_t out, const tipsy_results *answers, size_t row)
{
    return copy_if(tipsy_results_kind(answers, row) == TIPSY_EXACT, out,
                   value_at(answers, row)->number);
}

bool tipsy_results_lower(fmpq_t out, const tipsy_results *answers, size_t row)
{
    const tipsy_kind kind = tipsy_results_kind(answers, row);
    return copy_if(kind != TIPSY_INFINITE && kind != TIPSY_FORMULA, out,
                   value_at(answers, row)->number);
}

bool tipsy_results_upper(fmpq_t out, const tipsy_results *answers, size_t row)
{
    return tipsy_results_exact(out, answers, row) ||
           copy_if(tipsy_results_kind(answers, row) == TIPSY_ENCLOSED, out,
                   value_at(answers, row)->upper);
}

bool tipsy_results_parameter(fmpq_t out, const tipsy_results *answers, size_t row, const char *name)
{
    const slong k = names_find(&answers->swept, name);
    if (k >= 0) {
        fmpq_set(out, &answers->points[answers->rows[row].point * answers->swept.count + k]);
    }
    return k >= 0;
}

char *tipsy_results_text(const tipsy_results *answers, size_t row, tipsy_text which)
{
    const result_row *fields = &answers->rows[row];
    const slong state = which == TIPSY_TEXT_STATE ? fields->state : fields->to;
    strbuf text = {0};
    switch (which) {
    case TIPSY_TEXT_MEASURE:
        measure_append(&text, fields->what);
        break;
    case TIPSY_TEXT_EXACT:
        value_append_exact(&text, value_at(answers, row));
        break;
    case TIPSY_TEXT_DECIMAL:
        value_append_decimal(&text, value_at(answers, row), answers->digits);
        break;
    case TIPSY_TEXT_GRAPH:
        return answers->graph == NULL ? NULL : string_copy(answers->graph);
    default:
        return state < 0 ? NULL : string_copy(answers->states.items[state]);
    }
    return text.data;
}

const char *tipsy_results_condition(const tipsy_results *answers, size_t index)
{
    const condition_list *all = &answers->conditions;
    return index < (size_t)conditions_count(all) ? conditions_text(all, (slong)index) : NULL;
}
