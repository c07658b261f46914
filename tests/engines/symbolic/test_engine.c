/* Symbolic values through the command. */
#include "support/run.h"

/* The entries that are not 0, row by row. */
static void expect_matrix(const char *arguments, const char *entries)
{
    const outcome got = run("tipsy matrix %s --format json", arguments);
    cr_assert_eq(got.code, 0, "%s: %s", arguments, got.err);
    cr_expect_str_eq(json_values(got.out, "exact"), entries);
}

/* Where they stand: a letter for each entry's column, and a space between rows. */
static void expect_places(const char *arguments, const char *places)
{
    const outcome got =
        run("tipsy matrix %s | awk 'NR > 1 && !/^where/ { for (i = 2; i <= NF; i++) "
            "if ($i != \"0\") printf \"%%c\", 95 + i; printf \" \" }'",
            arguments);
    cr_expect_str_eq(got.out, places);
}

Test(engines_symbolic, prints_the_published_matrices)
{
    static const char *const cases[][3] = {
        {"ruin:3 --symbolic p P", "1 1-p p 1-p p 1", "a ac bd d "},
        {"cycle:6 --symbolic c,r,t P", "1 c+t/2 r+t/2 c+t/2 r+t/2 c+t r", "a ac bd cd "},
        {"cycle:6 --symbolic c,r,t T", "r+t/2 c+t/2 r+t/2 c+t r", "b ac bc "},
        {"petersen --symbolic c,r,t P", "1 c+t/3 r+2*t/3 c+t/3 r+2*t/3", "a ac bc "},
        {"petersen --symbolic c,r,t T", "r+2*t/3 c+t/3 r+2*t/3", "b ab "},
        {"friendship:k --symbolic c,r,tc,tr,k P",
         "r+tc/2+tr/2 c+tc/2 tr/2 tc*(k-1)/k r+tr/2 tc/(2*k) c+tc/(2*k)+tr/2 "
         "r+tr*(k-1)/k tc/2 tr/(2*k) c+tc/2+tr/(2*k) tc/2 r+tr/2 c+tc/2+tr/2 1",
         "abc abde acde bce e "},
        {"friendship:k --symbolic c,r,tc,tr,k T",
         "r+tc/2+tr/2 c+tc/2 tr/2 tc*(k-1)/k r+tr/2 tc/(2*k) r+tr*(k-1)/k tc/2 tr/(2*k) tc/2 "
         "r+tr/2",
         "abc abd acd bc "},
        {"torus:7 --symbolic c,r,t P",
         "r+t/2 c+t/2 r+t/4 t/4 t/4 c+t/4 r+t/4 t/4 t/4 c+t/4 r+t/2 t/4 c+t/4 r+t/2 c+t/2 "
         "r+t/4 t/4 t/4 c+t/4 r+t/4 t/2 c+t/4 r+t/2 c+t/2 r+t/4 t/2 c+t/4 1",
         "ab abce bcdf cdg bf cegh dfi fi ghj j "},
        {"torus:7 --symbolic c,r,t T",
         "r+t/2 c+t/2 r+t/4 t/4 t/4 c+t/4 r+t/4 t/4 t/4 c+t/4 r+t/2 t/4 c+t/4 r+t/2 c+t/2 "
         "r+t/4 t/4 t/4 c+t/4 r+t/4 t/2 c+t/4 r+t/2 c+t/2 r+t/4 t/2",
         "ab abce bcdf cdg bf cegh dfi fi gh "},
        {"cycle:10 --symbolic c,r,t T", "r+t/2 c+t/2 r+t/2 c+t/2 r+t/2 c+t/2 r+t/2 c+t r",
         "b ac bd ce de "},
        {"tree:D,5 --symbolic c,r,t,D T", "r+t*(D-1)/D c+t/D r+t*(D-1)/D c+t/D r+t*(D-1)/D c+t/D",
         "b ac bd c "},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_matrix(cases[i][0], cases[i][1]);
        expect_places(cases[i][0], cases[i][2]);
    }
    expect_output("tipsy matrix petersen --symbolic c,r,t --format latex", 0, "r + \\frac{2t}{3}");
    expect_exact("ruin:3 --symbolic p P_4 --from 2 --to 0", "(1-p)^2*(1+p-p^2)");
}

/* Each matrix or vector as PARI/GP reads it, from the JSON. */
#define GP_MATRIX                                                                                  \
    "sed -n 's/.*\"from\": \"\\([0-9]*\\)\", \"to\": \"\\([0-9]*\\)\", \"exact\": "                \
    "\"\\([^\"]*\\)\".*/%s[\\1,\\2]=\\3;/p'"
#define GP_VECTOR                                                                                  \
    "sed -n 's/.*\"measure\": \"\\([A-Za-z]*\\)\", \"state\": \"\\([0-9]*\\)\".*\"exact\": "       \
    "\"\\([^\"]*\\)\".*/\\1[\\2]=\\3;/p'"

