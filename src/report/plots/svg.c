/* A sweep as an SVG picture, its panels one under another. */
#include <math.h>
#include <string.h>

#include "report/escape.h"
#include "report/format.h"
#include "report/plain.h"
#include "report/plots/plot.h"
#include "report/strategy/strategy.h"

#define LIMIT_SVG_CURVES WORD(10000)
#define LIMIT_SVG_DOTS WORD(500000)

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
    GAP = 8
};

typedef struct {
    const writer *out;
    const plot *p;
    const plot_panel *panel;
    slong left; /* of the frames */
    strbuf text, escaped;
} canvas;

/* Writes " X Y", to a tenth of a pixel. Neither is negative. */
static void write_position(const canvas *c, double x, double y)
{
    const long across = lround(10 * x), down = lround(10 * y);
    fprintf(c->out->stream, " %ld.%ld %ld.%ld", across / 10, across % 10, down / 10, down % 10);
}

static double x_pixel(const canvas *c, double coordinate)
{
    return FRAME_WIDTH * axis_fraction(&c->p->x, coordinate);
}

static double y_pixel(const canvas *c, double coordinate)
{
    return FRAME_HEIGHT * (1 - axis_fraction(&c->panel->y, coordinate));
}

static const char *escaped(canvas *c, const char *text)
{
    strbuf_truncate(&c->escaped, 0);
    escape_xml(&c->escaped, text);
    return strbuf_text(&c->escaped);
}

static void write_text(canvas *c, slong x, slong y, const char *attributes, const char *text)
{
    fprintf(c->out->stream, "<text x=\"%ld\" y=\"%ld\"%s>%s</text>\n", x, y, attributes,
            escaped(c, text));
}

static const char *curve_name(canvas *c, const plot_curve *curve)
{
    const results *answers = c->p->answers;
    strbuf_truncate(&c->text, 0);
    plain_append_label(&c->text, answers, curve->line, c->out->asked->summary);
    for (slong name = 0; name < answers->swept.count; name++) {
        if (name != c->p->across) {
            strbuf_add(&c->text, ", ");
            plain_append_point(&c->text, answers, curve->dots[0].point, name, name + 1);
        }
    }
    return strbuf_text(&c->text);
}

static const char *tick_text(const tick *mark)
{
    if (strcmp(mark->label, "inf") == 0) {
        return "\u221e";
    }
    return strcmp(mark->label, "-inf") == 0 ? "-\u221e" : mark->label;
}

static void write_axes(canvas *c)
{
    FILE *stream = c->out->stream;
    const axis *x = &c->p->x, *y = &c->panel->y;
    for (slong i = 0; i < x->tick_count; i++) {
        const slong at = lround(x_pixel(c, x->ticks[i].at));
        fprintf(stream, "<path d=\"M%ld 0v%d\" stroke=\"#ddd\"/>\n", at, FRAME_HEIGHT);
        write_text(c, at, FRAME_HEIGHT + 18, " text-anchor=\"middle\"", x->ticks[i].label);
    }
    for (slong i = 0; i < y->tick_count; i++) {
        const slong at = lround(y_pixel(c, y->ticks[i].at));
        fprintf(stream, "<path d=\"M0 %ldh%d\" stroke=\"#ddd\"/>\n", at, FRAME_WIDTH);
        write_text(c, -GAP, at + 4, " text-anchor=\"end\"", tick_text(&y->ticks[i]));
    }
    fprintf(stream, "<rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#444\"/>\n",
            FRAME_WIDTH, FRAME_HEIGHT);
    strbuf_truncate(&c->text, 0);
    strbuf_printf(&c->text, "%s%s", x->scale == AXIS_EXPONENT ? "log10 " : "",
                  c->p->answers->swept.items[c->p->across]);
    write_text(c, FRAME_WIDTH / 2, FRAME_HEIGHT + TITLE_ROOM, " text-anchor=\"middle\"",
               strbuf_text(&c->text));
    strbuf_truncate(&c->text, 0);
    strbuf_add(&c->text, y->scale == AXIS_EXPONENT ? "log10 " : "");
    measure_append(&c->text, c->panel->curves[0].line->what);
    write_text(c, -FRAME_HEIGHT / 2, LEGEND_LINE - c->left,
               " text-anchor=\"middle\" transform=\"rotate(-90)\"", strbuf_text(&c->text));
}

