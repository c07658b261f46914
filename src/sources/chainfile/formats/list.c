/* A list of transitions: from, to, probability. */
#include <string.h>

#include "sources/chainfile/formats/format.h"
#include "text/number.h"

enum {
    MOST_ROWS_BEFORE_HEADER = 20
};

/* The column with the earliest of these headings, or -1. "To state" and "to_state" spell "to". */
static slong find_column(const delimited *rows, const char *const *headings)
{
    for (; *headings != NULL; headings++) {
        for (slong column = 0; column < rows->count; column++) {
            const char *cell = rows->cells[column].text;
            if (span_is_among_nocase(cell, (text_span){0, (slong)strcspn(cell, " _.(")},
                                     *headings)) {
                return column;
            }
        }
    }
    return -1;
}

static bool take_header(chain_table *table)
{
    static const char *const sources[] = {"from", "source", "src", "origin", NULL};
    static const char *const targets[] = {"to", "target", "dst", "dest", "destination", NULL};
    static const char *const chances[] = {"probability", "prob",  "chance", "p",
                                          "weight",      "value", "count",  NULL};
    const slong from = find_column(table->rows, sources);
    const slong to = find_column(table->rows, targets);
    slong chance = find_column(table->rows, chances);
    if (chance < 0 && table->rows->count == 3 && from >= 0 && to >= 0 &&
        !table_cell_is_chance(table, 3 - from - to)) {
        chance = 3 - from - to;
    }
    if (from < 0 || to < 0 || chance < 0) {
        return false;
    }
    table->from = from;
    table->to = to;
    table->chance = chance;
    table->width = table->rows->count;
    table->first = table->rows->index;
    return true;
}

/* Below a row of data, "source,target,p" is data too. */
bool list_find_header(chain_table *table)
{
    delimited_seek(table->rows, -1);
    while (!table->has_header && delimited_next(table->rows) &&
           table->rows->index < MOST_ROWS_BEFORE_HEADER) {
        table->has_header = take_header(table);
        if (table_cell_kind(table, 2) != CELL_WORDS && table->rows->count > 2) {
            break;
        }
    }
    return table->has_header;
}

/* A header in other words has no chance, and neither of its first two cells is a state. */
static bool starts_with_other_header(chain_table *table)
{
    delimited *rows = table->rows;
    table_rewind(table);
    if (table->height < 2 || rows->count < 3 || table_cell_is_chance(table, 2)) {
        return false;
    }
    name_table headings = {0};
    names_add(&headings, rows->cells[0].text);
    names_add(&headings, rows->cells[1].text);
    bool unused = table_cell_kind(table, 0) != CELL_COUNT;
    while (unused && delimited_next(rows)) {
        unused = names_find(&headings, delimited_text(rows, 0)) < 0 &&
                 names_find(&headings, delimited_text(rows, 1)) < 0;
    }
    names_clear(&headings);
    return unused;
}

/* Numeric libraries write state 1 as 1.0 or 1.000e+00. Any other such number is more likely an
 * entry of a matrix that is not square. */
static tipsy_status read_numeric_state(slong *state, chain_table *table, const char *name,
                                       context *ctx)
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
    const bool unlikely = whole.data == NULL && (scanned || *end == '/') && !table->has_header &&
                          table->listing->m->rules->input_format == NULL;
    const tipsy_status status =
        unlikely ? FAIL(ctx, TIPSY_ERROR_SYNTAX,
                        "this is no square matrix, and '%.40s' is an unlikely state; if it is a "
                        "list, add the header from,to,probability",
                        name)
                 : listing_name_state(state, table->listing, whole.data ? whole.data : name, ctx);
    fmpq_clear(number);
    strbuf_clear(&whole);
    context_clear(&quiet);
    return status;
}

static tipsy_status read_state(slong *state, chain_table *table, slong column, context *ctx)
{
    const char *name = delimited_text(table->rows, column);
    if (name[0] == '#' && !table->rows->cells[column].quoted) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "# starts a comment; if '%.40s' is a state, put that name in quotes", name);
    }
    return number_starts_at(name) && strpbrk(name, "./") != NULL
               ? read_numeric_state(state, table, name, ctx)
               : listing_name_state(state, table->listing, name, ctx);
}

static tipsy_status read_transition(chain_table *table, context *ctx)
{
    const delimited *rows = table->rows;
    listed_entry entry = {.line = rows->line};
    if (rows->written < 3 || rows->count > table->width) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "expected from, to and probability, but the row has %ld cell%s%s", rows->count,
                    rows->count == 1 ? "" : "s",
                    rows->count > 3 && rows->delimiter == ','
                        ? "; put a number with a decimal comma in quotes"
                        : "");
    }
    TRY(read_state(&entry.from, table, table->from, ctx));
    TRY(read_state(&entry.to, table, table->to, ctx));
    TRY(chance_read(&entry.value, table->listing, delimited_text(rows, table->chance), rows->line,
                    ctx));
    return listing_add(table->listing, entry, ctx);
}

tipsy_status list_read(chain_table *table, context *ctx)
{
    chain_listing *listing = table->listing;
    const bool other_header = !list_find_header(table) && starts_with_other_header(table);
    table_rewind(table);
    if (other_header) {
        context_note(ctx, "%s, line %ld: read as a header that means from, to, probability",
                     listing->m->file, table->rows->line);
    }
    if (!table->has_header) {
        table->width =
            FLINT_MAX(3, listing->m->rules->input_format != NULL ? table->rows->count : 0);
        table->has_header = other_header;
    }
    for (delimited_seek(table->rows, table->first + table->has_header); table->rows->count > 0;
         delimited_next(table->rows)) {
        table->text->place = table->rows->line;
        TRY(read_transition(table, ctx));
    }
    /* States stand in the order they first come, unless all are numbers. */
    slong *place = names_sort_by_number(&listing->names);
    for (slong i = 0; place != NULL && i < listing->count; i++) {
        listing->entries[i].from = place[listing->entries[i].from];
        listing->entries[i].to = place[listing->entries[i].to];
    }
    flint_free(place);
    listing_note_missing_rows(listing, ctx);
    return TIPSY_OK;
}
