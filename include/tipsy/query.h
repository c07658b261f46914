/* A question about a game, put in the words of the command line. */
#ifndef TIPSY_QUERY_H
#define TIPSY_QUERY_H

#include <stddef.h>

#include <tipsy/status.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct tipsy_query tipsy_query;

/* "MAJOR.MINOR.PATCH". */
TIPSY_API const char *tipsy_version(void);

/* A query about a game, such as "torus:7" or "chain:walk.csv". The text is copied, and is checked
 * when the query is answered. With NULL, the first word added takes its place. Never NULL. */
TIPSY_API tipsy_query *tipsy_query_new(const char *game_text);
/* NULL is allowed. Results and matrices outlive their query. */
TIPSY_API void tipsy_query_free(tipsy_query *question);

/* Adds an assignment ("c=0.3", "r=0:0.1:0.5") or a measure ("G_7", "E(3,2)"). With no measure the
 * query asks for E. On failure the query is as it was. */
TIPSY_API tipsy_status tipsy_query_add(tipsy_query *question, const char *word);

/* Sets an option, named without its dashes: ("from", "3,2"), ("method", "dense"). `argument` is
 * NULL for an option that takes none. */
TIPSY_API tipsy_status tipsy_query_set(tipsy_query *question, const char *option,
                                       const char *argument);

/* Has `listener` called, on the caller's thread, with each note: something the user should know
 * that is no error, such as that a file's edge weights were dropped. NULL drops the notes. */
TIPSY_API void tipsy_query_on_note(tipsy_query *question,
                                   void (*listener)(void *data, const char *note), void *data);

/* Has `listener` called, on the caller's thread and often, with the stage of the work; `total` is
 * 0 if it is not known. The stage is NULL when output may follow, so that a line of progress can
 * be wiped. NULL drops the calls. */
TIPSY_API void tipsy_query_on_progress(tipsy_query *question,
                                       void (*listener)(void *data, const char *stage, size_t done,
                                                        size_t total),
                                       void *data);

/* The cause, place and mend of the last failure. It holds until the next call on the query. */
TIPSY_API const char *tipsy_query_error(const tipsy_query *question);

/* Errors and notes quote users' text. This is a copy that cannot steer a terminal: control
 * characters are spelled out, as \x1b. The caller frees it with flint_free. */
TIPSY_API char *tipsy_printable(const char *text);

#ifdef __cplusplus
}
#endif

#endif
