/* The arguments in a formula that hold no formula: the c of t_c, the share of \mathit{share}. */
#ifndef TEXT_TEX_WORD_H
#define TEXT_TEX_WORD_H

#include "text/tex/reader.h"

/* Sets `word` to the next argument: a group of characters and fonts, a letter, or digits. */
tipsy_status tex_read_word(strbuf *word, tex_reader *reader, text_span *rest, context *ctx);

#endif
