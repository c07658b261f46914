/* The svg format: a sweep's plot, with its panels one under another, or a strategy's board. */
#include <math.h>
#include <string.h>

#include "report/pictures/board.h"
#include "report/pictures/plot.h"
#include "report/provenance.h"

#define LIMIT_SVG_CURVES WORD(10000)
#define LIMIT_SVG_DOTS WORD(500000)
#define LIMIT_SVG_OFFSET WORD(300)

#define BOARD_UNITS_PER_PIXEL WORD(8)

/* In pixels. */
enum {
    FRAME_WIDTH = 520,
    FRAME_HEIGHT = 320,
    TOP_MARGIN = 16,
    PANEL_HEIGHT = 390,
    CHARACTER_WIDTH = 8,
    TITLE_ROOM = 40,
    LEGEND_LINE = 20,
    LEGEND_SAMPLE = 28,
    GAP = 8,
    PLOT_TEXT_SIZE = 13
};

typedef struct {
    FILE *stream;
    const plot *p;
    const plot_panel *panel;
    slong left; /* of the frames */
    strbuf text;
} sheet;

static const char *const anchors[] = {" text-anchor=\"start\"", " text-anchor=\"middle\"",
                                      " text-anchor=\"end\""};

/* Opens a picture whose lengths are in `units` to the pixel. */
static void write_opening(FILE *stream, lattice_point size, slong units, slong text_size,
                          const char *lead, const query *asked)
{
    char *title = provenance_title(asked);
    fprintf(stream,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%ld\" height=\"%ld\" "
            "viewBox=\"0 0 %ld %ld\" font-family=\"sans-serif\" font-size=\"%ld\">\n<title>",
            size.x / units, size.y / units, size.x, size.y, text_size);
    write_escaped(stream, lead, escape_xml, title, "</title>\n");
    flint_free(title);
}

/* Writes " X Y", to a tenth of a pixel. Neither is negative. */
static void write_position(const sheet *c, double x, double y)
{
    const long across = lround(10 * x), down = lround(10 * y);
    fprintf(c->stream, " %ld.%ld %ld.%ld", across / 10, across % 10, down / 10, down % 10);
}

static double x_pixel(const sheet *c, double coordinate)
{
    return FRAME_WIDTH * axis_fraction(&c->p->x, coordinate);
}

static double y_pixel(const sheet *c, double coordinate)
{
    return FRAME_HEIGHT * (1 - axis_fraction(&c->panel->y, coordinate));
}

static void write_text(FILE *stream, slong x, slong y, const char *attributes, const char *text)
{
    fprintf(stream, "<text x=\"%ld\" y=\"%ld\"%s", x, y, attributes);
    write_escaped(stream, ">", escape_xml, text, "</text>\n");
}

static const char *curve_name(sheet *c, const plot_curve *curve)
{
    strbuf_truncate(&c->text, 0);
    plot_print_name(&c->text, c->p, curve, NOTATION_PLAIN);
    return strbuf_text(&c->text);
}

static const char *tick_text(const tick *mark)
{
    if (strcmp(mark->label, "inf") == 0) {
        return "\u221e";
    }
    return strcmp(mark->label, "-inf") == 0 ? "-\u221e" : mark->label;
}

