/* Matches the ends of edges with declared nodes, and names the vertices by ids or labels. */
#include "sources/graphs/formats/declared_nodes.h"

#include <string.h>

#include "base/ascii.h"

void nodes_clear(node_list *nodes)
{
    index_list_clear(&nodes->awaited);
    texts_clear(&nodes->labels);
}

static tipsy_status mention(slong *v, node_list *nodes, graph_reading *in, const char *id,
                            const char *missing, context *ctx)
{
    char *name = id == NULL ? string_copy("") : ascii_trimmed(id, strlen(id));
    const tipsy_status status = *name == '\0' ? FAIL(ctx, TIPSY_ERROR_SYNTAX, "%s", missing)
                                              : draft_vertex(v, &in->draft, name, ctx);
    flint_free(name);
    if (status == TIPSY_OK && *v == nodes->labels.count) {
        index_list_push(&nodes->awaited, in->text.place);
        texts_add(&nodes->labels, "%s", "");
    }
    return status;
}

tipsy_status nodes_declare(slong *v, node_list *nodes, graph_reading *in, const char *id,
                           context *ctx)
{
    TRY(mention(v, nodes, in, id, "this node has no id; give it one", ctx));
    if (nodes->awaited.items[*v] == 0) {
        return FAIL(ctx, TIPSY_ERROR_VALUE, "a second node has the id '%s'; give each its own", id);
    }
    nodes->awaited.items[*v] = 0;
    return TIPSY_OK;
}

tipsy_status nodes_join(node_list *nodes, graph_reading *in, const char *source, const char *target,
                        context *ctx)
{
    slong from;
    slong to;
    TRY(mention(&from, nodes, in, source, "this edge has no source; give it one", ctx));
    TRY(mention(&to, nodes, in, target, "this edge has no target; give it one", ctx));
    draft_add_edge(&in->draft, from, to);
    return TIPSY_OK;
}

void nodes_set_label(node_list *nodes, slong v, const char *label)
{
    flint_free(nodes->labels.items[v]);
    nodes->labels.items[v] = ascii_trimmed(label, strlen(label));
}

static void name_by_labels(const node_list *nodes, graph_reading *in, context *ctx)
{
    name_table labels = {0};
    bool differ = false;
    for (slong v = 0; v < nodes->labels.count; v++) {
        const char *label = nodes->labels.items[v];
        if (*label != '\0') {
            names_add(&labels, label);
            differ |= strcmp(label, in->draft.names.items[v]) != 0;
        }
    }
    if (differ && labels.count == nodes->labels.count) {
        context_note(ctx, "%s: vertices go by their labels, not their ids", in->text.file->name);
        names_clear(&in->draft.names);
        in->draft.names = labels;
        return;
    }
    if (differ) {
        context_note(ctx, "%s: vertices go by their ids, since labels are missing or repeated",
                     in->text.file->name);
    }
    names_clear(&labels);
}

tipsy_status nodes_finish(const node_list *nodes, graph_reading *in, bool use_labels, context *ctx)
{
    for (slong v = 0; v < nodes->labels.count; v++) {
        if (nodes->awaited.items[v] > 0) {
            in->text.place = nodes->awaited.items[v];
            return FAIL(ctx, TIPSY_ERROR_VALUE,
                        "an edge ends at '%s', but no node has that id; declare the node",
                        in->draft.names.items[v]);
        }
    }
    if (use_labels) {
        name_by_labels(nodes, in, ctx);
    }
    return TIPSY_OK;
}
