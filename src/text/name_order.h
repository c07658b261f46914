/* The order of the vertices or states of a list, whose names stand as they first came. */
#ifndef TEXT_NAME_ORDER_H
#define TEXT_NAME_ORDER_H

#include "base/names.h"

/* Sorts names that are all whole numbers by their size, and returns a new array with the new place
 * of each. Returns NULL if no name has to move. */
slong *name_order_by_number(name_table *names);

#endif
