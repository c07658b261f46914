/* The chain's diagram for TikZ. */
#include "report/diagrams/diagram.h"
#include "report/diagrams/placement.h"
#include "report/format.h"
#include "report/latex/latex.h"
#include "report/strategy/strategy.h"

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
    latex_append_state(&p->text, p->matrix->states.items[state], LATEX_IN_BOX);
    return strbuf_text(&p->text);
}

static const char *arrow_label(picture *p, const matrix_entry *arrow)
{
    strbuf_truncate(&p->text, 0);
    if (p->out->decimal) {
        latex_append_decimal(&p->text, &arrow->entry, p->printer.digits, LATEX_IN_BOX);
    } else {
        latex_append_exact(&p->text, &p->printer, &arrow->entry, LATEX_IN_BOX);
    }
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
    picture p = {
        .out = out, .matrix = matrix, .plan.matrix = matrix, .printer = diagram_printer(out)};
    measure_labels(&p);
    if (FLINT_MAX(p.plan.node_width, p.plan.label_width) > WIDEST_LABEL) {
        strbuf_clear(&p.text);
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "%s is wider than 15 em, the limit for --format tikz; use --format dot",
                    p.plan.node_width > WIDEST_LABEL ? "a state's name" : "a chance");
    }
    placement_find(&p.plan);
    latex_begin(out, "amsmath,tikz");
    write_picture(&p);
    latex_write_remarks(out->stream, &matrix->conditions, &p.printer, ctx);
    latex_end(out);
    strbuf_clear(&p.text);
    return TIPSY_OK;
}

const format format_tikz = {.name = "tikz",
                            .write_matrix = write_matrix,
                            .for_reading = true,
                            .write_strategy = strategy_write_tikz,
                            .check_board = strategy_check_tikz};
