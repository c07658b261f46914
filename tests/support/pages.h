/* What the tests of the output formats share. */
#ifndef SUPPORT_PAGES_H
#define SUPPORT_PAGES_H

#include "support/run.h"

/* Writes odd.csv, a chain whose states are named with every character that some format treats
 * specially. Each state moves to the next, or stays. */
void write_odd_chain(void);

/* Asserts that the line exits 0, and that its standard output is just `text`. */
void expect_page(const char *line, const char *text);

/* Asserts that pdflatex compiles the document that `script` prints, with no overfull box and no
 * missing character. It leaves page.pdf. */
void expect_compiles(const char *script);
/* The same for fragments, in one 12-point article, the class's narrowest page in ems. */
void expect_fragments_compile(const char *packages, const char *script);

#endif
