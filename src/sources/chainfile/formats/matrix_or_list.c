/* Rows of cells that do not say what they are: tells a matrix from a list of transitions. */
#include <string.h>

#include "sources/chainfile/formats/format.h"

enum {
    MOST_DOUBTFUL_ROWS = 4 /* three columns and more rows than this make no matrix */
};

/* What a few rows of three cells look like, taken as transitions. */
typedef struct {
    bool all_named;   /* no state is a number */
    bool all_numbers; /* every cell is */
    bool unlikely;    /* a state such as 0.5, a chance of 0, or a pair given twice */
} list_signs;

static list_signs weigh_as_list(chain_table *table)
{
    list_signs signs = {.all_named = true, .all_numbers = true};
    name_table pairs = {0};
    strbuf pair = {0};
    table_rewind(table);
    if (table->height > 1 && !table_cell_is_chance(table, 2)) {
        delimited_next(table->rows);
    }
    do {
        for (slong column = 0; column < 2; column++) {
            const cell_kind kind = table_cell_kind(table, column);
            signs.all_named &= kind >= CELL_FORMULA;
            signs.all_numbers &= kind == CELL_COUNT;
            signs.unlikely |= kind == CELL_CHANCE || kind == CELL_EMPTY;
        }
        strbuf_truncate(&pair, 0);
        strbuf_printf(&pair, "%s\n%s", delimited_text(table->rows, 0),
                      delimited_text(table->rows, 1));
        const slong known = pairs.count;
        signs.unlikely |= names_add(&pairs, pair.data) < known;
        signs.unlikely |= strcmp(delimited_text(table->rows, 2), "0") == 0;
    } while (delimited_next(table->rows));
    /* "state,0,1" is all that is left of a matrix. */
    signs.unlikely |= table->height == 1 && !signs.all_numbers;
    strbuf_clear(&pair);
    names_clear(&pairs);
    return signs;
}

/* Whole numbers that suit both readings are never a matrix of chances, which would need rows like
 * 0,0,1 twice; but they may be one of counts. */
static tipsy_status read_three_columns(chain_table *table, context *ctx)
{
    matrix_names names = NAMES_NONE;
    const bool square = matrix_find_names(&names, table);
    const list_signs signs = weigh_as_list(table);
    if ((square && names == NAMES_BOTH) || (signs.unlikely && !signs.all_named)) {
        return matrix_read(table, ctx);
    }
    if (square && signs.all_numbers && table->listing->m->rules->normalize) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "this could be a matrix or a list of transitions; say which with "
                    "--input-format matrix or --input-format list");
    }
    if (square && !signs.all_named) {
        context_note(ctx, "%s: read as from,to,probability; --input-format matrix is the other way",
                     table->listing->m->file);
    }
    return list_read(table, ctx);
}

static tipsy_status read_either(chain_table *table, context *ctx)
{
    if (list_find_header(table)) {
        return list_read(table, ctx);
    }
    table_rewind(table);
    if (table->height > MOST_DOUBTFUL_ROWS && table->rows->count == 3 &&
        table->width < table->height - 1) {
        return list_read(table, ctx);
    }
    return table->width == 3 ? read_three_columns(table, ctx) : matrix_read(table, ctx);
}

const chain_format chain_format_matrix_or_list = {.told.names = {"csv", "tsv"},
                                                  .read_table = read_either};
