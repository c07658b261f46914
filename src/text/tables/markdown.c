/* Markdown's pipe tables, with LaTeX between dollar signs. */
#include <string.h>

#include "base/ascii.h"
#include "text/tables/file.h"
#include "text/tex/tokens.h"
#include "text/tex/typeset.h"

/* A line, counted from 1, without the blanks at its ends; empty past the end of the file. */
static table_span line_span(const table_file *file, slong number)
{
    if (number > file->line_starts.count) {
        return (table_span){file->text->length, file->text->length};
    }
    const char *start = file->text->data + file->line_starts.items[number - 1];
    text_line line = {.text = start, .length = (slong)strcspn(start, "\r\n")};
    text_trim(&line);
    const slong offset = line.text - file->text->data;
    return (table_span){offset, offset + line.length};
}

static bool holds(const char *data, table_span span, char c)
{
    return memchr(data + span.start, c, (size_t)table_span_length(span)) != NULL;
}

static bool is_rule(const char *data, table_span line)
{
    return (slong)strspn(data + line.start, "|-: \t") >= table_span_length(line) &&
           holds(data, line, '-') && holds(data, line, '|');
}

/* Each of these three returns the last line of what starts at line `number`. */
static slong take_table(table_file *file, slong number)
{
    table_place *place = table_file_add_place(file, line_span(file, number).start);
    while (holds(file->text->data, line_span(file, number + 1), '|')) {
        number++;
    }
    place->body.end = line_span(file, number).end;
    place->last_line = number;
    return number;
}

static slong take_comment(table_file *file, slong number)
{
    const char *data = file->text->data;
    const slong start = line_span(file, number).start + (slong)strlen("<!--");
    const char *closer = strstr(data + start, "-->");
    const slong end = closer == NULL ? file->text->length : closer - data;
    table_file_add_comment(file, (table_span){start, end});
    return table_file_line(file, end);
}

static slong skip_code(const table_file *file, slong number)
{
    const char *data = file->text->data;
    const char *fence = data + line_span(file, number).start;
    const size_t length = strspn(fence, "`~");
    do {
        number++;
    } while (number < file->line_starts.count &&
             strncmp(data + line_span(file, number).start, fence, length) != 0);
    return number;
}

static void find_pipe_tables(table_file *file)
{
    const char *data = file->text->data;
    for (slong number = 1; number <= file->line_starts.count; number++) {
        const table_span line = line_span(file, number);
        const char *text = data + line.start;
        if (ascii_starts_with(text, "```") || ascii_starts_with(text, "~~~")) {
            number = skip_code(file, number);
        } else if (ascii_starts_with(text, "<!--")) {
            number = take_comment(file, number);
        } else if (holds(data, line, '|') && is_rule(data, line_span(file, number + 1))) {
            number = take_table(file, number);
        }
    }
}

/* The offset of the first `c` in `span` that no backslash guards, or the span's end. */
static slong find_unguarded(const char *data, table_span span, char c)
{
    slong at = span.start;
    while (at < span.end && data[at] != c) {
        at += data[at] == '\\' ? 2 : 1;
    }
    return FLINT_MIN(at, span.end);
}

static tipsy_status read_pipe_table(table_grid *grid, table_file *file, const table_place *place,
                                    context *ctx)
{
    const char *data = file->text->data;
    for (slong number = place->first_line; number <= place->last_line; number++) {
        table_span rest = line_span(file, number);
        if (is_rule(data, rest)) {
            continue;
        }
        rest.start += data[rest.start] == '|';
        while (rest.start < rest.end) {
            const slong end = find_unguarded(data, rest, '|');
            table_file_add_cell(grid, file, place, (table_span){rest.start, end});
            rest.start = end + 1;
        }
        if (table_grid_close_row(grid, ctx) != TIPSY_OK) {
            text_locate_error(ctx, file->text->name, number);
            return TIPSY_ERROR_LIMIT;
        }
    }
    return TIPSY_OK;
}

