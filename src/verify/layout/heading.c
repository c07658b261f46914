#include "verify/layout/heading.h"

#include <string.h>

#include "base/ascii.h"
#include "text/tex/tokens.h"

static table_span whole(const char *text)
{
    return (table_span){0, (slong)strlen(text)};
}

static table_span trimmed(const char *text, table_span span)
{
    while (span.start < span.end && ascii_is_space(text[span.start])) {
        span.start++;
    }
    while (span.start < span.end && ascii_is_space(text[span.end - 1])) {
        span.end--;
    }
    return span;
}

static const char *keep(const table_reading *reading, const char *text, table_span span)
{
    char *copy = ascii_trimmed(text + span.start, (size_t)table_span_length(span));
    const char *kept = report_keep(reading->report, copy);
    flint_free(copy);
    return kept;
}

static bool is_among_nocase(const char *text, table_span span, const char *words)
{
    char lower[16];
    const slong length = table_span_length(span);
    for (slong i = 0; i < length && i < COUNT_OF(lower); i++) {
        lower[i] = ascii_lower(text[span.start + i]);
    }
    return length <= COUNT_OF(lower) && tex_is_among(lower, (table_span){0, length}, words);
}

/* Whether one of the runs of letters in `text` is among `words`. */
static bool mentions(const char *text, const char *words)
{
    for (table_span word = {0, 0}; text[word.start] != '\0'; word.start = word.end) {
        for (word.end = word.start; ascii_is_letter(text[word.end]);) {
            word.end++;
        }
        if (is_among_nocase(text, word, words)) {
            return true;
        }
        word.end += word.end == word.start;
    }
    return false;
}

/* The text without footnote marks, and without a unit of percent, which is reported. */
static table_span without_unit(bool *percent, const char *text)
{
    table_span span = {0, printed_unmarked_length(text)};
    *percent = span.end > 3 && tex_is_among(text, (table_span){span.end - 3, span.end}, "(%) [%]");
    span.end -= *percent ? 3 : 0;
    return trimmed(text, span);
}

static bool is_bracketed(const char *text, table_span span)
{
    return table_span_length(span) >= 2 &&
           ((text[span.start] == '(' && text[span.end - 1] == ')') ||
            (text[span.start] == '[' && text[span.end - 1] == ']'));
}

const char *heading_state(const char *text, const table_reading *reading)
{
    if (reading->sweep->own_states) {
        return report_keep(reading->report, text);
    }
    table_span span = {0, printed_unmarked_length(text)};
    if (is_bracketed(text, span)) {
        span = (table_span){span.start + 1, span.end - 1};
    }
    /* Data frames write the state 1 as 1.0. */
    const slong digits = (slong)strspn(text, "0123456789");
    span.end = digits > 0 && strcmp(text + digits, ".0") == 0 ? digits : span.end;
    strbuf bare = {0};
    for (slong at = span.start; at < span.end; at++) {
        strbuf_add_repeated(&bare, text[at], text[at] != ' ');
    }
    const char *state = report_keep(reading->report, strbuf_text(&bare));
    strbuf_clear(&bare);
    return state;
}

/* Reads "E", "Var", "G_7", "G_{7}", "G7", "G₇" or "G_M". */
static bool read_measure(measure *out, const char *text, table_span span)
{
    strbuf name = {0};
    for (slong at = span.start; at < span.end; at++) {
        const bool lowered =
            ascii_starts_with(text + at, "\xE2\x82") && (text[at + 2] & 0xF0) == 0x80;
        at += lowered ? 2 : 0;
        strbuf_add_char(&name, (char)(lowered ? '0' + (text[at] & 0x0F) : text[at]));
    }
    const char *spelled = strbuf_text(&name);
    bool found = tex_is_among(spelled, whole(spelled), "G_M G_m P_M P_m");
    if (found) {
        *out = (measure){spelled[0] == 'G' ? MEASURE_G : MEASURE_P, -1};
    } else if (spelled[0] >= 'A' && spelled[0] <= 'Z') {
        context quiet = {0};
        char *state = NULL;
        found = measure_parse(out, &state, spelled, &quiet) == TIPSY_OK;
        flint_free(state);
        context_clear(&quiet);
    }
    strbuf_clear(&name);
    return found;
}

