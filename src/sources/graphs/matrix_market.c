/* Matrix Market, by coordinates or as an array. Each entry that is not 0 is an edge. */
#include "base/ascii.h"
#include "sources/graphs/format.h"

typedef struct {
    bool array;
    bool triangle; /* only the lower one is stored */
    bool skew;     /* and that without the diagonal */
    slong values;  /* for each entry: 0 in a pattern, 2 if complex */
    slong entries;
    slong row, column; /* of an array's next entry */
} market;

static bool is_banner(const word_line *at)
{
    return ascii_equal_nocase(word_at(at, 0), "%%MatrixMarket") ||
           ascii_equal_nocase(word_at(at, 0), "%MatrixMarket");
}

static bool find_banner(word_line *at, const text_file *file)
{
    while (word_line_next(at, file, "#") && word_at(at, 0)[0] == '%') {
        if (is_banner(at)) {
            return true;
        }
    }
    return false;
}

bool looks_like_matrix_market(const text_file *file)
{
    word_line at = {0};
    const bool found = find_banner(&at, file);
    word_line_clear(&at);
    return found;
}

static bool word_is(const word_line *at, slong index, const char *word)
{
    return ascii_equal_nocase(word_at(at, index), word);
}

static tipsy_status read_banner(market *m, graph_reading *in, word_line *at, context *ctx)
{
    const bool found = find_banner(at, in->file);
    in->line = at->line.number;
    m->array = word_is(at, 2, "array");
    m->values = word_is(at, 3, "pattern") ? 0 : 1 + word_is(at, 3, "complex");
    m->skew = word_is(at, 4, "skew-symmetric");
    m->triangle = m->skew || word_is(at, 4, "symmetric") || word_is(at, 4, "hermitian");
    m->row = m->skew;
    in->mirrored = !m->triangle;
    if (!found || !word_is(at, 1, "matrix") ||
        !(m->array ? m->values > 0 : word_is(at, 2, "coordinate")) ||
        !(m->triangle || word_is(at, 4, "general"))) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "expected a first line such as '%%%%MatrixMarket matrix coordinate pattern "
                    "symmetric'");
    }
    return TIPSY_OK;
}

static tipsy_status read_size(market *m, graph_reading *in, word_line *at, context *ctx)
{
    slong n;
    slong columns;
    word_line_next(at, in->file, "%#");
    in->line = at->line.number;
    if (!ascii_read_count(&n, word_at(at, 0)) || !ascii_read_count(&columns, word_at(at, 1)) ||
        (!m->array && !ascii_read_count(&m->entries, word_at(at, 2)))) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected the size, as 'ROWS COLUMNS%s'%s",
                    m->array ? "" : " ENTRIES", at->count == 0 ? "; is the file cut off?" : "");
    }
    if (n != columns) {
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "the matrix is %ld by %ld, but a graph's adjacency matrix is square", n,
                    columns);
    }
    TRY(draft_number_vertices(&in->draft, n, 1, ctx));
    if (m->array) {
        m->entries = m->triangle ? n * (m->skew ? n - 1 : n + 1) / 2 : n * n;
    }
    return TIPSY_OK;
}

static tipsy_status read_entry(market *m, graph_reading *in, const word_line *at, context *ctx)
{
    slong from = m->row;
    slong to = m->column;
    if (!m->array) {
        TRY(word_vertex(&from, at, 0, &in->draft, ctx));
        TRY(word_vertex(&to, at, 1, &in->draft, ctx));
    } else if (at->count > m->values) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "an array has one entry on each line");
    } else if (++m->row == in->draft.names.count) {
        m->column++;
        m->row = m->triangle ? m->column + m->skew : 0;
    }
    bool present = m->values == 0;
    for (slong i = 0; i < m->values; i++) {
        const char *value = word_at(at, m->array ? i : 2 + i);
        const entry_kind kind = graph_entry_kind(value);
        if (kind == ENTRY_TEXT) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected the entry's value, not '%s'%s", value,
                        *value == '\0' ? "; is the file cut off?" : "");
        }
        present |= kind != ENTRY_ZERO;
        in->weighted |= kind == ENTRY_WEIGHT;
    }
    if (present) {
        draft_add_edge(&in->draft, from, to);
    } else if (!m->array) {
        context_note(ctx, "%s: entries that are 0 were not taken as edges", in->file->name);
    }
    return TIPSY_OK;
}

static tipsy_status read_lines(graph_reading *in, word_line *at, context *ctx)
{
    market m = {0};
    TRY(read_banner(&m, in, at, ctx));
    TRY(read_size(&m, in, at, ctx));
    const slong header = in->line;
    slong entries = 0;
    for (; word_line_next(at, in->file, "%#"); entries++) {
        in->line = at->line.number;
        if (entries == m.entries) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                        "more entries than the %ld that line %ld announces; correct its count",
                        m.entries, header);
        }
        TRY(read_entry(&m, in, at, ctx));
    }
    in->line = header;
    return graph_check_complete(entries, m.entries, "entries", ctx);
}

tipsy_status read_matrix_market(graph_reading *in, context *ctx)
{
    word_line at = {0};
    const tipsy_status status = read_lines(in, &at, ctx);
    word_line_clear(&at);
    return status;
}
