/* The PARI/GP script that rechecks a proof's identities with none of this program's code. */
#ifndef PROVE_SCRIPT_H
#define PROVE_SCRIPT_H

#include "algebra/expr.h"
#include "prove/proof.h"

/* `e` in GP, with names that GP has not taken; the text lasts as long as the pool. */
const char *script_text(expr_pool *pool, const expr *e);
/* Appends a check that the GP expression made from `format` is identically 0. */
void script_check(strbuf *script, const char *what, const char *format, ...) PRINTF_LIKE(3);
#define script_append proofs_append_certificate

#endif
