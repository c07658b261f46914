/* Turns the values of one table into cells of the report, ready to be judged. */
#include "verify/steps.h"

#include <stdlib.h>
#include <string.h>

#include "verify/verdict.h"

/* Which decimal marks the numbers that can be read in only one way have. */
typedef struct {
    bool point, comma;
} marks_seen;

static marks_seen survey_marks(const headed_values *values)
{
    marks_seen seen = {0};
    for (slong i = 0; i < values->count; i++) {
        const table_cell *cell = values->items[i].cell;
        number_parts number;
        if (cell != NULL && printed_scan(&number, cell->text, '.') && !number.ambiguous) {
            seen.point |= number.mark == '.';
            seen.comma |= number.mark == ',';
        }
    }
    return seen;
}

/* Only where no number has a decimal comma is a reading beyond doubt; "1,044" then also needs
 * another number to show a decimal point. */
static bool is_doubtful(const report_cell *cell, marks_seen seen)
{
    if (!cell->number.ambiguous) {
        return false;
    }
    if (strchr(cell->text, '.') != NULL) {
        return seen.comma || cell->number.mark == ',';
    }
    return seen.comma || !seen.point;
}

static void skip_blank(const headed_value *headed, const table_reading *reading)
{
    strbuf label = {0};
    measure_append_label(&label, headed->what, headed->state, headed->target);
    strbuf_add(&label, reading->sweep->swept_count > 0 ? " at " : "");
    binding_append(&label, table_sweep_at(reading->sweep, headed->point));
    report_add_skip(reading->report, reading->file, headed->line, "%s: the cell holds no value",
                    strbuf_text(&label));
    strbuf_clear(&label);
}

static report_cell *add_cell(const headed_value *headed, const table_file *file, char mark,
                             const table_reading *reading)
{
    table_report *report = reading->report;
    RESERVE(report->cells, report->capacity, report->count + 1);
    report_cell *cell = &report->cells[report->count++];
    *cell = (report_cell){.table = report->table_count - 1,
                          .line = headed->line,
                          .row = headed->cell->row,
                          .column = headed->cell->column,
                          .source = headed->cell->source,
                          .what = headed->what,
                          .state = headed->state,
                          .target = headed->target,
                          .point = headed->point,
                          .content = CELL_FORMULA,
                          .percent = headed->percent,
                          .shared = headed->cell->width > 1,
                          .verdict = VERDICT_UNDECIDED};
    if (reading->sweep->asked.names.symbols.count > 0 && headed->form != FORM_DECIMAL) {
        formula_read(cell, headed->cell, file, &reading->sweep->asked.names.symbols);
        return cell;
    }
    cell->text = string_copy(headed->cell->text);
    cell->content = printed_scan(&cell->number, cell->text, mark) ? CELL_NUMBER : CELL_UNREADABLE;
    cell->exact_only = headed->form == FORM_EXACT && cell->content == CELL_NUMBER &&
                       cell->number.kind == WRITTEN_DECIMAL && !cell->percent &&
                       cell->number.whole.end == cell->number.all.end;
    return cell;
}

static int compare_places(const void *a, const void *b)
{
    const report_cell *x = a;
    const report_cell *y = b;
    const slong gap = x->source.start != y->source.start ? x->source.start - y->source.start
                                                         : x->point - y->point;
    return (gap > 0) - (gap < 0);
}

void cells_add(const headed_values *values, const table_file *file, char mark,
               const table_reading *reading)
{
    table_report *report = reading->report;
    const slong first = report->count;
    const marks_seen seen = survey_marks(values);
    /* An enclosure has no fraction, and a formula no decimal. */
    const value_form optional =
        reading->sweep->asked.names.symbols.count > 0 ? FORM_DECIMAL : FORM_EXACT;
    const bool told = mark != '\0';
    if (!told) {
        mark = !seen.point && (seen.comma || file->delimiter == ';') ? ',' : '.';
    }
    report->tables[report->table_count - 1].mark = mark;
    for (slong i = 0; i < values->count; i++) {
        const headed_value *headed = &values->items[i];
        if (headed->cell != NULL && !printed_is_blank(headed->cell->text)) {
            report_cell *cell = add_cell(headed, file, mark, reading);
            cell->doubtful = !told && is_doubtful(cell, seen);
        } else if (headed->form != optional) {
            skip_blank(headed, reading);
        }
    }
    if (report->count > first) {
        qsort(report->cells + first, (size_t)(report->count - first), sizeof *report->cells,
              compare_places);
    }
}