static void write_axes(sheet *c)
{
    FILE *stream = c->stream;
    const axis *x = &c->p->x, *y = &c->panel->y;
    for (slong i = 0; i < x->tick_count; i++) {
        const slong at = lround(x_pixel(c, x->ticks[i].at));
        fprintf(stream, "<path d=\"M%ld 0v%d\" stroke=\"#ddd\"/>\n", at, FRAME_HEIGHT);
        write_text(stream, at, FRAME_HEIGHT + 18, anchors[ANCHOR_MIDDLE], x->ticks[i].label);
    }
    for (slong i = 0; i < y->tick_count; i++) {
        const slong at = lround(y_pixel(c, y->ticks[i].at));
        fprintf(stream, "<path d=\"M0 %ldh%d\" stroke=\"#ddd\"/>\n", at, FRAME_WIDTH);
        write_text(stream, -GAP, at + 4, anchors[ANCHOR_END], tick_text(&y->ticks[i]));
    }
    fprintf(stream, "<rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#444\"/>\n",
            FRAME_WIDTH, FRAME_HEIGHT);
    strbuf_truncate(&c->text, 0);
    strbuf_printf(&c->text, "%s%s", x->scale == AXIS_EXPONENT ? "log10 " : "",
                  c->p->answers->swept.items[c->p->across]);
    write_text(stream, FRAME_WIDTH / 2, FRAME_HEIGHT + TITLE_ROOM, anchors[ANCHOR_MIDDLE],
               strbuf_text(&c->text));
    strbuf_truncate(&c->text, 0);
    strbuf_add(&c->text, y->scale == AXIS_EXPONENT ? "log10 " : "");
    measure_append(&c->text, c->panel->curves[0].line->what);
    write_text(stream, -FRAME_HEIGHT / 2, LEGEND_LINE - c->left,
               " text-anchor=\"middle\" transform=\"rotate(-90)\"", strbuf_text(&c->text));
}

static void write_marker(const sheet *c, const plot_curve *curve, double x, double y)
{
    static const char *const shapes[PLOT_MARKERS] = {"m-3 0a3 3 0 0 0 6 0a3 3 0 0 0-6 0z",
                                                     "m-3-3h6v6h-6z", "m0-4l4 7h-8z",
                                                     "m0-4l4 4l-4 4l-4-4z"};
    fputs("<path stroke=\"none\" d=\"M", c->stream);
    write_position(c, x, y);
    fprintf(c->stream, "%s\"/>\n", shapes[curve->marker]);
}

static void write_line(const sheet *c, const plot_curve *curve)
{
    fputs("<path fill=\"none\" d=\"", c->stream);
    for (slong step = 0; step < c->p->steps; step++) {
        const plot_dot *dot = &curve->dots[step];
        if (dot->kind == DOT_ON_SCALE) {
            fputc(plot_is_joined(c->p, curve, step) ? 'L' : 'M', c->stream);
            write_position(c, x_pixel(c, dot->x), y_pixel(c, dot->y));
        }
    }
    fputs("\"/>\n", c->stream);
}

/* `legend_y` is used if the curve is in the legend. */
static void write_curve(sheet *c, const plot_curve *curve, slong legend_y)
{
    FILE *stream = c->stream;
    const slong legend_x = FRAME_WIDTH + 2 * GAP;
    fprintf(stream, "<g stroke=\"#%06lx\" fill=\"#%06lx\" stroke-width=\"1.5\">", curve->colour,
            curve->colour);
    write_escaped(stream, "<title>", escape_xml, curve_name(c, curve), "</title>\n");
    write_line(c, curve);
    for (slong step = 0; step < c->p->steps; step++) {
        const plot_dot *dot = &curve->dots[step];
        if (c->panel->marks_all ? dot->kind != DOT_MISSING : plot_is_alone(c->p, curve, step)) {
            write_marker(c, curve, x_pixel(c, dot->x), y_pixel(c, dot->y));
        }
    }
    if (curve->in_legend) {
        fprintf(stream, "<path d=\"M%ld %ldh%d\"/>\n", legend_x, legend_y, LEGEND_SAMPLE);
        write_marker(c, curve, (double)legend_x + LEGEND_SAMPLE / 2.0, (double)legend_y);
        write_text(stream, legend_x + LEGEND_SAMPLE + GAP, legend_y + 4,
                   " stroke=\"none\" fill=\"#000\"", curve_name(c, curve));
    }
    fputs("</g>\n", stream);
}

