/* A proof in sentences, with each formula between backquotes. */
#ifndef REPORT_PROOF_SENTENCES_H
#define REPORT_PROOF_SENTENCES_H

#include "prove/proof.h"

/* "for `n >= 2` and `0 < p < 1`", "where `1-2*p != 0`" and "with `t = 1-c-r`", as far as they
 * apply. */
void proof_describe_scope(text_list *out, const proof *p);
/* The counterexample, or why the claim is undecided. Of one that is proved, how it was held against
 * the rational solver if its `steps` are shown, and else nothing. */
void proof_describe_outcome(strbuf *out, const proof *p, bool steps);

#endif
