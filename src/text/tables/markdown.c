/* Markdown's pipe tables, with LaTeX between dollar signs. */
#include <string.h>

#include "base/ascii.h"
#include "text/tables/file.h"
#include "text/tex/reader.h"
#include "text/tex/tokens.h"

/* A line, counted from 1, without the blanks at its ends; empty past the end of the file. */
static text_span line_span(const table_file *file, slong number)
{
    if (number > file->line_starts.count) {
        return (text_span){file->text->length, file->text->length};
    }
    const char *start = file->text->data + file->line_starts.items[number - 1];
    text_line line = {.text = start, .length = (slong)strcspn(start, "\r\n")};
    text_trim(&line);
    const slong offset = line.text - file->text->data;
    return (text_span){offset, offset + line.length};
}

static bool is_rule(const char *data, text_span line)
{
    return (slong)strspn(data + line.start, "|-: \t") >= span_length(line) &&
           span_has(data, line, '-') && span_has(data, line, '|');
}

/* Each of these three returns the last line of what starts at line `number`. */
static slong take_table(table_file *file, slong number)
{
    found_table *table = table_file_add_table(file, line_span(file, number).start);
    while (span_has(file->text->data, line_span(file, number + 1), '|')) {
        number++;
    }
    table->body.end = line_span(file, number).end;
    table->last_line = number;
    return number;
}

static slong take_comment(table_file *file, slong number)
{
    const char *data = file->text->data;
    const slong start = line_span(file, number).start + (slong)strlen("<!--");
    const char *closer = strstr(data + start, "-->");
    const slong end = closer == NULL ? file->text->length : closer - data;
    table_file_add_comment(file, (text_span){start, end});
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
        const text_span line = line_span(file, number);
        const char *text = data + line.start;
        if (ascii_starts_with(text, "```") || ascii_starts_with(text, "~~~")) {
            number = skip_code(file, number);
        } else if (ascii_starts_with(text, "<!--")) {
            number = take_comment(file, number);
        } else if (span_has(data, line, '|') && is_rule(data, line_span(file, number + 1))) {
            number = take_table(file, number);
        }
    }
}

/* The offset of the first `c` in `span` that no backslash guards, or the span's end. */
static slong find_unguarded(const char *data, text_span span, char c)
{
    slong at = span.start;
    while (at < span.end && data[at] != c) {
        at += data[at] == '\\' ? 2 : 1;
    }
    return FLINT_MIN(at, span.end);
}

static tipsy_status read_pipe_table(table_grid *grid, table_file *file, const found_table *table,
                                    context *ctx)
{
    const char *data = file->text->data;
    for (slong number = table->first_line; number <= table->last_line; number++) {
        text_span rest = line_span(file, number);
        if (is_rule(data, rest)) {
            continue;
        }
        rest.start += data[rest.start] == '|';
        while (rest.start < rest.end) {
            const slong end = find_unguarded(data, rest, '|');
            table_file_add_cell(grid, file, table, (text_span){rest.start, end});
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

static text_origin take_bytes(text_span *rest, slong length)
{
    const text_span token = {rest->start, FLINT_MIN(rest->start + length, rest->end)};
    rest->start = token.end;
    return (text_origin){.own = token, .outer = token};
}

static bool take_spelling(traced_text *out, const char *data, text_span *rest)
{
    for (slong i = 0; i < COUNT_OF(spellings); i++) {
        if (ascii_starts_with(data + rest->start, spellings[i].markup)) {
            const text_origin origin = take_bytes(rest, (slong)strlen(spellings[i].markup));
            traced_text_add(out, spellings[i].prints, (slong)strlen(spellings[i].prints), origin);
            return true;
        }
    }
    return false;
}

static bool take_formula(traced_text *out, const table_file *file, text_span *rest)
{
    const char *data = file->text->data;
    if (data[rest->start] != '$') {
        return false;
    }
    text_span inside = {rest->start + 1, rest->end};
    inside.end = find_unguarded(data, inside, '$');
    if (inside.end == rest->end) {
        return false;
    }
    rest->start = inside.end + 1;
    /* GitHub's other form is $`...`$. */
    if (span_length(inside) > 1 && data[inside.start] == '`' && data[inside.end - 1] == '`') {
        inside = (text_span){inside.start + 1, inside.end - 1};
    }
    tex_typeset(out, data, inside, &file->macros, true);
    return true;
}

static void take_text(traced_text *out, const char *data, text_span *rest)
{
    const char *text = data + rest->start;
    const slong blank = text_blank_length(text);
    if (blank > 0) {
        traced_text_add(out, " ", 1, take_bytes(rest, blank));
    } else if (ascii_starts_with(text, "[^")) {
        tex_skip_past(data, rest, "]");
    } else if (text[0] == '\\' && span_length(*rest) > 1 && !ascii_is_letter(text[1])) {
        traced_text_add(out, text + 1, 1, take_bytes(rest, 2));
    } else {
        traced_text_add(out, text, 1, take_bytes(rest, 1));
    }
}

/* The cell without its padding, and without emphasis around the whole of it. */
static text_span unwrapped(const char *data, text_span source)
{
    text_line cell = {.text = data + source.start, .length = span_length(source)};
    text_trim(&cell);
    text_span rest = {cell.text - data, cell.text - data + cell.length};
    while (span_length(rest) > 2 && (data[rest.start] == '*' || data[rest.start] == '_') &&
           data[rest.end - 1] == data[rest.start] && data[rest.end - 2] != '\\') {
        rest = (text_span){rest.start + 1, rest.end - 1};
    }
    return rest;
}

static void inline_to_plain(traced_text *out, const table_file *file, const found_table *table,
                            text_span source)
{
    (void)table;
    const char *data = file->text->data;
    for (text_span rest = unwrapped(data, source); rest.start < rest.end;) {
        if (!take_formula(out, file, &rest) && !take_spelling(out, data, &rest)) {
            take_text(out, data, &rest);
        }
    }
}

const table_markup table_markup_markdown = {.what = "table",
                                            .comment = "<!-- tipsy: GAME NAME=VALUE -->",
                                            .extensions = ".md .markdown .qmd .rmd",
                                            .find = find_pipe_tables,
                                            .read = read_pipe_table,
                                            .to_plain = inline_to_plain};
