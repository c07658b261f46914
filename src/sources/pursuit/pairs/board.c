/* The distances and sober steps of all pairs, and the moves between them. */
#include "sources/pursuit/pairs/board.h"

_Static_assert(LIMIT_VERTICES <= 1 << 12, "a product of four degrees must be a valid whole");

/* The moods in which a player may take a step. */
enum {
    SOBER = 1,
    TIPSY = 2
};

static slong count_moves(const graph *net, bool together)
{
    const slong steps = 2 * net->edges + net->vertices;
    return together ? steps * steps : 2 * steps * net->vertices;
}

/* Fills in what follows from the distances to v: how a robber flees a cop on v, and how a cop
 * chases a robber on v. */
static void survey(pair_board *board, slong v)
{
    const graph *net = board->net;
    uint16_t distance[LIMIT_VERTICES];
    graph_distances(distance, net, v);
    for (slong w = 0; w < net->vertices; w++) {
        const uint16_t d = distance[w];
        uint16_t closer = 0;
        uint16_t further = 0;
        for (slong i = net->first[w]; i < net->first[w + 1]; i++) {
            closer += distance[net->neighbours[i]] < d;
            further += distance[net->neighbours[i]] > d;
        }
        pair_facts *fleeing = &board->pairs[v * net->vertices + w];
        fleeing->distance = d;
        fleeing->robber_ties = further > 0 ? further : (uint16_t)(graph_degree(net, w) - closer);
        fleeing->robber_aim = (uint16_t)(d + (further > 0));
        board->pairs[w * net->vertices + v].cop_ties = closer;
        if (d != UNREACHABLE) {
            board->diameter = FLINT_MAX(board->diameter, d);
        }
    }
}

tipsy_status board_init(pair_board *board, const graph *net, const model_rules *rules, context *ctx)
{
    const slong moves = count_moves(net, rules->together);
    if (moves > LIMIT_PAIR_MOVES) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the pairs of a graph with %ld vertices and %ld edges have %ld moves, and the "
                    "limit is %ld; use a smaller or sparser graph",
                    net->vertices, net->edges, moves, LIMIT_PAIR_MOVES);
    }
    *board = (pair_board){.net = net,
                          .pairs = NEW_ARRAY(pair_facts, net->vertices * net->vertices),
                          .call_off = rules->call_off,
                          .together = rules->together};
    for (slong v = 0; v < net->vertices; v++) {
        survey(board, v);
    }
    return TIPSY_OK;
}

void board_clear(pair_board *board)
{
    flint_free(board->pairs);
}

state_role board_role(const pair_board *board, slong pair)
{
    const slong d = board->pairs[pair].distance;
    if (d == 0) {
        return STATE_CAPTURE;
    }
    const bool called_off = board->call_off > 0 && d >= board->call_off && d != UNREACHABLE;
    return called_off ? STATE_ESCAPE : STATE_LIVE;
}

static inline slong pair_of(const pair_board *board, slong cop, slong robber)
{
    return cop * board->net->vertices + robber;
}

/* For i from 0 to the degree of v: its neighbours, then v itself. */
static inline slong nearby(const graph *net, slong v, slong i)
{
    return i < graph_degree(net, v) ? net->neighbours[net->first[v] + i] : v;
}

static inline unsigned moods_of_staying(const graph *net, slong v, slong ties)
{
    return (ties == 0 ? SOBER : 0) | (graph_degree(net, v) == 0 ? TIPSY : 0);
}

/* The moods in which the cop steps to `to`, which is nearby. */
static inline unsigned cop_moods(const pair_board *board, slong cop, slong robber, slong to)
{
    const pair_facts *here = &board->pairs[pair_of(board, cop, robber)];
    if (to == cop) {
        return moods_of_staying(board->net, cop, here->cop_ties);
    }
    return TIPSY | (board->pairs[pair_of(board, to, robber)].distance < here->distance ? SOBER : 0);
}

static inline unsigned robber_moods(const pair_board *board, slong cop, slong robber, slong to)
{
    const pair_facts *here = &board->pairs[pair_of(board, cop, robber)];
    if (to == robber) {
        return moods_of_staying(board->net, robber, here->robber_ties);
    }
    return TIPSY | (board->pairs[pair_of(board, cop, to)].distance == here->robber_aim ? SOBER : 0);
}

bool board_is_sober(const pair_board *board, slong pair, bool robber, slong to)
{
    const slong n = board->net->vertices;
    return (robber ? robber_moods : cop_moods)(board, pair / n, pair % n, to) & SOBER;
}

static inline unsigned kinds_in_moods(unsigned moods, int sober_kind, int tipsy_kind)
{
    return ((moods & SOBER) ? 1U << sober_kind : 0) | ((moods & TIPSY) ? 1U << tipsy_kind : 0);
}

static inline unsigned cop_kinds(const pair_board *board, slong cop, slong robber, slong to)
{
    return kinds_in_moods(cop_moods(board, cop, robber, to), CHANCE_COP, CHANCE_TIPSY_COP);
}

static inline unsigned robber_kinds(const pair_board *board, slong cop, slong robber, slong to)
{
    return kinds_in_moods(robber_moods(board, cop, robber, to), CHANCE_ROBBER, CHANCE_TIPSY_ROBBER);
}

