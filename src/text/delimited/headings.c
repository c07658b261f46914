/* Finds columns by their headings, and tells headings that only number them. */
#include <string.h>

#include "base/ascii.h"
#include "text/delimited/rows.h"

static bool spells_punctuated(const char *cell, const char *heading)
{
    for (; *cell != '\0'; cell++) {
        if (strchr(" _-.:", *cell) == NULL && ascii_lower(*cell) != *heading++) {
            return false;
        }
    }
    return *heading == '\0';
}

static bool spells_first(const char *cell, const char *heading)
{
    while (*heading != '\0' && ascii_lower(*cell) == *heading) {
        cell++;
        heading++;
    }
    return *heading == '\0' && (*cell == '\0' || strchr(" _.(", *cell) != NULL);
}

slong headings_find(const delimited *rows, const char *heading, heading_spelling spelling)
{
    for (slong column = 0; column < rows->count; column++) {
        const char *cell = rows->cells[column].text;
        if (spelling == HEADING_PUNCTUATED ? spells_punctuated(cell, heading)
                                           : spells_first(cell, heading)) {
            return column;
        }
    }
    return -1;
}

slong headings_count_from(const delimited *rows)
{
    slong start = 0;
    slong number = 0;
    bool counts = ascii_read_count(&start, delimited_text(rows, 0)) && start <= 1;
    for (slong i = 1; counts && i < rows->count; i++) {
        counts = ascii_read_count(&number, rows->cells[i].text) && number == start + i;
    }
    return counts ? start : -1;
}
