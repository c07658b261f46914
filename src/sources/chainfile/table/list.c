/* A list of transitions: from, to, probability. */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/table/headings.h"
#include "sources/chainfile/table/list_header.h"
#include "text/number.h"

typedef struct {
    chain_table *table;
    list_columns columns;
    /* For each of the sheet's texts: 1 + its state, and 1 + its value; or 0. */
    int32_t *state_of, *value_of;
} list_reader;

/* Numeric libraries write state 1 as 1.0 or 1.000e+00. Any other such number is more likely an
 * entry of a matrix that is not square. */
static tipsy_status read_numeric_state(slong *state, list_reader *r, const char *name, context *ctx)
{
    context quiet = {0};
    strbuf whole = {0};
    fmpq_t number;
    fmpq_init(number);
    const char *end = name;
    const bool scanned = number_scan(number, &end, &quiet) == TIPSY_OK && *end == '\0';
    if (scanned && fmpz_is_one(fmpq_denref(number)) && fmpz_fits_si(fmpq_numref(number))) {
        strbuf_add_fmpq(&whole, number);
    }
    const bool unlikely = whole.data == NULL && (scanned || *end == '/') &&
                          !r->columns.has_header &&
                          r->table->listing->m->rules->input_format == NULL;
    const tipsy_status status =
        unlikely
            ? FAIL(ctx, TIPSY_ERROR_SYNTAX,
                   "this is no square matrix, and '%.40s' is an unlikely state; if it is a "
                   "list, add the header from,to,probability",
                   name)
            : listing_name_state(state, r->table->listing, whole.data ? whole.data : name, ctx);
    fmpq_clear(number);
    strbuf_clear(&whole);
    context_clear(&quiet);
    return status;
}

static tipsy_status read_state(slong *state, list_reader *r, slong row, slong column, context *ctx)
{
    chain_table *table = r->table;
    int32_t *known = &r->state_of[table_id(table, row, column)];
    if (table->hash_row == 1 + table->first + row &&
        table->hash_column == 1 + table->columns.items[column]) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "# starts a comment; if '%.40s' is a state, put that name in quotes",
                    table_text(table, row, column));
    }
    *state = *known - 1;
    if (*known == 0) {
        const char *name = table_text(table, row, column);
        TRY(!table->is_ours && number_starts_at(name) && strpbrk(name, "./") != NULL
                ? read_numeric_state(state, r, name, ctx)
                : table_name_state(state, table, name, ctx));
        *known = (int32_t)(1 + *state);
    }
    return TIPSY_OK;
}

/* A long list waits for memory at each cell, unless a row's look-ups start some rows before it. */
static void look_ahead(const list_reader *r, slong row)
{
    enum {
        FAR = 16,
        NEAR = 8
    };
    const chain_table *table = r->table;
    const slong to = r->columns.to, chance = r->columns.chance;
    __builtin_prefetch(&r->state_of[table_id(table, row + FAR, to)]);
    __builtin_prefetch(&r->value_of[table_entry_id(table, row + FAR, chance)]);
    if (r->state_of[table_id(table, row + NEAR, to)] == 0) {
        names_expect(&table->listing->names, table_text(table, row + NEAR, to));
    }
    if (r->value_of[table_entry_id(table, row + NEAR, chance)] == 0) {
        names_expect(&table->listing->spellings, table_entry(table, row + NEAR, chance));
    }
}

static tipsy_status read_transition(list_reader *r, slong row, context *ctx)
{
    chain_table *table = r->table;
    listed_entry entry = {.line = table_visit(table, row)};
    const slong count = table_count(table, row);
    if (table_written(table, row) < 3 || count > r->columns.width) {
        return FAIL(
            ctx, TIPSY_ERROR_SYNTAX,
            "expected from, to and probability, but the row has %ld cell%s%s", count,
            count == 1 ? "" : "s",
            count > 3 && table->bare_commas ? "; put a number with a decimal comma in quotes" : "");
    }
    TRY(read_state(&entry.from, r, row, r->columns.from, ctx));
    TRY(read_state(&entry.to, r, row, r->columns.to, ctx));
    int32_t *known = &r->value_of[table_entry_id(table, row, r->columns.chance)];
    entry.value = *known - 1;
    if (*known == 0) {
        TRY(chance_read(&entry.value, table->listing, table_entry(table, row, r->columns.chance),
                        entry.line, ctx));
        *known = (int32_t)(1 + entry.value);
    }
    return listing_add(table->listing, entry, ctx);
}

