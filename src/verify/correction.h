/* What a wrong cell should have printed, and what slip would explain it. */
#ifndef VERIFY_CORRECTION_H
#define VERIFY_CORRECTION_H

#include "algebra/value.h"
#include "text/printed_number.h"

/* Sets *out to the truth at the number's own precision, and in its unit if that is percent: as many
 * places, or with an exponent as many digits. It is NULL if the truth is not known well enough;
 * the result is false if a narrower enclosure would help. */
bool correction_find(char **out, const printed_number *number, const char *text,
                     const value *truth);

/* A new string, or NULL if neither one digit, a swap nor a power of ten explains the number. */
char *correction_hint(const printed_number *number, const char *text, const value *truth);

#endif
