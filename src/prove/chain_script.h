/* The part of a certificate in which PARI/GP solves a fixed game for itself. */
#ifndef PROVE_CHAIN_SCRIPT_H
#define PROVE_CHAIN_SCRIPT_H

#include "prove/sample.h"

#define LIMIT_SCRIPT_STATES WORD(200)

/* Appends the game's transitions. */
tipsy_status chain_script_game(strbuf *script, const sample *at, context *ctx);
/* Appends a check that a term has the value `formula`, which may be the name "inf". */
tipsy_status chain_script_term(strbuf *script, const sample *at, slong term_index, slong start,
                               const binding *scope, const expr *formula, context *ctx);

#endif
