/* A pool is a list of blocks, each of which knows how its objects are cleared. */
#include "base/pool.h"

#include <stddef.h>

typedef struct pool_block {
    struct pool_block *earlier;
    void (*clear)(void *object);
    size_t size, bytes; /* of one object, and of all */
    _Alignas(max_align_t) char objects[];
} pool_block;

void pool_clear(memory_pool *pool)
{
    while (pool->last != NULL) {
        pool_block *block = pool->last;
        for (size_t at = 0; block->clear != NULL && at < block->bytes; at += block->size) {
            block->clear(block->objects + at);
        }
        pool->last = block->earlier;
        flint_free(block);
    }
}

void *pool_objects(memory_pool *pool, slong count, size_t size, void (*clear)(void *object))
{
    /* The allocator checks this product for overflow. */
    pool_block *block = memory_zeroed(count + (slong)(sizeof *block / size) + 1, size);
    *block = (pool_block){pool->last, clear, size, (size_t)count * size};
    pool->last = block;
    return block->objects;
}

static void clear_fmpz(void *x)
{
    fmpz_clear(x);
}

fmpz *pool_fmpz(memory_pool *pool, slong count)
{
    return pool_objects(pool, count, sizeof(fmpz), clear_fmpz);
}

fmpq *pool_fmpq(memory_pool *pool, slong count)
{
    fmpq *x = (fmpq *)pool_fmpz(pool, 2 * count); /* a fraction is a pair of integers */
    for (slong i = 0; i < count; i++) {
        fmpq_init(x + i);
    }
    return x;
}
