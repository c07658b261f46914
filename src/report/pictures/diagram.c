/* Places a diagram's states in layers, and its labels clear of the arrows. */
#include "report/pictures/diagram.h"

#include <math.h>

enum {
    SMALLEST_NODE = 20,
    ARROW_ROOM = 34,
    TALLEST_STEP = 160,
    LINE_WIDTH = 320,
    BEND_BETWEEN_LAYERS = 18,
    BEND_WITHIN_LAYER = 32,
    SAMPLE_STEP = 5 /* percent of an arrow */
};

typedef struct {
    double x, y;
} spot;

tipsy_status diagram_check(const named_matrix *matrix, context *ctx)
{
    if (matrix->kind == MATRIX_N) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "a diagram shows transitions, and N holds expected visits; ask for P or T, or "
                    "use --format latex");
    }
    if (matrix->states.count == 0) {
        return FAIL(ctx, TIPSY_ERROR_VALUE, "T is empty, since every state is an end; ask for P");
    }
    return TIPSY_OK;
}

static void put_in_layer(placement *p, slong state, slong layer)
{
    p->places[state].layer = layer;
    p->places[state].rank = p->layer_size[layer]++;
    p->layers = FLINT_MAX(p->layers, layer + 1);
}

/* Breadth first, along arrows in either direction. */
static void place_component(placement *p, slong root)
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

static void find_layers(placement *p)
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
static void wind(state_place *at, slong step, slong step_down)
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

void placement_find(placement *p)
{
    const slong step = FLINT_MAX(p->node_width, SMALLEST_NODE) + p->label_width + ARROW_ROOM;
    find_layers(p);
    for (slong state = 0; state < p->matrix->states.count; state++) {
        state_place *at = &p->places[state];
        at->loop_side = "above";
        if (placement_is_path(p)) {
            wind(at, step, p->label_width + ARROW_ROOM + WORD(2) * SMALLEST_NODE);
        } else {
            at->x = at->layer * FLINT_MAX(step, LINE_WIDTH / p->layers);
            at->y = (p->layer_size[at->layer] - 1 - 2 * at->rank) *
                    FLINT_MIN(step + SMALLEST_NODE, TALLEST_STEP) / 2;
        }
    }
}

bool placement_is_path(const placement *p)
{
    return p->layers == p->matrix->states.count;
}

slong placement_bend(const placement *p, const matrix_entry *arrow)
{
    const bool within = p->places[arrow->row].layer == p->places[arrow->column].layer;
    return within ? BEND_WITHIN_LAYER : BEND_BETWEEN_LAYERS;
}

/* On a parabola that is close to TikZ's curve. */
static spot along_arrow(const placement *p, const matrix_entry *arrow, slong percent)
{
    const state_place *from = &p->places[arrow->row], *to = &p->places[arrow->column];
    const double dx = (double)(to->x - from->x), dy = (double)(to->y - from->y);
    const double t = (double)percent / 100;
    const double aside = t * (1 - t) * tan((double)placement_bend(p, arrow) * M_PI / 180);
    return (spot){(double)from->x + t * dx - aside * dy, (double)from->y + t * dy + aside * dx};
}

static double clearance(const placement *p, const matrix_entry *arrow, spot label)
{
    double nearest = INFINITY;
    for (const matrix_entry *other = p->matrix->entries;
         other < p->matrix->entries + p->matrix->count; other++) {
        for (slong percent = 0; other != arrow && percent <= 100; percent += SAMPLE_STEP) {
            const spot passing = along_arrow(p, other, percent);
            nearest = fmin(nearest, hypot(passing.x - label.x, passing.y - label.y));
        }
    }
    return nearest;
}

slong placement_label_percent(const placement *p, const matrix_entry *arrow)
{
    static const slong candidates[] = {50, 42, 58, 34, 66, 26, 74};
    slong best = 0;
    double best_clearance = -1;
    for (slong i = 0; i < COUNT_OF(candidates); i++) {
        const double found = clearance(p, arrow, along_arrow(p, arrow, candidates[i]));
        if (found > best_clearance + 1) {
            best = candidates[i];
            best_clearance = found;
        }
    }
    return best;
}
