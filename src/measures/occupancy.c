/* P_M: the chance of being at the target after M rounds. */
#include "measures/definition.h"

static state_vector *define(calculation *c, slong rounds)
{
    return calculation_step(c, (horizon){.goal = c->asked->goal, .rounds = rounds});
}

const measure_type measure_occupancy = {"P", .has_rounds = true, .target = TARGET_NAMED,
                                        .define = define};
