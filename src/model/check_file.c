#include "model/chain.h"
#include "sources/chainfile/build.h"

tipsy_status chain_check_file(const chain *c, const game *g, context *ctx)
{
    if (chain_file_is_numeric(g)) {
        return TIPSY_OK;
    }
    return chain_file_check_rows(g, (numeric_rows){c->first, c->target, c->chance}, ctx);
}
