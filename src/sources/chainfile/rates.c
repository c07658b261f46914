/* In continuous time a jump to the same state changes nothing, and a generator's diagonal only
 * repeats its row. Both are dropped, but a diagonal that disagrees shows a slip. */
#include "sources/chainfile/chances.h"
#include "text/lines.h"
#include "text/span.h"

static bool probe_entry(fmpq_t out, const chain_listing *listing, slong index, const binding *point)
{
    const listed_value *value = &listing->values[listing->entries[index].value];
    fmpq_set(out, value->number);
    expr_pool pool = {0};
    const bool found =
        value->formula == NULL || chance_probe(out, expr_bind(&pool, value->formula, point));
    expr_pool_clear(&pool);
    return found;
}

/* Of the entries `row`, where `loop` is on the diagonal. One that has no value fails later. */
static bool agrees_at(const chain_listing *listing, slong loop, text_span row, const binding *point)
{
    context quiet = {0};
    fmpq *numbers = _fmpq_vec_init(2), *entry = numbers, *sum = numbers + 1;
    bool known = probe_entry(entry, listing, loop, point);
    const bool is_harmless =
        fmpq_sgn(entry) == 0 || (fmpq_sgn(entry) > 0 && !listing->has_diagonal);
    for (slong i = row.start; known && !is_harmless && i < row.end; i++) {
        known = probe_entry(entry, listing, i, point) &&
                expr_apply(sum, EXPR_ADD, sum, entry, &quiet) == TIPSY_OK;
    }
    const bool agrees = !known || fmpq_is_zero(sum);
    _fmpq_vec_clear(numbers, 2);
    context_clear(&quiet);
    return agrees;
}

static bool loop_agrees(const chain_listing *listing, slong loop, slong start, slong end)
{
    const params *names = listing->parameters;
    slong points = 1;
    for (slong i = start; i < end; i++) {
        points = listing->values[listing->entries[i].value].formula ? names->point_count : points;
    }
    binding *storage = NEW_ARRAY(binding, names->swept_count);
    bool agrees = true;
    for (slong i = 0; agrees && i < points; i++) {
        agrees = agrees_at(listing, loop, (text_span){start, end}, params_point(storage, names, i));
    }
    flint_free(storage);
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
