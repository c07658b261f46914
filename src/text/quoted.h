/* Strings with backslash escapes, as programs write them; and the names of states that only such a
 * string can carry through a table. */
#ifndef TEXT_QUOTED_H
#define TEXT_QUOTED_H

#include "base/strbuf.h"

/* Appends what stands between a string's quotes, with \\ \" \' \/ \b \f \n \r \t \xHH and \uHHHH
 * undone. Any other backslash stays. */
void quoted_append_inside(strbuf *out, const char *text, slong length);

/* Appends the name as it is, unless a table would lose or change some of it: blanks at its ends or
 * in a run, or what cannot be seen. Then it is in quotes, with at least one escape. */
void quoted_spell_name(strbuf *out, const char *name);
/* The name that `text` spells: itself, or what `scratch` then holds. */
const char *quoted_read_name(strbuf *scratch, const char *text);

#endif