bool list_starts_with_size(const chain_table *table)
{
    slong size = 0, entries = 0, state = 0;
    bool is_size = table->layout != LAYOUT_LIST && table->width == 3 && table->height > 3 &&
                   table_id(table, 0, 0) == table_id(table, 0, 1) &&
                   ascii_read_count(&size, table_text(table, 0, 0)) &&
                   ascii_read_count(&entries, table_text(table, 0, 2)) &&
                   entries == table->height - 1 && !table->listing->m->continuous;
    for (slong cell = 2; is_size && cell < 2 * table->height; cell++) {
        is_size = ascii_read_count(&state, table_text(table, cell / 2, cell % 2)) && state <= size;
    }
    return is_size;
}

static tipsy_status read_rows(list_reader *r, context *ctx)
{
    chain_table *table = r->table;
    const model *m = table->listing->m;
    const bool has_size = list_starts_with_size(table);
    if (has_size && m->rules->normalize) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "this could be the matrix's size or a transition; remove the line, or give "
                    "--input-format list to keep it");
    }
    if (has_size) {
        context_note(ctx, "%s, line %ld: read as the matrix's size", m->file, table->text->place);
    }
    /* Ours has a row for each state, in their order. */
    for (slong row = 1, state = 0; table->is_ours && row < table->height; row++) {
        table_visit(table, row);
        TRY(read_state(&state, r, row, r->columns.from, ctx));
    }
    for (slong row = r->columns.has_header || has_size; row < table->height; row++) {
        look_ahead(r, row);
        TRY(read_transition(r, row, ctx));
    }
    return TIPSY_OK;
}

/* States stand in the order they first come, unless all are numbers. */
static void sort_states(chain_listing *listing)
{
    slong *place = names_sort_by_number(&listing->names);
    for (slong i = 0; place != NULL && i < listing->count; i++) {
        listing->entries[i].from = place[listing->entries[i].from];
        listing->entries[i].to = place[listing->entries[i].to];
    }
    flint_free(place);
}

/* Any name makes a state here, so a slip in one shows nowhere else. Short names and those with
 * digits often differ in no more than this. */
static void note_doubtful_names(const chain_listing *listing, context *ctx)
{
    const char *file = listing->m->file;
    name_table keys = {0};
    index_list firsts = {0};
    strbuf key = {0};
    for (slong s = 0; s < listing->states; s++) {
        const char *name = listing->names.items[s];
        if (strlen(name) < 3 || strpbrk(name, "0123456789") != NULL) {
            continue;
        }
        if (listing->m->rules->normalize && heading_says_total(name)) {
            context_note(ctx,
                         "%s: '%.40s' was read as a state; if its rows are totals, remove them",
                         file, name);
        }
        strbuf_truncate(&key, 0);
        for (size_t i = 0, end = ascii_unpunctuated_length(name, strlen(name)); i < end; i++) {
            strbuf_add_char(&key, ascii_lower(name[i]));
        }
        const slong index = names_add(&keys, strbuf_text(&key));
        if (firsts.items != NULL && index < firsts.count) {
            context_note(ctx, "%s: '%.40s' and '%.40s' were read as two states", file,
                         listing->names.items[firsts.items[index]], name);
            break;
        }
        index_list_push(&firsts, s);
    }
    names_clear(&keys);
    index_list_clear(&firsts);
    strbuf_clear(&key);
}

tipsy_status list_read(chain_table *table, context *ctx)
{
    list_reader r = {.table = table};
    TRY(list_settle_columns(&r.columns, table, ctx));
    r.state_of = NEW_ARRAY(int32_t, table->sheet.texts.count);
    r.value_of = NEW_ARRAY(int32_t, table->sheet.texts.count);
    const tipsy_status status = read_rows(&r, ctx);
    flint_free(r.state_of);
    flint_free(r.value_of);
    TRY(status);
    if (!table->is_ours) {
        sort_states(table->listing);
    }
    note_doubtful_names(table->listing, ctx);
    table_settle_per_cent(table, r.columns.heading, ctx);
    table->listing->may_lack_rows = true;
    return TIPSY_OK;
}
