#include "verify/cells.h"

#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"

/* Which decimal marks the numbers that can be read in only one way have. */
typedef struct {
    bool point, comma;
} marks_seen;

static marks_seen survey_marks(const table_entries *entries)
{
    marks_seen seen = {0};
    for (slong i = 0; i < entries->count; i++) {
        const table_cell *cell = entries->items[i].cell;
        printed_number number;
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

static void skip_blank(const table_entry *entry, const table_reading *reading)
{
    strbuf label = {0};
    report_append_label(&label, entry->what, entry->state, entry->target);
    strbuf_add(&label, reading->sweep->swept_count > 0 ? " at " : "");
    table_sweep_append(&label, reading->sweep, entry->point);
    report_add_skip(reading->report, reading->file, entry->line, "%s: the cell holds no value",
                    strbuf_text(&label));
    strbuf_clear(&label);
}

/* LaTeX between dollars goes as it is written, since the plain text loses how it groups. */
static char *formula_text(const table_cell *cell, const table_file *file)
{
    char *source = ascii_trimmed(file->text->data + cell->source.start,
                                 (size_t)table_span_length(cell->source));
    const char *first = strchr(source, '$');
    const char *last = strrchr(source, '$');
    const bool is_latex = first != last || file->markup == &table_markup_latex;
    char *text = !is_latex || heading_is_number(cell->text) ? string_copy(cell->text)
                 : first != last ? string_copy_span(first, (size_t)(last - first + 1))
                                 : string_copy(source);
    flint_free(source);
    return text;
}

static report_cell *add_cell(const table_entry *entry, const table_file *file, char mark,
                             const table_reading *reading)
{
    report_cell *cell = report_add_cell(reading->report);
    *cell = (report_cell){.table = reading->report->table_count - 1,
                          .line = entry->line,
                          .source = entry->cell->source,
                          .what = entry->what,
                          .state = entry->state,
                          .target = entry->target,
                          .point = entry->point,
                          .content = CELL_FORMULA,
                          .percent = entry->percent,
                          .shared = entry->cell->width > 1,
                          .verdict = VERDICT_UNDECIDED};
    if (reading->sweep->asked.names.symbols.count > 0 && entry->form != FORM_DECIMAL) {
        cell->text = formula_text(entry->cell, file);
        return cell;
    }
    cell->text = string_copy(entry->cell->text);
    cell->content = printed_scan(&cell->number, cell->text, mark) ? CELL_NUMBER : CELL_UNREADABLE;
    cell->exact_only = entry->form == FORM_EXACT && cell->content == CELL_NUMBER &&
                       cell->number.kind == PRINTED_DECIMAL && !cell->percent &&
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

void cells_add(const table_entries *entries, const table_file *file, char mark,
               const table_reading *reading)
{
    table_report *report = reading->report;
    const slong first = report->count;
    const marks_seen seen = survey_marks(entries);
    /* An enclosure has no fraction, and a formula no decimal. */
    const value_form optional =
        reading->sweep->asked.names.symbols.count > 0 ? FORM_DECIMAL : FORM_EXACT;
    const bool told = mark != '\0';
    if (!told) {
        mark = !seen.point && (seen.comma || file->delimiter == ';') ? ',' : '.';
    }
    report->tables[report->table_count - 1].mark = mark;
    for (slong i = 0; i < entries->count; i++) {
        const table_entry *entry = &entries->items[i];
        if (entry->cell != NULL && !printed_is_blank(entry->cell->text)) {
            report_cell *cell = add_cell(entry, file, mark, reading);
            cell->doubtful = !told && is_doubtful(cell, seen);
        } else if (entry->form != optional) {
            skip_blank(entry, reading);
        }
    }
    if (report->count > first) {
        qsort(report->cells + first, (size_t)(report->count - first), sizeof *report->cells,
              compare_places);
    }
}
