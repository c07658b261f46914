/* Telling a file's format, by its content or by the name that the user gave. */
#ifndef TEXT_FORMAT_CHOICE_H
#define TEXT_FORMAT_CHOICE_H

#include "text/reader.h"

/* How a format is told. It is the first member of the format's own row, which knows how to read
 * it; a list of formats ends with NULL. */
typedef struct {
    const char *names[4];          /* what --input-format takes for it; NULL ends them */
    bool (*fits)(text_reader *in); /* whether the content shows it; NULL if it never does */
} text_format;

/* The first of `formats` that the file fits, or NULL. It leaves the reader rewound. */
const text_format *format_by_content(const text_format *const *formats, text_reader *in);
/* The one of the name that `wanted` has as typed, or NULL; the others are offered to it. */
const text_format *format_by_name(const text_format *const *formats, suggestion *wanted);
/* Appends "drn, tra, prism". */
void format_append_names(strbuf *out, const text_format *const *formats);

#endif
