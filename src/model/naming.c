/* The names of a game whose positions are its states. */
#include <string.h>

#include "base/ascii.h"
#include "model/model.h"

enum {
    STATES_LISTED = 6
};

static slong count_states(const game *g)
{
    return g->states;
}

static slong same_state(const game *g, slong position)
{
    (void)g;
    return position;
}

static void name_state(strbuf *out, const game *g, slong position)
{
    strbuf_add(out, g->state_names.items[position]);
}

/* "(3, 2)" is 3,2; "0,0" is 0; and a square board has x >= y. */
static slong find_loosely(const game *g, const char *text)
{
    strbuf bare = {0};
    for (; *text != '\0'; text++) {
        if (!ascii_is_space(*text) && *text != '(' && *text != ')') {
            strbuf_add_char(&bare, *text);
        }
    }
    const char *name = strbuf_text(&bare);
    const char *comma = strchr(name, ',');
    slong state = names_find(&g->state_names, name);
    const bool square =
        g->family == FAMILY_GRID || (g->family == FAMILY_TORUS && g->size[0] == g->size[1]);
    if (state < 0 && strcmp(name, "0,0") == 0 && (square || g->family == FAMILY_TORUS)) {
        state = names_find(&g->state_names, "0");
    } else if (state < 0 && comma != NULL && square) {
        strbuf swapped = {0};
        strbuf_printf(&swapped, "%s,%.*s", comma + 1, (int)(comma - name), name);
        state = names_find(&g->state_names, strbuf_text(&swapped));
        strbuf_clear(&swapped);
    }
    strbuf_clear(&bare);
    return state;
}

static tipsy_status find_state(index_list *out, const game *g, const char *text, context *ctx)
{
    slong state = names_find(&g->state_names, text);
    if (state < 0) {
        state = find_loosely(g, text);
    }
    if (state >= 0) {
        index_list_push(out, state);
        return TIPSY_OK;
    }
    context_set_error(ctx, "there is no state '%.60s'; the states are", text);
    for (slong s = 0; s < g->states; s++) {
        if (s < STATES_LISTED - 1 || s == g->states - 1) {
            strbuf_printf(&ctx->error, "%s %.60s", s >= STATES_LISTED ? " ..." : "",
                          g->state_names.items[s]);
        }
    }
    suggestion nearest = {.typed = text};
    if (strlen(text) > 1) {
        suggestion_offer_all(&nearest, &g->state_names);
    }
    context_suggest(ctx, &nearest);
    return TIPSY_ERROR_NAME;
}

const game_naming naming_by_state = {count_states, same_state, name_state, find_state, NULL};
