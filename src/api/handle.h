#ifndef API_HANDLE_H
#define API_HANDLE_H

#include "query/query.h"

#include <tipsy/tipsy.h>

struct tipsy_query {
    query asked;
    context ctx;
};

#endif
