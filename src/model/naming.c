/* The names of a game whose positions are its states. */
#include <string.h>

#include "base/ascii.h"
#include "model/model.h"

enum {
    STATES_LISTED = 6
};

static slong count_states(const model *m)
{
    return m->states;
}

static slong same_state(const model *m, slong position)
{
    (void)m;
    return position;
}

static void name_state(strbuf *out, const model *m, slong position)
{
    strbuf_add(out, m->state_names.items[position]);
}

/* "(3, 2)" is 3,2; "0,0" is 0; and a square board has x >= y. */
static slong find_loosely(const model *m, const char *text)
{
    strbuf bare = {0};
    for (; *text != '\0'; text++) {
        if (!ascii_is_space(*text) && *text != '(' && *text != ')') {
            strbuf_add_char(&bare, *text);
        }
    }
    const char *name = strbuf_text(&bare);
    const char *comma = strchr(name, ',');
    slong state = names_find(&m->state_names, name);
    const bool square =
        m->family == FAMILY_GRID || (m->family == FAMILY_TORUS && m->size[0] == m->size[1]);
    if (state < 0 && strcmp(name, "0,0") == 0 && (square || m->family == FAMILY_TORUS)) {
        state = names_find(&m->state_names, "0");
    } else if (state < 0 && comma != NULL && square) {
        strbuf swapped = {0};
        strbuf_printf(&swapped, "%s,%.*s", comma + 1, (int)(comma - name), name);
        state = names_find(&m->state_names, strbuf_text(&swapped));
        strbuf_clear(&swapped);
    }
    strbuf_clear(&bare);
    return state;
}

static tipsy_status find_state(index_list *out, const model *m, const char *text, context *ctx)
{
    slong state = names_find(&m->state_names, text);
    if (state < 0) {
        state = find_loosely(m, text);
    }
    if (state >= 0) {
        index_list_push(out, state);
        return TIPSY_OK;
    }
    context_set_error(ctx, "there is no state '%.60s'; the states are", text);
    for (slong s = 0; s < m->states; s++) {
        if (s < STATES_LISTED - 1 || s == m->states - 1) {
            strbuf_printf(&ctx->error, "%s %.60s", s >= STATES_LISTED ? " ..." : "",
                          m->state_names.items[s]);
        }
    }
    suggestion nearest = {.typed = text};
    if (strlen(text) > 1) {
        suggestion_offer_all(&nearest, &m->state_names);
    }
    context_suggest(ctx, &nearest);
    return TIPSY_ERROR_NAME;
}

const model_naming naming_by_state = {count_states, same_state, name_state, find_state, NULL};
