/* Text files as people save them. Every reader of graphs, chains and tables starts here, and then
 * sees UTF-8 alone. */
#ifndef TEXT_FILE_H
#define TEXT_FILE_H

#include "text/stream.h"

typedef struct {
    char *name;       /* for messages: the path, or "standard input" */
    const char *data; /* UTF-8, ended by its only NUL; no byte-order mark; line ends as saved */
    slong length;
    text_encoding encoding;
    strbuf saved;      /* the file's own bytes */
    slong mark_length; /* how many of them are the byte-order mark */
    strbuf decoded;    /* holds `data`, unless `saved` does */
} text_file;

/* Reads a file; "-" is standard input. Binary, compressed and oversized files are refused, and a
 * guessed code page is noted. */
tipsy_status text_load(text_file *file, const char *path, context *ctx);
/* The same for a copy of bytes in memory. */
tipsy_status text_from_bytes(text_file *file, const char *name, const void *bytes, slong size,
                             context *ctx);
/* The same for a stream that has given no line. It closes the stream. */
tipsy_status text_from_stream(text_file *file, text_stream *stream, context *ctx);
void text_clear(text_file *file);

/* Steps to the next line, from {0} to the first. */
static inline bool text_next_line(text_line *at, const text_file *file)
{
    return text_step_line(at, file->data);
}

/* Where data[offset] stands in `saved`. The offset starts a character, or is `length`. Constant
 * time for UTF-8, else linear. */
slong text_saved_offset(const text_file *file, slong offset);
/* Appends UTF-8 `text` in the file's encoding, or fails if that cannot spell it. */
tipsy_status text_encode(strbuf *out, const text_file *file, const char *text, context *ctx);

#endif
