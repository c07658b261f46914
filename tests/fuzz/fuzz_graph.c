/* Reads the input by content and in one named format, and plays on the graphs that are small. */
#include <stdlib.h>

#include "sources/graphs/file.h"
#include "sources/pursuit/pairs/pairs.h"
#include "support/bytes.h"

enum {
    MOST_GRAPHS = 4,
    MOST_PLAYED = 12 /* vertices */
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool holds)
{
    if (!holds) {
        abort();
    }
}

/* Each position must be found again by its name. */
static void play(graph *net, bool together, context *ctx)
{
    const model_rules rules = {.together = together};
    model m;
    model_init(&m, &rules);
    for (slong k = 0; k < SPINNER_CHANCES; k++) {
        model_add_chance(&m, expr_fraction(&m.pool, k + 1, 10));
    }
    require(pairs_build(&m, net, ctx) == TIPSY_OK && m.state_names.count == m.states);
    for (slong position = 0; position < m.naming->count(&m); position++) {
        strbuf name = {0};
        index_list found = {0};
        m.naming->name(&name, &m, position);
        require(m.naming->find(&found, &m, strbuf_text(&name), ctx) == TIPSY_OK &&
                found.items[0] == position);
        index_list_clear(&found);
        strbuf_clear(&name);
    }
    model_clear(&m);
}

static void ignore_note(void *listener, const char *note)
{
    (void)listener, (void)note;
}

static void read_graphs(const uint8_t *data, size_t size, const char *format)
{
    context ctx = {.on_note = ignore_note};
    text_file text;
    graph_file file;
    if (text_stream_from_bytes(&text, "input", data, (slong)size, &ctx) == TIPSY_OK &&
        graph_file_open(&file, &text, format, &ctx) == TIPSY_OK) {
        graph net;
        for (slong i = 0;
             i < MOST_GRAPHS && file.more && graph_file_next(&net, &file, &ctx) == TIPSY_OK; i++) {
            require(net.names.count == net.vertices && net.first[net.vertices] == 2 * net.edges);
            if (net.vertices <= MOST_PLAYED) {
                play(&net, size % 2, &ctx);
            } else {
                graph_clear(&net);
            }
        }
        graph_file_close(&file);
    }
    context_clear(&ctx);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const formats[] = {"edges", "adjacency", "graph6", "dimacs",
                                          "mtx",   "gml",       "graphml"};
    read_graphs(data, size, NULL);
    read_graphs(data, size, formats[size % COUNT_OF(formats)]);
    return 0;
}