static void read_states(measure_label *out, const char *inside, const table_reading *reading)
{
    const char *arrow = strstr(inside, "→") != NULL ? "→" : "->";
    const char *split = measure_has_target(out->what) ? strstr(inside, arrow) : NULL;
    if (split != NULL) {
        const char *target = split + strlen(arrow);
        out->target = heading_state(keep(reading, target, whole(target)), reading);
        inside = keep(reading, inside, (table_span){0, split - inside});
    }
    if (!reading->sweep->own_states && ascii_starts_with(inside, "d=")) {
        inside += 2;
    }
    out->state = heading_state(inside, reading);
    out->placeholder =
        tex_is_among(out->state, whole(out->state), "d i k s u v x · state x,y i,j u,v c,r");
}

static bool read_label(measure_label *out, const char *text, const table_reading *reading)
{
    if (!ascii_is_letter(text[0])) {
        return false;
    }
    const table_span span = without_unit(&out->percent, text);
    const slong head = FLINT_MIN((slong)strcspn(text, "(["), span.end);
    if (!read_measure(&out->what, text, trimmed(text, (table_span){0, head}))) {
        return false;
    }
    if (head == span.end) {
        return true;
    }
    if (!is_bracketed(text, (table_span){head, span.end})) {
        return false;
    }
    const char *inside = keep(reading, text, (table_span){head + 1, span.end - 1});
    /* "E(1)-E(2)" is no label. */
    if (strcspn(inside, ")") < strcspn(inside, "(") && !reading->sweep->own_states) {
        return false;
    }
    read_states(out, inside, reading);
    return true;
}

/* In a summary, the word before the measure stands where a state would. */
bool heading_label(measure_label *out, const char *text, const table_reading *reading)
{
    *out = (measure_label){0};
    const table_span word = {0, (slong)strcspn(text, " ")};
    if (!reading->sweep->asked.summary || !tex_is_among(text, word, "least mean greatest")) {
        return read_label(out, text, reading);
    }
    const bool found = read_label(out, text + word.end + strspn(text + word.end, " "), reading) &&
                       (out->state == NULL || out->state[0] == '\0' || out->placeholder);
    out->state = keep(reading, text, word);
    out->placeholder = false;
    return found;
}

/* The span as a known name or a sum of them, or NULL. */
static const char *known_sum(const char *text, table_span span, const table_reading *reading)
{
    strbuf sum = {0};
    bool known = true;
    for (table_span term = {span.start, span.start}; known && term.start <= span.end;) {
        term.end = FLINT_MIN(term.start + (slong)strcspn(text + term.start, "+"), span.end);
        char *name = ascii_trimmed(text + term.start, (size_t)table_span_length(term));
        known = names_find(&reading->sweep->known, params_spelling(name)) >= 0;
        strbuf_printf(&sum, "%s%s", sum.length > 0 ? "+" : "", params_spelling(name));
        flint_free(name);
        term.start = term.end + 1;
    }
    const char *kept = known ? report_keep(reading->report, strbuf_text(&sum)) : NULL;
    strbuf_clear(&sum);
    return kept;
}

static heading_key key_of_word(const char *text, table_span span, const table_reading *reading)
{
    heading_key key = {.name = known_sum(text, span, reading)};
    if (key.name != NULL) {
        key.kind = KEY_NAME;
    } else if (is_among_nocase(text, span, "measure measures quantity")) {
        key.kind = KEY_MEASURE;
    } else if (tex_is(text, span, "d") ||
               is_among_nocase(text, span, "state start from distance")) {
        key.kind = KEY_STATE;
    } else if (is_among_nocase(text, span, "to target")) {
        key.kind = KEY_TARGET;
    } else if (tex_is(text, span, "M") || is_among_nocase(text, span, "rounds")) {
        key.kind = KEY_ROUNDS;
    }
    return key;
}

