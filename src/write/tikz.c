/* The chain's diagram for TikZ. States stand in layers by their number of steps from the first
 * end, so that every arrow stays in its layer or joins two neighbouring ones. */
#include "write/diagram.h"
#include "write/formats.h"
#include "write/latex.h"

#define LIMIT_TIKZ_STATES WORD(40)

/* Lengths are in points, a tenth of an em. */
enum {
    WIDEST_LABEL = 150,
    SMALLEST_NODE = 20,
    ARROW_ROOM = 34,
    LINE_WIDTH = LATEX_PAGE_WIDTH / 10
};

typedef struct {
    slong layer, rank; /* the rank counts within the layer */
    slong x, y;
    const char *loop_side;
} place;

typedef struct {
    const writer *out;
    const named_matrix *matrix;
    value_printer printer;
    place places[LIMIT_TIKZ_STATES];
    slong layer_size[LIMIT_TIKZ_STATES];
    slong layers;
    slong node_width, label_width;
    strbuf text;
} picture;

static void put_in_layer(picture *p, slong state, slong layer)
{
    p->places[state].layer = layer;
    p->places[state].rank = p->layer_size[layer]++;
    p->layers = FLINT_MAX(p->layers, layer + 1);
}

/* Breadth first, along arrows in either direction. */
static void place_component(picture *p, slong root)
{
    slong queue[LIMIT_TIKZ_STATES] = {root};
    put_in_layer(p, root, p->layers);
    for (slong next = 0, end = 1; next < end; next++) {
        const slong state = queue[next];
        for (slong i = 0; i < p->matrix->count; i++) {
            const matrix_entry *arrow = &p->matrix->entries[i];
            const slong other = arrow->row == state ? arrow->column : arrow->row;
            if ((arrow->row == state || arrow->column == state) && p->places[other].layer < 0) {
                put_in_layer(p, other, p->places[state].layer + 1);
                queue[end++] = other;
            }
        }
    }
}

static void find_layers(picture *p)
{
    const slong states = p->matrix->states.count;
    for (slong state = 0; state < states; state++) {
        p->places[state].layer = -1;
    }
    for (slong i = 0; i < 2 * states; i++) {
        const slong state = i % states;
        if (p->places[state].layer < 0 && (i >= states || p->matrix->role[state] != STATE_LIVE)) {
            place_component(p, state);
        }
    }
}

/* A chain that is one path winds over several lines. */
static void wind(place *at, slong step, slong step_down)
{
    const slong per_line = FLINT_MAX(LINE_WIDTH / step + 1, 3);
    const slong line = at->layer / per_line, position = at->layer % per_line;
    const bool leftwards = line % 2 == 1;
    at->x = step * (leftwards ? per_line - 1 - position : position);
    at->y = -line * step_down;
    if (line > 0 && position == 0) {
        at->loop_side = leftwards ? "right" : "left";
    }
}

static void find_places(picture *p)
{
    const slong step = FLINT_MAX(p->node_width, SMALLEST_NODE) + p->label_width + ARROW_ROOM;
    find_layers(p);
    for (slong state = 0; state < p->matrix->states.count; state++) {
        place *at = &p->places[state];
        at->loop_side = "above";
        if (p->layers == p->matrix->states.count) {
            wind(at, step, step - p->node_width + SMALLEST_NODE);
        } else {
            at->x = at->layer * step;
            at->y = (p->layer_size[at->layer] - 1 - 2 * at->rank) * FLINT_MIN(step + 20, 160) / 2;
        }
    }
}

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
        p->node_width = FLINT_MAX(p->node_width, width);
    }
    for (slong i = 0; i < p->matrix->count; i++) {
        const slong width = latex_width(arrow_label(p, &p->matrix->entries[i])) / 10;
        p->label_width = FLINT_MAX(p->label_width, width);
    }
}

static void write_arrow(picture *p, const matrix_entry *arrow)
{
    FILE *stream = p->out->stream;
    const place *from = &p->places[arrow->row], *to = &p->places[arrow->column];
    fprintf(stream, "\\path (s%ld) edge[", arrow->row);
    if (from == to) {
        fprintf(stream, "loop %s] node", from->loop_side);
    } else if (p->layers == p->matrix->states.count) {
        fputs("bend left=18] node[auto]", stream);
    } else {
        fprintf(stream, "bend left=%d] node[chance]", from->layer == to->layer ? 32 : 18);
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
        "  chance/.style={fill=white, inner sep=1pt, pos=0.42, font=\\small}]\n",
        stream);
    for (slong state = 0; state < p->matrix->states.count; state++) {
        fprintf(stream, "\\node[state%s] (s%ld) at (%ld,%ld) {$%s$};\n",
                p->matrix->role[state] == STATE_LIVE ? "" : ", double", state, p->places[state].x,
                p->places[state].y, state_label(p, state));
    }
    for (slong i = 0; i < p->matrix->count; i++) {
        write_arrow(p, &p->matrix->entries[i]);
    }
    fputs("\\end{tikzpicture}}}\n\\end{center}\n", stream);
}

static tipsy_status write_matrix(writer *out, const named_matrix *matrix, context *ctx)
{
    TRY(diagram_check(matrix, ctx));
    if (matrix->states.count > LIMIT_TIKZ_STATES) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the chain has %ld states, and the limit for --format tikz is %ld; use "
                    "--format dot",
                    matrix->states.count, LIMIT_TIKZ_STATES);
    }
    picture p = {.out = out, .matrix = matrix, .printer = diagram_printer(out)};
    measure_labels(&p);
    if (FLINT_MAX(p.node_width, p.label_width) > WIDEST_LABEL) {
        strbuf_clear(&p.text);
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "%s is wider than 15 em, the limit for --format tikz; use --format dot",
                    p.node_width > WIDEST_LABEL ? "a state's name" : "a chance");
    }
    find_places(&p);
    latex_begin(out, "amsmath,tikz");
    write_picture(&p);
    latex_write_remarks(out->stream, &matrix->conditions, &p.printer, ctx);
    latex_end(out);
    strbuf_clear(&p.text);
    return TIPSY_OK;
}

const format format_tikz = {.name = "tikz", .write_matrix = write_matrix, .for_reading = true};
