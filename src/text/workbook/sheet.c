/* Follows the rows and cells of a worksheet, and gives each cell's value its text. */
#include "text/workbook/sheet.h"

#include <string.h>

#include "base/ascii.h"
#include "text/span.h"
#include "text/workbook/layout.h"
#include "text/workbook/part.h"
#include "text/workbook/values.h"

enum {
    LAST_ROW = 1 << 20,
    LAST_COLUMN = 1 << 14, /* XFD */
    LETTERS = 26
};

typedef enum {
    STORED_NUMBER,
    STORED_SHARED,
    STORED_INLINE,
    STORED_RESULT, /* the string that a formula gave */
    STORED_BOOLEAN,
    STORED_ERROR,
    STORED_DATE,
    STORED_UNKNOWN
} stored_type;

typedef struct {
    const shared_parts *shared;
    sheet_layout *layout; /* NULL when only looking for a cell */
    bool found;
    cell_place first_formula;

    /* The current cell. */
    cell_place place;
    stored_type type;
    bool date_style, has_formula, has_value;
    strbuf stored, text;
} sheet_reader;

static void append_column(strbuf *out, slong column)
{
    if (column > 0) {
        append_column(out, (column - 1) / LETTERS);
        strbuf_add_char(out, (char)('A' + (column - 1) % LETTERS));
    }
}

static void append_place(strbuf *out, cell_place place)
{
    append_column(out, place.column);
    strbuf_printf(out, "%ld", place.row);
}

/* Reads a name such as "AB12". */
static bool read_place(cell_place *place, const char *name)
{
    for (place->column = 0; ascii_is_letter(*name) && place->column <= LAST_COLUMN; name++) {
        place->column = LETTERS * place->column + (ascii_lower(*name) - 'a' + 1);
    }
    return place->column > 0 && ascii_read_count(&place->row, name);
}

static tipsy_status open_row(void *state, const char **attributes, context *ctx)
{
    sheet_reader *in = state;
    const char *number = part_attribute(attributes, "r");
    in->place = (cell_place){.row = in->place.row + 1};
    if ((*number != '\0' && !ascii_read_count(&in->place.row, number)) ||
        in->place.row > LAST_ROW) {
        return FAIL_DAMAGED(ctx, "a row's number is not one from 1 to %d", LAST_ROW);
    }
    return TIPSY_OK;
}

static stored_type read_type(const char *name)
{
    static const char *const names[] = {"n", "s", "inlineStr", "str", "b", "e", "d"};
    stored_type type = STORED_NUMBER;
    while (*name != '\0' && type < STORED_UNKNOWN && strcmp(name, names[type]) != 0) {
        type++;
    }
    return type;
}

static tipsy_status open_cell(void *state, const char **attributes, context *ctx)
{
    sheet_reader *in = state;
    const char *name = part_attribute(attributes, "r");
    in->place.column++;
    if ((*name != '\0' && !read_place(&in->place, name)) || in->place.row < 1 ||
        in->place.row > LAST_ROW || in->place.column > LAST_COLUMN) {
        return FAIL_DAMAGED(ctx, "a cell '%.20s' lies outside A1:XFD%d", name, LAST_ROW);
    }
    slong style = 0;
    const bool styled = ascii_read_count(&style, part_attribute(attributes, "s"));
    in->date_style = shared_is_date(in->shared, styled ? style : 0);
    in->type = read_type(part_attribute(attributes, "t"));
    in->has_formula = in->has_value = false;
    strbuf_truncate(&in->stored, 0);
    return TIPSY_OK;
}

static tipsy_status open_formula(void *state, const char **attributes, context *ctx)
{
    sheet_reader *in = state;
    (void)attributes, (void)ctx;
    in->has_formula = true;
    in->first_formula = in->first_formula.row > 0 ? in->first_formula : in->place;
    return TIPSY_OK;
}

/* Only a string can be empty and still be a value. */
static tipsy_status add_value(void *state, const char *text, context *ctx)
{
    sheet_reader *in = state;
    (void)ctx;
    const bool is_string = in->type == STORED_INLINE || in->type == STORED_RESULT;
    const text_span value = is_string ? span_of(text) : span_trimmed(text, span_of(text));
    in->has_value |= is_string || span_length(value) > 0;
    strbuf_add_span(&in->stored, text + value.start, span_length(value));
    return TIPSY_OK;
}

/* An inline string stands in place of any <v> before it. */
static tipsy_status open_inline(void *state, const char **attributes, context *ctx)
{
    sheet_reader *in = state;
    (void)attributes, (void)ctx;
    in->type = STORED_INLINE;
    strbuf_truncate(&in->stored, 0);
    return TIPSY_OK;
}

