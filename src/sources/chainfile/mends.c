/* Finds the options under which rows that fail would hold. It only words advice. */
#include <string.h>

#include "sources/chainfile/chances.h"

enum {
    MOST_SUM_BITS = 4096 /* advice is not worth longer sums */
};

/* What is changed, from the options as given. */
typedef struct {
    bool nearest, transpose, rates;
} change;

/* A value for each of the listing's, or NULL if one has none. */
static fmpq *probe_values(const chain_listing *listing, bool nearest)
{
    fmpq *values = _fmpq_vec_init(listing->value_count + 1);
    bool found = true;
    for (slong i = 0; found && i < listing->value_count; i++) {
        const listed_value *value = &listing->values[i];
        if (value->is_rest || i >= listing->spellings.count) {
            found = false;
        } else if (nearest) {
            found = chance_probe_text(values + i, listing, listing->spellings.items[i], true);
        } else if (value->formula != NULL) {
            found = chance_probe(values + i, value->formula);
        } else {
            fmpq_set(values + i, value->number);
        }
    }
    if (!found) {
        _fmpq_vec_clear(values, listing->value_count + 1);
    }
    return found ? values : NULL;
}

/* Whether each line sums to 1 or is empty; or, in a generator, sums to 0. */
static bool lines_hold(const chain_listing *listing, const fmpq *values, change tried)
{
    const bool generator = listing->m->continuous != tried.rates;
    fmpq *sums = _fmpq_vec_init(listing->states);
    bool *is_used = NEW_ARRAY(bool, listing->states);
    bool hold = values != NULL;
    for (slong i = 0; hold && i < listing->count; i++) {
        const listed_entry *entry = &listing->entries[i];
        fmpq *sum = sums + (tried.transpose ? entry->to : entry->from);
        fmpq_add(sum, sum, values + entry->value);
        is_used[sum - sums] |= !fmpq_is_zero(sum);
        hold = fmpz_bits(fmpq_denref(sum)) <= MOST_SUM_BITS &&
               (fmpq_sgn(values + entry->value) >= 0 || (generator && entry->from == entry->to) ||
                listing->values[entry->value].formula != NULL);
    }
    for (slong s = 0; hold && s < listing->states; s++) {
        hold = generator ? fmpq_is_zero(sums + s) : !is_used[s] || fmpq_is_one(sums + s);
    }
    flint_free(is_used);
    _fmpq_vec_clear(sums, listing->states);
    return hold;
}

static bool has_doubles(const chain_listing *listing)
{
    enum {
        FEWEST_DIGITS = 14
    };
    bool found = false;
    for (slong i = 0; !found && i < listing->spellings.count; i++) {
        found = strlen(listing->spellings.items[i]) > FEWEST_DIGITS;
    }
    return found && !listing->m->rules->nearest;
}

/* The first that works, from no change on; NULL if none does. */
static const change *find_change(const chain_listing *listing, slong most_tried)
{
    static const change changes[] = {{0},
                                     {.transpose = true},
                                     {.rates = true},
                                     {.transpose = true, .rates = true},
                                     {.nearest = true},
                                     {.nearest = true, .transpose = true},
                                     {.nearest = true, .rates = true}};
    const change *found = NULL;
    fmpq *values[2] = {probe_values(listing, false), NULL};
    for (slong i = 0; found == NULL && i < FLINT_MIN(most_tried, COUNT_OF(changes)); i++) {
        const change *tried = &changes[i];
        if (tried->nearest && !tried[-1].nearest && has_doubles(listing)) {
            values[1] = probe_values(listing, true);
        }
        /* A file that says it has rates is not helped by an option. */
        const bool possible = !tried->rates || listing->m->continuous == listing->m->rules->rates;
        found = possible && lines_hold(listing, values[tried->nearest], *tried) ? tried : NULL;
    }
    for (slong i = 0; i < COUNT_OF(values); i++) {
        if (values[i] != NULL) {
            _fmpq_vec_clear(values[i], listing->value_count + 1);
        }
    }
    return found;
}

bool listing_looks_transposed(chain_listing *listing)
{
    const change *found = find_change(listing, 2);
    return found != NULL && found->transpose;
}

static void add_advice(strbuf *out, bool wanted, const char *advice)
{
    if (wanted) {
        strbuf_printf(out, "%s%s", out->length > 0 ? "; and " : "", advice);
    }
}

void listing_find_mend(chain_listing *listing)
{
    model *m = listing->m;
    const change *found = find_change(listing, WORD_MAX);
    if (found == NULL) {
        return;
    }
    strbuf advice = {0};
    add_advice(&advice, found->transpose,
               m->rules->transpose ? "the rows hold as they stand, so leave out --transpose"
                                   : "by its columns the matrix looks transposed, so give "
                                     "--transpose");
    add_advice(&advice, found->rates,
               m->rules->rates ? "these are chances, so leave out --rates"
                               : "this looks like a generator in continuous time, so give --rates");
    add_advice(&advice, found->nearest,
               "these look like doubles, so give --nearest to take each for the simplest fraction "
               "that rounds to it");
    m->mend = advice.length > 0 ? expr_pool_printf(&m->pool, "%s", advice.data) : NULL;
    strbuf_clear(&advice);
}
