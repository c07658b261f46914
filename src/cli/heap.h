/* The program's allocator, which GMP and FLINT use too. */
#ifndef CLI_HEAP_H
#define CLI_HEAP_H

/* From here on, running out of memory removes what was half written and exits with a message. */
void heap_install(void);

#endif
