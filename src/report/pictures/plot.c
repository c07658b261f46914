/* Gathers results into panels and curves, and gives them axes and colours. */
#include "report/pictures/plot.h"

#include <stdlib.h>

enum {
    MOST_MARKED_STEPS = 30,
    MOST_IN_LEGEND = 12
};

/* A value of the name across. The points that differ only in that are a first one + offset. */
typedef struct {
    const fmpq *value;
    slong offset;
    double x;
} plot_step;

typedef struct {
    sweep_grid grid;
    slong stride;
    plot_step *steps; /* by increasing value */
    slong curves;     /* made so far */
    slong left_out;
} plot_builder;

static slong value_count(const params *names, slong swept)
{
    return names->assignments[names->swept[swept]].value_count;
}

/* Returns how far apart neighbouring values of the name across are among the points. */
static slong choose_across(plot *p, const params *names)
{
    slong stride = 1, chosen_stride = 1;
    for (slong name = names->swept_count - 1; name >= 0; name--) {
        if (value_count(names, name) > p->steps) {
            p->across = name;
            p->steps = value_count(names, name);
            chosen_stride = stride;
        }
        stride *= value_count(names, name);
    }
    return chosen_stride;
}

static sweep_point point_at(const plot *p, slong index)
{
    return sweep_point_at(&p->answers->swept, p->answers->points, index);
}

static int compare_steps(const void *a, const void *b)
{
    return fmpq_cmp(((const plot_step *)a)->value, ((const plot_step *)b)->value);
}

static bool build_x_axis(plot *p, plot_builder *b)
{
    magnitude *numbers = NEW_ARRAY(magnitude, p->steps);
    for (slong step = 0; step < p->steps; step++) {
        b->steps[step].offset = step * b->stride;
        b->steps[step].value = point_at(p, step * b->stride).values + p->across;
        numbers[step] = magnitude_of(b->steps[step].value);
    }
    const bool fits = axis_init(&p->x, numbers, p->steps, false, false);
    for (slong step = 0; step < p->steps; step++) {
        b->steps[step].x = axis_coordinate(&p->x, numbers[step]);
    }
    qsort(b->steps, (size_t)p->steps, sizeof *b->steps, compare_steps);
    flint_free(numbers);
    return fits;
}

static bool has_place(const value *v)
{
    if (v->kind != VALUE_ENCLOSED) {
        return v->kind != VALUE_UNDECIDED;
    }
    /* The ends agree to a thousandth, which is finer than the eye. */
    const magnitude lower = magnitude_of(v->number), upper = magnitude_of(v->upper);
    return lower.sign == upper.sign && upper.log10 - lower.log10 < 4e-4;
}

/* Adds the line's curve from the point `first` on, if it has any result. */
static void add_curve(plot *p, plot_builder *b, slong line, slong first)
{
    bool exists = false;
    plot_curve *curve = &p->curves[b->curves];
    *curve = (plot_curve){sweep_grid_line(&b->grid, line), .dots = p->dots + b->curves * p->steps};
    for (slong step = 0; step < p->steps; step++) {
        plot_dot *dot = &curve->dots[step];
        *dot = (plot_dot){.point = first + b->steps[step].offset, .x = b->steps[step].x};
        const result_row *row = sweep_grid_at(&b->grid, line, dot->point);
        exists |= row != NULL;
        if (row != NULL && has_place(&p->answers->values[row->value])) {
            dot->shown = &p->answers->values[row->value];
            dot->kind = dot->shown->kind == VALUE_INFINITE ? DOT_OFF_SCALE : DOT_ON_SCALE;
        } else {
            b->left_out += row != NULL;
        }
    }
    b->curves += exists;
}

static void build_y_axis(plot_panel *panel, slong steps)
{
    plot_dot *dots = panel->curves[0].dots; /* the other curves' follow */
    magnitude *numbers = NEW_ARRAY(magnitude, panel->count * steps);
    slong count = 0;
    bool has_infinity = false;
    for (slong i = 0; i < panel->count * steps; i++) {
        const plot_dot *dot = &dots[i];
        has_infinity |= dot->kind == DOT_OFF_SCALE;
        if (dot->kind == DOT_ON_SCALE) {
            numbers[count++] = magnitude_of(dot->shown->number);
        }
    }
    axis_init(&panel->y, numbers, count, has_infinity, true); /* no measure is negative */
    for (slong i = 0, next = 0; i < panel->count * steps; i++) {
        plot_dot *dot = &dots[i];
        dot->y = panel->y.infinity_at;
        if (dot->kind == DOT_ON_SCALE) {
            const magnitude number = numbers[next++];
            dot->y = axis_coordinate(&panel->y, number);
            dot->kind =
                number.sign == 0 && panel->y.scale != AXIS_LINEAR ? DOT_OFF_SCALE : dot->kind;
        }
    }
    flint_free(numbers);
}

/* From dark blue through green to amber, for `index` in [0, last]. */
static ulong graded_colour(slong index, slong last)
{
    static const slong stops[3][3] = {{68, 1, 132}, {33, 145, 140}, {230, 170, 0}};
    const slong half = 2 * index > last, along = 2 * index - half * last;
    ulong colour = 0;
    for (slong i = 0; i < 3; i++) {
        const slong from = stops[half][i], to = stops[half + 1][i];
        colour = colour << 8 | (ulong)(from + (to - from) * along / last);
    }
    return colour;
}

/* A few curves get colours that colour-blind readers tell apart (Okabe and Ito's). Many get a
 * gradient, and the legend names evenly spaced ones. */
