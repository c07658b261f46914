/* The conditions under which formulas hold: "1-2*p != 0". */
#ifndef ALGEBRA_CONDITIONS_H
#define ALGEBRA_CONDITIONS_H

#include "base/names.h"

/* {0} is empty. */
typedef name_table condition_list;

#endif
