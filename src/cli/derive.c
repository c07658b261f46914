#include "cli/proving.h"

static tipsy_status derive(proof_list *out, proof_report *report, const invocation *call,
                           context *ctx)
{
    report->derived = true;
    return proving_from_arguments(out, call, proofs_derive, ctx);
}

static tipsy_status run_derive(invocation *call, context *ctx)
{
    return proving_run(call, derive, ctx);
}

const command command_derive = {
    .name = "derive",
    .usage = "GAME [NAME=VALUE]... [MEASURE]...",
    .summary = "find a closed form for every size",
    .details =
        "Solves the recurrence of ruin, tree or cycle for E (the default), Var, C or R, as a\n"
        "formula in the distance d and the size. Unassigned names stay symbols. Each\n"
        "formula is proved before it is shown; --steps shows how.\n",
    .examples = "tipsy derive ruin:n E\n"
                "tipsy derive tree:D,n R --format latex\n"
                "tipsy derive cycle:2k+1 c=0.3 r=0.2 E\n"
                "tipsy derive ruin:inf C\n",
    .formats = "text json latex",
    .options = {PROVING_OPTIONS},
    .foreign = {"summary"},
    .run = run_derive,
};
