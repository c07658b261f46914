/* The markups, and which of them a file has. */
#include <string.h>

#include "text/tables/file.h"

/* In the order in which they are tried on a file of unknown kind. */
static const table_markup *const markups[] = {&table_markup_latex, &table_markup_markdown,
                                              &table_markup_delimited};

static const table_markup *markup_by_extension(const char *path)
{
    const char *dot = strrchr(path, '.');
    for (slong i = 0; dot != NULL && i < COUNT_OF(markups); i++) {
        if (span_is_among_nocase(dot, span_of(dot), markups[i]->extensions)) {
            return markups[i];
        }
    }
    return NULL;
}

void table_file_open(table_file *file, const text_file *text)
{
    table_file_init(file, text);
    const table_markup *named = markup_by_extension(text->name);
    if (named != NULL) {
        table_file_find(file, named);
        return;
    }
    for (slong i = 0; i < COUNT_OF(markups) && file->count == 0; i++) {
        tex_macros_clear(&file->macros);
        table_file_find(file, markups[i]);
    }
}
