/* P, T, N or Q with its states' names, ready to be written. */
#ifndef MEASURES_MATRIX_H
#define MEASURES_MATRIX_H

#include "algebra/conditions.h"
#include "algebra/value.h"
#include "base/reach.h"
#include "model/model.h"

typedef enum {
    MATRIX_P = 'P',
    MATRIX_T = 'T',
    MATRIX_N = 'N',
    MATRIX_Q = 'Q',  /* the generator, in continuous time; the other three are then of the jumps */
    MATRIX_WHOLE = 0 /* to ask for whichever of P and Q holds the whole chain */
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
    name_table labels;         /* of a chain file, for P and Q */
    index_list *labelled;      /* size labels.count: the rows of each */
    condition_list conditions; /* under which formulas hold: "1-2*p != 0" */
} named_matrix;

static inline bool matrix_is_whole(matrix_kind kind)
{
    return kind == MATRIX_P || kind == MATRIX_Q;
}

/* An empty matrix on the states of `m`; T and N leave out those marked in `is_end`. */
void named_matrix_init(named_matrix *matrix, matrix_kind kind, const model *m, const bool *is_end);
void named_matrix_clear(named_matrix *matrix);

/* Fills P or T. It takes over `chances`, one value for each of the moves. */
void named_matrix_set_transitions(named_matrix *matrix, pattern moves, value *chances);
/* Fills Q. It takes over `rates`: one for each of the moves, then the diagonal, which
 * is kept even where it is 0. */
void named_matrix_set_rates(named_matrix *matrix, pattern moves, value *rates);

/* Leaves Q with the rates of its jumps alone. */
void named_matrix_drop_diagonal(named_matrix *matrix);
/* Whether a reader could take a live state for an end: a robber may stay put for ever. A formula
 * counts if `by_formulas`, since it may be 1. */
bool named_matrix_has_false_end(const named_matrix *matrix, bool by_formulas);

/* N(i, j) is the expected number of visits to j from i: (I - T)^-1 where j is transient, and
 * otherwise infinite if i leads to j. */
typedef struct {
    index_list live; /* the states of its rows and columns */
    bool *transient; /* size states */
    value *entries;  /* by rows. The engine sets those of the transient columns. */
} visit_table;

void visit_table_init(visit_table *visits, pattern moves, const bool *is_end);
void visit_table_clear(visit_table *visits);
/* Fills N, and uses the entries up. */
void named_matrix_set_visits(named_matrix *matrix, visit_table *visits, pattern moves);

#endif
