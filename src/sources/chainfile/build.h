/* Models made from chain files. */
#ifndef SOURCES_CHAINFILE_BUILD_H
#define SOURCES_CHAINFILE_BUILD_H

#include "model/model.h"
#include "sources/chainfile/listing.h"

/* An empty listing, set to read for `m`. */
void chain_file_prepare(chain_listing *listing, model *m, const params *names);
/* Fills `m`, which has no states yet, from a listing that was read. It takes the labels over. */
tipsy_status chain_file_build(model *m, chain_listing *listing, params *names, context *ctx);

#endif
