/* Building a chain row by row. */
#include "model/chain.h"

#include <stdlib.h>

void chain_init(chain *c, slong states)
{
    *c = (chain){.states = states};
    c->first = NEW_ARRAY(slong, states + 1);
    c->is_end = NEW_ARRAY(bool, states);
}

void chain_clear(chain *c)
{
    for (slong i = 0; i < c->entries; i++) {
        fmpq_clear(&c->chance[i]);
    }
    if (c->exit_rate != NULL) {
        _fmpq_vec_clear(c->exit_rate, c->states);
    }
    flint_free(c->first);
    flint_free(c->target);
    flint_free(c->chance);
    flint_free(c->is_end);
    *c = (chain){0};
}

void chain_add(chain *c, slong target, const fmpq_t chance)
{
    if (c->entries == c->capacity) {
        RESERVE(c->target, c->capacity, c->entries + 1);
        c->chance = flint_realloc(c->chance, (size_t)c->capacity * sizeof(fmpq));
    }
    c->target[c->entries] = target;
    fmpq_init(&c->chance[c->entries]);
    fmpq_set(&c->chance[c->entries++], chance);
}

typedef struct {
    slong target;
    fmpq chance;
} transition;

static int by_target(const void *a, const void *b)
{
    const slong left = ((const transition *)a)->target;
    const slong right = ((const transition *)b)->target;
    return (left > right) - (left < right);
}

void chain_close_row(chain *c)
{
    const slong start = c->first[c->rows_closed];
    const slong count = c->entries - start;
    transition *row = NEW_ARRAY(transition, count);
    for (slong i = 0; i < count; i++) {
        row[i] = (transition){c->target[start + i], c->chance[start + i]};
    }
    qsort(row, (size_t)count, sizeof *row, by_target);
    c->entries = start;
    for (slong i = 0; i < count; i++) {
        const bool repeated = i + 1 < count && row[i + 1].target == row[i].target;
        if (repeated) {
            fmpq_add(&row[i + 1].chance, &row[i + 1].chance, &row[i].chance);
        }
        if (repeated || fmpq_is_zero(&row[i].chance)) {
            fmpq_clear(&row[i].chance);
        } else {
            c->target[c->entries] = row[i].target;
            c->chance[c->entries++] = row[i].chance;
        }
    }
    flint_free(row);
    c->is_end[c->rows_closed] = c->entries == start;
    c->first[++c->rows_closed] = c->entries;
}
