#include "prove/chain_script.h"

#include "prove/script.h"

/* GP counts from 1. */
static void append_states(strbuf *out, const game *g, const bool *chosen)
{
    const char *separator = "";
    strbuf_add_char(out, '[');
    for (slong s = 0; s < g->states; s++) {
        if (chosen[s]) {
            strbuf_printf(out, "%s%ld", separator, s + 1);
            separator = ", ";
        }
    }
    strbuf_add_char(out, ']');
}

static void append_row(strbuf *script, const game *g, slong s, expr_pool *pool)
{
    const expr *distance = expr_fraction(pool, g->distance[s], 1);
    for (slong k = g->first_move[s]; k < g->first_move[s + 1]; k++) {
        const game_move *move = &g->moves[k];
        const expr *chance = expr_substitute(pool, g->chances[move->chance], "d", distance);
        if (!fmpq_is_one(move->weight)) {
            chance = expr_binary(pool, EXPR_MUL, expr_number(pool, move->weight), chance);
        }
        strbuf_printf(script, "%s[%ld, %ld, %s]", k > g->first_move[s] ? ", " : "", s + 1,
                      move->target + 1, script_text(pool, chance));
    }
}

tipsy_status chain_script_game(strbuf *script, const sample *at, context *ctx)
{
    const game *g = &at->game;
    if (g->states > LIMIT_SCRIPT_STATES || g->rules->cop_best || g->rules->robber_best ||
        g->rules->normalize || at->asked.terms > 0) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the certificate of a fixed game is limited to %ld states, with no best play, "
                    "--normalize or --terms; leave out --certificate",
                    LIMIT_SCRIPT_STATES);
    }
    bool *ends = NEW_ARRAY(bool, g->states);
    const char *separator = "";
    strbuf_printf(script, "states = %ld;\nmoves(m) = {[", g->states);
    for (slong s = 0; s < g->states; s++) {
        ends[s] = g->role[s] != STATE_LIVE;
        if (!ends[s] && g->first_move[s] < g->first_move[s + 1]) {
            strbuf_printf(script, "%s\n  ", separator);
            append_row(script, g, s, &at->problem->pool);
            separator = ",";
        }
    }
    strbuf_add(script, "]};\nends = ");
    append_states(script, g, ends);
    strbuf_add(script, ";\n");
    flint_free(ends);
    return TIPSY_OK;
}

static tipsy_status mark_states(bool *marked, const game *g, const char *name, context *ctx)
{
    index_list positions = {0};
    const tipsy_status status = g->naming->find(&positions, g, name, ctx);
    for (slong i = 0; status == TIPSY_OK && i < positions.count; i++) {
        marked[g->naming->state(g, positions.items[i])] = true;
    }
    index_list_clear(&positions);
    return status;
}

/* Appends the GP expression for the measure's values at all states. */
static tipsy_status append_measure(strbuf *out, const game *g, const term *t, bool *goal,
                                   context *ctx)
{
    const measure_kind kind = t->what.kind;
    if (kind == MEASURE_E || kind == MEASURE_VAR) {
        strbuf_add(out, kind == MEASURE_E ? "rounds(ends)" : "variance(ends)");
        return TIPSY_OK;
    }
    const state_role role = kind == MEASURE_C   ? STATE_CAPTURE
                            : kind == MEASURE_R ? STATE_ESCAPE
                                                : STATE_LIVE;
    for (slong s = 0; t->target == NULL && s < g->states; s++) {
        goal[s] = g->role[s] == role;
    }
    if (t->target != NULL) {
        TRY(mark_states(goal, g, t->target, ctx));
    }
    if (kind == MEASURE_G || kind == MEASURE_P) {
        strbuf_printf(out, "after(%ld, ends, ", t->what.rounds);
    } else {
        strbuf_add(out, "hitting(");
    }
    append_states(out, g, goal);
    strbuf_add_char(out, ')');
    return TIPSY_OK;
}

tipsy_status chain_script_term(strbuf *script, const sample *at, slong term_index, slong start,
                               const binding *scope, const expr *formula, context *ctx)
{
    const game *g = &at->game;
    const term *t = &at->problem->claim.terms[term_index];
    bool *from = NEW_ARRAY(bool, 2 * g->states), *goal = from + g->states;
    strbuf name = {0}, values = {0};
    tipsy_status status = sample_state(&name, at, term_index, start, scope, ctx);
    status = status == TIPSY_OK ? mark_states(from, g, strbuf_text(&name), ctx) : status;
    status = status == TIPSY_OK ? append_measure(&values, g, t, goal, ctx) : status;
    for (slong s = 0; status == TIPSY_OK && s < g->states; s++) {
        if (from[s] && (t->what.kind == MEASURE_E || t->what.kind == MEASURE_VAR)) {
            script_check(script, "whether the game ends", "hitting(ends)[%ld] %s 1", s + 1,
                         claim_is_infinity(formula) ? "==" : "!=");
        }
        if (from[s] && !claim_is_infinity(formula)) {
            script_check(script, "the value of a measure", "%s[%ld] - (%s)", strbuf_text(&values),
                         s + 1, script_text(&at->problem->pool, formula));
        }
    }
    strbuf_clear(&name);
    strbuf_clear(&values);
    flint_free(from);
    return status;
}
