#include "report/diagrams/diagram.h"

enum {
    LONGEST_FRACTION = 30
};

tipsy_status diagram_check(const named_matrix *matrix, context *ctx)
{
    if (matrix->kind == MATRIX_N) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "a diagram shows transitions, and N holds expected visits; ask for P or T, or "
                    "use --format latex");
    }
    if (matrix->states.count == 0) {
        return FAIL(ctx, TIPSY_ERROR_VALUE, "T is empty, since every state is an end; ask for P");
    }
    return TIPSY_OK;
}

value_printer diagram_printer(const writer *out)
{
    return (value_printer){.digits = out->asked->digits, .longest = LONGEST_FRACTION};
}
