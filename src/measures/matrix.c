#include "measures/matrix.h"

static void copy_labels(named_matrix *matrix, const model *m)
{
    matrix->labelled = NEW_ARRAY(index_list, m->labels.count);
    for (slong i = 0; i < m->labels.count; i++) {
        names_add(&matrix->labels, m->labels.items[i]);
        for (slong k = 0; k < m->labelled[i].count; k++) {
            index_list_push(&matrix->labelled[i], m->labelled[i].items[k]);
        }
    }
}

void named_matrix_init(named_matrix *matrix, matrix_kind kind, const model *m, const bool *is_end)
{
    *matrix = (named_matrix){.kind = kind, .ends_are_given = !m->absorbing_rows_end};
    if (kind == MATRIX_P) {
        copy_labels(matrix, m);
    }
    matrix->role = NEW_ARRAY(state_role, m->states);
    matrix->index_of = NEW_ARRAY(slong, m->states);
    for (slong s = 0; s < m->states; s++) {
        matrix->index_of[s] = -1;
        if (kind == MATRIX_P || !is_end[s]) {
            matrix->index_of[s] = names_add(&matrix->states, m->state_names.items[s]);
            matrix->role[matrix->index_of[s]] =
                is_end[s] && m->role[s] == STATE_LIVE ? STATE_STOP : m->role[s];
        }
    }
}

void named_matrix_clear(named_matrix *matrix)
{
    for (slong i = 0; i < matrix->count; i++) {
        value_clear(&matrix->entries[i].entry);
    }
    for (slong i = 0; i < matrix->labels.count; i++) {
        index_list_clear(&matrix->labelled[i]);
    }
    flint_free(matrix->labelled);
    names_clear(&matrix->labels);
    flint_free(matrix->entries);
    flint_free(matrix->role);
    flint_free(matrix->index_of);
    names_clear(&matrix->states);
    names_clear(&matrix->conditions);
    *matrix = (named_matrix){0};
}

value *named_matrix_add(named_matrix *matrix, slong from_state, slong to_state)
{
    RESERVE(matrix->entries, matrix->capacity, matrix->count + 1);
    matrix_entry *added = &matrix->entries[matrix->count++];
    added->row = matrix->index_of[from_state];
    added->column = matrix->index_of[to_state];
    value_init(&added->entry);
    return &added->entry;
}
