/* The tikz format: a chain's diagram, or a strategy's board. */
#include "report/latex/document.h"
#include "report/pictures/board.h"
#include "report/pictures/diagram.h"

#define LIMIT_TIKZ_OFFSET WORD(60) /* TeX holds the whole picture in its memory */

/* Thousandths of a point in one unit of a board: two panels then fit the article class's text
 * width. */
#define MILLIPOINTS WORD(50)

enum {
    WIDEST_LABEL = 150 /* points, at ten to the em */
};

typedef struct {
    const writer *out;
    const named_matrix *matrix;
    value_printer printer;
    placement plan;
    strbuf text;
} picture;

static const char *state_label(picture *p, slong state)
{
    strbuf_truncate(&p->text, 0);
    print_state(&p->text, p->matrix->states.items[state], NOTATION_LATEX);
    return strbuf_text(&p->text);
}

static const char *arrow_label(picture *p, const matrix_entry *arrow)
{
    strbuf_truncate(&p->text, 0);
    print_value(&p->text, &p->printer, &arrow->entry, p->out->decimal);
    return strbuf_text(&p->text);
}

static void measure_labels(picture *p)
{
    for (slong state = 0; state < p->matrix->states.count; state++) {
        const slong width = latex_width(state_label(p, state)) / 10;
        p->plan.node_width = FLINT_MAX(p->plan.node_width, width);
    }
    for (slong i = 0; i < p->matrix->count; i++) {
        const slong width = latex_width(arrow_label(p, &p->matrix->entries[i])) / 10;
        p->plan.label_width = FLINT_MAX(p->plan.label_width, width);
    }
}

static void write_arrow(picture *p, const matrix_entry *arrow)
{
    FILE *stream = p->out->stream;
    fprintf(stream, "\\path (s%ld) edge[", arrow->row);
    if (arrow->row == arrow->column) {
        fprintf(stream, "loop %s] node", p->plan.places[arrow->row].loop_side);
    } else if (placement_is_path(&p->plan)) {
        fprintf(stream, "bend left=%ld] node[auto]", placement_bend(&p->plan, arrow));
    } else {
        fprintf(stream, "bend left=%ld] node[chance, pos=0.%ld]", placement_bend(&p->plan, arrow),
                placement_label_percent(&p->plan, arrow));
    }
    fprintf(stream, " {$%s$} (s%ld);\n", arrow_label(p, arrow), arrow->column);
}

static void write_picture(picture *p)
{
    FILE *stream = p->out->stream;
    fputs(
        "\\begin{center}\n"
        "\\resizebox*{!}{\\ifdim\\totalheight>.9\\textheight.9\\textheight\\else\\totalheight\\fi}"
        "{%\n" LATEX_SHRINK_TO_WIDTH "{%\n"
        "\\begin{tikzpicture}[x=1pt, y=1pt, ->, >=stealth, shorten >=1pt, inner sep=2pt,\n"
        "  state/.style={draw, rounded corners=9pt, minimum size=20pt, inner sep=4pt},\n"
        "  chance/.style={fill=white, inner sep=1pt, font=\\small}]\n",
        stream);
    for (slong state = 0; state < p->matrix->states.count; state++) {
        fprintf(stream, "\\node[state%s] (s%ld) at (%ld,%ld) {$%s$};\n",
                p->matrix->role[state] == STATE_LIVE ? "" : ", double", state,
                p->plan.places[state].x, p->plan.places[state].y, state_label(p, state));
    }
    for (slong i = 0; i < p->matrix->count; i++) {
        write_arrow(p, &p->matrix->entries[i]);
    }
    fputs("\\end{tikzpicture}}}\n\\end{center}\n", stream);
}

static tipsy_status write_matrix(const writer *out, const named_matrix *matrix, context *ctx)
{
    TRY(diagram_check(matrix, ctx));
    if (matrix->states.count > LIMIT_TIKZ_STATES) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the chain has %ld states, and the limit for --format tikz is %ld; use "
                    "--format dot",
                    matrix->states.count, LIMIT_TIKZ_STATES);
    }
    picture p = {.out = out, .matrix = matrix, .plan.matrix = matrix};
    p.printer = (value_printer){NOTATION_LATEX, out->asked->digits, .longest = LONGEST_ON_ARROW};
    measure_labels(&p);
    if (FLINT_MAX(p.plan.node_width, p.plan.label_width) > WIDEST_LABEL) {
        strbuf_clear(&p.text);
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "%s is wider than 15 em, the limit for --format tikz; use --format dot",
                    p.plan.node_width > WIDEST_LABEL ? "a state's name" : "a chance");
    }
    placement_find(&p.plan);
    latex_begin(out, "amsmath,tikz", "");
    fputs(matrix->kind == MATRIX_Q ? "% " GENERATOR_MARK "\n" : "", out->stream);
    write_picture(&p);
    latex_write_remarks(out->stream, &matrix->conditions, &p.printer, ctx);
    latex_end(out);
    strbuf_clear(&p.text);
    return TIPSY_OK;
}

static void begin_board(const canvas *on)
{
    FILE *stream = on->out->stream;
    latex_begin(on->out, "tikz", "");
    const slong outline = on->outline_width * MILLIPOINTS;
    fprintf(stream,
            "\\noindent\\begin{tikzpicture}[scale=0.%03ld, x=1pt, y=1pt, line width=%ld.%03ldpt,\n"
            "    font=\\scriptsize, inner sep=0pt]\n",
            MILLIPOINTS, outline / 1000, outline % 1000);
    for (ink with = INK_CELL; with < INKS; with++) {
        fprintf(stream, "\\definecolor{tipsy%s}{HTML}{%s}\n", board_inks[with].name,
                board_inks[with].colour);
    }
}

static void draw_polygon(const canvas *on, ink with, const lattice_point *corners, slong count)
{
    fprintf(on->out->stream, "\\%s[tipsy%s] ", with == INK_RULE ? "draw" : "fill",
            board_inks[with].name);
    for (slong i = 0; i < count; i++) {
        fprintf(on->out->stream, "(%ld,%ld)--", corners[i].x, corners[i].y);
    }
    fputs("cycle;\n", on->out->stream);
}

static void draw_label(const canvas *on, lattice_point at, label_anchor anchor, const char *text)
{
    static const char *const anchors[] = {"mid west", "mid", "mid east"};
    fprintf(on->out->stream, "\\node[anchor=%s] at (%ld,%ld) ", anchors[anchor], at.x, at.y);
    write_escaped(on->out->stream, "{", escape_latex, text, "};\n");
}

static void write_strategy(const writer *out, const strategy *best)
{
    board_draw((canvas){out, begin_board, draw_polygon, .label = draw_label}, best);
    fputs("\\end{tikzpicture}\n", out->stream);
    latex_end(out);
}

static tipsy_status check_board(const model *m, context *ctx)
{
    return board_check(m, "tikz", LIMIT_TIKZ_OFFSET, ctx);
}

const format format_tikz = {.name = "tikz",
                            .write_matrix = write_matrix,
                            .for_reading = true,
                            .shows_jumps = true,
                            .write_strategy = write_strategy,
                            .check_board = check_board};
