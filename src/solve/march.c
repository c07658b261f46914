#include "solve/march.h"

enum {
    BUCKETS = 16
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
}

void march_clear(march *route)
{
    index_list_clear(&route->seeds);
    index_list_clear(&route->rows);
    index_list_clear(&route->entries);
}

bool march_complete(scaled_vector *x, const march *route, const int_system *system,
                    slong spare_bits)
{
    const slong most_bits = (slong)fmpz_bits(x->denominator) + spare_bits;
    fmpz_t rest, missing;
    fmpz_init(rest);
    fmpz_init(missing);
    slong step = 0;
    while (step < route->rows.count && (slong)fmpz_bits(x->denominator) <= most_bits) {
        const slong entry = route->entries.items[step];
        const fmpz *divisor = &system->entry[entry];
        fmpz *unknown = &x->numerators[system->column[entry]];
        fmpz_zero(unknown);
        system_residual(rest, system, x, route->rows.items[step]);
        fmpz_tdiv_qr(unknown, missing, rest, divisor);
        if (fmpz_is_zero(missing)) {
            step++;
            continue;
        }
        fmpz_gcd(missing, missing, divisor);
        fmpz_divexact(missing, divisor, missing);
        fmpz_abs(missing, missing);
        _fmpz_vec_scalar_mul_fmpz(x->numerators, x->numerators, x->length, missing);
        fmpz_mul(x->denominator, x->denominator, missing);
    }
    fmpz_clear(rest);
    fmpz_clear(missing);
    return step == route->rows.count;
}
