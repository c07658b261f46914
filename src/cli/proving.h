/* What `prove` and `derive` share. */
#ifndef CLI_PROVING_H
#define CLI_PROVING_H

#include "cli/command.h"
#include "report/proof/proof.h"

#define PROVING_OPTIONS                                                                            \
    {"assume", "RELATIONS", "only where these hold: 'p < 1/2, n > 2'"},                            \
        {"certificate", "FILE", "write a PARI/GP script that rechecks the proofs"},                \
        {"steps", NULL, "show the steps of every proof"},                                          \
    {                                                                                              \
        "standalone", NULL, "wrap LaTeX output as a document"                                      \
    }

/* Appends the proofs that the invocation asks for, and sets the report's flags. */
typedef tipsy_status (*proof_source)(proof_list *out, proof_report *report, const invocation *call,
                                     context *ctx);

/* Gets the proofs, writes them and their certificate, and sets the verdict. */
tipsy_status proving_run(invocation *call, proof_source source, context *ctx);
/* Sorts the invocation's arguments, and hands them to proofs_decide or proofs_derive. */
tipsy_status proving_from_arguments(proof_list *out, const invocation *call,
                                    tipsy_status (*work)(proof_list *, const statement *,
                                                         context *),
                                    context *ctx);

#endif
