/* A tipsy_query's matrices, dense and rational. */
#include "api/handle.h"
#include "base/limits.h"
#include "base/parallel.h"

struct tipsy_matrix {
    fmpq_mat_t entries;
    name_table states;
};

static tipsy_status check_dense_rational(const named_matrix *sparse, context *ctx)
{
    if (sparse->states.count > LIMIT_DENSE_STATES) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "%ld states are past the limit of %ld for a dense matrix; use a smaller game",
                    sparse->states.count, LIMIT_DENSE_STATES);
    }
    for (slong i = 0; i < sparse->count; i++) {
        const value_kind kind = sparse->entries[i].entry.kind;
        if (kind != VALUE_EXACT) {
            return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "an fmpq_mat holds rationals, and %s",
                        kind == VALUE_FORMULA ? "the entries are formulas; give each symbol a value"
                                              : "I - T is singular, since the game need not end");
        }
    }
    return TIPSY_OK;
}

static tipsy_matrix *densify(named_matrix *sparse)
{
    tipsy_matrix *dense = NEW_ARRAY(tipsy_matrix, 1);
    fmpq_mat_init(dense->entries, sparse->states.count, sparse->states.count);
    for (slong i = 0; i < sparse->count; i++) {
        matrix_entry *entry = &sparse->entries[i];
        fmpq_swap(fmpq_mat_entry(dense->entries, entry->row, entry->column), entry->entry.number);
    }
    dense->states = sparse->states;
    sparse->states = (name_table){0};
    return dense;
}

tipsy_status tipsy_matrix_new(tipsy_matrix **out, tipsy_query *question, tipsy_matrix_kind kind)
{
    static const matrix_kind kinds[] = {
        [TIPSY_MATRIX_P] = MATRIX_P, [TIPSY_MATRIX_T] = MATRIX_T, [TIPSY_MATRIX_N] = MATRIX_N};
    query asked;
    TRY(handle_query_init(&asked, question, true));
    named_matrix sparse;
    tipsy_status status = query_matrix(&sparse, &asked, kinds[kind], &question->ctx);
    parallel_release();
    query_clear(&asked);
    TRY(status);
    status = check_dense_rational(&sparse, &question->ctx);
    if (status == TIPSY_OK) {
        *out = densify(&sparse);
    }
    named_matrix_clear(&sparse);
    return status;
}

void tipsy_matrix_free(tipsy_matrix *matrix)
{
    if (matrix != NULL) {
        fmpq_mat_clear(matrix->entries);
        names_clear(&matrix->states);
        flint_free(matrix);
    }
}

const fmpq_mat_struct *tipsy_matrix_entries(const tipsy_matrix *matrix)
{
    return matrix->entries;
}

const char *tipsy_matrix_state(const tipsy_matrix *matrix, size_t row)
{
    return row < (size_t)matrix->states.count ? matrix->states.items[row] : NULL;
}
