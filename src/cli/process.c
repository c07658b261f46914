#include "cli/process.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "cli/command.h"
#include "cli/output.h"

static void on_fatal_signal(int number)
{
    output_abandon_all();
    raise(number); /* SA_RESETHAND has restored the usual action */
}

/* GMP and FLINT cannot recover from a failed allocation, so this is the end. */
static void *or_exit(void *memory)
{
    static const char message[] =
        "tipsy: out of memory; try a smaller game, --from, or fewer --threads\n";
    if (memory == NULL) {
        output_abandon_all();
        const ssize_t written = write(STDERR_FILENO, message, sizeof message - 1);
        (void)written;
        _exit(EXIT_BAD_INPUT);
    }
    return memory;
}

static void *allocate(size_t size)
{
    return or_exit(malloc(FLINT_MAX(size, 1)));
}

static void *allocate_zeroed(size_t count, size_t size)
{
    return or_exit(calloc(FLINT_MAX(count, 1), FLINT_MAX(size, 1)));
}

static void *reallocate(void *memory, size_t size)
{
    return or_exit(realloc(memory, FLINT_MAX(size, 1)));
}

static void *reallocate_for_gmp(void *memory, size_t old_size, size_t size)
{
    (void)old_size;
    return reallocate(memory, size);
}

void process_install_handlers(void)
{
    static const int fatal[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE, SIGXCPU, SIGABRT};
    for (slong i = 0; i < COUNT_OF(fatal); i++) {
        struct sigaction action;
        sigaction(fatal[i], NULL, &action);
        if (action.sa_handler != SIG_IGN) { /* as nohup leaves it */
            action.sa_handler = on_fatal_signal;
            action.sa_flags = (int)SA_RESETHAND;
            sigaction(fatal[i], &action, NULL);
        }
    }
    signal(SIGXFSZ, SIG_IGN); /* the write fails instead, and is reported */
#ifdef __GLIBC__
    mallopt(M_TOP_PAD, 4 << 20); /* else a thread's heap grows by one system call a page */
#endif
    mp_set_memory_functions(allocate, reallocate_for_gmp, NULL);
    __flint_set_memory_functions(allocate, allocate_zeroed, reallocate, free);
}
