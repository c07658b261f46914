#include "linalg/exact/substitution.h"

#include "base/parallel.h"

enum {
    BUCKETS = 16,
    LEAST_LIMBS_FOR_THREADS = 1024 /* that a wave finds; it then takes some ten microseconds */
};

typedef struct {
    const int_system *system;
    slong *first_use, *use; /* the rows in which each unknown stands */
    slong *open;            /* each row's unknowns that are not yet known */
    bool *known;
    index_list waiting[BUCKETS]; /* rows by `open`; a row's older places are left to go stale */
} planner;

static void list_uses(planner *p)
{
    const int_system *system = p->system;
    const slong entries = system->first[system->size];
    p->first_use = NEW_ARRAY(slong, system->size + 2);
    p->use = NEW_ARRAY(slong, entries);
    for (slong k = 0; k < entries; k++) {
        p->first_use[system->column[k] + 2]++;
    }
    for (slong i = 0; i < system->size; i++) {
        p->first_use[i + 2] += p->first_use[i + 1];
    }
    for (slong i = 0; i < system->size; i++) {
        for (slong k = system->first[i]; k < system->first[i + 1]; k++) {
            p->use[p->first_use[system->column[k] + 1]++] = i;
        }
    }
}

static void set_open(planner *p, slong row, slong open)
{
    p->open[row] = open;
    if (open > 0) {
        index_list_push(&p->waiting[FLINT_MIN(open, BUCKETS - 1)], row);
    }
}

/* A row with the fewest unknowns left, or -1 when all are known. */
static slong next_row(planner *p)
{
    for (slong bucket = 1; bucket < BUCKETS; bucket++) {
        index_list *rows = &p->waiting[bucket];
        while (rows->count > 0) {
            const slong row = rows->items[--rows->count];
            if (p->open[row] > 0) {
                return row;
            }
        }
    }
    return -1;
}

/* Sorts the equations by the length of the longest chain of others that each waits for. */
static void sort_into_waves(march *route, const int_system *system)
{
    const slong count = route->rows.count;
    slong *depth = NEW_ARRAY(slong, system->size); /* 0 for a seed */
    slong *next = NEW_ARRAY(slong, count + 2);
    slong *found = NEW_ARRAY(slong, 2 * count);
    for (slong i = 0; i < count; i++) {
        const slong row = found[2 * i] = route->rows.items[i];
        const slong entry = found[2 * i + 1] = route->entries.items[i];
        slong deepest = 0;
        for (slong k = system->first[row]; k < system->first[row + 1]; k++) {
            deepest = FLINT_MAX(deepest, depth[system->column[k]]);
        }
        depth[system->column[entry]] = deepest + 1;
        next[deepest + 2]++;
    }
    for (slong wave = 1; wave <= count && next[wave + 1] > 0; wave++) {
        index_list_push(&route->wave_ends, next[wave + 1] += next[wave]);
    }
    for (slong i = 0; i < count; i++) {
        const slong at = next[depth[system->column[found[2 * i + 1]]]]++;
        route->rows.items[at] = found[2 * i];
        route->entries.items[at] = found[2 * i + 1];
    }
    flint_free(depth);
    flint_free(next);
    flint_free(found);
}

void march_init(march *route, const int_system *system)
{
    planner p = {.system = system,
                 .open = NEW_ARRAY(slong, system->size),
                 .known = NEW_ARRAY(bool, system->size)};
    *route = (march){0};
    list_uses(&p);
    for (slong i = 0; i < system->size; i++) {
        set_open(&p, i, system->first[i + 1] - system->first[i]);
    }
    for (slong row = next_row(&p); row >= 0; row = next_row(&p)) {
        slong entry = system->first[row];
        while (p.known[system->column[entry]]) {
            entry++;
        }
        const slong unknown = system->column[entry];
        if (p.open[row] == 1) {
            index_list_push(&route->rows, row);
            index_list_push(&route->entries, entry);
        } else {
            index_list_push(&route->seeds, unknown);
        }
        p.known[unknown] = true;
        for (slong k = p.first_use[unknown]; k < p.first_use[unknown + 1]; k++) {
            set_open(&p, p.use[k], p.open[p.use[k]] - 1);
        }
    }
    for (slong bucket = 0; bucket < BUCKETS; bucket++) {
        index_list_clear(&p.waiting[bucket]);
    }
    flint_free(p.first_use);
    flint_free(p.use);
    flint_free(p.open);
    flint_free(p.known);
    sort_into_waves(route, system);
}

void march_clear(march *route)
{
    index_list_clear(&route->seeds);
    index_list_clear(&route->rows);
    index_list_clear(&route->entries);
    index_list_clear(&route->wave_ends);
}

typedef struct {
    scaled_vector *x;
    const march *route;
    const int_system *system;
    slong first;   /* the wave's first step */
    fmpz *missing; /* for each step, the factor that the denominator lacks for it, or 0 */
} wave;

static void take_step(void *shared, slong index)
{
    const wave *w = shared;
    const slong step = w->first + index;
    const slong entry = w->route->entries.items[step];
    const fmpz *divisor = &w->system->entry[entry];
    fmpz *unknown = &w->x->numerators[w->system->column[entry]];
    fmpz *missing = &w->missing[step];
    fmpz_t rest;
    fmpz_init(rest);
    fmpz_zero(unknown);
    system_residual(rest, w->system, w->x, w->route->rows.items[step]);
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

bool march_complete(scaled_vector *x, const march *route, const int_system *system,
                    slong spare_bits, slong threads)
{
    const slong most_bits = (slong)fmpz_bits(x->denominator) + spare_bits;
    const slong steps = route->rows.count;
    wave w = {x, route, system, 0, NEW_ARRAY(fmpz, steps)};
    for (slong i = 0; w.first < steps && (slong)fmpz_bits(x->denominator) <= most_bits;) {
        if (take_wave(&w, route->wave_ends.items[i], threads)) {
            w.first = route->wave_ends.items[i++];
        }
    }
    _fmpz_vec_clear(w.missing, steps);
    return w.first == steps;
}
