#include <string.h>

#include "report/escape.h"
#include "report/verify/verify.h"

enum {
    LONGEST_NUMBER = 100 /* bytes of a number or formula that are shown */
};

typedef struct {
    const verify_style *style;
    const table_report *report;
    strbuf text; /* of the line being written, before it is made safe */
    strbuf line;
} text_report;

static const char red[] = "\033[1;31m";
static const char yellow[] = "\033[1;33m";

/* Writes "file:line: word: " and the pending text. */
static void write_line(text_report *w, const char *file, slong line, const char *word,
                       const char *colour)
{
    const bool coloured = w->style->colour && colour != NULL;
    strbuf_truncate(&w->line, 0);
    escape_terminal(&w->line, file);
    strbuf_printf(&w->line, ":%ld: %s%s%s: ", line, coloured ? colour : "", word,
                  coloured ? "\033[0m" : "");
    escape_terminal(&w->line, strbuf_text(&w->text));
    fprintf(w->style->stream, "%s\n", strbuf_text(&w->line));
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

static void add_number(strbuf *text, const char *before, const char *number)
{
    strbuf_add(text, before);
    const slong from = text->length;
    strbuf_add(text, number);
    shorten(text, from);
}

static void write_cell(text_report *w, const report_cell *cell)
{
    const report_table *table = &w->report->tables[cell->table];
    report_append_label(&w->text, cell->what, cell->state, cell->target);
    strbuf_add(&w->text, table->swept.count > 0 ? " at " : "");
    report_append_point(&w->text, &table->swept, table->points + cell->point * table->swept.count);
    strbuf_add(&w->text, ": printed ");
    const slong from = w->text.length;
    report_append_printed(&w->text, cell);
    shorten(&w->text, from);
    if (cell->corrected != NULL && strchr(cell->corrected, '/') != NULL) {
        add_number(&w->text, ", true ", cell->corrected);
    } else if (cell->truth != NULL) {
        add_number(&w->text, ", true ", cell->truth);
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

static void write_skip(text_report *w, const report_skip *skip)
{
    strbuf_add(&w->text, skip->what);
    write_line(w, skip->file, skip->line, "skipped", yellow);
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
    fprintf(w->style->stream, "%s\n", strbuf_text(&w->text));
}

void verify_write_text(const verify_style *style, const table_report *report)
{
    text_report w = {.style = style, .report = report};
    for (slong i = 0; i < report->count; i++) {
        if (style->all || report->cells[i].verdict > VERDICT_ROUNDED) {
            write_cell(&w, &report->cells[i]);
        }
    }
    for (slong i = 0; i < report->skip_count; i++) {
        write_skip(&w, &report->skips[i]);
    }
    write_summary(&w);
    strbuf_clear(&w.text);
    strbuf_clear(&w.line);
}

void audit_write_text(const writer *out, const table_report *report)
{
    verify_write_text(&(verify_style){out->stream, out->all, out->colour}, report);
}
