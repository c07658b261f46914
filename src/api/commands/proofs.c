/* tipsy prove and tipsy derive: write proofs, and their certificate. */
#include <string.h>

#include "api/command.h"

#define PROVING_OPTIONS                                                                            \
    {"assume", "RELATIONS", "only where these hold: 'p < 1/2, n > 2'"},                            \
        {"certificate", "FILE", "write a PARI/GP script that rechecks the proofs"},                \
        {"steps", NULL, "show the steps of every proof"},                                          \
    {                                                                                              \
        "standalone", NULL, "wrap LaTeX output as a document"                                      \
    }

static tipsy_status prove_arguments(proof_list *out, const tipsy_query *question, bool derive,
                                    context *ctx)
{
    text_list arguments = {0};
    texts_add_all(&arguments, &question->words);
    texts_add_all(&arguments, &question->options);
    if (handle_option(question, "assume") != NULL) {
        texts_add(&arguments, "--assume=%s", handle_option(question, "assume"));
    }
    statement said;
    tipsy_status status =
        statement_read(&said, (const char *const *)arguments.items, arguments.count, ctx);
    texts_clear(&arguments);
    TRY(status);
    status = derive ? proofs_derive(out, &said, ctx) : proofs_decide(out, &said, ctx);
    statement_clear(&said);
    return status;
}

static tipsy_status prove_file(proof_list *out, const invocation *call, const char *path,
                               context *ctx)
{
    if (call->question->words.count > 0 || call->asked.words.count > 0 ||
        handle_option(call->question, "assume") != NULL) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "with --file the games, claims and assumptions come from the file; move them "
                    "there");
    }
    text_mark_document(path, ctx);
    return proofs_decide_file(out, path, ctx);
}

static tipsy_status write_certificate(const invocation *call, const char *path,
                                      const proof_list *proofs, context *ctx)
{
    slong proved = 0;
    for (slong i = 0; i < proofs->count; i++) {
        proved += proofs->items[i].verdict == PROOF_PROVED;
    }
    if (proved == 0) {
        context_note(ctx, "nothing was proved, so %s is not written", path);
        return TIPSY_OK;
    }
    output *file = &call->question->certificate;
    TRY(output_open(file, path, call->stream, ctx));
    strbuf script = {0};
    proofs_append_certificate(&script, proofs);
    fputs(strbuf_text(&script), file->stream);
    strbuf_clear(&script);
    return output_close(file, TIPSY_OK, ctx);
}

static tipsy_status run_proofs(invocation *call, context *ctx)
{
    static const tipsy_verdict verdicts[] = {[PROOF_UNDECIDED] = TIPSY_VERDICT_UNDECIDED,
                                             [PROOF_PROVED] = TIPSY_VERDICT_HOLDS,
                                             [PROOF_REFUTED] = TIPSY_VERDICT_FAILS};
    const tipsy_query *question = call->question;
    const char *certificate = handle_option(question, "certificate");
    const char *output_path = handle_option(question, "output");
    const char *claims_path = handle_option(question, "file");
    if (certificate != NULL && output_path != NULL && strcmp(certificate, output_path) == 0) {
        return FAIL(ctx, TIPSY_ERROR_VALUE, "-o and --certificate name one file; use two");
    }
    TRY(format_find(&call->out.format, call->format, SUBJECT_PROOFS, ctx));
    proof_list proofs = {.wants_script = certificate != NULL};
    const proof_report report = {.proofs = &proofs,
                                 .derived = question->command == &command_derive,
                                 .listed = claims_path != NULL};
    tipsy_status status = report.listed ? prove_file(&proofs, call, claims_path, ctx)
                                        : prove_arguments(&proofs, question, report.derived, ctx);
    if (status == TIPSY_OK && certificate != NULL) {
        status = write_certificate(call, certificate, &proofs, ctx);
    }
    if (status == TIPSY_OK) {
        call->out.steps |= !report.derived && !report.listed && proofs.count == 1;
        call->out.format->write_proofs(&call->out, &report);
        call->verdict = verdicts[proofs_verdict(&proofs)];
    }
    proofs_clear(&proofs);
    return status;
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
    .subject = SUBJECT_PROOFS,
    .options = {{"file", "FILE", "decide the claims in a file, one a line"}, PROVING_OPTIONS},
    .foreign = {"summary"},
    .reads_game_again = true,
    .run = run_proofs,
};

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
    .subject = SUBJECT_PROOFS,
    .options = {PROVING_OPTIONS},
    .foreign = {"summary"},
    .reads_game_again = true,
    .run = run_proofs,
};
