/* The formats of chain files. Each is one file in this folder, declared here, and one row in
 * ../file.c. A reader adds states, entries and labels to the listing, in any order. */
#ifndef SOURCES_CHAINFILE_FORMATS_FORMAT_H
#define SOURCES_CHAINFILE_FORMATS_FORMAT_H

#include "sources/chainfile/chances.h"
#include "text/format_choice.h"

typedef struct {
    text_format told;
    tipsy_status (*read)(chain_listing *listing, text_reader *text, context *ctx);
} chain_format;

extern const chain_format chain_format_drn, chain_format_tra, chain_format_matrix,
    chain_format_list, chain_format_matrix_or_list;

/* Adds the labels of a .lab file to a listing that has its states. */
tipsy_status lab_read(chain_listing *listing, text_reader *text, context *ctx);

#endif
