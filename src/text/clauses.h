/* The words that lead from a claim to its condition: "E(d) = d/(1-2p) for p < 1/2". */
#ifndef TEXT_CLAUSES_H
#define TEXT_CLAUSES_H

#include "base/numbers.h"

enum {
    CLAUSE_WORDS = 4 /* for, if, when, where */
};

/* Whether the letters that start `text` spell one of them. */
bool clause_starts_at(const char *text);
/* Finds the first place where word number `word` stands between two spaces. Returns the offset of
 * the first space, or -1, and points `condition` past the second. */
slong clause_find(const char **condition, const char *text, slong word);

#endif
