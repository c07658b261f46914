/* Decodes and encodes UTF-8. */
#include "base/utf8.h"

slong utf8_decode(ulong *code_point, const char *text)
{
    static const ulong least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    slong length = 1;
    ulong code = bytes[0];
    if (code >= 0x80) {
        if (code < 0xC0 || code > 0xF4) {
            return 0;
        }
        length = 2 + (code >= 0xE0) + (code >= 0xF0);
        code &= 0x7FU >> length;
    }
    for (slong i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return 0;
        }
        code = code << 6 | (bytes[i] & 0x3F);
    }
    if (code < least[length] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) {
        return 0;
    }
    if (code_point != NULL) {
        *code_point = code;
    }
    return length;
}

void utf8_append(strbuf *out, ulong code_point)
{
    static const unsigned char first_byte[] = {0x00, 0xc0, 0xe0, 0xf0};
    const int more = (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
    strbuf_add_char(out, (char)(first_byte[more] | (code_point >> (6 * more))));
    for (int i = more - 1; i >= 0; i--) {
        strbuf_add_char(out, (char)(0x80 | ((code_point >> (6 * i)) & 0x3f)));
    }
}

bool utf8_is_unsafe(ulong code_point)
{
    static const ulong ranges[][2] = {{0, 0x1F},        {0x7F, 0x9F},     {0x61C, 0x61C},
                                      {0x200E, 0x200F}, {0x2028, 0x202E}, {0x2066, 0x2069},
                                      {0xFFFE, 0xFFFF}};
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
        if (ranges[i][0] <= code_point && code_point <= ranges[i][1]) {
            return true;
        }
    }
    return false;
}

ulong utf16_join(ulong high, ulong low)
{
    const bool is_pair = high >> 10 == 0xD800 >> 10 && low >> 10 == 0xDC00 >> 10;
    return is_pair ? 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF)) : 0;
}
