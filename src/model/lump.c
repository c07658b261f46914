/* Partition refinement by splitters. Each class in turn splits the others by the weight that
 * their states put on it. When a class that has had its turn is split, its largest part needs
 * none: the weight on it is the weight on the whole less that on the other parts. So a state is
 * in O(log states) splitters. */
#include "model/lump.h"

#include <stdlib.h>

/* A class is members[start, end); those before start + marked have a move into the splitter. */
typedef struct {
    uint32_t start, end, marked;
    bool waiting;
} block;

/* The weight that a state puts on the splitter: part[pool] / whole. */
typedef struct {
    uint64_t part[MOVE_KINDS];
    uint64_t whole;
    uint32_t state;
} signature;

typedef struct {
    const lump_chain *moves;
    uint32_t *class_of;
    uint32_t *members, *place; /* members[place[s]] = s */
    block *blocks;
    slong block_count, block_capacity;
    index_list waiting, marked_blocks;
    tally sources;
    signature *signatures;
    slong signature_capacity;
} refinement;

unsigned lump_wanted_kinds(const move_pooling *pooling)
{
    unsigned wanted = 0;
    for (int k = 0; k < MOVE_KINDS; k++) {
        wanted |= (unsigned)(pooling->factor[k] != 0) << k;
    }
    return wanted;
}

static signature signature_of(const refinement *r, uint32_t state)
{
    const move_pooling *pooling = &r->moves->pooling;
    const move_weights weights = r->moves->weights(r->moves->data, state);
    const uint32_t *count = r->sources.counts[state].of_kind;
    signature sum = {.whole = weights.whole, .state = state};
    for (int k = 0; k < MOVE_KINDS; k++) {
        sum.part[pooling->pool[k]] += pooling->factor[k] * count[k] * weights.share[k];
    }
    return sum;
}

static int compare_signatures(const void *left, const void *right)
{
    const signature *a = left;
    const signature *b = right;
    for (int pool = 0; pool < MOVE_KINDS; pool++) {
        const __uint128_t x = (__uint128_t)a->part[pool] * b->whole;
        const __uint128_t y = (__uint128_t)b->part[pool] * a->whole;
        if (x != y) {
            return x < y ? -1 : 1;
        }
    }
    return 0;
}

/* Brings equal signatures together. Only those outside a majority are sorted: each of them lands
 * in a class of at most half the size, which pays for the sort. */
static void group_signatures(signature *all, slong count)
{
    signature majority = all[0];
    for (slong i = 1, lead = 1; i < count; i++) {
        if (lead == 0) {
            majority = all[i];
        }
        lead += compare_signatures(&all[i], &majority) == 0 ? 1 : -1;
    }
    slong equal = 0;
    for (slong i = 0; i < count; i++) {
        if (compare_signatures(&all[i], &majority) == 0) {
            const signature found = all[i];
            all[i] = all[equal];
            all[equal++] = found;
        }
    }
    if (count - equal > 1) {
        qsort(all + equal, (size_t)(count - equal), sizeof *all, compare_signatures);
    }
}

static void put_member(refinement *r, uint32_t at, uint32_t state)
{
    r->members[at] = state;
    r->place[state] = at;
}

static uint32_t block_size(const refinement *r, slong b)
{
    return r->blocks[b].end - r->blocks[b].start;
}

static void add_block(refinement *r, uint32_t start, uint32_t end)
{
    RESERVE(r->blocks, r->block_capacity, r->block_count + 1);
    r->blocks[r->block_count] = (block){.start = start, .end = end};
    for (uint32_t at = start; at < end; at++) {
        r->class_of[r->members[at]] = (uint32_t)r->block_count;
    }
    r->block_count++;
}

static void enqueue(refinement *r, slong b)
{
    if (!r->blocks[b].waiting) {
        r->blocks[b].waiting = true;
        index_list_push(&r->waiting, b);
    }
}

