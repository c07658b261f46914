/* The builders of the tipsy cop and robber game, and of gambler's ruin. */
#ifndef SOURCES_PURSUIT_FAMILIES_H
#define SOURCES_PURSUIT_FAMILIES_H

#include "sources/source.h"

source_builder build_ruin, build_tree, build_cycle, build_petersen, build_complete, build_hypercube;
source_builder build_friendship, build_torus, build_grid;
source_builder build_path, build_bipartite, build_graph_file, build_graph_code;
void close_graph_stream(void *stream);

#endif
