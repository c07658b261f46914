/* A set of strings, numbered in the order they came; {0} is empty. */
#ifndef BASE_NAMES_H
#define BASE_NAMES_H

#include "base/strbuf.h"

enum {
    NAMES_BATCH = 64
};

typedef struct {
    char **items; /* size count; each string stays where it is until the table is cleared */
    slong count, capacity;
    ulong *slots; /* open addressing; 0 is empty */
    slong slot_count;
} name_table;

ulong names_hash(const char *name);
void names_clear(name_table *table);
/* The index of `name`, which is copied in if it is new. Expected O(length). */
slong names_add(name_table *table, const char *name);
/* The same for up to NAMES_BATCH at once, which is faster once the table outgrows the cache. */
void names_add_batch(slong *indices, name_table *table, const char *const *names, slong count);
/* Starts to fetch the memory that adding this name will need. */
void names_expect(const name_table *table, const char *name);
void names_add_all(name_table *table, const name_table *more);
/* The index of `name`, or -1. */
slong names_find(const name_table *table, const char *name);
/* Sorts names that are all whole numbers by their size, and returns a new array with the new place
 * of each. Returns NULL if no name has to move. */
slong *names_sort_by_number(name_table *names);

/* Finds the likeliest meaning of a mistyped word: {.typed = word}, then offer each candidate. */
typedef struct {
    const char *typed;
    const char *best; /* NULL while no candidate is close */
    slong distance;
} suggestion;

void suggestion_offer(suggestion *nearest, const char *candidate);
void suggestion_offer_all(suggestion *nearest, const name_table *candidates);

#endif
