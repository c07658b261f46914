/* The readers of each chain format, and what they build a listing with. */
#ifndef SOURCES_CHAINFILE_FORMATS_H
#define SOURCES_CHAINFILE_FORMATS_H

#include "sources/chainfile/listing.h"
#include "text/delimited/rows.h"

/* Readers. `csv` chooses between a matrix and a list; `tra` takes PRISM's and Storm's. */
tipsy_status listing_read_csv(chain_listing *listing, const text_file *file, context *ctx);
tipsy_status listing_read_matrix(chain_listing *listing, const text_file *file, context *ctx);
tipsy_status listing_read_list(chain_listing *listing, const text_file *file, context *ctx);
tipsy_status listing_read_tra(chain_listing *listing, const text_file *file, context *ctx);
tipsy_status listing_read_drn(chain_listing *listing, const text_file *file, context *ctx);
/* The names, labels and ends in the comments of a .tra file that we wrote. */
tipsy_status listing_read_tra_comments(chain_listing *listing, const text_file *file, context *ctx);

bool listing_looks_like_tra(const text_file *file);
bool listing_looks_like_drn(const text_file *file);

/* Steps to the next line that is not blank and starts with no character of `comments`; trims it. */
bool listing_next_line(text_line *line, const text_file *file, const char *comments);
/* Fails unless `type`, in any case, is "dtmc". Like all below, it leaves the place to the caller.
 */
tipsy_status listing_check_type(const char *type, context *ctx);

/* Reads the number of states that a header claims. */
tipsy_status listing_set_states(chain_listing *listing, const char *text, context *ctx);
/* Reads a state's index, which must be below `states`. */
tipsy_status listing_read_index(slong *state, const char *text, slong states, context *ctx);
/* The state of this name, which is added if it is new. */
tipsy_status listing_name_state(slong *state, chain_listing *listing, const char *name,
                                context *ctx);
/* The index into `values` of an entry's text. */
tipsy_status listing_read_value(slong *value, chain_listing *listing, const char *text, slong line,
                                context *ctx);
bool listing_is_zero(const chain_listing *listing, slong value);
tipsy_status listing_add(chain_listing *listing, listed_entry entry, context *ctx);
/* The states of a label, which is added if it is new. */
index_list *listing_label(chain_listing *listing, const char *label);

/* Sorts the entries and refuses a repeat. Its messages name their place. */
tipsy_status listing_finish(chain_listing *listing, context *ctx);
/* For formats with no count of transitions, where a slip or a cut makes an end unnoticed. */
void listing_note_missing_rows(const chain_listing *listing, context *ctx);

/* Puts the file and line before the message of a failure, and returns `status`. */
tipsy_status listing_locate(tipsy_status status, const text_file *file, slong line, context *ctx);

#endif
