/* The words that people head the parts of a chain with. */
#include "sources/chainfile/table/headings.h"

#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"
#include "text/span.h"

/* Within a role, earlier rows win. */
static const struct {
    const char *words;
    heading_role role;
    bool is_firm;
} vocabulary[] = {
    {"from", HEADING_FROM, true},
    {"source", HEADING_FROM, true},
    {"src", HEADING_FROM, true},
    {"origin", HEADING_FROM, true},
    {"fromstate previous prev old before initial start starting begin orig predecessor yesterday "
     "von de desde da van",
     HEADING_FROM, false},
    {"row i", HEADING_FROM, false},
    {"to", HEADING_TO, true},
    {"target", HEADING_TO, true},
    {"dst", HEADING_TO, true},
    {"dest", HEADING_TO, true},
    {"destination", HEADING_TO, true},
    {"tostate nextstate next new after final end ending into tgt sink successor succ following "
     "future tomorrow nach vers hacia para naar",
     HEADING_TO, false},
    {"column col j", HEADING_TO, false},
    {"probability", HEADING_CHANCE, true},
    {"prob", HEADING_CHANCE, true},
    {"chance", HEADING_CHANCE, true},
    {"p", HEADING_CHANCE, true},
    {"weight", HEADING_COUNT, true},
    {"value", HEADING_COUNT, true},
    {"count", HEADING_COUNT, true},
    {"exact probabilities probs proba pr pij likelihood proportion share fraction percent "
     "percentage pct probabilité probabilidad",
     HEADING_CHANCE, false},
    {"counts weights n freq frequency number observed", HEADING_COUNT, false},
    {"rate rates intensity hazard", HEADING_RATE, false},
    {"current curr cur state present now this today", HEADING_STATE, false},
};

static bool is_word_letter(char c)
{
    return ascii_is_letter(c) || (unsigned char)c >= 0x80;
}

/* Arrows and dashes part words, as ASCII's punctuation does. */
static slong gap_length(const char *at)
{
    if (*at == '\xE2' && strchr("\x80\x86\x87", at[1]) != NULL && at[1] != '\0') {
        return 3;
    }
    return *at != '\0' && !is_word_letter(*at);
}

/* Steps to the next word, from {0} to the first. A capital between small letters starts one. */
static bool next_word(text_span *word, const char *text)
{
    slong at = word->end;
    while (gap_length(text + at) > 0) {
        at += gap_length(text + at);
    }
    for (word->start = at; text[at] != '\0' && gap_length(text + at) == 0; at++) {
        if (at > word->start && text[at - 1] >= 'a' && ascii_lower(text[at]) != text[at] &&
            text[at + 1] >= 'a') {
            break;
        }
    }
    word->end = at;
    return span_length(*word) > 0;
}

static bool has_word(const char *text, const char *words)
{
    bool found = false;
    for (text_span word = {0}; !found && next_word(&word, text);) {
        found = span_is_among_nocase(text, word, words);
    }
    return found;
}

static heading heading_of_word(const char *text, text_span word)
{
    for (slong i = 0; i < COUNT_OF(vocabulary); i++) {
        if (span_is_among_nocase(text, word, vocabulary[i].words)) {
            return (heading){vocabulary[i].role, i,
                             .is_firm = vocabulary[i].is_firm && word.start == 0};
        }
    }
    return (heading){.role = HEADING_UNKNOWN};
}

/* "cum_prob" and "from_total" say more than what their columns are. */
static bool has_other_words(const char *text, text_span meant)
{
    bool found = false;
    for (text_span word = {0}; !found && next_word(&word, text);) {
        found = word.start != meant.start &&
                !span_is_among_nocase(text, word, "state states node transition trans the of");
    }
    return found;
}

