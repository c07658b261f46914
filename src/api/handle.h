/* What stands behind a tipsy_query, and what the public functions share. */
#ifndef API_HANDLE_H
#define API_HANDLE_H

#include <tipsy/tipsy.h>

#include "api/output.h"
#include "base/text_list.h"
#include "query/query.h"
#include "text/replay.h"

typedef struct command command;

/* The arguments are kept as texts, since each command gives its words their meaning. */
struct tipsy_query {
    const command *command;   /* NULL until one is chosen */
    text_list words;          /* the plain arguments */
    text_list options;        /* those of a query, as "--name=value" */
    text_list names, values;  /* the command's options; a flag has the value "" */
    query checked;            /* takes each argument that can be checked as it comes */
    output file, certificate; /* those that a run is writing */
    kept_inputs inputs;       /* so that a second run reads what the first did */
    context ctx;
    void (*on_note)(void *data, const char *note);
    void (*on_progress)(void *data, const char *stage, size_t done, size_t total);
    void *note_data, *progress_data;
};

/* The last value given for an option of the command, or NULL. */
const char *handle_option(const tipsy_query *question, const char *name);
/* Initialises `out` with the options of a query, and with the words too if `with_words`. */
tipsy_status handle_query_init(query *out, tipsy_query *question, bool with_words);

/* The tree of JSON that report/ wrote. It is no reader for users' files, and checks nothing. */
tipsy_data *data_new(const char *json);

#endif
