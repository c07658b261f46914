/* The table of families, and the GAME argument. */
#include "game/family.h"

#include <string.h>

#include "base/ascii.h"
#include "game/sweep.h"
#include "read/text_replay.h"

#define VERTICES "the number of vertices"
#define CALL_OFF "the call-off distance"

static const family families[] = {
    {"ruin",
     "ruin:N",
     FAMILY_RUIN,
     SPINS_RUIN,
     false,
     1,
     {{CALL_OFF, 2, false, true}},
     build_by_distance,
     NULL},
    {"tree",
     "tree:D,N",
     FAMILY_TREE,
     SPINS_PURSUIT,
     false,
     2,
     {{"the degree", 2, true, false}, {CALL_OFF, 2, false, true}},
     build_by_distance,
     NULL},
    {"cycle",
     "cycle:K",
     FAMILY_CYCLE,
     SPINS_PURSUIT,
     false,
     1,
     {{VERTICES, 3, false, false}},
     build_by_distance,
     NULL},
    {"petersen",
     "petersen",
     FAMILY_PETERSEN,
     SPINS_PURSUIT,
     false,
     0,
     {{0}},
     build_by_distance,
     NULL},
    {"friendship",
     "friendship:K",
     FAMILY_FRIENDSHIP,
     SPINS_PURSUIT,
     false,
     1,
     {{"the number of triangles", 2, true, false}},
     build_friendship,
     NULL},
    {"torus",
     "torus:AxB",
     FAMILY_TORUS,
     SPINS_PURSUIT,
     false,
     2,
     {{"a side", 3, false, false}, {"a side", 3, false, false}},
     build_lattice,
     NULL},
    {"grid",
     "grid:N",
     FAMILY_GRID,
     SPINS_PURSUIT,
     false,
     1,
     {{CALL_OFF, 2, false, false}},
     build_lattice,
     NULL},
    {"complete",
     "complete:K",
     FAMILY_COMPLETE,
     SPINS_PURSUIT,
     false,
     1,
     {{VERTICES, 2, true, false}},
     build_by_distance,
     NULL},
    {"hypercube",
     "hypercube:K",
     FAMILY_HYPERCUBE,
     SPINS_PURSUIT,
     false,
     1,
     {{"the dimension", 1, false, false}},
     build_by_distance,
     NULL},
    {"path",
     "path:K",
     FAMILY_PATH,
     SPINS_PURSUIT,
     false,
     1,
     {{VERTICES, 2, false, false}},
     build_on_pairs,
     NULL},
    {"bipartite",
     "bipartite:A,B",
     FAMILY_BIPARTITE,
     SPINS_PURSUIT,
     false,
     2,
     {{"a side", 1, false, false}, {"a side", 1, false, false}},
     build_on_pairs,
     NULL},
    {"graph",
     "graph:FILE",
     FAMILY_GRAPH,
     SPINS_PURSUIT,
     true,
     0,
     {{0}},
     build_on_pairs,
     close_graph_stream},
    {"chain",
     "chain:FILE",
     FAMILY_CHAIN,
     SPINS_NOTHING,
     true,
     0,
     {{0}},
     build_from_chain_file,
     NULL},
};

const family *family_at(slong index)
{
    return index < COUNT_OF(families) ? &families[index] : NULL;
}

static tipsy_status find_family(const family **out, const char *name, context *ctx)
{
    suggestion nearest = {.typed = name};
    for (slong i = 0; i < COUNT_OF(families); i++) {
        if (strcmp(name, families[i].name) == 0) {
            *out = &families[i];
            return TIPSY_OK;
        }
        suggestion_offer(&nearest, families[i].name);
    }
    context_set_error(ctx, "there is no game '%.60s'; the games are", name);
    for (slong i = 0; i < COUNT_OF(families); i++) {
        strbuf_printf(&ctx->error, " %s", families[i].usage);
    }
    context_suggest(ctx, &nearest);
    return TIPSY_ERROR_NAME;
}

static tipsy_status parse_size(game_spec *spec, slong index, const char *text, params *names,
                               context *ctx)
{
    const size_rule *rule = &spec->family->sizes[index];
    if (strcmp(text, "inf") == 0) {
        return rule->may_be_infinite
                   ? TIPSY_OK
                   : FAIL(ctx, TIPSY_ERROR_VALUE, "%s must be finite; give a number", rule->what);
    }
    const expr **size = &spec->size[index];
    TRY(expr_parse(size, &names->pool, text, ctx));
    TRY(params_resolve(size, names, &names->pool, *size, ctx));
    TRY(params_check_known(names, *size, "", ctx));
    for (slong k = 0; k < names->swept_count; k++) {
        spec->swept |= expr_mentions(*size, names->names.items[names->swept[k]]);
    }
    return TIPSY_OK;
}

static tipsy_status parse_sizes(game_spec *spec, const char *text, params *names, context *ctx)
{
    const bool torus = spec->family->kind == FAMILY_TORUS;
    slong count = 0;
    bool more = *text != '\0';
    for (; more && count < spec->family->size_count; count++) {
        size_t length = sweep_item_length(text, ',');
        length = torus ? FLINT_MIN(length, sweep_item_length(text, 'x')) : length;
        char *item = ascii_trimmed(text, length);
        const tipsy_status status = parse_size(spec, count, item, names, ctx);
        flint_free(item);
        TRY(status);
        more = text[length] != '\0';
        text += length + more;
    }
    if (torus && count == 1) {
        spec->size[count++] = spec->size[0];
    }
    if (more || count != spec->family->size_count) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "wrong number of sizes; write %s",
                    spec->family->usage);
    }
    return TIPSY_OK;
}

tipsy_status game_spec_parse_once(game_spec *spec, const char *text, params *names, context *ctx)
{
    *spec = (game_spec){0};
    const size_t length = strcspn(text, ":");
    const char *rest = text + length + (text[length] == ':');
    char *name = ascii_trimmed(text, length);
    tipsy_status status = find_family(&spec->family, name, ctx);
    flint_free(name);
    TRY(status);
    if (spec->family->reads_file) {
        spec->file = rest;
        return *rest != '\0' ? TIPSY_OK
                             : FAIL(ctx, TIPSY_ERROR_SYNTAX, "the file is missing; write %s",
                                    spec->family->usage);
    }
    status = parse_sizes(spec, rest, names, ctx);
    if (status != TIPSY_OK) {
        context_locate_error(ctx, "%.60s", text);
    }
    return status;
}

tipsy_status game_spec_parse(game_spec *spec, const char *text, params *names, context *ctx)
{
    TRY(game_spec_parse_once(spec, text, names, ctx));
    return spec->file != NULL ? text_check_replayable(spec->file, ctx) : TIPSY_OK;
}
