/* Games built from a command line, and best play found by trying every pair of strategies. */
#ifndef SUPPORT_PLAYED_H
#define SUPPORT_PLAYED_H

#include "engines/play/arena.h"
#include "query/query.h"

/* It must stay where it is: the game points into the query. */
typedef struct {
    query asked;
    model model;
    context ctx;
} played_game;

/* `line` holds arguments with one space between them. */
void played_init(played_game *played, const char *line);
void played_clear(played_game *played);

enum {
    SEARCH_STATES = 10
};

/* Every pure strategy of a small game. It shares no code with src/play, src/chain or src/solve.
 * An infinite E is -1. */
typedef struct {
    const model *model;
    bool for_capture;
    slong option_count[PLAYERS][SEARCH_STATES]; /* 1, and unused, where there is no choice */
    slong options[PLAYERS][SEARCH_STATES][SEARCH_STATES];
    slong strategy_count[PLAYERS];
    fmpq *chances; /* SPINNER_CHANCES for each state */
} strategy_search;

void search_init(strategy_search *search, const model *m);
void search_clear(strategy_search *search);
/* Where a numbered strategy goes from a state. */
slong search_target(const strategy_search *search, player who, slong number, slong state);
/* Sets the chance of ending in a state of role `goal`, or E if that is STATE_LIVE. */
void search_evaluate(fmpq *values, const strategy_search *search, const slong numbers[PLAYERS],
                     state_role goal);
/* Sets what a strategy gets, state by state, against the worst reply. */
void search_guarantee(fmpq *values, const strategy_search *search, player who, slong number);
/* Sets the best that any strategy of `who` guarantees, state by state. */
void search_value(fmpq *values, const strategy_search *search, player who);

#endif
