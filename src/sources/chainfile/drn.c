/* Storm's DRN: "@" sections, and after "@model" the lines
 *     state 0 [rewards] labels
 *         action a
 *             1 : p                                                                            */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/formats.h"

typedef struct {
    chain_listing *listing;
    strbuf section; /* "@model" */
    strbuf left, right;
    name_table placeholders;
    index_list placeholder_values;
    slong states_seen;
    slong actions_seen; /* of the current state */
    bool row_is_filled; /* the current state has a chance that is not 0 */
    slong rows_filled;
} drn_reader;

static bool next_line(text_line *line, const text_file *file)
{
    while (listing_next_line(line, file, "#")) {
        if (!ascii_starts_with(line->text, "//")) {
            return true;
        }
    }
    return false;
}

bool listing_looks_like_drn(const text_file *file)
{
    text_line line = {0};
    return next_line(&line, file) && ascii_starts_with(line.text, "@type");
}

static void set_trimmed(strbuf *out, const char *start, const char *end)
{
    text_line text = {.text = start, .length = end - start};
    text_trim(&text);
    strbuf_truncate(out, 0);
    strbuf_add_span(out, text.text, text.length);
}

/* Fills `left` and `right`, and returns whether there was a colon between them. */
static bool split_at_colon(drn_reader *reader, text_line line)
{
    const char *end = line.text + line.length;
    const char *colon = memchr(line.text, ':', (size_t)line.length);
    set_trimmed(&reader->left, line.text, colon != NULL ? colon : end);
    set_trimmed(&reader->right, colon != NULL ? colon + 1 : end, end);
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

static tipsy_status start_section(drn_reader *reader, text_line line, context *ctx)
{
    split_at_colon(reader, line);
    strbuf_truncate(&reader->section, 0);
    strbuf_add(&reader->section, reader->left.data);
    if (in_section(reader, "@model") && reader->listing->states == 0) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "@nr_states must give a number before @model");
    }
    return reader->right.length > 0 ? read_setting(reader, reader->right.data, ctx) : TIPSY_OK;
}

static tipsy_status read_placeholder(drn_reader *reader, text_line line, context *ctx)
{
    if (!split_at_colon(reader, line) || reader->left.data[0] != '$' ||
        names_add(&reader->placeholders, reader->left.data) < reader->placeholder_values.count) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected '$name : value', with a new name");
    }
    slong value = 0;
    TRY(listing_read_value(&value, reader->listing, reader->right.data, line.number, ctx));
    index_list_push(&reader->placeholder_values, value);
    return TIPSY_OK;
}

/* Labels are words, or stand in quotes; rewards stand in square brackets. */
static tipsy_status read_labels(drn_reader *reader, text_line rest, slong state, context *ctx)
{
    for (text_trim(&rest); rest.length > 0; text_trim(&rest)) {
        const char open = rest.text[0];
        if (open != '[' && open != '"') {
            text_take_word(&reader->left, &rest);
        } else {
            const char *close = memchr(rest.text + 1, open == '[' ? ']' : '"', rest.length - 1U);
            if (close == NULL) {
                return FAIL(ctx, TIPSY_ERROR_SYNTAX, "a %c is never closed; close it", open);
            }
            set_trimmed(&reader->left, rest.text + 1, close);
            rest.length -= close + 1 - rest.text;
            rest.text = close + 1;
        }
        if (open != '[') {
            index_list_push(listing_label(reader->listing, reader->left.data), state);
        }
    }
    return TIPSY_OK;
}

static tipsy_status read_state(drn_reader *reader, text_line rest, context *ctx)
{
    slong state = 0;
    text_take_word(&reader->left, &rest);
    TRY(listing_read_index(&state, reader->left.data, reader->listing->states, ctx));
    if (state != reader->states_seen) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected state %ld here; list the states in order",
                    reader->states_seen);
    }
    reader->states_seen++;
    reader->actions_seen = 0;
    reader->row_is_filled = false;
    return read_labels(reader, rest, state, ctx);
}

static tipsy_status read_transition(drn_reader *reader, text_line line, context *ctx)
{
    chain_listing *listing = reader->listing;
    if (reader->states_seen == 0 || !split_at_colon(reader, line)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected 'state N', then 'action' and 'to : chance'");
    }
    listed_entry entry = {.from = reader->states_seen - 1, .line = line.number};
    const char *text = reader->right.data;
    TRY(listing_read_index(&entry.to, reader->left.data, listing->states, ctx));
    if (text[0] == '$') {
        const slong index = names_find(&reader->placeholders, text);
        if (index < 0) {
            return FAIL(ctx, TIPSY_ERROR_NAME, "%.40s has no value; add it to @placeholders", text);
        }
        entry.value = reader->placeholder_values.items[index];
    } else {
        TRY(listing_read_value(&entry.value, listing, text, line.number, ctx));
    }
    if (!reader->row_is_filled && !listing_is_zero(listing, entry.value)) {
        reader->row_is_filled = true;
        reader->rows_filled++;
    }
    return listing_add(listing, entry, ctx);
}

static tipsy_status read_model_line(drn_reader *reader, text_line line, context *ctx)
{
    text_line rest = line;
    text_take_word(&reader->left, &rest);
    if (strcmp(reader->left.data, "state") == 0) {
        return read_state(reader, rest, ctx);
    }
    if (strcmp(reader->left.data, "action") != 0) {
        return read_transition(reader, line, ctx);
    }
    if (++reader->actions_seen > 1) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "a second action makes this a Markov decision process (MDP); give each state "
                    "one");
    }
    return TIPSY_OK;
}

static tipsy_status read_line(drn_reader *reader, text_line line, context *ctx)
{
    if (in_section(reader, "@model")) {
        return read_model_line(reader, line, ctx);
    }
    if (line.text[0] == '@') {
        return start_section(reader, line, ctx);
    }
    if (in_section(reader, "@placeholders")) {
        return read_placeholder(reader, line, ctx);
    }
    set_trimmed(&reader->right, line.text, line.text + line.length);
    return read_setting(reader, reader->right.data, ctx);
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

tipsy_status listing_read_drn(chain_listing *listing, const text_file *file, context *ctx)
{
    drn_reader reader = {.listing = listing};
    tipsy_status status = TIPSY_OK;
    text_line line = {0};
    while (status == TIPSY_OK && next_line(&line, file)) {
        status = read_line(&reader, line, ctx);
    }
    status = status == TIPSY_OK ? check_whole(&reader, ctx) : status;
    strbuf_clear(&reader.section);
    strbuf_clear(&reader.left);
    strbuf_clear(&reader.right);
    names_clear(&reader.placeholders);
    index_list_clear(&reader.placeholder_values);
    return listing_locate(status, file, line.number, ctx);
}
