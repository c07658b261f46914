/* A matrix or a tabular in LaTeX, with the factor before it and the transposition after it. */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/formats/format.h"
#include "text/chain_marks.h"
#include "text/printed_number.h"
#include "text/tex/reader.h"
#include "text/tex/tokens.h"

#define BLOCK_START "\\par Rows "
/* What ends the formula that a matrix stands in, on either side; and what does unless an operator
 * carries it on. */
#define BOUNDS "$ = \\[ \\] \\( \\) \\begin \\end \\coloneqq \\equiv \\par"
#define GAPS "& \\\\ \\quad \\qquad"

enum {
    MOST_TABLES = 50,
    MOST_GAPS = 5 /* in a row */
};

typedef struct {
    markup_reader markup;
    table_grid grids[MOST_TABLES];
} latex_reader;

/* Where our list of the states starts, or NULL. An editor may have changed its blanks. */
static const char *find_our_states(const char *data)
{
    const char *word = strrchr(STATES_REMARK, ' ') + 1, *found = strstr(data, word);
    const char *next = found != NULL ? found + strlen(word) : "";
    return next[text_blank_length(next)] == '$' && strstr(data, "\\begin{flushleft}") ? next : NULL;
}

bool latex_fits(text_reader *text)
{
    return strchr(text->file->data, '\\') != NULL &&
           (markup_has_table(text->file, &table_markup_latex) ||
            find_our_states(text->file->data) != NULL);
}

static bool is_bound(const text_file *file, text_span token)
{
    const char *data = file->data, *next = data + token.end + strspn(data + token.end, " \t");
    if (!span_is_among(data, token, GAPS)) {
        return span_is_among(data, token, BOUNDS) ||
               (data[token.start] == '\n' && (*next == '\n' || *next == '\r'));
    }
    text_span rest = {token.end, file->length};
    for (slong i = 0; i < MOST_GAPS && rest.start < rest.end && span_is_among(data, token, GAPS);
         i++) {
        tex_skip_space(data, &rest);
        token = rest.start < rest.end ? tex_take_token(data, &rest) : token;
    }
    return !span_is_among(data, token, "\\times \\cdot + - ^ /");
}

static text_span formula_before(const table_file *file, slong end)
{
    const char *data = file->text->data;
    tex_macros passed = {0};
    text_span before = {0, end};
    for (text_span rest = before; rest.start < rest.end;) {
        const text_span token = tex_take_token(data, &rest);
        if (span_is_among(data, token, "\\begin \\end")) {
            tex_take_argument(data, &rest);
        }
        if (is_bound(file->text, token) ||
            (data[token.start] == '\\' && tex_macros_take(&passed, data, token, &rest))) {
            before.start = rest.start;
        }
    }
    tex_macros_clear(&passed);
    return before;
}

static text_span formula_after(const table_file *file, const found_table *table)
{
    const char *data = file->text->data;
    for (text_span rest = {table->whole.end, file->text->length}; rest.start < rest.end;) {
        const text_span token = tex_take_token(data, &rest);
        if (is_bound(file->text, token) || span_is(data, token, ",")) {
            return (text_span){table->whole.end, token.start};
        }
    }
    return (text_span){table->whole.end, file->text->length};
}

/* What a span prints, without any of `marks` at its ends. It is the caller's to free. */
static char *print_inside(const table_file *file, text_span span, const char *first,
                          const char *last)
{
    traced_text plain = {0};
    tex_typeset(&plain, file->text->data, span, &file->macros, true);
    const char *text = strbuf_text(&plain.text);
    text_span kept = {(slong)strspn(text, first), plain.text.length};
    while (kept.end > kept.start && strchr(last, text[kept.end - 1]) != NULL) {
        kept.end--;
    }
    char *inside = span_copy(text, kept);
    traced_text_clear(&plain);
    return inside;
}

static bool is_factor(const char *text)
{
    number_parts number;
    return printed_scan(&number, text, '.') ||
           (*text == '(' && text[ascii_item_length(text, '+')] == '\0' &&
            text[ascii_item_length(text, '-')] == '\0');
}

