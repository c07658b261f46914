/* Tells an encoding by its mark or its zero bytes, and converts with iconv. */
#include "text/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"
#include "base/utf8.h"

const encoding_facts encodings[] = {
    [TEXT_UTF8] = {"UTF-8", 1, false, "\xEF\xBB\xBF", 3},
    [TEXT_UTF16_LE] = {"UTF-16LE", 2, false, "\xFF\xFE", 2},
    [TEXT_UTF16_BE] = {"UTF-16BE", 2, true, "\xFE\xFF", 2},
    [TEXT_UTF32_LE] = {"UTF-32LE", 4, false, "\xFF\xFE\0\0", 4},
    [TEXT_UTF32_BE] = {"UTF-32BE", 4, true, "\0\0\xFE\xFF", 4},
    [TEXT_WINDOWS_1252] = {"Windows-1252", 1, false, NULL, 0},
    [TEXT_LATIN1] = {"ISO-8859-1", 1, false, NULL, 0},
};

static const struct {
    const char *magic, *cause;
} containers[] = {
    {"\x1F\x8B", "compressed with gzip; unpack it with gunzip"},
    {"\xFD\x37zXZ", "compressed with xz; unpack it with unxz"},
    {"\x28\xB5\x2F\xFD", "compressed with zstd; unpack it with unzstd"},
    {"BZh91AY&SY", "compressed with bzip2; unpack it with bunzip2"},
    {MAGIC_ZIP, "a zip archive or a workbook (.xlsx, .ods), and only a chain or a graph is read "
                "from .xlsx; unpack it, or save the sheet as CSV"},
    {MAGIC_OFFICE, "an Office file (.xls, .doc); save it as CSV or plain text"},
    {"%PDF-", "a PDF; give the text that it was made from"},
    {"{\\rtf", "rich text (RTF); save it as plain text"},
};

ulong encoding_unit(text_encoding encoding, const char *bytes)
{
    const slong width = encodings[encoding].width;
    ulong unit = 0;
    for (slong i = 0; i < width; i++) {
        unit = unit << 8 | (unsigned char)bytes[encodings[encoding].big_endian ? i : width - 1 - i];
    }
    return unit;
}

/* How many units are ASCII text, or -1 if there are so many controls that this is no text. */
static slong count_ascii(text_encoding encoding, const char *bytes, slong size)
{
    const slong width = encodings[encoding].width;
    slong plain = 0;
    slong controls = 0;
    for (slong at = 0; at + width <= size; at += width) {
        const ulong unit = encoding_unit(encoding, bytes + at);
        if (unit == 0 || unit > 0x10FFFF) {
            return -1;
        }
        const bool control = unit < ' ' && !ascii_is_space((char)unit);
        controls += control;
        plain += !control && unit < 0x80;
    }
    return controls > 1 + size / width / 20 ? -1 : plain;
}

/* Tools that add a mark blindly leave two, so a whole run of them counts. */
static slong marks_length(const encoding_facts *encoding, const char *bytes, slong size)
{
    slong length = 0;
    while (length + encoding->mark_length <= size &&
           memcmp(bytes + length, encoding->mark, (size_t)encoding->mark_length) == 0) {
        length += encoding->mark_length;
    }
    return length;
}

tipsy_status encoding_detect(text_encoding *encoding, slong *mark_length, const char *bytes,
                             slong size, context *ctx)
{
    size = FLINT_MIN(size, ENCODING_SAMPLE);
    for (slong i = 0; i < COUNT_OF(containers); i++) {
        if (ascii_starts_with(bytes, containers[i].magic)) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "the file is %s", containers[i].cause);
        }
    }
    /* Backwards, since the mark of UTF-32LE starts with that of UTF-16LE. */
    *mark_length = 0;
    for (slong i = TEXT_UTF32_BE; i >= TEXT_UTF8 && *mark_length == 0; i--) {
        *encoding = (text_encoding)i;
        *mark_length = marks_length(&encodings[i], bytes, size);
    }
    if (*mark_length > 0 || count_ascii(TEXT_UTF8, bytes, size) >= 0) {
        return TIPSY_OK;
    }
    /* Without a mark, only ASCII's zero bytes show a wide encoding. */
    slong best = size / 4;
    for (text_encoding wide = TEXT_UTF16_LE; wide <= TEXT_UTF32_BE; wide++) {
        const slong covered = count_ascii(wide, bytes, size) * encodings[wide].width;
        *encoding = covered > best ? wide : *encoding;
        best = FLINT_MAX(best, covered);
    }
    return *encoding != TEXT_UTF8
               ? TIPSY_OK
               : FAIL(ctx, TIPSY_ERROR_SYNTAX,
                      "the file is binary, not text; save it as CSV or plain text");
}

slong encoding_utf8_prefix(const char *bytes, slong size)
{
    slong at = 0;
    while (at < size) {
        const slong step = (unsigned char)bytes[at] < 0x80 ? 1 : utf8_decode(NULL, bytes + at);
        if (step == 0) {
            break;
        }
        at += step;
    }
    return at;
}

text_encoding encoding_code_page(const char *bytes, slong size)
{
    static const unsigned char unassigned[] = {0x81, 0x8D, 0x8F, 0x90, 0x9D};
    for (slong i = 0; i < COUNT_OF(unassigned); i++) {
        if (memchr(bytes, unassigned[i], (size_t)size) != NULL) {
            return TEXT_LATIN1;
        }
    }
    return TEXT_WINDOWS_1252;
}

bool encoding_convert(strbuf *out, text_encoding to, text_encoding from, const char *bytes,
                      slong size)
{
    return encoding_convert_named(out, encodings[to].name, encodings[from].name, bytes, size);
}

bool encoding_convert_named(strbuf *out, const char *to, const char *from, const char *bytes,
                            slong size)
{
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1) {
        return false;
    }
    char *in = (char *)bytes;
    size_t left = (size_t)size;
    size_t altered = 0; /* some systems put a stand-in for what they cannot spell */
    bool more = left > 0;
    while (more) {
        char block[1 << 14];
        char *end = block;
        size_t room = sizeof block;
        altered = iconv(converter, &in, &left, &end, &room);
        more = altered == (size_t)-1 && errno == E2BIG;
        strbuf_add_span(out, block, end - block);
    }
    iconv_close(converter);
    return altered == 0;
}
