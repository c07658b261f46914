/* JSON, one result a line. Numbers are strings. */
#include "report/json.h"

#include "report/proof/proof.h"
#include "report/rows.h"
#include "report/strategy/strategy.h"
#include "report/verify/verify.h"

static void append_member(strbuf *line, const char *key, const char *text)
{
    strbuf_add(line, ", \"");
    strbuf_add(line, key);
    strbuf_add(line, "\": ");
    json_append_string(line, text);
}

/* Closes the string that was opened at `start`, or puts null in its place. */
static void close_string(strbuf *line, slong start, bool has_text)
{
    if (!has_text) {
        strbuf_truncate(line, start);
    }
    strbuf_add(line, has_text ? "\"" : "null");
}

static slong open_string(strbuf *line, const char *opening)
{
    strbuf_add(line, opening);
    strbuf_add_char(line, '"');
    return line->length - 1;
}

static void append_value(strbuf *line, const value *v, const large_fraction *large, slong digits)
{
    slong start = open_string(line, ", \"exact\": ");
    close_string(line, start, rows_append_exact(line, v, large));
    start = open_string(line, ", \"decimal\": ");
    close_string(line, start, value_append_decimal(line, v, digits));
    if (v->kind == VALUE_ENCLOSED || v->kind == VALUE_UNDECIDED) {
        strbuf_add(line, ", \"lower\": \"");
        value_append_lower(line, v, digits);
        strbuf_add(line, "\", \"upper\": \"");
        if (v->kind == VALUE_ENCLOSED) {
            value_append_upper(line, v, digits);
        } else {
            strbuf_add(line, "inf");
        }
        strbuf_add(line, value_is_settled(v, digits) ? "\"" : "\", \"verdict\": \"undecided\"");
    }
}

static void append_row(strbuf *line, const row_view *view)
{
    const results *answers = view->answers;
    const result_row *row = view->row;
    const bool first = view->out->rows_written == 0 && row == answers->rows;
    strbuf_add(line, first ? "\n  {\"measure\": \"" : ",\n  {\"measure\": \"");
    measure_append(line, row->what);
    strbuf_add_char(line, '"');
    append_member(line, "state", answers->states.items[row->state]);
    if (row->to >= 0) {
        append_member(line, "to", answers->states.items[row->to]);
    }
    if (row->at >= 0) {
        append_member(line, "at", answers->states.items[row->at]);
    }
    if (row->what.kind == MEASURE_E && row->what.rounds > 0) {
        strbuf_printf(line, ", \"terms\": \"%ld\"", row->what.rounds);
    }
    if (answers->graph != NULL) {
        append_member(line, "graph", answers->graph);
        strbuf_printf(line, ", \"classes\": \"%ld\"", answers->classes);
    }
    strbuf_add(line, ", \"parameters\": ");
    json_append_parameters(
        line, &answers->swept,
        answers->swept.count > 0 ? answers->points + row->point * answers->swept.count : NULL);
    append_value(line, view->value, view->large, answers->digits);
    if (answers->graph != NULL && answers->conditions.count > 0) {
        strbuf_add(line, ", \"conditions\": ");
        json_append_strings(line, &answers->conditions);
    }
    strbuf_add_char(line, '}');
}

static void append_conditions(strbuf *text, const condition_list *conditions)
{
    if (conditions->count > 0) {
        strbuf_add(text, "\"conditions\": ");
        json_append_strings(text, conditions);
        strbuf_add(text, ",\n ");
    }
}

static tipsy_status write_results(const writer *out, const results *answers, context *ctx)
{
    if (out->sets_written == 0) {
        strbuf head = {0};
        strbuf_add_char(&head, '{');
        if (answers->graph == NULL && answers->classes > 0) {
            strbuf_printf(&head, "\"classes\": \"%ld\",\n ", answers->classes);
        }
        if (answers->graph == NULL) {
            append_conditions(&head, &answers->conditions);
        }
        fprintf(out->stream, "%s\"results\": [", strbuf_text(&head));
        strbuf_clear(&head);
    }
    rows_write(out, answers, append_row, NULL, ctx);
    return TIPSY_OK;
}

static void finish_results(const writer *out)
{
    fputs("\n]}\n", out->stream);
}

static tipsy_status write_matrix(const writer *out, const named_matrix *matrix, context *ctx)
{
    (void)ctx;
    strbuf text = {0};
    strbuf_printf(&text, "{\"matrix\": \"%c\",\n \"states\": ", matrix->kind);
    json_append_strings(&text, &matrix->states);
    strbuf_add(&text, ",\n ");
    append_conditions(&text, &matrix->conditions);
    strbuf_add(&text, "\"entries\": [");
    for (slong i = 0; i < matrix->count; i++) {
        const matrix_entry *entry = &matrix->entries[i];
        strbuf_add(&text, i == 0 ? "\n  {\"from\": " : ",\n  {\"from\": ");
        json_append_string(&text, matrix->states.items[entry->row]);
        append_member(&text, "to", matrix->states.items[entry->column]);
        append_value(&text, &entry->entry, NULL, out->asked->digits);
        strbuf_add_char(&text, '}');
        rows_flush(out->stream, &text);
    }
    rows_flush(out->stream, &text);
    finish_results(out);
    strbuf_clear(&text);
    return TIPSY_OK;
}

const format format_json = {.name = "json",
                            .write_results = write_results,
                            .write_matrix = write_matrix,
                            .finish_results = finish_results,
                            .write_strategy = strategy_write_json,
                            .write_proofs = proof_write_json,
                            .write_audit = audit_write_json,
                            .exact_strategy = true};
