/* Tells a row or a column of totals from a state. */
#include <string.h>

#include "sources/chainfile/table/frame.h"
#include "sources/chainfile/table/headings.h"

/* By how much, as one part in so many, a total may differ from its sum. Printed entries are
 * rounded, but a total that does not say what it is must fit as closely as doubles do. */
#define NAMED_TOLERANCE WORD(50)
#define UNNAMED_TOLERANCE WORD(1000000000)

typedef enum {
    SUM_UNKNOWN,
    SUM_FOUND,
    SUM_WITH_REST
} sum_kind;

/* Of one line, without its entry in line `skipped` of the other side. */
static sum_kind sum_line(fmpq_t sum, const matrix_frame *frame, matrix_side side, slong index,
                         slong skipped)
{
    const chain_listing *listing = frame->table->listing;
    context quiet = {0};
    fmpq_t entry;
    fmpq_init(entry);
    fmpq_zero(sum);
    sum_kind kind = SUM_FOUND;
    for (slong i = 0; kind != SUM_UNKNOWN && i < frame->lines[other_side(side)].count; i++) {
        const char *text = frame_entry(frame, side, index, i);
        if (i == skipped || strcmp(text, "0") == 0) {
            continue;
        }
        if (chance_is_rest(listing, text)) {
            kind = SUM_WITH_REST;
        } else if (!chance_probe_text(entry, listing, text, listing->m->rules->nearest) ||
                   expr_apply(sum, EXPR_ADD, sum, entry, &quiet) != TIPSY_OK) {
            kind = SUM_UNKNOWN;
        }
    }
    fmpq_clear(entry);
    context_clear(&quiet);
    return kind;
}

/* Passes over line `own` of this side, and line `skipped` of the other; -1 is none. */
static bool holds_without(const matrix_frame *frame, matrix_side side, slong own, slong skipped)
{
    fmpq_t sum;
    fmpq_init(sum);
    bool holds = true;
    for (slong i = 0; holds && i < frame->lines[side].count; i++) {
        const sum_kind kind = i != own ? sum_line(sum, frame, side, i, skipped) : SUM_UNKNOWN;
        const bool is_whole = fmpq_is_zero(sum) || fmpq_is_one(sum) || fmpq_cmp_ui(sum, 100) == 0;
        holds = i == own || (kind == SUM_FOUND && is_whole) ||
                (kind == SUM_WITH_REST && fmpq_cmp_ui(sum, 1) < 0);
    }
    fmpq_clear(sum);
    return holds;
}

bool frame_holds(const matrix_frame *frame, matrix_side side)
{
    return holds_without(frame, side, -1, -1);
}

/* The first line of the other side whose entry in line `index` is not its sum, or -1. A total may
 * be left empty, but not all of them. */
static slong find_misfit(const matrix_frame *frame, matrix_side side, slong index, slong tolerance)
{
    const chain_listing *listing = frame->table->listing;
    fmpq *numbers = _fmpq_vec_init(2), *sum = numbers, *total = numbers + 1;
    slong misfit = -1, fitting = 0;
    for (slong i = 0; misfit < 0 && i < frame->lines[other_side(side)].count; i++) {
        const char *text = frame_entry(frame, side, index, i);
        const sum_kind kind =
            *text != '\0' ? sum_line(sum, frame, other_side(side), i, index) : SUM_WITH_REST;
        if (kind == SUM_UNKNOWN || !chance_probe_text(total, listing, text, false)) {
            misfit = i;
        } else if (kind == SUM_FOUND) {
            fitting += !fmpq_is_zero(total);
            fmpq_sub(sum, sum, total);
            fmpq_mul_si(sum, sum, fmpq_sgn(sum) * tolerance);
            fmpq_abs(total, total);
            misfit = fmpq_cmp(sum, total) > 0 ? i : -1;
        }
    }
    _fmpq_vec_clear(numbers, 2);
    return misfit < 0 && fitting == 0 ? 0 : misfit;
}

static void drop_line(matrix_frame *frame, matrix_side side, slong index, context *ctx)
{
    index_list *lines = &frame->lines[side];
    const char *file = frame->table->listing->m->file, *name = frame_name(frame, side, index);
    if (*name != '\0') {
        context_note(ctx, "%s: the %s '%.40s' was passed over as totals", file, side_names[side],
                     name);
    } else {
        context_note(ctx, "%s: the last %s was passed over as totals", file, side_names[side]);
    }
    memmove(lines->items + index, lines->items + index + 1,
            (size_t)(--lines->count - index) * sizeof *lines->items);
}

/* The last line that says it holds totals, or -1. */
static slong find_named(const matrix_frame *frame, matrix_side side)
{
    slong index = frame->lines[SIDE_COLUMNS].count > 1 ? frame->lines[side].count - 1 : -1;
    while (index >= 0 && !heading_says_total(frame_name(frame, side, index))) {
        index--;
    }
    return index;
}

