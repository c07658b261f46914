/* Arrays and numbers that are released together. */
#ifndef BASE_POOL_H
#define BASE_POOL_H

#include "base/memory.h"

/* {0} is empty. It belongs to one thread at a time. */
typedef struct {
    struct pool_block *last;
} memory_pool;

/* Releases all that it gave out, and leaves it empty. */
void pool_clear(memory_pool *pool);

/* `count` zeroed objects; each is passed to `clear` in the end, unless that is NULL. */
void *pool_objects(memory_pool *pool, slong count, size_t size, void (*clear)(void *object))
    __attribute__((returns_nonnull));
#define POOL_ARRAY(pool, type, count) ((type *)pool_objects((pool), (count), sizeof(type), NULL))

/* Each gives `count` zeros. */
fmpz *pool_fmpz(memory_pool *pool, slong count);
fmpq *pool_fmpq(memory_pool *pool, slong count);

#endif
