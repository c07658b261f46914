/* CSV, one result a row. */
#include "report/csv.h"

#include <string.h>

#include "base/limits.h"
#include "report/rows.h"
#include "report/strategy/strategy.h"

void csv_append_text(strbuf *line, const char *text)
{
    const bool quoted = strpbrk(text, ",;\"\t\r\n") != NULL || text[0] == ' ';
    strbuf_add_repeated(line, '"', quoted);
    strbuf_add_repeated(line, '\'', text[0] != '\0' && strchr("=+-@\t\r", text[0]) != NULL);
    for (; *text != '\0'; text++) {
        strbuf_add_repeated(line, *text, *text == '"' ? 2 : 1);
    }
    strbuf_add_repeated(line, '"', quoted);
}

static void append_exact(strbuf *line, const value *v, const large_fraction *large)
{
    if (v->kind == VALUE_FORMULA) {
        csv_append_text(line, v->text);
    } else {
        rows_append_exact(line, v, large);
    }
}

static bool has_targets(const query *q)
{
    bool found = false;
    for (slong i = 0; i < q->request_count; i++) {
        found |= measure_has_target(q->requests[i].what);
    }
    return found;
}

static void append_state(strbuf *line, const results *answers, slong state)
{
    strbuf_add_char(line, ',');
    csv_append_text(line, state < 0 ? "" : answers->states.items[state]);
}

static void append_row(strbuf *line, const row_view *view)
{
    const results *answers = view->answers;
    for (slong k = 0; k < answers->swept.count; k++) {
        strbuf_add_fmpq(line, &answers->points[view->row->point * answers->swept.count + k]);
        strbuf_add_char(line, ',');
    }
    measure_append(line, view->row->what);
    append_state(line, answers, view->row->state);
    strbuf_add_char(line, ',');
    append_exact(line, view->value, view->large);
    strbuf_add_char(line, ',');
    if (!value_append_decimal(line, view->value, answers->digits) &&
        view->value->kind != VALUE_FORMULA) {
        strbuf_add(line, "undecided: at least ");
        value_append_lower(line, view->value, answers->digits);
    }
    if (has_targets(view->out->asked)) {
        append_state(line, answers, view->row->to);
    }
    if (view->out->asked->summary) {
        append_state(line, answers, view->row->at);
    }
    if (answers->graph != NULL) {
        strbuf_add_char(line, ',');
        csv_append_text(line, answers->graph);
    }
    strbuf_add_char(line, '\n');
}

/* A row has no place for them. */
static void note_conditions(const condition_list *conditions, context *ctx)
{
    for (slong i = 0; i < conditions->count; i++) {
        context_note(ctx, "the formulas hold where %s", conditions->items[i]);
    }
}

static tipsy_status write_results(const writer *out, const results *answers, context *ctx)
{
    if (out->sets_written == 0) {
        for (slong k = 0; k < answers->swept.count; k++) {
            fprintf(out->stream, "%s,", answers->swept.items[k]);
        }
        fprintf(out->stream, "measure,state,exact,decimal%s%s%s\n",
                has_targets(out->asked) ? ",to" : "", out->asked->summary ? ",at" : "",
                answers->graph != NULL ? ",graph" : "");
    }
    rows_write(out, answers, append_row, NULL, ctx);
    note_conditions(&answers->conditions, ctx);
    return TIPSY_OK;
}

/* With its states' names, so that chain:FILE reads P back. */
static tipsy_status write_matrix(const writer *out, const named_matrix *matrix, context *ctx)
{
    const name_table *states = &matrix->states;
    if (states->count > LIMIT_DENSE_STATES) {
        return FAIL(
            ctx, TIPSY_ERROR_LIMIT,
            "%ld states are past the limit of %ld for a full matrix; use --format json or prism",
            states->count, LIMIT_DENSE_STATES);
    }
    strbuf line = {0};
    slong at = 0;
    for (slong row = -1; row < states->count; row++) {
        csv_append_text(&line, row < 0 ? "" : states->items[row]);
        for (slong column = 0; column < states->count; column++) {
            strbuf_add_char(&line, ',');
            if (row < 0) {
                csv_append_text(&line, states->items[column]);
            } else if (at < matrix->count && matrix->entries[at].row == row &&
                       matrix->entries[at].column == column) {
                append_exact(&line, &matrix->entries[at++].entry, NULL);
            } else {
                strbuf_add_char(&line, '0');
            }
        }
        strbuf_add_char(&line, '\n');
        rows_flush(out->stream, &line);
    }
    strbuf_clear(&line);
    note_conditions(&matrix->conditions, ctx);
    return TIPSY_OK;
}

const format format_csv = {.name = "csv",
                           .write_results = write_results,
                           .write_matrix = write_matrix,
                           .write_strategy = strategy_write_csv};
