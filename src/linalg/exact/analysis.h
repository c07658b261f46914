/* What can be known of the factors from the pattern alone; it serves every prime.
 *
 * The unknowns are put in blocks, one for each strongly connected component, so that a block
 * depends only on earlier ones. Within a block they are ordered to keep fill low, and A = L D U
 * with L and U of mirrored patterns. No pivoting is needed: no leading minor of an M-matrix is 0.
 */
#ifndef LINALG_EXACT_ANALYSIS_H
#define LINALG_EXACT_ANALYSIS_H

#include "linalg/exact/dot.h"
#include "linalg/exact/system.h"

typedef struct {
    const int_system *system;
    slong *order;       /* size n: the row of the system at each place */
    slong *place;       /* size n: its inverse */
    slong *block_start; /* size n: the first place of each place's block */
    dot_rows lower;     /* a row holds its entries of A in earlier blocks, then its row of L */
    dot_rows upper;
    slong *mirror; /* size of upper: where the mirrored entry stands in `lower` */
    slong *slot;   /* size of A: where an entry off the diagonal, or its mirror, stands there */
} analysis;

/* Fails if L would have more than `most_fill` entries; nothing then needs clearing. */
tipsy_status analysis_init(analysis *plan, const int_system *system, slong most_fill, bool vectors,
                           context *ctx);
void analysis_clear(analysis *plan);

#endif
