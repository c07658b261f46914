/* Telling the delimiter: each of the first lines votes. */
#include <limits.h>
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
    if (before != ',' && before != ';' && *at != ',' && *at != ';') {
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
    slong tabs, words; /* of the last line; no words before the first */
    bool tabs_differ, words_differ;
} tab_use;

static void watch_tabs(tab_use *use, text_line line)
{
    tab_use now = {0};
    for (slong i = 0; i < line.length; i++) {
        now.tabs += line.text[i] == '\t';
    }
    while (text_take_word(&line).length > 0) {
        now.words++;
    }
    now.tabs_differ = use->tabs_differ || (use->words > 0 && now.tabs != use->tabs);
    now.words_differ = use->words_differ || (use->words > 0 && now.words != use->words);
    *use = now;
}

char delimited_guess(const text_file *file, const char *comments)
{
    slong votes[UCHAR_MAX] = {0};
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
        votes[(unsigned char)choice] += choice == ' ' ? 2 : 3;
        voters++;
        if (choice == '\t' || choice == ' ') {
            watch_tabs(&use, line);
        }
    }
    unsigned char best = '\t';
    for (const char *other = ";, "; *other != '\0'; other++) {
        best = votes[(unsigned char)*other] > votes[best] ? (unsigned char)*other : best;
    }
    const bool lined_up = best == '\t' && use.tabs_differ && !use.words_differ;
    return (char)(votes[best] == 0 || lined_up ? ' ' : best);
}