/* Block `rest` and the blocks from `first_new` on were one. */
static void enqueue_parts(refinement *r, slong rest, slong first_new)
{
    slong spared = rest;
    for (slong b = first_new; b < r->block_count && !r->blocks[rest].waiting; b++) {
        if (block_size(r, b) > block_size(r, spared)) {
            spared = b;
        }
    }
    for (slong b = first_new; b < r->block_count; b++) {
        enqueue(r, b == spared ? rest : b);
    }
}

/* The unmarked states keep the block's number, so the cost is that of the marked ones. */
static void split_block(refinement *r, slong b)
{
    const block old = r->blocks[b];
    const slong first_new = r->block_count;
    RESERVE(r->signatures, r->signature_capacity, old.marked);
    signature *all = r->signatures;
    for (uint32_t i = 0; i < old.marked; i++) {
        all[i] = signature_of(r, r->members[old.start + i]);
    }
    group_signatures(all, old.marked);
    for (uint32_t i = 0; i < old.marked; i++) {
        put_member(r, old.start + i, all[i].state);
    }
    for (uint32_t i = 1; i <= old.marked && old.start + i < old.end; i++) {
        if (i == old.marked || compare_signatures(&all[i - 1], &all[i]) != 0) {
            add_block(r, r->blocks[b].start, old.start + i);
            r->blocks[b].start = old.start + i;
        }
    }
    r->blocks[b].marked = 0;
    enqueue_parts(r, b, first_new);
}

static void mark(refinement *r, uint32_t state)
{
    const slong b = r->class_of[state];
    if (block_size(r, b) == 1) {
        return;
    }
    block *home = &r->blocks[b];
    if (home->marked == 0) {
        index_list_push(&r->marked_blocks, b);
    }
    const uint32_t front = home->start + home->marked++;
    put_member(r, r->place[state], r->members[front]);
    put_member(r, front, state);
}

static void split_by(refinement *r, slong splitter)
{
    r->blocks[splitter].waiting = false;
    for (uint32_t at = r->blocks[splitter].start; at < r->blocks[splitter].end; at++) {
        r->moves->moves_into(&r->sources, r->moves->data, r->members[at]);
    }
    for (slong i = 0; i < r->sources.touched_count; i++) {
        mark(r, r->sources.touched[i]);
    }
    while (r->marked_blocks.count > 0) {
        split_block(r, r->marked_blocks.items[--r->marked_blocks.count]);
    }
    tally_reset(&r->sources);
}

/* Sorts the states by class. The whole chain counts as a class that has had its turn, since the
 * states of a class all put the same weight on it. */
static void lay_out(refinement *r, slong classes)
{
    uint32_t *next = NEW_ARRAY(uint32_t, classes + 1);
    for (slong s = 0; s < r->moves->states; s++) {
        next[r->class_of[s] + 1]++;
    }
    for (slong c = 0; c < classes; c++) {
        next[c + 1] += next[c];
    }
    for (slong s = 0; s < r->moves->states; s++) {
        put_member(r, next[r->class_of[s]]++, (uint32_t)s);
    }
    for (slong c = 0; c < classes; c++) {
        const uint32_t start = c == 0 ? 0 : next[c - 1];
        if (start < next[c]) {
            add_block(r, start, next[c]);
        }
    }
    flint_free(next);
    enqueue_parts(r, 0, 1);
}

slong lump_refine(uint32_t *class_of, slong classes, const lump_chain *moves, slong most)
{
    refinement r = {.moves = moves,
                    .members = NEW_ARRAY(uint32_t, moves->states),
                    .place = NEW_ARRAY(uint32_t, moves->states)};
    r.class_of = class_of;
    tally_init(&r.sources, moves->states, lump_wanted_kinds(&moves->pooling));
    lay_out(&r, classes);
    while (r.waiting.count > 0 && r.block_count <= most) {
        split_by(&r, r.waiting.items[--r.waiting.count]);
    }
    flint_free(r.members);
    flint_free(r.place);
    flint_free(r.blocks);
    flint_free(r.signatures);
    index_list_clear(&r.waiting);
    index_list_clear(&r.marked_blocks);
    tally_clear(&r.sources);
    return r.block_count;
}
