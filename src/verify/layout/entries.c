#include "verify/layout/entries.h"

#include <string.h>

#include "base/ascii.h"
#include "base/limits.h"
#include "text/file.h"
#include "verify/layout/heading_lines.h"

#define LIMIT_BANNERS WORD(100000) /* rows of one cell */

/* What the headings have said so far. */
typedef struct {
    bool has_label;
    measure_label label;
    const char *state, *target, *rounds;
    value_form form;
    stated_value stated[MOST_STATEMENTS];
    slong stated_count;
} cell_facts;

typedef struct {
    table_entries *entries;
    const table_reading *reading;
    table_view view;
    table_roles roles;
    table_guides guides;
    cell_facts *under_banner; /* [k]: what holds below the first k banners */
} layout;

void table_entries_clear(table_entries *entries)
{
    flint_free(entries->items);
    flint_free(entries->stated);
    *entries = (table_entries){0};
}

/* Of two values for a name, one from a banner or an earlier block of headings gives way. */
static void add_stated(cell_facts *facts, stated_value stated)
{
    slong at = 0;
    while (at < facts->stated_count && (facts->stated[at].says.key.name != stated.says.key.name ||
                                        facts->stated[at].guide >= 0 || stated.guide >= 0)) {
        at++;
    }
    if (at < MOST_STATEMENTS) {
        facts->stated[at] = stated;
        facts->stated_count = FLINT_MAX(facts->stated_count, at + 1);
    }
}

static void apply_statement(cell_facts *facts, stated_value stated, const table_reading *reading)
{
    const char *text = stated.says.value;
    if (stated.says.key.kind == KEY_STATE) {
        facts->state = heading_state(text, reading);
    } else if (stated.says.key.kind == KEY_TARGET) {
        facts->target = heading_state(text, reading);
    } else if (stated.says.key.kind == KEY_ROUNDS) {
        facts->rounds = text;
    } else if (heading_is_number(text)) {
        add_stated(facts, stated);
    }
}

/* Applies a heading; `from` has its cell, and the key of its row or column. Returns whether it said
 * more than its bare text. */
static bool apply_heading(cell_facts *facts, stated_value from, const table_reading *reading)
{
    const char *text = from.cell->text;
    const key_kind key = from.says.key.kind;
    measure_label label;
    if ((key == KEY_MEASURE || from.guide < 0) && heading_label(&label, text, reading)) {
        facts->has_label = true;
        facts->label = label;
        return true;
    }
    heading_statement found[MOST_STATEMENTS];
    const bool literal = (key == KEY_STATE || key == KEY_TARGET) && reading->sweep->own_states;
    const slong count = literal ? 0 : heading_statements(found, text, reading);
    bool said = false;
    for (slong i = 0; i < count; i++) {
        from.says = found[i];
        if (from.guide >= 0 || found[i].key.kind != KEY_NONE) {
            apply_statement(facts, from, reading);
            said = true;
        }
    }
    if (count == 0 && key == KEY_NONE && heading_form(text) != FORM_NONE) {
        facts->form = heading_form(text);
    } else if (count == 0 && from.guide >= 0) {
        from.says.value = text;
        apply_statement(facts, from, reading);
    }
    return said;
}

/* The query's own measure serves a table that names none. */
static cell_facts facts_of_query(const layout *l)
{
    const query *q = &l->reading->sweep->asked;
    cell_facts facts = {0};
    if (l->view.corner != NULL) {
        facts.has_label = heading_label(&facts.label, l->view.corner->text, l->reading);
    } else if (q->request_count == 1 && l->view.label_place == NO_LABELS) {
        const name_table *starts = &q->requests[0].starts;
        facts.has_label = true;
        facts.label.what = q->requests[0].what;
        facts.label.state =
            starts->count == 1 ? report_keep(l->reading->report, starts->items[0]) : NULL;
    }
    return facts;
}

static void read_banners(layout *l)
{
    const index_list *banners = &l->view.banners;
    l->under_banner = NEW_ARRAY(cell_facts, banners->count + 1);
    l->under_banner[0] = facts_of_query(l);
    for (slong k = 0; k < banners->count; k++) {
        const table_cell *cell = &l->view.grid->cells[banners->items[k]];
        cell_facts *facts = &l->under_banner[k + 1];
        *facts = l->under_banner[k];
        const bool said =
            apply_heading(facts, (stated_value){.cell = cell, .guide = -1}, l->reading);
        const bool is_title = cell->row == k;
        const bool is_empty_line =
            said && l->view.label_place != NO_LABELS && strchr(cell->text, '=') == NULL;
        l->entries->mentions_percent |= heading_mentions_percent(cell->text);
        if (is_empty_line || (!said && !is_title)) {
            report_add_skip(l->reading->report, l->reading->file, cell->line,
                            "the row '%.60s': it holds no value", cell->text);
        }
    }
}

static bool lacks_state(const measure_label *label)
{
    return label->state == NULL || label->placeholder;
}

static bool needs_states(const layout *l)
{
    const table_sweep *sweep = l->reading->sweep;
    if (sweep->asked.rules.from.count == 1 && sweep->count > 1) {
        return false;
    }
    if (l->view.label_place == NO_LABELS) {
        const cell_facts *last = &l->under_banner[l->view.banners.count];
        return last->has_label && last->state == NULL && lacks_state(&last->label);
    }
    for (slong line = 0; line < l->view.lines; line++) {
        measure_label label;
        if (heading_label(&label, table_view_text(&l->view, line, l->view.label_place),
                          l->reading) &&
            lacks_state(&label)) {
            return true;
        }
    }
    return false;
}

