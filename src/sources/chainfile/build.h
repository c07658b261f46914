/* Games made from chain files. */
#ifndef SOURCES_CHAINFILE_BUILD_H
#define SOURCES_CHAINFILE_BUILD_H

#include "model/model.h"
#include "sources/chainfile/listing.h"

/* An empty listing, set to read for `g`. */
void chain_file_prepare(chain_listing *listing, game *g, const params *names);
/* Fills `g`, which has no states yet, from a listing that was read. It takes the labels over. */
tipsy_status chain_file_build(game *g, chain_listing *listing, params *names, context *ctx);

/* Positions are the states; a label stands for all its states, unless a state has that name. */
extern const game_naming naming_by_label;

/* The rows of a file's game as numbers: row s is entries [first[s], first[s+1]). */
typedef struct {
    const slong *first, *target;
    const fmpq *chance;
} numeric_rows;

/* Whether the file has no formula left, in which case building the game has checked its rows. */
bool chain_file_is_numeric(const game *g);
/* Fails, with file and line, unless each row is empty, or has no negative entry and sums to 1. */
tipsy_status chain_file_check_rows(const game *g, numeric_rows rows, context *ctx);
/* Notes a listing of numbers whose columns sum to 1 while some row does not. */
void chain_file_note_transposed(const chain_listing *listing, context *ctx);
/* Puts the file, the line and the row of `state` before the recorded message. */
void chain_file_locate_row(const game *g, slong state, context *ctx);
/* The failure for a negative entry. */
tipsy_status chain_file_fail_negative(const game *g, slong from, slong to, const fmpq_t chance,
                                      slong line, context *ctx);

#endif
