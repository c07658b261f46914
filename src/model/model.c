#include "model/model.h"

#include "base/limits.h"

void game_init(game *g, family_kind family, const game_rules *rules)
{
    *g = (game){.family = family, .rules = rules, .naming = &naming_by_state};
    g->first_move = NEW_ARRAY(slong, 1);
}

void game_clear(game *g)
{
    if (g->naming != NULL && g->naming->free_data != NULL) {
        g->naming->free_data(g->naming_data);
    }
    for (slong i = 0; i < g->move_count; i++) {
        fmpq_clear(g->moves[i].weight);
    }
    for (slong i = 0; i < g->labels.count; i++) {
        index_list_clear(&g->labelled[i]);
    }
    flint_free(g->labelled);
    names_clear(&g->labels);
    names_clear(&g->state_names);
    expr_pool_clear(&g->pool);
    flint_free(g->role);
    flint_free(g->distance);
    flint_free(g->first_move);
    flint_free(g->moves);
    flint_free(g->chances);
    flint_free(g->file);
    flint_free(g->line);
    *g = (game){0};
}

slong game_add_state(game *g, const char *name, state_role role, slong distance)
{
    if (g->states == g->state_capacity) {
        RESERVE(g->role, g->state_capacity, g->states + 1);
        g->distance = flint_realloc(g->distance, (size_t)g->state_capacity * sizeof(slong));
        g->first_move =
            flint_realloc(g->first_move, (size_t)(g->state_capacity + 1) * sizeof(slong));
    }
    names_add(&g->state_names, name);
    g->role[g->states] = role;
    g->distance[g->states] = distance;
    return g->states++;
}

slong game_add_chance(game *g, const expr *chance)
{
    RESERVE(g->chances, g->chance_capacity, g->chance_count + 1);
    g->chances[g->chance_count] = chance;
    return g->chance_count++;
}

static fmpq *new_weight(game *g, slong target, slong chance)
{
    RESERVE(g->moves, g->move_capacity, g->move_count + 1);
    game_move *move = &g->moves[g->move_count++];
    move->target = target;
    move->chance = chance;
    fmpq_init(move->weight);
    return move->weight;
}

void game_add_move(game *g, slong target, slong chance, slong numerator, slong denominator)
{
    if (numerator != 0) {
        fmpq_set_si(new_weight(g, target, chance), numerator, (ulong)denominator);
    }
}

void game_add_move_fmpq(game *g, slong target, slong chance, const fmpq_t weight)
{
    if (!fmpq_is_zero(weight)) {
        fmpq_set(new_weight(g, target, chance), weight);
    }
}

void game_add_move_expr(game *g, slong target, slong chance, const expr *weight)
{
    if (weight->kind == EXPR_NUMBER) {
        game_add_move_fmpq(g, target, chance, weight->number);
        return;
    }
    /* Rows repeat their weights, so the product is usually among the latest chances. */
    slong found = g->chance_count - 1;
    const slong oldest = FLINT_MAX(SPINNER_CHANCES, g->chance_count - 64);
    const expr *product = expr_binary(&g->pool, EXPR_MUL, g->chances[chance], weight);
    while (found >= oldest && !expr_equal(g->chances[found], product)) {
        found--;
    }
    game_add_move(g, target, found >= oldest ? found : game_add_chance(g, product), 1, 1);
}

void game_close_row(game *g)
{
    g->first_move[++g->rows_closed] = g->move_count;
}

state_role game_role_at(const game *g, slong distance)
{
    if (distance == 0) {
        return STATE_CAPTURE;
    }
    return g->rules->call_off > 0 && distance >= g->rules->call_off ? STATE_ESCAPE : STATE_LIVE;
}

tipsy_status game_check_states(slong states, context *ctx)
{
    if (states > LIMIT_STATES) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the game has %ld states, past the limit of %ld; use a smaller size", states,
                    LIMIT_STATES);
    }
    return TIPSY_OK;
}

static void drop_moves_of_ends(game *g)
{
    slong kept = 0;
    slong at = 0;
    for (slong s = 0; s < g->states; s++) {
        for (; at < g->first_move[s + 1]; at++) {
            if (g->role[s] == STATE_LIVE) {
                g->moves[kept++] = g->moves[at];
            } else {
                fmpq_clear(g->moves[at].weight);
            }
        }
        g->first_move[s + 1] = kept;
    }
    g->move_count = kept;
}

tipsy_status game_apply_until(game *g, context *ctx)
{
    index_list positions = {0};
    tipsy_status status = TIPSY_OK;
    for (slong i = 0; i < g->rules->until.count && status == TIPSY_OK; i++) {
        status = g->naming->find(&positions, g, g->rules->until.items[i], ctx);
    }
    for (slong i = 0; i < positions.count; i++) {
        state_role *role = &g->role[g->naming->state(g, positions.items[i])];
        *role = *role == STATE_LIVE ? STATE_STOP : *role;
    }
    if (positions.count > 0) {
        drop_moves_of_ends(g);
    }
    index_list_clear(&positions);
    return status;
}
