/* Correcting a file. */
#include "tables.h"

#include "base/memory.h"

typedef struct {
    const char *model, *before, *after;
} mend;

static void expect_mended(const char *name, const mend *m, const char *head, const char *tail)
{
    strbuf text = {0};
    strbuf_printf(&text, "%s%s%s", head, m->before, tail);
    write_file(name, strbuf_text(&text));
    strbuf_truncate(&text, 0);
    strbuf_printf(&text, "%s%s%s", head, m->after, tail);
    const outcome got = run("tipsy verify %s %s --fix -o new-%s >&2; test $? = 1 && "
                            "tipsy verify new-%s %s --strict >&2 && cat new-%s",
                            name, m->model, name, name, m->model, name);
    cr_expect_str_eq(got.out, strbuf_text(&text), "%s\n%s%s", m->before, got.out, got.err);
    strbuf_clear(&text);
}

#define TINY "ruin:2 p=0.000123"
#define ENDLESS "cycle:4 t=0 r=1"

Test(verify, latex_keeps_its_style)
{
    static const mend mends[] = {
        {FAIR, "E(1) & $\\mathbf{3.10}^{**}$ % 3.10\n", "E(1) & $\\mathbf{3.00}^{**}$ % 3.10\n"},
        {FAIR, "E(1) & \\num{12.5}", "E(1) & \\num{3.0}"},
        {FAIR, "E(1) & 1\\textbf{2.5}", "E(1) & 3\\textbf{.0}"},
        {FAIR, "R(1) & $0{,}35$", "R(1) & $0{,}25$"},
        {FAIR, "R(1) & .35", "R(1) & .25"},
        {FAIR, "E(1) & .35", "E(1) & $3.00$"},
        {FAIR, "R(1) & $35.0\\%$", "R(1) & $25.0\\%$"},
        {FAIR, "R(1) & $-0.25$", "R(1) & $0.25$"},
        {FAIR, "R(1) & $\\tfrac{2}{15}$", "R(1) & $\\tfrac{1}{4}$"},
        {FAIR, "R(1) & $\\frac13$", "R(1) & $\\frac{1}{4}$"},
        {FAIR, "E(1) & $\\frac{7}{2}$", "E(1) & $3$"},
        {FAIR, "E(1) & $\\infty$", "E(1) & $3$"},
        {FAIR, "E(1) & $1{,}044.5$", "E(1) & $3.0$"},
        {"ruin:2000 p=1/2", "E(1000) & $9\\,999$", "E(1000) & $1\\,000\\,000$"},
        {TINY, "R(1) & $6.0E-5$", "R(1) & $1.2E-4$"},
        {TINY, "R(1) & 6.0e-05", "R(1) & 1.2e-04"},
        {TINY, "R(1) & $6\\cdot 10^{-11}$", "R(1) & $1\\cdot 10^{-4}$"},
        {TINY, "R(1) & $6\\times10^2$", "R(1) & $1\\times10^{-4}$"},
        {TINY, "R(1) & \\sci{6.0}{-5}", "R(1) & \\sci{1.2}{-4}"},
        {ENDLESS, "E(1) & $12.5^*$", "E(1) & $\\infty^*$"},
        {ENDLESS, "E(1) & \\num{12.5}", "E(1) & $\\infty$"},
        {"ruin:3 p=1/2 --strict", "R(2) & 0.66 \\\\ R(1) & 0.3", "R(2) & 0.67 \\\\ R(1) & 0.3"},
        {"ruin:3 p=1/2", "E(1) & 5 \\\\ R(1) & 0.3", "E(1) & 2 \\\\ R(1) & 0.3"},
    };
    for (slong i = 0; i < COUNT_OF(mends); i++) {
        expect_mended("t.tex", &mends[i],
                      "\\newcommand{\\sci}[2]{$#1\\times10^{#2}$}\r\n\\begin{tabular}{lr}\r\n",
                      " \\\\\r\n\\end{tabular}");
    }
}

Test(verify, markdown_and_csv_keep_theirs)
{
    const char *head = "| measure | value |\n|---|--:|\n";
    expect_mended("t.md", &(mend){FAIR, "| E(1) | **4.5** |", "| E(1) | **3.0** |"}, head, "\n");
    expect_mended("t.md", &(mend){ENDLESS, "| E(1) | 4.5 |", "| E(1) | inf |"}, head, "\n");
    expect_mended("t.md", &(mend){TINY, "| R(1) | 6×10⁻⁵ |", "| R(1) | 1e-4 |"}, head, "\n");
    expect_mended("t.csv", &(mend){FAIR, "1;\"3,5\";0,25", "1;\"3,0\";0,25"}, "d;E;R\n", "\n;;\n");
    expect_mended("t.csv", &(mend){"ruin:4 p=1/4", "E,1,2,1.8", "E,1,9/5,1.8"},
                  "measure,state,exact,decimal\n", "");
}

Test(verify, every_other_byte_is_kept)
{
    static const char *const encodings[] = {"UTF-8", "ISO-8859-1", "UTF-16", "UTF-16BE"};
    write_tabular("% café ± ½\r\nE(1) & 12.5 \\\\ R(2) & 0.49 \\\\ E(2) & 4");
    for (slong i = 0; i < COUNT_OF(encodings); i++) {
        const outcome got =
            run("iconv -f UTF-8 -t %s t.tex > saved.tex; tipsy verify saved.tex " FAIR
                " --fix -o new.tex; sed 's/12.5/3.0/; s/0.49/0.50/' t.tex | iconv -f UTF-8 -t %s | "
                "cmp - new.tex",
                encodings[i], encodings[i]);
        cr_expect_eq(got.code, 0, "%s: %s%s", encodings[i], got.out, got.err);
    }
}

Test(verify, truncated_cells_stay_unless_strict)
{
    write_tabular("R(2) & 0.66");
    cr_assert_eq(run("tipsy verify t.tex ruin:3 p=1/2 --fix -o new.tex && cmp t.tex new.tex").code,
                 0);
    expect_output("tipsy verify t.tex ruin:3 p=1/2 --strict", 1, "t.tex:2: truncated: R(2)");
}

Test(verify, nothing_is_lost)
{
    write_tabular("& p=0.25 & p=0.5 \\\\ E(1) & \\multicolumn{2}{c}{3}");
    const outcome got = run("tipsy verify t.tex " SWEPT " --fix -o new.tex; cmp t.tex new.tex");
    cr_assert(got.code == 0 && strstr(got.err, "correct it by hand"), "%s", got.err);
    expect_error("tipsy verify t.tex " FAIR " --fix -o new.tex", "the sweep has 1 point");
    expect_error("tipsy verify t.tex " SWEPT " -o t.tex", "would write the report over");
    expect_error("tipsy verify t.tex " SWEPT " --fix", "-o NEW");
    cr_assert_eq(run("cmp t.tex new.tex").code, 0);
}
