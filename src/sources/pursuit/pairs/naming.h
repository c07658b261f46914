/* The positions of a game on pairs: `0` for capture, then each `cop,robber` on two vertices. A
 * vertex name that holds a comma, a quote or a line break is written in quotes, as in CSV. */
#ifndef SOURCES_PURSUIT_PAIRS_NAMING_H
#define SOURCES_PURSUIT_PAIRS_NAMING_H

#include "sources/pursuit/pairs/board.h"

/* The naming_data of a game on pairs, which owns all of it. */
typedef struct {
    graph net;
    pair_board board;
    uint32_t *state_of; /* by pair */
} pair_positions;

extern const model_naming naming_by_pair;

/* Pairs are numbered cop * vertices + robber. All captures are named `0`. */
void pairs_append_name(strbuf *out, const name_table *vertices, slong pair);
/* The pair that `text` names, or an error with a suggestion. Any capture gives pair 0. */
tipsy_status pairs_find(slong *pair, const name_table *vertices, const char *text, context *ctx);

slong pairs_at_position(const model *m, slong position);

#endif
