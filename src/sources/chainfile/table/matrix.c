/* A square matrix, with the states' names above it, beside it, both or neither. */
#include <string.h>

#include "sources/chainfile/table/frame.h"
#include "sources/chainfile/table/headings.h"
#include "text/chain_marks.h"

/* Below its header, pandas prints a row that only says what the rows are. Returns that word. */
static const char *take_row_title(chain_table *table)
{
    const char *word = table_text(table, 1, 0);
    bool is_title = table->height > 2 && table->layout != LAYOUT_NAMED_MATRIX &&
                    table_count(table, 1) == 1 && table_kind(table, 1, 0) >= CELL_FORMULA;
    for (slong column = 1; is_title && column < table->width; column++) {
        is_title = table_id(table, 0, column) != table_id(table, 1, 0) &&
                   table_kind(table, 0, column) != CELL_CHANCE;
    }
    /* Under a corner that says as much, or as a word that is known, it is no row that was cut. */
    if (!is_title ||
        (table_kind(table, 0, 0) < CELL_FORMULA && heading_of(word).role == HEADING_UNKNOWN)) {
        return NULL;
    }
    table_drop_row(table, 1);
    return word;
}

/* A last column that is headed as notes, and holds no chance. */
static void drop_notes(chain_table *table, context *ctx)
{
    const slong column = table->width - 1;
    const char *name = table_text(table, 0, column);
    bool is_notes = column > 1 &&
                    span_is_among_nocase(name, span_of(name),
                                         "note notes comment comments remark remarks description");
    for (slong row = 1; is_notes && row < table->height; row++) {
        is_notes = !table_is_chance(table, row, column) &&
                   table_id(table, row, 0) != table_id(table, 0, column);
    }
    if (is_notes) {
        context_note(ctx, "%s: the column '%s' was passed over", table->listing->m->file, name);
        table_drop_last_column(table);
    }
}

/* Such as "Source: own data". A row that was cut after its name has a column of that name. */
static void drop_remarks(chain_table *table, context *ctx)
{
    for (slong last = table->height - 1; last > 1 && table_count(table, last) == 1; last--) {
        bool is_remark = table_kind(table, last, 0) == CELL_WORDS &&
                         strchr(table_text(table, last, 0), ' ') != NULL && table->width > 1;
        for (slong column = 0; is_remark && column < table->width; column++) {
            is_remark = table_id(table, 0, column) != table_id(table, last, 0);
        }
        if (!is_remark) {
            return;
        }
        context_note(ctx, "%s, line %ld: passed over as a remark", table->listing->m->file,
                     table_visit(table, last));
        table->sheet.height--;
        table->height--;
    }
}

static tipsy_status fail_row(chain_table *table, slong row, slong found, slong needed, context *ctx)
{
    table_visit(table, row);
    return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                "the row has %ld %s, but the matrix needs %ld, one for each state", found,
                found == 1 ? "entry" : "entries", needed);
}

/* The first row sets the width, unless all the others agree on one more. */
static tipsy_status check_no_row_longer(const matrix_frame *frame, context *ctx)
{
    chain_table *table = frame->table;
    const slong width = table_written(table, 0),
                margins = table->width - frame->lines[SIDE_COLUMNS].count;
    slong first_longer = 0, longer = 0;
    for (slong row = table->height - 1; row > 0; row--) {
        if (table_count(table, row) > width) {
            first_longer = row;
            longer++;
        }
    }
    const bool unheaded_column = frame->names[SIDE_COLUMNS] == 0 &&
                                 longer >= FLINT_MAX(table->height - 2, 2) &&
                                 table->width == width + 1;
    return longer == 0 || unheaded_column
               ? TIPSY_OK
               : fail_row(table, first_longer, table_count(table, first_longer) - margins,
                          width - margins, ctx);
}

static tipsy_status check_no_row_shorter(const matrix_frame *frame, context *ctx)
{
    const index_list *rows = &frame->lines[SIDE_ROWS], *columns = &frame->lines[SIDE_COLUMNS];
    for (slong i = 0; i < rows->count && columns->count > 0; i++) {
        const slong missing =
            columns->items[columns->count - 1] + 1 - table_written(frame->table, rows->items[i]);
        if (missing > 0 && !heading_says_total(frame_name(frame, SIDE_ROWS, i)) &&
            !(missing == 1 &&
              heading_says_total(frame_name(frame, SIDE_COLUMNS, columns->count - 1)))) {
            return fail_row(frame->table, rows->items[i], FLINT_MAX(columns->count - missing, 0),
                            columns->count, ctx);
        }
    }
    return TIPSY_OK;
}

/* An empty cell is 0 between names or in the brackets of LaTeX, where it cannot be a margin or a
 * gap. */
static tipsy_status read_entries(const matrix_frame *frame, context *ctx)
{
    chain_table *table = frame->table;
    const index_list *rows = &frame->lines[SIDE_ROWS], *columns = &frame->lines[SIDE_COLUMNS];
    const bool may_be_empty =
        table->omits_zeros || (frame->names[SIDE_ROWS] >= 0 && frame->names[SIDE_COLUMNS] >= 0);
    for (slong i = 0; i < rows->count; i++) {
        listed_entry entry = {.from = frame->state[SIDE_ROWS][i],
                              .line = table_visit(table, rows->items[i])};
        const slong written = table_written(table, rows->items[i]);
        if (written <= columns->items[columns->count - 1]) {
            return fail_row(table, rows->items[i], columns->count - 1, columns->count, ctx);
        }
        for (slong j = 0; j < columns->count; j++) {
            const char *text = frame_entry(frame, SIDE_ROWS, i, j);
            entry.to = frame->state[SIDE_COLUMNS][j];
            if (strcmp(text, "0") != 0 && (*text != '\0' || !may_be_empty)) {
                TRY(chance_add(table->listing, entry, text, ctx));
            }
        }
    }
    return TIPSY_OK;
}

static void note_numbers_as_names(const matrix_frame *frame, context *ctx)
{
    chain_table *table = frame->table;
    const char *file = table->listing->m->file;
    if (frame->names[SIDE_ROWS] < 0 && frame->names[SIDE_COLUMNS] == 0 &&
        table_is_chance(table, 0, 0)) {
        context_note(ctx, "%s, line %ld: read as the states' names", file, table_visit(table, 0));
    }
    if (frame->names[SIDE_COLUMNS] < 0 && frame->names[SIDE_ROWS] == 0 &&
        table_is_chance(table, 0, 0)) {
        context_note(ctx, "%s: the first column was read as the states' names", file);
    }
}

static tipsy_status read_framed(matrix_frame *frame, const char *row_title, context *ctx)
{
    chain_table *table = frame->table;
    TRY(check_no_row_longer(frame, ctx));
    TRY(check_no_row_shorter(frame, ctx));
    TRY(frame_drop_totals(frame, ctx));
    TRY(frame_check_direction(frame, row_title, ctx));
    TRY(frame_match(frame, ctx));
    note_numbers_as_names(frame, ctx);
    TRY(read_entries(frame, ctx));
    table->listing->m->continuous |= strcmp(frame_corner(frame), GENERATOR_MARK) == 0;
    table->listing->has_diagonal = true;
    table_settle_per_cent(table, frame_corner(frame), ctx);
    return TIPSY_OK;
}

tipsy_status matrix_read(chain_table *table, context *ctx)
{
    drop_remarks(table, ctx);
    drop_notes(table, ctx);
    const char *row_title = take_row_title(table);
    matrix_frame frame;
    frame_init(&frame, table);
    const tipsy_status status = read_framed(&frame, row_title, ctx);
    frame_clear(&frame);
    return status;
}
