/* What the command makes of a chain's text. */
#ifndef SUPPORT_SAVED_H
#define SUPPORT_SAVED_H

#include "support/run.h"

/* One chain, which is not symmetric: by its states' numbers from 0 and from 1, and by names. */
#define FROM_0 "0>0=1/4 0>1=1/2 0>2=1/4 1>0=1/2 1>2=1/2 2>2=1"
#define FROM_1 "1>1=1/4 1>2=1/2 1>3=1/4 2>1=1/2 2>3=1/2 3>3=1"
#define BY_NAME "a>a=1/4 a>b=1/2 a>end=1/4 b>a=1/2 b>end=1/2 end>end=1"

/* Saves the text as the file f, and asserts its whole matrix, as "from>to=entry ...". Standard
 * error must hold `note`, or be empty if that is NULL. */
void expect_saved(const char *text, const char *options, const char *entries, const char *note);
/* Asserts exit 2, and that the message holds `part`. */
void expect_refused(const char *text, const char *options, const char *part);

#endif
