/* An .xlsx workbook as delimited text, so that the readers of chains and graphs need not know it.
 */
#ifndef TEXT_WORKBOOK_WORKBOOK_H
#define TEXT_WORKBOOK_WORKBOOK_H

#include "text/workbook/layout.h"

/* Whether a file's first bytes, which a NUL follows, are those of a zip or an old Office file. */
bool workbook_fits(const char *bytes);

/* Appends the first visible sheet that has cells, as UTF-8 parted by SHEET_DELIMITER, with row N on
 * line N. Other kinds of workbook are refused by name. Messages and notes start with `name`. */
tipsy_status workbook_read(strbuf *out, const strbuf *bytes, const char *name, context *ctx);

#endif