static const struct {
    const char *markup, *prints;
} spellings[] = {
    {"**", ""},        {"__", ""},       {"`", ""},        {"<b>", ""},      {"</b>", ""},
    {"<i>", ""},       {"</i>", ""},     {"<em>", ""},     {"</em>", ""},    {"<strong>", ""},
    {"</strong>", ""}, {"<sub>", "_"},   {"</sub>", ""},   {"<sup>", "^("},  {"</sup>", ")"},
    {"<br>", " "},     {"<br/>", " "},   {"&nbsp;", " "},  {"&lt;", "<"},    {"&gt;", ">"},
    {"&amp;", "&"},    {"&quot;", "\""}, {"&infin;", "∞"}, {"&times;", "×"}, {"&rarr;", "→"},
    {"&minus;", "-"},
};

static table_origin take_bytes(table_span *rest, slong length)
{
    const table_span token = {rest->start, FLINT_MIN(rest->start + length, rest->end)};
    rest->start = token.end;
    return (table_origin){.own = token, .outer = token};
}

static bool take_spelling(table_plain *out, const char *data, table_span *rest)
{
    for (slong i = 0; i < COUNT_OF(spellings); i++) {
        if (ascii_starts_with(data + rest->start, spellings[i].markup)) {
            const table_origin origin = take_bytes(rest, (slong)strlen(spellings[i].markup));
            table_plain_add(out, spellings[i].prints, (slong)strlen(spellings[i].prints), origin);
            return true;
        }
    }
    return false;
}

static bool take_formula(table_plain *out, const table_file *file, table_span *rest)
{
    const char *data = file->text->data;
    if (data[rest->start] != '$') {
        return false;
    }
    table_span inside = {rest->start + 1, rest->end};
    inside.end = find_unguarded(data, inside, '$');
    if (inside.end == rest->end) {
        return false;
    }
    rest->start = inside.end + 1;
    /* GitHub's other form is $`...`$. */
    if (table_span_length(inside) > 1 && data[inside.start] == '`' && data[inside.end - 1] == '`') {
        inside = (table_span){inside.start + 1, inside.end - 1};
    }
    tex_typeset(out, data, inside, &file->macros, true);
    return true;
}

static void take_text(table_plain *out, const char *data, table_span *rest)
{
    const char *text = data + rest->start;
    const slong blank = text_blank_length(text);
    if (blank > 0) {
        table_plain_add(out, " ", 1, take_bytes(rest, blank));
    } else if (ascii_starts_with(text, "[^")) {
        tex_skip_past(data, rest, "]");
    } else if (text[0] == '\\' && table_span_length(*rest) > 1 && !ascii_is_letter(text[1])) {
        table_plain_add(out, text + 1, 1, take_bytes(rest, 2));
    } else {
        table_plain_add(out, text, 1, take_bytes(rest, 1));
    }
}

/* The cell without its padding, and without emphasis around the whole of it. */
static table_span unwrapped(const char *data, table_span source)
{
    text_line cell = {.text = data + source.start, .length = table_span_length(source)};
    text_trim(&cell);
    table_span rest = {cell.text - data, cell.text - data + cell.length};
    while (table_span_length(rest) > 2 && (data[rest.start] == '*' || data[rest.start] == '_') &&
           data[rest.end - 1] == data[rest.start] && data[rest.end - 2] != '\\') {
        rest = (table_span){rest.start + 1, rest.end - 1};
    }
    return rest;
}

static void inline_to_plain(table_plain *out, const table_file *file, const table_place *place,
                            table_span source)
{
    (void)place;
    const char *data = file->text->data;
    for (table_span rest = unwrapped(data, source); rest.start < rest.end;) {
        if (!take_formula(out, file, &rest) && !take_spelling(out, data, &rest)) {
            take_text(out, data, &rest);
        }
    }
}

const table_markup table_markup_markdown = {.what = "table",
                                            .comment = "<!-- tipsy: GAME NAME=VALUE -->",
                                            .extensions = ".md.markdown.qmd.rmd.",
                                            .typeset = true,
                                            .find = find_pipe_tables,
                                            .read = read_pipe_table,
                                            .to_plain = inline_to_plain};
