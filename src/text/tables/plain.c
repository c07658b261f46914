#include "text/tables/plain.h"

static bool ends_with_space(const table_plain *plain)
{
    return plain->text.length > 0 && plain->text.data[plain->text.length - 1] == ' ';
}

void table_plain_clear(table_plain *plain)
{
    strbuf_clear(&plain->text);
    flint_free(plain->origins);
    *plain = (table_plain){0};
}

void table_plain_add(table_plain *plain, const char *text, slong length, table_origin origin)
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

void table_plain_add_space(table_plain *plain, table_origin origin)
{
    if (!ends_with_space(plain)) {
        table_plain_add(plain, " ", 1, origin);
    }
}

void table_plain_trim(table_plain *plain)
{
    while (ends_with_space(plain)) {
        strbuf_truncate(&plain->text, plain->text.length - 1);
    }
}
