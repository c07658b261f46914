/* A crew of worker threads for each calling thread.
 * Workers are kept between calls, because starting one costs more than many a piece of work:
 * FLINT 2.9 makes thousands of allocations for each new thread. FLINT's own pool is not used, as
 * it is global and hangs when a thread cannot be started. */
#include "base/parallel.h"

#include <pthread.h>
#include <stdatomic.h>

#include "base/limits.h"
#include "base/processors.h"

/* Looks at a counter before a thread goes to sleep; waking it costs about as long. */
enum {
    SPINS = 200000
};

typedef struct {
    pthread_mutex_t lock;
    pthread_cond_t posted, finished;
    pthread_t workers[LIMIT_THREADS];
    slong started;
    bool busy, closing;
    atomic_long seats;  /* workers that may still join the present job */
    atomic_long active; /* workers inside it; both change only under the lock */
    void (*work)(void *shared, slong i);
    void *shared;
    slong count;
    atomic_long next;
} crew;

static _Thread_local crew own = {.lock = PTHREAD_MUTEX_INITIALIZER,
                                 .posted = PTHREAD_COND_INITIALIZER,
                                 .finished = PTHREAD_COND_INITIALIZER};

static void drain(crew *team)
{
    for (slong i = team->next++; i < team->count; i = team->next++) {
        team->work(team->shared, i);
    }
}

static void spin_until(const atomic_long *counter, bool zero)
{
    for (slong i = 0; i < SPINS && (atomic_load(counter) == 0) != zero; i++) {
    }
}

static bool take_seat(crew *team)
{
    spin_until(&team->seats, false);
    pthread_mutex_lock(&team->lock);
    while (team->seats == 0) {
        pthread_cond_wait(&team->posted, &team->lock);
    }
    team->seats--;
    team->active++;
    const bool working = !team->closing;
    pthread_mutex_unlock(&team->lock);
    return working;
}

static void *run_worker(void *shared)
{
    crew *team = shared;
    own.busy = true; /* a piece that asks for threads does its work itself */
    while (take_seat(team)) {
        drain(team);
        pthread_mutex_lock(&team->lock);
        team->active--;
        pthread_cond_signal(&team->finished);
        pthread_mutex_unlock(&team->lock);
    }
    flint_cleanup(); /* FLINT's caches are per thread */
    return NULL;
}

static void offer_seats(slong seats, bool closing)
{
    pthread_mutex_lock(&own.lock);
    own.seats = seats;
    own.closing = closing;
    pthread_cond_broadcast(&own.posted);
    pthread_mutex_unlock(&own.lock);
}

static void wait_for_workers(void)
{
    spin_until(&own.active, true);
    pthread_mutex_lock(&own.lock);
    own.seats = 0;
    while (own.active > 0) {
        pthread_cond_wait(&own.finished, &own.lock);
    }
    pthread_mutex_unlock(&own.lock);
}

void parallel_for(slong count, slong threads, void (*work)(void *shared, slong i), void *shared)
{
    const slong helpers = FLINT_MIN(FLINT_MIN(threads, count), LIMIT_THREADS) - 1;
    if (helpers <= 0 || own.busy) {
        for (slong i = 0; i < count; i++) {
            work(shared, i);
        }
        return;
    }
    own.busy = true;
    own.work = work;
    own.shared = shared;
    own.count = count;
    own.next = 0;
    offer_seats(helpers, false);
    while (own.started < helpers &&
           processors_start_thread(&own.workers[own.started], run_worker, &own)) {
        own.started++;
    }
    drain(&own);
    wait_for_workers();
    own.busy = false;
}

void parallel_release(void)
{
    if (own.busy || own.started == 0) {
        return;
    }
    offer_seats(own.started, true);
    for (; own.started > 0; own.started--) {
        pthread_join(own.workers[own.started - 1], NULL);
    }
    own.active = 0;
}
