/* Text files as people save them. Every reader of graphs, chains and tables starts here, and then
 * sees UTF-8 alone. */
#ifndef TEXT_FILE_H
#define TEXT_FILE_H

#include "base/context.h"

#define LIMIT_FILE_BYTES (WORD(512) << 20) /* of a file read whole, and of one line of a stream */

typedef enum {
    TEXT_UTF8,
    TEXT_UTF16_LE,
    TEXT_UTF16_BE,
    TEXT_UTF32_LE,
    TEXT_UTF32_BE,
    TEXT_WINDOWS_1252,
    TEXT_LATIN1
} text_encoding;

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
 * guessed code page is noted. On failure nothing needs clearing. */
tipsy_status text_load(text_file *file, const char *path, context *ctx);
/* The same for a copy of bytes in memory. */
tipsy_status text_from_bytes(text_file *file, const char *name, const void *bytes, slong size,
                             context *ctx);
void text_clear(text_file *file);

/* A line without its LF, CRLF or CR. `text` is not NUL-terminated. */
typedef struct {
    const char *text;
    slong length;
    slong number; /* from 1 */
} text_line;

/* Steps to the next line, from {0} to the first. A final line end starts no further line. */
bool text_next_line(text_line *line, const text_file *file);
/* The number of the line that holds data[offset]. Linear in `offset`. */
slong text_line_number(const text_file *file, slong offset);

/* The bytes of the blank that starts `text`, or 0. Blanks are the space, the tab, and Unicode's
 * no-break, thin and invisible spaces; line ends are not. */
slong text_blank_length(const char *text);
/* Drops the blanks at both ends. */
void text_trim(text_line *line);
/* Moves the first run of non-blanks from `rest` into `word`; false if there is none. */
bool text_take_word(strbuf *word, text_line *rest);

/* What messages call `path`: itself, or "standard input". */
const char *text_name_of(const char *path);
/* Puts "FILE, line N: " before the recorded message, or "FILE: " if `line` is 0. */
void text_locate_error(context *ctx, const char *name, slong line);
/* return TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, file->name, line.number, "...", ...) */
#define TEXT_FAIL(ctx, status, name, line, ...)                                                    \
    (context_set_error((ctx), __VA_ARGS__), text_locate_error((ctx), (name), (line)), (status))

/* Where data[offset] stands in `saved`. The offset starts a character, or is `length`. Constant
 * time for UTF-8, else linear. */
slong text_saved_offset(const text_file *file, slong offset);
/* Appends UTF-8 `text` in the file's encoding, or fails if that cannot spell it. */
tipsy_status text_encode(strbuf *out, const text_file *file, const char *text, context *ctx);

#endif
