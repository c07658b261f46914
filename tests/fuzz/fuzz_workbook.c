/* Reads the input as an archive if it starts as one, and else as the XML of a sheet, its strings
 * and its styles, parted by zero bytes. The text must be fit for the reader of rows. */
#include "support/workbook.h"
#include "text/delimited/rows.h"
#include "text/workbook/workbook.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_text(const strbuf *text, context *ctx)
{
    const text_file file = {
        .name = "input", .data = text->data, .length = text->length, .delimiter = SHEET_DELIMITER};
    delimited rows;
    if (encoding_utf8_prefix(text->data, text->length) != (slong)strlen(text->data) ||
        delimited_open(&rows, &file, "#%", ctx) != TIPSY_OK) {
        abort();
    }
    delimited_close(&rows);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    strbuf input = {0};
    strbuf packed = {0};
    strbuf text = {0};
    context ctx = {0};
    strbuf_add_span(&input, (const char *)data, (slong)size);
    if (!workbook_fits(input.data)) {
        const char *parts[] = {input.data, "<sst/>", "<styleSheet/>"};
        for (size_t i = 1, at = strlen(input.data) + 1; i < 3 && at < size; i++) {
            parts[i] = input.data + at;
            at += strlen(parts[i]) + 1;
        }
        pack_workbook(&packed, parts[0], parts[1], parts[2]);
    }
    if (workbook_read(&text, packed.length > 0 ? &packed : &input, "input", &ctx) == TIPSY_OK) {
        check_text(&text, &ctx);
    }
    strbuf_clear(&input);
    strbuf_clear(&packed);
    strbuf_clear(&text);
    context_clear(&ctx);
    return 0;
}
