/* The numbers and strings that cells store, as a person would type them. */
#ifndef TEXT_WORKBOOK_VALUES_H
#define TEXT_WORKBOOK_VALUES_H

#include "base/strbuf.h"

/* Appends the shortest decimal that rounds to the same double as `stored`, whatever the locale.
 * Returns false if that is no finite number. */
bool stored_number_append(strbuf *out, const char *stored);

/* Appends the string trimmed and on one line: escapes such as _x000D_ are decoded, and each run of
 * control characters becomes a space. */
void stored_string_append(strbuf *out, const char *stored);

#endif
