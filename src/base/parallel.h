/* Independent pieces of work, spread over threads. */
#ifndef BASE_PARALLEL_H
#define BASE_PARALLEL_H

#include "base/numbers.h"

/* Calls work(shared, i) for each i in [0, count) on at most `threads` threads, the caller's among
 * them, and returns when all are done. Pieces are handed out in order. `work` must not touch a
 * context, nor wait for another piece: if no thread can be started the caller does them all. */
void parallel_for(slong count, slong threads, void (*work)(void *shared, slong i), void *shared);

/* Ends the threads that this thread's calls have kept. It must be called before this thread ends.
 */
void parallel_release(void);

#endif
