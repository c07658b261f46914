/* The families that are played on pairs: graph:FILE, graph6:CODE, path:K and bipartite:A,B. */
#include <string.h>

#include "sources/graphs/file.h"
#include "sources/pursuit/families.h"
#include "sources/pursuit/pairs/pairs.h"
#include "text/replay.h"

typedef struct {
    graph_file file;
    text_place start; /* so that the next query reads the same */
} graph_stream;

void close_graph_stream(void *stream)
{
    graph_stream *kept = stream;
    graph_file_close(&kept->file);
    text_return_to(kept->start);
    flint_free(stream);
}

static tipsy_status open_stream(source_reader *source, const char *format, context *ctx)
{
    text_file text;
    graph_file file;
    const text_place start = text_place_of(source->spec->text);
    TRY(text_or_sheet_open(&text, source->spec->text, ctx));
    TRY(graph_file_open(&file, &text, format, ctx));
    graph_stream *kept = NEW_ARRAY(graph_stream, 1);
    *kept = (graph_stream){file, start};
    source->stream = kept;
    return TIPSY_OK;
}

/* Codes on standard input are labelled even if there is just one, so that all parts of a census
 * have the same columns. */
static tipsy_status read_next(graph *net, source_reader *source, const char *format, context *ctx)
{
    const bool first = source->stream == NULL;
    if (first) {
        TRY(open_stream(source, format, ctx));
    }
    graph_file *file = &((graph_stream *)source->stream)->file;
    TRY(graph_file_next(net, file, ctx));
    source->more = file->more;
    if (file->code.length > 0 && (!first || file->more || strcmp(source->spec->text, "-") == 0)) {
        source->label = string_copy(strbuf_text(&file->code));
    }
    return TIPSY_OK;
}

static const char *plural(slong count, const char *ending)
{
    return count == 1 ? "" : ending;
}

static void note_classes(const model *m, const graph *net, context *ctx)
{
    slong classes = 0;
    bool disconnected = false;
    for (slong s = 0; s < m->states; s++) {
        classes += m->role[s] == STATE_LIVE;
        disconnected |= m->distance[s] == NO_DISTANCE;
    }
    context_note(ctx, "%ld %s and %ld edge%s give %ld pairs, in %ld transient class%s",
                 net->vertices, net->vertices == 1 ? "vertex" : "vertices", net->edges,
                 plural(net->edges, "s"), net->vertices * (net->vertices - 1), classes,
                 plural(classes, "es"));
    if (disconnected) {
        context_note(ctx, "the graph is not connected: between its components the game never ends");
    }
}

static tipsy_status build_on_pairs(model *m, graph *net, bool noted, context *ctx)
{
    TRY(pairs_build(m, net, ctx));
    if (noted) {
        note_classes(m, net, ctx);
    }
    return TIPSY_OK;
}

tipsy_status build_path(model *m, source_reader *source, context *ctx)
{
    (void)source;
    graph net;
    TRY(graph_init_path(&net, m->size[0], ctx));
    return build_on_pairs(m, &net, true, ctx);
}

tipsy_status build_bipartite(model *m, source_reader *source, context *ctx)
{
    (void)source;
    graph net;
    TRY(graph_init_bipartite(&net, m->size[0], m->size[1], ctx));
    return build_on_pairs(m, &net, true, ctx);
}

tipsy_status build_graph_code(model *m, source_reader *source, context *ctx)
{
    graph net;
    TRY(graph_read_code(&net, source->spec->text, ctx));
    return build_on_pairs(m, &net, true, ctx);
}

tipsy_status build_graph_file(model *m, source_reader *source, context *ctx)
{
    const bool first = source->stream == NULL;
    graph net;
    TRY(read_next(&net, source, m->rules->input_format, ctx));
    return build_on_pairs(m, &net, first && !source->more, ctx);
}
