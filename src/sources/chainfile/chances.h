/* The entries of a chain file, as people spell them. */
#ifndef SOURCES_CHAINFILE_CHANCES_H
#define SOURCES_CHAINFILE_CHANCES_H

#include "sources/chainfile/listing.h"

typedef enum {
    CELL_EMPTY,
    CELL_COUNT,   /* digits alone: a chance or a state */
    CELL_CHANCE,  /* any other number, or a formula whose names all have values */
    CELL_FORMULA, /* one in short names that lack values: a chance or a state */
    CELL_WORDS
} cell_kind;

/* What a text could be, where it may as well be a name or a title. */
cell_kind chance_kind(const chain_listing *listing, const char *text);

/* The index into the listing's `values` of an entry's text. */
tipsy_status chance_read(slong *value, chain_listing *listing, const char *text, slong line,
                         context *ctx);
/* Refuses counts such as 1,234 if no other entry showed what the mark means, and sets `line`. */
tipsy_status chance_check_marks(slong *line, const chain_listing *listing, context *ctx);

/* Sets `out` to the text with its decimal commas as points: "0,5" and "1-0,5p", but not
 * "min(0,5)" or "1,234,567". Returns whether there was one. */
bool chance_decimal_points(strbuf *out, const char *text);

#endif
