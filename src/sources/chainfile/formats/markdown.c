/* A pipe table, alone or in a page of Markdown. */
#include <string.h>

#include "sources/chainfile/formats/format.h"

bool markdown_fits(text_reader *text)
{
    return strchr(text->file->data, '|') != NULL &&
           markup_has_table(text->file, &table_markup_markdown);
}

static tipsy_status fill(chain_table *table, table_grid *grid, markup_reader *r, context *ctx)
{
    if (r->file.count != 1) {
        r->text->place = r->file.count > 1 ? r->file.tables[1].first_line : 0;
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "the file has %ld tables; keep the chain's alone",
                    r->file.count);
    }
    TRY(markup_read_grid(grid, r, 0, ctx));
    for (slong row = 0; row < table_grid_rows(grid); row++) {
        markup_add_row(&table->sheet, r, grid, row, false);
        TRY(sheet_close_row(&table->sheet, grid->cells[table_grid_row(grid, row).start].line, ctx));
    }
    table_take_as_ours(table);
    return TIPSY_OK;
}

tipsy_status markdown_read(chain_listing *listing, text_reader *text, context *ctx)
{
    markup_reader r;
    table_grid grid = {0};
    chain_table table = {.listing = listing, .text = text, .has_titles = true};
    tipsy_status status = markup_open(&r, listing, text, &table_markup_markdown, ctx);
    status = status == TIPSY_OK ? fill(&table, &grid, &r, ctx) : status;
    table_grid_clear(&grid);
    return table_finish(&table, markup_finish(&r, status), ctx);
}
