#include "report/escape.h"
#include "report/latex/latex.h"
#include "report/strategy/picture.h"

enum {
    FURTHEST = 60 /* TeX holds the whole picture in its memory */
};

/* Thousandths of a point in one unit: two panels then fit the article class's text width. */
#define MILLIPOINTS WORD(50)

static void begin(const canvas *on)
{
    FILE *stream = on->out->stream;
    latex_begin(on->out, "tikz");
    const slong outline = on->outline_width * MILLIPOINTS;
    fprintf(stream,
            "\\noindent\\begin{tikzpicture}[scale=0.%03ld, x=1pt, y=1pt, line width=%ld.%03ldpt,\n"
            "    font=\\scriptsize, inner sep=0pt]\n",
            MILLIPOINTS, outline / 1000, outline % 1000);
    for (ink with = INK_CELL; with < INKS; with++) {
        fprintf(stream, "\\definecolor{tipsy%s}{HTML}{%s}\n", picture_inks[with].name,
                picture_inks[with].colour);
    }
}

static void polygon(const canvas *on, ink with, const lattice_point *corners, slong count)
{
    fprintf(on->out->stream, "\\%s[tipsy%s] ", with == INK_RULE ? "draw" : "fill",
            picture_inks[with].name);
    for (slong i = 0; i < count; i++) {
        fprintf(on->out->stream, "(%ld,%ld)--", corners[i].x, corners[i].y);
    }
    fputs("cycle;\n", on->out->stream);
}

static void label(const canvas *on, lattice_point at, label_anchor anchor, const char *text)
{
    static const char *const anchors[] = {"mid west", "mid", "mid east"};
    strbuf escaped = {0};
    escape_latex(&escaped, text);
    fprintf(on->out->stream, "\\node[anchor=%s] at (%ld,%ld) {%s};\n", anchors[anchor], at.x, at.y,
            strbuf_text(&escaped));
    strbuf_clear(&escaped);
}

static void end(const canvas *on)
{
    fputs("\\end{tikzpicture}\n", on->out->stream);
    latex_end(on->out);
}

void strategy_write_tikz(const writer *out, const strategy *best)
{
    picture_draw((canvas){.begin = begin, .polygon = polygon, .label = label, .end = end}, out,
                 best);
}

tipsy_status strategy_check_tikz(const model *m, context *ctx)
{
    return picture_check_game(m, "tikz", FURTHEST, ctx);
}

const strategy_format strategy_as_tikz = {
    .name = "tikz", .write = strategy_write_tikz, .check_game = strategy_check_tikz};
