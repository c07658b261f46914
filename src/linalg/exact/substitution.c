/* Plans which equation gives which unknown, and carries the plan out in waves. */
#include "linalg/exact/substitution.h"

#include "base/parallel.h"

enum {
    QUEUES = 16,
    LEAST_LIMBS_FOR_THREADS = 1024 /* that a wave finds; it then takes some ten microseconds */
};

typedef struct {
    slong *open;                /* each row's unknowns that are not yet known */
    slong *depth;               /* of each unknown: 0 until known, 1 for a seed, or 2 + its wave */
    index_list waiting[QUEUES]; /* rows by `open`; a row's older places are left to go stale */
    index_list wave;            /* of each step */
} planner;

static void set_open(planner *p, slong row, slong open)
{
    p->open[row] = open;
    if (open > 0) {
        index_list_push(&p->waiting[FLINT_MIN(open, QUEUES - 1)], row);
    }
}

/* A row with the fewest unknowns left, or -1 when all are known. */
static slong next_row(planner *p)
{
    for (slong queue = 1; queue < QUEUES; queue++) {
        index_list *rows = &p->waiting[queue];
        while (rows->count > 0) {
            const slong row = rows->items[--rows->count];
            if (p->open[row] > 0) {
                return row;
            }
        }
    }
    return -1;
}

/* Makes the row's first open unknown a seed, or a step if it is the only one. Returns it. */
static slong settle_one(substitution *route, planner *p, const submatrix *a, slong row)
{
    slong entry = a->first[row];
    while (p->depth[a->column[entry]] > 0) {
        entry++;
    }
    const slong unknown = a->column[entry];
    if (p->open[row] > 1) {
        index_list_push(&route->seeds, unknown);
        p->depth[unknown] = 1;
        return unknown;
    }
    slong deepest = 1;
    for (slong k = a->first[row]; k < a->first[row + 1]; k++) {
        deepest = FLINT_MAX(deepest, p->depth[a->column[k]]);
    }
    index_list_push(&route->steps, entry);
    index_list_push(&p->wave, deepest - 1);
    p->depth[unknown] = deepest + 1;
    return unknown;
}

void substitution_init(substitution *route, const submatrix *a)
{
    planner p = {.open = NEW_ARRAY(slong, a->size), .depth = NEW_ARRAY(slong, a->size)};
    buckets by_column;
    buckets_init(&by_column, a->column, a->entries, a->size);
    *route = (substitution){0};
    for (slong i = 0; i < a->size; i++) {
        set_open(&p, i, a->first[i + 1] - a->first[i]);
    }
    for (slong row = next_row(&p); row >= 0; row = next_row(&p)) {
        const slong unknown = settle_one(route, &p, a, row);
        for (slong k = by_column.first[unknown]; k < by_column.first[unknown + 1]; k++) {
            const slong user = a->row[by_column.item[k]];
            set_open(&p, user, p.open[user] - 1);
        }
    }
    buckets_init(&route->waves, p.wave.items, p.wave.count, p.wave.count);
    for (slong queue = 0; queue < QUEUES; queue++) {
        index_list_clear(&p.waiting[queue]);
    }
    index_list_clear(&p.wave);
    buckets_clear(&by_column);
    flint_free(p.open);
    flint_free(p.depth);
}

void substitution_clear(substitution *route)
{
    index_list_clear(&route->seeds);
    index_list_clear(&route->steps);
    buckets_clear(&route->waves);
}

typedef struct {
    scaled_vector *x;
    const substitution *route;
    const int_system *system;
    slong first;   /* the wave's first step */
    fmpz *missing; /* for each step, the factor that the denominator lacks for it, or 0 */
} wave;

static void take_step(void *shared, slong index)
{
    const wave *w = shared;
    const slong step = w->first + index;
    const slong entry = w->route->steps.items[w->route->waves.item[step]];
    const fmpz *divisor = &w->system->entry[entry];
    fmpz *unknown = &w->x->numerators[w->system->shape.column[entry]];
    fmpz *missing = &w->missing[step];
    fmpz_t rest;
    fmpz_init(rest);
    fmpz_zero(unknown);
    system_residual(rest, w->system, w->x, w->system->shape.row[entry]);
    fmpz_tdiv_qr(unknown, missing, rest, divisor);
    if (!fmpz_is_zero(missing)) {
        fmpz_gcd(missing, missing, divisor);
        fmpz_divexact(missing, divisor, missing);
        fmpz_abs(missing, missing);
    }
    fmpz_clear(rest);
}

/* Returns whether every division was exact. If not, x is scaled so that they will be. */
static bool take_wave(wave *w, slong end, slong threads)
{
    scaled_vector *x = w->x;
    const slong count = end - w->first;
    const bool large = count * (slong)fmpz_size(x->denominator) >= LEAST_LIMBS_FOR_THREADS;
    parallel_for(count, large ? threads : 1, take_step, w);
    fmpz_t factor;
    fmpz_init_set_ui(factor, 1);
    for (slong step = w->first; step < end; step++) {
        if (!fmpz_is_zero(&w->missing[step])) {
            fmpz_lcm(factor, factor, &w->missing[step]);
        }
    }
    const bool exact = fmpz_is_one(factor);
    if (!exact) {
        _fmpz_vec_scalar_mul_fmpz(x->numerators, x->numerators, x->length, factor);
        fmpz_mul(x->denominator, x->denominator, factor);
    }
    fmpz_clear(factor);
    return exact;
}

bool substitution_complete(scaled_vector *x, const substitution *route, const int_system *system,
                           slong spare_bits, slong threads)
{
    const slong most_bits = (slong)fmpz_bits(x->denominator) + spare_bits;
    const slong steps = route->steps.count;
    wave w = {x, route, system, 0, NEW_ARRAY(fmpz, steps)};
    for (slong i = 0; w.first < steps && (slong)fmpz_bits(x->denominator) <= most_bits;) {
        if (take_wave(&w, route->waves.first[i + 1], threads)) {
            w.first = route->waves.first[++i];
        }
    }
    _fmpz_vec_clear(w.missing, steps);
    return w.first == steps;
}
