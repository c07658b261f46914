/* Matrix Market. Its states count from 1. */
#include "sources/chainfile/formats/format.h"
#include "text/matrix_market.h"

static tipsy_status read_entry(chain_listing *listing, const market *m, text_reader *text,
                               context *ctx)
{
    if (reader_has_word(text, m->first_value + m->values)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected 'row column%s', and no more",
                    m->values > 0 ? " chance" : "");
    }
    const char *chance = m->values > 0 ? reader_word(text, m->first_value) : "1";
    listed_entry entry = {.from = m->row, .to = m->column, .line = text->place};
    TRY(chance_add(listing, entry, chance, ctx));
    entry.from = m->column;
    entry.to = m->row;
    return m->triangle && m->row != m->column ? chance_add(listing, entry, chance, ctx) : TIPSY_OK;
}

tipsy_status market_read(chain_listing *listing, text_reader *text, context *ctx)
{
    market m;
    TRY(market_open(&m, text, ctx));
    if (m.skew || m.values > 1) {
        return FAIL(ctx, TIPSY_ERROR_VALUE, "a %s matrix holds no chances; give a real one",
                    m.skew ? "skew-symmetric" : "complex");
    }
    TRY(listing_set_states(listing, reader_word(text, 0), ctx));
    listing->first_number = 1;
    listing->may_lack_rows = listing->has_diagonal = true;
    TRY(market_next(&m, text, ctx));
    while (m.has_entry) {
        TRY(read_entry(listing, &m, text, ctx));
        TRY(market_next(&m, text, ctx));
    }
    return TIPSY_OK;
}
