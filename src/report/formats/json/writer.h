/* Writing JSON: the one place that sets its quotes, commas and indents. */
#ifndef REPORT_FORMATS_JSON_WRITER_H
#define REPORT_FORMATS_JSON_WRITER_H

#include "base/names.h"

/* It keeps no stack, so a document may be made in pieces and on several threads. */
typedef struct {
    strbuf *text;
    bool follows;     /* a value came before, so the next needs a comma */
    slong text_start; /* see json_begin_text */
} json_writer;

/* Each `key` names a member of an object. It is NULL in an array, and at the top. */

/* `bracket` is { or [, and then } or ]. */
void json_open(json_writer *json, const char *key, char bracket);
void json_close(json_writer *json, char bracket);
/* Puts the next value on a new line. */
void json_break(json_writer *json, slong indent);
/* Ends a document whose last member is an array that has a line for each item. */
void json_end_lines(FILE *stream);

/* NULL gives null. Bytes that are no UTF-8 become U+FFFD. */
void json_string(json_writer *json, const char *key, const char *text);
void json_strings(json_writer *json, const char *key, const name_table *texts);
void json_integer(json_writer *json, const char *key, slong number);
void json_bool(json_writer *json, const char *key, bool holds);

/* For a number or a formula, which needs no escaping and may run to megabytes: what the caller
 * appends to the buffer between these two calls becomes a string, or null if it is nothing. */
strbuf *json_begin_text(json_writer *json, const char *key);
void json_end_text(json_writer *json);

#endif
