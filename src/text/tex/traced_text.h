/* A cell's text without its markup, which can remember where each byte came from. */
#ifndef TEXT_TEX_TRACED_TEXT_H
#define TEXT_TEX_TRACED_TEXT_H

#include "base/strbuf.h"
#include "text/span.h"

typedef struct {
    text_span own;   /* the token that printed it; empty if that cannot be changed by itself */
    text_span outer; /* the token, or the whole command such as \frac{1}{2} that holds it */
    bool math;       /* `outer` stands in math mode */
} text_origin;

/* {0} is empty; {.traced = true} also fills `origins`. */
typedef struct {
    strbuf text;
    bool traced;
    text_origin *origins; /* one for each byte of the text */
    slong capacity;
    slong first_offset; /* where the text starts in the file */
    slong columns;      /* what a \multicolumn said, or 0 */
} traced_text;

void traced_text_clear(traced_text *plain);
/* Appends text[0, length). Blanks at the start of the cell are dropped. */
void traced_text_add(traced_text *plain, const char *text, slong length, text_origin origin);

#endif
