/* A game is a chain whose transitions are still linear in a few expressions, its chances:
 *     P(s, t) = the sum over the moves s -> t of weight * chances[chance],
 * with d = distance[s]. It is built once, then evaluated for each sweep point, for each round, or
 * over polynomials. */
#ifndef MODEL_MODEL_H
#define MODEL_MODEL_H

#include "base/memory.h"
#include "model/params.h"

typedef enum {
    STATE_LIVE,
    STATE_CAPTURE,
    STATE_ESCAPE,
    STATE_STOP /* any other end: of a chain file, or named by --until */
} state_role;

/* The first chances of a pursuit game. A player's tipsy moves list all that player's steps. */
enum {
    CHANCE_COP,
    CHANCE_ROBBER,
    CHANCE_TIPSY_COP,
    CHANCE_TIPSY_ROBBER,
    SPINNER_CHANCES
};
/* The same four places with --together, the cop named first: (1-tc)(1-tr), (1-tc)tr, ... */
enum {
    CHANCE_SOBER_SOBER,
    CHANCE_SOBER_TIPSY,
    CHANCE_TIPSY_SOBER,
    CHANCE_TIPSY_TIPSY
};
/* And those of gambler's ruin: p and 1-p. */
enum {
    CHANCE_UP,
    CHANCE_DOWN
};

/* The distance of a pair in different components, where d and sober moves mean nothing. */
#define NO_DISTANCE WORD(-1)

typedef struct {
    slong target;
    slong chance;
    fmpq_t weight; /* positive */
} game_move;

/* An expression that must lie in [0,1] at every live state and in every round. */
typedef struct {
    const char *name;
    const expr *value;
} game_guard;

typedef enum {
    FAMILY_RUIN,
    FAMILY_TREE,
    FAMILY_CYCLE,
    FAMILY_PETERSEN,
    FAMILY_FRIENDSHIP,
    FAMILY_TORUS,
    FAMILY_GRID,
    FAMILY_COMPLETE,
    FAMILY_HYPERCUBE,
    FAMILY_PATH,
    FAMILY_BIPARTITE,
    FAMILY_GRAPH,
    FAMILY_CHAIN
} family_kind;

/* How the game is played and read; {0} is the default. */
typedef struct {
    slong call_off; /* 0: never */
    bool uniform_ties;
    bool together;
    bool cop_best, robber_best;
    bool normalize;
    char *input_format;         /* --input-format, or NULL to tell by content */
    name_table from, to, until; /* states as typed; lumping keeps `to` and `until` apart */
} game_rules;

typedef struct game game;

/* Users name positions. In most games these are the states; a game on pairs has a position for
 * each pair, and a state for each class of them. */
typedef struct {
    slong (*count)(const game *g);
    slong (*state)(const game *g, slong position);
    void (*name)(strbuf *out, const game *g, slong position);
    /* Appends the positions that `text` stands for, or fails and suggests one. */
    tipsy_status (*find)(index_list *out, const game *g, const char *text, context *ctx);
    void (*free_data)(void *data); /* may be NULL */
} game_naming;

enum {
    MOST_GUARDS = 8
};

struct game {
    family_kind family;
    const game_rules *rules;
    slong size[2]; /* the numbers after the colon; 0 for a symbol or inf */
    const expr *size_expr[2];
    bool unbounded; /* ruin:inf, tree:D,inf: state 1 of the states 0, 1, 2 stands for every d */
    slong reach;    /* n: the call-off distance, else the diameter */

    slong states;
    name_table state_names; /* in the order of the states */
    state_role *role;       /* size states */
    slong *distance;        /* size states */
    slong *first_move;      /* size states + 1; an end has no moves */
    game_move *moves;       /* a target may come up more than once in a row */
    slong move_count;

    /* Expressions mention only swept names, symbols, d and m. */
    expr_pool pool;
    const expr **chances;
    slong chance_count;
    game_guard guards[MOST_GUARDS];
    slong guard_count;
    const expr *total; /* must be 1, when the spinner was given in full; else NULL */
    bool uses_distance, uses_round;

    /* A chain file's rows are checked at each point instead. NULL in other games. */
    char *file;
    slong *line; /* size states: where each row starts in the file, or 0 */

    bool ends_are_given; /* the file lists its ends, so a row that is absorbing stays live */
    name_table labels;
    index_list *labelled; /* size labels.count: the states of each */

    const game_naming *naming;
    void *naming_data;

    slong state_capacity, move_capacity, chance_capacity, rows_closed;
};

/* A game with no states, whose positions are its states. `rules` must outlive it. */
void game_init(game *g, family_kind family, const game_rules *rules);
void game_clear(game *g);

/* Each returns the new index. State names must be distinct. */
slong game_add_state(game *g, const char *name, state_role role, slong distance);
slong game_add_chance(game *g, const expr *chance);

/* Rows are filled in the order of the states: add a state's moves, then close its row, an end's
 * too. A zero weight adds nothing. */
void game_add_move(game *g, slong target, slong chance, slong numerator, slong denominator);
void game_add_move_fmpq(game *g, slong target, slong chance, const fmpq_t weight);
/* For a weight that mentions a size, which may be a symbol: it then gets a chance of its own. */
void game_add_move_expr(game *g, slong target, slong chance, const expr *weight);
void game_close_row(game *g);

/* The role of a state of a pursuit game at this distance: capture, live, or past the call-off. */
state_role game_role_at(const game *g, slong distance);
/* Refuses a game of more than LIMIT_STATES states. */
tipsy_status game_check_states(slong states, context *ctx);
/* Makes the states of --until ends. */
tipsy_status game_apply_until(game *g, context *ctx);

/* The naming of a game whose positions are its states. */
extern const game_naming naming_by_state;

/* Checks the guards and the total in `scope`, which binds all their names. */
tipsy_status game_check_spinner(const game *g, const binding *scope, context *ctx);

#endif