/* "P^T =" or "P^2 =" may say that the matrix is not the chain's. */
static void note_left_side(const latex_reader *r, text_span before, context *ctx)
{
    const table_file *file = &r->markup.file;
    if (before.start == 0 || file->text->data[before.start - 1] != '=') {
        return;
    }
    char *text = print_inside(file, formula_before(file, before.start - 1), " ", " ");
    if (strpbrk(text, "^+-") != NULL) {
        context_note(ctx, "%s: the matrix was read as it stands, whatever '%.40s =' says of it",
                     r->markup.listing->m->file, text);
    }
    flint_free(text);
}

static tipsy_status read_surroundings(strbuf *factor, latex_reader *r, const found_table *table,
                                      context *ctx)
{
    const table_file *file = &r->markup.file;
    const text_span ahead = formula_before(file, table->whole.start);
    note_left_side(r, ahead, ctx);
    char *before = print_inside(file, ahead, " ", " ([{.*·×");
    char *after = print_inside(file, formula_after(file, table), " )]}.", " .;");
    const bool turned = span_is_among(after, span_of(after), "^(T) ^(t) ^(top) ^(intercal) ^(⊤) '");
    const bool scaled = factor->length == 0 && is_factor(before);
    strbuf_add(factor, scaled ? before : "");
    r->markup.listing->is_transposed ^= turned;
    const char *unknown = *before != '\0' && !scaled ? before : turned ? "" : after;
    const tipsy_status status =
        *unknown == '\0'
            ? TIPSY_OK
            : FAIL(ctx, TIPSY_ERROR_SYNTAX,
                   "cannot tell what '%.40s' does to the matrix; keep the matrix alone", unknown);
    flint_free(before);
    flint_free(after);
    return status;
}

static bool encloses(const found_table *outer, const found_table *inner)
{
    return outer->whole.start <= inner->whole.start && inner->whole.end <= outer->whole.end;
}

static bool is_layout(const table_file *file, slong index)
{
    return index + 1 < file->count && encloses(&file->tables[index], &file->tables[index + 1]);
}

/* A row or a column beside the matrix holds its names or a first distribution. */
static tipsy_status choose(slong *chosen, latex_reader *r, context *ctx)
{
    const table_file *file = &r->markup.file;
    slong found = 0;
    for (slong i = 0; i < file->count && found < 2; i++) {
        TRY(i < MOST_TABLES ? markup_read_grid(&r->grids[i], &r->markup, i, ctx) : TIPSY_OK);
        if (i >= MOST_TABLES || file->count == 1 ||
            (!is_layout(file, i) && table_grid_rows(&r->grids[i]) > 1 && r->grids[i].width > 1)) {
            *chosen = i;
            found += i < MOST_TABLES ? 1 : 2;
        }
    }
    return found == 1 ? TIPSY_OK
                      : FAIL(ctx, TIPSY_ERROR_SYNTAX, "%s",
                             found == 0 ? "there is no matrix with rows and columns; give one"
                                        : "a second matrix stands here; keep the chain's alone");
}

/* The grid of this shape that shares an array with the matrix, or NULL. */
static const table_grid *find_names(const latex_reader *r, slong chosen, slong rows, slong columns)
{
    const table_file *file = &r->markup.file;
    for (slong i = 0; file->tables[chosen].nested && i < file->count; i++) {
        if (i != chosen && file->tables[i].nested && table_grid_rows(&r->grids[i]) == rows &&
            r->grids[i].width == columns) {
            return &r->grids[i];
        }
    }
    return NULL;
}

static tipsy_status fill(chain_table *table, latex_reader *r, context *ctx)
{
    markup_reader *markup = &r->markup;
    slong chosen = 0;
    TRY(choose(&chosen, r, ctx));
    const found_table *found = &markup->file.tables[chosen];
    for (const found_table *outer = markup->file.tables; outer <= found; outer++) {
        markup->text->place = outer->first_line;
        TRY(outer->math && encloses(outer, found) ? read_surroundings(&table->factor, r, outer, ctx)
                                                  : TIPSY_OK);
    }
    const table_grid *grid = &r->grids[chosen];
    const table_grid *above = find_names(r, chosen, 1, grid->width);
    const table_grid *beside = find_names(r, chosen, table_grid_rows(grid), 1);
    if (above != NULL && beside != NULL) {
        table->layout = LAYOUT_NAMED_MATRIX;
        sheet_add_with_formula(&table->sheet, "", "");
        markup_add_row(&table->sheet, markup, above, 0, true);
        TRY(sheet_close_row(&table->sheet, above->cells[0].line, ctx));
    }
    for (slong row = 0; row < table_grid_rows(grid); row++) {
        if (table->layout == LAYOUT_NAMED_MATRIX) {
            markup_add_row(&table->sheet, markup, beside, row, true);
        }
        markup_add_row(&table->sheet, markup, grid, row, found->math);
        TRY(sheet_close_row(&table->sheet, grid->cells[table_grid_row(grid, row).start].line, ctx));
    }
    table->omits_zeros = found->math;
    /* Three rows of three whole numbers are no list here. */
    const bool is_bare = found->math && table_grid_rows(grid) == grid->width && grid->count > 0 &&
                         chance_kind(markup->listing, grid->cells[0].text) == CELL_COUNT;
    table->layout = is_bare && table->layout == LAYOUT_UNKNOWN ? LAYOUT_MATRIX : table->layout;
    return TIPSY_OK;
}

