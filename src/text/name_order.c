/* Sorts names that are whole numbers. */
#include "text/name_order.h"

#include <stdlib.h>

#include "base/ascii.h"
#include "base/memory.h"

typedef struct {
    slong number, index;
} numbered_name;

static int compare_numbered(const void *left, const void *right)
{
    const numbered_name *a = left;
    const numbered_name *b = right;
    const slong difference = a->number != b->number ? a->number - b->number : a->index - b->index;
    return (difference > 0) - (difference < 0);
}

slong *name_order_by_number(name_table *names)
{
    numbered_name *order = NEW_ARRAY(numbered_name, names->count);
    bool numbered = true;
    bool sorted = true;
    for (slong i = 0; numbered && i < names->count; i++) {
        order[i].index = i;
        numbered = ascii_read_count(&order[i].number, names->items[i]);
        sorted &= i == 0 || order[i - 1].number <= order[i].number;
    }
    slong *place = NULL;
    if (numbered && !sorted) {
        qsort(order, (size_t)names->count, sizeof *order, compare_numbered);
        name_table in_order = {0};
        place = NEW_ARRAY(slong, names->count);
        for (slong i = 0; i < names->count; i++) {
            place[order[i].index] = names_add(&in_order, names->items[order[i].index]);
        }
        names_clear(names);
        *names = in_order;
    }
    flint_free(order);
    return place;
}
