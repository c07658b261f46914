/* The rule of the game on all (cop, robber) pairs of a graph. Pair cop * vertices + robber is
 * one state, and the kinds of its moves are the game's first four chances.
 *
 * Between components the distance is infinite, so a sober cop finds no closer neighbour and
 * stays, and a sober robber finds all neighbours equally far. Whoever has no neighbour stays. */
#ifndef SOURCES_PURSUIT_PAIRS_BOARD_H
#define SOURCES_PURSUIT_PAIRS_BOARD_H

#include "model/lump.h"
#include "model/model.h"
#include "sources/graphs/graph.h"

/* The moves out of all pairs, which bounds the time. */
#define LIMIT_PAIR_MOVES WORD(4000000000)

typedef struct {
    uint16_t distance;
    uint16_t cop_ties, robber_ties; /* how many sober steps each has; 0: that player stays */
    uint16_t robber_aim;            /* the distance after a sober step of the robber */
} pair_facts;

typedef struct {
    const graph *net;
    pair_facts *pairs; /* size vertices^2 */
    slong diameter;    /* the greatest finite distance */
    slong call_off;    /* 0: never */
    bool together;
} pair_board;

/* `net` must outlive the board. O(vertices * edges). */
tipsy_status board_init(pair_board *board, const graph *net, const model_rules *rules,
                        context *ctx);
void board_clear(pair_board *board);

state_role board_role(const pair_board *board, slong pair);
/* Whether a sober player may step to `to`, a neighbour or the player's own vertex. */
bool board_is_sober(const pair_board *board, slong pair, bool robber, slong to);

/* Counts each move of a live pair at the class of the pair that it leads to. */
void board_moves_from(tally *targets, const pair_board *board, slong pair,
                      const uint32_t *class_of);
move_weights board_weights(const pair_board *board, slong pair);

/* Which kinds of move a lumping must tell apart to hold for every spinner of a run. Chances that
 * are numbers share a pool, in their ratio; so do equal expressions. Under best play every kind
 * stands alone, since a player's tipsy moves are also that player's options. */
move_pooling pairs_pooling(const model *m);
/* The board as lump_refine reads it. */
lump_chain board_chain(const pair_board *board, move_pooling pooling);

#endif
