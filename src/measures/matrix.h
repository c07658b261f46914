/* P, T or N with its states' names, ready to be written. */
#ifndef MEASURES_MATRIX_H
#define MEASURES_MATRIX_H

#include "algebra/conditions.h"
#include "algebra/value.h"
#include "model/model.h"

typedef enum {
    MATRIX_P = 'P',
    MATRIX_T = 'T',
    MATRIX_N = 'N'
} matrix_kind;

typedef struct {
    slong row, column;
    value entry;
} matrix_entry;

/* Square. Its non-zero entries stand by row, and by column within a row. */
typedef struct {
    matrix_kind kind;
    name_table states; /* rows and columns, in the game's order */
    state_role *role;  /* size states.count */
    slong *index_of;   /* size of the game: each state's row, or -1 for an end left out */
    matrix_entry *entries;
    slong count, capacity;
    bool ends_are_given;       /* an absorbing state need not be an end */
    name_table labels;         /* of a chain file, for P */
    index_list *labelled;      /* size labels.count: the rows of each */
    condition_list conditions; /* under which formulas hold: "1-2*p != 0" */
} named_matrix;

/* An empty matrix on the states of `m`; T and N leave out those marked in `is_end`. */
void named_matrix_init(named_matrix *matrix, matrix_kind kind, const model *m, const bool *is_end);
void named_matrix_clear(named_matrix *matrix);

/* Appends an exact 0 between two of the game's states that the matrix has, for the caller to
 * set. The pointer holds until the next call. */
value *named_matrix_add(named_matrix *matrix, slong from_state, slong to_state);

#endif
