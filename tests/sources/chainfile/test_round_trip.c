/* Whatever `tipsy matrix` writes reads back as the same chain, for any names. */
#include "base/memory.h"
#include "base/names.h"
#include "support/saved.h"

static const char *const formats[] = {"text",  "csv", "json", "markdown",
                                      "latex", "dot", "tikz", "prism"};

/* Each means something to some format, or to the reader of tables. */
static const char *const pieces[] = {
    "#",      "1",         "-",      "(",    ")",       "a",      " ",      "'",      "\"",
    "\\",     ",",         ";",      "=",    "+",       "@",      "\t",     "\n",     "\r",
    "|",      "$",         "%",      "&",    "_",       "^",      "~",      "{",      "}",
    "[",      "]",         "*",      "`",    "<",       ">",      ".",      "0",      ":",
    "/",      "é",         "λ",      "中",   "😀",       "\u00A0", "\u200B", "\u202E", "\x01",
    "x41",    "n",         "N",      "P",    "0.5",     "1/2",    "1.0",    "from",   "to",
    "rate",   "rest",      "Total",  "V1",   "NaN",     "--",     "...",    "&amp;",  "```",
    "U+4E2D", "generator", "where ", "sep=", "digraph", "<!--",   "//",     "\\\\",   "=1+1"};

static void draw_names(name_table *names, slong count, flint_rand_t random)
{
    strbuf name = {0};
    while (names->count < count) {
        strbuf_truncate(&name, 0);
        for (ulong i = 1 + n_randint(random, 3); i > 0; i--) {
            strbuf_add(&name, pieces[n_randint(random, COUNT_OF(pieces))]);
        }
        names_add(names, name.data);
    }
    strbuf_clear(&name);
}

/* A .tra file, whose comments spell each byte of a name. Its last state is an end. */
static void write_chain(slong states, bool has_rates, bool has_symbol, flint_rand_t random)
{
    name_table names = {0};
    strbuf text = {0};
    draw_names(&names, states, random);
    strbuf_printf(&text, "# Transitions (%s)\n# tipsy-format 1\n", has_rates ? "CTMC" : "DTMC");
    for (slong s = 0; s < states; s++) {
        strbuf_printf(&text, "# state %ld \"", s);
        for (const char *at = names.items[s]; *at != '\0'; at++) {
            strbuf_printf(&text, "%%%02X", (unsigned char)*at);
        }
        strbuf_add(&text, "\"\n");
    }
    strbuf_printf(&text, "%ld %ld\n", states, 2 * (states - 1));
    for (slong s = 0; s < states - 1; s++) {
        const slong to = (slong)n_randint(random, (ulong)states - 1),
                    sevenths = 1 + (slong)n_randint(random, 6);
        const char *times = has_symbol ? "*pq" : "";
        strbuf_printf(&text, "%ld %ld %ld/7%s\n", s, to, sevenths, times);
        strbuf_printf(&text, "%ld %ld 1-%ld/7%s\n", s,
                      to + 1 + (slong)n_randint(random, (ulong)(states - to - 1)), sevenths, times);
    }
    write_file("made", text.data);
    strbuf_clear(&text);
    names_clear(&names);
}

static void expect_round_trips(const char *options)
{
    const outcome made = run("tipsy matrix chain:made %s --format json -o wanted", options);
    cr_assert_eq(made.code, 0, "%s", made.err);
    for (slong i = 0; i < COUNT_OF(formats); i++) {
        const outcome saved =
            run("tipsy matrix chain:made %s --format %s -o saved", options, formats[i]);
        if (saved.code != 0 && strstr(saved.err, "limit for --format tikz") != NULL) {
            continue;
        }
        const outcome got =
            run("tipsy matrix chain:saved %s --format json | diff - wanted", options);
        cr_expect(got.code == 0, "%s:\n%s%.500s", formats[i], got.err, got.out);
    }
}

Test(sources_chainfile, every_format_reads_back_with_any_names)
{
    /* The larger ones are written as lists, and in LaTeX as blocks. */
    static const slong sizes[] = {1, 2, 2, 3, 3, 3, 4, 5, 7, 30, 60};
    flint_rand_t random;
    flint_rand_init(random);
    for (slong round = 0; round < 3 * COUNT_OF(sizes); round++) {
        const slong states = sizes[round % COUNT_OF(sizes)];
        const bool has_symbol = round % 4 == 1 && states > 1;
        write_chain(states, round % 3 == 2, has_symbol, random);
        expect_round_trips(has_symbol ? "--symbolic pq" : "");
    }
    flint_rand_clear(random);
}

Test(sources_chainfile, names_stay_text_in_a_spreadsheet)
{
    write_file("f", "from,to,p\n\"#1\",\"#1\",1/2\n\"#1\",-1,1/2\n-1,-1,1/2\n-1,=A1,1/2\n");
    expect_output("tipsy matrix chain:f --format csv | tee g", 0, ",\"#1\",'-1,'=A1\n\"#1\",1/2,");
    expect_exact("chain:g --from '#1' --from=-1", "4 2");
}

Test(sources_chainfile, a_long_fraction_is_kept_or_its_loss_is_refused)
{
    write_file("made", "1/3^90,1-1/3^90\n0,1\n");
    run("tipsy matrix chain:made --format dot > dot");
    expect_output("tipsy matrix chain:made > wanted; tipsy matrix chain:dot | diff - wanted", 0,
                  "");
    write_file("made", "1/3^200,1-1/3^200\n0,1\n");
    run("for f in latex markdown; do tipsy matrix chain:made --format $f > $f; done");
    expect_error("tipsy solve chain:latex --normalize", "some of these entries are rounded");
    expect_error("tipsy solve chain:markdown --normalize", "some of these entries are rounded");
}

Test(sources_chainfile, prism_gets_decimals_when_asked)
{
    write_file("f", "1/3,2/3,0\n0,3/8,5/8\n0,0,1\n");
    const outcome got = run("tipsy matrix chain:f --format prism --decimal | tee g");
    cr_expect(strstr(got.out, "0 0 0.33333333333333333\n0 1 0.66666666666666667\n1 1 0.375\n") !=
                      NULL &&
                  strstr(got.err, "-exact") != NULL,
              "%s%s", got.out, got.err);
    expect_exact("chain:g --nearest", "31/10 8/5");
}
