/* Telling and converting encodings. */
#ifndef TEXT_ENCODING_H
#define TEXT_ENCODING_H

#include "base/context.h"

typedef enum {
    TEXT_UTF8,
    TEXT_UTF16_LE,
    TEXT_UTF16_BE,
    TEXT_UTF32_LE,
    TEXT_UTF32_BE,
    TEXT_WINDOWS_1252,
    TEXT_LATIN1
} text_encoding;

enum {
    ENCODING_SAMPLE = 4096 /* the bytes that tell an encoding */
};

/* How the two containers of workbooks start. */
#define MAGIC_ZIP "PK\x03\x04"
#define MAGIC_OFFICE "\xD0\xCF\x11\xE0"

typedef struct {
    const char *name; /* as iconv knows it */
    slong width;      /* the bytes of one code unit */
    bool big_endian;
    const char *mark; /* the byte-order mark; a code page has none */
    slong mark_length;
} encoding_facts;

extern const encoding_facts encodings[]; /* by text_encoding */

/* The code unit at `bytes`. */
ulong encoding_unit(text_encoding encoding, const char *bytes);

/* Tells the encoding from a file's first bytes, which a NUL follows, or fails if they are no text.
 * TEXT_UTF8 with no mark may yet turn out to be a code page. Messages here name no place. */
tipsy_status encoding_detect(text_encoding *encoding, slong *mark_length, const char *bytes,
                             slong size, context *ctx);

/* How many bytes from the start are well-formed UTF-8; bytes[size] must be no continuation byte. */
slong encoding_utf8_prefix(const char *bytes, slong size);
/* The code page taken for bytes that are no UTF-8. */
text_encoding encoding_code_page(const char *bytes, slong size);

/* Appends as much as converts, and returns whether that was all. */
bool encoding_convert(strbuf *out, text_encoding to, text_encoding from, const char *bytes,
                      slong size);
/* The same by iconv's names. For a name that it does not know, even no bytes fail to convert. */
bool encoding_convert_named(strbuf *out, const char *to, const char *from, const char *bytes,
                            slong size);

#endif
