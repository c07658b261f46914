/* Bounds on the widths of Computer Modern, so that a table is split before it overflows. */
#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"
#include "report/latex/width.h"

enum {
    OPERATOR_SPACE = 56, /* around + or =; scripts have none */
    FRACTION_SPACE = 24,
    SCRIPT_SPACE = 5,
    UNKNOWN_COMMAND = 135
};

typedef enum {
    STYLE_DISPLAY,
    STYLE_TEXT,
    STYLE_SCRIPT,
    STYLE_SCRIPT_SCRIPT
} math_style;

static slong scaled(slong width, math_style style)
{
    static const slong percent[] = {100, 100, 81, 70};
    return (width * percent[style] + 99) / 100;
}

static slong character_width(char c, math_style style)
{
    static const struct {
        const char *characters;
        slong width;
    } classes[] = {{"0123456789/", 50}, {".", 28},   {"()[]!'", 39}, {", ;", 45},
                   {"mw%#&@", 90},      {"MW", 110}, {"+-=<>", 78}};
    if ((unsigned char)c >= 0x80) {
        return scaled(52, style); /* for each byte of a character */
    }
    const slong space = style <= STYLE_TEXT && strchr("+-=<>:", c) != NULL ? OPERATOR_SPACE : 0;
    for (slong i = 0; i < COUNT_OF(classes); i++) {
        if (strchr(classes[i].characters, c) != NULL) {
            return scaled(classes[i].width, style) + space;
        }
    }
    return scaled(c >= 'A' && c <= 'Z' ? 92 : 60, style) + space;
}

static slong item_width(const char **at, math_style style);

/* Reads a command's name, after its backslash, and the arguments that it sets apart. */
static slong command_width(const char **at, math_style style)
{
    static const struct {
        const char *name;
        slong width;
    } known[] = {{"text", 0},   {"texttt", 0}, {"mathit", 0},      {"mathrm", 0},  {"left", 25},
                 {"right", 25}, {"cdot", 73},  {"ensuremath", 0},  {"infty", 100}, {"to", 156},
                 {"min", 184},  {"max", 204},  {"displaystyle", 0}};
    const char *name = *at;
    while (ascii_is_letter(**at)) {
        ++*at;
    }
    const size_t length = (size_t)(*at - name);
    if (length == 0) {
        return **at == '\0' ? 0 : character_width(*(*at)++, style);
    }
    if (length == strlen("frac") && ascii_starts_with(name, "frac")) {
        const math_style inner = FLINT_MIN(style + 1, STYLE_SCRIPT_SCRIPT);
        const slong above = item_width(at, inner), below = item_width(at, inner);
        return FLINT_MAX(above, below) + FRACTION_SPACE;
    }
    for (slong i = 0; i < COUNT_OF(known); i++) {
        if (strlen(known[i].name) == length && ascii_starts_with(name, known[i].name)) {
            return scaled(known[i].width, style);
        }
    }
    return scaled(UNKNOWN_COMMAND, style);
}

static slong list_width(const char **at, math_style style)
{
    slong width = 0;
    while (**at != '\0' && **at != '}') {
        style = ascii_starts_with(*at, "\\displaystyle") ? STYLE_DISPLAY : style;
        width += item_width(at, style);
    }
    *at += **at == '}';
    return width;
}

static slong item_width(const char **at, math_style style)
{
    const char c = **at;
    *at += c != '\0';
    switch (c) {
    case '\0':
    case '$':
        return 0;
    case '{':
        return list_width(at, style);
    case '\\':
        return command_width(at, style);
    case '^':
    case '_':
        return item_width(at, style < STYLE_SCRIPT ? STYLE_SCRIPT : STYLE_SCRIPT_SCRIPT) +
               SCRIPT_SPACE;
    default:
        return character_width(c, style);
    }
}

slong latex_width(const char *math)
{
    return list_width(&math, STYLE_TEXT);
}
