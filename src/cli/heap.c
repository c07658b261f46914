#include "cli/heap.h"

#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "cli/command.h"
#include "cli/output.h"

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__) &&              \
    !defined(__SANITIZE_THREAD__)

#include <malloc.h>

/* Touching fresh memory a small page at a time is a third of a large run in a virtual machine, so
 * the heap asks for huge pages. It is only advice: failures do not matter. */
enum {
    HUGE_PAGE = 2 << 20,
    GROWTH = 16 * HUGE_PAGE,
    PAGES_REMEMBERED = 4096,
    FIRST_REQUEST = 256 << 10 /* more than the heap starts with */
};

/* Advice must come before a page is touched, so it covers the pages that the heap will use next. */
static void advise_huge_pages(char *memory, size_t size)
{
    static _Atomic uint32_t advised[PAGES_REMEMBERED];
    const uint32_t last_page = (uint32_t)(((uintptr_t)memory + size) / HUGE_PAGE);
    _Atomic uint32_t *seen = &advised[last_page % PAGES_REMEMBERED];
    if (atomic_load_explicit(seen, memory_order_relaxed) != last_page) {
        atomic_store_explicit(seen, last_page, memory_order_relaxed);
        madvise(memory - (uintptr_t)memory % HUGE_PAGE, size + (size_t)3 * HUGE_PAGE,
                MADV_HUGEPAGE);
    }
}

/* A thread's heap starts inside a page that is already in use, so the rest of that is set aside. */
static void prepare_memory(char *memory, size_t size)
{
    static _Thread_local char *volatile set_aside;
    if (set_aside == NULL && (set_aside = malloc(FIRST_REQUEST)) != NULL) {
        const size_t rest = HUGE_PAGE - ((uintptr_t)set_aside + FIRST_REQUEST) % HUGE_PAGE;
        advise_huge_pages(set_aside + FIRST_REQUEST + rest, 0);
        char *grown = realloc(set_aside, FIRST_REQUEST + rest);
        set_aside = grown != NULL ? grown : set_aside;
    }
    advise_huge_pages(memory, size);
}

static void tune_heap(void)
{
    mallopt(M_TOP_PAD, GROWTH);
    mallopt(M_MMAP_THRESHOLD, GROWTH);
    mallopt(M_TRIM_THRESHOLD, 4 * GROWTH);
}

#else

static void prepare_memory(const char *memory, size_t size)
{
    (void)memory;
    (void)size;
}

static void tune_heap(void)
{
}

#endif

/* GMP and FLINT cannot recover from a failed allocation, so that is the end. */
static void *checked(void *memory, size_t size)
{
    static const char message[] =
        "tipsy: out of memory; try a smaller game, --from, or fewer --threads\n";
    if (memory == NULL) {
        output_abandon_all();
        const ssize_t written = write(STDERR_FILENO, message, sizeof message - 1);
        (void)written;
        _exit(EXIT_BAD_INPUT);
    }
    prepare_memory(memory, size);
    return memory;
}

static void *allocate(size_t size)
{
    return checked(malloc(FLINT_MAX(size, 1)), size);
}

static void *allocate_zeroed(size_t count, size_t size)
{
    return checked(calloc(FLINT_MAX(count, 1), FLINT_MAX(size, 1)), count * size);
}

static void *reallocate(void *memory, size_t size)
{
    return checked(realloc(memory, FLINT_MAX(size, 1)), size);
}

static void *reallocate_for_gmp(void *memory, size_t old_size, size_t size)
{
    (void)old_size;
    return reallocate(memory, size);
}

void heap_install(void)
{
    tune_heap();
    mp_set_memory_functions(allocate, reallocate_for_gmp, NULL);
    __flint_set_memory_functions(allocate, allocate_zeroed, reallocate, free);
}
