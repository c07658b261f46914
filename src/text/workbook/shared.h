/* What the cells of all sheets refer to by number: strings and styles. {0} has none. */
#ifndef TEXT_WORKBOOK_SHARED_H
#define TEXT_WORKBOOK_SHARED_H

#include "base/memory.h"
#include "text/workbook/links.h"

typedef struct {
    strbuf strings;     /* each ended by a NUL */
    index_list starts;  /* of those */
    index_list is_date; /* for each style: whether it shows a number as a date or a time */
} shared_parts;

/* From the parts that the workbook links to. The caller clears them even on failure. */
tipsy_status shared_read(shared_parts *shared, archive *zip, const part_links *links, context *ctx);
void shared_clear(shared_parts *shared);

/* NULL if there is no such string. */
static inline const char *shared_string(const shared_parts *shared, slong index)
{
    return index < shared->starts.count ? shared->strings.data + shared->starts.items[index] : NULL;
}

static inline bool shared_is_date(const shared_parts *shared, slong style)
{
    return style < shared->is_date.count && shared->is_date.items[style];
}

#endif
