/* Arrays and strings from FLINT's allocator. */
#include "base/memory.h"

#include <string.h>

void *memory_zeroed(slong count, size_t size)
{
    return flint_calloc((size_t)FLINT_MAX(count, 1), size);
}

void *memory_reserve(void *array, slong *capacity, slong needed, size_t size)
{
    if (array != NULL && needed <= *capacity) {
        return array;
    }
    *capacity = FLINT_MAX(needed, 2 * *capacity + 8);
    return flint_realloc(array, (size_t)*capacity * size);
}

char *string_copy(const char *text)
{
    return string_copy_span(text, strlen(text));
}

char *string_copy_span(const char *text, size_t length)
{
    char *copy = flint_malloc(length + 1);
    memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}

void index_list_push(index_list *list, slong item)
{
    RESERVE(list->items, list->capacity, list->count + 1);
    list->items[list->count++] = item;
}

void index_list_clear(index_list *list)
{
    flint_free(list->items);
    *list = (index_list){0};
}
