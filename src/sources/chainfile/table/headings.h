/* What the words of a heading say. Case and punctuation do not matter: "From state", "from_state"
 * and "fromState" are the same. */
#ifndef SOURCES_CHAINFILE_TABLE_HEADINGS_H
#define SOURCES_CHAINFILE_TABLE_HEADINGS_H

#include "base/numbers.h"

typedef enum {
    HEADING_FROM,
    HEADING_TO,
    HEADING_CHANCE,
    HEADING_COUNT,
    HEADING_RATE,
    HEADING_STATE, /* "current" or "state": it is from beside "next", and to beside "previous" */
    HEADING_UNKNOWN
} heading_role;

typedef struct {
    heading_role role;
    slong rank;    /* among those of its role, the lowest is the likeliest */
    bool is_firm;  /* hardly the name of a state */
    bool is_plain; /* it says nothing else */
    bool is_index; /* i, j, row or column, which mean from and to only as a pair */
} heading;

/* By the first word that says something. */
heading heading_of(const char *text);
/* Of two with one role. */
bool heading_is_plainer(heading a, heading b);
/* Whether it has a word for "to", and later one for "from". */
bool heading_runs_backwards(const char *text);

bool heading_says_total(const char *text);
/* An empty one does too. */
bool heading_says_row_number(const char *text);
bool heading_says_per_cent(const char *text);
/* Unless it starts by saying that the rows are left. */
bool heading_mentions_columns(const char *text);

/* The number in a heading that a program made up, such as V1, X1, Var1 or [,1]; else -1. */
slong heading_automatic_number(const char *text);

#endif
