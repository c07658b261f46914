/* What a computation needs from its caller, and how it speaks back: the library never prints.
 *
 * A fallible function returns a status and takes the context last. One that makes an object (init,
 * open, build) has released everything if it fails, so the caller clears only after success. */
#ifndef BASE_CONTEXT_H
#define BASE_CONTEXT_H

#include <tipsy/status.h>

#include "base/names.h"

typedef enum {
    METHOD_AUTO,
    METHOD_DENSE,
    METHOD_SPARSE
} solve_method;

/* {0} is a silent context with the default settings. It belongs to one thread. */
typedef struct {
    solve_method method;
    slong threads; /* 0: one for each processor */
    void (*on_note)(void *listener, const char *note);
    void (*on_progress)(void *listener, const char *stage, slong done, slong total);
    void *listener;
    struct kept_inputs *inputs; /* text/replay.h; NULL where each input is read just once */
    strbuf error;               /* the last failure: its cause, its place and the mend */
    name_table notes;           /* those already given */
} context;

/* A new context with the settings and the inputs of `ctx`, which tells the user nothing. */
context context_quiet(const context *ctx);
void context_clear(context *ctx);
slong context_threads(const context *ctx);

/* Records the message and yields `status`: return FAIL(ctx, TIPSY_ERROR_VALUE, "...", ...).
 * Messages start in lower case and end with no full stop. */
#define FAIL(ctx, status, ...) (context_set_error((ctx), __VA_ARGS__), (status))

/* Returns from the caller if `call` fails. Only for callers that hold nothing to release. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        const tipsy_status tried_ = (call);                                                        \
        if (tried_ != TIPSY_OK) {                                                                  \
            return tried_;                                                                         \
        }                                                                                          \
    } while (0)

void context_set_error(context *ctx, const char *format, ...) PRINTF_LIKE(2);
/* Puts the place and ": " before the recorded message. */
void context_locate_error(context *ctx, const char *format, ...) PRINTF_LIKE(2);
/* Adds "; did you mean 'best'?" to the recorded message, if a candidate was close. */
void context_suggest(context *ctx, const suggestion *nearest);

/* Tells the user something that is no result. Each distinct note is given once. */
void context_note(context *ctx, const char *format, ...) PRINTF_LIKE(2);
/* Cheap enough for every step of a loop. `total` is 0 when it is not known. */
void context_progress(context *ctx, const char *stage, slong done, slong total);

#endif
