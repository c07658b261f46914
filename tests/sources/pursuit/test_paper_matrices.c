/* The matrices of Bardenova, Ciarcia and Insko (2021), entry by entry, at points where no two
 * different entries share a value. */
#include <criterion/criterion.h>
#include <string.h>

#include "query/query.h"

/* `rows` holds the entries, with ',' after each; `names` gives them their values. */
static void expect_entries(const named_matrix *matrix, const char *rows, params *names,
                           context *ctx)
{
    const slong size = matrix->states.count;
    slong at = 0;
    for (slong k = 0; k < size * size; k++) {
        char *text = string_copy_span(rows, strcspn(rows, ","));
        rows += strlen(text) + 1;
        const expr *e = NULL;
        cr_assert_eq(expr_parse(&e, &names->pool, text, ctx), TIPSY_OK);
        cr_assert_eq(params_resolve(&e, names, &names->pool, e, ctx), TIPSY_OK);
        cr_assert_eq(e->kind, EXPR_NUMBER, "%s", text);
        const bool listed =
            at < matrix->count && matrix->entries[at].row * size + matrix->entries[at].column == k;
        cr_expect(listed ? fmpq_equal(matrix->entries[at++].entry.number, e->number)
                         : fmpq_is_zero(e->number),
                  "entry %ld is not %s", k, text);
        flint_free(text);
    }
    cr_expect_str_empty(rows);
}

static void expect_matrix(const char *const *words, matrix_kind kind, const char *rows,
                          const char *const *meanings)
{
    context ctx = {0};
    query q;
    params names = {0};
    named_matrix matrix;
    query_init(&q);
    for (; *words != NULL; words++) {
        cr_assert_eq(query_add_word(&q, *words, &ctx), TIPSY_OK);
    }
    for (; *meanings != NULL; meanings++) {
        cr_assert_eq(params_assign(&names, *meanings, &ctx), TIPSY_OK);
    }
    cr_assert_eq(query_matrix(&matrix, &q, kind, &ctx), TIPSY_OK, "%s", strbuf_text(&ctx.error));
    expect_entries(&matrix, rows, &names, &ctx);
    named_matrix_clear(&matrix);
    params_clear(&names);
    query_clear(&q);
    context_clear(&ctx);
}

#define LIST(...) ((const char *const[]){__VA_ARGS__, NULL})
#define SPINNER "c=11/101", "r=37/101", "t=53/101"
#define FOUR_WAY "c=11/101", "r=37/101", "tc=23/101", "tr=30/101"

Test(sources_pursuit, ruin)
{
    expect_matrix(LIST("ruin:3", "p=2/7"), MATRIX_P, "1,0,0,0, 1-p,0,p,0, 0,1-p,0,p, 0,0,0,1,",
                  LIST("p=2/7"));
}

Test(sources_pursuit, cycles)
{
    const char *const *meanings = LIST(SPINNER, "down=c+t/2", "up=r+t/2");
    expect_matrix(LIST("cycle:6", SPINNER), MATRIX_P,
                  "1,0,0,0, down,0,up,0, 0,down,0,up, 0,0,c+t,r,", meanings);
    expect_matrix(LIST("cycle:6", SPINNER), MATRIX_T, "0,up,0, down,0,up, 0,c+t,r,", meanings);
    expect_matrix(LIST("cycle:7", SPINNER), MATRIX_T, "0,up,0, down,0,up, 0,down,up,", meanings);
}

Test(sources_pursuit, petersen)
{
    const char *const *meanings = LIST(SPINNER, "down=c+t/3", "up=r+2t/3");
    expect_matrix(LIST("petersen", SPINNER), MATRIX_P, "1,0,0, down,0,up, 0,down,up,", meanings);
    expect_matrix(LIST("petersen", SPINNER), MATRIX_T, "0,up, down,up,", meanings);
}

/* The rows of T, each with what P adds behind it. */
#define FRIENDSHIP(a, b, c, d)                                                                     \
    "r+tc/2+tr/2, c+tc/2, tr/2, 0," a "tc(k-1)/k, r+tr/2, 0, tc/(2k)," b                           \
    "r+tr(k-1)/k, 0, tc/2, tr/(2k)," c "0, tc/2, r+tr/2, 0," d

Test(sources_pursuit, friendship)
{
    const char *const *words = LIST("friendship:5", FOUR_WAY);
    const char *const *meanings = LIST(FOUR_WAY, "k=5");
    expect_matrix(words, MATRIX_T, FRIENDSHIP("", "", "", ""), meanings);
    expect_matrix(
        words, MATRIX_P,
        FRIENDSHIP("0,", "c+tc/(2k)+tr/2,", "c+tr/(2k)+tc/2,", "c+tc/2+tr/2,") "0,0,0,0,1,",
        meanings);
}

#define TORUS(zero, capture)                                                                       \
    "r+2q,c+2q,0,0,0,0,0,0,0," zero "r+q,q,q,0,c+q,0,0,0,0," zero "0,r+q,q,q,0,c+q,0,0,0," zero    \
    "0,0,r+2q,q,0,0,c+q,0,0," zero "0,r+2q,0,0,0,c+2q,0,0,0," zero "0,0,r+q,0,q,0,q,c+q,0," zero   \
    "0,0,0,r+q,0,2q,0,0,c+q," zero "0,0,0,0,0,r+2q,0,0,c+2q," zero "0,0,0,0,0,0,r+q,2q,0," capture

Test(sources_pursuit, torus)
{
    const char *const *meanings = LIST(SPINNER, "q=t/4");
    expect_matrix(LIST("torus:7", SPINNER), MATRIX_T, TORUS("", ""), meanings);
    expect_matrix(LIST("torus:7", SPINNER), MATRIX_P, TORUS("0,", "c+q,") "0,0,0,0,0,0,0,0,0,1,",
                  meanings);
}

#define BY_DISTANCE "c=1/(d+6)", "r=1/(d+12)"
#define EACH_DISTANCE                                                                              \
    "c1=1/7", "c2=1/8", "c3=1/9", "c4=1/10", "c5=1/11", "r1=1/13", "r2=1/14", "r3=1/15",           \
        "r4=1/16", "r5=1/17", "t1=1-c1-r1", "t2=1-c2-r2", "t3=1-c3-r3", "t4=1-c4-r4", "t5=1-c5-r5"

Test(sources_pursuit, spinners_by_distance)
{
    expect_matrix(LIST("cycle:10", BY_DISTANCE), MATRIX_T,
                  "0,r1+t1/2,0,0,0, c2+t2/2,0,r2+t2/2,0,0, 0,c3+t3/2,0,r3+t3/2,0, "
                  "0,0,c4+t4/2,0,r4+t4/2, 0,0,0,c5+t5,r5,",
                  LIST(EACH_DISTANCE));
    expect_matrix(LIST("tree:4,5", BY_DISTANCE), MATRIX_T,
                  "0,r1+3t1/4,0,0, c2+t2/4,0,r2+3t2/4,0, 0,c3+t3/4,0,r3+3t3/4, 0,0,c4+t4/4,0,",
                  LIST(EACH_DISTANCE));
}
