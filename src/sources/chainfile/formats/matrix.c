/* A square matrix, with the states' names above it, left of it, both or neither; and what tells it
 * from a list of transitions, where the user has not said. */
#include <string.h>

#include "sources/chainfile/formats/format.h"

enum {
    MOST_DOUBTFUL_ROWS = 4 /* three columns and more rows than this make no matrix */
};

/* Where a matrix has its states' names. */
typedef enum {
    NAMES_NONE = 0,
    NAMES_ABOVE = 1,
    NAMES_LEFT = 2,
    NAMES_BOTH = NAMES_ABOVE | NAMES_LEFT
} matrix_names;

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
    if (table->height == table->width + 1 && (heading || delimited_counts_from(table->rows) >= 0)) {
        return NAMES_ABOVE;
    }
    const bool named_rows = starts_with_names(table);
    if (heading && corner == CELL_WORDS && (named_rows || table->height != table->width)) {
        return named_rows ? NAMES_BOTH : NAMES_ABOVE;
    }
    return named_rows && table->height != table->width ? NAMES_LEFT : NAMES_NONE;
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

static tipsy_status find_row(slong *state, const chain_table *table, context *ctx)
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
    if (reader_declare(table->text, name, table->rows->index) != table->rows->index) {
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

static tipsy_status read_rows(chain_table *table, matrix_names names, context *ctx)
{
    TRY(read_states(table, names, ctx));
    slong done = 0;
    for (bool more = table->rows->count > 0; more; more = delimited_next(table->rows)) {
        slong state = done++;
        if (names == NAMES_BOTH) {
            TRY(find_row(&state, table, ctx));
        } else if (state == table->listing->states) {
            return fail_shape(table, names, ctx);
        }
        TRY(read_entries(table, names, state, ctx));
    }
    return done < table->listing->states ? fail_shape(table, names, ctx) : TIPSY_OK;
}

tipsy_status matrix_read(chain_table *table, context *ctx)
{
    const matrix_names names = find_names(table);
    if (names == NAMES_ABOVE && delimited_counts_from(table->rows) >= 0) {
        context_note(ctx, "%s, line %ld: read as the states' names", table->listing->m->file,
                     table->rows->line);
    }
    const tipsy_status status = read_rows(table, names, ctx);
    table->text->place = table->rows->line;
    return status;
}

/* What a few rows of three cells look like, taken as transitions. */
typedef struct {
    bool all_named;   /* no state is a number */
    bool all_numbers; /* every cell is */
    bool unlikely;    /* a state such as 0.5, a chance of 0, or a pair given twice */
} list_signs;

static list_signs weigh_as_list(chain_table *table)
{
    list_signs signs = {.all_named = true, .all_numbers = true};
    name_table pairs = {0};
    strbuf *pair = &table->text->scratch;
    table_rewind(table);
    if (table->height > 1 && !table_cell_is_chance(table, 2)) {
        delimited_next(table->rows);
    }
    do {
        for (slong column = 0; column < 2; column++) {
            const cell_kind kind = table_cell_kind(table, column);
            signs.all_named &= kind >= CELL_FORMULA;
            signs.all_numbers &= kind == CELL_COUNT;
            signs.unlikely |= kind == CELL_CHANCE || kind == CELL_EMPTY;
        }
        strbuf_truncate(pair, 0);
        strbuf_printf(pair, "%s\n%s", delimited_text(table->rows, 0),
                      delimited_text(table->rows, 1));
        const slong known = pairs.count;
        signs.unlikely |= names_add(&pairs, pair->data) < known;
        signs.unlikely |= strcmp(delimited_text(table->rows, 2), "0") == 0;
    } while (delimited_next(table->rows));
    /* "state,0,1" is all that is left of a matrix. */
    signs.unlikely |= table->height == 1 && !signs.all_numbers;
    names_clear(&pairs);
    return signs;
}

/* Whole numbers that suit both readings are never a matrix of chances, which would need rows like
 * 0,0,1 twice; but they may be one of counts. */
static tipsy_status read_three_columns(chain_table *table, context *ctx)
{
    const matrix_names names = find_names(table);
    const bool square =
        table->height - ((names & NAMES_ABOVE) != 0) == table->width - ((names & NAMES_LEFT) != 0);
    const list_signs signs = weigh_as_list(table);
    if ((square && names == NAMES_BOTH) || (signs.unlikely && !signs.all_named)) {
        return matrix_read(table, ctx);
    }
    if (square && signs.all_numbers && table->listing->m->rules->normalize) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "this could be a matrix or a list of transitions; say which with "
                    "--input-format matrix or --input-format list");
    }
    if (square && !signs.all_named) {
        context_note(ctx, "%s: read as from,to,probability; --input-format matrix is the other way",
                     table->listing->m->file);
    }
    return list_read(table, ctx);
}

tipsy_status matrix_or_list_read(chain_table *table, context *ctx)
{
    if (list_find_header(table)) {
        return list_read(table, ctx);
    }
    table_rewind(table);
    if (table->height > MOST_DOUBTFUL_ROWS && table->rows->count == 3 &&
        table->width < table->height - 1) {
        return list_read(table, ctx);
    }
    return table->width == 3 ? read_three_columns(table, ctx) : matrix_read(table, ctx);
}
