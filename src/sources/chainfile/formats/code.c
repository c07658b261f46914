/* A matrix in a program's syntax: what shows one, and its way into a table. ../code/ reads it. */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/code/program.h"
#include "sources/chainfile/formats/format.h"

#define ROUND_CALLS "matrix Matrix array rbind cbind structure new frame DataFrame"

enum {
    MOST_LINES_SEEN = 200,
    STEPS_PER_TOKEN = 40,
    SPARE_STEPS = 1000000
};

/* The first outer bracket of a line that holds several values, or goes on to the next line. */
typedef struct {
    const char *open, *close; /* `close` is NULL if the line ends first */
    bool is_layered;          /* it has brackets or semicolons in it, or keys */
    bool has_word;            /* as in "[3 rows x 3 columns]" */
    bool has_digit, after_cell;
} bracket_sign;

static const char *past_quotes(const char *at, const char *end)
{
    const char *close = *at == '"' ? memchr(at + 1, '"', (size_t)(end - at - 1)) : NULL;
    return (close != NULL ? close : at) + 1;
}

static bracket_sign find_bracket(text_line line)
{
    bracket_sign found = {0};
    const char *end = line.text + line.length;
    bool has_several = false, after_cell = false;
    slong depth = 0;
    for (const char *at = line.text; at < end && found.close == NULL; at = past_quotes(at, end)) {
        if (strchr("([{", *at) != NULL && depth++ == 0) {
            found = (bracket_sign){.open = at, .after_cell = after_cell};
            has_several = false;
        } else if (strchr(")]}", *at) != NULL && depth > 0) {
            found.close = --depth == 0 && has_several ? at : NULL;
            found.open = depth == 0 && !has_several ? NULL : found.open;
        } else if (depth > 0) {
            has_several |= strchr(",; \t", *at) != NULL;
            found.is_layered |= strchr("([{;:", *at) != NULL;
            found.has_word |= ascii_starts_with(at, " row") || ascii_starts_with(at, " omitted");
            found.has_digit |= ascii_is_digit(*at);
        }
        after_cell |= depth == 0 && (*at == ',' || (*at == '\t' && at[-1] != '=' && at[1] != '='));
    }
    return found;
}

static bool follows_call(text_line line, const char *open)
{
    text_span word = {open - line.text, open - line.text};
    while (word.start > 0 && (ascii_is_letter(line.text[word.start - 1]))) {
        word.start--;
    }
    return span_is_among(line.text, word, ROUND_CALLS);
}

/* A state such as "(1,2)", "{a,b}" or "[0,10)" has other cells beside it, and a title with
 * brackets has plain rows below it. */
static bool is_code(text_line line, bool plain_end)
{
    const bracket_sign found = find_bracket(line);
    if (found.open == NULL || found.after_cell) {
        return false;
    }
    const char *end = line.text + line.length;
    const bool is_assigned = memchr(line.text, '=', (size_t)(found.open - line.text)) != NULL ||
                             memchr(line.text, '<', (size_t)(found.open - line.text)) != NULL;
    if (found.close == NULL) {
        return is_assigned || follows_call(line, found.open) ||
               (found.is_layered && found.open > line.text && ascii_is_letter(found.open[-1])) ||
               (found.open == line.text &&
                (*found.open != '(' || found.is_layered || line.length == 1));
    }
    text_line after = {found.close + 1, end - found.close - 1, 0};
    text_skip(&after, after.length > 0 && *after.text == ',');
    text_trim(&after);
    const bool ends_there =
        after.length == 0 || strchr("#%/*'~^|\\", *after.text) != NULL ||
        (*after.text == '.' && after.text == found.close + 1 && !ascii_is_digit(after.text[1])) ||
        ascii_starts_with(after.text, "./") || ascii_starts_with(after.text, ".*") ||
        (strchr(";:$", *after.text) != NULL && (is_assigned || after.length == 1));
    const bool is_row = *found.open == '[' && found.has_digit && !found.has_word &&
                        (found.open == line.text || is_assigned);
    const bool is_round = *found.open == '(' && !is_assigned && found.open > line.text;
    const bool is_layered = found.is_layered && (!is_round || found.open[-1] != ' ');
    return ends_there && !plain_end && (is_row || is_layered);
}

