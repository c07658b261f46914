/* Chain files of any format, read into a listing. */
#ifndef SOURCES_CHAINFILE_FILE_H
#define SOURCES_CHAINFILE_FILE_H

#include "sources/chainfile/listing.h"
#include "text/file.h"

/* The steps of build_from_chain_file before listing_build, for text that is already in memory. */
tipsy_status chain_file_read(chain_listing *listing, const text_file *file, context *ctx);
tipsy_status chain_file_read_labels(chain_listing *listing, const text_file *file, context *ctx);

#endif