heading heading_of(const char *text)
{
    heading found = {.role = HEADING_UNKNOWN};
    text_span meant = {0};
    for (text_span word = {0}; next_word(&word, text);) {
        const heading next = heading_of_word(text, word);
        /* In the middle, as in "rating_end_2019", such a word need not give a direction. */
        const bool is_inside = word.start > (slong)strspn(text, " ") &&
                               strpbrk(text + word.end, " _.0123456789") != NULL;
        const bool overrules = next.role == HEADING_RATE && found.role == HEADING_COUNT;
        if ((overrules || (found.role >= HEADING_STATE && next.role < found.role)) &&
            !(next.role <= HEADING_TO && is_inside)) {
            found = next;
            meant = word;
        }
    }
    if (found.role == HEADING_UNKNOWN && heading_says_per_cent(text)) {
        return (heading){.role = HEADING_CHANCE, .rank = COUNT_OF(vocabulary)};
    }
    found.is_plain = !has_other_words(text, meant);
    found.is_index = span_is_among_nocase(text, meant, "i j row col column");
    return found;
}

bool heading_is_plainer(heading a, heading b)
{
    if (a.is_firm != b.is_firm || a.is_plain != b.is_plain) {
        return a.is_firm != b.is_firm ? a.is_firm : a.is_plain;
    }
    return a.rank < b.rank;
}

bool heading_runs_backwards(const char *text)
{
    bool after_to = false;
    for (text_span word = {0}; next_word(&word, text);) {
        const heading_role role = heading_of_word(text, word).role;
        const bool names_a_side = span_is_among_nocase(text, word, "row column col");
        if (names_a_side || role == HEADING_FROM ||
            (after_to && span_is_among_nocase(text, word, "current today"))) {
            return after_to && !names_a_side;
        }
        after_to |= role == HEADING_TO;
    }
    return false;
}

bool heading_says_total(const char *text)
{
#define TOTALS                                                                                     \
    "total totals sum sums rowsum rowsums colsum colsums all Σ summe gesamt suma somme totale"
    bool only_those = strpbrk(text, "0123456789") == NULL;
    for (text_span word = {0}; only_those && next_word(&word, text);) {
        only_those =
            span_is_among_nocase(text, word, TOTALS " row rows column columns col grand check of");
    }
    return (only_those && has_word(text, TOTALS)) || strcmp(text, "∑") == 0;
}

bool heading_says_row_number(const char *text)
{
    return *text == '\0' || ascii_starts_with(text, "Unnamed: ") ||
           span_is_among_nocase(text, span_of(text), "index idx id no no. nr # row rowname x ...1");
}

/* After a number, as in "at 80% load", it is no unit. */
bool heading_says_per_cent(const char *text)
{
    const char *sign = strchr(text, '%');
    for (text_span word = {0}; sign == NULL && next_word(&word, text);) {
        sign = span_is_among_nocase(text, word, "percent percentage percentages pct") ||
                       ascii_starts_with(text + word.start, "per cent") ||
                       ascii_starts_with(text + word.start, "Per cent")
                   ? text + word.start
                   : NULL;
    }
    const char *before = sign != NULL && sign > text && sign[-1] == ' ' ? sign - 1 : sign;
    return sign != NULL && (before == text || !ascii_is_digit(before[-1]));
}

bool heading_mentions_columns(const char *text)
{
    return has_word(text, "column columns cols columnwise") &&
           !(has_word(text, "row rows") && heading_of(text).role == HEADING_FROM);
}

slong heading_automatic_number(const char *text)
{
    const text_span stem = {0, (slong)strcspn(text, "0123456789")};
    const size_t length = strspn(text + stem.end, "0123456789");
    const char *tail = span_is(text, stem, "[") ? ",]" : span_is(text, stem, "[,") ? "]" : "";
    char *digits = string_copy_span(text + stem.end, length);
    slong number = 0;
    const bool automatic = span_is_among_nocase(text, stem, "v x var col column [ [, ...") &&
                           strcmp(text + stem.end + length, tail) == 0 &&
                           ascii_read_count(&number, digits);
    flint_free(digits);
    return automatic ? number : -1;
}
