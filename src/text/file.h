/* Text files as people save them. Every reader of graphs, chains and tables starts here, and then
 * sees UTF-8 alone. */
#ifndef TEXT_FILE_H
#define TEXT_FILE_H

#include "text/encoding.h"
#include "text/lines.h"

#define LIMIT_FILE_BYTES (WORD(512) << 20) /* of a file read whole, and of one line of a stream */

/* A file is read whole, or as a stream: a line at a time, in the memory of its longest line. */
typedef struct {
    char *name;       /* for messages: the path, or "standard input" */
    const char *data; /* all of it: UTF-8, ended by its only NUL; line ends as saved */
    slong length;
    text_encoding encoding;
    strbuf saved;   /* the file's own bytes, as far as they are held */
    slong passed;   /* how many of those are the byte-order mark or lines already given */
    strbuf decoded; /* holds the text that was last given, unless `saved` does */
    int descriptor; /* -1 once all has been read */
    bool owns_descriptor;
    slong lines_read;
    char delimiter; /* that parts the cells of a workbook's sheet; 0 for ordinary files */
} text_file;

/* Reads a file whole; "-" is standard input. Binary, compressed and oversized files are refused,
 * and a guessed code page is noted. */
tipsy_status text_load(text_file *file, const char *path, context *ctx);
/* The same for a stream, which has no `data`. */
tipsy_status text_stream_open(text_file *file, const char *path, context *ctx);
/* The same two, but an .xlsx workbook is read too, as the text of its sheet. That text stands in
 * `saved` as well, so it must never be written back. */
tipsy_status text_or_sheet_load(text_file *file, const char *path, context *ctx);
tipsy_status text_or_sheet_open(text_file *file, const char *path, context *ctx);
void text_clear(text_file *file);

/* The next line of a stream, which holds until the next call; `text` is NULL at the end. */
tipsy_status text_stream_next(text_line *line, text_file *file, context *ctx);
/* Before its first line: its first few thousand characters, which may stop inside a line. */
const char *text_stream_peek(text_file *file);
/* Before its first line: reads all of its bytes into `saved`, and decodes nothing. */
tipsy_status text_stream_bytes(text_file *file, context *ctx);
/* Before its first line: reads it whole after all. */
tipsy_status text_stream_whole(text_file *file, context *ctx);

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
