#include "cli/proving.h"

#include <string.h>

#include "cli/output.h"
#include "prove/script.h"

tipsy_status proving_from_arguments(proof_list *out, const invocation *call,
                                    tipsy_status (*work)(proof_list *, const statement *,
                                                         context *),
                                    context *ctx)
{
    text_list arguments = {0};
    for (slong i = 0; i < call->word_count; i++) {
        texts_add(&arguments, "%s", call->words[i]);
    }
    for (slong i = 0; i < call->query_option_count; i++) {
        texts_add(&arguments, "%s", call->query_options[i]);
    }
    if (invocation_option(call, "assume") != NULL) {
        texts_add(&arguments, "--assume=%s", invocation_option(call, "assume"));
    }
    statement said = {0};
    tipsy_status status =
        statement_read(&said, (const char *const *)arguments.items, arguments.count, ctx);
    status = status == TIPSY_OK ? work(out, &said, ctx) : status;
    statement_clear(&said);
    texts_clear(&arguments);
    return status;
}

static tipsy_status write_certificate(const char *path, const proof_list *proofs, context *ctx)
{
    slong proved = 0;
    for (slong i = 0; i < proofs->count; i++) {
        proved += proofs->items[i].verdict == PROOF_PROVED;
    }
    if (proved == 0) {
        context_note(ctx, "nothing was proved, so %s is not written", path);
        return TIPSY_OK;
    }
    output file;
    TRY(output_open(&file, path, ctx));
    strbuf script = {0};
    script_append(&script, proofs);
    fputs(strbuf_text(&script), file.stream);
    strbuf_clear(&script);
    return output_close(&file, TIPSY_OK, ctx);
}

tipsy_status proving_run(invocation *call, proof_source source, context *ctx)
{
    static const exit_code codes[] = {[PROOF_UNDECIDED] = EXIT_UNDECIDED,
                                      [PROOF_PROVED] = EXIT_DONE,
                                      [PROOF_REFUTED] = EXIT_WRONG};
    const char *certificate = invocation_option(call, "certificate");
    if (certificate != NULL && call->output_path != NULL &&
        strcmp(certificate, call->output_path) == 0) {
        return FAIL(ctx, TIPSY_ERROR_VALUE, "-o and --certificate name one file; use two");
    }
    proof_writer write = NULL;
    TRY(proof_find_writer(&write, call->format, ctx));
    proof_list proofs = {.wants_script = certificate != NULL};
    proof_report report = {.proofs = &proofs, .steps = invocation_option(call, "steps") != NULL};
    tipsy_status status = source(&proofs, &report, call, ctx);
    if (status == TIPSY_OK && certificate != NULL) {
        status = write_certificate(certificate, &proofs, ctx);
    }
    if (status == TIPSY_OK) {
        writer out = invocation_writer(call);
        write(&out, &report);
        call->verdict = codes[proofs_verdict(&proofs)];
    }
    proofs_clear(&proofs);
    return status;
}