Test(engines_symbolic, gp_reads_the_output_and_agrees)
{
    static const char *const games[] = {"cycle:9 --symbolic c,r", "tree:D,5 --symbolic c,t,D",
                                        "ruin:5 'p=1/(a+d)' --symbolic a"};
    for (size_t i = 0; i < sizeof games / sizeof *games; i++) {
        const outcome got =
            run("{ echo 'T=matrix(4,4); N=T; E=vectorv(4); Var=E; one=vectorv(4,i,1);';"
                "tipsy matrix %s T --format json | " GP_MATRIX
                "; tipsy matrix %s N --format json | " GP_MATRIX
                "; tipsy solve %s E Var --format json | " GP_VECTOR
                "; echo 'print(N==(1-T)^-1, E==N*one, Var==(2*N-1)*E-apply(sqr,E), E!=one)'; } | "
                "gp -qf",
                games[i], "T", games[i], "N", games[i]);
        cr_expect_str_eq(got.out, "1111\n", "%s: %s%s", games[i], got.out, got.err);
    }
}

static void expect_conditions(const char *arguments, const char *conditions)
{
    const outcome got = run("tipsy %s | sed -n 's/^where //p' | tr -d '\\n'", arguments);
    cr_expect_str_eq(got.out, conditions, "%s: '%s' %s", arguments, got.out, got.err);
    cr_expect_null(strstr(got.err, "error"), "%s", got.err);
}

Test(engines_symbolic, says_where_a_formula_fails)
{
    expect_exact("cycle:6 --symbolic c,r C", "1 1 1");
    expect_conditions("solve cycle:6 --symbolic c,r C", "1-r != 0");
    expect_conditions("solve torus:9 t=0 --symbolic share C", "1-share != 0");
    expect_conditions("solve cycle:6 c=0.3 --symbolic r C", "");
    expect_conditions("solve ruin:3 --symbolic p E", "");
    expect_conditions("solve ruin:2 p=a/a/2 --symbolic a R", "a != 0");
    write_file("trap.csv", "1,0,0,0\n1-p,0,p,0\n0,0,0,1\n0,0,1,0\n");
    expect_exact("chain:trap.csv --symbolic p E", "inf inf inf");
    expect_conditions("solve chain:trap.csv --symbolic p E", "p != 0");
    expect_conditions("solve chain:trap.csv --symbolic p E --from 2", "");
    expect_matrix("chain:trap.csv --symbolic p N", "1 inf inf inf inf inf inf");
    expect_conditions("matrix chain:trap.csv --symbolic p N", "p != 0");
}

Test(engines_symbolic, solves_a_chain_with_a_symbol_in_every_row)
{
    const outcome got =
        run("awk 'BEGIN { print \"from,to,p\"; for (i = 0; i < 40; i++) "
            "print \"s\" i \",s\" i + 1 \",a\" i \"\\ns\" i \",lost,1-a\" i }' > line.csv &&"
            "tipsy solve chain:line.csv --symbolic $(seq -s, -f a%%g 0 39) H --to s40 --from s0 "
            "--format csv | grep -c \"$(seq -s'\\*' -f a%%g 0 39)\"");
    cr_expect_str_eq(got.out, "1\n", "%s", got.err);
    cr_expect_null(strstr(got.err, "!= 0"), "a chain with no cycle always ends: %s", got.err);
}

Test(engines_symbolic, eliminates_one_symbol_of_a_full_spinner)
{
    const outcome got = run("tipsy solve petersen --symbolic c,r,t E G_3 > full &&"
                            "tipsy solve petersen --symbolic c,r E G_3 | cmp - full");
    cr_expect_eq(got.code, 0);
    cr_expect_not_null(strstr(got.err, "t is replaced by 1-c-r"));
    expect_exact("cycle:6 c=0.3 r=0.2 --symbolic t 'E(1)'", "2005/484");
}

Test(engines_symbolic, threads_and_methods_change_nothing)
{
    cr_expect_eq(run("tipsy solve torus:13 --symbolic c,r --threads 1 --method dense > one && "
                     "tipsy solve torus:13 --symbolic c,r --threads 3 | cmp - one")
                     .code,
                 0);
}

Test(engines_symbolic, refuses_bad_input)
{
    expect_error("tipsy solve cycle:6 c=1.5 --symbolic r", "outside [0,1]");
    expect_error("tipsy solve cycle:6 c=0.7 tc=0.5 --symbolic r", "more than 1");
    expect_error("tipsy solve cycle:8 t=d/3 --symbolic share", "at distance 4");
    expect_error("tipsy solve cycle:6 t=m/3 --symbolic share G_4", "in round 4");
    expect_error("tipsy solve cycle:6 c=a r=-a t=1/2 --symbolic a", "sum to 1/2");
    expect_error("tipsy solve cycle:6 t=1/m --symbolic share E", "only for G_M");
    expect_error("tipsy solve ruin:3 'p=(1+a)^1000000000' --symbolic a", "limit");
    expect_error("tipsy solve ruin:3 p=2^a --symbolic a", "exponent holds a symbol");
    expect_error("tipsy solve torus:101 --symbolic c,r", "limit");
    expect_error("tipsy solve torus:7 --symbolic c,r G_1000000", "limit");
    write_file("short.csv", "1,0\np,1/2\n");
    expect_error("tipsy solve chain:short.csv --symbolic p", "short.csv, line 2");
    write_file("signs.csv", "1,0,0\np,1,-p\n0,0,1\n");
    expect_error("tipsy solve chain:signs.csv --symbolic p", "check their signs");
}
