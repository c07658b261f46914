#include "verify/layout/line_kinds.h"

#include <string.h>

static bool is_label(const table_roles *roles, slong line, slong place)
{
    measure_label label;
    return heading_label(&label, table_view_text(roles->view, line, place), roles->reading);
}

static bool is_statement(const table_roles *roles, slong line, slong place)
{
    heading_statement statements[MOST_STATEMENTS];
    const char *text = table_view_text(roles->view, line, place);
    return heading_statements(statements, text, roles->reading) > 0;
}

static bool is_number(const table_roles *roles, slong line, slong place)
{
    return heading_is_number(table_view_text(roles->view, line, place));
}

static bool is_quantity(const table_roles *roles, slong line, slong place)
{
    return heading_is_quantity(table_view_text(roles->view, line, place));
}

static bool is_form(const table_roles *roles, slong line, slong place)
{
    return heading_form(table_view_text(roles->view, line, place)) != FORM_NONE;
}

static bool is_filled(const table_roles *roles, slong line, slong place)
{
    return table_view_at(roles->view, line, place) != NULL;
}

static bool is_spanning(const table_roles *roles, slong line, slong place)
{
    return is_filled(roles, line, place) && table_view_at(roles->view, line, place)->width > 1;
}

/* Whether a cell could be a value, if perhaps a mistyped one. A heading that comes again is not. */
static bool has_figures(const table_roles *roles, slong line, slong place)
{
    const char *text = table_view_text(roles->view, line, place);
    if (strcmp(text, table_view_text(roles->view, line, roles->view->label_place)) == 0) {
        return false;
    }
    return strpbrk(text, "0123456789") != NULL || heading_is_number(text) ||
           roles->reading->sweep->asked.names.symbols.count > 0;
}

static bool has_words(const table_roles *roles, slong line, slong place)
{
    return !printed_is_blank(table_view_text(roles->view, line, place));
}

typedef bool (*cell_test)(const table_roles *roles, slong line, slong place);

static bool some_value(const table_roles *roles, slong place, cell_test test)
{
    for (slong line = roles->first_values; line < roles->view->lines; line++) {
        if (roles->line[line] == ROLE_VALUES && test(roles, line, place)) {
            return true;
        }
    }
    return false;
}

static bool some_heading(const table_roles *roles, slong place, cell_test test)
{
    for (slong line = 0; line < roles->first_values; line++) {
        if (test(roles, line, place)) {
            return true;
        }
    }
    return false;
}

static bool some_after(const table_roles *roles, slong line, slong stub, cell_test test)
{
    for (slong place = stub + 1; place < roles->view->places; place++) {
        if (test(roles, line, place)) {
            return true;
        }
    }
    return false;
}

heading_key table_roles_place_key(const table_roles *roles, slong place)
{
    heading_key key = {0};
    for (slong line = roles->first_values - 1; line >= 0 && key.kind == KEY_NONE; line--) {
        const table_cell *cell = table_view_at(roles->view, line, place);
        if (cell != NULL && (cell->width == 1 || roles->view->transposed)) {
            key = heading_as_key(cell->text, roles->reading);
        }
    }
    return key;
}

heading_key table_roles_line_key(const table_roles *roles, slong line)
{
    heading_key key = {0};
    for (slong place = roles->view->label_place; place >= 0 && key.kind == KEY_NONE; place--) {
        key = heading_as_key(table_view_text(roles->view, line, place), roles->reading);
    }
    return key;
}

/* With no labels, the headings go on while they name parameters, hold no number or stand under a
 * group. */
static slong count_heading_lines(const table_roles *roles)
{
    slong line = 1;
    while (line < roles->view->lines && (some_after(roles, line - 1, 0, is_spanning) ||
                                         some_after(roles, line, 0, is_statement) ||
                                         !some_after(roles, line, -1, has_figures))) {
        line++;
    }
    return FLINT_MIN(line, roles->view->lines);
}

static void mark_labelled_lines(table_roles *roles)
{
    const table_view *view = roles->view;
    const bool labelled = view->label_place != NO_LABELS;
    roles->first_values = labelled ? view->lines : count_heading_lines(roles);
    for (slong line = view->lines - 1; line >= 0; line--) {
        if (labelled ? is_label(roles, line, view->label_place) : line >= roles->first_values) {
            roles->line[line] = ROLE_VALUES;
            roles->first_values = FLINT_MIN(roles->first_values, line);
        }
    }
}

static bool same_stubs(const table_roles *roles, slong line, slong place)
{
    (void)place;
    for (slong stub = 0; stub < roles->view->places; stub++) {
        if (roles->place[stub] == ROLE_HEADING &&
            strcmp(table_view_text(roles->view, line, stub),
                   table_view_text(roles->view, line + 1, stub)) != 0) {
            return false;
        }
    }
    return true;
}

static bool goes_on_unlabelled(const table_roles *roles, slong line, slong place)
{
    return !is_filled(roles, line + 1, roles->view->label_place) &&
           is_filled(roles, line + 1, place);
}

