/* Tells the lines and places that hold values from those that hold headings. */
#include "verify/layout/layout.h"

#include <string.h>

static bool is_label(const table_layout *l, slong line, slong place)
{
    measure_label label;
    return heading_label(&label, layout_text(l, line, place), l->reading);
}

static bool is_statement(const table_layout *l, slong line, slong place)
{
    heading_statement statements[MOST_STATEMENTS];
    const char *text = layout_text(l, line, place);
    return heading_statements(statements, text, l->reading) > 0;
}

static bool is_number(const table_layout *l, slong line, slong place)
{
    return heading_is_number(layout_text(l, line, place));
}

static bool is_quantity(const table_layout *l, slong line, slong place)
{
    return heading_is_quantity(layout_text(l, line, place));
}

static bool is_form(const table_layout *l, slong line, slong place)
{
    return heading_form(layout_text(l, line, place)) != FORM_NONE;
}

static bool is_filled(const table_layout *l, slong line, slong place)
{
    return layout_at(l, line, place) != NULL;
}

static bool is_spanning(const table_layout *l, slong line, slong place)
{
    return is_filled(l, line, place) && layout_at(l, line, place)->width > 1;
}

/* Whether a cell could be a value, if perhaps a mistyped one. A heading that comes again is not. */
static bool has_figures(const table_layout *l, slong line, slong place)
{
    const char *text = layout_text(l, line, place);
    if (strcmp(text, layout_text(l, line, l->label_place)) == 0) {
        return false;
    }
    return strpbrk(text, "0123456789") != NULL || heading_is_number(text) ||
           l->reading->sweep->asked.names.symbols.count > 0;
}

static bool has_words(const table_layout *l, slong line, slong place)
{
    return !printed_is_blank(layout_text(l, line, place));
}

typedef bool (*cell_test)(const table_layout *l, slong line, slong place);

static bool some_value(const table_layout *l, slong place, cell_test test)
{
    for (slong line = l->first_values; line < l->lines; line++) {
        if (l->line[line] == LINE_VALUES && test(l, line, place)) {
            return true;
        }
    }
    return false;
}

static bool some_heading(const table_layout *l, slong place, cell_test test)
{
    for (slong line = 0; line < l->first_values; line++) {
        if (test(l, line, place)) {
            return true;
        }
    }
    return false;
}

static bool some_after(const table_layout *l, slong line, slong stub, cell_test test)
{
    for (slong place = stub + 1; place < l->places; place++) {
        if (test(l, line, place)) {
            return true;
        }
    }
    return false;
}

heading_key layout_place_key(const table_layout *l, slong place)
{
    heading_key key = {0};
    for (slong line = l->first_values - 1; line >= 0 && key.kind == KEY_NONE; line--) {
        const table_cell *cell = layout_at(l, line, place);
        if (cell != NULL && (cell->width == 1 || l->transposed)) {
            key = heading_as_key(cell->text, l->reading);
        }
    }
    return key;
}

heading_key layout_line_key(const table_layout *l, slong line)
{
    heading_key key = {0};
    for (slong place = l->label_place; place >= 0 && key.kind == KEY_NONE; place--) {
        key = heading_as_key(layout_text(l, line, place), l->reading);
    }
    return key;
}

/* With no labels, the headings go on while they name parameters, hold no number or stand under a
 * group. */
static slong count_heading_lines(const table_layout *l)
{
    slong line = 1;
    while (line < l->lines &&
           (some_after(l, line - 1, 0, is_spanning) || some_after(l, line, 0, is_statement) ||
            !some_after(l, line, -1, has_figures))) {
        line++;
    }
    return FLINT_MIN(line, l->lines);
}

static void mark_labelled_lines(table_layout *l)
{
    const bool labelled = l->label_place != NO_LABELS;
    l->first_values = labelled ? l->lines : count_heading_lines(l);
    for (slong line = l->lines - 1; line >= 0; line--) {
        if (labelled ? is_label(l, line, l->label_place) : line >= l->first_values) {
            l->line[line] = LINE_VALUES;
            l->first_values = FLINT_MIN(l->first_values, line);
        }
    }
}

static bool same_stubs(const table_layout *l, slong line, slong place)
{
    (void)place;
    for (slong stub = 0; stub < l->places; stub++) {
        if (l->place[stub] == LINE_HEADING &&
            strcmp(layout_text(l, line, stub), layout_text(l, line + 1, stub)) != 0) {
            return false;
        }
    }
    return true;
}

static bool goes_on_unlabelled(const table_layout *l, slong line, slong place)
{
    return !is_filled(l, line + 1, l->label_place) && is_filled(l, line + 1, place);
}

