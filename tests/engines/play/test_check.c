/* The final check must refuse every certificate of a wrong value. */
#include "engines/play/optimum.h"
#include "support/played.h"
#include "support/run.h"

static played_game played;
static optimum found;

static void solve(const char *line)
{
    played_init(&played, line);
    cr_assert_eq(optimum_init(&found, &played.model, NULL, &played.ctx), TIPSY_OK);
}

static void release(void)
{
    optimum_clear(&found);
    played_clear(&played);
}

TestSuite(play_check, .fini = release);

static void forge_values(const slong *numerators, slong denominator)
{
    fmpz_set_si(found.values.denominator, denominator);
    for (slong s = 0; s < played.model.states; s++) {
        fmpz_set_si(found.values.numerators + s, numerators[s]);
    }
}

/* Tries each way to rank the states 1, 2 and 3 from `least` on, and counts those that pass. */
static slong count_passing_ranks(slong least)
{
    slong passing = 0;
    for (slong i = 0; i < 64; i++) {
        for (slong s = 1; s <= 3; s++) {
            found.rank[s] = least + (i >> (2 * (s - 1)) & 3);
        }
        passing += optimum_check(&found, &played.ctx) == TIPSY_OK;
    }
    return passing;
}

Test(engines_play, refuses_a_value_that_is_slightly_off)
{
    solve("torus:5 c=0.3 r=0.4 --cop best --robber best");
    for (slong s = 0; s < played.model.states; s++) {
        fmpz_add_ui(found.values.numerators + s, found.values.numerators + s, 1);
        cr_expect_eq(optimum_check(&found, &played.ctx), TIPSY_ERROR_INTERNAL);
        fmpz_sub_ui(found.values.numerators + s, found.values.numerators + s, 1);
    }
    cr_expect_eq(optimum_check(&found, &played.ctx), TIPSY_OK);
}

Test(engines_play, refuses_the_values_of_strategies_that_are_not_best)
{
    solve("tree:3,4 c=1/2 r=1/2 --cop best --robber best");
    cr_expect_gt(count_passing_ranks(0), 0);
    forge_values((slong[]){1, 1, 1, 1, 0}, 1); /* a robber who stays */
    cr_expect_eq(count_passing_ranks(0), 0);
}

/* At distance 3 only the cop moves, and closer in only the robber: he can never capture, but by
 * staying he makes any C(3) satisfy the equations. */
Test(engines_play, refuses_a_fixed_point_that_rests_on_staying)
{
    solve("tree:3,4 t=0 c=max(0,d-2) --cop best");
    cr_expect(_fmpz_vec_is_zero(found.values.numerators + 1, 3));
    forge_values((slong[]){2, 1, 1, 1, 0}, 2);
    cr_expect_eq(count_passing_ranks(0), 0);
}

Test(engines_play, refuses_a_false_infinity)
{
    solve("cycle:6 c=1/2 r=1/2 --cop best --robber best");
    cr_expect_eq(count_passing_ranks(0), 0);
}

Test(engines_play, refuses_a_finite_value_that_is_infinite)
{
    solve("cycle:6 c=0 r=1 --robber best");
    cr_expect_gt(count_passing_ranks(0), 0);
    forge_values((slong[]){0, 1, 2, 3}, 1); /* a robber who walks to the cop */
    found.rank[1] = found.rank[2] = found.rank[3] = UNRANKED;
    cr_expect_eq(optimum_check(&found, &played.ctx), TIPSY_ERROR_INTERNAL);
}
