/* The arguments of one proof or derivation, sorted out and in plain syntax. */
#ifndef PROVE_CLAIMS_STATEMENT_H
#define PROVE_CLAIMS_STATEMENT_H

#include "base/text_list.h"
#include "prove/claims/relation.h"
#include "query/query.h"

#define LIMIT_PROOF_POINTS WORD(10000) /* of a sweep */

/* A value that the prover gives a name. */
typedef struct {
    const char *name;
    const expr *value;
} definition;

/* A claim that the prover makes itself: what(d) = form. */
typedef struct {
    measure what;
    const expr *form; /* NULL while it is sought */
    relation assumed; /* its value is NULL if nothing is */
} conjecture;

/* {0} is empty. */
typedef struct {
    char *game;
    text_list assignments; /* NAME=VALUE */
    text_list assumptions;
    text_list subjects; /* claims, or measures to derive */
    text_list symbols;
    text_list options; /* the query's, as typed */
    char *from, *to;   /* for measures that name no start, no target; may be NULL */
    /* What the prover adds. Its names and trees are borrowed. */
    definition *given;
    slong given_count, given_capacity;
    const conjecture *own; /* if it is set, it stands for the subjects */
} statement;

void statement_clear(statement *s);
/* Initialises `out`. */
void statement_copy(statement *out, const statement *s);

/* Initialises `s` from arguments as the command line has them. Any word may be LaTeX. */
tipsy_status statement_read(statement *s, const char *const *arguments, slong count, context *ctx);

/* Gives a name a value, in the place of the one it had, or of its being a symbol. */
void statement_assign(statement *s, definition given);
/* The game and its assignments, as they would be typed. */
void statement_append_game(strbuf *out, const statement *s, expr_pool *pool);

/* Initialises `q` with the game, the assignments, the symbols and the options. */
tipsy_status statement_query(query *q, const statement *s, context *ctx);

/* Calls `visit` for each sweep point and each subject, with a statement of that one alone. */
typedef tipsy_status (*statement_visitor)(void *receiver, const statement *single, bool swept,
                                          context *ctx);
tipsy_status statement_each(const statement *s, statement_visitor visit, void *receiver,
                            context *ctx);

#endif
