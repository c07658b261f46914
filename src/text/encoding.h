/* Telling and converting encodings; private to the text layer. */
#ifndef TEXT_ENCODING_H
#define TEXT_ENCODING_H

#include "text/file.h"

enum {
    ENCODING_SAMPLE = 4096 /* the bytes that tell an encoding */
};

/* The bytes of one code unit. */
slong encoding_width(text_encoding encoding);
/* The code unit at `bytes`. */
ulong encoding_unit(text_encoding encoding, const char *bytes);
const char *encoding_name(text_encoding encoding);

/* Tells the encoding from a file's first bytes, or fails if they are no text. TEXT_UTF8 with no
 * mark may yet turn out to be a code page. Messages here name no place. */
tipsy_status encoding_detect(text_encoding *encoding, slong *mark_length, const char *bytes,
                             slong size, context *ctx);

/* How many bytes from the start are well-formed UTF-8; bytes[size] must be no continuation byte. */
slong encoding_utf8_prefix(const char *bytes, slong size);
/* The code page taken for bytes that are no UTF-8. */
text_encoding encoding_code_page(const char *bytes, slong size);
void encoding_note_guess(text_encoding code_page, const char *name, slong line, context *ctx);

/* Append as much as converts, and return whether that was all. */
bool encoding_decode(strbuf *out, text_encoding from, const char *bytes, slong size);
bool encoding_encode(strbuf *out, text_encoding to, const char *text, slong length);

/* The failures that decoding meets, at a line of a file. */
tipsy_status encoding_fail_malformed(text_encoding encoding, const char *name, slong line,
                                     context *ctx);
tipsy_status encoding_fail_nul(const char *name, slong line, context *ctx);

/* Makes a file of `saved`, which it takes over even on failure. */
tipsy_status text_adopt(text_file *file, const char *name, strbuf *saved, context *ctx);

#endif
