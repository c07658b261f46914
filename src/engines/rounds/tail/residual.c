/* How far a truncated expansion is from solving the recurrence. With K its order, W = m^K w_m is
 * a polynomial, and m^K (m+1)^K residual = m^K P_m W(m+1) + (m+1)^K (reward m^K - W(m)). */
#include "engines/rounds/tail/expansion.h"

#define LIMIT_RESIDUAL_BASES WORD(512)

typedef struct {
    const expansion *w;
    slong order;
    exp_ratio *next;               /* size nodes: W(m+1) */
    fmpq_poly_t power, next_power; /* m^K and (m+1)^K */
} workspace;

static void scaled_polynomial(fmpq_poly_t out, const workspace *ws, slong node)
{
    fmpq_poly_zero(out);
    for (slong k = -1; k <= ws->order; k++) {
        fmpq_poly_set_coeff_fmpq(out, ws->order - k, ws->w->u[k + 1] + node);
    }
}

static void free_ratios(exp_ratio *ratios, slong count)
{
    for (slong i = 0; i < count; i++) {
        exp_ratio_clear(ratios + i);
    }
    flint_free(ratios);
}

/* Returns false if it grows too long. */
static bool residual_at(exp_ratio *out, const workspace *ws, slong node)
{
    const eventual_chain *eventual = ws->w->limit->eventual;
    exp_ratio term = {0};
    fmpq_poly_t poly;
    fmpq_poly_init(poly);
    exp_ratio_set_poly(out, poly);
    bool fits = true;
    for (slong k = eventual->first[node]; fits && k < eventual->first[node + 1]; k++) {
        exp_ratio_mul(&term, eventual->forms[eventual->form[k]], ws->next + eventual->target[k]);
        exp_ratio_add(out, out, &term, 1);
        fits = out->top.count + out->bottom.count <= LIMIT_RESIDUAL_BASES;
    }
    exp_ratio_set_poly(&term, ws->power);
    exp_ratio_mul(out, out, &term);
    scaled_polynomial(poly, ws, node);
    if (eventual->r->reward) {
        fmpq_poly_sub(poly, poly, ws->power);
    }
    fmpq_poly_mul(poly, poly, ws->next_power);
    exp_ratio_set_poly(&term, poly);
    exp_ratio_add(out, out, &term, -1);
    fmpq_poly_mul(poly, ws->power, ws->next_power);
    for (slong i = 0; i < out->bottom.count; i++) {
        fmpq_poly_mul(out->bottom.terms[i].poly, out->bottom.terms[i].poly, poly);
    }
    exp_ratio_clear(&term);
    fmpq_poly_clear(poly);
    return fits;
}

void residual_set(residual *rho, const expansion *w, slong order)
{
    const slong nodes = w->limit->eventual->nodes;
    workspace ws = {.w = w, .order = order, .next = NEW_ARRAY(exp_ratio, nodes)};
    fmpq_poly_init(ws.power);
    fmpq_poly_init(ws.next_power);
    for (slong x = 0; x < nodes; x++) {
        scaled_polynomial(ws.next_power, &ws, x);
        polynomial_shift_by_one(ws.next_power);
        exp_ratio_set_poly(ws.next + x, ws.next_power);
    }
    fmpq_poly_set_coeff_si(ws.power, order, 1);
    fmpq_poly_set(ws.next_power, ws.power);
    polynomial_shift_by_one(ws.next_power);
    residual_clear(rho);
    *rho = (residual){order, nodes, NEW_ARRAY(exp_ratio, nodes), true};
    for (slong x = 0; x < rho->nodes; x++) {
        if (w->limit->open[x] && !residual_at(rho->at + x, &ws, x)) {
            residual_clear(rho);
        }
        rho->is_zero = rho->is_zero && exp_ratio_is_zero(rho->at + x);
    }
    free_ratios(ws.next, nodes);
    fmpq_poly_clear(ws.power);
    fmpq_poly_clear(ws.next_power);
}

void residual_clear(residual *rho)
{
    free_ratios(rho->at, rho->nodes);
    *rho = (residual){.order = rho->order};
}

void residual_bound(mag_t bound, const residual *rho, slong power, const fmpz_t from)
{
    mag_t one_node;
    mag_init(one_node);
    (rho->at != NULL ? mag_zero : mag_inf)(bound);
    for (slong i = 0; i < rho->nodes && mag_is_finite(bound); i++) {
        exp_ratio_bound(one_node, rho->at + i, power, from);
        mag_max(bound, bound, one_node);
    }
    mag_clear(one_node);
}
