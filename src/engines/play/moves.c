/* Lists a player's choices, and compares them with the best. */
#include "engines/play/moves.h"

static bool has_move(const model *m, slong s, slong target, slong chance)
{
    for (slong i = m->first_move[s]; i < m->first_move[s + 1]; i++) {
        if (m->moves[i].target == target && m->moves[i].chance == chance) {
            return true;
        }
    }
    return false;
}

/* A step may lead back to its own state, as at the far side of an odd cycle. The rule then takes
 * that step rather than stay. */
static void list_by_state(move_list *list, const arena *a, slong s, player who)
{
    const model *m = a->model;
    const slong first = a->first_option[turn_at(s, who)];
    const slong options = a->first_option[turn_at(s, who) + 1] - first;
    const bool sidesteps = has_move(m, s, s, player_tipsy_chance(who));
    list->count = options + sidesteps;
    list->moves = NEW_ARRAY(listed_move, list->count);
    for (slong i = 0; i < list->count; i++) {
        const slong t = i < options ? a->option[first + i] : s;
        list->moves[i] = (listed_move){.to = m->state_names.items[t],
                                       .state = t,
                                       .stays = i == 0,
                                       .by_rule = has_move(m, s, t, player_sober_chance(who)) &&
                                                  !(i == 0 && sidesteps)};
    }
}

static void list_by_vertex(move_list *list, const model *m, slong position, player who)
{
    player_step *steps = m->naming->steps(&list->count, m, position, who == PLAYER_ROBBER);
    list->moves = NEW_ARRAY(listed_move, list->count);
    for (slong i = 0; i < list->count; i++) {
        list->moves[i] = (listed_move){.to = steps[i].vertex,
                                       .state = steps[i].state,
                                       .stays = i == 0,
                                       .by_rule = steps[i].by_rule};
    }
    flint_free(steps);
}

static void judge(move_list *list, const optimum *o, slong s, player who)
{
    const slong best = optimum_best_target(o, turn_at(s, who));
    bool some = false, all = true;
    for (slong i = 0; i < list->count; i++) {
        listed_move *move = &list->moves[i];
        move->best = optimum_compare(o, who, move->state, best) == 0;
        move->idle = move->best && !optimum_is_sure(o, turn_at(s, who), move->state);
        some |= move->by_rule && move->best;
        all &= !move->by_rule || move->best;
    }
    list->rule = all ? RULE_BEST : some ? RULE_PARTLY_BEST : RULE_NOT_BEST;
}

void move_list_init(move_list *list, const optimum *o, slong position, player who)
{
    const model *m = o->arena.model;
    const slong s = m->naming->state(m, position);
    *list = (move_list){0};
    if (!arena_has_choice(&o->arena, turn_at(s, who))) {
        return;
    }
    if (m->naming->steps != NULL) {
        list_by_vertex(list, m, position, who);
    } else {
        list_by_state(list, &o->arena, s, who);
    }
    judge(list, o, s, who);
}

void move_list_clear(move_list *list)
{
    flint_free(list->moves);
}

const char *rule_verdict_name(rule_verdict verdict)
{
    static const char *const names[] = {"best", "partly best", "not best"};
    return names[verdict];
}
