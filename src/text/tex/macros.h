/* The macros that a LaTeX file defines, so that its cells can be read as they print. */
#ifndef TEXT_TEX_MACROS_H
#define TEXT_TEX_MACROS_H

#include "text/tables/grid.h"

enum {
    MOST_MACRO_ARGUMENTS = 9
};

typedef struct {
    table_span body;
    slong argument_count;
    bool optional;       /* the first argument is; */
    table_span fallback; /* this is its default */
    slong earlier;       /* the definition that it replaces, or -1 */
} table_macro;

/* {0} is empty. */
typedef struct {
    name_table names;
    index_list latest; /* for each name, an index into `items` */
    table_macro *items;
    slong count, capacity;
} table_macros;

void table_macros_clear(table_macros *macros);
/* If `token` is \newcommand, \def or their like, takes the definition from `rest`. */
bool table_macros_take(table_macros *macros, const char *data, table_span token, table_span *rest);
/* The definition of the command `token` that is in force at `offset`, or NULL. */
const table_macro *table_macros_find(const table_macros *macros, const char *data, table_span token,
                                     slong offset);

#endif
