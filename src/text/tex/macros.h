/* The macros that a LaTeX file defines, so that its cells can be read as they print. */
#ifndef TEXT_TEX_MACROS_H
#define TEXT_TEX_MACROS_H

#include "base/memory.h"
#include "base/names.h"
#include "text/span.h"

enum {
    MOST_MACRO_ARGUMENTS = 9
};

typedef struct {
    text_span body;
    slong argument_count;
    bool optional;      /* the first argument is; */
    text_span fallback; /* this is its default */
    bool delimited;     /* as \def\a#1/#2{...} is, whose parameters are not understood */
    slong earlier;      /* the definition that it replaces, or -1 */
} tex_macro;

/* {0} is empty. */
typedef struct {
    name_table names;
    index_list latest; /* for each name, an index into `items` */
    tex_macro *items;
    slong count, capacity;
} tex_macros;

void tex_macros_clear(tex_macros *macros);
/* If `token` is \newcommand, \def or their like, takes the definition from `rest`. */
bool tex_macros_take(tex_macros *macros, const char *data, text_span token, text_span *rest);
/* The definition of the command `token` that is in force at `offset`, or NULL. */
const tex_macro *tex_macros_find(const tex_macros *macros, const char *data, text_span token,
                                 slong offset);

#endif
