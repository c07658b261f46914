/* The one-round equations of the measures on a line. */
#include "prove/problem/line.h"

static const unknown unknowns[UNKNOWNS] = {
    [UNKNOWN_E] = {"E", "_Ehere", {"_Edown", "_Estay", "_Eup"}, .cost_in_words = "1 plus "},
    [UNKNOWN_C] = {"C", "_Chere", {"_Cdown", "_Cstay", "_Cup"}, "", .at_capture = 1},
    [UNKNOWN_R] = {"R", "_Rhere", {"_Rdown", "_Rstay", "_Rup"}, "", .at_escape = 1},
    [UNKNOWN_S] = {"S",
                   "_Shere",
                   {"_Sdown", "_Sstay", "_Sup"},
                   .cost_in_words = "`2*E(d)-1` plus "},
};

const expr *line_chance(const line_row *row, line_step step, expr_pool *pool)
{
    return row->chance[step] != NULL ? row->chance[step] : expr_fraction(pool, 0, 1);
}

unknown_kind unknown_of(measure what)
{
    static const measure_kind given[UNKNOWNS] = {[UNKNOWN_E] = MEASURE_E,
                                                 [UNKNOWN_C] = MEASURE_C,
                                                 [UNKNOWN_R] = MEASURE_R,
                                                 [UNKNOWN_S] = MEASURE_VAR};
    int kind = 0;
    while (kind < UNKNOWNS && given[kind] != what.kind) {
        kind++;
    }
    return (unknown_kind)kind;
}

bool unknown_counts_rounds(unknown_kind kind)
{
    return kind == UNKNOWN_E || kind == UNKNOWN_S;
}

unknown unknown_make(unknown_kind kind, const expr *mean, expr_pool *pool)
{
    unknown made = unknowns[kind];
    made.cost = expr_fraction(pool, kind == UNKNOWN_E, 1);
    if (kind == UNKNOWN_S) { /* T^2 = (T-1)^2 + 2T - 1 */
        const expr *twice = expr_binary(pool, EXPR_MUL, expr_fraction(pool, 2, 1), mean);
        made.cost = expr_binary(pool, EXPR_SUB, twice, expr_fraction(pool, 1, 1));
    }
    return made;
}

void unknown_add_names(name_table *names)
{
    for (slong kind = 0; kind < UNKNOWNS; kind++) {
        names_add(names, unknowns[kind].here);
        for (slong step = 0; step < STEPS; step++) {
            names_add(names, unknowns[kind].after[step]);
        }
    }
}