static void write_marker(const canvas *c, const plot_curve *curve, double x, double y)
{
    static const char *const shapes[PLOT_MARKERS] = {"m-3 0a3 3 0 0 0 6 0a3 3 0 0 0-6 0z",
                                                     "m-3-3h6v6h-6z", "m0-4l4 7h-8z",
                                                     "m0-4l4 4l-4 4l-4-4z"};
    fputs("<path stroke=\"none\" d=\"M", c->out->stream);
    write_position(c, x, y);
    fprintf(c->out->stream, "%s\"/>\n", shapes[curve->marker]);
}

static void write_line(const canvas *c, const plot_curve *curve)
{
    fputs("<path fill=\"none\" d=\"", c->out->stream);
    for (slong step = 0; step < c->p->steps; step++) {
        const plot_dot *dot = &curve->dots[step];
        if (dot->kind == DOT_ON_SCALE) {
            fputc(step > 0 && dot[-1].kind == DOT_ON_SCALE ? 'L' : 'M', c->out->stream);
            write_position(c, x_pixel(c, dot->x), y_pixel(c, dot->y));
        }
    }
    fputs("\"/>\n", c->out->stream);
}

/* `legend_y` is used if the curve is in the legend. */
static void write_curve(canvas *c, const plot_curve *curve, slong legend_y)
{
    FILE *stream = c->out->stream;
    const slong legend_x = FRAME_WIDTH + 2 * GAP;
    fprintf(stream, "<g stroke=\"#%06lx\" fill=\"#%06lx\" stroke-width=\"1.5\"><title>%s</title>\n",
            curve->colour, curve->colour, escaped(c, curve_name(c, curve)));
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
        write_text(c, legend_x + LEGEND_SAMPLE + GAP, legend_y + 4,
                   " stroke=\"none\" fill=\"#000\"", curve_name(c, curve));
    }
    fputs("</g>\n", stream);
}

static void write_panel(canvas *c, slong index)
{
    c->panel = &c->p->panels[index];
    fprintf(c->out->stream, "<g transform=\"translate(%ld %ld)\">\n", c->left,
            TOP_MARGIN + index * PANEL_HEIGHT);
    write_axes(c);
    for (slong i = 0, legend_y = GAP; i < c->panel->count; i++) {
        write_curve(c, &c->panel->curves[i], legend_y);
        legend_y += c->panel->curves[i].in_legend ? LEGEND_LINE : 0;
    }
    fputs("</g>\n", c->out->stream);
}

/* Sets the left margin by the ticks' labels, and returns the picture's width. */
static slong measure_margins(canvas *c)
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
    TRY(plot_init(&p, out, answers, (plot_limits){"svg", LIMIT_SVG_CURVES, LIMIT_SVG_DOTS}, ctx));
    canvas c = {.out = out, .p = &p};
    const slong width = measure_margins(&c), height = p.panel_count * PANEL_HEIGHT;
    fprintf(out->stream,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%ld\" height=\"%ld\" "
            "viewBox=\"0 0 %ld %ld\" font-family=\"sans-serif\" font-size=\"13\">\n<title>",
            width, height, width, height);
    for (slong i = 0; i < out->asked->word_count; i++) {
        fprintf(out->stream, "%s%s", i > 0 ? " " : "", escaped(&c, out->asked->words[i]));
    }
    fputs("</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n", out->stream);
    for (slong i = 0; i < p.panel_count; i++) {
        write_panel(&c, i);
    }
    fputs("</svg>\n", out->stream);
    strbuf_clear(&c.text);
    strbuf_clear(&c.escaped);
    plot_clear(&p);
    return TIPSY_OK;
}

const format format_svg = {.name = "svg",
                           .write_results = write_results,
                           .for_reading = true,
                           .write_strategy = strategy_write_svg,
                           .check_board = strategy_check_svg};
