/* From the GAME argument to games. Adding a family is one file and one row in family.c. */
#ifndef SOURCES_SOURCE_H
#define SOURCES_SOURCE_H

#include "model/model.h"

typedef enum {
    SPINS_PURSUIT,
    SPINS_RUIN,
    SPINS_NOTHING
} spinner_kind;

/* What follows the colon. */
typedef enum {
    TAKES_SIZES,
    TAKES_FILE,
    TAKES_CODE
} argument_kind;

typedef struct family family;

/* GAME, parsed. The sizes are expressions: "cycle:2k+1", "grid:N" with N swept. */
typedef struct {
    const family *family;
    const expr *size[2]; /* resolved; NULL for inf and where the family has no such size */
    const char *text;    /* the file or the code, inside the parsed text; NULL if it takes sizes */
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
    /* Adds the states, sets `reach` and closes every row. The sizes and the spinner's chances are
     * set before it; n is replaced in the chances after it. */
    tipsy_status (*build)(game *g, game_source *source, context *ctx);
    spinner_kind spinner;
    argument_kind takes;
    size_rule sizes[2];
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

/* The family that a GAME argument names, or NULL. */
const family *family_of(const char *word);
slong family_size_count(const family *kind);
/* The FILE or the CODE in a word such as graph:FILE, if its family takes one; else NULL. */
const char *game_argument(const char *word, argument_kind takes);
/* A new word whose FILE is taken from the folder of `path`. NULL if the word has no relative FILE,
 * or `path` no folder. */
char *game_word_beside(const char *word, const char *path);

/* The builders. */
tipsy_status build_by_distance(game *g, game_source *source, context *ctx);
tipsy_status build_friendship(game *g, game_source *source, context *ctx);
tipsy_status build_lattice(game *g, game_source *source, context *ctx);
tipsy_status build_on_pairs(game *g, game_source *source, context *ctx);
void close_graph_stream(void *stream);
tipsy_status build_from_chain_file(game *g, game_source *source, context *ctx);

#endif
