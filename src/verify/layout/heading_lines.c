#include "verify/layout/heading_lines.h"

#include <string.h>

static slong guide_length(const table_guide *guide, const table_roles *roles)
{
    return guide->across ? roles->view->places : roles->view->lines;
}

static const table_cell *cell_of(const table_roles *roles, bool across, slong index, slong i)
{
    return across ? table_view_at(roles->view, index, i) : table_view_at(roles->view, i, index);
}

/* A blank goes on with the group before it, if a finer heading follows. */
static void collect_cells(table_guide *guide, const table_roles *roles)
{
    const table_role *along = guide->across ? roles->place : roles->line;
    const table_role *others = guide->across ? roles->line : roles->place;
    const slong finer = guide->index + 1;
    const bool groups = finer < (guide->across ? roles->view->lines : roles->view->places) &&
                        others[finer] == ROLE_HEADING;
    const table_cell *previous = NULL;
    guide->cells = NEW_ARRAY(const table_cell *, guide_length(guide, roles));
    for (slong i = 0; i < guide_length(guide, roles); i++) {
        if (along[i] == ROLE_VALUES) {
            const table_cell *cell = cell_of(roles, guide->across, guide->index, i);
            previous = cell == NULL && groups ? previous : cell;
            guide->cells[i] = previous;
        }
    }
}

/* Returns whether the guide states states by name, as in "d=1". */
static bool survey(table_guide *guide, const table_roles *roles)
{
    const table_cell *previous = NULL;
    slong covered = 0, distinct = 0, bare = 0, quantities = 0, figures = 0;
    bool states = false;
    for (slong i = 0; i < guide_length(guide, roles); i++) {
        const table_cell *cell = guide->cells[i];
        covered += cell != NULL;
        if (cell == NULL || cell == previous) {
            continue;
        }
        previous = cell;
        distinct++;
        heading_statement found[MOST_STATEMENTS];
        const slong count = heading_statements(found, cell->text, roles->reading);
        for (slong k = 0; k < count; k++) {
            states |= found[k].key.kind == KEY_STATE;
        }
        if (count == 0 && heading_form(cell->text) == FORM_NONE) {
            bare++;
            quantities += heading_is_quantity(cell->text);
            figures += strpbrk(cell->text, "0123456789") != NULL;
        }
    }
    guide->constant = distinct == 1 && covered > 1 && figures == 0;
    guide->could_be_states = bare > 0 && quantities == 0 && !guide->constant;
    guide->all_figures = bare > 0 && figures == bare;
    return states;
}

static bool same_key(heading_key a, heading_key b)
{
    return a.kind == b.kind && a.name == b.name;
}

/* Headings that come again take over from those before. The first of a kind holds for all lines. */
static void set_reach(table_guides *guides, table_guide *guide, const table_roles *roles)
{
    bool first = guide->key.kind != KEY_NONE;
    const bool opens_block = guide->index > 0 && roles->line[guide->index - 1] != ROLE_HEADING;
    for (table_guide *earlier = guides->items; earlier < guide; earlier++) {
        const bool same = earlier->across && same_key(earlier->key, guide->key);
        first &= !same;
        if (same &&
            (guide->key.kind != KEY_NONE ? guide->index > roles->first_values : opens_block)) {
            earlier->until = FLINT_MIN(earlier->until, guide->index);
        }
    }
    guide->from = first || guide->index < roles->first_values ? 0 : guide->index;
}

static tipsy_status add_guide(table_guides *guides, const table_roles *roles, bool across,
                              slong index, context *ctx)
{
    if (guides->count == MOST_GUIDES) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the table has more than %d rows and columns of headings; split it",
                    MOST_GUIDES);
    }
    table_guide *guide = &guides->items[guides->count++];
    *guide = (table_guide){.across = across, .index = index, .until = roles->view->lines};
    guide->key = across ? table_roles_line_key(roles, index) : table_roles_place_key(roles, index);
    if (!across && index == roles->view->label_place) {
        guide->key = (heading_key){.kind = KEY_MEASURE};
    } else if (guide->key.kind == KEY_MEASURE) {
        guide->key = (heading_key){.kind = KEY_NONE};
    }
    collect_cells(guide, roles);
    if (across) {
        set_reach(guides, guide, roles);
    }
    return TIPSY_OK;
}

/* A corner such as "r" may head its row and not its column: it goes with the quantities. */
static void settle_corner(table_guide *stub, table_guide *line, const table_roles *roles)
{
    const char *corner = table_view_text(roles->view, line->index, stub->index);
    if (stub->across || !line->across || stub->index <= roles->view->label_place ||
        line->key.kind != KEY_NONE || (stub->key.kind != KEY_NAME && stub->key.kind != KEY_STATE) ||
        !same_key(heading_as_key(corner, roles->reading), stub->key)) {
        return;
    }
    const bool names_states = stub->key.kind == KEY_STATE;
    const bool line_fits = line->all_figures && line->could_be_states == names_states;
    if (line_fits && stub->could_be_states != names_states) {
        line->key = stub->key;
        stub->key = (heading_key){.kind = KEY_NONE};
    }
}

static tipsy_status choose_states(table_guides *guides, context *ctx)
{
    table_guide *chosen = NULL;
    bool tied = false;
    for (table_guide *guide = guides->items; guide < guides->items + guides->count; guide++) {
        if (guide->key.kind != KEY_NONE || !guide->could_be_states) {
            continue;
        }
        if (guide->from > 0) {
            guide->key.kind = chosen != NULL && chosen->across ? KEY_STATE : KEY_NONE;
        } else if (chosen == NULL || guide->all_figures > chosen->all_figures) {
            chosen = guide;
            tied = false;
        } else {
            tied |= guide->all_figures == chosen->all_figures;
        }
    }
    if (tied) {
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "two sets of headings could be the states; head the right one 'state' or 'd'");
    }
    if (chosen != NULL) {
        chosen->key.kind = KEY_STATE;
    }
    return TIPSY_OK;
}

tipsy_status table_guides_init(table_guides *guides, const table_roles *roles, bool need_states,
                               context *ctx)
{
    guides->count = 0;
    for (slong place = 0; place < roles->view->places; place++) {
        TRY(roles->place[place] == ROLE_HEADING ? add_guide(guides, roles, false, place, ctx)
                                                : TIPSY_OK);
    }
    for (slong line = 0; line < roles->view->lines; line++) {
        TRY(roles->line[line] == ROLE_HEADING ? add_guide(guides, roles, true, line, ctx)
                                              : TIPSY_OK);
    }
    for (table_guide *guide = guides->items; guide < guides->items + guides->count; guide++) {
        need_states &= !survey(guide, roles);
        /* "Initial state" above the states is only their title. */
        guide->key.kind = guide->constant && guide->across && guide->key.kind == KEY_STATE &&
                                  !roles->reading->sweep->own_states
                              ? KEY_NONE
                              : guide->key.kind;
        need_states &= guide->key.kind != KEY_STATE;
        for (table_guide *stub = guides->items; stub < guide; stub++) {
            settle_corner(stub, guide, roles);
        }
    }
    return need_states ? choose_states(guides, ctx) : TIPSY_OK;
}

void table_guides_clear(table_guides *guides)
{
    for (slong i = 0; i < guides->count; i++) {
        flint_free((void *)guides->items[i].cells);
    }
    guides->count = 0;
}