/* The word that ends at `end`. A sum may have spaces around its signs. */
static table_span last_word(const char *text, slong end)
{
    table_span word = trimmed(text, (table_span){0, end});
    for (word.start = word.end; word.start > 0; word.start--) {
        const char *before = text + word.start - 1;
        const bool in_sum =
            *before == ' ' && (before[1] == '+' || (before > text && before[-1] == '+'));
        if (!in_sum && strchr(" ,;:(=", *before) != NULL) {
            break;
        }
    }
    return word;
}

heading_key heading_as_key(const char *text, const table_reading *reading)
{
    bool percent = false;
    const table_span span = without_unit(&percent, text);
    heading_key key = key_of_word(text, span, reading);
    if (key.kind == KEY_NONE && strpbrk(text, "=\\/") == NULL) {
        /* Words may describe it: "Robber's part r", "Initial state". */
        key = key_of_word(text, last_word(text, span.end), reading);
        if (key.kind != KEY_NAME && key.kind != KEY_STATE) {
            key = (heading_key){.kind = mentions(text, "state distance") ? KEY_STATE : KEY_NONE};
        }
        key.kind = key.kind == KEY_STATE && mentions(text, "to target") ? KEY_TARGET : key.kind;
    }
    key.percent = percent;
    return key;
}

/* What follows the '=' at `sign`, up to the next statement. */
static table_span right_side(const char *text, slong sign)
{
    table_span said = {sign + 1, sign + 1 + (slong)strcspn(text + sign + 1, "=")};
    if (text[said.end] == '=') {
        said.end = FLINT_MAX(last_word(text, said.end).start, said.start);
    }
    for (said = trimmed(text, said); said.start < said.end; said = trimmed(text, said)) {
        const char last = text[said.end - 1];
        const bool closes =
            last == ')' && memchr(text + said.start, '(', (size_t)table_span_length(said)) == NULL;
        if (table_span_length(said) > 4 && ascii_starts_with(text + said.end - 4, " and")) {
            said.end -= 4;
        } else if (closes || strchr(",;.:(", last) != NULL) {
            said.end--;
        } else {
            break;
        }
    }
    return said;
}

slong heading_statements(heading_statement out[MOST_STATEMENTS], const char *text,
                         const table_reading *reading)
{
    slong count = 0;
    const char *sign = strchr(text, '=');
    for (slong seen = 0; sign != NULL && seen < MOST_STATEMENTS; seen++) {
        const table_span name = last_word(text, sign - text);
        const heading_key key = key_of_word(text, name, reading);
        const char *said = keep(reading, text, right_side(text, sign - text));
        const bool is_state = key.kind == KEY_STATE || key.kind == KEY_TARGET;
        if (name.start < name.end && (is_state || heading_is_number(said))) {
            out[count++] = (heading_statement){key, said};
        }
        sign = strchr(sign + 1, '=');
    }
    return count;
}

value_form heading_form(const char *text)
{
    if (is_among_nocase(text, whole(text), "exact fraction")) {
        return FORM_EXACT;
    }
    return is_among_nocase(text, whole(text), "decimal value approx approx. approximate ≈")
               ? FORM_DECIMAL
               : FORM_NONE;
}

bool heading_is_quantity(const char *text)
{
    printed_number number;
    return printed_scan(&number, text, '.') &&
           (number.kind == PRINTED_FRACTION || number.percent || strchr(text, '.') != NULL);
}

bool heading_is_number(const char *text)
{
    printed_number number;
    return printed_scan(&number, text, '.');
}

bool heading_mentions_percent(const char *text)
{
    return (strchr(text, '%') != NULL && !heading_is_number(text)) ||
           mentions(text, "percent percentage");
}
