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
