/* A player's choices at a position, as users name them, each judged by the proved values. */
#ifndef ENGINES_PLAY_MOVES_H
#define ENGINES_PLAY_MOVES_H

#include "engines/play/optimum.h"

typedef struct {
    const char *to; /* the player's next vertex in a game on pairs, else the next state */
    slong state;
    bool stays;
    bool by_rule; /* the paper's rule may take it */
    bool best;
    bool idle; /* best, but not sure: see optimum_is_sure */
} listed_move;

typedef enum {
    RULE_BEST,        /* every move that the paper's rule may take is a best one */
    RULE_PARTLY_BEST, /* it leaves a tie between best moves and worse */
    RULE_NOT_BEST
} rule_verdict;

/* Staying comes first. It is empty where the player never has a sober move to choose. */
typedef struct {
    listed_move *moves;
    slong count;
    rule_verdict rule;
} move_list;

/* The names live as long as the game. */
void move_list_init(move_list *list, const optimum *o, slong position, player who);
void move_list_clear(move_list *list);

/* "best", "partly best", "not best". */
const char *rule_verdict_name(rule_verdict verdict);

#endif
