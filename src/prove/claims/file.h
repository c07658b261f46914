/* Files of claims; docs/proofs.md has the format. */
#ifndef PROVE_CLAIMS_FILE_H
#define PROVE_CLAIMS_FILE_H

#include "prove/claims/statement.h"
#include "text/file.h"

#define CLAIMS_FORMAT_VERSION WORD(1)

typedef struct {
    statement said;
    slong line;
    bool expects_refutation;
} stored_claim;

/* {0} is empty. */
typedef struct {
    stored_claim *items;
    slong count, capacity;
} stored_claims;

/* Appends the claims of `file`. */
tipsy_status claims_read(stored_claims *out, const text_file *file, context *ctx);
void claims_clear(stored_claims *claims);

#endif
