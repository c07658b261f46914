/* Labels as states. */
#include "model/model.h"
#include "text/file.h"

static slong count_positions(const model *m)
{
    return naming_by_state.count(m);
}

static slong state_of(const model *m, slong position)
{
    return naming_by_state.state(m, position);
}

static void append_name(strbuf *out, const model *m, slong position)
{
    naming_by_state.name(out, m, position);
}

static void append_labels(strbuf *out, const name_table *labels)
{
    enum {
        MOST_SHOWN = 12
    };
    for (slong i = 0; i < FLINT_MIN(labels->count, MOST_SHOWN); i++) {
        strbuf_printf(out, "%s%s", i == 0 ? " (the labels are " : ", ", labels->items[i]);
    }
    if (labels->count > 0) {
        strbuf_add(out, labels->count > MOST_SHOWN ? ", ...)" : ")");
    }
}

static tipsy_status find(index_list *out, const model *m, const char *text, context *ctx)
{
    const slong label = names_find(&m->labels, text);
    if (label < 0 || names_find(&m->state_names, text) >= 0) {
        const tipsy_status status = naming_by_state.find(out, m, text, ctx);
        if (status != TIPSY_OK) {
            append_labels(&ctx->error, &m->labels);
        }
        return status;
    }
    const index_list *states = &m->labelled[label];
    if (states->count == 0) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_NAME, m->file, 0,
                         "no state has the label '%s'; name another", text);
    }
    for (slong i = 0; i < states->count; i++) {
        index_list_push(out, states->items[i]);
    }
    return TIPSY_OK;
}

const model_naming naming_by_label = {count_positions, state_of, append_name, find, NULL};
