#include "report/escape.h"
#include "report/strategy/picture.h"

enum {
    UNITS_PER_PIXEL = 8,
    FURTHEST = 300
};

static void write_escaped(const canvas *on, const char *text, const char *after)
{
    strbuf escaped = {0};
    escape_xml(&escaped, text);
    fprintf(on->out->stream, "%s%s\n", strbuf_text(&escaped), after);
    strbuf_clear(&escaped);
}

static void begin(const canvas *on)
{
    FILE *stream = on->out->stream;
    fprintf(stream,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%ld\" height=\"%ld\" "
            "viewBox=\"0 0 %ld %ld\" font-family=\"sans-serif\" font-size=\"%ld\">\n"
            "<title>Best moves: ",
            on->size.x / UNITS_PER_PIXEL, on->size.y / UNITS_PER_PIXEL, on->size.x, on->size.y,
            PICTURE_TEXT_SIZE);
    write_escaped(on, on->title, "</title>");
    fputs("<style>\n", stream);
    for (ink with = INK_CELL; with < INKS; with++) {
        const ink_info *info = &picture_inks[with];
        if (with == INK_RULE) {
            fprintf(stream, ".%s { fill: none; stroke: #%s; stroke-width: %ld }\n", info->name,
                    info->colour, on->outline_width);
        } else {
            fprintf(stream, ".%s { fill: #%s }\n", info->name, info->colour);
        }
    }
    fputs("</style>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n", stream);
}

static void polygon(const canvas *on, ink with, const lattice_point *corners, slong count)
{
    fprintf(on->out->stream, "<polygon class=\"%s\" points=\"", picture_inks[with].name);
    for (slong i = 0; i < count; i++) {
        fprintf(on->out->stream, "%ld,%ld%s", corners[i].x, on->size.y - corners[i].y,
                i + 1 < count ? " " : "\"/>\n");
    }
}

static void label(const canvas *on, lattice_point at, label_anchor anchor, const char *text)
{
    static const char *const anchors[] = {"start", "middle", "end"};
    fprintf(on->out->stream, "<text x=\"%ld\" y=\"%ld\" text-anchor=\"%s\">", at.x,
            on->size.y - at.y + PICTURE_TEXT_SIZE / 3, anchors[anchor]);
    write_escaped(on, text, "</text>");
}

static void end(const canvas *on)
{
    fputs("</svg>\n", on->out->stream);
}

void strategy_write_svg(const writer *out, const strategy *best)
{
    picture_draw((canvas){.begin = begin, .polygon = polygon, .label = label, .end = end}, out,
                 best);
}

tipsy_status strategy_check_svg(const model *m, context *ctx)
{
    return picture_check_game(m, "svg", FURTHEST, ctx);
}

const strategy_format strategy_as_svg = {
    .name = "svg", .write = strategy_write_svg, .check_game = strategy_check_svg};
