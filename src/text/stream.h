/* A file read a line at a time, in the memory of its longest line. Look at `start`; then either
 * go on with text_stream_next, or take the whole with text_stream_load. */
#ifndef TEXT_STREAM_H
#define TEXT_STREAM_H

#include "text/file.h"

typedef struct {
    char *name;   /* for messages: the path, or "standard input" */
    strbuf start; /* the first few thousand characters as UTF-8; it may stop inside a line */

    int descriptor; /* -1 once all has been read */
    bool owns_descriptor;
    text_encoding encoding;
    strbuf pending; /* bytes as saved; those before `taken` are done with */
    slong taken;
    strbuf line;
    slong lines_read;
} text_stream;

/* "-" is standard input. On failure nothing needs closing. */
tipsy_status text_stream_open(text_stream *stream, const char *path, context *ctx);
tipsy_status text_stream_from_bytes(text_stream *stream, const char *name, const void *bytes,
                                    slong size, context *ctx);
void text_stream_close(text_stream *stream);

/* The next line, here NUL-terminated, which holds until the next call; `text` is NULL at the end.
 */
tipsy_status text_stream_next(text_line *line, text_stream *stream, context *ctx);
/* The whole file, if no line has been taken. The stream still needs closing. */
tipsy_status text_stream_load(text_file *file, text_stream *stream, context *ctx);

#endif
