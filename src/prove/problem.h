/* One claim about one game, with its symbols chosen and the values they stand for. */
#ifndef PROVE_PROBLEM_H
#define PROVE_PROBLEM_H

#include "prove/claim.h"
#include "prove/line.h"
#include "prove/relation.h"
#include "prove/statement.h"

enum {
    MOST_SYMBOLS = 16
};

/* The sides, places and relations mention symbols, d, the labels of terms, and n where that is no
 * symbol and differs from size to size in a way that has no formula here. It must not move. */
typedef struct {
    statement said; /* with every symbol that is no size among its symbols */
    query asked;
    source_spec spec;
    model model; /* at some size, if the size is open; it lends its spinner */
    bool has_model, has_algebra;
    bool open_size;    /* the number of states depends on a symbol */
    bool n_is_reach;   /* n is neither assigned nor a symbol */
    bool varies;       /* the claim is made at every live state */
    bool claim_uses_p; /* as the user assigned it */
    expr_pool pool;
    name_table symbols; /* the sizes first */
    name_table sizes;
    claim claim;
    relations domain; /* those that mention d hold at each live state */
    relations assumed;
    name_table meanings; /* of the other names in the claim: "t = 1-c-r" */
    algebra algebra;     /* its facts are the relations that are free of d */
    line line;
} problem;

/* The statement has one subject and no sweep. `p` needs clearing after a failure too. */
tipsy_status problem_init(problem *p, const statement *said, context *ctx);
void problem_clear(problem *p);

/* Assumes what holds at a live d of a line, with the user's assumptions on d if `assumed`. */
void problem_assume_live(problem *p, bool assumed);
/* Assumes each relation that mentions d, at d = `distance`. */
void problem_assume_at(problem *p, const relations *list, const expr *distance);

/* The steps of problem_init that have files of their own. */

/* Makes symbols of as many parts of the spinner as it lacks, those in `mentioned` first. */
tipsy_status problem_complete_spinner(problem *p, const name_table *mentioned, context *ctx);
/* What a name of the game that was left unassigned stands for, or NULL: t, p, n. */
const expr *problem_meaning(problem *p, const char *name);
/* `e` with n put in, where n is the call-off distance or the diameter. */
const expr *problem_with_reach(problem *p, const expr *e);
/* Makes every spelling of a tree's degree mean its degree. */
tipsy_status problem_name_degree(problem *p, context *ctx);
/* Fails if the user gave p or the degree a meaning that the game does not share. If a value for p
 * can be met instead, *name is the symbol to assign and *definition its value; else NULL. */
tipsy_status problem_check_notation(const char **name, const char **definition, problem *p,
                                    context *ctx);
/* Fills `domain`, and assumes it with `assumed`. */
tipsy_status problem_set_domain(problem *p, context *ctx);

#endif
