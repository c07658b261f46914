/* Chains in delimited files: passing the titles, and telling a matrix from a list. */
#include "sources/chainfile/table.h"

#include <string.h>

#include "base/ascii.h"

enum {
    LONGEST_PARAMETER = 2, /* a longer name with no value is taken for a word */
    MOST_DOUBTFUL_ROWS = 4 /* three columns and more rows than this make no matrix */
};

static cell_kind kind_of_formula(const expr_pool *parsed, const name_table *parameters)
{
    cell_kind kind = CELL_CHANCE;
    for (slong i = 0; i < parsed->names.count; i++) {
        const char *name = parsed->names.items[i];
        if (names_find(parameters, name) < 0) {
            kind = FLINT_MAX(kind, strlen(name) > LONGEST_PARAMETER ? CELL_WORDS : CELL_FORMULA);
        }
    }
    return kind;
}

cell_kind table_cell_kind(const chain_table *table, slong column)
{
    const char *text = delimited_text(&table->rows, column);
    slong count = 0;
    if (*text == '\0' || ascii_read_count(&count, text)) {
        return *text == '\0' ? CELL_EMPTY : CELL_COUNT;
    }
    context quiet = {0};
    expr_pool pool = {0};
    strbuf pointed = {0};
    const expr *parsed = NULL;
    delimited_decimal_points(&pointed, text);
    const cell_kind kind = expr_parse(&parsed, &pool, pointed.data, &quiet) == TIPSY_OK
                               ? kind_of_formula(&pool, &table->listing->parameters)
                               : CELL_WORDS;
    strbuf_clear(&pointed);
    expr_pool_clear(&pool);
    context_clear(&quiet);
    return kind;
}

bool table_cell_is_chance(const chain_table *table, slong column)
{
    const cell_kind kind = table_cell_kind(table, column);
    return kind == CELL_COUNT || kind == CELL_CHANCE;
}

void table_rewind(chain_table *table)
{
    delimited_rewind(&table->rows);
    while (delimited_next(&table->rows) && table->rows.index < table->first) {
    }
}

tipsy_status table_locate(tipsy_status status, const chain_table *table, context *ctx)
{
    return listing_locate(status, table->rows.file, table->rows.line, ctx);
}

/* A title with delimiters in it has cells, but they are words and do not fit the table. */
static bool is_title(const chain_table *table, slong fewest, slong most)
{
    const delimited *rows = &table->rows;
    if (rows->index < rows->titles) {
        /* A number among empty cells is a row that leaves its zeros out. */
        return rows->written == 1 || !table_cell_is_chance(table, rows->count - 1);
    }
    if ((rows->count >= fewest && rows->count <= most) ||
        table_cell_kind(table, 0) < CELL_FORMULA || table_cell_is_chance(table, 2)) {
        return false;
    }
    bool has_words = false;
    for (slong column = 0; !has_words && column < rows->count; column++) {
        has_words = table_cell_kind(table, column) == CELL_WORDS;
    }
    return has_words;
}

static void pass_titles(chain_table *table)
{
    delimited *rows = &table->rows;
    const slong fewest = rows->last_count - 1; /* a header may lack its corner */
    while (delimited_next(rows) && rows->index < rows->rows - 1 &&
           is_title(table, fewest, rows->last_written)) {
        table->first++;
    }
    table->height = rows->rows - table->first;
    table->width = rows->width;
    if (table->first > 0) {
        table->width = rows->count;
        while (delimited_next(rows)) {
            table->width = FLINT_MAX(table->width, rows->count);
        }
    }
}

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
        delimited_next(&table->rows);
    }
    do {
        for (slong column = 0; column < 2; column++) {
            const cell_kind kind = table_cell_kind(table, column);
            signs.all_named &= kind >= CELL_FORMULA;
            signs.all_numbers &= kind == CELL_COUNT;
            signs.unlikely |= kind == CELL_CHANCE || kind == CELL_EMPTY;
        }
        strbuf_truncate(&pair, 0);
        strbuf_printf(&pair, "%s\n%s", delimited_text(&table->rows, 0),
                      delimited_text(&table->rows, 1));
        const slong known = pairs.count;
        signs.unlikely |= names_add(&pairs, pair.data) < known;
        signs.unlikely |= strcmp(delimited_text(&table->rows, 2), "0") == 0;
    } while (delimited_next(&table->rows));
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
    const bool square = table_find_matrix(&names, table);
    const list_signs signs = weigh_as_list(table);
    const char *file = table->listing->source;
    if ((square && names == NAMES_BOTH) || (signs.unlikely && !signs.all_named)) {
        return table_read_matrix(table, ctx);
    }
    if (square && signs.all_numbers && table->listing->holds_counts) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, file, 0,
                         "this could be a matrix or a list of transitions; say which with "
                         "--input-format matrix or --input-format list");
    }
    if (square && !signs.all_named) {
        context_note(ctx, "%s: read as from,to,probability; --input-format matrix is the other way",
                     file);
    }
    return table_read_list(table, ctx);
}

static tipsy_status read_either(chain_table *table, context *ctx)
{
    if (table_find_list_header(table)) {
        return table_read_list(table, ctx);
    }
    table_rewind(table);
    if (table->height > MOST_DOUBTFUL_ROWS && table->rows.count == 3 &&
        table->width < table->height - 1) {
        return table_read_list(table, ctx);
    }
    return table->width == 3 ? read_three_columns(table, ctx) : table_read_matrix(table, ctx);
}

static tipsy_status read_any_list(chain_table *table, context *ctx)
{
    table_find_list_header(table);
    return table_read_list(table, ctx);
}

static tipsy_status read_table(tipsy_status (*read)(chain_table *, context *),
                               chain_listing *listing, const text_file *file, context *ctx)
{
    chain_table table = {.listing = listing, .to = 1, .chance = 2};
    TRY(delimited_open(&table.rows, file, "#", ctx));
    listing->semicolons = table.rows.delimiter == ';';
    pass_titles(&table);
    const tipsy_status status = table.height > 0 ? read(&table, ctx) : TIPSY_OK;
    delimited_clear(&table.rows);
    return status;
}

tipsy_status listing_read_csv(chain_listing *listing, const text_file *file, context *ctx)
{
    return read_table(read_either, listing, file, ctx);
}

tipsy_status listing_read_matrix(chain_listing *listing, const text_file *file, context *ctx)
{
    return read_table(table_read_matrix, listing, file, ctx);
}

tipsy_status listing_read_list(chain_listing *listing, const text_file *file, context *ctx)
{
    return read_table(read_any_list, listing, file, ctx);
}
