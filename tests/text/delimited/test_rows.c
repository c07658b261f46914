/* Rows of cells, as spreadsheets and people write them. */
#include "base/memory.h"
#include "support/bytes.h"
#include "support/run.h"
#include "text/delimited/rows.h"

/* `expected` has "|" between cells, "/" after each row, and "!" before a title. */
static void expect_rows(const char *text, const char *expected)
{
    context ctx = {0};
    text_file file;
    delimited rows;
    strbuf seen = {0};
    cr_assert_eq(text_from_bytes(&file, "f", text, (slong)strlen(text), &ctx), TIPSY_OK);
    if (delimited_open(&rows, &file, "#", &ctx) != TIPSY_OK) {
        strbuf_add(&seen, ctx.error.data);
    }
    while (rows.file != NULL && delimited_next(&rows)) {
        strbuf_add(&seen, rows.index < rows.titles ? "!" : "");
        for (slong i = 0; i < rows.count; i++) {
            strbuf_printf(&seen, "%s%c", rows.cells[i].text, i + 1 < rows.count ? '|' : '/');
        }
    }
    cr_expect_str_eq(strbuf_text(&seen), expected);
    strbuf_clear(&seen);
    delimited_close(&rows);
    text_clear(&file);
    context_clear(&ctx);
}

Test(text_delimited, the_delimiter_is_told_by_content)
{
    expect_rows("a,b\n1,2\n", "a|b/1|2/");
    expect_rows("1,2\n3,4", "1|2/3|4/");
    expect_rows("New York, San Jose\nRome ,Bern", "New York|San Jose/Rome|Bern/");
    expect_rows("0,5;0,5\r0;1\r", "0,5|0,5/0|1/");
    expect_rows("\ta b\tc\na b\t0,5\t0,5", "|a b|c/a b|0,5|0,5/");
    expect_rows("  a   b 0,5\nb a 1", "a|b|0,5/b|a|1/");
    expect_rows("a\t\tb\t1\nb a\t2\n", "a|b|1/b|a|2/");
    expect_rows("a,\tb\nc,\td", "a|b/c|d/");
    expect_rows("sep=|\na,b|c\n", "a,b|c/");
    expect_rows("\"a;b\",c\nd,e", "a;b|c/d|e/");
    expect_rows("0 1 {a:1,b:2}", "0|1|{a:1,b:2}/");
    expect_rows("a b # x, y", "a|b|#|x,|y/");
    expect_rows("", "");
}

Test(text_delimited, quotes_and_brackets_protect_delimiters)
{
    expect_rows("\"a,\"\"b\"\"\" , \" c\"\n\"x\ny\",5\"\n", "a,\"b\"|c/x\ny|5\"/");
    expect_rows("min(p,q),(3,2)\n(a,b", "min(p,q)|(3,2)/(a|b/");
    expect_rows("\"a b\" \"c\"\n\"d\"e f", "a b|c/\"d\"e|f/");
    expect_rows("\"a\nb\",c\n\"d,e\n",
                "f, line 3: a quote is never closed; close it, or check that the file is whole");
}

Test(text_delimited, what_spreadsheets_add_is_dropped)
{
    expect_rows("a,b,,\n,,,\n\n# note\nc,\xC2\xA0x\xC2\xA0,\"\",\n", "a|b/c|x/");
    expect_rows("My chain;;\nas of May\n;;\n;a;b\n;c;d", "!My chain/!as of May/a|b/c|d/");
    expect_rows("A chain, saved\n0,5;0,5\n0;1", "!A chain, saved/0,5|0,5/0|1/");
    expect_rows("a\nb\n", "a/b/");
}

Test(text_delimited, cells_know_their_place)
{
    context ctx = {0};
    text_file file;
    delimited rows;
    const char text[] = "\r\n\"a\r\nb\", \" 12 \"\r\n";
    cr_assert_eq(text_from_bytes(&file, "f", text, sizeof text - 1, &ctx), TIPSY_OK);
    cr_assert_eq(delimited_open(&rows, &file, "", &ctx), TIPSY_OK);
    cr_assert(delimited_next(&rows));
    cr_assert(rows.line == 2 && rows.cells[1].line == 3 && rows.cells[1].quoted);
    cr_assert_eq(rows.cells[1].start, strstr(text, "12") - text);
    cr_assert_eq(rows.cells[1].end, rows.cells[1].start + 2);
    delimited_close(&rows);
    text_clear(&file);
}

Test(text_delimited, headings_may_number_the_columns)
{
    context ctx = {0};
    text_file file;
    delimited rows;
    const char text[] = "total,To state,Node_1,to\n0,1,2\n1,2,3\n2,3,4\n0,1,3\n";
    cr_assert_eq(text_from_bytes(&file, "f", text, sizeof text - 1, &ctx), TIPSY_OK);
    cr_assert_eq(delimited_open(&rows, &file, "", &ctx), TIPSY_OK);
    static const slong starts[] = {-1, 0, 1, -1, -1};
    for (slong i = COUNT_OF(starts) - 1; i >= 0; i--) {
        delimited_seek(&rows, i);
        cr_expect_eq(delimited_counts_from(&rows, 0), starts[i], "row %ld", i);
    }
    delimited_close(&rows);
    text_clear(&file);
}
