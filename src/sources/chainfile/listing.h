/* A chain as its file lists it, whatever the format, on its way into a model. */
#ifndef SOURCES_CHAINFILE_LISTING_H
#define SOURCES_CHAINFILE_LISTING_H

#include "model/model.h"
#include "text/file.h"

#define LIMIT_TRANSITIONS WORD(20000000)
#define LIMIT_CHAIN_BITS (WORD(1) << 32) /* of all the entries together */

/* One for each distinct spelling. */
typedef struct {
    const expr *formula; /* NULL for a number */
    fmpq_t number;
    slong line;   /* where it first stands */
    slong chance; /* the formula's among those of the model, once it has one */
    bool is_rest; /* it stands for what its row lacks */
} listed_value;

typedef struct {
    slong from, to;
    slong value;  /* index into `values` */
    slong action; /* a pair of states may come once for each */
    slong line;
} listed_entry;

/* 1,000 and 1.000 are told by how the file's other numbers use the same mark. */
typedef struct {
    bool is_decimal;
    slong doubtful_line; /* of the first number that could be either, or 0 */
} mark_use;

typedef struct {
    /* Set by the caller; the rest starts as {0}. */
    model *m; /* has no states yet; it gets the file's name, formulas and labels as they come */
    params *parameters; /* a name that has a value tells an entry from a state */

    slong states;
    name_table names; /* size states, or empty if they go by their numbers */
    slong first_number;
    listed_entry *entries; /* by `from`, then `to`, once read */
    slong count, capacity;
    name_table spellings;
    listed_value *values; /* one for each spelling, and then those that are worked out */
    slong value_count, value_capacity;
    slong label_capacity;
    bool ends_are_given; /* only `ends` and empty rows are ends */
    index_list ends;

    bool may_have_labels; /* in a .lab file */
    bool may_lack_rows;   /* no count shows a slip or a cut, which would make an end unnoticed */
    bool is_transposed;   /* the entries are still the other way round */
    bool has_diagonal;    /* it is a matrix, so with rates it is a generator */
    mark_use comma, point;
    bool semicolons;
    slong bits;
} chain_listing;

void listing_clear(chain_listing *listing);

/* Fills and sorts the listing from a file of any format; then adds the labels of a .lab file. */
tipsy_status chain_file_read(chain_listing *listing, const text_file *file, context *ctx);
tipsy_status chain_file_read_labels(chain_listing *listing, const text_file *file, context *ctx);
/* Adds the states and rows of a sorted listing to its model, and checks the rows of numbers. */
tipsy_status listing_build(chain_listing *listing, context *ctx);

/* Checks the diagonal of a chain in continuous time, and drops it. */
tipsy_status listing_drop_loops(chain_listing *listing, context *ctx);

/* Sets the model's mend, if the rows do not hold and other options would make them. */
void listing_find_mend(chain_listing *listing);
/* Whether the columns are chances, and the rows are not. */
bool listing_looks_transposed(chain_listing *listing);

/* The messages below name no place. */

/* Takes "dtmc" or "ctmc", in any case. */
tipsy_status listing_set_type(chain_listing *listing, const char *type, context *ctx);
/* Reads the number of states that a header claims. */
tipsy_status listing_set_states(chain_listing *listing, const char *text, context *ctx);
/* Reads a state's index, which must be below `states`. */
tipsy_status listing_read_index(slong *state, const char *text, slong states, context *ctx);
/* The state of this name, which is added if it is new. */
tipsy_status listing_name_state(slong *state, chain_listing *listing, const char *name,
                                context *ctx);
tipsy_status listing_add(chain_listing *listing, listed_entry entry, context *ctx);
/* The index of a new value, which is 0. */
slong listing_new_value(chain_listing *listing, slong line);
/* The states of a label, which is added if it is new. */
index_list *listing_label(chain_listing *listing, const char *label);

/* Sorts the entries. It refuses a repeat, and then sets `line` to that one's. */
tipsy_status listing_sort(slong *line, chain_listing *listing, context *ctx);
/* Where the row that starts at entry `start` ends, once they are sorted. */
slong listing_row_end(const chain_listing *listing, slong start);
void listing_note_missing_rows(const chain_listing *listing, context *ctx);

/* Counts the storage of one more number against LIMIT_CHAIN_BITS. */
tipsy_status listing_spend_bits(chain_listing *listing, const fmpq_t number, context *ctx);
void listing_append_state(strbuf *out, const chain_listing *listing, slong state);
bool listing_is_zero(const chain_listing *listing, slong value);

#endif
