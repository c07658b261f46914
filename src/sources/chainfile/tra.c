/* Transition files: "from to chance" after PRISM's "states transitions" or Storm's "dtmc". */
#include <string.h>

#include "base/ascii.h"
#include "base/limits.h"
#include "sources/chainfile/formats.h"

#define TYPE_COMMENT "# Transitions ("

enum {
    MOST_WORDS = 5
};

/* The first words of a line; {0} has none. */
typedef struct {
    strbuf items[MOST_WORDS];
    slong count;
} words;

static void words_clear(words *line)
{
    for (slong i = 0; i < MOST_WORDS; i++) {
        strbuf_clear(&line->items[i]);
    }
}

static void split(words *out, text_line line)
{
    out->count = 0;
    while (out->count < MOST_WORDS && text_take_word(&out->items[out->count], &line)) {
        out->count++;
    }
}

static slong leading_counts(const words *line)
{
    slong counts = 0;
    slong ignored = 0;
    while (counts < line->count && ascii_read_count(&ignored, line->items[counts].data)) {
        counts++;
    }
    return counts;
}

static bool names_a_type(const words *line)
{
    static const char *const types[] = {"dtmc", "ctmc", "mdp", "ma", "pomdp", "ctmdp"};
    for (slong i = 0; line->count == 1 && i < COUNT_OF(types); i++) {
        if (ascii_equal_nocase(line->items[0].data, types[i])) {
            return true;
        }
    }
    return false;
}

/* A matrix or list of whole numbers has lines of one length; numbered columns come back as the
 * first row's name. */
static bool is_header(const words *first, const words *second)
{
    if (names_a_type(first)) {
        return second->count == 0 || leading_counts(second) > 0;
    }
    if (first->count < 2 || first->count > 3 || leading_counts(first) < first->count ||
        strcmp(first->items[0].data, "0") == 0) {
        return false;
    }
    if (second->count == 0) {
        return first->count == 2;
    }
    return second->count > first->count && strcmp(first->items[0].data, second->items[0].data) != 0;
}

bool listing_looks_like_tra(const text_file *file)
{
    words lines[2] = {0};
    text_line line = {0};
    for (slong i = 0; i < 2 && listing_next_line(&line, file, "#-"); i++) {
        split(&lines[i], line);
    }
    const bool found =
        ascii_starts_with(file->data, TYPE_COMMENT) || is_header(&lines[0], &lines[1]);
    words_clear(&lines[0]);
    words_clear(&lines[1]);
    return found;
}

typedef struct {
    chain_listing *listing;
    words line;
    name_table actions;
    slong promised; /* transitions; -1 in Storm's files, which have no counts */
} tra_reader;

static tipsy_status read_header(tra_reader *reader, context *ctx)
{
    const words *line = &reader->line;
    if (names_a_type(line)) {
        reader->promised = -1;
        return listing_check_type(line->items[0].data, ctx);
    }
    if (line->count >= 3 && leading_counts(line) == line->count) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "three counts mean a Markov decision process (MDP); give a discrete-time "
                    "Markov chain (DTMC)");
    }
    if (line->count != 2 || !ascii_read_count(&reader->promised, line->items[1].data)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "expected the numbers of states and of transitions, or the word dtmc");
    }
    return listing_set_states(reader->listing, line->items[0].data, ctx);
}

static tipsy_status read_action(slong *action, tra_reader *reader, context *ctx)
{
    const words *line = &reader->line;
    if (line->count == 3) {
        return TIPSY_OK;
    }
    const char *name = strbuf_text(&line->items[3]);
    if (line->count != 4 || reader->promised < 0 || !(expr_is_name(name) || name[0] == '[')) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected 'from to chance'%s",
                    line->count < 3 ? "; is the file cut off?" : ", with no blank in the chance");
    }
    *action = 1 + names_add(&reader->actions, name);
    return TIPSY_OK;
}

static tipsy_status read_transition(tra_reader *reader, slong line, context *ctx)
{
    chain_listing *listing = reader->listing;
    const strbuf *items = reader->line.items;
    const slong states = reader->promised < 0 ? LIMIT_STATES : listing->states;
    listed_entry entry = {.line = line};
    TRY(read_action(&entry.action, reader, ctx));
    TRY(listing_read_index(&entry.from, items[0].data, states, ctx));
    TRY(listing_read_index(&entry.to, items[1].data, states, ctx));
    TRY(listing_read_value(&entry.value, listing, items[2].data, line, ctx));
    listing->states = FLINT_MAX(listing->states, FLINT_MAX(entry.from, entry.to) + 1);
    return listing_add(listing, entry, ctx);
}

/* PRISM's CTMCs differ from its DTMCs in this comment alone. */
static tipsy_status check_type_comment(const text_file *file, context *ctx)
{
    if (!ascii_starts_with(file->data, TYPE_COMMENT)) {
        return TIPSY_OK;
    }
    const char *start = file->data + strlen(TYPE_COMMENT);
    char *type = string_copy_span(start, strcspn(start, ")\r\n"));
    const tipsy_status status = listing_check_type(type, ctx);
    flint_free(type);
    return listing_locate(status, file, 1, ctx);
}

static tipsy_status check_count(const tra_reader *reader, const text_file *file, slong header_line,
                                context *ctx)
{
    const slong found = reader->listing->count;
    if (reader->promised == found) {
        return TIPSY_OK;
    }
    /* A repeat is the likelier cause of one too many, and has a line to name. */
    TRY(listing_finish(reader->listing, ctx));
    return TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, file->name, header_line,
                     "the header promises %ld transitions, but the file has %ld; %s",
                     reader->promised, found,
                     found < reader->promised ? "is it cut off?" : "correct the header");
}

static tipsy_status read_lines(tra_reader *reader, const text_file *file, context *ctx)
{
    text_line line = {0};
    TRY(check_type_comment(file, ctx));
    if (!listing_next_line(&line, file, "#-")) {
        return TIPSY_OK;
    }
    const slong header_line = line.number;
    split(&reader->line, line);
    TRY(listing_locate(read_header(reader, ctx), file, header_line, ctx));
    while (listing_next_line(&line, file, reader->promised < 0 ? "#" : "#-")) {
        split(&reader->line, line);
        TRY(listing_locate(read_transition(reader, line.number, ctx), file, line.number, ctx));
    }
    if (reader->promised < 0) {
        listing_note_missing_rows(reader->listing, ctx);
        return TIPSY_OK;
    }
    return check_count(reader, file, header_line, ctx);
}

tipsy_status listing_read_tra(chain_listing *listing, const text_file *file, context *ctx)
{
    tra_reader reader = {.listing = listing};
    const tipsy_status status = read_lines(&reader, file, ctx);
    words_clear(&reader.line);
    names_clear(&reader.actions);
    listing->may_have_labels = true;
    return status == TIPSY_OK ? listing_read_tra_comments(listing, file, ctx) : status;
}
