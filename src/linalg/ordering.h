/* The order of elimination, and the pattern of the factors. It serves every kind of number.
 *
 * The unknowns are put in blocks, one for each strongly connected component, so that a block
 * depends only on earlier ones. Within a block they are ordered to keep fill low, and A = L D U
 * with L and U of mirrored patterns. There is no pivoting: no leading minor of an M-matrix is 0.
 */
#ifndef LINALG_ORDERING_H
#define LINALG_ORDERING_H

#include <stdint.h>

#include "linalg/submatrix.h"

/* Row k has columns column[first[k]], ..., column[first[k+1] - 1]. Both are counted in places. */
typedef struct {
    slong *first;
    int32_t *column;
} triangle;

typedef struct {
    slong *order;       /* size n: the row of A at each place */
    slong *place;       /* size n: its inverse */
    slong *block_start; /* size n + 1: the first place of each place's block, and then n */
    triangle lower; /* a row holds its entries of A in earlier blocks, then its sorted row of L */
    triangle upper; /* sorted */
    slong *mirror;  /* size of upper: where the mirrored entry stands in `lower` */
    memory_pool memory;
} ordering;

typedef enum {
    ORDERED,
    ORDERING_TOO_MUCH_FILL, /* L would have more than `most_fill` entries */
    ORDERING_OUT_OF_MEMORY
} ordering_outcome;

ordering_outcome ordering_init(ordering *plan, const submatrix *a, slong most_fill);
void ordering_clear(ordering *plan);

/* Whether place k is the last of its block. */
static inline bool ordering_ends_block(const ordering *plan, slong k)
{
    return plan->block_start[k + 1] > k;
}

#endif
