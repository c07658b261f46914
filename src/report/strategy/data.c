/* Best moves for programs: JSON with a line for each position, CSV with a row for each move. */
#include "report/csv.h"
#include "report/json.h"
#include "report/rows.h"
#include "report/strategy/strategy.h"

static const char *truth(bool holds)
{
    return holds ? "true" : "false";
}

static void append_position(strbuf *line, void (*append)(strbuf *, const char *),
                            const strategy *best, slong position)
{
    const model *m = strategy_model(best);
    strbuf name = {0};
    m->naming->name(&name, m, position);
    append(line, strbuf_text(&name));
    strbuf_clear(&name);
}

/* The best moves, or those of the rule. */
static void append_json_moves(strbuf *line, const move_list *list, bool of_rule)
{
    const char *gap = "";
    for (slong i = 0; i < list->count; i++) {
        const listed_move *move = &list->moves[i];
        if (of_rule ? move->by_rule : move->best) {
            strbuf_printf(line, "%s{\"to\": ", gap);
            json_append_string(line, move->to);
            strbuf_printf(line, ", \"stay\": %s, \"%s\": %s}", truth(move->stays),
                          of_rule ? "best" : "idle", truth(of_rule ? move->best : move->idle));
            gap = ", ";
        }
    }
}

static void append_json_player(strbuf *line, const strategy *best, slong position, player who)
{
    move_list list;
    move_list_init(&list, best->optimum, position, who);
    strbuf_printf(line, ", \"%s\": {\"best\": [", player_name(who));
    append_json_moves(line, &list, false);
    strbuf_add(line, "], \"rule\": [");
    append_json_moves(line, &list, true);
    strbuf_printf(line, "], \"verdict\": \"%s\"}",
                  list.count > 0 ? rule_verdict_name(list.rule) : "no move");
    move_list_clear(&list);
}

static void append_json_row(strbuf *line, const strategy *best, slong position, slong digits)
{
    strbuf_add(line, "\n  {\"state\": ");
    append_position(line, json_append_string, best, position);
    strbuf_add(line, ", \"parameters\": ");
    json_append_parameters(line, best->swept, best->point);
    for (player who = PLAYER_COP; who < PLAYERS; who++) {
        if (player_is_free(strategy_model(best)->rules, who)) {
            append_json_player(line, best, position, who);
        }
    }
    strbuf_printf(line, ", \"measure\": \"%s\", \"exact\": \"", strategy_measure(best));
    rows_append_exact(line, strategy_value(best, position), NULL);
    strbuf_add(line, "\", \"decimal\": \"");
    value_append_decimal(line, strategy_value(best, position), digits);
    strbuf_add(line, "\"}");
}

void strategy_write_json(const writer *out, const strategy *best)
{
    strbuf line = {0};
    fputs(out->sets_written == 0 ? "{\"strategy\": [" : "", out->stream);
    for (slong i = 0; i < best->starts->positions.count && !ferror(out->stream); i++) {
        strbuf_add(&line, out->rows_written + i > 0 ? "," : "");
        append_json_row(&line, best, best->starts->positions.items[i], out->asked->digits);
        rows_flush(out->stream, &line);
    }
    strbuf_clear(&line);
}

static void finish_json(const writer *out)
{
    fputs("\n]}\n", out->stream);
}

const strategy_format strategy_as_json = {
    .name = "json", .write = strategy_write_json, .finish = finish_json, .exact = true};

static void append_csv_rows(strbuf *lines, const strategy *best, slong position, player who,
                            slong digits)
{
    move_list list;
    move_list_init(&list, best->optimum, position, who);
    for (slong i = 0; i < list.count; i++) {
        const listed_move *move = &list.moves[i];
        if (!move->best && !move->by_rule) {
            continue;
        }
        for (slong k = 0; k < best->swept->count; k++) {
            strbuf_add_fmpq(lines, best->point + k);
            strbuf_add_char(lines, ',');
        }
        append_position(lines, csv_append_text, best, position);
        strbuf_printf(lines, ",%s,", player_name(who));
        csv_append_text(lines, move->to);
        strbuf_printf(lines, ",%s,%s,%s,%s,%s,", truth(move->stays), truth(move->best),
                      truth(move->idle), truth(move->by_rule), strategy_measure(best));
        value_append_decimal(lines, strategy_value(best, position), digits);
        strbuf_add_char(lines, '\n');
    }
    move_list_clear(&list);
}

void strategy_write_csv(const writer *out, const strategy *best)
{
    if (out->sets_written == 0) {
        for (slong k = 0; k < best->swept->count; k++) {
            fprintf(out->stream, "%s,", best->swept->items[k]);
        }
        fputs("state,player,to,stay,best,idle,rule,measure,decimal\n", out->stream);
    }
    strbuf lines = {0};
    for (slong i = 0; i < best->starts->positions.count && !ferror(out->stream); i++) {
        for (player who = PLAYER_COP; who < PLAYERS; who++) {
            append_csv_rows(&lines, best, best->starts->positions.items[i], who,
                            out->asked->digits);
        }
        rows_flush(out->stream, &lines);
    }
    strbuf_clear(&lines);
}

const strategy_format strategy_as_csv = {.name = "csv", .write = strategy_write_csv};
