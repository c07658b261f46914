/* Decimal digits of many large integers of like size. With a table of the powers 2^(52 i) in base
 * 10^15, a conversion is one product of a vector and a matrix, where GMP must divide. */
#ifndef REPORT_DIGITS_H
#define REPORT_DIGITS_H

#include "base/strbuf.h"

/* {0} is a table that leaves every number to GMP. Threads may share one. */
typedef struct {
    slong limbs;
    ulong *powers; /* by block of groups, then by limb, then by group within the block */
} digit_table;

/* For `count` numbers of up to `bits` bits. The table stays empty where it would not pay. */
void digit_table_init(digit_table *table, slong bits, slong count);
void digit_table_clear(digit_table *table);

/* Appends x by the table, where VECTOR_KERNEL is defined. Returns false, appending nothing, if the
 * table does not serve x, or if the digits do not have the residue that x has. */
bool digit_table_try(strbuf *out, const digit_table *table, const fmpz_t x);
/* Appends any integer, as strbuf_add_fmpz does. */
void digit_table_append(strbuf *out, const digit_table *table, const fmpz_t x);

#endif
