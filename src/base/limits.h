/* Limits that several layers share; docs/limits.md states them all. Each is checked before the
 * memory is taken. A limit of one module stands in that module. */
#ifndef BASE_LIMITS_H
#define BASE_LIMITS_H

#include "base/numbers.h"

#define LIMIT_STATES WORD(2000000)  /* of one chain */
#define LIMIT_ROUNDS WORD(10000000) /* M of G_M and P_M, N of --terms */
#define LIMIT_DIGITS WORD(100000)   /* --digits */
#define LIMIT_THREADS WORD(64)
#define LIMIT_SWEEP_POINTS WORD(1000000)
#define LIMIT_RESULTS WORD(20000000)      /* rows of one result set */
#define LIMIT_NUMBER_BITS WORD(4000000)   /* of a number inside an expression */
#define LIMIT_EXPR_NESTING WORD(200)      /* brackets and signs inside one another */
#define LIMIT_WORK_BYTES (WORD(16) << 30) /* the estimated size of one exact solution */
#define LIMIT_DENSE_STATES WORD(10000)    /* of a dense matrix */

#endif
