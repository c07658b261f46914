/* A file as it comes from the system, decoded to UTF-8: a line at a time, in the memory of its
 * longest line, or whole. */
#ifndef TEXT_STREAM_H
#define TEXT_STREAM_H

#include "text/encoding.h"
#include "text/lines.h"

#define LIMIT_FILE_BYTES (WORD(512) << 20) /* of a file read whole, and of one line of a stream */

typedef struct {
    char *name;     /* for messages: the path, or "standard input" */
    int descriptor; /* -1 once all has been read */
    bool owns_descriptor;
    text_encoding encoding;
    strbuf pending; /* bytes as saved */
    slong taken;    /* those that are done with; at first, the byte-order mark */
    strbuf decoded; /* holds the text that was last given, unless `pending` does */
    slong lines_read;
} text_stream;

/* "-" is standard input. Binary and compressed files are refused. */
tipsy_status text_stream_open(text_stream *stream, const char *path, context *ctx);
tipsy_status text_stream_from_bytes(text_stream *stream, const char *name, const void *bytes,
                                    slong size, context *ctx);
void text_stream_close(text_stream *stream);

/* Each text below holds until the next call. A guessed code page is noted. */

/* The first few thousand characters, if no line has been taken; they may stop inside a line. */
const char *text_stream_peek(text_stream *stream);
/* The next line; `text` is NULL at the end. */
tipsy_status text_stream_next(text_line *line, text_stream *stream, context *ctx);
/* The whole file, ended by its only NUL, if no line has been taken. */
tipsy_status text_stream_whole(text_line *text, text_stream *stream, context *ctx);

#endif
