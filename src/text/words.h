/* Splits a line into words much as sh does. Nothing is expanded, and brackets need no quotes. */
#ifndef TEXT_WORDS_H
#define TEXT_WORDS_H

#include "base/context.h"
#include "base/text_list.h"

typedef enum {
    WORDS_OF_COMMENT, /* a "tipsy:" comment: a backslash escapes */
    WORDS_OF_CLAIM    /* a backslash is LaTeX's, quotes may be curled, and a # starts a remark */
} words_syntax;

/* Appends the words of `text`. */
tipsy_status words_split(text_list *words, const char *text, words_syntax syntax, context *ctx);

#endif
