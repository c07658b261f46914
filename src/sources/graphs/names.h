/* Vertex names that may not mean what they spell. */
#ifndef SOURCES_GRAPHS_NAMES_H
#define SOURCES_GRAPHS_NAMES_H

#include "base/context.h"

/* Sets `out` to the digits of "7", "7.0" or "7.00e+00", as spreadsheets and NumPy write a whole
 * number. Returns false, with anything in `out`, for other names. */
bool graph_whole_number(strbuf *out, const char *name);

/* Notes the first two names that differ only in case, accents, width, leading zeros or a final
 * point, and the first name that would make its row a comment. */
void graph_note_doubtful_names(const name_table *names, const char *file, context *ctx);

#endif