/* The block's first row and column, from "Rows $a$ to $b$, columns $c$ to $d$". */
static tipsy_status read_corner(listed_entry *corner, markup_reader *r, text_span rest,
                                context *ctx)
{
    const char *data = r->text->file->data, *start = strstr(data + rest.start, BLOCK_START);
    if (start == NULL || start > data + rest.end) {
        return TIPSY_OK;
    }
    rest.start = start - data;
    slong last = 0;
    TRY(markup_take_state(&corner->from, r, &rest, ctx));
    TRY(markup_take_state(&last, r, &rest, ctx));
    return markup_take_state(&corner->to, r, &rest, ctx);
}

static tipsy_status read_block(markup_reader *r, const table_grid *grid, listed_entry corner,
                               context *ctx)
{
    const slong states = r->listing->states;
    if (corner.from + table_grid_rows(grid) > states || corner.to + grid->width > states) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "the matrix is larger than its list of %ld states",
                    states);
    }
    for (slong i = 0; i < grid->count; i++) {
        const table_cell *cell = &grid->cells[i];
        r->text->place = cell->line;
        const listed_entry entry = {corner.from + cell->row, corner.to + cell->column,
                                    .line = cell->line};
        TRY(chance_add(r->listing, entry, markup_formula(r, cell, true), ctx));
    }
    return TIPSY_OK;
}

/* Our latex format lists the states, and then has the matrix whole or in blocks. */
static tipsy_status read_ours(latex_reader *r, text_span rest, context *ctx)
{
    markup_reader *markup = &r->markup;
    const char *data = markup->text->file->data;
    if (strstr(data + rest.start, "\\end{flushleft}") == NULL || markup->file.count == 0) {
        return FAIL(
            ctx, TIPSY_ERROR_SYNTAX,
            "there is no whole matrix below the states; save it with --format csv or prism");
    }
    for (slong state = 0, known = 0; known == 0 || data[rest.start] == ';'; known++) {
        TRY(markup_take_state(&state, markup, &rest, ctx));
        if (state < known) {
            return FAIL(ctx, TIPSY_ERROR_NAME, "two states have one name; rename one");
        }
    }
    for (slong i = 0; i < markup->file.count; i++) {
        listed_entry corner = {0};
        TRY(read_corner(&corner, markup,
                        (text_span){rest.start, markup->file.tables[i].whole.start}, ctx));
        table_grid_clear(r->grids);
        TRY(markup_read_grid(r->grids, markup, i, ctx));
        TRY(read_block(markup, r->grids, corner, ctx));
        rest.start = markup->file.tables[i].whole.end;
    }
    markup->listing->has_diagonal = true;
    markup->listing->may_lack_rows = !markup->listing->m->continuous;
    return TIPSY_OK;
}

tipsy_status latex_read(chain_listing *listing, text_reader *text, context *ctx)
{
    latex_reader r = {0};
    chain_table table = {.listing = listing, .text = text, .has_titles = true};
    const char *ours = find_our_states(text->file->data);
    tipsy_status status = markup_open(&r.markup, listing, text, &table_markup_latex, ctx);
    if (status == TIPSY_OK) {
        status = ours != NULL
                     ? read_ours(&r, (text_span){ours - text->file->data, text->file->length}, ctx)
                     : fill(&table, &r, ctx);
    }
    for (slong i = 0; i < MOST_TABLES; i++) {
        table_grid_clear(&r.grids[i]);
    }
    return table_finish(&table, markup_finish(&r.markup, status), ctx);
}