static bool ends_in_cells(const text_file *file)
{
    const text_span all = span_trimmed(file->data, (text_span){0, file->length});
    text_span last = {all.end, all.end};
    while (last.start > 0 && strchr("\r\n", file->data[last.start - 1]) == NULL) {
        last.start--;
    }
    return span_length(last) > 0 && ascii_is_digit(file->data[last.end - 1]) &&
           strpbrk(file->data + last.start, "()[]{}=<#%*@") == NULL;
}

bool code_fits(text_reader *text)
{
    const bool plain_end = ends_in_cells(text->file);
    for (slong i = 0; i < MOST_LINES_SEEN && reader_next_line(text, "#"); i++) {
        text_line line = text->line;
        text_skip(&line, FLINT_MIN(code_prompt_length(line.text), line.length));
        text_trim(&line);
        if (ascii_starts_with(line.text, "[,")) {
            return false; /* R's heading of a printed column */
        }
        if (ascii_starts_with(line.text, "(*")) {
            const slong length = (slong)strcspn(line.text, ")\r\n") + 1;
            text_skip(&line, FLINT_MIN(length, line.length));
            text_trim(&line);
        }
        if (line.length > 0 && *line.text != '%' &&
            (ascii_starts_with(line.text, "⎡") || is_code(line, plain_end))) {
            return true;
        }
    }
    return false;
}

static bool is_string(const program *p, literal_cell cell)
{
    return cell.end == cell.start + 1 && code_at(&p->code, cell.start)->kind == TOKEN_STRING;
}

/* It holds until the table's scratch is used again. A bare key is a name, whatever its value. */
static tipsy_status spell(chain_table *table, program *p, literal_cell cell, bool is_name,
                          context *ctx)
{
    strbuf *text = &table->scratch;
    strbuf_truncate(text, 0);
    if (cell.end == cell.start && cell.factor != NULL) {
        strbuf_add(text, cell.factor);
        return TIPSY_OK;
    }
    if (is_name && cell.end == cell.start + 1) {
        code_append(text, &p->code, cell.start);
        return TIPSY_OK;
    }
    const bool scaled = cell.factor != NULL && !code_is(&p->code, cell.start, "...");
    if (scaled) {
        strbuf_printf(text, "%s*(", cell.factor);
    }
    TRY(scalar_append(text, p, (text_span){cell.start, cell.end}, ctx));
    strbuf_add(text, scaled ? ")" : "");
    return program_spend(p, scaled ? text->length / 16 : 0, ctx);
}

static tipsy_status add_cell(chain_table *table, program *p, literal_cell cell, bool is_name,
                             context *ctx)
{
    TRY(spell(table, p, cell, is_name, ctx));
    sheet_add(&table->sheet, strbuf_text(&table->scratch));
    return TIPSY_OK;
}

static tipsy_status add_header(chain_table *table, program *p, const literal *value, context *ctx)
{
    static const char *const of_triples[] = {"from", "to", "probability"};
    if (span_length(value->names[0]) > 0 && span_length(value->names[1]) > 0) {
        sheet_add(&table->sheet, value->corner != NULL ? value->corner : "");
        table->layout = LAYOUT_NAMED_MATRIX;
    }
    for (slong i = 0; value->shape == SHAPE_TRIPLES && i < COUNT_OF(of_triples); i++) {
        sheet_add(&table->sheet, of_triples[i]);
    }
    for (slong i = value->names[1].start; i < value->names[1].end; i++) {
        TRY(add_cell(table, p, p->pool[i], true, ctx));
    }
    return sheet_close_row(&table->sheet, code_at(&p->code, value->origin + 1)->line, ctx);
}

