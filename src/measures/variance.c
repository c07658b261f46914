/* Var: the variance of the number of rounds, or of the time. */
#include "measures/definition.h"

/* The second moment satisfies S = 2E - 1 + P S, and Var = S - E^2. In continuous time the 1,
 * which is the length of a round, falls away. */
static state_vector *define(calculation *c, slong rounds)
{
    (void)rounds;
    const state_vector *mean = calculation_solve(c, (equation){.wanted = ON_THE_WAY});
    const state_vector *twice = calculation_combine(c, mean, EXPR_ADD, mean, ON_THE_WAY);
    const state_vector *round = calculation_constant(c, c->with->continuous ? 0 : 1);
    const state_vector *reward = calculation_combine(c, twice, EXPR_SUB, round, ON_THE_WAY);
    const state_vector *moment = calculation_solve(c, (equation){.reward = reward});
    const state_vector *square = calculation_combine(c, mean, EXPR_MUL, mean, AT_STARTS);
    return calculation_combine(c, moment, EXPR_SUB, square, AT_STARTS);
}

const measure_type measure_variance = {"Var", .define = define};
