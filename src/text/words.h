/* The words of a "tipsy:" comment. */
#ifndef TEXT_WORDS_H
#define TEXT_WORDS_H

#include "text/tables/grid.h"

/* {0} is empty. */
typedef struct {
    char **items;
    slong count, capacity;
} table_words;

void table_words_clear(table_words *words);
/* Appends a copy. */
void table_words_add(table_words *words, const char *word);
/* Appends the words of `text`, split as sh does with quotes and backslashes. Nothing is expanded,
 * and brackets need no quotes. */
tipsy_status table_words_split(table_words *words, const char *text, context *ctx);

#endif
