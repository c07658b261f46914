#include <string.h>

#include "report/formats.h"

static const format *const formats[] = {
    &format_text, &format_json,     &format_csv, &format_latex, &format_markdown,
    &format_svg,  &format_pgfplots, &format_dot, &format_tikz,  &format_prism};

static bool offers(const format *candidate, bool for_matrix)
{
    return for_matrix ? candidate->write_matrix != NULL : candidate->write_results != NULL;
}

tipsy_status format_find(const format **out, const char *name, bool for_matrix, context *ctx)
{
    strbuf offered = {0};
    suggestion nearest = {.typed = name};
    const format *named = NULL;
    for (slong i = 0; i < COUNT_OF(formats); i++) {
        if (strcmp(formats[i]->name, name) == 0) {
            named = formats[i];
        }
        if (offers(formats[i], for_matrix)) {
            strbuf_printf(&offered, "%s%s", offered.length > 0 ? ", " : "", formats[i]->name);
            suggestion_offer(&nearest, formats[i]->name);
        }
    }
    const bool found = named != NULL && offers(named, for_matrix);
    if (found) {
        *out = named;
    } else if (named != NULL) {
        context_set_error(ctx, "--format %s is for 'tipsy %s'; the formats here are %s", name,
                          for_matrix ? "solve" : "matrix", strbuf_text(&offered));
    } else {
        context_set_error(ctx, "unknown format '%s'; the formats here are %s", name,
                          strbuf_text(&offered));
        context_suggest(ctx, &nearest);
    }
    strbuf_clear(&offered);
    return found ? TIPSY_OK : TIPSY_ERROR_VALUE;
}
