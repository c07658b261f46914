/* E: the expected number of rounds, or the first terms of G_0 + G_1 + ... */
#include "measures/definition.h"

static state_vector *define(calculation *c, slong terms)
{
    return terms > 0 ? calculation_step(c, (horizon){.rounds = terms, .summed = true})
                     : calculation_solve(c, (equation){.wanted = AT_STARTS});
}

const measure_type measure_length = {"E", .takes_terms = true, .define = define};
