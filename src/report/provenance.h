/* What a table or a picture says of the query that made it. */
#ifndef REPORT_PROVENANCE_H
#define REPORT_PROVENANCE_H

#include "report/format.h"

/* For `tipsy verify`: writes `open`, "tipsy: " and the query's words quoted as sh reads them, then
 * `close`. No word can end a LaTeX or HTML comment. Writes nothing, and returns false, if there is
 * no result. */
bool provenance_write(const writer *out, const results *answers, const char *open,
                      const char *close);
/* The query's words, unquoted. The caller frees them. */
char *provenance_title(const query *asked);

#endif