/* The text of a cell that has a value, or NULL if that is not of its type. */
static const char *spell_value(sheet_reader *in)
{
    const char *stored = strbuf_text(&in->stored);
    slong index = 0;
    strbuf_truncate(&in->text, 0);
    switch (in->type) {
    case STORED_NUMBER:
        return stored_number_append(&in->text, stored) ? in->text.data : NULL;
    case STORED_SHARED:
        return ascii_read_count(&index, stored) ? shared_string(in->shared, index) : NULL;
    case STORED_BOOLEAN:
        return span_is_among(stored, span_of(stored), "1 true")    ? "TRUE"
               : span_is_among(stored, span_of(stored), "0 false") ? "FALSE"
                                                                   : NULL;
    case STORED_UNKNOWN:
        return NULL;
    default:
        stored_string_append(&in->text, stored);
        return strbuf_text(&in->text);
    }
}

static tipsy_status take_cell(sheet_reader *in, const char *text, context *ctx)
{
    const cell_place last = in->layout->last;
    if (!in->has_value) {
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "the formula has no stored value; open the workbook in a spreadsheet and save "
                    "it again, or write the value itself");
    }
    if (text == NULL) {
        return FAIL_DAMAGED(ctx, "'%.40s' is no value for this cell", strbuf_text(&in->stored));
    }
    if (in->type == STORED_ERROR) {
        return FAIL(ctx, TIPSY_ERROR_VALUE, "it holds the error %.40s; mend its formula", text);
    }
    if (in->type == STORED_DATE || (in->type == STORED_NUMBER && in->date_style)) {
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "it holds a date or a time, which is what a spreadsheet makes of a typed 1/2; "
                    "format the cell as text and type it again, or clear it");
    }
    if (in->place.row < last.row ||
        (in->place.row == last.row && in->place.column <= last.column)) {
        return FAIL_DAMAGED(ctx, "%s", "this cell is stored twice or out of order");
    }
    return layout_add(in->layout, in->place, text, ctx);
}

static tipsy_status close_cell(void *state, const char *between, context *ctx)
{
    sheet_reader *in = state;
    (void)between;
    const char *text = in->has_value ? spell_value(in) : NULL;
    const bool empty = in->has_value ? text != NULL && *text == '\0' : !in->has_formula;
    in->found |= !empty;
    const tipsy_status status = empty || in->layout == NULL ? TIPSY_OK : take_cell(in, text, ctx);
    if (status != TIPSY_OK) {
        strbuf_truncate(&in->text, 0);
        append_place(&in->text, in->place);
        context_locate_error(ctx, "cell %s", in->text.data);
    }
    return status;
}

static tipsy_status follow_cells(sheet_reader *in, const worksheet *sheet, context *ctx)
{
    /* The commonest come first. Phonetic runs, at is/rPh/t, are no part of the text. */
    static const part_rule rules[] = {{"/worksheet/sheetData/row/c", open_cell, close_cell},
                                      {"/worksheet/sheetData/row/c/v", .close = add_value},
                                      {"/worksheet/sheetData/row", .open = open_row},
                                      {"/worksheet/sheetData/row/c/f", .open = open_formula},
                                      {"/worksheet/sheetData/row/c/is", .open = open_inline},
                                      {"/worksheet/sheetData/row/c/is/t", .close = add_value},
                                      {"/worksheet/sheetData/row/c/is/r/t", .close = add_value},
                                      {0}};
    const bool *enough = in->layout == NULL ? &in->found : NULL;
    in->shared = sheet->shared;
    const tipsy_status status = part_read(in, rules, enough, sheet->zip, sheet->part, ctx);
    strbuf_clear(&in->stored);
    strbuf_clear(&in->text);
    return status;
}

tipsy_status sheet_has_cells(bool *found, const worksheet *sheet, context *ctx)
{
    sheet_reader in = {0};
    TRY(follow_cells(&in, sheet, ctx));
    *found = in.found;
    return TIPSY_OK;
}

tipsy_status sheet_read(strbuf *out, strbuf *first_formula, const worksheet *sheet, context *ctx)
{
    sheet_layout layout = {0};
    sheet_reader in = {.layout = &layout};
    const tipsy_status status = follow_cells(&in, sheet, ctx);
    if (status == TIPSY_OK) {
        layout_write(out, &layout);
    }
    if (in.first_formula.row > 0) {
        append_place(first_formula, in.first_formula);
    }
    layout_clear(&layout);
    return status;
}