/* The names of one side serve the other too, unless they may head a list. */
static tipsy_status settle_names(chain_table *table, program *p, literal *value, context *ctx)
{
    const bool is_square = value->rows == value->columns && value->shape != SHAPE_TRIPLES;
    const bool has_strings =
        value->columns > 0 && value->rows > 0 && is_string(p, literal_at(p, value, 0, 0));
    const bool may_be_list =
        span_length(value->names[0]) == 0 && span_length(value->names[1]) > 0 &&
        code_at(&p->code, p->pool[value->names[1].start].start)->kind != TOKEN_NUMBER &&
        (has_strings || !is_square || value->columns <= 4);
    for (slong side = 0; side < 2; side++) {
        const slong given = span_length(value->names[side]),
                    needed = side == 0 ? value->rows : value->columns;
        if (given == 0 && is_square && !may_be_list) {
            value->names[side] =
                span_length(value->names[!side]) > 0 ? value->names[!side] : value->states;
        }
        if (span_length(value->names[side]) > 0 && span_length(value->names[side]) != needed) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                        "there are %ld names for %ld %s; give one for each",
                        span_length(value->names[side]), needed, side == 0 ? "rows" : "columns");
        }
    }
    const bool has_tuples = code_at(&p->code, value->origin)->bracket == '[' &&
                            code_at(&p->code, value->origin + 1)->bracket == '(' &&
                            value->shape == SHAPE_ROWS;
    table->layout =
        is_square && !has_strings && !has_tuples && !may_be_list ? LAYOUT_MATRIX : LAYOUT_UNKNOWN;
    table->is_ours =
        span_length(value->states) > 0 && (may_be_list || value->shape == SHAPE_TRIPLES);
    for (slong i = value->states.start, state = 0; table->is_ours && i < value->states.end; i++) {
        TRY(spell(table, p, p->pool[i], true, ctx));
        TRY(listing_name_state(&state, p->listing, strbuf_text(&table->scratch), ctx));
    }
    return TIPSY_OK;
}

static tipsy_status fill(chain_table *table, program *p, context *ctx)
{
    TRY(code_split(&p->code, &p->text->place, p->text->file->data, CODE_OF_MATRICES, ctx));
    p->steps_left = STEPS_PER_TOKEN * p->code.count + SPARE_STEPS;
    literal value;
    TRY(program_read(&value, p, ctx));
    p->listing->m->continuous |= value.has_rates;
    if (value.is_dictionary) {
        context_note(
            ctx, "%s: the outer keys were read as the states that are %s; --transpose swaps that",
            p->listing->m->file, value.is_turned != p->listing->is_transposed ? "entered" : "left");
    }
    TRY(settle_names(table, p, &value, ctx));
    TRY(add_header(table, p, &value, ctx));
    for (slong row = 0; row < value.rows && value.columns > 0; row++) {
        if (span_length(value.names[0]) > 0) {
            TRY(add_cell(table, p, p->pool[value.names[0].start + row], true, ctx));
        }
        for (slong column = 0; column < value.columns; column++) {
            TRY(add_cell(table, p, literal_at(p, &value, row, column), false, ctx));
        }
        TRY(sheet_close_row(&table->sheet,
                            code_at(&p->code, literal_at(p, &value, row, 0).start)->line, ctx));
    }
    return TIPSY_OK;
}

tipsy_status code_read(chain_listing *listing, text_reader *text, context *ctx)
{
    program p = {.read_inner = literal_read, .listing = listing, .text = text};
    chain_table table = {.listing = listing, .text = text, .has_raw_names = true};
    const tipsy_status status = fill(&table, &p, ctx);
    flint_free(p.code.items);
    flint_free(p.pool);
    flint_free(p.definitions);
    names_clear(&p.variables);
    index_list_clear(&p.latest);
    strbuf_clear(&p.word);
    return table_finish(&table, status, ctx);
}