/* Whether the place after the stubs is needed to tell lines apart, as under a label that spans. */
static bool continues_stubs(const table_layout *l, slong place)
{
    if (some_heading(l, place, is_form) || some_heading(l, place, is_statement) ||
        some_heading(l, place, is_number) || place + 1 == l->places) {
        return false;
    }
    return place == 0 || some_value(l, place, same_stubs) ||
           (some_value(l, place, goes_on_unlabelled) && !some_value(l, place, is_quantity));
}

/* A chain may have a state called "start", so such a heading counts only above state names. */
static bool is_keyed_stub(const table_layout *l, slong place, bool has_forms)
{
    const key_kind key = layout_place_key(l, place).kind;
    if (key == KEY_NONE || key == KEY_MEASURE) {
        return some_value(l, place, is_statement) && !some_value(l, place, is_number);
    }
    return key == KEY_NAME || has_forms || place == 0 || !some_value(l, place, is_quantity);
}

/* What stands before the labels is a stub, unless it is headed as values are. */
static bool leads_labels(const table_layout *l, slong place)
{
    const bool headed = some_heading(l, place, is_form) || some_heading(l, place, is_statement);
    return place == l->label_place ||
           (place < l->label_place && !(headed && some_value(l, place, is_number)));
}

static void mark_stubs(table_layout *l, bool has_forms)
{
    for (slong place = 0; place < l->places; place++) {
        const bool stub = leads_labels(l, place) || is_keyed_stub(l, place, has_forms);
        l->place[place] = stub ? LINE_HEADING : LINE_VALUES;
    }
    for (slong place = 0; place < l->places; place++) {
        if (l->place[place] == LINE_VALUES && !continues_stubs(l, place)) {
            break;
        }
        l->place[place] = LINE_HEADING;
    }
}

static void list_skipped(const table_layout *l, bool is_line, slong index, const char *why)
{
    const table_cell *first = NULL;
    for (slong i = 0; first == NULL && i < (is_line ? l->places : l->lines); i++) {
        first = is_line ? layout_at(l, index, i) : layout_at(l, i, index);
    }
    if (first != NULL) {
        report_add_skip(l->reading->report, l->reading->file, first->line, "the %s '%.60s': %s",
                        is_line == l->transposed ? "column" : "row", first->text, why);
    }
}

static bool continues_label(const table_layout *l, slong line)
{
    const slong next = l->label_place + 1;
    return l->line[line - 1] == LINE_VALUES && next < l->places && l->place[next] == LINE_HEADING &&
           goes_on_unlabelled(l, line - 1, next);
}

static void mark_other_lines(table_layout *l)
{
    for (slong line = 0; line < l->lines; line++) {
        const slong stub = FLINT_MAX(l->label_place, 0);
        if (l->line[line] == LINE_VALUES || (line > 0 && continues_label(l, line))) {
            l->line[line] = LINE_VALUES;
        } else if (line < l->first_values || layout_line_key(l, line).kind != KEY_NONE ||
                   some_after(l, line, stub, is_statement)) {
            l->line[line] = LINE_HEADING;
        } else {
            list_skipped(l, true, line, "it names no measure");
        }
    }
}

/* Beside "exact" or "decimal", a column with another word above it holds something else. */
static bool is_foreign(const table_layout *l, slong place)
{
    const slong line = l->first_values - 1;
    return has_words(l, line, place) && !is_form(l, line, place) && !has_figures(l, line, place);
}

/* Blank values under a heading are a point of the sweep; with none, or under a dash, they are not.
 */
static bool is_spacer(const table_layout *l, slong place)
{
    const slong line = l->first_values - 1;
    return is_filled(l, line, place) ? !has_words(l, line, place)
                                     : !some_value(l, place, is_filled);
}

static void drop_places_without_values(table_layout *l, bool has_forms)
{
    for (slong place = 0; place < l->places; place++) {
        if (has_forms && l->place[place] == LINE_VALUES && is_foreign(l, place)) {
            l->place[place] = LINE_SKIPPED;
            list_skipped(l, false, place, "it is headed neither 'exact' nor 'decimal'");
        }
        if (l->place[place] != LINE_VALUES || some_value(l, place, has_figures)) {
            continue;
        }
        if (some_value(l, place, has_words)) {
            l->place[place] = LINE_SKIPPED;
            list_skipped(l, false, place, "it holds no number");
        } else if (is_spacer(l, place)) {
            l->place[place] = LINE_SKIPPED;
        }
    }
}

void layout_mark_lines(table_layout *l)
{
    l->line = NEW_ARRAY(line_kind, l->lines);
    l->place = NEW_ARRAY(line_kind, l->places);
    mark_labelled_lines(l);
    const bool has_forms = some_after(l, l->first_values - 1, -1, is_form);
    mark_stubs(l, has_forms);
    mark_other_lines(l);
    drop_places_without_values(l, has_forms);
}
