/* Best moves in aligned columns: a row for each position. */
#include <string.h>

#include "report/formats/text/text.h"
#include "report/tables/aligned.h"

enum {
    LEADING_COLUMNS = 2 /* the state and its value; then two for each free player */
};

typedef struct {
    const strategy *best;
    bool idle, no_choice, departs; /* what the cells have shown, for the lines under the table */
} listing;

/* A vertex's name is quoted if it could be read as anything else. */
static void append_move(strbuf *out, const listed_move *move)
{
    const bool plain = move->to[0] != '\0' && strpbrk(move->to, " ()\"") == NULL &&
                       strcmp(move->to, "stay") != 0 && strcmp(move->to, "-") != 0;
    strbuf_add(out, move->idle ? "(" : "");
    strbuf_printf(out, move->stays || plain ? "%s" : "\"%s\"", move->stays ? "stay" : move->to);
    strbuf_add(out, move->idle ? ")" : "");
}

static void append_best_moves(strbuf *out, const move_list *list, listing *seen)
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

static void append_rule(strbuf *out, const move_list *list, listing *seen)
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

static void append_player(strbuf *out, listing *l, slong position, slong column)
{
    const bool is_rule = column % 2 == 1;
    const player who =
        column < 2 && strategy_model(l->best)->rules->cop_best ? PLAYER_COP : PLAYER_ROBBER;
    if (position < 0) {
        strbuf_printf(out, "%s's %s", player_name(who), is_rule ? "rule" : "best");
        return;
    }
    move_list list;
    move_list_init(&list, l->best->optimum, position, who);
    (is_rule ? append_rule : append_best_moves)(out, &list, l);
    move_list_clear(&list);
}

static bool strategy_cell(strbuf *out, const cell_table *table, slong row, slong column)
{
    listing *l = table->data;
    const model *m = strategy_model(l->best);
    const slong position = row > 0 ? l->best->starts->positions.items[row - 1] : -1;
    if (column >= LEADING_COLUMNS) {
        append_player(out, l, position, column - LEADING_COLUMNS);
    } else if (row == 0) {
        strbuf_add(out, column == 0 ? "state" : strategy_measure(l->best));
    } else if (column == 0) {
        m->naming->name(out, m, position);
    } else {
        print_value(out, table->printer, strategy_value(l->best, position), true);
    }
    return row > 0 && column == 1;
}

void text_write_strategy(const writer *out, const strategy *best)
{
    const model_rules *rules = strategy_model(best)->rules;
    listing l = {.best = best};
    value_printer printer = {.digits = out->asked->digits};
    const cell_table table = {.rows = 1 + best->starts->positions.count,
                              .columns = LEADING_COLUMNS +
                                         WORD(2) * (rules->cop_best + rules->robber_best),
                              .heading_rows = 1,
                              .label_columns = 1,
                              .print = strategy_cell,
                              .printer = &printer,
                              .data = &l};
    strbuf point = {0};
    print_point(&point, sweep_point_at(best->swept, best->point, 0), NOTATION_PLAIN);
    fprintf(out->stream, "%s%s%s", out->sets_written > 0 ? "\n" : "", strbuf_text(&point),
            best->swept->count > 0 ? "\n" : "");
    aligned_write(out->stream, &table, 0);
    strbuf_clear(&point);
    if (l.departs) {
        fputs("* the paper's rule takes these moves, and they are not all best\n", out->stream);
    }
    if (l.idle) {
        fputs("( ) as good once, but it may lose if taken every time\n", out->stream);
    }
    if (l.no_choice) {
        fputs("- that player has no sober move here\n", out->stream);
    }
}
