/* G_M: the chance that play is still on after M rounds. */
#include "measures/definition.h"

static state_vector *define(calculation *c, slong rounds)
{
    return calculation_step(c, (horizon){.rounds = rounds});
}

const measure_type measure_survival = {"G", .has_rounds = true, .define = define};
