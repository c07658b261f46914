/* The json format, with a line for each result, entry, position or checked cell. Numbers that may
 * be large are strings. */
#include "report/formats/json/json.h"

#include "report/parallel_rows.h"
#include "report/printer.h"

static void add_measure(json_writer *json, measure what)
{
    measure_append(json_begin_text(json, "measure"), what);
    json_end_text(json);
}

static void add_count(json_writer *json, const char *key, slong count)
{
    strbuf_printf(json_begin_text(json, key), "%ld", count);
    json_end_text(json);
}

/* A member that is left out where it does not apply. */
static void add_optional(json_writer *json, const char *key, const char *text)
{
    if (text != NULL) {
        json_string(json, key, text);
    }
}

static void add_parameters(json_writer *json, sweep_point point)
{
    json_open(json, "parameters", '{');
    for (slong k = 0; k < point.count; k++) {
        strbuf_add_fmpq(json_begin_text(json, point.names[k]), point.values + k);
        json_end_text(json);
    }
    json_close(json, '}');
}

static void add_value(json_writer *json, const value *v, const large_fraction *large, slong digits)
{
    rows_append_exact(json_begin_text(json, "exact"), v, large);
    json_end_text(json);
    value_append_decimal(json_begin_text(json, "decimal"), v, digits);
    json_end_text(json);
    if (v->kind != VALUE_ENCLOSED && v->kind != VALUE_UNDECIDED) {
        return;
    }
    value_append_lower(json_begin_text(json, "lower"), v, digits);
    json_end_text(json);
    if (v->kind == VALUE_ENCLOSED) {
        value_append_upper(json_begin_text(json, "upper"), v, digits);
        json_end_text(json);
    } else {
        json_string(json, "upper", "inf");
    }
    add_optional(json, "verdict", value_is_settled(v, digits) ? NULL : "undecided");
}

/* Returns whether there are any. */
static bool add_conditions(json_writer *json, const condition_list *conditions)
{
    if (conditions_count(conditions) == 0) {
        return false;
    }
    json_open(json, "conditions", '[');
    for (slong i = 0; i < conditions_count(conditions); i++) {
        json_string(json, NULL, conditions_text(conditions, i));
    }
    json_close(json, ']');
    return true;
}

/* Opens the next object of an array that has a line for each. */
static void open_item(json_writer *json)
{
    json_break(json, ITEM_INDENT);
    json_open(json, NULL, '{');
}

static void append_result(strbuf *line, const row_view *view)
{
    const results *answers = view->answers;
    const result_row *row = view->row;
    json_writer json = {line, .follows = view->out->rows_written > 0 || row > answers->rows};
    open_item(&json);
    add_measure(&json, row->what);
    json_string(&json, "state", answers->states.items[row->state]);
    add_optional(&json, "to", row->to < 0 ? NULL : answers->states.items[row->to]);
    add_optional(&json, "at", row->at < 0 ? NULL : answers->states.items[row->at]);
    if (measure_terms(row->what) > 0) {
        add_count(&json, "terms", measure_terms(row->what));
    }
    if (answers->graph != NULL) {
        json_string(&json, "graph", answers->graph);
        add_count(&json, "classes", answers->classes);
    }
    add_parameters(&json, sweep_point_at(&answers->swept, answers->points, row->point));
    add_value(&json, view->value, view->large, answers->digits);
    if (answers->graph != NULL) {
        add_conditions(&json, &answers->conditions);
    }
    json_close(&json, '}');
}

static tipsy_status write_results(const writer *out, const results *answers, context *ctx)
{
    if (out->sets_written == 0) {
        strbuf head = {0};
        json_writer json = {.text = &head};
        json_open(&json, NULL, '{');
        if (answers->graph == NULL && answers->classes > 0) {
            add_count(&json, "classes", answers->classes);
            json_break(&json, MEMBER_INDENT);
        }
        if (answers->graph == NULL && add_conditions(&json, &answers->conditions)) {
            json_break(&json, MEMBER_INDENT);
        }
        json_open(&json, "results", '[');
        write_last(out->stream, &head);
    }
    rows_write(out, answers, append_result, NULL, ctx);
    return TIPSY_OK;
}

static tipsy_status write_matrix(const writer *out, const named_matrix *matrix, context *ctx)
{
    (void)ctx;
    strbuf text = {0};
    json_writer json = {.text = &text};
    json_open(&json, NULL, '{');
    json_string(&json, "matrix", (const char[]){(char)matrix->kind, '\0'});
    json_break(&json, MEMBER_INDENT);
    json_strings(&json, "states", &matrix->states);
    json_break(&json, MEMBER_INDENT);
    if (add_conditions(&json, &matrix->conditions)) {
        json_break(&json, MEMBER_INDENT);
    }
    json_open(&json, "entries", '[');
    for (slong i = 0; i < matrix->count; i++) {
        const matrix_entry *entry = &matrix->entries[i];
        open_item(&json);
        json_string(&json, "from", matrix->states.items[entry->row]);
        json_string(&json, "to", matrix->states.items[entry->column]);
        add_value(&json, &entry->entry, NULL, out->asked->digits);
        json_close(&json, '}');
        write_pending(out->stream, &text);
    }
    write_last(out->stream, &text);
    json_end_lines(out->stream);
    return TIPSY_OK;
}

