/* The table of formats. */
#include "report/format.h"
#include "support/pages.h"

static void expect_formats(format_subject subject, const char *wanted)
{
    strbuf names = {0};
    context ctx = {0};
    for (slong i = 0; format_at(subject, i) != NULL; i++) {
        const format *found = NULL;
        cr_expect_eq(format_find(&found, format_at(subject, i)->name, subject, &ctx), TIPSY_OK);
        cr_expect_eq(found, format_at(subject, i));
        strbuf_printf(&names, "%s%s", i > 0 ? " " : "", format_at(subject, i)->name);
    }
    cr_expect_str_eq(strbuf_text(&names), wanted);
    strbuf_clear(&names);
    context_clear(&ctx);
}

Test(report, each_subject_lists_its_formats)
{
    expect_formats(SUBJECT_RESULTS, "text json csv latex markdown svg pgfplots");
    expect_formats(SUBJECT_MATRIX, "text json csv latex markdown dot tikz prism");
    expect_formats(SUBJECT_STRATEGY, "text json csv svg tikz");
    expect_formats(SUBJECT_PROOFS, "text json latex");
    expect_formats(SUBJECT_AUDIT, "text json");
}

Test(report, a_wrong_format_lists_the_right_ones)
{
    expect_error("tipsy solve ruin:3 p=1/2 --format latx", "did you mean 'latex'");
    expect_error("tipsy solve ruin:3 p=1/2 --format dot", "is for 'tipsy matrix'");
    expect_error("tipsy matrix ruin:3 p=1/2 --format svg", "markdown, dot, tikz, prism");
    expect_error("tipsy strategy cycle:4 c=0.3 r=0.3 --format tik",
                 "listed as text, json or csv, and drawn as svg or tikz; did you mean 'tikz'");
    expect_error("tipsy derive ruin:n --format csv", "no format 'csv'; use text, json or latex");
    expect_error("tipsy verify t.tex --format latex", "no format 'latex'; use text or json");
}