static cell_facts gather_facts(const layout *l, slong line, slong place)
{
    const slong row = table_view_row(&l->view, line, place);
    cell_facts facts = l->under_banner[row - (l->view.transposed ? place : line)];
    for (slong k = 0; k < l->guides.count; k++) {
        const table_guide *guide = &l->guides.items[k];
        const table_cell *cell = guide->cells[guide->across ? place : line];
        if (cell != NULL && line >= guide->from && line < guide->until) {
            const bool is_title = guide->constant && guide->key.kind == KEY_NONE;
            apply_heading(
                &facts, (stated_value){{guide->key, NULL}, cell, is_title ? -1 : k, guide->across},
                l->reading);
        }
    }
    return facts;
}

static const char *only_name(const name_table *names, const table_reading *reading)
{
    return names->count == 1 ? report_keep(reading->report, names->items[0]) : NULL;
}

static tipsy_status settle_measure(table_entry *entry, const cell_facts *facts, context *ctx)
{
    if (!facts->has_label) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "no heading names a measure, such as E(1) or G_7(d); if all the values are of "
                    "one measure, give it after the game");
    }
    entry->what = facts->label.what;
    if (entry->what.rounds < 0 &&
        (facts->rounds == NULL || !ascii_read_count(&entry->what.rounds, facts->rounds) ||
         entry->what.rounds > LIMIT_ROUNDS)) {
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "the measure needs its number of rounds, at most %ld; write G_7, or head the "
                    "values with M=7",
                    LIMIT_ROUNDS);
    }
    return TIPSY_OK;
}

static tipsy_status settle_states(table_entry *entry, const cell_facts *facts,
                                  const table_reading *reading, context *ctx)
{
    const model_rules *rules = &reading->sweep->asked.rules;
    const measure_label *label = &facts->label;
    if (!lacks_state(label) && facts->state != NULL && facts->state != label->state) {
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "the headings give one value two states, '%.60s' and "
                    "'%.60s'; keep one",
                    label->state, facts->state);
    }
    const bool literal =
        !lacks_state(label) || (label->state != NULL && reading->sweep->own_states);
    entry->state = facts->state != NULL ? facts->state
                   : literal            ? label->state
                                        : only_name(&rules->from, reading);
    if (entry->state == NULL) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "no heading names the state of this value; write it as in "
                    "E(1), or give one with --from");
    }
    if (measure_has_target(entry->what)) {
        entry->target = facts->target != NULL   ? facts->target
                        : label->target != NULL ? label->target
                                                : only_name(&rules->to, reading);
        if (entry->target == NULL) {
            return FAIL(ctx, TIPSY_ERROR_NAME,
                        "no heading names the target of this value; write it "
                        "as in H(3 -> 0), or give one with --to");
        }
    }
    return TIPSY_OK;
}

static tipsy_status add_entry(layout *l, slong line, slong place, slong *error_line, context *ctx)
{
    const table_grid *grid = l->view.grid;
    const cell_facts facts = gather_facts(l, line, place);
    table_entries *entries = l->entries;
    table_entry entry = {
        .cell = table_view_at(&l->view, line, place),
        .form = facts.form,
        .percent = facts.label.percent,
        .stated = {entries->stated_count, entries->stated_count + facts.stated_count}};
    const slong first = table_grid_row(grid, table_view_row(&l->view, line, place)).start;
    entry.line = entry.cell != NULL ? entry.cell->line : grid->cells[first].line;
    *error_line = entry.line;
    TRY(settle_measure(&entry, &facts, ctx));
    TRY(settle_states(&entry, &facts, l->reading, ctx));
    RESERVE(entries->stated, entries->stated_capacity, entry.stated.end);
    for (slong i = 0; i < facts.stated_count; i++) {
        entries->stated[entries->stated_count++] = facts.stated[i];
    }
    RESERVE(entries->items, entries->capacity, entries->count + 1);
    entries->items[entries->count++] = entry;
    return TIPSY_OK;
}

static tipsy_status add_entries(layout *l, slong *error_line, context *ctx)
{
    if (l->view.banners.count > LIMIT_BANNERS) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the table has more than %ld rows of one cell; split it", LIMIT_BANNERS);
    }
    read_banners(l);
    TRY(table_guides_init(&l->guides, &l->roles, needs_states(l), ctx));
    for (slong line = 0; line < l->view.lines; line++) {
        for (slong place = 0; place < l->view.places; place++) {
            if (l->roles.line[line] == ROLE_HEADING) {
                l->entries->mentions_percent |=
                    heading_mentions_percent(table_view_text(&l->view, line, place));
            } else if (l->roles.line[line] == ROLE_VALUES && l->roles.place[place] == ROLE_VALUES) {
                TRY(add_entry(l, line, place, error_line, ctx));
            }
        }
    }
    return TIPSY_OK;
}

tipsy_status table_entries_read(table_entries *entries, const table_grid *grid, slong line,
                                const table_reading *reading, context *ctx)
{
    layout *l = NEW_ARRAY(layout, 1);
    l->entries = entries;
    l->reading = reading;
    table_view_init(&l->view, grid, reading);
    table_roles_init(&l->roles, &l->view, reading);
    const tipsy_status status = add_entries(l, &line, ctx);
    if (status != TIPSY_OK) {
        text_locate_error(ctx, reading->file, line);
    }
    flint_free(l->under_banner);
    table_guides_clear(&l->guides);
    table_roles_clear(&l->roles);
    table_view_clear(&l->view);
    flint_free(l);
    return status;
}
