/* Plans which equation gives which unknown, and carries the plan out in waves. */
#include "linalg/exact/substitution.h"

#include "base/parallel.h"

enum {
    QUEUES = 16,
    LEAST_LIMBS_FOR_THREADS = 1024 /* that a wave finds; it then takes some ten microseconds */
};

typedef struct {
    slong *open;                /* each row's unknowns that are not yet known */
    slong *wave;                /* of each unknown; -1 until it is known */
    index_list waiting[QUEUES]; /* rows by `open`; a row's older places are left to go stale */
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

/* Makes the row's first open unknown a seed, unless the row gives it. Returns it. */
static slong settle_one(substitution *route, planner *p, const submatrix *a, slong row)
{
    slong entry = a->first[row], latest = 0;
    while (p->wave[a->column[entry]] >= 0) {
        entry++;
    }
    for (slong k = a->first[row]; k < a->first[row + 1] && p->open[row] == 1; k++) {
        latest = FLINT_MAX(latest, p->wave[a->column[k]]);
    }
    const slong unknown = a->column[entry];
    p->wave[unknown] = p->open[row] == 1 ? latest + 1 : 0;
    route->entry[unknown] = entry;
    return unknown;
}

void substitution_init(substitution *route, const submatrix *a)
{
    planner p = {.open = NEW_ARRAY(slong, a->size), .wave = NEW_ARRAY(slong, a->size)};
    buckets by_column;
    buckets_init(&by_column, a->column, a->entries, a->size);
    route->entry = NEW_ARRAY(slong, a->size);
    for (slong i = 0; i < a->size; i++) {
        p.wave[i] = -1;
        set_open(&p, i, a->first[i + 1] - a->first[i]);
    }
    for (slong row = next_row(&p); row >= 0; row = next_row(&p)) {
        const slong unknown = settle_one(route, &p, a, row);
        for (slong k = by_column.first[unknown]; k < by_column.first[unknown + 1]; k++) {
            const slong user = a->row[by_column.item[k]];
            set_open(&p, user, p.open[user] - 1);
        }
    }
    buckets_init(&route->waves, p.wave, a->size, a->size + 1);
    for (slong queue = 0; queue < QUEUES; queue++) {
        index_list_clear(&p.waiting[queue]);
    }
    buckets_clear(&by_column);
    flint_free(p.open);
    flint_free(p.wave);
}

void substitution_clear(substitution *route)
{
    flint_free(route->entry);
    buckets_clear(&route->waves);
}

typedef struct {
    scaled_vector *x;
    const substitution *route;
    const int_system *system;
    slong first;   /* where the wave begins in route->waves */
    fmpz *missing; /* for each of its unknowns, the factor that the denominator lacks, or 0 */
} wave;

static void take_step(void *shared, slong index)
{
    const wave *w = shared;
    const slong column = w->route->waves.item[w->first + index], entry = w->route->entry[column];
    const fmpz *divisor = &w->system->entry[entry];
    fmpz *unknown = &w->x->numerators[column], *missing = &w->missing[index];
    fmpz_t rest;
    fmpz_init(rest);
    fmpz_zero(unknown);
    system_residual(rest, w->system, w->x, w->system->shape.row[entry]);
    fmpz_tdiv_qr(unknown, missing, rest, divisor);
    if (!fmpz_is_zero(missing)) {
        fmpz_gcd(missing, missing, divisor);
        fmpz_divexact(missing, divisor, missing);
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
    for (slong i = 0; i < count; i++) {
        if (!fmpz_is_zero(&w->missing[i])) {
            fmpz_lcm(factor, factor, &w->missing[i]);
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
    wave w = {x, route, system, route->waves.first[1], NEW_ARRAY(fmpz, x->length)};
    for (slong i = 1; w.first < x->length && (slong)fmpz_bits(x->denominator) <= most_bits;) {
        if (take_wave(&w, route->waves.first[i + 1], threads)) {
            w.first = route->waves.first[++i];
        }
    }
    _fmpz_vec_clear(w.missing, x->length);
    return w.first == x->length;
}
