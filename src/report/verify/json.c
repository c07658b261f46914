#include "report/json.h"
#include "report/verify/verify.h"

static void append_member(strbuf *out, const char *key, const char *text)
{
    strbuf_printf(out, ", \"%s\": ", key);
    if (text == NULL) {
        strbuf_add(out, "null");
    } else {
        json_append_string(out, text);
    }
}

static void open_object(strbuf *out, slong index, const char *file, slong line)
{
    strbuf_add(out, index > 0 ? ",\n  {\"file\": " : "\n  {\"file\": ");
    json_append_string(out, file);
    strbuf_printf(out, ", \"line\": %ld", line);
}

static void append_cell(strbuf *out, const report_table *table, const report_cell *cell)
{
    strbuf text = {0};
    measure_append(&text, cell->what);
    append_member(out, "measure", strbuf_text(&text));
    append_member(out, "state", cell->state);
    if (cell->target != NULL) {
        append_member(out, "to", cell->target);
    }
    strbuf_add(out, ", \"parameters\": ");
    json_append_parameters(out, &table->swept, table->points + cell->point * table->swept.count);
    strbuf_truncate(&text, 0);
    report_append_printed(&text, cell);
    append_member(out, "printed", strbuf_text(&text));
    append_member(out, cell->content == CELL_FORMULA ? "exact" : "decimal", cell->truth);
    append_member(out, "verdict", report_verdict_name(cell->verdict));
    if (cell->corrected != NULL) {
        append_member(out, "corrected", cell->corrected);
    }
    if (cell->hint != NULL) {
        append_member(out, "hint", cell->hint);
    }
    strbuf_add_char(out, '}');
    strbuf_clear(&text);
}

static void append_summary(strbuf *out, const slong *counts)
{
    strbuf_add(out, "\"summary\": {");
    for (int verdict = 0; verdict < CELL_VERDICTS; verdict++) {
        if (verdict != VERDICT_UNDECIDED || counts[verdict] > 0) {
            strbuf_printf(out, "%s\"%s\": %ld", verdict > 0 ? ", " : "",
                          report_verdict_name((cell_verdict)verdict), counts[verdict]);
        }
    }
    strbuf_add(out, "}}");
}

static void flush(FILE *stream, strbuf *out)
{
    fputs(strbuf_text(out), stream);
    strbuf_truncate(out, 0);
}

void verify_write_json(FILE *stream, const table_report *report)
{
    strbuf out = {0};
    strbuf_add(&out, "{\"cells\": [");
    for (slong i = 0; i < report->count; i++) {
        const report_cell *cell = &report->cells[i];
        open_object(&out, i, report->tables[cell->table].file, cell->line);
        append_cell(&out, &report->tables[cell->table], cell);
        flush(stream, &out);
    }
    strbuf_add(&out, "],\n \"tables\": [");
    for (slong i = 0; i < report->table_count; i++) {
        open_object(&out, i, report->tables[i].file, report->tables[i].line);
        strbuf_add(&out, ", ");
        append_summary(&out, report->tables[i].counts);
    }
    strbuf_add(&out, "],\n \"skipped\": [");
    for (slong i = 0; i < report->skip_count; i++) {
        open_object(&out, i, report->skips[i].file, report->skips[i].line);
        append_member(&out, "what", report->skips[i].what);
        strbuf_add_char(&out, '}');
    }
    strbuf_add(&out, "],\n ");
    append_summary(&out, report->counts);
    strbuf_add_char(&out, '\n');
    flush(stream, &out);
    strbuf_clear(&out);
}

void audit_write_json(const writer *out, const table_report *report)
{
    verify_write_json(out->stream, report);
}
