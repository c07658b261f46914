/* Cells between delimiters: what spreadsheets and programs save, and what programs print. */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/formats/format.h"
#include "text/chain_marks.h"
#include "text/code.h"
#include "text/number.h"

enum {
    MOST_OPENING_LINES = 12
};

typedef struct {
    chain_table table;
    delimited rows;
    strbuf cell;
    slong first_block; /* the rows above MATLAB's second "Columns 7 through 9", or 0 */
} cell_reader;

/* Ours starts with its corner. Its names may look like any other format. */
static bool starts_as_ours(const text_file *file)
{
    return file->data[0] == ',' || ascii_starts_with(file->data, GENERATOR_MARK ",");
}

bool cells_fit(text_reader *text)
{
    return text->file->delimiter != '\0' || starts_as_ours(text->file);
}

static bool starts_block(const char *first, const char *second)
{
    return span_is_among(first, span_of(first), "Column Columns") && ascii_is_digit(*second);
}

static bool has_any(text_line line, const char *characters)
{
    return (slong)strcspn(line.text, characters) < line.length;
}

/* Past the "P =" of MATLAB, or the "3×3 Matrix{Float64}:" of Julia, with all that is above it. */
static slong past_opening(text_reader *text)
{
    slong start = 0;
    for (slong i = 0; i < MOST_OPENING_LINES && reader_next_line(text, "#"); i++) {
        const text_line line = text->line;
        const char last = line.text[line.length - 1];
        if (starts_block(reader_word(text, 0), reader_word(text, 1)) ||
            (ascii_is_digit(last) && !has_any(line, ","))) {
            break;
        }
        if ((last == '=' || last == ':') &&
            (!has_any(line, ",;\t") || strstr(reader_word(text, 0), "×") != NULL)) {
            start = text_past_line(line.text) - text->file->data;
        }
    }
    reader_rewind(text);
    return start;
}

/* R's [,1] has a comma that parts nothing, and a drawn table has bars. Else NUL. */
static char plain_delimiter(chain_table *table)
{
    text_reader *text = table->text;
    char delimiter = (char)(starts_as_ours(text->file) ? ',' : '\0');
    while (reader_next_line(text, "") && text->line.text[0] == '#') {
        table->comment_above = text->line.text;
    }
    if (ascii_starts_with(reader_word(text, 0), "+-") || reader_word_is(text, 0, "|")) {
        delimiter = '|';
    }
    for (slong i = 0; i < MOST_OPENING_LINES && reader_has_word(text, 0); i++) {
        const char *word = reader_word(text, 0);
        delimiter = (char)(span_is_among(word, span_of(word), "[,1] [1,]") ? ' ' : delimiter);
        reader_next_line(text, "#");
    }
    reader_rewind(text);
    return delimiter;
}

static bool is_rule(const delimited *rows)
{
    bool is_long = false;
    for (slong i = 0; i < rows->count; i++) {
        const char *text = rows->cells[i].text;
        if (text[strspn(text, "-=+:")] != '\0' || rows->cells[i].quoted) {
            return false;
        }
        is_long |= strlen(text) > 2;
    }
    return is_long && (rows->delimiter == ' ' || rows->delimiter == '|');
}

/* Returns whether the row is a prompt beside the table, or what MATLAB prints above a block: its
 * columns, or its scale. */
static bool take_remark(cell_reader *r)
{
    const delimited *rows = &r->rows;
    if (rows->delimiter != ' ') {
        return false;
    }
    const char *first = rows->cells[0].text;
    if ((r->table.sheet.height == 0 || rows->index == rows->rows - 1) && !rows->cells[0].quoted &&
        code_prompt_length(first) + (strcmp(first, ">") == 0) == (slong)strlen(first)) {
        return true;
    }
    if (rows->count == 2 && strcmp(rows->cells[1].text, "*") == 0 && r->table.sheet.height == 0 &&
        r->table.factor.length == 0) {
        strbuf_add(&r->table.factor, rows->cells[0].text);
        return true;
    }
    const bool is_heading =
        starts_block(rows->cells[0].text, delimited_text(rows, 1)) &&
        (rows->count == 2 ||
         span_is_among(rows->cells[2].text, span_of(rows->cells[2].text), "through and to"));
    if (is_heading && r->first_block == 0) {
        r->first_block = r->table.sheet.height;
    }
    return is_heading;
}

static const char *unguarded(const char *text)
{
    const char *first = text + strspn(text, "'");
    return text + (first > text && *first != '\0' && strchr(FORMULA_STARTS, *first) != NULL);
}

/* Format 1 left a name such as "a(" out of quotes, so that it runs on to a later ")". */
static void add_parted(cell_reader *r, const char *text)
{
    for (const char *end = text; *end != '\0'; text = end + 1) {
        end = text + strcspn(text, ",");
        strbuf_truncate(&r->cell, 0);
        strbuf_add_span(&r->cell, text, end - text);
        sheet_add_soon(&r->table.sheet, unguarded(r->cell.data));
    }
}

static void add_row(cell_reader *r)
{
    const delimited *rows = &r->rows;
    chain_table *table = &r->table;
    const bool by_blanks = rows->delimiter == ' ';
    const bool runs_on =
        rows->index == 0 && rows->file->data[0] == ',' && rows->count < rows->last_count;
    for (slong i = 0; i < rows->written; i++) {
        const char *text = delimited_text(rows, i);
        const bool bare = i < rows->count && !rows->cells[i].quoted;
        if (*text == '#' && bare && table->hash_row == 0) {
            table->hash_row = 1 + table->sheet.height;
            table->hash_column = 1 + table->sheet.count - table->sheet.open;
        }
        if (by_blanks && number_starts_at(text) && strcmp(delimited_text(rows, i + 1), "%") == 0) {
            strbuf_truncate(&r->cell, 0);
            strbuf_printf(&r->cell, "%s%%", text);
            sheet_add_soon(&table->sheet, r->cell.data);
            i++;
        } else if (runs_on && bare && *text != '\0') {
            add_parted(r, text);
        } else if (!by_blanks || i < rows->count - 1 || strcmp(text, "\\") != 0) {
            sheet_add_soon(&table->sheet, unguarded(text));
        }
    }
}

