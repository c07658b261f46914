/* Changes as few of a cell's characters as make it print its correction. */
#include "verify/steps.h"

#include <string.h>

#include "base/ascii.h"

enum {
    GROUP = 3
};

typedef struct {
    edit_list *edits;
    const table_file *file;
    const report_cell *cell;
    traced_text plain;
    number_parts right; /* of the cell's correction */
    slong first_edit;
} respelling;

void edit_list_truncate(edit_list *edits, slong count)
{
    while (edits->count > count) {
        flint_free(edits->items[--edits->count].text);
    }
}

/* False if the span is empty, or does not come after the cell's last edit. */
static bool add_edit(respelling *r, text_span span, const char *text, slong length)
{
    edit_list *edits = r->edits;
    if (span.start == span.end ||
        (edits->count > r->first_edit && span.start < edits->items[edits->count - 1].span.end)) {
        return false;
    }
    RESERVE(edits->items, edits->capacity, edits->count + 1);
    edits->items[edits->count++] = (text_edit){span, string_copy_span(text, (size_t)length)};
    return true;
}

/* Whether byte `at` of the plain text starts a token. */
static bool starts_token(const respelling *r, slong at)
{
    return (r->cell->text[at] & 0xC0) != 0x80;
}

static bool is_unchanged(const respelling *r, text_span old, text_span new)
{
    return span_length(old) == span_length(new) &&
           memcmp(r->cell->text + old.start, r->cell->corrected + new.start,
                  (size_t)span_length(old)) == 0;
}

/* The source of the first separator among the old digits; empty if they are not grouped. */
static text_span separator_of(const respelling *r, text_span old)
{
    for (slong at = old.start; at < old.end; at++) {
        if (!ascii_is_digit(r->cell->text[at])) {
            return r->plain.origins[at].own;
        }
    }
    return (text_span){0};
}

/* Puts `text` where the first old character stands, and removes the others. Markup between them
 * stays, so braces stay balanced. */
static bool replace_run(respelling *r, text_span old, const char *text)
{
    bool done = old.start < old.end;
    for (slong at = old.start; at < old.end && done; at++) {
        done = !starts_token(r, at) || add_edit(r, r->plain.origins[at].own, text,
                                                at == old.start ? (slong)strlen(text) : 0);
    }
    return done;
}

static bool replace_integer(respelling *r, text_span old, text_span new)
{
    const char *digits = r->cell->corrected;
    if (old.start == old.end) {
        /* ".25" has an unwritten 0, and "10^5" an unwritten 1. */
        const char unwritten = span_length(r->cell->number.decimals) > 0 ? '0' : '1';
        return span_length(new) == 1 && digits[new.start] == unwritten;
    }
    const text_span separator = separator_of(r, old);
    strbuf text = {0};
    for (slong at = new.start; at < new.end; at++) {
        if (at > new.start && (new.end - at) % GROUP == 0) {
            strbuf_add_span(&text, r->file->text->data + separator.start, span_length(separator));
        }
        strbuf_add_char(&text, digits[at]);
    }
    const bool done = is_unchanged(r, old, new) || replace_run(r, old, strbuf_text(&text));
    strbuf_clear(&text);
    return done;
}

static bool replace_decimals(respelling *r, text_span old, text_span new)
{
    for (slong at = old.start; at < old.end; at++) {
        const char *digit = r->cell->corrected + new.start;
        if (!ascii_is_digit(r->cell->text[at])) {
            continue;
        }
        if (*digit != r->cell->text[at] && !add_edit(r, r->plain.origins[at].own, digit, 1)) {
            return false;
        }
        new.start++;
    }
    return true;
}

static bool replace_exponent(respelling *r, const number_parts *old)
{
    if (old->power == r->right.power) {
        return true;
    }
    const char *digits = r->cell->text + old->exponent.start;
    const bool has_sign = *digits == '+' || *digits == '-';
    const bool padded = digits[has_sign] == '0' && span_length(old->exponent) > has_sign + 1;
    char text[32];
    snprintf(text, sizeof text, "%s%0*ld",
             r->right.power < 0 ? "-"
             : *digits == '+'   ? "+"
                                : "",
             padded ? 2 : 1, FLINT_ABS(r->right.power));
    const char last = r->cell->text[old->exponent.end - 1];
    return ascii_is_digit(last) && replace_run(r, old->exponent, text);
}

static bool replace_parts(respelling *r)
{
    const number_parts *old = &r->cell->number;
    if (old->kind != r->right.kind || old->kind == WRITTEN_INFINITY || old->negative ||
        (r->cell->exact_only && r->right.whole.end != r->right.all.end) ||
        !replace_integer(r, old->whole, r->right.whole)) {
        return false;
    }
    if (old->kind == WRITTEN_FRACTION) {
        return replace_integer(r, old->denominator, r->right.denominator);
    }
    return replace_decimals(r, old->decimals, r->right.decimals) && replace_exponent(r, old);
}

static void add_part(strbuf *out, const respelling *r, const char *before, text_span part)
{
    strbuf_add(out, before);
    strbuf_add_span(out, r->cell->corrected + part.start, span_length(part));
}

static void spell(strbuf *out, const respelling *r, bool latex, bool comma)
{
    const number_parts *number = &r->right;
    if (number->kind == WRITTEN_INFINITY) {
        strbuf_add(out, latex ? "\\infty" : "inf");
    } else if (number->kind == WRITTEN_FRACTION) {
        add_part(out, r, latex ? "\\frac{" : "", number->whole);
        add_part(out, r, latex ? "}{" : "/", number->denominator);
        strbuf_add(out, latex ? "}" : "");
    } else {
        add_part(out, r, "", number->whole);
        if (span_length(number->decimals) > 0) {
            add_part(out, r, !comma ? "." : latex ? "{,}" : ",", number->decimals);
        }
        if (span_length(number->exponent) > 0) {
            add_part(out, r, latex ? "\\times10^{" : "e", number->exponent);
            strbuf_add(out, latex ? "}" : "");
        }
        strbuf_add(out, !r->cell->number.percent ? "" : latex ? "\\%" : "%");
    }
}

static void replace_whole(respelling *r, char mark)
{
    const text_span all = r->cell->number.all;
    const text_origin *first = &r->plain.origins[all.start];
    const bool latex = first->math || r->file->markup == &table_markup_latex;
    const char *dollar = latex && !first->math ? "$" : "";
    strbuf text = {0};
    strbuf_add(&text, dollar);
    spell(&text, r, latex, mark == ',' && r->file->delimiter != ',');
    strbuf_add(&text, dollar);
    add_edit(r, first->outer, text.data, text.length);
    for (slong at = all.start + 1; at < all.end; at++) {
        add_edit(r, r->plain.origins[at].outer, "", 0);
    }
    strbuf_clear(&text);
}

void respell_cell(edit_list *edits, const table_file *file, const report_table *table,
                  const report_cell *cell)
{
    respelling r = {.edits = edits,
                    .file = file,
                    .cell = cell,
                    .plain = {.traced = true},
                    .first_edit = edits->count};
    file->markup->to_plain(&r.plain, file, &file->tables[table->index], cell->source);
    if (r.plain.text.length >= cell->number.all.end &&
        printed_scan(&r.right, cell->corrected, '.') && !replace_parts(&r)) {
        edit_list_truncate(edits, r.first_edit);
        replace_whole(&r, table->mark);
    }
    traced_text_clear(&r.plain);
}
