/* From the GAME argument to games. Adding a family is one file and one row in family.c. */
#ifndef GAME_FAMILY_H
#define GAME_FAMILY_H

#include "game/game.h"

typedef enum {
    SPINS_PURSUIT,
    SPINS_RUIN,
    SPINS_NOTHING
} spinner_kind;

typedef struct family family;

/* GAME, parsed. The sizes are expressions: "cycle:2k+1", "grid:N" with N swept. */
typedef struct {
    const family *family;
    const expr *size[2]; /* resolved; NULL for inf and where the family has no such size */
    const char *file;    /* of graph: and chain:, inside the parsed text; else NULL */
    bool swept;          /* a size mentions a swept name, so each point has its own game */
} game_spec;

/* What a family's builder works from. */
typedef struct {
    const game_spec *spec;
    params *names;
    void **stream; /* the family's place in its file between games; NULL before the first */
    bool more;     /* set by the builder when the file holds another game */
    char *label;   /* set by the builder of such a file: which game this is; the caller frees it */
} game_source;

typedef struct {
    const char *what; /* "the number of vertices" */
    slong least;
    bool may_be_symbol; /* it enters the weights alone */
    bool may_be_infinite;
} size_rule;

struct family {
    const char *name;
    const char *usage; /* "tree:D,N" */
    family_kind kind;
    spinner_kind spinner;
    bool reads_file;
    slong size_count;
    size_rule sizes[2];
    /* Adds the states, sets `reach` and closes every row. The sizes and the spinner's chances are
     * set before it; n is replaced in the chances after it. */
    tipsy_status (*build)(game *g, game_source *source, context *ctx);
    void (*close_stream)(void *stream); /* NULL if it keeps none */
};

/* `text` must outlive the spec. Needs params_prepare. A pipe is refused, since it could serve
 * just one query. */
tipsy_status game_spec_parse(game_spec *spec, const char *text, params *names, context *ctx);
/* The same for a caller that reads the game's file just once, so that a pipe will do. */
tipsy_status game_spec_parse_once(game_spec *spec, const char *text, params *names, context *ctx);

/* Builds the next game of `source` at a sweep point, which matters only if spec->swept. It checks
 * that every name has a value and every value a use. On failure `g` needs no clearing. */
tipsy_status game_build(game *g, game_source *source, const game_rules *rules, const binding *point,
                        context *ctx);

/* The family in row `index` of the table, or NULL past its end. */
const family *family_at(slong index);

/* The builders. */
tipsy_status build_by_distance(game *g, game_source *source, context *ctx);
tipsy_status build_friendship(game *g, game_source *source, context *ctx);
tipsy_status build_lattice(game *g, game_source *source, context *ctx);
tipsy_status build_on_pairs(game *g, game_source *source, context *ctx);
void close_graph_stream(void *stream);
tipsy_status build_from_chain_file(game *g, game_source *source, context *ctx);

#endif
