/* What an XML document needs before Expat sees it: its own encoding, and HTML's entities. */
#ifndef TEXT_XML_H
#define TEXT_XML_H

#include "text/file.h"

/* Where the document starts: Expat allows no blank lines before a declaration, but people do. */
const char *xml_start(const char *text);

/* Before text_stream_whole: if the file starts with an XML declaration, turns its bytes from the
 * encoding named there into UTF-8. A byte-order mark or wide characters overrule that name. */
tipsy_status xml_honour_encoding(text_file *file, context *ctx);

/* Appends `text` with each entity as the numbers of its characters, on the same lines. It stops
 * before an unknown one and returns its place, or else NULL. Expat cannot do this part: under an
 * external DTD it drops an unknown entity from an attribute, and calls no handler. */
const char *xml_resolve_entities(strbuf *out, const char *text);

#endif
