/* The cells of a table by row and column, without its titles and its empty columns. */
#include "sources/chainfile/table/table.h"

#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/table/headings.h"
#include "text/chain_marks.h"
#include "text/quoted.h"

void table_take_as_ours(chain_table *table)
{
    const cell_sheet *sheet = &table->sheet;
    if (sheet->height < 2) {
        return;
    }
    char *const *texts = sheet->texts.items;
    const char *corner = texts[sheet_text_at(sheet, 0, 0)],
               *third = texts[sheet_text_at(sheet, 0, 2)];
    bool is_matrix = span_is_among(corner, span_of(corner), "P " GENERATOR_MARK);
    bool is_list = strcmp(corner, "from") == 0 &&
                   strcmp(texts[sheet_text_at(sheet, 0, 1)], "to") == 0 &&
                   span_is_among(third, span_of(third), "P rate");
    for (slong row = 0; row < sheet->height; row++) {
        is_matrix &= sheet->rows[row].count == sheet->height &&
                     sheet_text_at(sheet, row, 0) == sheet_text_at(sheet, 0, row);
        is_list &= sheet->rows[row].count == 3;
    }
    table->layout = is_matrix ? LAYOUT_NAMED_MATRIX : table->layout;
    table->is_ours = is_matrix || is_list;
}

static void find_columns(chain_table *table)
{
    const cell_sheet *sheet = &table->sheet;
    slong widest = 0;
    for (slong row = table->first; row < sheet->height; row++) {
        widest = FLINT_MAX(widest, sheet->rows[row].count + (row == table->first) * table->shift);
    }
    bool *filled = NEW_ARRAY(bool, widest);
    for (slong row = table->first; row < sheet->height; row++) {
        const slong shift = row == table->first ? table->shift : 0;
        for (slong column = 0; column < sheet->rows[row].count; column++) {
            filled[column + shift] |= sheet_text_at(sheet, row, column) != 0;
        }
    }
    table->columns.count = 0;
    for (slong column = 0; column < widest; column++) {
        if (filled[column]) {
            index_list_push(&table->columns, column);
        }
    }
    flint_free(filled);
    table->width = table->columns.count;
    table->height = sheet->height - table->first;
}

void table_start_at(chain_table *table, slong first)
{
    table->first = first;
    table->shift = 0;
    find_columns(table);
}

void table_add_corner(chain_table *table)
{
    table->shift = 1;
    find_columns(table);
}

void table_drop_row(chain_table *table, slong row)
{
    sheet_row *dropped = &table->sheet.rows[table->first + row];
    memmove(dropped, dropped + 1, (size_t)(table->height - row - 1) * sizeof *dropped);
    table->sheet.height--;
    find_columns(table);
}

void table_drop_last_column(chain_table *table)
{
    const slong last = table->columns.items[table->width - 1];
    for (slong row = table->first; row < table->sheet.height; row++) {
        sheet_row *cut = &table->sheet.rows[row];
        cut->count = (int32_t)FLINT_MIN(cut->count, last);
    }
    find_columns(table);
}

static slong sheet_column(const chain_table *table, slong row, slong column)
{
    const bool inside = column >= 0 && column < table->width;
    return inside ? table->columns.items[column] - (row == 0 ? table->shift : 0) : -1;
}

slong table_id(const chain_table *table, slong row, slong column)
{
    return row < table->height
               ? sheet_text_at(&table->sheet, table->first + row, sheet_column(table, row, column))
               : 0;
}

slong table_entry_id(const chain_table *table, slong row, slong column)
{
    return row < table->height ? sheet_formula_at(&table->sheet, table->first + row,
                                                  sheet_column(table, row, column))
                               : 0;
}

const char *table_text(const chain_table *table, slong row, slong column)
{
    return table->sheet.texts.items[table_id(table, row, column)];
}

const char *table_entry(const chain_table *table, slong row, slong column)
{
    return table->sheet.texts.items[table_entry_id(table, row, column)];
}

cell_kind table_kind(const chain_table *table, slong row, slong column)
{
    const slong text = table_entry_id(table, row, column);
    if (table->kinds[text] == 0) {
        table->kinds[text] =
            (signed char)(1 + chance_kind(table->listing, table->sheet.texts.items[text]));
    }
    return (cell_kind)(table->kinds[text] - 1);
}

bool table_is_chance(const chain_table *table, slong row, slong column)
{
    const cell_kind kind = table_kind(table, row, column);
    return kind == CELL_COUNT || kind == CELL_CHANCE;
}

/* How many of the table's columns lie within the first `cells` of a row. */
static slong columns_within(const chain_table *table, slong row, slong cells)
{
    slong count = FLINT_MIN(table->width, cells + table->shift);
    while (count > 0 && sheet_column(table, row, count - 1) >= cells) {
        count--;
    }
    return count;
}

slong table_count(const chain_table *table, slong row)
{
    return columns_within(table, row, table->sheet.rows[table->first + row].count);
}

slong table_written(const chain_table *table, slong row)
{
    return columns_within(table, row, table->sheet.rows[table->first + row].written);
}

slong table_visit(chain_table *table, slong row)
{
    table->text->place = table->sheet.rows[table->first + row].line;
    return table->text->place;
}

/* Of `count` cells that run down or across from this one. */
static bool counts_on(const chain_table *table, slong row, slong column, bool down, slong count)
{
    slong start = 0, number = 0;
    bool counts = ascii_read_count(&start, table_text(table, row, column)) && start <= 1;
    for (slong i = 1; counts && i < count; i++) {
        const char *text =
            down ? table_text(table, row + i, column) : table_text(table, row, column + i);
        counts = ascii_read_count(&number, text) && number == start + i;
    }
    return counts;
}

bool table_counts_down(const chain_table *table, slong column, slong first, slong end)
{
    return counts_on(table, first, column, true, end - first);
}

bool table_counts_across(const chain_table *table, slong column)
{
    return counts_on(table, 0, column, false, table_count(table, 0) - column);
}

tipsy_status table_name_state(slong *state, chain_table *table, const char *text, context *ctx)
{
    const char *name = table->has_raw_names ? text : quoted_read_name(&table->scratch, text);
    return listing_name_state(state, table->listing, name, ctx);
}

bool table_title_says(const chain_table *table, bool (*test)(const char *text))
{
    const cell_sheet *sheet = &table->sheet;
    bool says = false;
    for (slong cell = 0; !says && cell < sheet->rows[table->first].start; cell++) {
        says = test(sheet->texts.items[sheet->cells[cell]]);
    }
    return says;
}

void table_settle_per_cent(chain_table *table, const char *words, context *ctx)
{
    const bool said =
        heading_says_per_cent(words) || table_title_says(table, heading_says_per_cent);
    if (said && chance_take_per_cent(table->listing)) {
        context_note(ctx, "%s: the entries were read as per cent, as their heading says",
                     table->listing->m->file);
    }
}
