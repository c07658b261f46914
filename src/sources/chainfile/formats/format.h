/* The formats of chain files. Each is one file in this folder, declared here, and one row in
 * ../file.c. A reader adds states, entries and labels to the listing, in any order; or it fills the
 * sheet of a table, and leaves the rest to table_finish. */
#ifndef SOURCES_CHAINFILE_FORMATS_FORMAT_H
#define SOURCES_CHAINFILE_FORMATS_FORMAT_H

#include "sources/chainfile/table/table.h"
#include "text/tables/file.h"

typedef tipsy_status chain_reader(chain_listing *listing, text_reader *text, context *ctx);

format_test cells_fit, aligned_fits, drn_fits, pexp_fits, tra_fits, dot_fits, markdown_fits,
    tikz_fits, latex_fits, code_fits;
chain_reader cells_read, aligned_read, drn_read, pexp_read, tra_read, market_read, dot_read,
    markdown_read, tikz_read, latex_read, code_read;
/* Adds the labels of a .lab file to a listing that has its states. */
chain_reader lab_read;

/* Reads a part of the file as if it were all. */
tipsy_status format_read_part(chain_reader *read, chain_listing *listing, text_reader *text,
                              text_span part, context *ctx);

/* The same for a copy, which it releases. */
tipsy_status format_read_copy(chain_reader *read, chain_listing *listing, text_reader *text,
                              text_file *copy, context *ctx);

/* Splits the lines at runs of two spaces or more. */
tipsy_status aligned_fill(cell_sheet *sheet, const text_file *file, context *ctx);

/* What Markdown, LaTeX and TikZ share. */
typedef struct {
    chain_listing *listing;
    text_reader *text;
    table_file file;
    name_table words; /* letters side by side are a product, unless they spell one of these */
    strbuf formula;
} markup_reader;

bool markup_has_table(const text_file *text, const table_markup *markup);
/* Finds the file's tables. It refuses a file of ours that gives decimals for its long fractions. */
tipsy_status markup_open(markup_reader *r, chain_listing *listing, text_reader *text,
                         const table_markup *markup, context *ctx);
/* Releases the reader, and returns `status`. */
tipsy_status markup_finish(markup_reader *r, tipsy_status status);
tipsy_status markup_read_grid(table_grid *grid, markup_reader *r, slong table, context *ctx);
/* What a cell says as mathematics. It holds until the next call. */
const char *markup_formula(markup_reader *r, const table_cell *cell, bool math);
/* Adds a row of the grid to the sheet's open row. */
void markup_add_row(cell_sheet *sheet, markup_reader *r, const table_grid *grid, slong row,
                    bool math);
/* Takes the next "$...$" from `rest`, as a cell whose text is the caller's to free. */
bool markup_take_math(table_cell *cell, markup_reader *r, text_span *rest);
/* The state that the next "$...$" names, which is added if it is new. */
tipsy_status markup_take_state(slong *state, markup_reader *r, text_span *rest, context *ctx);

#endif
