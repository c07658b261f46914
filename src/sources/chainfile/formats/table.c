/* Passes the titles above a chain in rows of cells. */
#include "sources/chainfile/formats/format.h"

cell_kind table_cell_kind(const chain_table *table, slong column)
{
    return chance_kind(table->listing, delimited_text(table->rows, column));
}

bool table_cell_is_chance(const chain_table *table, slong column)
{
    const cell_kind kind = table_cell_kind(table, column);
    return kind == CELL_COUNT || kind == CELL_CHANCE;
}

void table_rewind(chain_table *table)
{
    delimited_seek(table->rows, table->first);
}

/* A title with delimiters in it has cells, but they are words and do not fit the table. */
static bool is_title(const chain_table *table)
{
    const delimited *rows = table->rows;
    if (rows->index < rows->titles) {
        /* A number among empty cells is a row that leaves its zeros out. */
        return rows->written == 1 || !table_cell_is_chance(table, rows->count - 1);
    }
    /* A header may lack its corner. */
    if ((rows->count >= rows->last_count - 1 && rows->count <= rows->last_written) ||
        table_cell_kind(table, 0) < CELL_FORMULA || table_cell_is_chance(table, 2)) {
        return false;
    }
    bool has_words = false;
    for (slong column = 0; !has_words && column < rows->count; column++) {
        has_words = table_cell_kind(table, column) == CELL_WORDS;
    }
    return has_words;
}

tipsy_status table_find(chain_table *table, chain_listing *listing, text_reader *text, context *ctx)
{
    delimited *rows = &text->rows;
    *table = (chain_table){.listing = listing, .text = text, .rows = rows, .to = 1, .chance = 2};
    TRY(reader_open_rows(text, "#", ctx));
    listing->semicolons = rows->delimiter == ';';
    while (delimited_next(rows) && rows->index < rows->rows - 1 && is_title(table)) {
        table->first++;
    }
    table->height = rows->rows - table->first;
    table->width = table->first > 0 ? rows->count : rows->width;
    while (table->first > 0 && delimited_next(rows)) {
        table->width = FLINT_MAX(table->width, rows->count);
    }
    return TIPSY_OK;
}
