/* A sweep as a plot, in no format yet: a panel for each measure, and in it a curve for each start,
 * target and value of the other swept names, against the swept name that has most values. */
#ifndef REPORT_PICTURES_PLOT_H
#define REPORT_PICTURES_PLOT_H

#include "report/format.h"
#include "report/pictures/axis.h"
#include "report/printer.h"
#include "report/sweep_grid.h"

typedef enum {
    DOT_MISSING, /* no such state at this point, or no decimal is known */
    DOT_ON_SCALE,
    DOT_OFF_SCALE /* inf, or 0 under a logarithmic scale */
} dot_kind;

typedef struct {
    dot_kind kind;
    slong point;
    const value *shown; /* NULL if missing */
    double x, y;        /* coordinates on the axes */
} plot_dot;

typedef struct {
    const result_row *line; /* for its measure, target and start */
    plot_dot *dots;         /* size plot.steps, by increasing x */
    ulong colour;           /* 0xRRGGBB */
    slong marker;           /* below PLOT_MARKERS, so that curves differ without colour too */
    bool in_legend;
} plot_curve;

typedef struct {
    plot_curve *curves;
    slong count;
    bool marks_all; /* there are so few dots that each gets a marker */
    axis y;
} plot_panel;

typedef struct {
    const results *answers;
    bool summary;
    slong across; /* the swept name on the x axis */
    slong steps;  /* its values */
    axis x;
    plot_panel *panels;
    slong panel_count;
    plot_curve *curves; /* of all panels */
    plot_dot *dots;     /* of all curves */
} plot;

enum {
    PLOT_MARKERS = 4
};

/* Refuses results that are no sweep of numbers for one game, or are past the limits, which hold for
 * all panels together. */
tipsy_status plot_init(plot *p, const writer *out, const results *answers, slong most_curves,
                       slong most_dots, context *ctx);
void plot_clear(plot *p);

/* Whether a line comes to a dot from the one before. `step` may be one past the last. */
bool plot_is_joined(const plot *p, const plot_curve *curve, slong step);
/* Whether there is a dot that no line touches, so that it needs a marker. */
bool plot_is_alone(const plot *p, const plot_curve *curve, slong step);

/* "E(1), tc=0.25": its label, and the swept names that are not across. */
void plot_print_name(strbuf *out, const plot *p, const plot_curve *curve, notation style);

#endif
