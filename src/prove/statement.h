/* The arguments of one proof or derivation, sorted out and in plain syntax. */
#ifndef PROVE_STATEMENT_H
#define PROVE_STATEMENT_H

#include "base/text_list.h"
#include "query/query.h"

#define LIMIT_PROOF_POINTS WORD(10000) /* of a sweep */

/* {0} is empty. */
typedef struct {
    char *game;
    text_list assignments; /* NAME=VALUE */
    text_list assumptions;
    text_list subjects; /* claims, or measures to derive */
    text_list symbols;
    text_list options; /* the query's, as typed */
    char *from, *to;   /* for measures that name no start, no target; may be NULL */
} statement;

void statement_clear(statement *s);
/* Initialises `out`. */
void statement_copy(statement *out, const statement *s);

/* Takes arguments as the command line has them. Any word may be LaTeX. `s` is empty before, and
 * needs clearing after a failure too. */
tipsy_status statement_read(statement *s, const char *const *arguments, slong count, context *ctx);

/* Gives a name a value, in the place of the one it had, or of its being a symbol. */
void statement_assign(statement *s, const char *name, const char *definition);
/* Makes `text` the only subject. */
void statement_set_subject(statement *s, const char *text);
/* The game and its assignments, as they would be typed. */
void statement_append_game(strbuf *out, const statement *s);

/* Initialises `q` with the game, the assignments, the symbols and the options. It needs clearing
 * after a failure too. */
tipsy_status statement_query(query *q, const statement *s, context *ctx);

/* Calls `visit` for each sweep point and each subject, with a statement of that one alone. */
typedef tipsy_status (*statement_visitor)(void *receiver, const statement *single, bool swept,
                                          context *ctx);
tipsy_status statement_each(const statement *s, statement_visitor visit, void *receiver,
                            context *ctx);

#endif
