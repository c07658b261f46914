/* The PARI/GP script that rechecks a proof's identities with none of this program's code. */
#ifndef PROVE_CERTIFICATE_CERTIFICATE_H
#define PROVE_CERTIFICATE_CERTIFICATE_H

#include "prove/search/sample.h"

#define LIMIT_SCRIPT_STATES WORD(200)

/* `e` in GP, with names that GP has not taken; the text lasts as long as the pool. */
const char *certificate_text(expr_pool *pool, const expr *e);
/* Appends a check that the GP expression made from `format` is identically 0. */
void certificate_check(strbuf *script, const char *what, const char *format, ...) PRINTF_LIKE(3);

/* Appends the transitions of a fixed game, which GP then solves for itself. */
tipsy_status certificate_add_game(strbuf *script, const sample *at, context *ctx);
/* Appends a check that a term has the value `claimed` at the present start, which may be the name
 * "inf". */
tipsy_status certificate_check_term(strbuf *script, const sample *at, slong term_index,
                                    const expr *claimed, context *ctx);

#endif
