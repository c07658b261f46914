/* Storm's DRN: "@" sections, and after "@model" the lines
 *     state 0 [rewards] labels
 *         action a
 *             1 : p                                                                            */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/formats/format.h"

static bool next_line(text_reader *text)
{
    while (reader_next_line(text, "#")) {
        if (!ascii_starts_with(text->line.text, "//")) {
            return true;
        }
    }
    return false;
}

bool drn_fits(text_reader *text)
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

/* Rewards are of no use here. */
static tipsy_status read_setting(chain_listing *listing, const char *section, const char *value,
                                 context *ctx)
{
    if (strcmp(section, "@type") == 0) {
        return listing_set_type(listing, value, ctx);
    }
    if (strcmp(section, "@nr_states") == 0) {
        return listing->states == 0
                   ? listing_set_states(listing, value, ctx)
                   : FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected a section such as @model");
    }
    return TIPSY_OK;
}

static tipsy_status read_placeholder(chain_listing *listing, text_reader *text, context *ctx)
{
    const char *name, *chance;
    if (!split_at_colon(&name, &chance, text) || name[0] != '$' ||
        reader_meaning(text, name) >= 0) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected '$name : value', with a new name");
    }
    slong value = 0;
    TRY(chance_read(&value, listing, chance, text->place, ctx));
    reader_declare(text, name, value);
    return TIPSY_OK;
}

/* Those before @model. A section's value stands after its colon or on the next line. */
static tipsy_status read_sections(chain_listing *listing, text_reader *text, context *ctx)
{
    for (const char *section = ""; strcmp(section, "@model") != 0;) {
        if (!next_line(text)) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "there is no @model; is the file cut off?");
        }
        const char *start = text->line.text;
        const char *value;
        if (*start == '@') {
            split_at_colon(&section, &value, text);
            section = reader_keep(text, section);
            TRY(*value != '\0' ? read_setting(listing, section, value, ctx) : TIPSY_OK);
        } else if (strcmp(section, "@placeholders") == 0) {
            TRY(read_placeholder(listing, text, ctx));
        } else {
            value = reader_piece(text, start, start + text->line.length);
            TRY(read_setting(listing, section, value, ctx));
        }
    }
    return listing->states > 0
               ? TIPSY_OK
               : FAIL(ctx, TIPSY_ERROR_SYNTAX, "@nr_states must give a number before @model");
}

/* They follow the state's number, as words or in quotes; rewards stand in square brackets, and
 * the sum of its rates after a "!". */
static tipsy_status read_labels(chain_listing *listing, text_reader *text, slong state,
                                context *ctx)
{
    text_line rest = text->unsplit;
    for (text_trim(&rest); rest.length > 0; text_trim(&rest)) {
        const char open = rest.text[0];
        const bool enclosed = open == '[' || open == '"';
        const char *start = rest.text + enclosed;
        const char *end = enclosed ? memchr(start, open == '[' ? ']' : '"', rest.length - 1U)
                                   : start + text_take_word(&rest).length;
        if (end == NULL) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "a %c is never closed; close it", open);
        }
        text_skip(&rest, end + enclosed - rest.text);
        if (open != '[' && !(open == '!' && listing->m->continuous)) {
            index_list_push(listing_label(listing, reader_piece(text, start, end)), state);
        }
    }
    return TIPSY_OK;
}

static tipsy_status read_state(chain_listing *listing, text_reader *text, slong expected,
                               context *ctx)
{
    slong state = 0;
    TRY(listing_read_index(&state, reader_word(text, 1), listing->states, ctx));
    if (state != expected) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected state %ld here; list the states in order",
                    expected);
    }
    return read_labels(listing, text, state, ctx);
}

static tipsy_status read_transition(chain_listing *listing, text_reader *text, slong from,
                                    context *ctx)
{
    const char *to, *chance;
    if (from < 0 || !split_at_colon(&to, &chance, text)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected 'state N', then 'action' and 'to : chance'");
    }
    listed_entry entry = {.from = from, .line = text->place};
    TRY(listing_read_index(&entry.to, to, listing->states, ctx));
    if (chance[0] != '$') {
        TRY(chance_read(&entry.value, listing, chance, entry.line, ctx));
    } else if ((entry.value = reader_meaning(text, chance)) < 0) {
        return FAIL(ctx, TIPSY_ERROR_NAME, "%.40s has no value; add it to @placeholders", chance);
    }
    return listing_add(listing, entry, ctx);
}

static tipsy_status check_whole(const chain_listing *listing, slong states_seen, context *ctx)
{
    if (states_seen < listing->states) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "@nr_states promises %ld states, but the file has %ld; is it cut off?",
                    listing->states, states_seen);
    }
    /* The entries came in the order of their states. */
    slong first_empty = 0;
    for (slong i = 0; i < listing->count; i++) {
        const listed_entry *entry = &listing->entries[i];
        first_empty += entry->from == first_empty && !listing_is_zero(listing, entry->value);
    }
    if (first_empty == listing->states - 1) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "only the last state has no transition; is the file cut off? If it is an end, "
                    "add '%ld : 1'",
                    first_empty);
    }
    return TIPSY_OK;
}

tipsy_status drn_read(chain_listing *listing, text_reader *text, context *ctx)
{
    TRY(read_sections(listing, text, ctx));
    slong states = 0;
    slong actions = 0; /* of the current state */
    while (next_line(text)) {
        const char *first = reader_word(text, 0);
        if (strcmp(first, "state") == 0) {
            TRY(read_state(listing, text, states++, ctx));
            actions = 0;
        } else if (strcmp(first, "action") != 0) {
            TRY(read_transition(listing, text, states - 1, ctx));
        } else if (++actions > 1) {
            return FAIL(
                ctx, TIPSY_ERROR_UNSUPPORTED,
                "a second action makes this a Markov decision process (MDP); give each state "
                "one");
        }
    }
    return check_whole(listing, states, ctx);
}
