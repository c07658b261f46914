/* Decimal commas. */
#include <string.h>

#include "text/delimited/rows.h"

bool delimited_decimal_points(strbuf *out, const char *text)
{
    strbuf_truncate(out, 0);
    strbuf_add(out, text);
    const bool has_lists = strstr(text, "min") != NULL || strstr(text, "max") != NULL;
    bool changed = false;
    for (char *at = out->data; !has_lists && *at != '\0';) {
        const size_t run = strspn(at, "0123456789.,");
        const size_t whole = strspn(at, "0123456789");
        if (whole > 0 && at[whole] == ',' && whole + 1 < run &&
            whole + 1 + strspn(at + whole + 1, "0123456789") == run) {
            at[whole] = '.';
            changed = true;
        }
        at += FLINT_MAX(run, 1);
    }
    return changed;
}
