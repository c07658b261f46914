/* The mark that our own .tra files carry, for their writer and their reader. */
#ifndef TEXT_TRA_MARK_H
#define TEXT_TRA_MARK_H

#include "base/numbers.h"

/* The version of their comments. Every earlier one stays readable. */
#define TRA_COMMENTS_MARK "tipsy-format"
#define TRA_COMMENTS_VERSION WORD(1)

#endif
