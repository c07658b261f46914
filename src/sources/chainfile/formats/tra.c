/* Transition files: "from to chance" after PRISM's "states transitions" or Storm's "dtmc". What
 * they cannot hold, our own have in comments above the header:
 *     # tipsy-format 1
 *     # state 0 "name"
 *     # label "name" 3 4
 *     # ends 0 5
 * A name has %XX for each byte of a quote, a percent sign, a blank or a control character. */
#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "base/limits.h"
#include "sources/chainfile/formats/format.h"
#include "text/tra_mark.h"

#define TYPE_COMMENT "# Transitions ("
#define PRISM_COMMENTS "#-"

enum {
    MOST_COUNTS = 5 /* that are looked for in a header */
};

typedef struct {
    chain_listing *listing;
    text_reader *text;
    name_table actions;
    slong promised; /* transitions; -1 in Storm's files, which have no counts */
    slong version;  /* of our comments; 0 until their mark has come */
    strbuf name;
} tra_reader;

/* How many words the line has if they are all counts, else 0. */
static slong counts_alone(text_reader *text)
{
    slong counts = 0;
    slong ignored = 0;
    while (counts < MOST_COUNTS && reader_count(&ignored, text, counts)) {
        counts++;
    }
    return counts < MOST_COUNTS && reader_has_word(text, counts) ? 0 : counts;
}

static bool names_a_type(text_reader *text)
{
    static const char *const types[] = {"dtmc", "ctmc", "mdp", "ma", "pomdp", "ctmdp"};
    for (slong i = 0; i < COUNT_OF(types); i++) {
        if (reader_word_is(text, 0, types[i])) {
            return !reader_has_word(text, 1);
        }
    }
    return false;
}

/* A matrix or list of whole numbers has lines of one length; numbered columns come back as the
 * first row's name. */
static bool fits(text_reader *text)
{
    slong state = 0;
    if (ascii_starts_with(text->file->data, TYPE_COMMENT)) {
        return true;
    }
    reader_next_line(text, PRISM_COMMENTS);
    if (names_a_type(text)) {
        return !reader_next_line(text, PRISM_COMMENTS) || reader_count(&state, text, 0);
    }
    const slong counts = counts_alone(text);
    if (counts < 2 || counts > 3 || reader_word_is(text, 0, "0")) {
        return false;
    }
    char *first = string_copy(reader_word(text, 0));
    const bool found = reader_next_line(text, PRISM_COMMENTS)
                           ? reader_has_word(text, counts) && !reader_word_is(text, 0, first)
                           : counts == 2;
    flint_free(first);
    return found;
}

/* PRISM's CTMCs differ from its DTMCs in this comment alone. */
static tipsy_status check_type_comment(text_reader *text, context *ctx)
{
    if (!ascii_starts_with(text->file->data, TYPE_COMMENT)) {
        return TIPSY_OK;
    }
    const char *start = text->file->data + strlen(TYPE_COMMENT);
    char *type = string_copy_span(start, strcspn(start, ")\r\n"));
    const tipsy_status status = listing_check_type(type, ctx);
    flint_free(type);
    text->place = 1;
    return status;
}

static tipsy_status read_header(tra_reader *reader, context *ctx)
{
    text_reader *text = reader->text;
    if (names_a_type(text)) {
        reader->promised = -1;
        return listing_check_type(reader_word(text, 0), ctx);
    }
    if (counts_alone(text) >= 3) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "three counts mean a Markov decision process (MDP); give a discrete-time "
                    "Markov chain (DTMC)");
    }
    if (reader_has_word(text, 2) || !reader_count(&reader->promised, text, 1)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "expected the numbers of states and of transitions, or the word dtmc");
    }
    return listing_set_states(reader->listing, reader_word(text, 0), ctx);
}

static tipsy_status read_action(slong *action, tra_reader *reader, context *ctx)
{
    if (!reader_has_word(reader->text, 2)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected 'from to chance'; is the file cut off?");
    }
    const char *name = reader_word(reader->text, 3);
    if (*name == '\0') {
        return TIPSY_OK;
    }
    if (reader_has_word(reader->text, 4) || reader->promised < 0 ||
        !(expr_is_name(name) || name[0] == '[')) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "expected 'from to chance', with no blank in the chance");
    }
    *action = 1 + names_add(&reader->actions, name);
    return TIPSY_OK;
}

static tipsy_status read_transition(tra_reader *reader, context *ctx)
{
    chain_listing *listing = reader->listing;
    text_reader *text = reader->text;
    const slong states = reader->promised < 0 ? LIMIT_STATES : listing->states;
    listed_entry entry = {.line = text->line.number};
    TRY(read_action(&entry.action, reader, ctx));
    TRY(listing_read_index(&entry.from, reader_word(text, 0), states, ctx));
    TRY(listing_read_index(&entry.to, reader_word(text, 1), states, ctx));
    TRY(chance_read(&entry.value, listing, reader_word(text, 2), entry.line, ctx));
    listing->states = FLINT_MAX(listing->states, FLINT_MAX(entry.from, entry.to) + 1);
    return listing_add(listing, entry, ctx);
}

