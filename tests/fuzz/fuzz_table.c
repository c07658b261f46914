/* Tables, from their bytes to verdicts and the corrected file. The games are our own and small: a
 * comment is only split into words, since it could ask for any amount of work or any file. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "support/bytes.h"
#include "verify/audit.h"
#include "verify/fix.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

enum {
    MOST_DIGITS_IN_A_ROW = 4 /* G_99999 and 1e-99999 only slow the search */
};

static bool is_quick(const table_grid *grid)
{
    for (slong i = 0; i < grid->count; i++) {
        slong run = 0;
        for (const char *c = grid->cells[i].text; *c != '\0'; c++) {
            run = *c >= '0' && *c <= '9' ? run + 1 : *c == ' ' ? run : 0;
            if (run > MOST_DIGITS_IN_A_ROW) {
                return false;
            }
        }
    }
    return grid->width < 1000;
}

static bool read_all(table_file *file, context *ctx)
{
    bool quick = true;
    for (slong i = 0; i < file->count; i++) {
        const text_span comment = file->tables[i].comment.words;
        char *text =
            string_copy_span(file->text->data + comment.start, (size_t)span_length(comment));
        text_list words = {0};
        table_grid grid = {0};
        words_split(&words, text, WORDS_OF_COMMENT, ctx);
        table_file_read(&grid, file, &file->tables[i], ctx);
        quick &= is_quick(&grid);
        table_grid_clear(&grid);
        texts_clear(&words);
        flint_free(text);
    }
    return quick;
}

/* A file in which nothing was corrected must come back byte for byte. */
static void check_and_fix(table_file *file, const char *model, context *ctx)
{
    audit_request wanted = {.line = file->count > 1 ? file->tables[1].first_line : 0};
    table_report report = {.strict = true};
    strbuf corrected = {0};
    slong fixed = 0;
    words_split(&wanted.game, model, WORDS_OF_COMMENT, ctx);
    if (audit_file(&report, file, &wanted, ctx) == TIPSY_OK &&
        fix_file(&corrected, &fixed, file, &report, ctx) == TIPSY_OK) {
        const strbuf *saved = &file->text->saved;
        const bool same =
            corrected.length == saved->length &&
            memcmp(strbuf_text(&corrected), strbuf_text(saved), (size_t)saved->length) == 0;
        if (same != (fixed == 0)) {
            abort();
        }
    }
    strbuf_clear(&corrected);
    report_clear(&report);
    texts_clear(&wanted.game);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    context ctx = {.threads = 1};
    text_file text;
    if (text_from_bytes(&text, "table", data, (slong)size, &ctx) == TIPSY_OK) {
        table_file file;
        table_file_open(&file, &text);
        if (read_all(&file, &ctx)) {
            check_and_fix(&file, "ruin:4 p=0.25,0.5", &ctx);
            check_and_fix(&file, "cycle:4 t=0 r=1", &ctx);
            check_and_fix(&file, "ruin:4 p=0.25,0.5 --summary", &ctx);
        }
        table_file_clear(&file);
        text_clear(&text);
    }
    context_clear(&ctx);
    return 0;
}
