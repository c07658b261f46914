/* The Greek letters that LaTeX has a command for. Those that look like Latin ones have none. */
#ifndef TEXT_LETTERS_H
#define TEXT_LETTERS_H

#include "base/numbers.h"

typedef struct {
    char name[9]; /* "lambda", as it is typed; after a backslash, its LaTeX command */
    char utf8[3]; /* "λ" */
} greek_letter;

/* Each returns NULL if there is no such letter. */
const greek_letter *greek_letter_named(const char *name, slong length);
const greek_letter *greek_letter_of_code(ulong code_point);

#endif
