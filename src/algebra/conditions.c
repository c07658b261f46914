/* Lists of conditions. */
#include "algebra/conditions.h"

#include <string.h>

void conditions_clear(condition_list *list)
{
    names_clear(list);
}

void conditions_add(condition_list *list, struct formula *nonzero)
{
    strbuf text = {0};
    strbuf_printf(&text, "%s != 0", formula_plain(nonzero));
    names_add(list, strbuf_text(&text));
    strbuf_clear(&text);
    formula_free(nonzero);
}

void conditions_merge(condition_list *list, const condition_list *more)
{
    for (slong i = 0; i < more->count; i++) {
        names_add(list, more->items[i]);
    }
}

slong conditions_count(const condition_list *list)
{
    return list->count;
}

void conditions_append(strbuf *out, const condition_list *list, slong index, notation style)
{
    if (style == NOTATION_PLAIN) {
        strbuf_add(out, list->items[index]);
    } else {
        notation_append_text(out, list->items[index], style);
    }
}

const char *conditions_text(const condition_list *list, slong index)
{
    return list->items[index];
}

tipsy_status conditions_to_expr(const expr **out, expr_pool *pool, const condition_list *list,
                                slong index, context *ctx)
{
    char *text = string_copy_span(list->items[index], strcspn(list->items[index], " "));
    const tipsy_status status = expr_parse(out, pool, text, ctx);
    flint_free(text);
    return status;
}
