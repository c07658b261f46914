/* H: the chance of ever being at the target. C and R are that of a capture and of an escape. */
#include "measures/definition.h"

static state_vector *define(calculation *c, slong rounds)
{
    (void)rounds;
    return calculation_solve(c, (equation){.goal = c->asked->goal});
}

const measure_type measure_hitting = {"H", .target = TARGET_NAMED_OR_ENDS, .define = define};
const measure_type measure_capture = {"C", .target = TARGET_OUTCOME, .outcome = STATE_CAPTURE,
                                      .define = define};
const measure_type measure_escape = {"R", .target = TARGET_OUTCOME, .outcome = STATE_ESCAPE,
                                     .define = define};
