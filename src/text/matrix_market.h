/* Matrix Market's banner and size, and the place of each entry, for graphs and chains alike:
 *     TRY(market_open(&m, text, ctx));
 *     TRY(market_next(&m, text, ctx));
 *     while (m.has_entry) { ...; TRY(market_next(&m, text, ctx)); }                            */
#ifndef TEXT_MATRIX_MARKET_H
#define TEXT_MATRIX_MARKET_H

#include "text/reader.h"

typedef struct {
    bool array;    /* it runs by columns */
    bool triangle; /* only the lower one is stored */
    bool skew;     /* and that without the diagonal */
    slong values;  /* for each entry: 0 in a pattern, 2 if complex */
    slong size, announced, size_line;

    bool has_entry;    /* on the current line */
    slong entries;     /* so far */
    slong row, column; /* from 0 */
    slong first_value; /* the word */
} market;

format_test market_fits;

/* Reads as far as the size, which is square. The caller holds that to its own limit. */
tipsy_status market_open(market *m, text_reader *text, context *ctx);
/* Steps to the next entry, which has all its words; at the end, checks the count. */
tipsy_status market_next(market *m, text_reader *text, context *ctx);

#endif
