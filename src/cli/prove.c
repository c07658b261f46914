#include "cli/proving.h"
#include "prove/claims_file.h"

static tipsy_status decide(proof_list *out, proof_report *report, const invocation *call,
                           context *ctx)
{
    const char *path = invocation_option(call, "file");
    if (path == NULL) {
        TRY(proving_from_arguments(out, call, proofs_decide, ctx));
        report->steps = report->steps || out->count == 1;
        return TIPSY_OK;
    }
    if (call->word_count > 0 || call->asked.word_count > 0 ||
        invocation_option(call, "assume") != NULL) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "with --file the games, claims and assumptions come from the file; move them "
                    "there");
    }
    report->listed = true;
    return proofs_decide_file(out, path, ctx);
}

static tipsy_status run_prove(invocation *call, context *ctx)
{
    return proving_run(call, decide, ctx);
}

const command command_prove = {
    .name = "prove",
    .usage = "GAME [NAME=VALUE]... [ASSUMPTION]... CLAIM",
    .summary = "decide a closed form",
    .details =
        "A claim is an equation in measures, such as 'E(d) = d(n-d)', in plain syntax or LaTeX.\n"
        "Unassigned names stand for all their values: every valid size, and chances strictly\n"
        "inside their range. An assumption is an inequality, such as 'p < 1/2'.\n"
        "\n"
        "The answer is proved (exit 0), with its conditions and steps; refuted (exit 1), with a\n"
        "point and both exact values there; or undecided (exit 3).\n",
    .examples = "tipsy prove ruin:n p=1/2 'E(d) = d(n-d)'\n"
                "tipsy prove tree:D,n 'R(d) + C(d) = 1'\n"
                "tipsy prove ruin:inf 'p < 1/2' 'E(d) = \\frac{d}{1-2p}'\n"
                "tipsy prove ruin:3 'P(2,0,3) = (1-p)^2' --format json\n",
    .formats = "text json latex",
    .options = {{"file", "FILE", "decide the claims in a file, one a line"}, PROVING_OPTIONS},
    .foreign = {"summary"},
    .run = run_prove,
};
