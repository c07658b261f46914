/* One worksheet, by its stored values. */
#ifndef TEXT_WORKBOOK_SHEET_H
#define TEXT_WORKBOOK_SHEET_H

#include "text/workbook/shared.h"

typedef struct {
    archive *zip;
    const shared_parts *shared;
    const char *part;
} worksheet;

/* Whether any cell has a value or a formula. It reads no further than it must. */
tipsy_status sheet_has_cells(bool *found, const worksheet *sheet, context *ctx);

/* Appends the sheet as layout.h says, and the name of its first cell with a formula, if any, to
 * `first_formula`. A cell that holds no usable value is refused by its name. */
tipsy_status sheet_read(strbuf *out, strbuf *first_formula, const worksheet *sheet, context *ctx);

#endif
