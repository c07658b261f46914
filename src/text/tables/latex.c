/* LaTeX's tabular and its relatives. */
#include <string.h>

#include "base/ascii.h"
#include "text/tables/file.h"
#include "text/tex/reader.h"
#include "text/tex/tokens.h"

static bool is_matrix(const char *data, text_span name)
{
    name.end -= span_length(name) > 0 && data[name.end - 1] == '*';
    return span_is_among(data, name,
                         "matrix pmatrix bmatrix Bmatrix smallmatrix psmallmatrix bsmallmatrix "
                         "NiceMatrix pNiceMatrix bNiceMatrix");
}

/* The arguments in braces that follow \begin{name}; -1 if it is no table. */
static slong table_arguments(const table_file *file, text_span name)
{
    const char *data = file->text->data;
    if (span_is_among(data, name,
                      "tabular* tabularx tabulary xltabular NiceTabular* NiceTabularX")) {
        return 2;
    }
    if (span_is_among(data, name,
                      "tabular longtable longtable* array supertabular xtabular tblr longtblr "
                      "talltblr NiceTabular") ||
        (file->with_matrices && span_is(data, name, "blockarray"))) {
        return 1;
    }
    return file->with_matrices && is_matrix(data, name) ? 0 : -1;
}

/* Moves past the end of an environment whose text is not LaTeX. */
static void skip_verbatim(const char *data, text_span name, text_span *rest)
{
    strbuf end = {0};
    strbuf_printf(&end, "\\end{%.*s}", (int)span_length(name), data + name.start);
    tex_skip_past(data, rest, strbuf_text(&end));
    strbuf_clear(&end);
}

static void begin_environment(table_file *file, index_list *open, slong offset, text_span *rest)
{
    const char *data = file->text->data;
    const text_span name = tex_take_argument(data, rest);
    if (span_is_among(data, name, "verbatim verbatim* Verbatim lstlisting minted comment")) {
        skip_verbatim(data, name, rest);
    }
    const slong arguments = table_arguments(file, name);
    if (arguments < 0) {
        return;
    }
    if (arguments == 0 && (data[name.end - 1] == '*' || span_has(data, name, 'N'))) {
        tex_take_optional(NULL, data, rest, "[]");
    }
    for (slong i = 0; i < arguments; i++) {
        tex_take_optional(NULL, data, rest, "[]");
        tex_take_argument(data, rest);
    }
    found_table *table = table_file_add_table(file, offset);
    table->body = (text_span){rest->start, rest->start};
    table->whole.start = offset;
    table->math = arguments == 0 || span_is_among(data, name, "array blockarray");
    table->nested = open->count > 0;
    index_list_push(open, file->count - 1);
}

static void end_environment(table_file *file, index_list *open, slong offset, text_span *rest)
{
    const char *data = file->text->data;
    if (table_arguments(file, tex_take_argument(data, rest)) >= 0 && open->count > 0) {
        found_table *table = &file->tables[open->items[--open->count]];
        table->body.end = offset;
        table->whole.end = rest->start;
        table->last_line = table_file_line(file, offset);
    }
}

/* Plain TeX's matrices are commands with one argument. */
static void take_matrix_command(table_file *file, slong offset, text_span *rest)
{
    found_table *table = table_file_add_table(file, offset);
    table->body = tex_take_argument(file->text->data, rest);
    table->whole = (text_span){offset, rest->start};
    table->math = true;
    table->last_line = table->body.end < rest->start ? table_file_line(file, table->body.end) : 0;
}

static void skip_verb(const char *data, text_span *rest)
{
    rest->start += data[rest->start] == '*';
    if (rest->start < rest->end) {
        const char stops[] = {data[rest->start], '\n', '\r', '\0'};
        const slong inside = (slong)strcspn(data + rest->start + 1, stops);
        rest->start = FLINT_MIN(rest->start + inside + 2, rest->end);
    }
}

static void skip_false_branch(const char *data, text_span *rest)
{
    while (rest->start < rest->end) {
        if (span_is_among(data, tex_take_token(data, rest), "\\fi \\else")) {
            return;
        }
    }
}

static void skip_environment_definition(const char *data, text_span *rest)
{
    tex_take_char(data, rest, '*');
    tex_take_argument(data, rest);
    tex_take_optional(NULL, data, rest, "[]");
    tex_take_optional(NULL, data, rest, "[]");
    tex_take_argument(data, rest);
    tex_take_argument(data, rest);
}

/* Skips what a command keeps from being typeset here. */
static void skip_hidden(const char *data, text_span token, text_span *rest)
{
    if (span_is(data, token, "\\verb")) {
        skip_verb(data, rest);
    } else if (span_is(data, token, "\\iffalse")) {
        skip_false_branch(data, rest);
    } else if (span_is_among(data, token, "\\newenvironment \\renewenvironment")) {
        skip_environment_definition(data, rest);
    }
}