/* The best moves, or those of the rule. */
static void add_moves(json_writer *json, const move_list *list, bool of_rule)
{
    json_open(json, of_rule ? "rule" : "best", '[');
    for (slong i = 0; i < list->count; i++) {
        const listed_move *move = &list->moves[i];
        if (of_rule ? move->by_rule : move->best) {
            json_open(json, NULL, '{');
            json_string(json, "to", move->to);
            json_bool(json, "stay", move->stays);
            json_bool(json, of_rule ? "best" : "idle", of_rule ? move->best : move->idle);
            json_close(json, '}');
        }
    }
    json_close(json, ']');
}

static void add_player(json_writer *json, const strategy *best, slong position, player who)
{
    move_list list;
    move_list_init(&list, best->optimum, position, who);
    json_open(json, player_name(who), '{');
    add_moves(json, &list, false);
    add_moves(json, &list, true);
    json_string(json, "verdict", list.count > 0 ? rule_verdict_name(list.rule) : "no move");
    json_close(json, '}');
    move_list_clear(&list);
}

static void write_strategy(const writer *out, const strategy *best)
{
    const model *m = strategy_model(best);
    strbuf text = {0}, name = {0};
    json_writer json = {&text, .follows = out->rows_written > 0};
    if (out->sets_written == 0) {
        json_open(&json, NULL, '{');
        json_open(&json, "strategy", '[');
    }
    for (slong i = 0; i < best->starts->positions.count && !ferror(out->stream); i++) {
        const slong position = best->starts->positions.items[i];
        strbuf_truncate(&name, 0);
        m->naming->name(&name, m, position);
        open_item(&json);
        json_string(&json, "state", strbuf_text(&name));
        add_parameters(&json, sweep_point_at(best->swept, best->point, 0));
        for (player who = PLAYER_COP; who < PLAYERS; who++) {
            if (player_is_free(m->rules, who)) {
                add_player(&json, best, position, who);
            }
        }
        json_string(&json, "measure", strategy_measure(best));
        add_value(&json, strategy_value(best, position), NULL, out->asked->digits);
        json_close(&json, '}');
        write_pending(out->stream, &text);
    }
    write_last(out->stream, &text);
    strbuf_clear(&name);
}

static void finish(const writer *out)
{
    json_end_lines(out->stream);
}

static void open_place(json_writer *json, const char *file, slong line)
{
    open_item(json);
    json_string(json, "file", file);
    json_integer(json, "line", line);
}

static void add_cell(json_writer *json, const report_table *table, const report_cell *cell)
{
    strbuf printed = {0};
    report_append_printed(&printed, cell);
    open_place(json, table->file, cell->line);
    add_measure(json, cell->what);
    json_string(json, "state", cell->state);
    add_optional(json, "to", cell->target);
    add_parameters(json, sweep_point_at(&table->swept, table->points, cell->point));
    json_string(json, "printed", strbuf_text(&printed));
    json_string(json, cell->content == CELL_FORMULA ? "exact" : "decimal", cell->true_text);
    json_string(json, "verdict", report_verdict_name(cell->verdict));
    add_optional(json, "corrected", cell->corrected);
    add_optional(json, "hint", cell->hint);
    json_close(json, '}');
    strbuf_clear(&printed);
}

/* Ends the object of a table, or of the whole audit. */
static void close_with_summary(json_writer *json, const slong *counts)
{
    json_open(json, "summary", '{');
    for (cell_verdict verdict = 0; verdict < CELL_VERDICTS; verdict++) {
        if (verdict != VERDICT_UNDECIDED || counts[verdict] > 0) {
            json_integer(json, report_verdict_name(verdict), counts[verdict]);
        }
    }
    json_close(json, '}');
    json_close(json, '}');
}

static void close_list(json_writer *json)
{
    json_close(json, ']');
    json_break(json, MEMBER_INDENT);
}

static void write_audit(const writer *out, const table_report *report)
{
    strbuf text = {0};
    json_writer json = {.text = &text};
    json_open(&json, NULL, '{');
    json_open(&json, "cells", '[');
    for (slong i = 0; i < report->count; i++) {
        add_cell(&json, &report->tables[report->cells[i].table], &report->cells[i]);
        write_pending(out->stream, &text);
    }
    close_list(&json);
    json_open(&json, "tables", '[');
    for (slong i = 0; i < report->table_count; i++) {
        open_place(&json, report->tables[i].file, report->tables[i].line);
        close_with_summary(&json, report->tables[i].counts);
    }
    close_list(&json);
    json_open(&json, "skipped", '[');
    for (slong i = 0; i < report->skip_count; i++) {
        open_place(&json, report->skips[i].file, report->skips[i].line);
        json_string(&json, "what", report->skips[i].what);
        json_close(&json, '}');
    }
    close_list(&json);
    close_with_summary(&json, report->counts);
    strbuf_add_char(&text, '\n');
    write_last(out->stream, &text);
}

const format format_json = {.name = "json",
                            .write_results = write_results,
                            .write_matrix = write_matrix,
                            .write_strategy = write_strategy,
                            .write_proofs = json_write_proofs,
                            .write_audit = write_audit,
                            .finish = finish,
                            .keeps_any_name = true,
                            .exact_strategy = true};
