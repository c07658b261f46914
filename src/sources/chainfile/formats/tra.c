/* Transition files: "from to chance" after PRISM's "states transitions" or Storm's "dtmc"; or
 * PRISM's rows, "from chance:to chance:to". What they cannot hold, our own have in comments above
 * the header:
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
#include "text/chain_marks.h"
#include "text/span.h"

#define TYPE_COMMENT "# Transitions ("
#define TYPES "dtmc ctmc mdp ma pomdp ctmdp idtmc imdp lts pta smg csg"
#define PRISM_COMMENTS "#-"

enum {
    MOST_COUNTS = 5, /* that are looked for in a header */
    UNCOUNTED = -1   /* the transitions that a Storm file promises */
};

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
    const char *type = reader_word(text, 0);
    return span_is_among_nocase(type, span_of(type), TYPES) && !reader_has_word(text, 1);
}

/* What follows the comment in which alone PRISM's CTMCs differ from its DTMCs; or NULL. */
static const char *find_type(text_reader *text)
{
    while (reader_next_line(text, "") && text->line.text[0] == '#') {
        if (ascii_starts_with(text->line.text, TYPE_COMMENT)) {
            return text->line.text + strlen(TYPE_COMMENT);
        }
    }
    return NULL;
}

static bool is_in_row_form(text_reader *text)
{
    return strchr(reader_word(text, 1), ':') != NULL;
}

/* A matrix or list of whole numbers has lines of one length; numbered columns come back as the
 * first row's name. */
bool tra_fits(text_reader *text)
{
    slong state = 0;
    const char *type = find_type(text);
    if (type != NULL &&
        span_is_among_nocase(type, (text_span){0, (slong)strcspn(type, ")")}, TYPES)) {
        return true;
    }
    reader_rewind(text);
    reader_next_line(text, PRISM_COMMENTS);
    if (names_a_type(text)) {
        return !reader_next_line(text, PRISM_COMMENTS) || reader_count(&state, text, 0);
    }
    const slong counts = counts_alone(text);
    if (counts < 2 || counts > 3 || reader_word_is(text, 0, "0")) {
        return false;
    }
    const char *first = reader_keep(text, reader_word(text, 0));
    return reader_next_line(text, PRISM_COMMENTS)
               ? (reader_has_word(text, counts) || is_in_row_form(text) ||
                  (counts_alone(text) == 1 && strchr(text->line.text, ':') != NULL)) &&
                     !reader_word_is(text, 0, first)
               : counts == 2;
}

static tipsy_status read_header(slong *promised, chain_listing *listing, text_reader *text,
                                context *ctx)
{
    if (names_a_type(text)) {
        return listing_set_type(listing, reader_word(text, 0), ctx);
    }
    if (counts_alone(text) >= 3) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "three counts mean a Markov decision process (MDP); give a Markov chain "
                    "(DTMC or CTMC)");
    }
    if (reader_has_word(text, 2) || !reader_count(promised, text, 1)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "expected the numbers of states and of transitions, or the word dtmc");
    }
    return listing_set_states(listing, reader_word(text, 0), ctx);
}

/* PRISM may add an action, which goes by the line where it first stands. */
static tipsy_status read_transition(chain_listing *listing, text_reader *text, bool storm,
                                    context *ctx)
{
    if (!reader_has_word(text, 2)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected 'from to chance'; is the file cut off?");
    }
    listed_entry entry = {.line = text->place};
    const char *action = reader_word(text, 3);
    if (*action != '\0') {
        if (storm || reader_has_word(text, 4) || !(expr_is_name(action) || *action == '[')) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                        "expected 'from to chance', with no blank in the chance");
        }
        entry.action = reader_declare(text, action, entry.line);
    }
    const slong states = storm ? LIMIT_STATES : listing->states;
    TRY(listing_read_index(&entry.from, reader_word(text, 0), states, ctx));
    TRY(listing_read_index(&entry.to, reader_word(text, 1), states, ctx));
    TRY(chance_read(&entry.value, listing, reader_word(text, 2), entry.line, ctx));
    listing->states = FLINT_MAX(listing->states, FLINT_MAX(entry.from, entry.to) + 1);
    return listing_add(listing, entry, ctx);
}

/* One "chance:to" or "chance:to:action". */
static tipsy_status read_in_row(chain_listing *listing, text_reader *text, listed_entry entry,
                                slong word, context *ctx)
{
    reader_keep(text, reader_word(text, word));
    char *chance = text->scratch.data, *to = strchr(chance, ':');
    if (to == NULL) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected 'chance:to', not '%.40s'", chance);
    }
    *to++ = '\0';
    char *action = strchr(to, ':');
    if (action != NULL) {
        *action++ = '\0';
        entry.action = reader_declare(text, action, entry.line);
    }
    TRY(listing_read_index(&entry.to, to, listing->states, ctx));
    TRY(chance_read(&entry.value, listing, chance, entry.line, ctx));
    return listing_add(listing, entry, ctx);
}

