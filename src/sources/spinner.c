/* Completes the parts of a spinner that the user gave. */
#include "sources/spinner.h"

const char *const spinner_names[SPIN_NAMES] = {"c", "r", "t", "tc", "tr", "share", "p"};

/* A spinner as it is completed. */
typedef struct {
    spinner *made;
    expr_pool *pool;
    params *names;
    const name_table *wanted;
    const expr **part; /* NULL while unknown */
} completion;

static const expr *apply(completion *s, expr_kind kind, const expr *a, const expr *b)
{
    return expr_binary(s->pool, kind, a, b);
}

static const expr *complement(completion *s, const expr *e)
{
    return apply(s, EXPR_SUB, expr_fraction(s->pool, 1, 1), e);
}

static const expr *guard(completion *s, const char *name, const expr *value)
{
    s->made->guards[s->made->guard_count++] = (model_guard){name, value};
    return value;
}

static void add_chance(completion *s, const expr *chance)
{
    s->made->chances[s->made->chance_count++] = chance;
}

static tipsy_status read_parts(completion *s, slong first, slong last, name_table *wanted,
                               context *ctx)
{
    for (slong i = first; i <= last; i++) {
        const char *name = spinner_names[i];
        names_add(wanted, name);
        if (params_is_given(s->names, name)) {
            TRY(params_resolve(&s->part[i], s->names, s->pool, expr_name(s->pool, name), ctx));
            guard(s, name, s->part[i]);
        }
    }
    return TIPSY_OK;
}

/* A mistyped name is the likeliest reason for a missing one, so that is reported first. */
static tipsy_status refuse_incomplete(const completion *s, const char *mend, context *ctx)
{
    if (params_check_used(s->names, s->wanted, ctx) != TIPSY_OK) {
        context_locate_error(ctx, "the spinner is incomplete (%s)", mend);
        return TIPSY_ERROR_NAME;
    }
    return FAIL(ctx, TIPSY_ERROR_NAME,
                "the spinner is incomplete; %s, as values or with --symbolic", mend);
}

static tipsy_status set_ruin(completion *s, context *ctx)
{
    if (s->part[SPIN_P] == NULL) {
        return refuse_incomplete(s, "give p", ctx);
    }
    add_chance(s, s->part[SPIN_P]);
    add_chance(s, complement(s, s->part[SPIN_P]));
    return TIPSY_OK;
}

static tipsy_status set_together(completion *s, context *ctx)
{
    const expr *const *part = s->part;
    if (part[SPIN_C] || part[SPIN_R] || part[SPIN_T] || part[SPIN_SHARE]) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "with --together both move in every round, so c, r, t and share have no "
                    "meaning; give tc and tr, each player's chance of a tipsy step");
    }
    if (part[SPIN_TC] == NULL || part[SPIN_TR] == NULL) {
        return refuse_incomplete(s, "with --together give tc and tr", ctx);
    }
    const expr *cop[] = {complement(s, part[SPIN_TC]), part[SPIN_TC]};
    const expr *robber[] = {complement(s, part[SPIN_TR]), part[SPIN_TR]};
    for (slong i = 0; i < SPINNER_CHANCES; i++) {
        add_chance(s, apply(s, EXPR_MUL, cop[i / 2], robber[i % 2]));
    }
    return TIPSY_OK;
}

/* Completes c, r and t from any two, or from t and share. */
static tipsy_status complete_sober(completion *s, context *ctx)
{
    static const char *const others[] = {"r + t", "c + t", "c + r"};
    const expr **part = s->part;
    if (part[SPIN_SHARE] != NULL && (part[SPIN_C] != NULL || part[SPIN_R] != NULL)) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "share sets both c and r; give t and share, or leave share out");
    }
    if (part[SPIN_SHARE] != NULL && part[SPIN_T] != NULL) {
        const expr *sober = complement(s, part[SPIN_T]);
        part[SPIN_C] = apply(s, EXPR_MUL, complement(s, part[SPIN_SHARE]), sober);
        part[SPIN_R] = apply(s, EXPR_MUL, part[SPIN_SHARE], sober);
        return TIPSY_OK;
    }
    if (part[SPIN_C] != NULL && part[SPIN_R] != NULL && part[SPIN_T] != NULL) {
        s->made->total =
            apply(s, EXPR_ADD, apply(s, EXPR_ADD, part[SPIN_C], part[SPIN_R]), part[SPIN_T]);
        return TIPSY_OK;
    }
    for (slong i = SPIN_C; i <= SPIN_T; i++) {
        const expr *first = part[i == SPIN_C ? SPIN_R : SPIN_C];
        const expr *second = part[i == SPIN_T ? SPIN_R : SPIN_T];
        if (first != NULL && second != NULL) {
            part[i] = complement(s, guard(s, others[i], apply(s, EXPR_ADD, first, second)));
            return TIPSY_OK;
        }
    }
    return refuse_incomplete(s, "give two of c, r, t, or three of c, r, tc, tr, or t and share",
                             ctx);
}

static void split_tipsy(completion *s)
{
    const expr **part = s->part;
    if (part[SPIN_TC] == NULL && part[SPIN_TR] == NULL) {
        part[SPIN_TC] = apply(s, EXPR_DIV, part[SPIN_T], expr_fraction(s->pool, 2, 1));
        part[SPIN_TR] = part[SPIN_TC];
    } else if (part[SPIN_TC] == NULL) {
        part[SPIN_TC] =
            guard(s, "the remainder tc", apply(s, EXPR_SUB, part[SPIN_T], part[SPIN_TR]));
    } else if (part[SPIN_TR] == NULL) {
        part[SPIN_TR] =
            guard(s, "the remainder tr", apply(s, EXPR_SUB, part[SPIN_T], part[SPIN_TC]));
    }
}

static tipsy_status set_pursuit(completion *s, context *ctx)
{
    const expr **part = s->part;
    if (part[SPIN_TC] != NULL && part[SPIN_TR] != NULL) {
        if (part[SPIN_T] != NULL) {
            return FAIL(ctx, TIPSY_ERROR_NAME, "t is tc + tr; leave out one of the three");
        }
        part[SPIN_T] = guard(s, "tc + tr", apply(s, EXPR_ADD, part[SPIN_TC], part[SPIN_TR]));
    }
    TRY(complete_sober(s, ctx));
    split_tipsy(s);
    add_chance(s, part[SPIN_C]);
    add_chance(s, part[SPIN_R]);
    add_chance(s, part[SPIN_TC]);
    add_chance(s, part[SPIN_TR]);
    if (part[SPIN_SHARE] == NULL) {
        part[SPIN_SHARE] =
            apply(s, EXPR_DIV, part[SPIN_R], apply(s, EXPR_ADD, part[SPIN_C], part[SPIN_R]));
    }
    return TIPSY_OK;
}

tipsy_status spinner_read(spinner *out, expr_pool *pool, spinner_kind kind, bool together,
                          params *names, name_table *wanted, context *ctx)
{
    *out = (spinner){0};
    completion s = {out, pool, names, wanted, out->part};
    if (kind == SPINS_NOTHING) {
        return TIPSY_OK;
    }
    if (kind == SPINS_RUIN) {
        TRY(read_parts(&s, SPIN_P, SPIN_P, wanted, ctx));
        return set_ruin(&s, ctx);
    }
    TRY(read_parts(&s, SPIN_C, SPIN_SHARE, wanted, ctx));
    return together ? set_together(&s, ctx) : set_pursuit(&s, ctx);
}
