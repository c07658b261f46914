/* The best moves on a grid or a torus as polygons and labels, for any vector format. */
#ifndef REPORT_PICTURES_BOARD_H
#define REPORT_PICTURES_BOARD_H

#include "report/format.h"

/* Lengths are whole units, with y upwards; a label is this many high. */
#define BOARD_TEXT_SIZE WORD(120)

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

extern const ink_info board_inks[INKS];

typedef enum {
    ANCHOR_START,
    ANCHOR_MIDDLE,
    ANCHOR_END
} label_anchor;

typedef struct canvas canvas;

struct canvas {
    const writer *out;
    void (*begin)(const canvas *on);
    void (*polygon)(const canvas *on, ink with, const lattice_point *corners, slong count);
    /* `at` is half way up the text, which is not yet escaped. */
    void (*label)(const canvas *on, lattice_point at, label_anchor anchor, const char *text);
    /* Set by board_draw: */
    lattice_point size;
    slong outline_width;
};

/* Fails unless `m` is a grid or a torus with no coordinate past `furthest`. */
tipsy_status board_check(const model *m, const char *format_name, slong furthest, context *ctx);
/* The caller then ends the picture. */
void board_draw(canvas on, const strategy *best);

#endif