static void style_curves(plot_panel *panel, slong steps)
{
    static const ulong palette[] = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7,
                                    0xE69F00, 0x56B4E9, 0x000000};
    const bool few = panel->count <= MOST_IN_LEGEND;
    panel->marks_all = few && steps <= MOST_MARKED_STEPS;
    for (slong i = 0; i < panel->count; i++) {
        plot_curve *curve = &panel->curves[i];
        curve->colour = few ? palette[i % COUNT_OF(palette)] : graded_colour(i, panel->count - 1);
        curve->marker = few ? i % PLOT_MARKERS : 0;
    }
    const slong named = FLINT_MIN(panel->count, MOST_IN_LEGEND);
    for (slong i = 0; i < named; i++) {
        panel->curves[few ? i : i * (panel->count - 1) / (named - 1)].in_legend = true;
    }
}

/* Takes the lines of one measure, from `line` on, and returns where they end. */
static slong build_panel(plot_panel *panel, plot *p, plot_builder *b, slong line)
{
    const measure what = sweep_grid_line(&b->grid, line)->what;
    panel->curves = p->curves + b->curves;
    for (; line < b->grid.count && measure_equal(sweep_grid_line(&b->grid, line)->what, what);
         line++) {
        for (slong other = 0; other < p->answers->point_count / p->steps; other++) {
            add_curve(p, b, line, other / b->stride * b->stride * p->steps + other % b->stride);
        }
    }
    panel->count = p->curves + b->curves - panel->curves;
    build_y_axis(panel, p->steps);
    style_curves(panel, p->steps);
    return line;
}

static void build_panels(plot *p, plot_builder *b, slong dots, context *ctx)
{
    p->panels = NEW_ARRAY(plot_panel, b->grid.count);
    p->curves = NEW_ARRAY(plot_curve, dots / p->steps);
    p->dots = NEW_ARRAY(plot_dot, dots);
    for (slong line = 0; line < b->grid.count;) {
        plot_panel *panel = &p->panels[p->panel_count++];
        line = build_panel(panel, p, b, line);
        if (panel->count > MOST_IN_LEGEND) {
            context_note(ctx, "the legend names %d of the curves; --from chooses fewer starts",
                         MOST_IN_LEGEND);
        }
    }
    if (b->left_out > 0) {
        context_note(ctx, "the plot leaves out the values that are undecided: %ld", b->left_out);
    }
}

static tipsy_status check_plottable(const results *answers, const char *name, context *ctx)
{
    const char *problem = NULL;
    if (answers->swept.count == 0) {
        problem = "plots a sweep; give a name several values, as in r=0:0.1:0.5";
    } else if (answers->graph != NULL) {
        problem = "plots one game, and the file holds several graphs; use --format csv";
    } else if (results_have_formulas(answers)) {
        problem = "plots numbers; give the names of --symbolic values instead";
    } else if (answers->count == 0) {
        problem = "has nothing to plot, since every state is an end";
    }
    return problem == NULL ? TIPSY_OK
                           : FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "--format %s %s", name, problem);
}

tipsy_status plot_init(plot *p, const writer *out, const results *answers, slong most_curves,
                       slong most_dots, context *ctx)
{
    TRY(check_plottable(answers, out->format->name, ctx));
    *p = (plot){.answers = answers, .summary = out->asked->summary, .steps = 1};
    plot_builder b = {.stride = choose_across(p, &out->asked->names)};
    b.steps = NEW_ARRAY(plot_step, p->steps);
    sweep_grid_init(&b.grid, answers);
    const slong dots = b.grid.count * answers->point_count;
    tipsy_status status = TIPSY_OK;
    if (dots > most_dots || dots / p->steps > most_curves) {
        status = FAIL(ctx, TIPSY_ERROR_LIMIT,
                      "the plot has %ld curves and %ld points, and the limits for --format %s are "
                      "%ld and %ld; choose starts with --from, or sweep fewer values",
                      dots / p->steps, dots, out->format->name, most_curves, most_dots);
    } else if (!build_x_axis(p, &b)) {
        status = FAIL(ctx, TIPSY_ERROR_LIMIT,
                      "no axis can show %s: its values are beyond 1e300 or 1e-300, and not all "
                      "positive; use --format csv",
                      answers->swept.items[p->across]);
    } else {
        build_panels(p, &b, dots, ctx);
    }
    sweep_grid_clear(&b.grid);
    flint_free(b.steps);
    return status;
}

void plot_clear(plot *p)
{
    flint_free(p->dots);
    flint_free(p->curves);
    flint_free(p->panels);
}

bool plot_is_joined(const plot *p, const plot_curve *curve, slong step)
{
    return step > 0 && step < p->steps && curve->dots[step - 1].kind == DOT_ON_SCALE &&
           curve->dots[step].kind == DOT_ON_SCALE;
}

bool plot_is_alone(const plot *p, const plot_curve *curve, slong step)
{
    return curve->dots[step].kind != DOT_MISSING && !plot_is_joined(p, curve, step) &&
           !plot_is_joined(p, curve, step + 1);
}

void plot_print_name(strbuf *out, const plot *p, const plot_curve *curve, notation style)
{
    const sweep_point point = point_at(p, curve->dots[0].point);
    print_label(out, p->answers, curve->line, p->summary, style);
    for (slong name = 0; name < point.count; name++) {
        if (name != p->across) {
            strbuf_add(out, style == NOTATION_PLAIN ? ", " : ",\\ ");
            print_point(out, sweep_point_part(point, name), style);
        }
    }
}
