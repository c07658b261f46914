/* Best moves in aligned columns: a row for each position. */
#include <string.h>

#include "base/decimal.h"
#include "report/columns.h"
#include "report/escape.h"
#include "report/strategy/strategy.h"

enum {
    LEADING_COLUMNS = 2 /* the state and its value; then two for each free player */
};

/* What the cells have shown, for the lines under the table. */
typedef struct {
    bool idle, no_choice, departs;
} remarks;

typedef struct {
    view table; /* first, so that a cell can find the rest */
    const strategy *best;
    remarks *seen;
} strategy_view;

/* A vertex's name is quoted if it could be read as anything else. */
static void append_move(strbuf *out, const listed_move *move)
{
    const bool plain = move->to[0] != '\0' && strpbrk(move->to, " ()\"") == NULL &&
                       strcmp(move->to, "stay") != 0 && strcmp(move->to, "-") != 0;
    strbuf_add(out, move->idle ? "(" : "");
    strbuf_printf(out, move->stays || plain ? "%s" : "\"%s\"", move->stays ? "stay" : move->to);
    strbuf_add(out, move->idle ? ")" : "");
}

static void append_best_moves(strbuf *out, const move_list *list, remarks *seen)
{
    const char *gap = "";
    for (slong i = 0; i < list->count; i++) {
        if (list->moves[i].best) {
            strbuf_add(out, gap);
            append_move(out, &list->moves[i]);
            seen->idle |= list->moves[i].idle;
            gap = " ";
        }
    }
    seen->no_choice |= list->count == 0;
    strbuf_add(out, list->count == 0 ? "-" : "");
}

static void append_rule(strbuf *out, const move_list *list, remarks *seen)
{
    if (list->rule == RULE_BEST) {
        strbuf_add(out, list->count == 0 ? "-" : "best");
        return;
    }
    seen->departs = true;
    strbuf_printf(out, "* %s:", rule_verdict_name(list->rule));
    for (slong i = 0; i < list->count; i++) {
        if (list->moves[i].by_rule) {
            strbuf_add_char(out, ' ');
            append_move(out, &list->moves[i]);
        }
    }
}

static void player_cell(strbuf *out, const strategy_view *v, slong row, slong column)
{
    const bool is_rule = column % 2 == 1;
    const player who =
        column < 2 && strategy_model(v->best)->rules->cop_best ? PLAYER_COP : PLAYER_ROBBER;
    if (row == 0) {
        strbuf_printf(out, "%s's %s", player_name(who), is_rule ? "rule" : "best");
        return;
    }
    move_list list;
    move_list_init(&list, v->best->optimum, v->best->starts->positions.items[row - 1], who);
    (is_rule ? append_rule : append_best_moves)(out, &list, v->seen);
    move_list_clear(&list);
}

static void cell(strbuf *out, const view *table, slong row, slong column)
{
    const strategy_view *v = (const strategy_view *)table;
    const model *m = strategy_model(v->best);
    if (column >= LEADING_COLUMNS) {
        player_cell(out, v, row, column - LEADING_COLUMNS);
    } else if (row == 0) {
        strbuf_add(out, column == 0 ? "state" : strategy_measure(v->best));
    } else if (column == 0) {
        m->naming->name(out, m, v->best->starts->positions.items[row - 1]);
    } else {
        value_append_decimal(out,
                             strategy_value(v->best, v->best->starts->positions.items[row - 1]),
                             table->printer->digits);
    }
}

static void write_point(const writer *out, const strategy *best)
{
    strbuf line = {0};
    for (slong k = 0; k < best->swept->count; k++) {
        strbuf_printf(&line, "%s=", best->swept->items[k]);
        decimal_append_plain(&line, best->point + k);
        strbuf_add(&line, k + 1 < best->swept->count ? ", " : "\n");
    }
    fprintf(out->stream, "%s%s", out->sets_written > 0 ? "\n" : "", strbuf_text(&line));
    strbuf_clear(&line);
}

void strategy_write_text(const writer *out, const strategy *best)
{
    const model_rules *rules = strategy_model(best)->rules;
    remarks seen = {0};
    value_printer printer = {.digits = out->asked->digits};
    const strategy_view v = {
        .table = {.printer = &printer,
                  .rows = best->starts->positions.count + 1,
                  .columns = LEADING_COLUMNS + WORD(2) * (rules->cop_best + rules->robber_best),
                  .heading_rows = 1,
                  .label_columns = 1,
                  .cell = cell},
        .best = best,
        .seen = &seen};
    write_point(out, best);
    columns_write(out->stream, &v.table, &(column_style){.escape = escape_terminal});
    if (seen.departs) {
        fputs("* the paper's rule takes these moves, and they are not all best\n", out->stream);
    }
    if (seen.idle) {
        fputs("( ) as good once, but it may lose if taken every time\n", out->stream);
    }
    if (seen.no_choice) {
        fputs("- that player has no sober move here\n", out->stream);
    }
}

const strategy_format strategy_as_text = {.name = "text", .write = strategy_write_text};