/* R and pandas repeat the rows' names in each block, under a header with no corner. Returns the
 * rows of a block, or 0. */
static slong find_named_block(const cell_sheet *sheet)
{
    slong height = 2;
    while (height + 1 < sheet->height &&
           sheet_text_at(sheet, height + 1, 0) != sheet_text_at(sheet, 1, 0)) {
        height++;
    }
    bool repeats = height + 1 < sheet->height && sheet->height % height == 0;
    for (slong row = 0; repeats && row < sheet->height; row++) {
        repeats = row % height == 0
                      ? sheet->rows[row].count == sheet->rows[row + 1].count - 1
                      : sheet_text_at(sheet, row, 0) == sheet_text_at(sheet, row % height, 0);
    }
    return repeats ? height : 0;
}

/* Whether the rows of more than one cell are equally long. The first may lack its corner. */
static bool is_even(const cell_sheet *sheet)
{
    const slong width = sheet->height > 0 ? sheet->rows[sheet->height - 1].count : 0;
    bool even = width > 1;
    for (slong row = 0, seen = 0; even && row < sheet->height; row++) {
        const slong count = sheet->rows[row].count;
        even = count == 1 || count == width || (seen == 0 && count == width - 1);
        seen += count > 1;
    }
    return even;
}

static bool joins_numbers(const cell_sheet *sheet)
{
    for (slong i = 0; i < sheet->texts.count; i++) {
        const char *text = sheet->texts.items[i];
        for (const char *at = strchr(text, ' '); at != NULL; at = strchr(at + 1, ' ')) {
            if (ascii_is_digit(at[-1]) && number_starts_at(at + 1)) {
                return true;
            }
        }
    }
    return false;
}

/* Where blanks make uneven rows, there may be names with a blank in them. */
static tipsy_status settle_blanks(cell_reader *r, context *ctx)
{
    cell_sheet *sheet = &r->table.sheet;
    const slong block = r->first_block > 0 ? r->first_block : find_named_block(sheet);
    if (block > 0 && sheet->height % block != 0) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "the blocks of columns differ in height; is the file cut off?");
    }
    if (r->first_block > 0 || r->table.factor.length > 0) {
        r->table.layout = LAYOUT_MATRIX;
    }
    if (block > 0) {
        sheet_join_blocks(sheet, block, r->first_block == 0);
    } else if (!is_even(sheet) && strstr(r->rows.file->data, "  ") != NULL) {
        cell_sheet wide = {0};
        const bool is_better = aligned_fill(&wide, r->rows.file, ctx) == TIPSY_OK &&
                               is_even(&wide) && !joins_numbers(&wide);
        sheet_clear(is_better ? sheet : &wide);
        *sheet = is_better ? wide : *sheet;
    }
    return TIPSY_OK;
}

static tipsy_status fill(cell_reader *r, context *ctx)
{
    delimited *rows = &r->rows;
    chain_table *table = &r->table;
    table->listing->semicolons = rows->delimiter == ';';
    while (delimited_next(rows)) {
        table->text->place = rows->line;
        table->bare_commas |= rows->index == 0 && rows->delimiter == ',' && !rows->cells[0].quoted;
        if (!is_rule(rows) && !take_remark(r)) {
            add_row(r);
            TRY(sheet_close_row(&table->sheet, rows->line, ctx));
        }
    }
    sheet_settle(&table->sheet);
    if (starts_as_ours(rows->file)) {
        table_take_as_ours(table);
    }
    return rows->delimiter == ' ' ? settle_blanks(r, ctx) : TIPSY_OK;
}

static tipsy_status read_delimited(chain_listing *listing, text_reader *text, context *ctx)
{
    cell_reader r = {.table = {.listing = listing, .text = text, .has_titles = true}};
    text_file told = *text->file;
    const char delimiter = plain_delimiter(&r.table);
    told.delimiter = (char)(told.delimiter != '\0' ? told.delimiter : delimiter);
    /* A state that heads a column is no comment where it heads its row. */
    const char *hash = told.data[0] == ',' ? strstr(told.data, ",#") : NULL;
    const bool has_comments = hash == NULL || hash > text_past_line(told.data);
    tipsy_status status = delimited_open(&r.rows, &told, has_comments ? "#" : "", ctx);
    text->placed = status != TIPSY_OK;
    status = status == TIPSY_OK ? fill(&r, ctx) : status;
    delimited_close(&r.rows);
    strbuf_clear(&r.cell);
    return table_finish(&r.table, status, ctx);
}

tipsy_status cells_read(chain_listing *listing, text_reader *text, context *ctx)
{
    const slong start = cells_fit(text) ? 0 : past_opening(text);
    /* R's markovchain says so above its matrix. */
    const char *by_columns = start > 0 ? strstr(text->file->data, "(by cols)") : NULL;
    if (by_columns != NULL && by_columns < text->file->data + start && !listing->is_transposed) {
        listing->is_transposed = true;
        context_note(ctx, "%s: read by columns, as it says", listing->m->file);
    }
    return start > 0 ? format_read_part(read_delimited, listing, text,
                                        (text_span){start, text->file->length}, ctx)
                     : read_delimited(listing, text, ctx);
}
