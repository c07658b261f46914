/* How names are spelt in LaTeX. text/tex/ reads each of these spellings back. */
#include <string.h>

#include "algebra/notation.h"
#include "base/ascii.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "text/letters.h"

/* Whether LaTeX's default font encoding, OT1, has this accented letter. */
static bool is_in_default_font(ulong code_point)
{
    static const ulong missing[] = {0xD0,  0xD7,  0xDE,  0xF0,  0xF7,  0xFE,  0x104, 0x105, 0x110,
                                    0x111, 0x118, 0x119, 0x126, 0x127, 0x12E, 0x12F, 0x138, 0x13F,
                                    0x140, 0x149, 0x14A, 0x14B, 0x166, 0x167, 0x172, 0x173};
    for (slong i = 0; i < COUNT_OF(missing); i++) {
        if (code_point == missing[i]) {
            return false;
        }
    }
    return code_point >= 0xC0 && code_point <= 0x17E;
}

void notation_append_letter(strbuf *out, ulong code_point)
{
    const greek_letter *greek = greek_letter_of_code(code_point);
    if (greek != NULL) {
        strbuf_printf(out, "\\ensuremath{\\%s}", greek->name);
    } else if (is_in_default_font(code_point)) {
        strbuf_add_char(out, (char)(0xC0 | code_point >> 6)); /* two bytes of UTF-8 */
        strbuf_add_char(out, (char)(0x80 | (code_point & 0x3F)));
    } else {
        strbuf_printf(out, "[U+%04lX]", code_point);
    }
}

static void append_in_font(strbuf *out, const char *font, const char *word, slong length)
{
    strbuf_printf(out, "\\%s{", font);
    for (const char *at = word; at < word + length;) {
        ulong code_point = 0xFFFD;
        const slong size = utf8_decode(&code_point, at);
        if (size == 1) {
            strbuf_add(out, *at == '_' ? "\\" : "");
            strbuf_add_char(out, *at);
        } else {
            notation_append_letter(out, code_point);
        }
        at += FLINT_MAX(size, 1);
    }
    strbuf_add_char(out, '}');
}

static bool is_ascii(const char *text)
{
    while (*text != '\0' && (unsigned char)*text < 0x80) {
        text++;
    }
    return *text == '\0';
}

/* What is left without the digits at the end, which make a subscript unless they follow a _. */
static slong stem_length(const char *name)
{
    const slong length = (slong)strlen(name);
    slong stem = length;
    while (stem > 1 && ascii_is_digit(name[stem - 1])) {
        stem--;
    }
    return stem > 0 && name[stem - 1] == '_' ? length : stem;
}

void notation_append_name(strbuf *out, const char *name)
{
    if (!is_ascii(name)) {
        append_in_font(out, "text", name, (slong)strlen(name));
        return;
    }
    if (strcmp(name, "tc") == 0 || strcmp(name, "tr") == 0) {
        strbuf_printf(out, "t_%c", name[1]);
        return;
    }
    const slong stem = stem_length(name);
    if (stem == 1 && name[0] != '_') {
        strbuf_add_char(out, name[0]);
    } else if (greek_letter_named(name, stem) != NULL) {
        strbuf_printf(out, "\\%.*s", (int)stem, name);
    } else {
        append_in_font(out, "mathit", name, stem);
    }
    if (name[stem] != '\0') {
        strbuf_printf(out, "_{%s}", name + stem);
    }
}
