/* The counting sort behind buckets. */
#include "linalg/buckets.h"

void buckets_init(buckets *groups, const slong *key, slong count, slong keys)
{
    slong *first = groups->first = NEW_ARRAY(slong, keys + 2);
    groups->item = NEW_ARRAY(slong, count);
    for (slong i = 0; i < count; i++) {
        first[key[i] + 2]++;
    }
    for (slong b = 0; b < keys; b++) {
        first[b + 2] += first[b + 1];
    }
    for (slong i = 0; i < count; i++) {
        groups->item[first[key[i] + 1]++] = i;
    }
}

void buckets_clear(buckets *groups)
{
    flint_free(groups->first);
    flint_free(groups->item);
}
