/* How far a truncated expansion is from solving the recurrence. With K its order, W = m^K w_m is
 * a polynomial, and m^K (m+1)^K residual = m^K P_m W(m+1) + (m+1)^K (reward m^K - W(m)). */
#include "engines/rounds/expansion.h"

#include <flint/fmpz_poly.h>

#define LIMIT_RESIDUAL_BASES WORD(512)

typedef struct {
    const expansion *w;
    slong order;
    ratio *next; /* size nodes: W(m+1) */
    fmpq_poly_t one, power, next_power;
} workspace;

static void scaled_polynomial(fmpq_poly_t out, const workspace *ws, slong node)
{
    fmpq_poly_zero(out);
    for (slong k = -1; k <= ws->order; k++) {
        fmpq_poly_set_coeff_fmpq(out, ws->order - k, ws->w->u[k + 1] + node);
    }
}

static void shift_by_one(fmpq_poly_t poly)
{
    const fmpz one = 1;
    _fmpz_poly_taylor_shift(poly->coeffs, &one, poly->length);
}

static void workspace_init(workspace *ws, const expansion *w, slong order)
{
    const slong nodes = w->limit->late->nodes;
    *ws = (workspace){.w = w, .order = order, .next = NEW_ARRAY(ratio, nodes)};
    fmpq_poly_init(ws->one);
    fmpq_poly_init(ws->power);
    fmpq_poly_init(ws->next_power);
    fmpq_poly_one(ws->one);
    for (slong x = 0; x < nodes; x++) {
        scaled_polynomial(ws->power, ws, x);
        shift_by_one(ws->power);
        ratio_set_polys(ws->next + x, ws->power, ws->one);
    }
    fmpq_poly_shift_left(ws->power, ws->one, order);
    fmpq_poly_set(ws->next_power, ws->power);
    shift_by_one(ws->next_power);
}

static void free_ratios(ratio *ratios, slong count)
{
    for (slong i = 0; ratios != NULL && i < count; i++) {
        ratio_clear(ratios + i);
    }
    flint_free(ratios);
}

static void workspace_clear(workspace *ws)
{
    free_ratios(ws->next, ws->w->limit->late->nodes);
    fmpq_poly_clear(ws->one);
    fmpq_poly_clear(ws->power);
    fmpq_poly_clear(ws->next_power);
}

/* Returns false if it grows too long. */
static bool residual_at(ratio *out, const workspace *ws, slong node)
{
    const late_chain *late = ws->w->limit->late;
    ratio term = {0};
    fmpq_poly_t poly;
    fmpq_poly_init(poly);
    ratio_set_polys(out, poly, ws->one);
    bool fits = true;
    for (slong k = late->first[node]; fits && k < late->first[node + 1]; k++) {
        ratio_mul(&term, late->forms[late->form[k]], ws->next + late->target[k]);
        ratio_add(out, out, &term, 1);
        fits = out->top.count + out->bottom.count <= LIMIT_RESIDUAL_BASES;
    }
    ratio_set_polys(&term, ws->power, ws->one);
    ratio_mul(out, out, &term);
    scaled_polynomial(poly, ws, node);
    if (late->r->reward) {
        fmpq_poly_sub(poly, poly, ws->power);
    }
    fmpq_poly_mul(poly, poly, ws->next_power);
    ratio_set_polys(&term, poly, ws->one);
    ratio_add(out, out, &term, -1);
    fmpq_poly_mul(poly, ws->power, ws->next_power);
    ratio_set_polys(&term, ws->one, poly);
    exppoly_mul(&out->bottom, &out->bottom, &term.bottom);
    ratio_clear(&term);
    fmpq_poly_clear(poly);
    return fits;
}

void residual_init(residual *rho, const expansion *w, slong order)
{
    const slong nodes = w->limit->late->nodes;
    workspace ws;
    workspace_init(&ws, w, order);
    *rho = (residual){.order = order, .at = NEW_ARRAY(ratio, nodes)};
    for (slong x = 0; x < nodes && rho->at != NULL; x++) {
        if (w->limit->open[x] && !residual_at(rho->at + rho->count++, &ws, x)) {
            residual_clear(rho);
        }
    }
    workspace_clear(&ws);
}

void residual_clear(residual *rho)
{
    free_ratios(rho->at, rho->count);
    rho->at = NULL;
    rho->count = 0;
}

bool residual_is_zero(const residual *rho)
{
    bool zero = rho->at != NULL;
    for (slong i = 0; zero && i < rho->count; i++) {
        zero = ratio_is_zero(rho->at + i);
    }
    return zero;
}

void residual_bound(mag_t bound, const residual *rho, slong power, const fmpz_t from)
{
    mag_t one_node;
    mag_init(one_node);
    (rho->at != NULL ? mag_zero : mag_inf)(bound);
    for (slong i = 0; i < rho->count && mag_is_finite(bound); i++) {
        ratio_bound(one_node, rho->at + i, power, from);
        mag_max(bound, bound, one_node);
    }
    mag_clear(one_node);
}
