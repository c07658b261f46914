/* Adds states, entries and labels to a listing, within the limits. */
#include "sources/chainfile/listing.h"

#include <stdlib.h>

#include "base/ascii.h"
#include "base/limits.h"

void listing_clear(chain_listing *listing)
{
    for (slong i = 0; i < listing->value_count; i++) {
        fmpq_clear(listing->values[i].number);
    }
    names_clear(&listing->names);
    names_clear(&listing->spellings);
    index_list_clear(&listing->ends);
    flint_free(listing->entries);
    flint_free(listing->values);
    *listing = (chain_listing){0};
}

bool listing_is_zero(const chain_listing *listing, slong value)
{
    const listed_value *at = &listing->values[value];
    return at->formula == NULL && !at->is_rest && fmpq_is_zero(at->number);
}

slong listing_new_value(chain_listing *listing, slong line)
{
    RESERVE(listing->values, listing->value_capacity, listing->value_count + 1);
    listing->values[listing->value_count] = (listed_value){.line = line};
    fmpq_init(listing->values[listing->value_count].number);
    return listing->value_count++;
}

void listing_append_state(strbuf *out, const chain_listing *listing, slong state)
{
    if (listing->names.count > 0) {
        strbuf_add(out, listing->names.items[state]);
    } else {
        strbuf_printf(out, "%ld", listing->first_number + state);
    }
}

tipsy_status listing_set_type(chain_listing *listing, const char *type, context *ctx)
{
    if (ascii_equal_nocase(type, "ctmc")) {
        listing->m->continuous = true;
        return TIPSY_OK;
    }
    if (ascii_equal_nocase(type, "dtmc") && listing->m->rules->rates) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "the model's type is DTMC, so it has chances; leave out --rates");
    }
    if (ascii_equal_nocase(type, "dtmc")) {
        return TIPSY_OK;
    }
    context_set_error(ctx, "the model's type is ");
    for (slong i = 0; type[i] != '\0' && i < 20; i++) {
        const bool lower = type[i] >= 'a' && type[i] <= 'z';
        strbuf_add_char(&ctx->error, (char)(lower ? type[i] - 'a' + 'A' : type[i]));
    }
    strbuf_add(&ctx->error, "; give a Markov chain (DTMC or CTMC)");
    return TIPSY_ERROR_UNSUPPORTED;
}

static tipsy_status fail_states(context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_LIMIT,
                "the chain is past the limit of %ld states; give a smaller one", LIMIT_STATES);
}

tipsy_status listing_set_states(chain_listing *listing, const char *text, context *ctx)
{
    if (!ascii_read_count(&listing->states, text)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected the number of states, not '%.40s'", text);
    }
    return listing->states > LIMIT_STATES ? fail_states(ctx) : TIPSY_OK;
}

tipsy_status listing_read_index(slong *state, const char *text, slong states, context *ctx)
{
    if (!ascii_read_count(state, text)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected the number of a state, not '%.40s'", text);
    }
    if (*state < states) {
        return TIPSY_OK;
    }
    return states == LIMIT_STATES
               ? fail_states(ctx)
               : FAIL(ctx, TIPSY_ERROR_VALUE,
                      "there is no state %.40s: the chain has %ld states, which count from 0", text,
                      states);
}

tipsy_status listing_name_state(slong *state, chain_listing *listing, const char *name,
                                context *ctx)
{
    if (*name == '\0') {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "a state has no name; fill in the empty cell");
    }
    *state = names_add(&listing->names, name);
    listing->states = listing->names.count;
    return listing->states > LIMIT_STATES ? fail_states(ctx) : TIPSY_OK;
}

tipsy_status listing_spend_bits(chain_listing *listing, const fmpq_t number, context *ctx)
{
    listing->bits += (slong)(fmpz_bits(fmpq_numref(number)) + fmpz_bits(fmpq_denref(number)));
    if (listing->bits > LIMIT_CHAIN_BITS) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the entries together are past the limit of %ld MiB; use shorter numbers",
                    LIMIT_CHAIN_BITS >> 23);
    }
    return TIPSY_OK;
}

tipsy_status listing_add(chain_listing *listing, listed_entry entry, context *ctx)
{
    if (listing->count == LIMIT_TRANSITIONS) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the chain is past the limit of %ld transitions; give a smaller one",
                    LIMIT_TRANSITIONS);
    }
    RESERVE(listing->entries, listing->capacity, listing->count + 1);
    listing->entries[listing->count++] = entry;
    return TIPSY_OK;
}

