/* Lists of conditions. */
#include "algebra/conditions.h"

#include "algebra/print/printer.h"

void conditions_clear(condition_list *list)
{
    for (slong i = 0; i < list->texts.count; i++) {
        formula_free(list->nonzero[i]);
    }
    flint_free(list->nonzero);
    names_clear(&list->texts);
    *list = (condition_list){0};
}

static void append_condition(strbuf *out, const struct formula *nonzero, notation style)
{
    formula_append(out, nonzero, style);
    printer to = printer_onto(out, style);
    print_relation(&to, "!=");
    print_verbatim(&to, "0");
}

void conditions_add(condition_list *list, struct formula *nonzero)
{
    const slong count = list->texts.count;
    strbuf text = {0};
    append_condition(&text, nonzero, NOTATION_PLAIN);
    if (names_add(&list->texts, strbuf_text(&text)) == count) {
        RESERVE(list->nonzero, list->capacity, count + 1);
        list->nonzero[count] = nonzero;
    } else {
        formula_free(nonzero);
    }
    strbuf_clear(&text);
}

void conditions_merge(condition_list *list, const condition_list *more)
{
    for (slong i = 0; i < more->texts.count; i++) {
        conditions_add(list, formula_share(more->nonzero[i]));
    }
}

slong conditions_count(const condition_list *list)
{
    return list->texts.count;
}

void conditions_append(strbuf *out, const condition_list *list, slong index, notation style)
{
    append_condition(out, list->nonzero[index], style);
}

const char *conditions_text(const condition_list *list, slong index)
{
    return list->texts.items[index];
}

tipsy_status conditions_to_expr(const expr **out, expr_pool *pool, const condition_list *list,
                                slong index, context *ctx)
{
    return formula_to_expr(out, pool, list->nonzero[index], ctx);
}
