/* Lists and ranges: 0.1,0.25,0.4 and 0:0.1:0.5, alone or mixed. */
#ifndef MODEL_SWEEP_H
#define MODEL_SWEEP_H

#include "model/params.h"

/* The length of `text` up to its first `separator` outside brackets, or its whole length. */
size_t sweep_item_length(const char *text, char separator);

/* Whether a value has a comma or a colon outside brackets. */
bool sweep_is_spelled(const char *text);

/* Sets the values of the swept name at `index` from its text. */
tipsy_status sweep_expand(params *names, slong index, context *ctx);

#endif
