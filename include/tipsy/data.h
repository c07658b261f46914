/* What a command finds, as a tree of texts with the keys and the shape of its JSON. */
#ifndef TIPSY_DATA_H
#define TIPSY_DATA_H

#include <stddef.h>

#include <tipsy/command.h>

#ifdef __cplusplus
extern "C" {
#endif

/* An object, a list, a text or null. */
typedef struct tipsy_data tipsy_data;

/* As tipsy_run, but what the command would print becomes a tree, which outlives the query and
 * takes about 100 bytes a text more than the JSON. "format" is passed over, "output" is for "fix"
 * alone, and no file to write may be "-". The caller frees *out. Both *out and *verdict are
 * untouched on failure. */
TIPSY_API tipsy_status tipsy_run_data(tipsy_data **out, tipsy_verdict *verdict,
                                      tipsy_query *question);
/* Frees a whole tree, by its root. NULL is allowed. */
TIPSY_API void tipsy_data_free(tipsy_data *root);

/* Below, the tree owns what is returned. NULL stands for a part that is not there, and may be
 * passed on, so calls can be nested. */

/* The number of items of a list, or of members of an object; else 0. */
TIPSY_API size_t tipsy_data_count(const tipsy_data *data);
/* One of those, in constant time. */
TIPSY_API const tipsy_data *tipsy_data_item(const tipsy_data *data, size_t index);
/* The member of an object that has this key, in time linear in their number. */
TIPSY_API const tipsy_data *tipsy_data_member(const tipsy_data *data, const char *key);
/* The key of a member; NULL for an item of a list. */
TIPSY_API const char *tipsy_data_key(const tipsy_data *data);
/* A text in UTF-8, as "proved", "2005/484", "31" or "true"; NULL for the other types. */
TIPSY_API const char *tipsy_data_text(const tipsy_data *data);

#ifdef __cplusplus
}
#endif

#endif
