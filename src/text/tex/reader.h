/* The one reader of LaTeX. It takes tokens, expands the file's macros, and hands every other token
 * to a listener: typeset.c makes a cell's text of them, formula.c a formula, and word.c a name. */
#ifndef TEXT_TEX_READER_H
#define TEXT_TEX_READER_H

#include "base/context.h"
#include "text/tex/macros.h"
#include "text/tex/traced_text.h"

typedef struct tex_reader tex_reader;

struct tex_reader {
    const char *data;
    text_span source;
    const tex_macros *macros;
    /* It may take more from `rest`, and have the reader read that. */
    tipsy_status (*on_token)(tex_reader *reader, text_span token, text_span *rest);
    void *listener;
    slong steps_left; /* tokens; none are left once macros nest or multiply without end */
    bool math;

    slong depth;
    const struct tex_call *call; /* the macro being expanded; NULL in the source's own text */
    bool misapplied;             /* TeX would have given some macro other arguments */
    text_origin here;            /* of the current token */
    bool unbraced;               /* in an argument of one token, which cannot grow */
    bool held;                   /* inside `here.outer` */
};

/* These fail as the listener does, or with TIPSY_ERROR_LIMIT and no message if no step is left. */
tipsy_status tex_read(tex_reader *reader, text_span span);
/* Reads one token, with whatever it takes. `rest` is not empty. */
tipsy_status tex_read_token(tex_reader *reader, text_span *rest);
/* Reads up to the next '}' that the listener does not take, or to the end. */
tipsy_status tex_read_in_group(tex_reader *reader, text_span *rest);

/* Until the caller restores `held`, what is printed belongs to the current token with its
 * arguments, which go up to `end`. */
void tex_hold(tex_reader *reader, slong end);

/* Appends what `source` prints: "$6\times10^{-5}$" is "6×10^(-5)", "\frac{1}{2}" is "(1)/(2)",
 * "$\mathbb{E}(1)^*$" is "E(1)". An unknown command prints its name. If macros nest or multiply
 * without end, it stops with a "?". */
void tex_typeset(traced_text *out, const char *data, text_span source, const tex_macros *macros,
                 bool math);
/* Sets `word` to the next argument, which holds no formula: the c of t_c, the share of
 * \mathit{share}. It is a group of characters and fonts, a letter, or digits. */
tipsy_status tex_read_word(strbuf *word, tex_reader *reader, text_span *rest, context *ctx);

#endif
