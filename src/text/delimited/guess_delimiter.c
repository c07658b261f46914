/* Telling the delimiter: each of the first lines votes. */
#include <string.h>

#include "base/ascii.h"
#include "text/delimited/rows.h"

enum {
    VOTING_LINES = 200
};

/* What stands between the words of a line, outside quotes and brackets. */
typedef struct {
    slong tabs, semicolons, blanks;
    slong commas;       /* that cannot be decimal commas */
    slong inner_commas; /* that can: between digits, and the first of their word */
} marks;

static bool is_punctuation(char c)
{
    return c == ',' || c == ';';
}

/* Past the quotes or brackets that open at `at`, if the line closes them. */
static const char *skip_enclosed(const char *at, const char *end)
{
    static const char opening[] = "\"({";
    static const char closing[] = "\")}";
    const char *kind = strchr(opening, *at);
    if (kind == NULL) {
        return at + 1;
    }
    const slong reach = *at == '"' ? end - at - 1 : FLINT_MIN(end - at - 1, 200);
    const char *close = memchr(at + 1, closing[kind - opening], (size_t)reach);
    return (close != NULL ? close : at) + 1;
}

/* Counts the run of blanks at `at`, unless it merely pads a comma or semicolon. */
static const char *count_gap(marks *seen, const char *at)
{
    const char before = at[-1];
    bool has_tab = false;
    for (; text_blank_length(at) > 0; at += text_blank_length(at)) {
        has_tab |= *at == '\t';
    }
    if (!is_punctuation(before) && !is_punctuation(*at)) {
        seen->tabs += has_tab;
        seen->blanks += !has_tab;
    }
    return at;
}

/* `line` is trimmed. A comment may follow a blank. */
static marks count_marks(text_line line, const char *comments)
{
    marks seen = {0};
    bool word_has_comma = false;
    const char *end = line.text + line.length;
    for (const char *at = line.text; at < end;) {
        if (text_blank_length(at) > 0) {
            at = count_gap(&seen, at);
            word_has_comma = false;
            at = strchr(comments, *at) != NULL ? end : at;
            continue;
        }
        if (*at == ',') {
            const bool inner = !word_has_comma && at > line.text && ascii_is_digit(at[-1]) &&
                               ascii_is_digit(at[1]);
            seen.inner_commas += inner;
            seen.commas += !inner;
        }
        seen.semicolons += *at == ';';
        word_has_comma = *at == ',' || (word_has_comma && *at != ';');
        at = skip_enclosed(at, end);
    }
    return seen;
}

/* NUL for a line of one word. */
static char vote(marks seen)
{
    if (seen.tabs > 0 && seen.tabs >= seen.commas && seen.tabs >= seen.semicolons) {
        return '\t';
    }
    if (seen.semicolons > 0 && seen.semicolons >= seen.commas) {
        return ';';
    }
    if (seen.commas > 0 || (seen.inner_commas > 0 && seen.blanks == 0)) {
        return ',';
    }
    return seen.blanks > 0 ? ' ' : '\0';
}

/* In a TSV file each line has as many tabs; where tabs and spaces line up columns for the eye,
 * each has as many words instead. */
typedef struct {
    slong lines, tabs, words;
    bool tabs_differ, words_differ;
} tab_use;

static void watch_tabs(tab_use *use, text_line line)
{
    slong tabs = 0;
    for (slong i = 0; i < line.length; i++) {
        tabs += line.text[i] == '\t';
    }
    slong words = 0;
    while (text_take_word(&line).length > 0) {
        words++;
    }
    use->tabs_differ |= use->lines > 0 && tabs != use->tabs;
    use->words_differ |= use->lines > 0 && words != use->words;
    use->lines++;
    use->tabs = tabs;
    use->words = words;
}

char delimited_guess(const text_file *file, const char *comments)
{
    static const char candidates[] = "\t;, ";
    slong votes[sizeof candidates] = {0};
    tab_use use = {0};
    slong voters = 0;
    for (text_line line = {0}; voters < VOTING_LINES && text_next_line(&line, file);) {
        text_line trimmed = line;
        text_trim(&trimmed);
        if (trimmed.length == 0 || strchr(comments, trimmed.text[0]) != NULL) {
            continue;
        }
        const char choice = vote(count_marks(trimmed, comments));
        /* Blanks weigh less, since titles have them too. */
        votes[strchr(candidates, choice) - candidates] += choice == ' ' ? 2 : 3;
        voters++;
        if (choice == '\t' || choice == ' ') {
            watch_tabs(&use, line);
        }
    }
    slong best = 0;
    for (slong i = 1; candidates[i] != '\0'; i++) {
        best = votes[i] > votes[best] ? i : best;
    }
    if (votes[best] == 0 || (best == 0 && use.tabs_differ && !use.words_differ)) {
        return ' ';
    }
    return candidates[best];
}
