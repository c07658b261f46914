/* Lines of words, the place of a failure, and the choice of a format. */
#include "support/bytes.h"
#include "support/run.h"
#include "text/reader.h"

static text_file load(const char *text)
{
    context ctx = {0};
    text_file file;
    cr_assert_eq(text_from_bytes(&file, "f", text, (slong)strlen(text), &ctx), TIPSY_OK);
    return file;
}

Test(text, a_reader_passes_comments_and_splits_words)
{
    text_file file = load("  # note\r\n\r\n Ab\xC2\xA0\t12 c:d \r% note\nlast\n# note");
    text_reader in = {.file = &file};
    context ctx = {0};
    slong count = 0;
    cr_assert(reader_next_line(&in, "#%"));
    const char *first = reader_word(&in, 0);
    cr_expect_str_eq(reader_word(&in, 2), "c:d");
    cr_expect_str_eq(first, "Ab");
    cr_expect(reader_word_is(&in, 0, "aB") && !reader_has_word(&in, 3));
    cr_expect(reader_count(&count, &in, 1) && count == 12 && !reader_count(&count, &in, 2));
    cr_expect_str_eq(reader_piece(&in, in.line.text + 2, strchr(in.line.text, ':')), "12 c");
    cr_assert(reader_next_line(&in, "#%"));
    cr_expect(in.place == 5 && reader_word_is(&in, 0, "last") && reader_word_is(&in, 1, ""));
    cr_assert_not(reader_next_line(&in, "#%"));
    cr_expect_not(reader_has_word(&in, 0));
    cr_expect_eq(reader_finish(&in, FAIL(&ctx, TIPSY_ERROR_SYNTAX, "cut"), &ctx),
                 TIPSY_ERROR_SYNTAX);
    cr_expect_str_eq(ctx.error.data, "f, line 6: cut");
    context_clear(&ctx);
    text_clear(&file);
}

Test(text, a_failure_to_open_rows_names_its_place_once)
{
    text_file file = load("a,b\n\"c,d\n");
    text_reader in = {.file = &file};
    context ctx = {0};
    cr_expect_eq(reader_finish(&in, reader_open_rows(&in, "", &ctx), &ctx), TIPSY_ERROR_SYNTAX);
    cr_expect_eq(strstr(ctx.error.data, "f, line 2: a quote"), ctx.error.data);
    context_clear(&ctx);
    text_clear(&file);
}

static bool has_no_line(text_reader *in)
{
    return !reader_next_line(in, "");
}

static bool starts_with_x(text_reader *in)
{
    return reader_next_line(in, "") && reader_word_is(in, 0, "x");
}

Test(text, each_format_sees_the_file_from_its_start)
{
    text_file file = load("x\ny\n");
    text_reader in = {.file = &file};
    cr_expect_not(reader_fits(&in, has_no_line));
    cr_expect_not(reader_fits(&in, NULL));
    cr_expect(reader_fits(&in, starts_with_x));
    cr_expect(starts_with_x(&in));
    reader_finish(&in, TIPSY_OK, &(context){0});
    text_clear(&file);
}
