#include "base/parallel.h"

#include <pthread.h>
#include <stdatomic.h>

#include "base/limits.h"

typedef struct {
    void (*work)(void *shared, slong i);
    void *shared;
    slong count;
    atomic_long next;
} queue;

static void drain(queue *pieces)
{
    for (slong i = pieces->next++; i < pieces->count; i = pieces->next++) {
        pieces->work(pieces->shared, i);
    }
}

static void *run_worker(void *pieces)
{
    drain(pieces);
    flint_cleanup(); /* FLINT's caches are per thread */
    return NULL;
}

void parallel_for(slong count, slong threads, void (*work)(void *shared, slong i), void *shared)
{
    queue pieces = {.work = work, .shared = shared, .count = count};
    pthread_t workers[LIMIT_THREADS];
    const slong wanted = FLINT_MIN(FLINT_MIN(threads, count), LIMIT_THREADS) - 1;
    slong started = 0;
    while (started < wanted && pthread_create(&workers[started], NULL, run_worker, &pieces) == 0) {
        started++;
    }
    drain(&pieces);
    for (slong i = 0; i < started; i++) {
        pthread_join(workers[i], NULL);
    }
}
