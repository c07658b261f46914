/* What a piece of LaTeX prints, as plain text: "$6\times10^{-5}$" is "6×10^(-5)", "\frac{1}{2}" is
 * "(1)/(2)", "$\mathbb{E}(1)^*$" is "E(1)". An unknown command prints its name. */
#ifndef TEXT_TEX_TYPESET_H
#define TEXT_TEX_TYPESET_H

#include "text/tex/reader.h"

/* Appends the text of `source`. If macros nest or multiply without end, it stops with a "?". */
void tex_typeset(traced_text *out, const char *data, text_span source, const tex_macros *macros,
                 bool math);

#endif
