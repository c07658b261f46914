/* Storm's DRN: "@" sections, and after "@model" the lines
 *     state 0 [rewards] labels
 *         action a
 *             1 : p                                                                            */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/formats/format.h"

typedef struct {
    chain_listing *listing;
    text_reader *text;
    strbuf section; /* "@model" */
    name_table placeholders;
    index_list placeholder_values;
    slong states_seen;
    slong actions_seen; /* of the current state */
    bool row_is_filled; /* the current state has a chance that is not 0 */
    slong rows_filled;
} drn_reader;

static bool next_line(text_reader *text)
{
    while (reader_next_line(text, "#")) {
        if (!ascii_starts_with(text->line.text, "//")) {
            return true;
        }
    }
    return false;
}

static bool fits(text_reader *text)
{
    return next_line(text) && ascii_starts_with(text->line.text, "@type");
}

/* Returns whether the line has a colon. Without one, it is all on the left. */
static bool split_at_colon(const char **left, const char **right, text_reader *text)
{
    const char *end = text->line.text + text->line.length;
    const char *colon = memchr(text->line.text, ':', (size_t)text->line.length);
    *left = reader_piece(text, text->line.text, colon != NULL ? colon : end);
    *right = colon != NULL ? reader_piece(text, colon + 1, end) : "";
    return colon != NULL;
}

static bool in_section(const drn_reader *reader, const char *name)
{
    return strcmp(strbuf_text(&reader->section), name) == 0;
}

/* A section's value stands after its colon or on the next line. Rewards are of no use here. */
static tipsy_status read_setting(drn_reader *reader, const char *text, context *ctx)
{
    if (in_section(reader, "@type")) {
        return listing_check_type(text, ctx);
    }
    if (in_section(reader, "@nr_states")) {
        return reader->listing->states == 0
                   ? listing_set_states(reader->listing, text, ctx)
                   : FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected a section such as @model");
    }
    return TIPSY_OK;
}

static tipsy_status start_section(drn_reader *reader, context *ctx)
{
    const char *left, *right;
    split_at_colon(&left, &right, reader->text);
    strbuf_truncate(&reader->section, 0);
    strbuf_add(&reader->section, left);
    if (in_section(reader, "@model") && reader->listing->states == 0) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "@nr_states must give a number before @model");
    }
    return *right != '\0' ? read_setting(reader, right, ctx) : TIPSY_OK;
}

static tipsy_status read_placeholder(drn_reader *reader, context *ctx)
{
    const char *left, *right;
    if (!split_at_colon(&left, &right, reader->text) || left[0] != '$' ||
        names_add(&reader->placeholders, left) < reader->placeholder_values.count) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected '$name : value', with a new name");
    }
    slong value = 0;
    TRY(chance_read(&value, reader->listing, right, reader->text->line.number, ctx));
    index_list_push(&reader->placeholder_values, value);
    return TIPSY_OK;
}

/* They follow the state's number, as words or in quotes; rewards stand in square brackets. */
static tipsy_status read_labels(drn_reader *reader, slong state, context *ctx)
{
    text_line rest = reader->text->unsplit;
    for (text_trim(&rest); rest.length > 0; text_trim(&rest)) {
        const char open = rest.text[0];
        const bool enclosed = open == '[' || open == '"';
        const char *start = rest.text + enclosed;
        const char *end = enclosed ? memchr(start, open == '[' ? ']' : '"', rest.length - 1U)
                                   : start + text_take_word(&rest).length;
        if (end == NULL) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "a %c is never closed; close it", open);
        }
        rest.length -= end + enclosed - rest.text;
        rest.text = end + enclosed;
        if (open != '[') {
            const char *label = reader_piece(reader->text, start, end);
            index_list_push(listing_label(reader->listing, label), state);
        }
    }
    return TIPSY_OK;
}

static tipsy_status read_state(drn_reader *reader, context *ctx)
{
    slong state = 0;
    TRY(listing_read_index(&state, reader_word(reader->text, 1), reader->listing->states, ctx));
    if (state != reader->states_seen) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected state %ld here; list the states in order",
                    reader->states_seen);
    }
    reader->states_seen++;
    reader->actions_seen = 0;
    reader->row_is_filled = false;
    return read_labels(reader, state, ctx);
}

static tipsy_status read_transition(drn_reader *reader, context *ctx)
{
    const char *left, *right;
    chain_listing *listing = reader->listing;
    if (reader->states_seen == 0 || !split_at_colon(&left, &right, reader->text)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected 'state N', then 'action' and 'to : chance'");
    }
    listed_entry entry = {.from = reader->states_seen - 1, .line = reader->text->line.number};
    TRY(listing_read_index(&entry.to, left, listing->states, ctx));
    if (right[0] == '$') {
        const slong index = names_find(&reader->placeholders, right);
        if (index < 0 || index >= reader->placeholder_values.count) {
            return FAIL(ctx, TIPSY_ERROR_NAME, "%.40s has no value; add it to @placeholders",
                        right);
        }
        entry.value = reader->placeholder_values.items[index];
    } else {
        TRY(chance_read(&entry.value, listing, right, entry.line, ctx));
    }
    if (!reader->row_is_filled && !listing_is_zero(listing, entry.value)) {
        reader->row_is_filled = true;
        reader->rows_filled++;
    }
    return listing_add(listing, entry, ctx);
}

static tipsy_status read_model_line(drn_reader *reader, context *ctx)
{
    const char *first = reader_word(reader->text, 0);
    if (strcmp(first, "state") == 0) {
        return read_state(reader, ctx);
    }
    if (strcmp(first, "action") != 0) {
        return read_transition(reader, ctx);
    }
    if (++reader->actions_seen > 1) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "a second action makes this a Markov decision process (MDP); give each state "
                    "one");
    }
    return TIPSY_OK;
}

static tipsy_status read_line(drn_reader *reader, context *ctx)
{
    const text_line line = reader->text->line;
    if (in_section(reader, "@model")) {
        return read_model_line(reader, ctx);
    }
    if (line.text[0] == '@') {
        return start_section(reader, ctx);
    }
    if (in_section(reader, "@placeholders")) {
        return read_placeholder(reader, ctx);
    }
    return read_setting(reader, reader_piece(reader->text, line.text, line.text + line.length),
                        ctx);
}

static tipsy_status check_whole(const drn_reader *reader, context *ctx)
{
    const slong states = reader->listing->states;
    if (!in_section(reader, "@model")) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "there is no @model; is the file cut off?");
    }
    if (reader->states_seen < states) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "@nr_states promises %ld states, but the file has %ld; is it cut off?", states,
                    reader->states_seen);
    }
    if (!reader->row_is_filled && reader->rows_filled == states - 1) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "only the last state has no transition; is the file cut off? If it is an end, "
                    "add '%ld : 1'",
                    states - 1);
    }
    return TIPSY_OK;
}

static tipsy_status read_drn(chain_listing *listing, text_reader *text, context *ctx)
{
    drn_reader reader = {.listing = listing, .text = text};
    tipsy_status status = TIPSY_OK;
    while (status == TIPSY_OK && next_line(text)) {
        status = read_line(&reader, ctx);
    }
    status = status == TIPSY_OK ? check_whole(&reader, ctx) : status;
    strbuf_clear(&reader.section);
    names_clear(&reader.placeholders);
    index_list_clear(&reader.placeholder_values);
    return status;
}

const chain_format chain_format_drn = {.told = {{"drn"}, fits}, .read = read_drn};
