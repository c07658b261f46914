/* Forwards to linalg/solve.h. */
#include "linalg/solve.h"
