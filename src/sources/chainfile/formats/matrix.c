/* A square matrix, with the states' names above it, left of it, both or neither. */
#include <string.h>

#include "sources/chainfile/formats/format.h"
#include "text/delimited/headings.h"

/* Whether the first cells of the later rows are just the first row's cells from `column` on. */
static bool sides_agree(chain_table *table, slong column)
{
    name_table above = {0};
    name_table left = {0};
    table_rewind(table);
    const slong count = table->rows->count - column;
    for (slong i = 0; i < count; i++) {
        names_add(&above, table->rows->cells[column + i].text);
    }
    bool agree = count > 0 && count == table->height - 1 && count == above.count;
    while (agree && delimited_next(table->rows)) {
        const char *name = table->rows->cells[0].text;
        agree = names_find(&above, name) >= 0 && names_add(&left, name) >= 0;
    }
    agree = agree && left.count == count;
    names_clear(&above);
    names_clear(&left);
    table_rewind(table);
    return agree;
}

static bool holds_no_chance(const chain_table *table)
{
    for (slong i = 0; i < table->rows->count; i++) {
        if (table_cell_is_chance(table, i)) {
            return false;
        }
    }
    return true;
}

static bool starts_with_names(chain_table *table)
{
    bool named = true;
    do {
        named = !table_cell_is_chance(table, 0);
    } while (named && delimited_next(table->rows));
    table_rewind(table);
    return named;
}

/* Numbers are taken for names only on strong signs, so that a matrix that has lost a row or a
 * column is refused rather than read as a smaller one. */
static matrix_names find_names(chain_table *table)
{
    table_rewind(table);
    const cell_kind corner = table_cell_kind(table, 0);
    const bool lacks_corner = table->rows->count == table->width - 1;
    const bool heading = holds_no_chance(table);
    if (corner == CELL_EMPTY && table_cell_kind(table, 1) == CELL_CHANCE &&
        !sides_agree(table, 1)) {
        return NAMES_NONE;
    }
    if (corner == CELL_EMPTY || (lacks_corner && sides_agree(table, 0)) ||
        (corner >= CELL_FORMULA && table->height > 2 && sides_agree(table, 1))) {
        return NAMES_BOTH;
    }
    if (table->height == table->width + 1 && (heading || headings_count_from(table->rows) >= 0)) {
        return NAMES_ABOVE;
    }
    const bool named_rows = starts_with_names(table);
    if (heading && corner == CELL_WORDS && (named_rows || table->height != table->width)) {
        return named_rows ? NAMES_BOTH : NAMES_ABOVE;
    }
    return named_rows && table->height != table->width ? NAMES_LEFT : NAMES_NONE;
}

bool matrix_find_names(matrix_names *names, chain_table *table)
{
    *names = find_names(table);
    return table->height - ((*names & NAMES_ABOVE) != 0) ==
           table->width - ((*names & NAMES_LEFT) != 0);
}

static tipsy_status add_new_state(chain_listing *listing, const char *name, context *ctx)
{
    const slong known = listing->states;
    slong state = 0;
    TRY(listing_name_state(&state, listing, name, ctx));
    if (state < known) {
        return FAIL(ctx, TIPSY_ERROR_NAME, "two states are named '%.40s'; rename one", name);
    }
    return TIPSY_OK;
}

/* Sets the states, and leaves the first row of entries current if there is one. */
static tipsy_status read_states(chain_table *table, matrix_names names, context *ctx)
{
    delimited *rows = table->rows;
    table_rewind(table);
    if (names == NAMES_NONE) {
        table->listing->states = rows->count;
    } else if (names == NAMES_LEFT) {
        do {
            TRY(add_new_state(table->listing, rows->cells[0].text, ctx));
        } while (delimited_next(rows));
        table_rewind(table);
    } else {
        const bool has_corner = names == NAMES_BOTH && !sides_agree(table, 0);
        for (slong i = has_corner; i < rows->count; i++) {
            TRY(add_new_state(table->listing, rows->cells[i].text, ctx));
        }
        delimited_next(rows);
    }
    return TIPSY_OK;
}

