/* tipsy: exact answers for pursuit games and absorbing Markov chains. docs/library.md shows use.
 *
 * The library writes only where it is told to, never exits, and keeps no global state. It allocates
 * through FLINT and GMP, so their handlers decide what running out of memory does. An object
 * belongs to one thread at a time. */
#ifndef TIPSY_TIPSY_H
#define TIPSY_TIPSY_H

#include <tipsy/command.h>
#include <tipsy/data.h>
#include <tipsy/matrix.h>
#include <tipsy/query.h>
#include <tipsy/results.h>
#include <tipsy/status.h>

#endif