static void find_tabulars(table_file *file)
{
    const char *data = file->text->data;
    index_list open = {0};
    for (text_span rest = {0, file->text->length}; rest.start < rest.end;) {
        text_span token = tex_take_token(data, &rest);
        if (data[token.start] == '%') {
            token.start += (slong)strspn(data + token.start, "%");
            table_file_add_comment(file, token);
        } else if (span_is(data, token, "\\begin")) {
            begin_environment(file, &open, token.start, &rest);
        } else if (span_is(data, token, "\\end")) {
            end_environment(file, &open, token.start, &rest);
        } else if (file->with_matrices &&
                   span_is_among(data, token, "\\bordermatrix \\kbordermatrix \\pmatrix")) {
            take_matrix_command(file, token.start, &rest);
        } else if (data[token.start] == '\\' &&
                   !tex_macros_take(&file->macros, data, token, &rest)) {
            skip_hidden(data, token, &rest);
        }
    }
    index_list_clear(&open);
}

typedef struct {
    table_grid *grid;
    const table_file *file;
    const found_table *table;
    text_span rest;
    slong cell_start;
    slong part_start; /* the rows before the current head or foot of a longtable */
    bool has_head;
} row_reader;

static void end_cell(row_reader *r, slong end)
{
    table_file_add_cell(r->grid, r->file, r->table, (text_span){r->cell_start, end});
    r->cell_start = r->rest.start;
}

/* Takes the "*" and "[2pt]" of a row's end, but not a next row that starts with a bracket. */
static void take_row_spacing(const char *data, text_span *rest)
{
    rest->start += rest->start < rest->end && data[rest->start] == '*';
    text_span ahead = *rest;
    text_span length;
    if (tex_take_optional(&length, data, &ahead, "[]") && span_length(length) > 2 &&
        !ascii_is_letter(data[length.start]) && !ascii_is_digit(data[length.end - 1])) {
        *rest = ahead;
    }
}

/* A longtable repeats its head and foot on every page; one head is enough. */
static void end_part(row_reader *r, text_span token)
{
    const char *data = r->file->text->data;
    const bool head = span_is_among(data, token, "\\endfirsthead \\endhead");
    if (span_is(data, token, "\\endfoot") || (head && r->has_head)) {
        table_grid_truncate(r->grid, r->part_start);
    }
    r->has_head |= head && table_grid_rows(r->grid) > r->part_start;
    r->part_start = table_grid_rows(r->grid);
}

/* Acts on a token that stands outside all groups. */
static tipsy_status split_at(row_reader *r, text_span token, context *ctx)
{
    const char *data = r->file->text->data;
    if (data[token.start] == '&') {
        end_cell(r, token.start);
    } else if (span_is_among(data, token, "\\\\ \\tabularnewline \\cr")) {
        take_row_spacing(data, &r->rest);
        end_cell(r, token.start);
        return table_grid_close_row(r->grid, ctx);
    } else if (span_is(data, token, "\\kill")) {
        end_cell(r, token.start);
        table_grid_truncate(r->grid, table_grid_rows(r->grid));
    } else if (span_is_among(data, token, "\\endfirsthead \\endhead \\endfoot \\endlastfoot")) {
        end_cell(r, token.start);
        TRY(table_grid_close_row(r->grid, ctx));
        end_part(r, token);
    }
    return TIPSY_OK;
}

static tipsy_status split_rows(row_reader *r, context *ctx)
{
    const char *data = r->file->text->data;
    slong depth = 0;
    while (r->rest.start < r->rest.end && depth >= 0) {
        const text_span token = tex_take_token(data, &r->rest);
        /* A block only puts brackets around some rows of a blockarray. */
        if (!ascii_starts_with(data + token.end, "{block}")) {
            depth += span_is(data, token, "\\begin") - span_is(data, token, "\\end");
        }
        depth += span_is(data, token, "{") - span_is(data, token, "}");
        if (depth == 0) {
            TRY(split_at(r, token, ctx));
        }
    }
    if (depth != 0) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "a cell has a '%c' without its '%c'; add that",
                    depth > 0 ? '{' : '}', depth > 0 ? '}' : '{');
    }
    end_cell(r, r->rest.end);
    return table_grid_close_row(r->grid, ctx);
}

static tipsy_status read_tabular(table_grid *grid, table_file *file, const found_table *table,
                                 context *ctx)
{
    row_reader r = {.grid = grid,
                    .file = file,
                    .table = table,
                    .rest = table->body,
                    .cell_start = table->body.start};
    const tipsy_status status = split_rows(&r, ctx);
    if (status != TIPSY_OK) {
        text_locate_error(ctx, file->text->name, table_file_line(file, r.cell_start));
    }
    return status;
}

static void cell_to_plain(traced_text *out, const table_file *file, const found_table *table,
                          text_span source)
{
    tex_typeset(out, file->text->data, source, &file->macros, table->math);
}

const table_markup table_markup_latex = {.what = "tabular",
                                         .comment = "% tipsy: GAME NAME=VALUE",
                                         .extensions = ".tex .ltx .latex",
                                         .find = find_tabulars,
                                         .read = read_tabular,
                                         .to_plain = cell_to_plain};
