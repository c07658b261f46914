/* Where the entries of a sparse matrix stand, once it is cut down to some rows and the like
 * columns. It holds no numbers, so it serves matrices of any kind. */
#ifndef LINALG_SUBMATRIX_H
#define LINALG_SUBMATRIX_H

#include "base/pool.h"
#include "base/reach.h"

/* Row i is entries [first[i], first[i+1]), and starts with its diagonal. */
typedef struct {
    slong size, entries;
    slong *origin;       /* size `size`: each row's number in the whole matrix */
    slong *first;        /* size `size` + 1 */
    slong *row, *column; /* size `entries` */
    slong *source;       /* size `entries`: that of the whole, or -1 for a diagonal that it lacks */
    memory_pool memory;
} submatrix;

void submatrix_init(submatrix *part, pattern whole, const bool *kept);
void submatrix_clear(submatrix *part);

#endif