static tipsy_status find_row(slong *state, const chain_table *table, const bool *has_row,
                             context *ctx)
{
    const char *name = table->rows->cells[0].text;
    *state = names_find(&table->listing->names, name);
    if (*state < 0) {
        suggestion nearest = {.typed = name};
        suggestion_offer_all(&nearest, &table->listing->names);
        context_set_error(ctx, "row '%.40s' has no column of that name", name);
        context_suggest(ctx, &nearest);
        return TIPSY_ERROR_NAME;
    }
    if (has_row[*state]) {
        return FAIL(ctx, TIPSY_ERROR_NAME, "two rows are named '%.40s'; rename one", name);
    }
    return TIPSY_OK;
}

/* An empty cell is 0 only between names, where it cannot be a margin or a gap. */
static tipsy_status read_entries(chain_table *table, matrix_names names, slong from, context *ctx)
{
    chain_listing *listing = table->listing;
    const delimited *rows = table->rows;
    const slong skipped = (names & NAMES_LEFT) != 0;
    const slong found = rows->count - skipped;
    if (found > listing->states || rows->written - skipped < listing->states) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "the row has %ld %s, but the matrix needs %ld, one for each state", found,
                    found == 1 ? "entry" : "entries", listing->states);
    }
    for (slong to = 0; to < listing->states; to++) {
        const char *text = delimited_text(rows, skipped + to);
        listed_entry entry = {.from = from, .to = to, .line = rows->line};
        if (strcmp(text, "0") == 0 || (*text == '\0' && names == NAMES_BOTH)) {
            continue;
        }
        TRY(chance_read(&entry.value, listing, text, rows->line, ctx));
        if (!listing_is_zero(listing, entry.value)) {
            TRY(listing_add(listing, entry, ctx));
        }
    }
    return TIPSY_OK;
}

static tipsy_status fail_shape(const chain_table *table, matrix_names names, context *ctx)
{
    const slong rows = table->height - ((names & NAMES_ABOVE) != 0);
    const slong columns = table->listing->states;
    return FAIL(ctx, TIPSY_ERROR_SYNTAX, "the matrix is %ld by %ld, not square; %s%s", rows,
                columns,
                rows < columns ? "is the file cut off, or a column too many?"
                               : "give one row for each column",
                columns == 3 ? " (if it is a list, add the header from,to,probability)" : "");
}

static tipsy_status read_rows(chain_table *table, matrix_names names, bool *has_row, context *ctx)
{
    slong done = 0;
    for (bool more = table->rows->count > 0; more; more = delimited_next(table->rows)) {
        slong state = done++;
        if (names == NAMES_BOTH) {
            TRY(find_row(&state, table, has_row, ctx));
        } else if (state == table->listing->states) {
            return fail_shape(table, names, ctx);
        }
        has_row[state] = true;
        TRY(read_entries(table, names, state, ctx));
    }
    return done < table->listing->states ? fail_shape(table, names, ctx) : TIPSY_OK;
}

tipsy_status matrix_read(chain_table *table, context *ctx)
{
    const matrix_names names = find_names(table);
    if (names == NAMES_ABOVE && headings_count_from(table->rows) >= 0) {
        context_note(ctx, "%s, line %ld: read as the states' names", table->listing->m->file,
                     table->rows->line);
    }
    tipsy_status status = read_states(table, names, ctx);
    bool *has_row = NEW_ARRAY(bool, table->listing->states);
    status = status == TIPSY_OK ? read_rows(table, names, has_row, ctx) : status;
    flint_free(has_row);
    table->text->place = table->rows->line;
    return status;
}

const chain_format chain_format_matrix = {.told.names = {"matrix"}, .read_table = matrix_read};
