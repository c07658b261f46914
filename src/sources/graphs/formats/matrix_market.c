/* Matrix Market, by coordinates or as an array. Each entry that is not 0 is an edge. */
#include "sources/graphs/reading.h"

typedef struct {
    bool array;
    bool triangle;     /* only the lower one is stored */
    bool skew;         /* and that without the diagonal */
    slong values;      /* for each entry: 0 in a pattern, 2 if complex */
    slong row, column; /* of an array's next entry */
} market;

bool matrix_market_fits(text_reader *text)
{
    while (reader_next_line(text, "#") && text->line.text[0] == '%') {
        if (reader_word_is(text, 0, "%%MatrixMarket") || reader_word_is(text, 0, "%MatrixMarket")) {
            return true;
        }
    }
    return false;
}

static tipsy_status read_banner(market *m, text_reader *text, context *ctx)
{
    const bool found = matrix_market_fits(text);
    m->array = reader_word_is(text, 2, "array");
    m->values = reader_word_is(text, 3, "pattern") ? 0 : 1 + reader_word_is(text, 3, "complex");
    m->skew = reader_word_is(text, 4, "skew-symmetric");
    m->triangle =
        m->skew || reader_word_is(text, 4, "symmetric") || reader_word_is(text, 4, "hermitian");
    m->row = m->skew;
    if (!found || !reader_word_is(text, 1, "matrix") ||
        !(m->array ? m->values > 0 : reader_word_is(text, 2, "coordinate")) ||
        !(m->triangle || reader_word_is(text, 4, "general"))) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "expected a first line such as '%%%%MatrixMarket matrix coordinate pattern "
                    "symmetric'");
    }
    return TIPSY_OK;
}

static tipsy_status read_size(market *m, graph_reading *in, context *ctx)
{
    text_reader *text = &in->text;
    slong n;
    slong columns;
    const bool found = reader_next_line(text, GRAPH_COMMENTS);
    if (!reader_count(&n, text, 0) || !reader_count(&columns, text, 1) ||
        (!m->array && !reader_count(&in->announced, text, 2))) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected the size, as 'ROWS COLUMNS%s'%s",
                    m->array ? "" : " ENTRIES", found ? "" : "; is the file cut off?");
    }
    if (n != columns) {
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "the matrix is %ld by %ld, but a graph's adjacency matrix is square", n,
                    columns);
    }
    in->announced_line = text->place;
    TRY(draft_number_vertices(&in->draft, n, 1, ctx));
    if (m->array) {
        in->announced = m->triangle ? n * (m->skew ? n - 1 : n + 1) / 2 : n * n;
    }
    return TIPSY_OK;
}

static tipsy_status read_entry(market *m, graph_reading *in, context *ctx)
{
    slong ends[2] = {m->row, m->column};
    if (!m->array) {
        TRY(graph_read_ends(ends, in, 0, ctx));
    } else if (reader_has_word(&in->text, m->values)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "an array has one entry on each line");
    } else if (++m->row == in->draft.names.count) {
        m->column++;
        m->row = m->triangle ? m->column + m->skew : 0;
    }
    bool present = m->values == 0;
    for (slong i = 0; i < m->values; i++) {
        const char *value = reader_word(&in->text, m->array ? i : 2 + i);
        const entry_kind kind = graph_entry_kind(value);
        if (kind == ENTRY_TEXT) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected the entry's value, not '%s'%s", value,
                        *value == '\0' ? "; is the file cut off?" : "");
        }
        present |= kind != ENTRY_ZERO;
        in->weighted |= kind == ENTRY_WEIGHT;
    }
    if (present) {
        draft_add_edge(&in->draft, ends[0], ends[1]);
    } else if (!m->array) {
        context_note(ctx, "%s: entries that are 0 were not taken as edges", in->text.file->name);
    }
    return TIPSY_OK;
}

tipsy_status matrix_market_read(graph_reading *in, context *ctx)
{
    market m = {0};
    TRY(read_banner(&m, &in->text, ctx));
    TRY(read_size(&m, in, ctx));
    in->mirrored = !m.triangle;
    slong entries = 0;
    for (; reader_next_line(&in->text, GRAPH_COMMENTS); entries++) {
        if (entries == in->announced) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                        "more entries than the %ld that line %ld announces; correct its count",
                        in->announced, in->announced_line);
        }
        TRY(read_entry(&m, in, ctx));
    }
    return graph_check_complete(in, entries, "entries", ctx);
}
