/* The relationships by which one part of a workbook names others; {0} has none. */
#ifndef TEXT_WORKBOOK_LINKS_H
#define TEXT_WORKBOOK_LINKS_H

#include "base/text_list.h"
#include "text/workbook/archive.h"

typedef struct {
    name_table ids;
    text_list kinds;   /* by id: the last word of the type, such as "worksheet" */
    text_list targets; /* by id: the name in the archive */
} part_links;

/* Those of `part`, or of the archive itself for "". The caller clears them even on failure. */
tipsy_status links_read(part_links *links, archive *zip, const char *part, context *ctx);
void links_clear(part_links *links);

/* The first target of that kind, or NULL. */
const char *links_find(const part_links *links, const char *kind);

#endif