/* Whether the place after the stubs is needed to tell lines apart, as under a label that spans. */
static bool continues_stubs(const table_roles *roles, slong place)
{
    if (some_heading(roles, place, is_form) || some_heading(roles, place, is_statement) ||
        some_heading(roles, place, is_number) || place + 1 == roles->view->places) {
        return false;
    }
    return place == 0 || some_value(roles, place, same_stubs) ||
           (some_value(roles, place, goes_on_unlabelled) && !some_value(roles, place, is_quantity));
}

/* A chain may have a state called "start", so such a heading counts only above state names. */
static bool is_keyed_stub(const table_roles *roles, slong place, bool has_forms)
{
    const key_kind key = table_roles_place_key(roles, place).kind;
    if (key == KEY_NONE || key == KEY_MEASURE) {
        return some_value(roles, place, is_statement) && !some_value(roles, place, is_number);
    }
    return key == KEY_NAME || has_forms || place == 0 || !some_value(roles, place, is_quantity);
}

/* What stands before the labels is a stub, unless it is headed as values are. */
static bool leads_labels(const table_roles *roles, slong place)
{
    const bool headed =
        some_heading(roles, place, is_form) || some_heading(roles, place, is_statement);
    return place == roles->view->label_place ||
           (place < roles->view->label_place && !(headed && some_value(roles, place, is_number)));
}

static void mark_stubs(table_roles *roles, bool has_forms)
{
    const table_view *view = roles->view;
    for (slong place = 0; place < view->places; place++) {
        const bool stub = leads_labels(roles, place) || is_keyed_stub(roles, place, has_forms);
        roles->place[place] = stub ? ROLE_HEADING : ROLE_VALUES;
    }
    for (slong place = 0; place < view->places; place++) {
        if (roles->place[place] == ROLE_VALUES && !continues_stubs(roles, place)) {
            break;
        }
        roles->place[place] = ROLE_HEADING;
    }
}

static void list_skipped(const table_roles *roles, bool is_line, slong index, const char *why)
{
    const table_view *view = roles->view;
    const table_cell *first = NULL;
    for (slong i = 0; first == NULL && i < (is_line ? view->places : view->lines); i++) {
        first = is_line ? table_view_at(view, index, i) : table_view_at(view, i, index);
    }
    if (first != NULL) {
        report_add_skip(roles->reading->report, roles->reading->file, first->line,
                        "the %s '%.60s': %s", is_line == view->transposed ? "column" : "row",
                        first->text, why);
    }
}

static bool continues_label(const table_roles *roles, slong line)
{
    const slong next = roles->view->label_place + 1;
    return roles->line[line - 1] == ROLE_VALUES && next < roles->view->places &&
           roles->place[next] == ROLE_HEADING && goes_on_unlabelled(roles, line - 1, next);
}

static void mark_other_lines(table_roles *roles)
{
    for (slong line = 0; line < roles->view->lines; line++) {
        const slong stub = FLINT_MAX(roles->view->label_place, 0);
        if (roles->line[line] == ROLE_VALUES || (line > 0 && continues_label(roles, line))) {
            roles->line[line] = ROLE_VALUES;
        } else if (line < roles->first_values ||
                   table_roles_line_key(roles, line).kind != KEY_NONE ||
                   some_after(roles, line, stub, is_statement)) {
            roles->line[line] = ROLE_HEADING;
        } else {
            list_skipped(roles, true, line, "it names no measure");
        }
    }
}

/* Beside "exact" or "decimal", a column with another word above it holds something else. */
static bool is_foreign(const table_roles *roles, slong place)
{
    const slong line = roles->first_values - 1;
    return has_words(roles, line, place) && !is_form(roles, line, place) &&
           !has_figures(roles, line, place);
}

/* Blank values under a heading are a point of the sweep; with none, or under a dash, they are not.
 */
static bool is_spacer(const table_roles *roles, slong place)
{
    const slong line = roles->first_values - 1;
    return is_filled(roles, line, place) ? !has_words(roles, line, place)
                                         : !some_value(roles, place, is_filled);
}

static void drop_places_without_values(table_roles *roles, bool has_forms)
{
    for (slong place = 0; place < roles->view->places; place++) {
        if (has_forms && roles->place[place] == ROLE_VALUES && is_foreign(roles, place)) {
            roles->place[place] = ROLE_SKIPPED;
            list_skipped(roles, false, place, "it is headed neither 'exact' nor 'decimal'");
        }
        if (roles->place[place] != ROLE_VALUES || some_value(roles, place, has_figures)) {
            continue;
        }
        if (some_value(roles, place, has_words)) {
            roles->place[place] = ROLE_SKIPPED;
            list_skipped(roles, false, place, "it holds no number");
        } else if (is_spacer(roles, place)) {
            roles->place[place] = ROLE_SKIPPED;
        }
    }
}

void table_roles_init(table_roles *roles, const table_view *view, const table_reading *reading)
{
    *roles = (table_roles){.view = view,
                           .reading = reading,
                           .line = NEW_ARRAY(table_role, view->lines),
                           .place = NEW_ARRAY(table_role, view->places)};
    mark_labelled_lines(roles);
    const bool has_forms = some_after(roles, roles->first_values - 1, -1, is_form);
    mark_stubs(roles, has_forms);
    mark_other_lines(roles);
    drop_places_without_values(roles, has_forms);
}

void table_roles_clear(table_roles *roles)
{
    flint_free(roles->line);
    flint_free(roles->place);
}
