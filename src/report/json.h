/* Pieces of JSON that every command's output shares. */
#ifndef REPORT_JSON_H
#define REPORT_JSON_H

#include "base/names.h"

/* Appends `text` in quotes. Bytes that are no UTF-8 become U+FFFD. */
void json_append_string(strbuf *out, const char *text);
/* Appends ["a", "b"]. */
void json_append_strings(strbuf *out, const name_table *texts);
/* Appends {"r": "1/5"}, with values[k] for each name k. */
void json_append_parameters(strbuf *out, const name_table *names, const fmpq *values);

#endif
