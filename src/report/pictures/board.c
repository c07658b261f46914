/* A panel for each free player. The opponent stands at the origin and each cell is a place of the
 * player, so an arrow is that player's own step. The other quadrants are mirror images. */
#include "report/pictures/board.h"

#include <string.h>

#include "report/provenance.h"

enum {
    PANEL_SIDE = 3000, /* until the cells would be too small or too large */
    SMALLEST_CELL = 48,
    LARGEST_CELL = 480,
    NARROWEST_PANEL = 2400, /* its heading must fit */
    MARGIN = 340,
    LINE = 200,
    LETTER_WIDTH = 68,
    TICK_SPACING = 260
};

const ink_info board_inks[INKS] = {
    {"cell", "EEEEEE"}, {"marked", "FBD9A5"}, {"capture", "222222"}, {"escape", "BFE3C8"},
    {"best", "0B3C78"}, {"idle", "8FB8E6"},   {"rule", "C4330B"}};

static const struct {
    ink with;
    const char *text;
} legend[] = {{INK_BEST, "a best move; a diamond is staying"},
              {INK_IDLE, "as good once, but may lose if taken every time"},
              {INK_RULE, "a move of the paper's rule that is not best"},
              {INK_CAPTURE, "capture"},
              {INK_ESCAPE, "the game ends with no capture"}};

typedef struct {
    const canvas *on;
    const optimum *optimum;
    player who;
    lattice_point origin; /* the lower left corner */
    slong cell;
} panel;

static lattice_point last_cell(const model *m)
{
    if (m->board.kind == LATTICE_PLANE) {
        return (lattice_point){m->board.side[0], m->board.side[0]};
    }
    lattice_point last = {0, 0};
    for (slong s = 0; s < m->states; s++) {
        const lattice_point at = lattice_offset(&m->board, s);
        last = (lattice_point){FLINT_MAX(last.x, at.x), FLINT_MAX(last.y, at.y)};
    }
    return last;
}

static bool is_on_board(const model *m, lattice_point at)
{
    return m->board.kind == LATTICE_TORUS || at.x + at.y <= m->board.side[0];
}

tipsy_status board_check(const model *m, const char *format_name, slong furthest, context *ctx)
{
    if (m->board.kind == LATTICE_NONE) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "--format %s draws only grid and torus; list this game's best moves as text, "
                    "json or csv",
                    format_name);
    }
    const lattice_point last = last_cell(m);
    if (FLINT_MAX(last.x, last.y) > furthest) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "this board has offsets up to %ld, and --format %s draws at most %ld; take a "
                    "smaller board or another format",
                    FLINT_MAX(last.x, last.y), format_name, furthest);
    }
    return TIPSY_OK;
}

static void draw_square(const canvas *on, ink with, lattice_point centre, slong cell)
{
    const slong half = cell * 47 / 100;
    const lattice_point corners[] = {{centre.x - half, centre.y - half},
                                     {centre.x + half, centre.y - half},
                                     {centre.x + half, centre.y + half},
                                     {centre.x - half, centre.y + half}};
    on->polygon(on, with, corners, COUNT_OF(corners));
}

/* An arrowhead from the centre towards `step`, or a diamond for no step. */
static void draw_move(const canvas *on, ink with, lattice_point centre, slong cell,
                      lattice_point step)
{
    const slong base = cell * 14 / 100, tip = cell * 45 / 100;
    const lattice_point diamond[] = {{centre.x - base, centre.y},
                                     {centre.x, centre.y - base},
                                     {centre.x + base, centre.y},
                                     {centre.x, centre.y + base}};
    const lattice_point arrow[] = {
        {centre.x + base * (step.x - step.y), centre.y + base * (step.y + step.x)},
        {centre.x + tip * step.x, centre.y + tip * step.y},
        {centre.x + base * (step.x + step.y), centre.y + base * (step.y - step.x)}};
    if (step.x == 0 && step.y == 0) {
        on->polygon(on, with, diamond, COUNT_OF(diamond));
    } else {
        on->polygon(on, with, arrow, COUNT_OF(arrow));
    }
}

