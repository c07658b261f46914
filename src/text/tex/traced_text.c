/* Grows a cell's text together with the origin of each byte. */
#include "text/tex/traced_text.h"

#include "base/memory.h"

void traced_text_clear(traced_text *plain)
{
    strbuf_clear(&plain->text);
    flint_free(plain->origins);
    *plain = (traced_text){0};
}

void traced_text_add(traced_text *plain, const char *text, slong length, text_origin origin)
{
    const slong before = plain->text.length;
    if (length == 0 || (before == 0 && text[0] == ' ')) {
        return;
    }
    if (before == 0) {
        plain->first_offset = origin.outer.start;
    }
    strbuf_add_span(&plain->text, text, length);
    if (plain->traced) {
        RESERVE(plain->origins, plain->capacity, before + length);
        for (slong i = 0; i < length; i++) {
            plain->origins[before + i] = origin;
        }
    }
}
