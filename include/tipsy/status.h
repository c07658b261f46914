/* What every fallible function returns. */
#ifndef TIPSY_STATUS_H
#define TIPSY_STATUS_H

#define TIPSY_API __attribute__((visibility("default")))

typedef enum {
    TIPSY_OK = 0,
    TIPSY_ERROR_SYNTAX,      /* text or a file that cannot be read */
    TIPSY_ERROR_NAME,        /* an unknown or unused game, state, measure, name or option */
    TIPSY_ERROR_VALUE,       /* readable, but impossible: 1/0, a chance outside [0,1] */
    TIPSY_ERROR_LIMIT,       /* past a stated limit */
    TIPSY_ERROR_UNSUPPORTED, /* a combination that is not offered */
    TIPSY_ERROR_IO,          /* the system refused a read or a write */
    TIPSY_ERROR_INTERNAL     /* a self-check failed; no result is given */
} tipsy_status;

#endif
