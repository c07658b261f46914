/* A chain as its file lists it, whatever the format. Whether the rows sum to 1 is not asked here.
 */
#ifndef SOURCES_CHAINFILE_LISTING_H
#define SOURCES_CHAINFILE_LISTING_H

#include "algebra/expr.h"
#include "base/memory.h"
#include "text/file.h"
#include "text/tra_mark.h"

#define LIMIT_TRANSITIONS WORD(20000000)
#define LIMIT_CHAIN_BITS (WORD(1) << 32) /* of all the entries together */

/* One for each distinct spelling. */
typedef struct {
    const expr *formula; /* NULL for a number */
    fmpq_t number;
    slong line; /* where it first stands */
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
    expr_pool *pool;       /* receives the formulas */
    const char *format;    /* NULL to tell by content */
    name_table parameters; /* the names that have values, which tells entries from state names */
    bool holds_counts;     /* the rows will be divided by their sums */

    char *source; /* the file's name, for messages */
    slong states;
    name_table names;      /* size states, or empty if they go by their indices */
    listed_entry *entries; /* by `from`, then `to`, once read */
    slong count, capacity;
    name_table spellings;
    listed_value *values; /* size spellings.count */
    slong value_capacity;
    name_table labels;
    index_list *labelled; /* size labels.count: the states of each */
    slong label_capacity;
    bool ends_are_given; /* only `ends` and empty rows are ends */
    index_list ends;

    bool may_have_labels; /* in a .lab file */
    mark_use comma, point;
    bool semicolons;
    slong bits;
} chain_listing;

void listing_clear(chain_listing *listing);

/* Reads a file, and the .lab beside a .tra. The listing needs clearing on failure too. */
tipsy_status listing_load(chain_listing *listing, const char *path, context *ctx);
/* Its two steps, for text that is already in memory. */
tipsy_status listing_read(chain_listing *listing, const text_file *file, context *ctx);
tipsy_status listing_read_labels(chain_listing *listing, const text_file *file, context *ctx);

/* Counts the storage of one more number against LIMIT_CHAIN_BITS. */
tipsy_status listing_spend_bits(chain_listing *listing, const fmpq_t number, context *ctx);
void listing_append_state(strbuf *out, const chain_listing *listing, slong state);

#endif
