/* The positions that a request asks about, and the distinct states behind them. */
#ifndef QUERY_STARTS_H
#define QUERY_STARTS_H

#include "query/query.h"

typedef struct {
    index_list positions;
    index_list states; /* distinct, in the order of their first positions */
    slong *slot;       /* size of the game: 1 + each state's place in `states`, or 0 */
} start_set;

tipsy_status start_set_init(start_set *starts, const model *m, const request *asked, context *ctx);
void start_set_clear(start_set *starts);

/* The place in `states` of positions.items[i]. */
slong start_set_slot(const start_set *starts, const model *m, slong i);

#endif
