/* A game's matrices, as FLINT's. */
#ifndef TIPSY_MATRIX_H
#define TIPSY_MATRIX_H

#include <stddef.h>

#include <flint/fmpq_mat.h>

#include <tipsy/query.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct tipsy_matrix tipsy_matrix;

typedef enum {
    TIPSY_MATRIX_P, /* the transition matrix */
    TIPSY_MATRIX_T, /* P without the ends */
    TIPSY_MATRIX_N  /* (I - T)^-1 */
} tipsy_matrix_kind;

/* Builds a matrix of a query with no sweep and no symbol; it takes 16 bytes an entry and more.
 * N is refused where I - T is singular. The caller frees *out, which is untouched on failure. */
TIPSY_API tipsy_status tipsy_matrix_new(tipsy_matrix **out, tipsy_query *question,
                                        tipsy_matrix_kind kind);
/* NULL is allowed. */
TIPSY_API void tipsy_matrix_free(tipsy_matrix *matrix);

/* The square matrix, to pass wherever FLINT takes a const fmpq_mat_t. `matrix` owns it. */
TIPSY_API const fmpq_mat_struct *tipsy_matrix_entries(const tipsy_matrix *matrix);
/* The state of a row and of its column, owned by `matrix`; NULL past the last. */
TIPSY_API const char *tipsy_matrix_state(const tipsy_matrix *matrix, size_t row);

#ifdef __cplusplus
}
#endif

#endif
