/* In continuous time a jump to the same state changes nothing, and a generator's diagonal only
 * repeats its row. Both are dropped, but a diagonal that disagrees shows a slip. */
#include "sources/chainfile/chances.h"
#include "text/lines.h"

static bool probe_entry(fmpq_t out, const chain_listing *listing, slong index)
{
    const listed_value *value = &listing->values[listing->entries[index].value];
    fmpq_set(out, value->number);
    return value->formula == NULL || chance_probe(out, value->formula);
}

/* Of the entries [start, end), where `loop` is on the diagonal. */
static bool loop_agrees(const chain_listing *listing, slong loop, slong start, slong end)
{
    context quiet = {0};
    fmpq *numbers = _fmpq_vec_init(2), *entry = numbers, *sum = numbers + 1;
    bool known = probe_entry(entry, listing, loop);
    const bool is_harmless =
        fmpq_sgn(entry) == 0 || (fmpq_sgn(entry) > 0 && !listing->has_diagonal);
    for (slong i = start; known && !is_harmless && i < end; i++) {
        known = probe_entry(entry, listing, i) &&
                expr_apply(sum, EXPR_ADD, sum, entry, &quiet) == TIPSY_OK;
    }
    const bool agrees = known && fmpq_is_zero(sum);
    _fmpq_vec_clear(numbers, 2);
    context_clear(&quiet);
    return agrees;
}

static tipsy_status check_row(chain_listing *listing, slong start, slong end, context *ctx)
{
    const model *m = listing->m;
    for (slong i = start; i < end; i++) {
        const listed_entry *entry = &listing->entries[i];
        const char *state = m->state_names.items[entry->from];
        if (entry->from != entry->to && listing->values[entry->value].is_rest) {
            return TEXT_FAIL(ctx, TIPSY_ERROR_VALUE, m->file, entry->line,
                             "in row %s, rates leave no rest; write the rate out", state);
        }
        if (entry->from == entry->to && !m->rules->normalize &&
            !loop_agrees(listing, i, start, end)) {
            listing_find_mend(listing);
            return TEXT_FAIL(ctx, TIPSY_ERROR_VALUE, m->file, entry->line,
                             "row %s of the generator does not sum to 0; %s", state,
                             m->mend != NULL ? m->mend
                                             : "correct it, or give --normalize to pass over the "
                                               "diagonal");
        }
    }
    return TIPSY_OK;
}

tipsy_status listing_drop_loops(chain_listing *listing, context *ctx)
{
    for (slong start = 0, end = 0; start < listing->count; start = end) {
        end = listing_row_end(listing, start);
        TRY(check_row(listing, start, end, ctx));
    }
    slong kept = 0;
    for (slong i = 0; i < listing->count; i++) {
        if (listing->entries[i].from != listing->entries[i].to) {
            listing->entries[kept++] = listing->entries[i];
        }
    }
    listing->count = kept;
    if (listing->m->rules->normalize) {
        context_note(ctx, "%s: these are rates, in continuous time, so --normalize divided nothing",
                     listing->m->file);
    }
    return TIPSY_OK;
}
