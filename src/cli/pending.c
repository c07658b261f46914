/* Stand-ins for the commands that are not built yet. */
#include "cli/command.h"

static tipsy_status absent(invocation *call, context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "%s is not built yet", call->command->name);
}
#define PENDING(name)                                                                              \
    __attribute__((weak)) const command command_##name = {#name, "", "", "", "", "", {{0}}, absent}
PENDING(verify);
PENDING(prove);
PENDING(derive);
PENDING(strategy);