static tipsy_status read_transitions(tra_reader *reader, context *ctx)
{
    text_reader *text = reader->text;
    TRY(check_type_comment(text, ctx));
    if (!reader_next_line(text, PRISM_COMMENTS)) {
        return TIPSY_OK;
    }
    const slong header = text->place;
    TRY(read_header(reader, ctx));
    while (reader_next_line(text, reader->promised < 0 ? "#" : PRISM_COMMENTS)) {
        TRY(read_transition(reader, ctx));
    }
    const slong found = reader->listing->count;
    if (reader->promised < 0) {
        listing_note_missing_rows(reader->listing, ctx);
    } else if (reader->promised != found) {
        /* A repeat is the likelier cause of one too many, and has a line to name. */
        TRY(listing_sort(&text->place, reader->listing, ctx));
        text->place = header;
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "the header promises %ld transitions, but the file has %ld; %s",
                    reader->promised, found,
                    found < reader->promised ? "is it cut off?" : "correct the header");
    }
    return TIPSY_OK;
}

static bool unquote(strbuf *name, const char *word)
{
    const size_t length = strlen(word);
    strbuf_truncate(name, 0);
    if (length < 3 || word[0] != '"' || word[length - 1] != '"') {
        return false;
    }
    for (const char *at = word + 1; at < word + length - 1; at++) {
        int byte = (unsigned char)*at;
        if (*at == '%') {
            if (strspn(at + 1, "0123456789abcdefABCDEF") < 2) {
                return false;
            }
            byte = (int)strtol((const char[]){at[1], at[2], '\0'}, NULL, 16);
            at += 2;
        }
        strbuf_add_char(name, (char)byte);
    }
    return encoding_utf8_prefix(name->data, (slong)strlen(name->data)) == name->length;
}

static tipsy_status read_name(tra_reader *reader, slong word, context *ctx)
{
    if (!unquote(&reader->name, reader_word(reader->text, word))) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected a name in quotes, with %%20 for a space");
    }
    return TIPSY_OK;
}

/* The states from that word on. */
static tipsy_status read_states(index_list *out, tra_reader *reader, slong word, context *ctx)
{
    for (; reader_has_word(reader->text, word); word++) {
        slong state = 0;
        TRY(listing_read_index(&state, reader_word(reader->text, word), reader->listing->states,
                               ctx));
        index_list_push(out, state);
    }
    return TIPSY_OK;
}

static tipsy_status read_version(tra_reader *reader, context *ctx)
{
    if (!reader_count(&reader->version, reader->text, 2) || reader->version < 1 ||
        reader->version > TRA_COMMENTS_VERSION) {
        return FAIL(
            ctx, TIPSY_ERROR_UNSUPPORTED,
            "the file has format '%.20s', and this release reads up to %ld; use a newer one",
            reader_word(reader->text, 2), TRA_COMMENTS_VERSION);
    }
    return TIPSY_OK;
}

static tipsy_status read_state_name(tra_reader *reader, context *ctx)
{
    name_table *names = &reader->listing->names;
    const slong expected = names->count;
    slong state = 0;
    TRY(listing_read_index(&state, reader_word(reader->text, 2), reader->listing->states, ctx));
    TRY(read_name(reader, 3, ctx));
    if (state != expected || names_add(names, reader->name.data) != expected) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected state %ld here, with a name of its own",
                    expected);
    }
    return TIPSY_OK;
}

/* Comments that start with other words are the user's. */
static tipsy_status read_comment(tra_reader *reader, context *ctx)
{
    const char *key = reader_word(reader->text, 1);
    if (strcmp(key, TRA_COMMENTS_MARK) == 0) {
        return read_version(reader, ctx);
    }
    if (reader->version > 0 && strcmp(key, "state") == 0) {
        return read_state_name(reader, ctx);
    }
    if (reader->version > 0 && strcmp(key, "label") == 0) {
        TRY(read_name(reader, 2, ctx));
        return read_states(listing_label(reader->listing, reader->name.data), reader, 3, ctx);
    }
    if (reader->version > 0 && strcmp(key, "ends") == 0) {
        reader->listing->ends_are_given = true;
        return read_states(&reader->listing->ends, reader, 2, ctx);
    }
    return TIPSY_OK;
}

static tipsy_status read_comments(tra_reader *reader, context *ctx)
{
    reader_rewind(reader->text);
    while (reader_next_line(reader->text, "") && reader->text->line.text[0] == '#') {
        TRY(read_comment(reader, ctx));
    }
    const slong named = reader->listing->names.count;
    if (named > 0 && named < reader->listing->states) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "state %ld has no '# state' line above; add one",
                    named);
    }
    return TIPSY_OK;
}

static tipsy_status read_tra(chain_listing *listing, text_reader *text, context *ctx)
{
    tra_reader reader = {.listing = listing, .text = text};
    tipsy_status status = read_transitions(&reader, ctx);
    status = status == TIPSY_OK ? read_comments(&reader, ctx) : status;
    names_clear(&reader.actions);
    strbuf_clear(&reader.name);
    listing->may_have_labels = true;
    return status;
}

const chain_format chain_format_tra = {.told = {{"tra", "prism", "storm"}, fits}, .read = read_tra};
