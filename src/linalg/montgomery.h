/* The product of many integers modulo a large one, where VECTOR_KERNEL is defined. */
#ifndef LINALG_MONTGOMERY_H
#define LINALG_MONTGOMERY_H

#include "base/vector.h"

/* Sets `out` to a multiple of all the factors 2 of `modulus`, which modulo its odd part is the
 * product of the |y[picks[i]]| other than 0, times a power of 2. Returns false if vectors are
 * missing or would not pay, or if the result fails its check. */
bool montgomery_product(fmpz_t out, const fmpz *y, const slong *picks, slong count,
                        const fmpz_t modulus);

#endif
