/* Stand-ins for the parts that are not built yet. */
#include "chain/chain.h"
#include "game/together.h"
#include "query/query.h"

#define WEAK __attribute__((weak))
#define UNUSED __attribute__((unused))
static tipsy_status absent(void **state UNUSED, const setting *where UNUSED, context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "not built yet");
}
WEAK const engine series_engine = {.open = absent};
WEAK const engine symbolic_engine = {.open = absent};
WEAK const engine best_play_engine = {.open = absent};
WEAK tipsy_status together_fill(game *g UNUSED, context *ctx)
{
    return absent(NULL, NULL, ctx);
}
WEAK tipsy_status build_on_pairs(game *g UNUSED, game_source *source UNUSED, context *ctx)
{
    return absent(NULL, NULL, ctx);
}
WEAK tipsy_status build_from_chain_file(game *g UNUSED, game_source *source UNUSED, context *ctx)
{
    return absent(NULL, NULL, ctx);
}
WEAK tipsy_status chain_check_file(const chain *c UNUSED, const game *g UNUSED, context *ctx)
{
    return absent(NULL, NULL, ctx);
}
WEAK void close_graph_stream(void *stream UNUSED)
{
}
