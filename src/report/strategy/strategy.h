/* Writes the best moves of a game. */
#ifndef REPORT_STRATEGY_STRATEGY_H
#define REPORT_STRATEGY_STRATEGY_H

#include "engines/play/moves.h"
#include "query/starts.h"
#include "report/format.h"

/* Best play at one sweep point. */
struct strategy {
    const optimum *optimum;
    const start_set *starts; /* the positions to list */
    const value *values;     /* E or C, for each of starts->states */
    const name_table *swept;
    const fmpq *point; /* a value for each swept name */
};

typedef struct {
    const char *name;
    /* Once for each sweep point; the caller counts them, and their rows, in `out`. */
    void (*write)(const writer *out, const strategy *best);
    void (*finish)(const writer *out); /* after the last; may be NULL */
    /* Set for a picture, which shows one sweep point: fails if it cannot show this game. */
    tipsy_status (*check_game)(const model *m, context *ctx);
    bool exact; /* the values must be in lowest terms */
} strategy_format;

extern const strategy_format strategy_as_text, strategy_as_json, strategy_as_csv, strategy_as_svg,
    strategy_as_tikz;

void strategy_write_text(const writer *out, const strategy *best);
void strategy_write_json(const writer *out, const strategy *best);
void strategy_write_csv(const writer *out, const strategy *best);
void strategy_write_svg(const writer *out, const strategy *best);
void strategy_write_tikz(const writer *out, const strategy *best);
tipsy_status strategy_check_svg(const model *m, context *ctx);
tipsy_status strategy_check_tikz(const model *m, context *ctx);

tipsy_status strategy_format_find(const strategy_format **out, const char *name, context *ctx);

static inline const model *strategy_model(const strategy *best)
{
    return best->optimum->arena.model;
}

static inline const char *strategy_measure(const strategy *best)
{
    return best->optimum->arena.stake == STAKE_CAPTURE ? "C" : "E";
}

static inline const value *strategy_value(const strategy *best, slong position)
{
    const model *m = strategy_model(best);
    return &best->values[best->starts->slot[m->naming->state(m, position)] - 1];
}

#endif
