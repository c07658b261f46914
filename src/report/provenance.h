/* The comment that tells `tipsy verify` what a table holds. */
#ifndef REPORT_PROVENANCE_H
#define REPORT_PROVENANCE_H

#include "report/format.h"

/* Writes `open`, "tipsy: " and the query's words quoted as sh reads them, then `close`. No word
 * can end a LaTeX or HTML comment. Writes nothing, and returns false, if there is no result. */
bool provenance_write(const writer *out, const results *answers, const char *open,
                      const char *close);

#endif
