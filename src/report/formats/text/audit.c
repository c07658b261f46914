/* What verify found, as text: a line "file:line: verdict: ..." for each cell that is not right,
 * what was skipped, and a summary. */
#include <string.h>

#include "report/formats/text/text.h"
#include "report/printer.h"

enum {
    LONGEST_NUMBER = 100 /* bytes of a number or formula that are shown */
};

typedef struct {
    const writer *out;
    const table_report *report;
    strbuf text; /* of the line being written, before it is made safe */
} text_report;

static const char red[] = "\033[1;31m";
static const char yellow[] = "\033[1;33m";

/* Writes "file:line: word: " and the pending text. */
static void write_line(text_report *w, const char *file, slong line, const char *word,
                       const char *colour)
{
    FILE *stream = w->out->stream;
    const bool coloured = w->out->colour && colour != NULL;
    write_escaped(stream, "", escape_terminal, file, ":");
    fprintf(stream, "%ld: %s%s%s", line, coloured ? colour : "", word, coloured ? "\033[0m" : "");
    write_escaped(stream, ": ", escape_terminal, strbuf_text(&w->text), "\n");
    strbuf_truncate(&w->text, 0);
}

static void shorten(strbuf *text, slong from)
{
    slong end = from + LONGEST_NUMBER;
    if (text->length > end) {
        while ((text->data[end] & 0xC0) == 0x80) {
            end--;
        }
        strbuf_truncate(text, end);
        strbuf_add(text, "...");
    }
}

static void write_cell(text_report *w, const report_cell *cell)
{
    const report_table *table = &w->report->tables[cell->table];
    measure_append_label(&w->text, cell->what, cell->state, cell->target);
    strbuf_add(&w->text, table->swept.count > 0 ? " at " : "");
    print_point(&w->text, sweep_point_at(&table->swept, table->points, cell->point),
                NOTATION_PLAIN);
    strbuf_add(&w->text, ": printed ");
    const slong from = w->text.length;
    report_append_printed(&w->text, cell);
    shorten(&w->text, from);
    const bool is_fraction = cell->corrected != NULL && strchr(cell->corrected, '/') != NULL;
    const char *truth = is_fraction ? cell->corrected : cell->true_text;
    if (truth != NULL) {
        strbuf_printf(&w->text, ", true %s", truth);
        shorten(&w->text, w->text.length - (slong)strlen(truth));
    }
    if (cell->hint != NULL) {
        strbuf_printf(&w->text, " (%s)", cell->hint);
    }
    const bool fails = report_fails(w->report, cell->verdict);
    write_line(w, table->file, cell->line, report_verdict_name(cell->verdict),
               fails                             ? red
               : cell->verdict > VERDICT_ROUNDED ? yellow
                                                 : NULL);
}

/* Appends "3 exact, 19 rounded, 1 truncated, 1 wrong". */
static void append_counts(strbuf *out, const slong *counts)
{
    for (int verdict = 0; verdict < CELL_VERDICTS; verdict++) {
        if (verdict != VERDICT_UNDECIDED || counts[verdict] > 0) {
            strbuf_printf(out, "%s%ld %s", verdict > 0 ? ", " : "", counts[verdict],
                          report_verdict_name((cell_verdict)verdict));
        }
    }
}

static void write_table_counts(text_report *w, const report_table *table)
{
    slong cells = 0;
    for (int verdict = 0; verdict < CELL_VERDICTS; verdict++) {
        cells += table->counts[verdict];
    }
    char word[48];
    snprintf(word, sizeof word, "%ld cell%s", cells, cells == 1 ? "" : "s");
    append_counts(&w->text, table->counts);
    write_line(w, table->file, table->line, word, NULL);
}

static void write_summary(text_report *w)
{
    const table_report *report = w->report;
    for (slong i = 0; report->table_count > 1 && i < report->table_count; i++) {
        write_table_counts(w, &report->tables[i]);
    }
    strbuf_printf(&w->text, "%ld cell%s", report->count, report->count == 1 ? "" : "s");
    if (report->table_count > 1) {
        strbuf_printf(&w->text, " in %ld tables", report->table_count);
    }
    strbuf_add(&w->text, ": ");
    append_counts(&w->text, report->counts);
    if (report->skip_count > 0) {
        strbuf_printf(&w->text, "; %ld skipped", report->skip_count);
    }
    fprintf(w->out->stream, "%s\n", strbuf_text(&w->text));
}

void text_write_audit(const writer *out, const table_report *report)
{
    text_report w = {.out = out, .report = report};
    for (slong i = 0; i < report->count; i++) {
        if (out->all || report->cells[i].verdict > VERDICT_ROUNDED) {
            write_cell(&w, &report->cells[i]);
        }
    }
    for (slong i = 0; i < report->skip_count; i++) {
        strbuf_add(&w.text, report->skips[i].what);
        write_line(&w, report->skips[i].file, report->skips[i].line, "skipped", yellow);
    }
    write_summary(&w);
    strbuf_clear(&w.text);
}
