/* Walks the entries of a Matrix Market file, by coordinates or as an array. */
#include "text/matrix_market.h"

#include <stdint.h>

#define MARKET_COMMENTS "#%"

bool market_fits(text_reader *text)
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
    const bool found = market_fits(text);
    m->array = reader_word_is(text, 2, "array");
    m->values = reader_word_is(text, 3, "pattern") ? 0 : 1 + reader_word_is(text, 3, "complex");
    m->skew = reader_word_is(text, 4, "skew-symmetric");
    m->triangle =
        m->skew || reader_word_is(text, 4, "symmetric") || reader_word_is(text, 4, "hermitian");
    if (!found || !reader_word_is(text, 1, "matrix") ||
        !(m->array ? m->values > 0 : reader_word_is(text, 2, "coordinate")) ||
        !(m->triangle || reader_word_is(text, 4, "general"))) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "expected a first line such as '%%%%MatrixMarket matrix coordinate real "
                    "general'");
    }
    return TIPSY_OK;
}

tipsy_status market_open(market *m, text_reader *text, context *ctx)
{
    *m = (market){0};
    TRY(read_banner(m, text, ctx));
    slong columns = 0;
    const bool found = reader_next_line(text, MARKET_COMMENTS);
    if (!reader_count(&m->size, text, 0) || !reader_count(&columns, text, 1) ||
        (!m->array && !reader_count(&m->announced, text, 2))) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected the size, as 'ROWS COLUMNS%s'%s",
                    m->array ? "" : " ENTRIES", found ? "" : "; is the file cut off?");
    }
    if (m->size != columns) {
        return FAIL(ctx, TIPSY_ERROR_VALUE, "the matrix is %ld by %ld, but must be square", m->size,
                    columns);
    }
    const slong n = FLINT_MIN(m->size, INT32_MAX); /* past every limit, and safe to square */
    if (m->array) {
        m->announced = m->triangle ? n * (m->skew ? n - 1 : n + 1) / 2 : n * n;
    }
    m->size_line = text->place;
    m->row = m->skew - 1;
    m->first_value = m->array ? 0 : 2;
    return TIPSY_OK;
}

static tipsy_status read_index(slong *index, const market *m, text_reader *text, slong word,
                               context *ctx)
{
    if (!reader_count(index, text, word) || *index < 1 || *index > m->size) {
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "'%.40s' is no row or column: by the header they are the numbers from 1 to %ld",
                    reader_word(text, word), m->size);
    }
    --*index;
    return TIPSY_OK;
}

static tipsy_status place_entry(market *m, text_reader *text, context *ctx)
{
    if (!reader_has_word(text, m->first_value + m->values - 1)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected the entry's %s; is the file cut off?",
                    reader_has_word(text, 1) || m->array ? "value" : "column");
    }
    if (!m->array) {
        TRY(read_index(&m->row, m, text, 0, ctx));
        return read_index(&m->column, m, text, 1, ctx);
    }
    if (reader_has_word(text, m->values)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "an array has one entry on each line");
    }
    if (++m->row == m->size) {
        m->column++;
        m->row = m->triangle ? m->column + m->skew : 0;
    }
    return TIPSY_OK;
}

tipsy_status market_next(market *m, text_reader *text, context *ctx)
{
    m->has_entry = reader_next_line(text, MARKET_COMMENTS);
    if (m->has_entry && m->entries++ == m->announced) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "more entries than the %ld that line %ld announces; correct its count",
                    m->announced, m->size_line);
    }
    if (!m->has_entry && m->entries < m->announced) {
        text->place = m->size_line;
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "the file announces %ld entries but has %ld, so it seems cut off; get the "
                    "whole file, or correct the count",
                    m->announced, m->entries);
    }
    return m->has_entry ? place_entry(m, text, ctx) : TIPSY_OK;
}
