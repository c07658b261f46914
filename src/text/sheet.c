/* Keeps the cells of a sheet by the numbers of their texts. */
#include "text/sheet.h"

#include <string.h>

#include "base/memory.h"

enum {
    WAITING = -1 /* in place of a text's number */
};

void sheet_clear(cell_sheet *sheet)
{
    names_clear(&sheet->texts);
    strbuf_clear(&sheet->waiting);
    flint_free(sheet->cells);
    flint_free(sheet->formulas);
    flint_free(sheet->rows);
    *sheet = (cell_sheet){0};
}

static int32_t number_of(cell_sheet *sheet, const char *text)
{
    if (sheet->texts.count == 0) {
        names_add(&sheet->texts, "");
    }
    return (int32_t)names_add(&sheet->texts, text);
}

void sheet_add(cell_sheet *sheet, const char *text)
{
    RESERVE(sheet->cells, sheet->capacity, sheet->count + 1);
    sheet->cells[sheet->count++] = number_of(sheet, text);
}

void sheet_settle(cell_sheet *sheet)
{
    const char *texts[NAMES_BATCH];
    slong numbers[NAMES_BATCH];
    const char *next = sheet->waiting.data;
    for (slong i = 0; i < sheet->waiting_count; next += strlen(next) + 1) {
        texts[i++] = next;
    }
    number_of(sheet, "");
    names_add_batch(numbers, &sheet->texts, texts, sheet->waiting_count);
    for (slong cell = sheet->count - 1; sheet->waiting_count > 0; cell--) {
        if (sheet->cells[cell] == WAITING) {
            sheet->cells[cell] = (int32_t)numbers[--sheet->waiting_count];
        }
    }
    strbuf_truncate(&sheet->waiting, 0);
}

void sheet_add_soon(cell_sheet *sheet, const char *text)
{
    RESERVE(sheet->cells, sheet->capacity, sheet->count + 1);
    sheet->cells[sheet->count++] = *text != '\0' ? WAITING : 0;
    if (*text != '\0') {
        strbuf_add_span(&sheet->waiting, text, (slong)strlen(text) + 1);
        sheet->waiting_count++;
    }
    if (sheet->waiting_count == NAMES_BATCH) {
        sheet_settle(sheet);
    }
}

void sheet_add_with_formula(cell_sheet *sheet, const char *text, const char *formula)
{
    RESERVE(sheet->formulas, sheet->formula_capacity, sheet->count + 1);
    sheet->formulas[sheet->count] = number_of(sheet, formula);
    sheet_add(sheet, text);
}

tipsy_status sheet_close_row(cell_sheet *sheet, slong line, context *ctx)
{
    if (sheet->texts.count > LIMIT_SHEET_TEXTS || sheet->count > INT32_MAX / 2) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the table is past the limit of %ld different cells; give a smaller one",
                    LIMIT_SHEET_TEXTS);
    }
    slong end = sheet->count;
    while (end > sheet->open && sheet->cells[end - 1] == 0) {
        end--;
    }
    if (end > sheet->open) {
        RESERVE(sheet->rows, sheet->row_capacity, sheet->height + 1);
        sheet->rows[sheet->height++] =
            (sheet_row){(int32_t)sheet->open, (int32_t)(end - sheet->open),
                        (int32_t)(sheet->count - sheet->open), (int32_t)line};
    }
    sheet->open = sheet->count = end;
    return TIPSY_OK;
}

void sheet_join_blocks(cell_sheet *sheet, slong height, slong labels)
{
    int32_t *joined = NEW_ARRAY(int32_t, sheet->capacity);
    int32_t count = 0;
    for (slong row = 0; row < height; row++) {
        const int32_t start = count;
        for (slong part = row; part < sheet->height; part += height) {
            const sheet_row *from = &sheet->rows[part];
            for (slong i = part > row && row > 0 ? labels : 0; i < from->count; i++) {
                joined[count++] = sheet->cells[from->start + i];
            }
        }
        sheet->rows[row] = (sheet_row){start, count - start, count - start, sheet->rows[row].line};
    }
    flint_free(sheet->cells);
    sheet->cells = joined;
    sheet->open = sheet->count = count;
    sheet->height = height;
}
