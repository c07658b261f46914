/* The tokens of GML. */
#ifndef SOURCES_GRAPHS_GML_TOKENS_H
#define SOURCES_GRAPHS_GML_TOKENS_H

#include "text/file.h"

typedef enum {
    GML_END,
    GML_VALUE, /* a word, a number, or a string without its quotes and with &amp; etc. replaced */
    GML_OPEN,
    GML_CLOSE,
    GML_OPEN_STRING /* one that never ends */
} gml_token;

/* The caller clears `text`. */
typedef struct {
    const char *at;
    slong line;
    gml_token token;
    strbuf text;
} gml_scanner;

gml_scanner gml_scanner_at(const text_file *file);
gml_token gml_scan(gml_scanner *scanner);

#endif
