/* Users' text in each format. */
#include "base/utf8.h"
#include "report/escape.h"
#include "support/pages.h"

static void expect_escaped(escaper escape, const char *text, const char *wanted)
{
    strbuf out = {0};
    escape(&out, text);
    cr_expect_str_eq(strbuf_text(&out), wanted);
    strbuf_clear(&out);
}

Test(report, terminal)
{
    expect_escaped(escape_terminal, "Zo\u00eb \u4e2d", "Zo\u00eb \u4e2d");
    expect_escaped(escape_terminal, "\033[2J\n\177", "\\x1b[2J\\x0a\\x7f");
    expect_escaped(escape_terminal, "caf\xe9 \xc2\x9b", "caf\\xe9 \\u009b");
    expect_escaped(escape_terminal, "a\xe2\x80\xa8", "a\\u2028");
}

Test(report, display_width)
{
    cr_expect_eq(display_width(""), 0);
    cr_expect_eq(display_width("Zo\u00eb"), 3);
    cr_expect_eq(display_width("Zoe\u0308"), 3);
    cr_expect_eq(display_width("\u4e2d\u6587 x"), 6);
}

Test(report, markup)
{
    expect_escaped(escape_xml, "<a b=\"c\">&'", "&lt;a b=&quot;c&quot;&gt;&amp;&apos;");
    expect_escaped(escape_dot, "\"\\N&lt;", "\\\"\\\\N&amp;lt;");
    expect_escaped(escape_markdown, "G_7 _a_ *b* |[c](d) <i> `$",
                   "G_7 \\_a\\_ \\*b\\* \\|\\[c\\](d) \\<i> \\`\\$");
}

Test(report, latex)
{
    expect_escaped(escape_latex, "_%&#${}", "\\_\\%\\&\\#\\$\\{\\}");
    expect_escaped(escape_latex, "\\x^^M~",
                   "\\textbackslash{}x\\textasciicircum{}\\textasciicircum{}M\\textasciitilde{}");
    expect_escaped(escape_latex, "a--b  !`", "a-{}-b \\ !{}`");
    expect_escaped(escape_latex, "\u00e9\u03a9\u03c9\u4e2d",
                   "\u00e9\\ensuremath{\\Omega}\\ensuremath{\\omega}[U+4E2D]");
}

Test(report, any_bytes_become_one_line_of_utf8)
{
    const escaper escapers[] = {escape_terminal, escape_xml, escape_dot, escape_markdown,
                                escape_latex};
    flint_rand_t random;
    flint_rand_init(random);
    strbuf out = {0};
    for (slong trial = 0; trial < 5000; trial++) {
        char text[9] = {0};
        for (size_t i = 0; i + 1 < sizeof text; i++) {
            text[i] = (char)n_randint(random, 256);
        }
        strbuf_truncate(&out, 0);
        escapers[trial % 5](&out, text);
        for (const char *at = strbuf_text(&out); *at != '\0';) {
            ulong code = 0;
            const slong size = utf8_decode(&code, at);
            if (size == 0 || code < ' ' || (code >= 0x7F && code < 0xA0)) {
                cr_assert_fail("trial %ld gave %s", trial, strbuf_text(&out));
            }
            at += size;
        }
    }
    strbuf_clear(&out);
    flint_rand_clear(random);
}
