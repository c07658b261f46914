#include "solve/system.h"
tipsy_status system_solve_sparse(scaled_vector *x, const int_system *system, context *ctx)
{
    return system_solve_dense(x, system, ctx);
}
