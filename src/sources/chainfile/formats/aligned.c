/* Columns that two spaces or more keep apart, as our text format has them. */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/formats/format.h"
#include "text/chain_marks.h"

static void add_cells(cell_sheet *sheet, strbuf *cell, text_line rest)
{
    while (rest.length > 0) {
        slong length = 0;
        while (length < rest.length &&
               !(rest.text[length] == ' ' && rest.text[length + 1] == ' ')) {
            length++;
        }
        strbuf_truncate(cell, 0);
        strbuf_add_span(cell, rest.text, length);
        sheet_add(sheet, cell->data);
        text_skip(&rest, length);
        text_trim(&rest);
    }
}

tipsy_status aligned_fill(cell_sheet *sheet, const text_file *file, context *ctx)
{
    strbuf cell = {0};
    tipsy_status status = TIPSY_OK;
    for (text_line line = {0}; status == TIPSY_OK && text_next_line(&line, file);) {
        text_line rest = line;
        text_trim(&rest);
        add_cells(sheet, &cell, rest);
        status = sheet_close_row(sheet, line.number, ctx);
    }
    strbuf_clear(&cell);
    return status;
}

static tipsy_status fill_ours(chain_table *table, const text_file *file, context *ctx)
{
    cell_sheet *sheet = &table->sheet;
    TRY(aligned_fill(sheet, file, ctx));
    const sheet_row *last = sheet->height > 0 ? &sheet->rows[sheet->height - 1] : NULL;
    /* The conditions under which formulas hold stand below them. */
    sheet->height -= last != NULL && last->count == 1 &&
                     ascii_starts_with(sheet->texts.items[sheet->cells[last->start]], "where ");
    table_take_as_ours(table);
    return TIPSY_OK;
}

bool aligned_fits(text_reader *text)
{
    const char *data = text->file->data;
    if (!ascii_starts_with(data, "P  ") && !ascii_starts_with(data, "from  ") &&
        !ascii_starts_with(data, GENERATOR_MARK "  ")) {
        return false;
    }
    context quiet = {0};
    chain_table table = {0};
    fill_ours(&table, text->file, &quiet);
    sheet_clear(&table.sheet);
    context_clear(&quiet);
    return table.is_ours;
}

tipsy_status aligned_read(chain_listing *listing, text_reader *text, context *ctx)
{
    chain_table table = {.listing = listing, .text = text};
    return table_finish(&table, fill_ours(&table, text->file, ctx), ctx);
}
