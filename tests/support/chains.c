#include "support/chains.h"

void random_chain(chain *c, flint_rand_t random, slong states, slong degree, slong bits)
{
    fmpq_t chance;
    fmpz_t total;
    fmpz *weights = _fmpz_vec_init(degree);
    fmpq_init(chance);
    fmpz_init(total);
    chain_init(c, states);
    for (slong s = 0; s < states; s++) {
        const slong moves =
            n_randint(random, 8) == 0 ? 0 : 1 + (slong)n_randint(random, (ulong)degree);
        fmpz_zero(total);
        for (slong k = 0; k < moves; k++) {
            fmpz_randtest_unsigned(&weights[k], random, (ulong)bits);
            fmpz_add_ui(&weights[k], &weights[k], 1);
            fmpz_add(total, total, &weights[k]);
        }
        for (slong k = 0; k < moves; k++) {
            fmpq_set_fmpz_frac(chance, &weights[k], total);
            chain_add(c, (slong)n_randint(random, (ulong)states), chance);
        }
        chain_close_row(c);
    }
    _fmpz_vec_clear(weights, degree);
    fmpq_clear(chance);
    fmpz_clear(total);
}

void dense_transitions(fmpq_mat_t p, const chain *c)
{
    fmpq_mat_init(p, c->states, c->states);
    for (slong s = 0; s < c->states; s++) {
        fmpq_set_si(fmpq_mat_entry(p, s, s), c->is_end[s], 1);
        for (slong k = c->first[s]; k < c->first[s + 1]; k++) {
            fmpq_set(fmpq_mat_entry(p, s, c->target[k]), &c->chance[k]);
        }
    }
}
