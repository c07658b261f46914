/* Asks the system for the processors, by affinity where the C library has it. */
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): the C library asks for this name

#include "base/processors.h"

#include <sched.h>
#include <unistd.h>

#if defined(__linux__) && defined(__GLIBC__)

slong processors_available(void)
{
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed)
                                                               : sysconf(_SC_NPROCESSORS_ONLN);
}

/* Once it has been queued elsewhere, the thread is free to move again. */
static bool start_elsewhere(pthread_t *thread, void *(*run)(void *), void *argument)
{
    cpu_set_t allowed;
    pthread_attr_t attributes;
    const int here = sched_getcpu();
    if (here < 0 || sched_getaffinity(0, sizeof allowed, &allowed) != 0 ||
        CPU_COUNT(&allowed) < 2 || pthread_attr_init(&attributes) != 0) {
        return false;
    }
    cpu_set_t others = allowed;
    CPU_CLR(here, &others);
    const bool started = pthread_attr_setaffinity_np(&attributes, sizeof others, &others) == 0 &&
                         pthread_create(thread, &attributes, run, argument) == 0;
    pthread_attr_destroy(&attributes);
    if (started) {
        pthread_setaffinity_np(*thread, sizeof allowed, &allowed);
    }
    return started;
}

bool processors_start_thread(pthread_t *thread, void *(*run)(void *), void *argument)
{
    return start_elsewhere(thread, run, argument) ||
           pthread_create(thread, NULL, run, argument) == 0;
}

#else

slong processors_available(void)
{
    return sysconf(_SC_NPROCESSORS_ONLN);
}

bool processors_start_thread(pthread_t *thread, void *(*run)(void *), void *argument)
{
    return pthread_create(thread, NULL, run, argument) == 0;
}

#endif
