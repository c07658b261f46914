/* References to characters, as HTML, XML and GML write them: &eacute; &#233; &#xE9; */
#ifndef TEXT_ENTITY_H
#define TEXT_ENTITY_H

#include <stdint.h>

#include "base/context.h"

typedef struct {
    slong length;      /* from & to ; or 0 if the text starts with none, as "&D" and "& co" do */
    slong count;       /* of the characters that it stands for; 0 if it is not known */
    uint32_t codes[2]; /* a few names stand for a sign and a combining mark */
} entity;

/* The reference that starts `text`. The names are HTML's. */
entity entity_scan(const char *text);
/* Appends [start, end) with its references undone. Returns the first that is not known, which stays
 * as it is; or NULL. */
const char *entity_append_text(strbuf *out, const char *start, const char *end);
/* Fails for the unknown one that starts `text`. The message names no place. */
tipsy_status entity_refuse(const char *text, context *ctx);

#endif
