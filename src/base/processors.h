/* The processors that this thread may run on. */
#ifndef BASE_PROCESSORS_H
#define BASE_PROCESSORS_H

#include <pthread.h>

#include "base/numbers.h"

slong processors_available(void);

/* Starts a thread on another processor than the caller's, where that can be asked for. Linux in a
 * virtual machine often queues it behind the caller, for longer than a small run lasts. Returns
 * whether it started. */
bool processors_start_thread(pthread_t *thread, void *(*run)(void *), void *argument);

#endif
