/* Seeded random chains, and a second way to their measures. */
#ifndef SUPPORT_CHAINS_H
#define SUPPORT_CHAINS_H

#include "model/chain.h"

#include <flint/fmpq_mat.h>

/* About one state in eight is an end; the rest have up to `degree` moves of `bits` bits. */
void random_chain(chain *c, flint_rand_t random, slong states, slong degree, slong bits);

/* Initialises `p` to the transition matrix; ends stay where they are. */
void dense_transitions(fmpq_mat_t p, const chain *c);

#endif
