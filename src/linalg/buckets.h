/* Indices grouped by a small key: a counting sort. */
#ifndef LINALG_BUCKETS_H
#define LINALG_BUCKETS_H

#include "base/memory.h"

/* The indices with key b are item[first[b]], ..., item[first[b+1] - 1], in increasing order. */
typedef struct {
    slong *first, *item;
} buckets;

/* Groups the indices i < count by key[i], which is in [0, keys). */
void buckets_init(buckets *groups, const slong *key, slong count, slong keys);
void buckets_clear(buckets *groups);

#endif