static tipsy_status read_row(chain_listing *listing, text_reader *text, context *ctx)
{
    listed_entry entry = {.line = text->place};
    TRY(listing_read_index(&entry.from, reader_word(text, 0), listing->states, ctx));
    for (slong word = 1; reader_has_word(text, word); word++) {
        TRY(read_in_row(listing, text, entry, word, ctx));
    }
    return TIPSY_OK;
}

/* From the header on, which is the current line. */
static tipsy_status read_transitions(chain_listing *listing, text_reader *text, context *ctx)
{
    const slong header = text->place;
    slong promised = UNCOUNTED;
    TRY(read_header(&promised, listing, text, ctx));
    while (reader_next_line(text, promised == UNCOUNTED ? "#" : PRISM_COMMENTS)) {
        const bool is_row =
            promised != UNCOUNTED && (is_in_row_form(text) || !reader_has_word(text, 1));
        TRY(is_row ? read_row(listing, text, ctx)
                   : read_transition(listing, text, promised == UNCOUNTED, ctx));
    }
    if (promised == UNCOUNTED) {
        listing->may_lack_rows = true;
    } else if (promised != listing->count) {
        /* A repeat is the likelier cause of one too many, and has a line to name. */
        TRY(listing_sort(&text->place, listing, ctx));
        text->place = header;
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "the header promises %ld transitions, but the file has %ld; %s", promised,
                    listing->count,
                    listing->count < promised ? "is it cut off?" : "correct the header");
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

/* Leaves the name that this word spells in the reader's scratch. */
static tipsy_status read_name(text_reader *text, slong word, context *ctx)
{
    if (!unquote(&text->scratch, reader_word(text, word))) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected a name in quotes, with %%20 for a space");
    }
    return TIPSY_OK;
}

/* The states from that word on. */
static tipsy_status read_states(index_list *out, text_reader *text, slong word, slong states,
                                context *ctx)
{
    for (slong state = 0; reader_has_word(text, word); word++) {
        TRY(listing_read_index(&state, reader_word(text, word), states, ctx));
        index_list_push(out, state);
    }
    return TIPSY_OK;
}

/* Comments that start with other words are the user's. */
static tipsy_status read_comment(chain_listing *listing, text_reader *text, context *ctx)
{
    const char *key = reader_word(text, 1);
    if (strcmp(key, "state") == 0) {
        const slong expected = listing->names.count;
        slong state = 0;
        TRY(listing_read_index(&state, reader_word(text, 2), listing->states, ctx));
        TRY(read_name(text, 3, ctx));
        if (state != expected || names_add(&listing->names, text->scratch.data) != expected) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected state %ld here, with a name of its own",
                        expected);
        }
    } else if (strcmp(key, "label") == 0) {
        TRY(read_name(text, 2, ctx));
        TRY(read_states(listing_label(listing, text->scratch.data), text, 3, listing->states, ctx));
    } else if (strcmp(key, "ends") == 0) {
        listing->ends_are_given = true;
        TRY(read_states(&listing->ends, text, 2, listing->states, ctx));
    }
    return TIPSY_OK;
}

/* Those that follow our mark. */
static tipsy_status read_comments(chain_listing *listing, text_reader *text, context *ctx)
{
    slong version = 0;
    reader_rewind(text);
    while (reader_next_line(text, "") && text->line.text[0] == '#') {
        if (strcmp(reader_word(text, 1), TRA_COMMENTS_MARK) != 0) {
            TRY(version > 0 ? read_comment(listing, text, ctx) : TIPSY_OK);
        } else if (!reader_count(&version, text, 2) || version < 1 ||
                   version > TRA_COMMENTS_VERSION) {
            return FAIL(
                ctx, TIPSY_ERROR_UNSUPPORTED,
                "the file has format '%.20s', and this release reads up to %ld; use a newer one",
                reader_word(text, 2), TRA_COMMENTS_VERSION);
        }
    }
    const slong named = listing->names.count;
    if (named > 0 && named < listing->states) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "state %ld has no '# state' line above; add one",
                    named);
    }
    return TIPSY_OK;
}

tipsy_status tra_read(chain_listing *listing, text_reader *text, context *ctx)
{
    listing->may_have_labels = true;
    const char *type = find_type(text);
    if (type != NULL) {
        strbuf_add_span(&text->scratch, type, (slong)strcspn(type, ")\r\n"));
        const bool is_remark =
            text->place > 1 && !span_is_among_nocase(type, span_of(text->scratch.data), TYPES);
        TRY(is_remark ? TIPSY_OK : listing_set_type(listing, text->scratch.data, ctx));
    }
    reader_rewind(text);
    if (reader_next_line(text, PRISM_COMMENTS)) {
        TRY(read_transitions(listing, text, ctx));
    }
    return read_comments(listing, text, ctx);
}
