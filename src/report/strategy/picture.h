/* The best moves on a grid or a torus as polygons and labels, for any vector format. */
#ifndef REPORT_STRATEGY_PICTURE_H
#define REPORT_STRATEGY_PICTURE_H

#include "model/model.h"
#include "report/strategy/strategy.h"

/* Lengths are whole units, with y upwards; a label is this many high. */
#define PICTURE_TEXT_SIZE WORD(120)

typedef enum {
    INK_CELL,
    INK_MARKED_CELL,
    INK_CAPTURE,
    INK_ESCAPE,
    INK_BEST,
    INK_IDLE,
    INK_RULE, /* drawn as an outline */
    INKS
} ink;

typedef struct {
    const char *name;
    const char *colour; /* "0B3C78" */
} ink_info;

extern const ink_info picture_inks[INKS];

typedef enum {
    ANCHOR_START,
    ANCHOR_MIDDLE,
    ANCHOR_END
} label_anchor;

typedef struct canvas canvas;

struct canvas {
    void (*begin)(const canvas *on);
    void (*polygon)(const canvas *on, ink with, const lattice_point *corners, slong count);
    /* `at` is half way up the text, which is not yet escaped. */
    void (*label)(const canvas *on, lattice_point at, label_anchor anchor, const char *text);
    void (*end)(const canvas *on);
    /* Set by picture_draw: */
    const writer *out;
    const char *title;
    lattice_point size;
    slong outline_width;
};

/* Fails unless `m` is a grid or a torus with no coordinate past `furthest`. */
tipsy_status picture_check_game(const model *m, const char *format_name, slong furthest,
                                context *ctx);
void picture_draw(canvas on, const writer *out, const strategy *best);

#endif