static void write_panel(sheet *c, slong index)
{
    c->panel = &c->p->panels[index];
    fprintf(c->stream, "<g transform=\"translate(%ld %ld)\">\n", c->left,
            TOP_MARGIN + index * PANEL_HEIGHT);
    write_axes(c);
    for (slong i = 0, legend_y = GAP; i < c->panel->count; i++) {
        write_curve(c, &c->panel->curves[i], legend_y);
        legend_y += c->panel->curves[i].in_legend ? LEGEND_LINE : 0;
    }
    fputs("</g>\n", c->stream);
}

/* Sets the left margin by the ticks' labels, and returns the picture's width. */
static slong measure_margins(sheet *c)
{
    slong tick_width = 0, name_width = 0;
    for (slong i = 0; i < c->p->panel_count; i++) {
        const plot_panel *panel = &c->p->panels[i];
        tick_width = FLINT_MAX(tick_width, axis_longest_label(&panel->y));
        for (slong k = 0; k < panel->count; k++) {
            const slong width = display_width(curve_name(c, &panel->curves[k]));
            name_width = FLINT_MAX(name_width, panel->curves[k].in_legend ? width : 0);
        }
    }
    c->left = TITLE_ROOM + CHARACTER_WIDTH * tick_width;
    return c->left + FRAME_WIDTH + WORD(5) * GAP + LEGEND_SAMPLE + CHARACTER_WIDTH * name_width;
}

static tipsy_status write_results(const writer *out, const results *answers, context *ctx)
{
    plot p;
    TRY(plot_init(&p, out, answers, LIMIT_SVG_CURVES, LIMIT_SVG_DOTS, ctx));
    sheet c = {.stream = out->stream, .p = &p};
    const lattice_point size = {measure_margins(&c), p.panel_count * PANEL_HEIGHT};
    write_opening(out->stream, size, 1, PLOT_TEXT_SIZE, "", out->asked);
    fputs("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n", out->stream);
    for (slong i = 0; i < p.panel_count; i++) {
        write_panel(&c, i);
    }
    fputs("</svg>\n", out->stream);
    strbuf_clear(&c.text);
    plot_clear(&p);
    return TIPSY_OK;
}

static void begin_board(const canvas *on)
{
    FILE *stream = on->out->stream;
    write_opening(stream, on->size, BOARD_UNITS_PER_PIXEL, BOARD_TEXT_SIZE,
                  "Best moves: ", on->out->asked);
    fputs("<style>\n", stream);
    for (ink with = INK_CELL; with < INKS; with++) {
        const ink_info *info = &board_inks[with];
        if (with == INK_RULE) {
            fprintf(stream, ".%s { fill: none; stroke: #%s; stroke-width: %ld }\n", info->name,
                    info->colour, on->outline_width);
        } else {
            fprintf(stream, ".%s { fill: #%s }\n", info->name, info->colour);
        }
    }
    fputs("</style>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n", stream);
}

static void draw_polygon(const canvas *on, ink with, const lattice_point *corners, slong count)
{
    fprintf(on->out->stream, "<polygon class=\"%s\" points=\"", board_inks[with].name);
    for (slong i = 0; i < count; i++) {
        fprintf(on->out->stream, "%ld,%ld%s", corners[i].x, on->size.y - corners[i].y,
                i + 1 < count ? " " : "\"/>\n");
    }
}

static void draw_label(const canvas *on, lattice_point at, label_anchor anchor, const char *text)
{
    write_text(on->out->stream, at.x, on->size.y - at.y + BOARD_TEXT_SIZE / 3, anchors[anchor],
               text);
}

static void write_strategy(const writer *out, const strategy *best)
{
    board_draw((canvas){out, begin_board, draw_polygon, .label = draw_label}, best);
    fputs("</svg>\n", out->stream);
}

static tipsy_status check_board(const model *m, context *ctx)
{
    return board_check(m, "svg", LIMIT_SVG_OFFSET, ctx);
}

const format format_svg = {.name = "svg",
                           .write_results = write_results,
                           .for_reading = true,
                           .write_strategy = write_strategy,
                           .check_board = check_board};
