#include "report/strategy/strategy.h"

#include <string.h>

static const strategy_format *const formats[] = {
    &strategy_as_text, &strategy_as_json, &strategy_as_csv, &strategy_as_svg, &strategy_as_tikz};

tipsy_status strategy_format_find(const strategy_format **out, const char *name, context *ctx)
{
    suggestion nearest = {.typed = name};
    for (slong i = 0; i < COUNT_OF(formats); i++) {
        if (strcmp(formats[i]->name, name) == 0) {
            *out = formats[i];
            return TIPSY_OK;
        }
        suggestion_offer(&nearest, formats[i]->name);
    }
    context_set_error(ctx,
                      "a strategy has no format '%s'; it is listed as text, json or csv, and "
                      "drawn as svg or tikz",
                      name);
    context_suggest(ctx, &nearest);
    return TIPSY_ERROR_VALUE;
}
