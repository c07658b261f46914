#include <string.h>

#include "base/utf8.h"
#include "report/json.h"

#define PLAIN_CHARACTERS "0123456789 +-*/^(){}_abcdefghijklmnopqrstuvwxyz"

void json_append_string(strbuf *out, const char *text)
{
    strbuf_add_char(out, '"');
    while (*text != '\0') {
        const slong plain = (slong)strspn(text, PLAIN_CHARACTERS);
        if (plain > 0) { /* formulas run to megabytes */
            strbuf_add_span(out, text, plain);
            text += plain;
            continue;
        }
        ulong code = 0xFFFD;
        const slong length = utf8_decode(&code, text);
        if (length == 0 || code < ' ' || (code >= 0x7F && code < 0xA0) || code == 0x2028 ||
            code == 0x2029) {
            strbuf_printf(out, "\\u%04lx", code);
        } else {
            strbuf_add_repeated(out, '\\', code == '"' || code == '\\');
            strbuf_add_span(out, text, length);
        }
        text += FLINT_MAX(length, 1);
    }
    strbuf_add_char(out, '"');
}

void json_append_strings(strbuf *out, const name_table *texts)
{
    strbuf_add_char(out, '[');
    for (slong i = 0; i < texts->count; i++) {
        strbuf_add(out, i > 0 ? ", " : "");
        json_append_string(out, texts->items[i]);
    }
    strbuf_add_char(out, ']');
}

void json_append_parameters(strbuf *out, const name_table *names, const fmpq *values)
{
    strbuf_add_char(out, '{');
    for (slong k = 0; k < names->count; k++) {
        strbuf_add(out, k > 0 ? ", " : "");
        json_append_string(out, names->items[k]);
        strbuf_add(out, ": \"");
        strbuf_add_fmpq(out, &values[k]);
        strbuf_add_char(out, '"');
    }
    strbuf_add_char(out, '}');
}
