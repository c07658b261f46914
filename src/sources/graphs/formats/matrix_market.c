/* Matrix Market. Each entry that is not 0 is an edge. */
#include "text/matrix_market.h"
#include "sources/graphs/reading.h"

static tipsy_status read_entry(const market *m, graph_reading *in, context *ctx)
{
    bool present = m->values == 0;
    for (slong i = 0; i < m->values; i++) {
        const char *value = reader_word(&in->text, m->first_value + i);
        const entry_kind kind = graph_entry_kind(value);
        if (kind == ENTRY_TEXT) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected the entry's value, not '%s'", value);
        }
        present |= kind != ENTRY_ZERO;
        in->weighted |= kind == ENTRY_WEIGHT;
    }
    if (present) {
        draft_add_edge(&in->draft, m->row, m->column);
    } else if (!m->array) {
        context_note(ctx, "%s: entries that are 0 were not taken as edges", in->text.file->name);
    }
    return TIPSY_OK;
}

tipsy_status matrix_market_read(graph_reading *in, context *ctx)
{
    market m;
    TRY(market_open(&m, &in->text, ctx));
    TRY(draft_number_vertices(&in->draft, m.size, 1, ctx));
    in->mirrored = !m.triangle;
    TRY(market_next(&m, &in->text, ctx));
    while (m.has_entry) {
        TRY(read_entry(&m, in, ctx));
        TRY(market_next(&m, &in->text, ctx));
    }
    return TIPSY_OK;
}
