/* Allocation. It all goes through FLINT, so one handler decides what running out of memory does,
 * and no call here returns NULL. Free with flint_free. */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include "base/numbers.h"

#define COUNT_OF(array) ((slong)(sizeof(array) / sizeof((array)[0])))

/* `count` zeroed elements; count may be 0. A zeroed fmpz is initialised, a zeroed fmpq is not. */
#define NEW_ARRAY(type, count) ((type *)memory_zeroed((count), sizeof(type)))

/* Makes `array` hold at least `needed` elements; `capacity` is an slong. New ones are not set. */
#define RESERVE(array, capacity, needed)                                                           \
    ((array) = memory_reserve((array), &(capacity), (needed), sizeof *(array)))

void *memory_zeroed(slong count, size_t size) __attribute__((returns_nonnull));
void *memory_reserve(void *array, slong *capacity, slong needed, size_t size)
    __attribute__((returns_nonnull));

char *string_copy(const char *text) __attribute__((returns_nonnull));
char *string_copy_span(const char *text, size_t length) __attribute__((returns_nonnull));

/* A growing list of indices; {0} is empty. */
typedef struct {
    slong *items;
    slong count, capacity;
} index_list;

void index_list_push(index_list *list, slong item);
void index_list_clear(index_list *list);

#endif