static void draw_listed_move(const panel *p, lattice_point at, lattice_point centre,
                             const listed_move *move)
{
    static const lattice_point steps[] = {{0, 0}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    const ink with = move->idle ? INK_IDLE : move->best ? INK_BEST : INK_RULE;
    for (slong i = 0; i < COUNT_OF(steps); i++) {
        const lattice_point to = {at.x + steps[i].x, at.y + steps[i].y};
        if (move->stays == (i == 0) &&
            lattice_state(&p->optimum->arena.model->board, to) == move->state) {
            draw_move(p->on, with, centre, p->cell, steps[i]);
        }
    }
}

static lattice_point centre_of(const panel *p, lattice_point at)
{
    return (lattice_point){p->origin.x + at.x * p->cell + p->cell / 2,
                           p->origin.y + at.y * p->cell + p->cell / 2};
}

static void draw_cell(const panel *p, lattice_point at)
{
    const model *m = p->optimum->arena.model;
    const slong s = lattice_state(&m->board, at);
    const lattice_point centre = centre_of(p, at);
    move_list list;
    move_list_init(&list, p->optimum, s, p->who);
    ink ground = list.rule == RULE_BEST ? INK_CELL : INK_MARKED_CELL;
    if (m->role[s] != STATE_LIVE) {
        ground = m->role[s] == STATE_CAPTURE ? INK_CAPTURE : INK_ESCAPE;
    }
    draw_square(p->on, ground, centre, p->cell);
    for (slong i = 0; i < list.count; i++) {
        if (list.moves[i].best || list.moves[i].by_rule) {
            draw_listed_move(p, at, centre, &list.moves[i]);
        }
    }
    move_list_clear(&list);
}

static void draw_axes(const panel *p, lattice_point last)
{
    slong every = 1;
    for (int k = 0; every * p->cell < TICK_SPACING; k++) {
        every = k % 3 == 1 ? every * 5 / 2 : every * 2; /* 1, 2, 5, 10, ... */
    }
    for (slong i = 0; i <= FLINT_MAX(last.x, last.y); i += every) {
        char number[24];
        snprintf(number, sizeof number, "%ld", i);
        const lattice_point centre = centre_of(p, (lattice_point){i, i});
        if (i <= last.x) {
            p->on->label(p->on, (lattice_point){centre.x, p->origin.y - LINE / 2}, ANCHOR_MIDDLE,
                         number);
        }
        if (i <= last.y) {
            p->on->label(p->on, (lattice_point){p->origin.x - LINE / 4, centre.y}, ANCHOR_END,
                         number);
        }
    }
}

static void draw_panel(const panel *p, lattice_point last)
{
    p->on->label(p->on,
                 (lattice_point){p->origin.x, p->origin.y + (last.y + 1) * p->cell + LINE * 2 / 3},
                 ANCHOR_START,
                 p->who == PLAYER_COP ? "The cop's step; the robber is at 0,0"
                                      : "The robber's step; the cop is at 0,0");
    draw_axes(p, last);
    for (slong y = 0; y <= last.y; y++) {
        for (slong x = 0;
             x <= last.x && is_on_board(p->optimum->arena.model, (lattice_point){x, y}); x++) {
            draw_cell(p, (lattice_point){x, y});
        }
    }
}

/* Marks the inks that the legend must explain, and returns how many. */
static slong find_inks(bool *used, const optimum *o)
{
    const model *m = o->arena.model;
    used[INK_BEST] = used[INK_RULE] = used[INK_CAPTURE] = true;
    for (slong turn = 0; turn < m->states * PLAYERS; turn++) {
        const state_role role = m->role[turn / PLAYERS];
        used[INK_ESCAPE] |= role != STATE_LIVE && role != STATE_CAPTURE;
        move_list list;
        move_list_init(&list, o, turn / PLAYERS, (player)(turn % PLAYERS));
        for (slong i = 0; i < list.count; i++) {
            used[INK_IDLE] |= list.moves[i].idle;
        }
        move_list_clear(&list);
    }
    return 3 + used[INK_ESCAPE] + used[INK_IDLE];
}

static void draw_legend(const canvas *on, const bool *used, slong lines)
{
    lattice_point centre = {MARGIN + LINE / 2, lines * LINE};
    for (slong i = 0; i < COUNT_OF(legend); i++) {
        const ink with = legend[i].with;
        if (!used[with]) {
            continue;
        }
        if (with == INK_CAPTURE || with == INK_ESCAPE) {
            draw_square(on, with, centre, LINE * 9 / 10);
        } else {
            draw_square(on, with == INK_RULE ? INK_MARKED_CELL : INK_CELL, centre, LINE * 9 / 10);
            draw_move(on, with, (lattice_point){centre.x - LINE / 2, centre.y}, WORD(7) * LINE / 4,
                      (lattice_point){1, 0});
        }
        on->label(on, (lattice_point){centre.x + LINE, centre.y}, ANCHOR_START, legend[i].text);
        centre.y -= LINE;
    }
}

void board_draw(canvas on, const strategy *best)
{
    const model *m = strategy_model(best);
    const lattice_point last = last_cell(m);
    const slong fitting = PANEL_SIDE / (FLINT_MAX(last.x, last.y) + 1);
    const slong cell = FLINT_MAX(SMALLEST_CELL, FLINT_MIN(fitting, LARGEST_CELL));
    const slong stride = FLINT_MAX((last.x + 1) * cell, NARROWEST_PANEL) + MARGIN;
    bool used[INKS] = {false};
    const slong lines = find_inks(used, best->optimum);
    panel p = {&on, best->optimum, PLAYER_COP, {MARGIN, (lines + 2) * LINE}, cell};
    char *title = provenance_title(on.out->asked);
    const slong longest_text = (slong)FLINT_MAX(strlen(title), strlen(legend[1].text) + 4);
    on.outline_width = cell / 24;
    on.size.x = LINE / 2 + FLINT_MAX(stride * (m->rules->cop_best + m->rules->robber_best),
                                     MARGIN + longest_text * LETTER_WIDTH);
    on.size.y = p.origin.y + (last.y + 1) * cell + WORD(3) * LINE;
    on.begin(&on);
    on.label(&on, (lattice_point){MARGIN, on.size.y - LINE}, ANCHOR_START, title);
    for (; p.who < PLAYERS; p.who++) {
        if (player_is_free(m->rules, p.who)) {
            draw_panel(&p, last);
            p.origin.x += stride;
        }
    }
    draw_legend(&on, used, lines);
    flint_free(title);
}
