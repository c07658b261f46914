/* GMP and FLINT's numbers, and all that differs between FLINT 2.9 and 3. */
#ifndef BASE_NUMBERS_H
#define BASE_NUMBERS_H

#include <stdbool.h>
#include <stdio.h>

/* FLINT 3 declares its mpz functions only when GMP comes first. */
#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

/* Arb is large, so it is included where it is used: #include ARB_HEADER */
#if __FLINT_RELEASE >= 30000
#include <flint/nmod.h>
#define ARB_HEADER <flint/arb.h>
#else
#include <flint/nmod_vec.h>
#define ARB_HEADER <arb.h>
#endif

#if __FLINT_RELEASE < 30200
#define flint_rand_init flint_randinit
#define flint_rand_clear flint_randclear
#endif

#endif