index_list *listing_label(chain_listing *listing, const char *label)
{
    model *m = listing->m;
    const slong known = m->labels.count;
    const slong index = names_add(&m->labels, label);
    if (index == known) {
        RESERVE(m->labelled, listing->label_capacity, known + 1);
        m->labelled[index] = (index_list){0};
    }
    return &m->labelled[index];
}

static int compare_entries(const void *left, const void *right)
{
    const listed_entry *a = left;
    const listed_entry *b = right;
    const slong differences[] = {a->from - b->from, a->to - b->to, a->action - b->action,
                                 a->line - b->line};
    for (slong i = 0; i < COUNT_OF(differences); i++) {
        if (differences[i] != 0) {
            return differences[i] < 0 ? -1 : 1;
        }
    }
    return 0;
}

/* In linear time; each row keeps its order. */
static void group_rows(chain_listing *listing)
{
    slong *next = NEW_ARRAY(slong, listing->states + 1);
    listed_entry *grouped = NEW_ARRAY(listed_entry, listing->count);
    for (slong i = 0; i < listing->count; i++) {
        next[listing->entries[i].from + 1]++;
    }
    for (slong state = 0; state < listing->states; state++) {
        next[state + 1] += next[state];
    }
    for (slong i = 0; i < listing->count; i++) {
        grouped[next[listing->entries[i].from]++] = listing->entries[i];
    }
    flint_free(next);
    flint_free(listing->entries);
    listing->entries = grouped;
    listing->capacity = listing->count;
}

static void sort_entries(chain_listing *listing)
{
    slong sorted = 1;
    while (sorted < listing->count &&
           compare_entries(&listing->entries[sorted - 1], &listing->entries[sorted]) <= 0) {
        sorted++;
    }
    if (sorted >= listing->count) {
        return;
    }
    group_rows(listing);
    for (slong start = 0, end = 0; start < listing->count; start = end) {
        end = listing_row_end(listing, start);
        qsort(listing->entries + start, (size_t)(end - start), sizeof(listed_entry),
              compare_entries);
    }
}

tipsy_status listing_sort(slong *line, chain_listing *listing, context *ctx)
{
    sort_entries(listing);
    const listed_entry *entries = listing->entries;
    for (slong i = 1; i < listing->count; i++) {
        const listed_entry *first = &entries[i - 1];
        if (first->from == entries[i].from && first->to == entries[i].to &&
            first->action == entries[i].action) {
            *line = entries[i].line;
            context_set_error(ctx, "the transition from ");
            listing_append_state(&ctx->error, listing, first->from);
            strbuf_add(&ctx->error, " to ");
            listing_append_state(&ctx->error, listing, first->to);
            strbuf_printf(&ctx->error,
                          " is given twice, first on line %ld; keep one, or add them up",
                          first->line);
            return TIPSY_ERROR_VALUE;
        }
    }
    return TIPSY_OK;
}

slong listing_row_end(const chain_listing *listing, slong start)
{
    slong end = start;
    while (end < listing->count && listing->entries[end].from == listing->entries[start].from) {
        end++;
    }
    return end;
}

void listing_note_missing_rows(const chain_listing *listing, context *ctx)
{
    enum {
        MOST_SHOWN = 5
    };
    bool *has_row = NEW_ARRAY(bool, listing->states);
    for (slong i = 0; i < listing->count; i++) {
        const listed_entry *entry = &listing->entries[i];
        has_row[entry->from] = has_row[entry->from] || !listing_is_zero(listing, entry->value);
    }
    strbuf shown = {0};
    slong missing = 0;
    for (slong state = 0; state < listing->states; state++) {
        if (!has_row[state] && ++missing <= MOST_SHOWN) {
            strbuf_add(&shown, missing > 1 ? ", " : "");
            listing_append_state(&shown, listing, state);
        }
    }
    if (missing > MOST_SHOWN) {
        strbuf_printf(&shown, " and %ld more", missing - MOST_SHOWN);
    }
    if (missing > 0) {
        context_note(ctx, "%s: taken as ends, since no line leaves them: %s", listing->m->file,
                     shown.data);
    }
    strbuf_clear(&shown);
    flint_free(has_row);
}
