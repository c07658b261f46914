/* Lumps the pairs of a graph, and makes a model of the classes. */
#include "sources/pursuit/pairs/pairs.h"

#include "base/limits.h"
#include "sources/pursuit/pairs/board.h"
#include "sources/pursuit/pairs/naming.h"

typedef struct {
    const pair_board *board;
    move_pooling pooling;
    slong pairs, classes;
    uint32_t *class_of;    /* size pairs */
    index_list first_pair; /* of each state */
} lumping;

/* Captures are class 0 and live pairs go by distance; then come two classes for the rest. */
static void group_by_distance(lumping *l)
{
    const slong apart = l->board->diameter + 1;
    const slong escaped = apart + 1;
    for (slong pair = 0; pair < l->pairs; pair++) {
        const slong d = FLINT_MIN(l->board->pairs[pair].distance, apart);
        l->class_of[pair] = (uint32_t)(board_role(l->board, pair) == STATE_ESCAPE ? escaped : d);
    }
    l->classes = escaped + 1;
}

static tipsy_status set_apart(lumping *l, const name_table *named, context *ctx)
{
    for (slong i = 0; i < named->count; i++) {
        slong pair;
        TRY(pairs_find(&pair, &l->board->net->names, named->items[i], ctx));
        if (pair != 0) {
            l->class_of[pair] = (uint32_t)l->classes++;
        } else if (named->items[i][0] != '0' || named->items[i][1] != '\0') {
            context_note(ctx, "'%s' stands for state 0, which is capture on any vertex",
                         named->items[i]);
        }
    }
    return TIPSY_OK;
}

static tipsy_status find_classes(lumping *l, const model_rules *rules, context *ctx)
{
    group_by_distance(l);
    TRY(set_apart(l, &rules->to, ctx));
    TRY(set_apart(l, &rules->until, ctx));
    const lump_chain moves = board_chain(l->board, l->pooling);
    l->classes = lump_refine(l->class_of, l->classes, &moves, LIMIT_STATES);
    if (l->classes > LIMIT_STATES) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the pairs of this graph fall into more than %ld classes, the limit on "
                    "states; use a smaller graph, or --call-off",
                    LIMIT_STATES);
    }
    return TIPSY_OK;
}

/* Adds a state for each class, and renumbers the classes as the states. */
static void add_states(model *m, lumping *l)
{
    slong *state_of = NEW_ARRAY(slong, l->classes); /* 1 + the state, or 0 */
    strbuf name = {0};
    for (int escapes = 0; escapes <= 1; escapes++) {
        for (slong pair = 0; pair < l->pairs; pair++) {
            const state_role role = board_role(l->board, pair);
            if ((role == STATE_ESCAPE) != escapes || state_of[l->class_of[pair]] != 0) {
                continue;
            }
            const slong d = l->board->pairs[pair].distance;
            strbuf_truncate(&name, 0);
            pairs_append_name(&name, &l->board->net->names, pair);
            state_of[l->class_of[pair]] = 1 + model_add_state(m, strbuf_text(&name), role,
                                                              d == UNREACHABLE ? NO_DISTANCE : d);
            index_list_push(&l->first_pair, pair);
        }
    }
    for (slong pair = 0; pair < l->pairs; pair++) {
        l->class_of[pair] = (uint32_t)(state_of[l->class_of[pair]] - 1);
    }
    strbuf_clear(&name);
    flint_free(state_of);
}

static void add_moves(model *m, const lumping *l, slong pair, tally *targets)
{
    const move_weights weights = board_weights(l->board, pair);
    board_moves_from(targets, l->board, pair, l->class_of);
    for (slong i = 0; i < targets->touched_count; i++) {
        const slong target = targets->touched[i];
        for (slong k = 0; k < MOVE_KINDS; k++) {
            const uint64_t count = targets->counts[target].of_kind[k];
            if (count > 0) {
                model_add_move(m, target, k, (slong)(count * weights.share[k]),
                               (slong)weights.whole);
            }
        }
    }
    tally_reset(targets);
}

/* Counts without storing, and stops once past the limit. */
static bool moves_fit(const model *m, const lumping *l, tally *targets)
{
    slong moves = 0;
    for (slong s = 0; s < l->first_pair.count && moves <= LIMIT_LUMPED_MOVES; s++) {
        if (m->role[s] == STATE_LIVE) {
            board_moves_from(targets, l->board, l->first_pair.items[s], l->class_of);
            moves += targets->touched_count;
            tally_reset(targets);
        }
    }
    return moves <= LIMIT_LUMPED_MOVES;
}

static tipsy_status add_rows(model *m, const lumping *l, context *ctx)
{
    tally targets;
    tally_init(&targets, m->states, lump_wanted_kinds(&l->pooling));
    const bool fits = m->states * m->states <= LIMIT_LUMPED_MOVES || moves_fit(m, l, &targets);
    for (slong s = 0; fits && s < l->first_pair.count; s++) {
        if (m->role[s] == STATE_LIVE) {
            add_moves(m, l, l->first_pair.items[s], &targets);
        }
        model_close_row(m);
    }
    tally_clear(&targets);
    if (!fits) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the %ld classes of pairs have more than %ld transitions, which is the limit; "
                    "use a smaller or sparser graph",
                    m->states, LIMIT_LUMPED_MOVES);
    }
    return TIPSY_OK;
}

tipsy_status pairs_build(model *m, graph *net, context *ctx)
{
    pair_positions *positions = NEW_ARRAY(pair_positions, 1);
    positions->net = *net;
    m->naming = &naming_by_pair;
    m->naming_data = positions;
    TRY(board_init(&positions->board, &positions->net, m->rules, ctx));
    /* With no edge there is no diameter, but n may be a divisor. */
    m->reach =
        m->rules->call_off > 0 ? m->rules->call_off : FLINT_MAX(1, positions->board.diameter);

    const slong pairs = net->vertices * net->vertices;
    positions->state_of = NEW_ARRAY(uint32_t, pairs);
    lumping l = {.board = &positions->board,
                 .pooling = pairs_pooling(m),
                 .pairs = pairs,
                 .class_of = positions->state_of};
    TRY(find_classes(&l, m->rules, ctx));
    add_states(m, &l);
    const tipsy_status status = add_rows(m, &l, ctx);
    index_list_clear(&l.first_pair);
    return status;
}

tipsy_status pairs_fill_by_distance(model *m, const graph *net, context *ctx)
{
    pair_board board;
    TRY(board_init(&board, net, m->rules, ctx));
    lumping l = {.board = &board, .pooling = {.factor = {1, 1, 1, 1}}};
    l.class_of = NEW_ARRAY(uint32_t, net->vertices * net->vertices);
    for (slong pair = 0; pair < net->vertices * net->vertices; pair++) {
        l.class_of[pair] = board.pairs[pair].distance;
        if (l.class_of[pair] == l.first_pair.count) {
            index_list_push(&l.first_pair, pair);
        }
    }
    const tipsy_status status = add_rows(m, &l, ctx);
    index_list_clear(&l.first_pair);
    flint_free(l.class_of);
    board_clear(&board);
    return status;
}