static inline unsigned joint_kinds(const pair_board *board, slong cop, slong robber, slong cop_to,
                                   slong robber_to)
{
    const unsigned chasing = cop_moods(board, cop, robber, cop_to);
    const unsigned fleeing = robber_moods(board, cop, robber, robber_to);
    const unsigned if_sober = kinds_in_moods(fleeing, CHANCE_SOBER_SOBER, CHANCE_SOBER_TIPSY);
    const unsigned if_tipsy = kinds_in_moods(fleeing, CHANCE_TIPSY_SOBER, CHANCE_TIPSY_TIPSY);
    return ((chasing & SOBER) ? if_sober : 0) | ((chasing & TIPSY) ? if_tipsy : 0);
}

/* A swap along an edge counts as a capture on the cop's old vertex. */
static void joint_moves_from(tally *targets, const pair_board *board, slong cop, slong robber,
                             const uint32_t *class_of)
{
    const graph *net = board->net;
    for (slong i = 0; i <= graph_degree(net, cop); i++) {
        const slong cop_to = nearby(net, cop, i);
        for (slong j = 0; j <= graph_degree(net, robber); j++) {
            const slong robber_to = nearby(net, robber, j);
            const bool swap = cop_to == robber && robber_to == cop;
            tally_add(targets, class_of[pair_of(board, swap ? cop : cop_to, robber_to)],
                      joint_kinds(board, cop, robber, cop_to, robber_to));
        }
    }
}

void board_moves_from(tally *targets, const pair_board *board, slong pair, const uint32_t *class_of)
{
    const graph *net = board->net;
    const slong cop = pair / net->vertices;
    const slong robber = pair % net->vertices;
    if (board->together) {
        joint_moves_from(targets, board, cop, robber, class_of);
        return;
    }
    for (slong i = 0; i <= graph_degree(net, cop); i++) {
        const slong to = nearby(net, cop, i);
        tally_add(targets, class_of[pair_of(board, to, robber)], cop_kinds(board, cop, robber, to));
    }
    for (slong i = 0; i <= graph_degree(net, robber); i++) {
        const slong to = nearby(net, robber, i);
        tally_add(targets, class_of[pair_of(board, cop, to)], robber_kinds(board, cop, robber, to));
    }
}

static inline void add_source(tally *sources, const pair_board *board, slong pair, unsigned kinds)
{
    if (board_role(board, pair) == STATE_LIVE) {
        tally_add(sources, pair, kinds);
    }
}

static void single_moves_into(tally *sources, const void *data, slong target)
{
    const pair_board *board = data;
    const graph *net = board->net;
    const slong cop = target / net->vertices;
    const slong robber = target % net->vertices;
    for (slong i = 0; i <= graph_degree(net, cop); i++) {
        const slong from = nearby(net, cop, i);
        add_source(sources, board, pair_of(board, from, robber),
                   cop_kinds(board, from, robber, cop));
    }
    for (slong i = 0; i <= graph_degree(net, robber); i++) {
        const slong from = nearby(net, robber, i);
        add_source(sources, board, pair_of(board, cop, from),
                   robber_kinds(board, cop, from, robber));
    }
}

static void joint_moves_into(tally *sources, const void *data, slong target)
{
    const pair_board *board = data;
    const graph *net = board->net;
    const slong cop = target / net->vertices;
    const slong robber = target % net->vertices;
    for (slong i = 0; i <= graph_degree(net, cop); i++) {
        const slong cop_from = nearby(net, cop, i);
        for (slong j = 0; j <= graph_degree(net, robber); j++) {
            const slong robber_from = nearby(net, robber, j);
            if (cop_from != robber || robber_from != cop) {
                add_source(sources, board, pair_of(board, cop_from, robber_from),
                           joint_kinds(board, cop_from, robber_from, cop, robber));
            }
        }
    }
    for (slong i = 0; cop == robber && i < graph_degree(net, cop); i++) {
        const slong other = nearby(net, cop, i);
        add_source(sources, board, pair_of(board, cop, other),
                   joint_kinds(board, cop, other, other, cop));
    }
}

move_weights board_weights(const pair_board *board, slong pair)
{
    const graph *net = board->net;
    const uint64_t chases = FLINT_MAX(1, board->pairs[pair].cop_ties);
    const uint64_t flights = FLINT_MAX(1, board->pairs[pair].robber_ties);
    const uint64_t cop_steps = FLINT_MAX(1, graph_degree(net, pair / net->vertices));
    const uint64_t robber_steps = FLINT_MAX(1, graph_degree(net, pair % net->vertices));
    move_weights weights = {.whole = chases * flights * cop_steps * robber_steps};
    if (board->together) {
        weights.share[CHANCE_SOBER_SOBER] = cop_steps * robber_steps;
        weights.share[CHANCE_SOBER_TIPSY] = cop_steps * flights;
        weights.share[CHANCE_TIPSY_SOBER] = chases * robber_steps;
        weights.share[CHANCE_TIPSY_TIPSY] = chases * flights;
    } else {
        weights.share[CHANCE_COP] = flights * cop_steps * robber_steps;
        weights.share[CHANCE_ROBBER] = chases * cop_steps * robber_steps;
        weights.share[CHANCE_TIPSY_COP] = chases * flights * robber_steps;
        weights.share[CHANCE_TIPSY_ROBBER] = chases * flights * cop_steps;
    }
    return weights;
}

static move_weights weights_of_pair(const void *board, slong pair)
{
    return board_weights(board, pair);
}

lump_chain board_chain(const pair_board *board, move_pooling pooling)
{
    return (lump_chain){.states = board->net->vertices * board->net->vertices,
                        .pooling = pooling,
                        .data = board,
                        .moves_into = board->together ? joint_moves_into : single_moves_into,
                        .weights = weights_of_pair};
}