/* Where there are names on one side alone, the shape says whether "Total" is a state. */
static bool may_be_state(const matrix_frame *frame, matrix_side side, slong index, slong opposite)
{
    const matrix_side other = other_side(side);
    return frame->names[other] < 0
               ? frame->lines[side].count == frame->lines[other].count
               : opposite >= 0 && strcmp(frame_name(frame, side, index),
                                         frame_name(frame, other, opposite)) == 0;
}

static tipsy_status fail_sum(const matrix_frame *frame, matrix_side side, slong index, slong misfit,
                             context *ctx)
{
    frame_visit(frame, SIDE_ROWS, side == SIDE_ROWS ? index : misfit);
    return FAIL(
        ctx, TIPSY_ERROR_VALUE,
        "an entry of '%.40s' is not the sum of its %s; correct it or remove it, or if it is "
        "a state, give it both a row and a column",
        frame_name(frame, side, index), side_names[other_side(side)]);
}

static tipsy_status drop_named(matrix_frame *frame, context *ctx)
{
    const matrix_side left = frame_leaving(frame), entered = other_side(left);
    const slong row = find_named(frame, left), column = find_named(frame, entered);
    /* Counts have no sum to keep, so nothing but the totals themselves can show what they are. */
    const bool of_counts = frame->table->listing->m->rules->normalize;
    const slong row_misfit =
        row >= 0 && of_counts ? find_misfit(frame, left, row, NAMED_TOLERANCE) : -1;
    bool row_is_state = row >= 0 && may_be_state(frame, left, row, column);
    if (column >= 0 && !holds_without(frame, left, row_is_state ? -1 : row, -1)) {
        const slong misfit = find_misfit(frame, entered, column, NAMED_TOLERANCE);
        const bool is_doubtful = may_be_state(frame, entered, column, row);
        if (is_doubtful ? misfit < 0 && row_misfit < 0
                        : misfit < 0 || holds_without(frame, left, row, column)) {
            drop_line(frame, entered, column, ctx);
            row_is_state = false;
        } else if (is_doubtful) {
            context_note(ctx, "%s: '%.40s' was read as a state, since it does not hold the sums",
                         frame->table->listing->m->file, frame_name(frame, entered, column));
        } else {
            return fail_sum(frame, entered, column, misfit, ctx);
        }
    }
    if (row >= 0 && !row_is_state && row_misfit >= 0 && column < 0) {
        return fail_sum(frame, left, row, row_misfit, ctx);
    }
    if (row >= 0 && !row_is_state) {
        drop_line(frame, left, row, ctx);
    }
    return TIPSY_OK;
}

static bool ends_in_sums(const matrix_frame *frame, matrix_side side)
{
    const slong last = frame->lines[side].count - 1;
    return last > 1 && find_misfit(frame, side, last, UNNAMED_TOLERANCE) < 0;
}

/* By itself, a line of sums must have no name, or that of a sample's size; and without names, the
 * shape must have room for it. */
static bool may_be_lone_totals(const matrix_frame *frame, matrix_side side)
{
    const slong count = frame->lines[side].count, across = frame->lines[other_side(side)].count;
    const char *name = frame_name(frame, side, count - 1);
    if (*name == '\0') {
        return frame->names[side] >= 0 || count == across + 1;
    }
    return side != frame_leaving(frame) && count > across &&
           span_is_among_nocase(name, span_of(name), "n count obs size") &&
           !frame_holds(frame, other_side(side));
}

/* Sums on both sides are totals under any name, unless the rows hold with them. */
static void drop_unnamed(matrix_frame *frame, context *ctx)
{
    bool found[SIDES] = {ends_in_sums(frame, SIDE_ROWS), ends_in_sums(frame, SIDE_COLUMNS)};
    const bool both =
        found[SIDE_ROWS] && found[SIDE_COLUMNS] && !frame_holds(frame, frame_leaving(frame));
    for (matrix_side side = SIDE_ROWS; side < SIDES; side++) {
        found[side] = both || (found[side] && may_be_lone_totals(frame, side));
    }
    for (matrix_side side = SIDE_ROWS; side < SIDES; side++) {
        if (found[side]) {
            drop_line(frame, side, frame->lines[side].count - 1, ctx);
        }
    }
}

tipsy_status frame_drop_totals(matrix_frame *frame, context *ctx)
{
    if (frame->lines[SIDE_ROWS].count == 0 || frame->lines[SIDE_COLUMNS].count == 0) {
        return TIPSY_OK;
    }
    TRY(drop_named(frame, ctx));
    drop_unnamed(frame, ctx);
    return TIPSY_OK;
}
