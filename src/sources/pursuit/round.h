/* Who moves in a round, and how. Players who move together each judge by where the other stood.
 * They meet on one vertex, or by swapping along an edge. */
#ifndef SOURCES_PURSUIT_ROUND_H
#define SOURCES_PURSUIT_ROUND_H

#include "model/model.h"

typedef enum {
    MOOD_STILL,
    MOOD_SOBER,
    MOOD_TIPSY
} mood;

typedef struct {
    mood cop, robber;
} round_moods;

/* The round that one of the spinner's chances stands for. */
static inline round_moods moods_of_chance(const model *m, slong chance)
{
    static const round_moods in_turn[] = {[CHANCE_COP] = {.cop = MOOD_SOBER},
                                          [CHANCE_ROBBER] = {.robber = MOOD_SOBER},
                                          [CHANCE_TIPSY_COP] = {.cop = MOOD_TIPSY},
                                          [CHANCE_TIPSY_ROBBER] = {.robber = MOOD_TIPSY}};
    static const round_moods together[] = {[CHANCE_SOBER_SOBER] = {MOOD_SOBER, MOOD_SOBER},
                                           [CHANCE_SOBER_TIPSY] = {MOOD_SOBER, MOOD_TIPSY},
                                           [CHANCE_TIPSY_SOBER] = {MOOD_TIPSY, MOOD_SOBER},
                                           [CHANCE_TIPSY_TIPSY] = {MOOD_TIPSY, MOOD_TIPSY}};
    return (m->rules->together ? together : in_turn)[chance];
}

/* Adds moves to equally likely targets. With --together they are many, so equal ones merge. */
void round_add_outcomes(model *m, slong chance, const slong *targets, slong count);

/* Moving together where the states are distances. This fills and closes every row. */
void together_fill_tree(model *m);
/* These add the moves of one live state. */
void together_add_on_cycle(model *m, slong d);
void together_add_on_complete(model *m, slong state);
void together_add_on_hypercube(model *m, slong d);

#endif
