/* Keeps the cells, tables and skips of a report, and spells its cells. */
#include "verify/report.h"

#include "base/memory.h"

static void clear_table(report_table *table)
{
    if (table->owns_points) {
        _fmpq_vec_clear(table->points, table->point_count * table->swept.count + 1);
    }
    names_clear(&table->swept);
}

void report_clear(table_report *report)
{
    for (slong i = 0; i < report->count; i++) {
        flint_free(report->cells[i].text);
        flint_free(report->cells[i].formula);
        flint_free(report->cells[i].true_text);
        flint_free(report->cells[i].corrected);
        flint_free(report->cells[i].hint);
    }
    for (slong i = 0; i < report->table_count; i++) {
        clear_table(&report->tables[i]);
    }
    for (slong i = 0; i < report->skip_count; i++) {
        flint_free(report->skips[i].what);
    }
    flint_free(report->cells);
    flint_free(report->tables);
    flint_free(report->skips);
    names_clear(&report->texts);
    *report = (table_report){0};
}

const char *report_keep(table_report *report, const char *text)
{
    const slong index = names_add(&report->texts, text);
    return report->texts.items[index];
}

void report_add_skip(table_report *report, const char *file, slong line, const char *format, ...)
{
    strbuf what = {0};
    va_list args;
    va_start(args, format);
    strbuf_vprintf(&what, format, args);
    va_end(args);
    RESERVE(report->skips, report->skip_capacity, report->skip_count + 1);
    report->skips[report->skip_count++] =
        (report_skip){report_keep(report, file), line, strbuf_release(&what)};
}

bool report_fails(const table_report *report, cell_verdict verdict)
{
    return verdict == VERDICT_WRONG || (report->strict && verdict == VERDICT_TRUNCATED);
}

const char *report_verdict_name(cell_verdict verdict)
{
    static const char *const names[] = {"exact", "rounded", "truncated", "wrong", "undecided"};
    return names[verdict];
}

void report_append_printed(strbuf *out, const report_cell *cell)
{
    if (cell->content != CELL_NUMBER || cell->number.kind == WRITTEN_INFINITY) {
        strbuf_add(out, cell->content != CELL_NUMBER ? cell->text : "inf");
        return;
    }
    for (slong at = cell->number.all.start; at < cell->number.all.end; at++) {
        if (cell->text[at] != '(' && cell->text[at] != ')') {
            strbuf_add_char(out, cell->text[at]);
        }
    }
}
