/* The XML parts of a workbook, read by rules that name the elements wanted. Namespace prefixes
 * are dropped, so the strict and the transitional form of the format read alike. */
#ifndef TEXT_WORKBOOK_PART_H
#define TEXT_WORKBOOK_PART_H

#include "text/workbook/archive.h"

/* Either function may be NULL. A list of rules ends with {0}. */
typedef struct {
    const char *path; /* from the root: "/sst/si/t" */
    tipsy_status (*open)(void *state, const char **attributes, context *ctx);
    /* `text` is what the element holds, if it has no children. */
    tipsy_status (*close)(void *state, const char *text, context *ctx);
} part_rule;

/* Reads the part to its end, or until the rules set *enough; that may be NULL. */
tipsy_status part_read(void *state, const part_rule *rules, const bool *enough, archive *zip,
                       const char *name, context *ctx);

/* The value of an attribute, or "". */
const char *part_attribute(const char **attributes, const char *name);

#endif
