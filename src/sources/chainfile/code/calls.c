/* The calls that make a matrix of a literal, with their shapes and names. */
#include <flint/ulong_extras.h>

#include "base/ascii.h"
#include "sources/chainfile/code/program.h"

#define KEEPS_ITS_ARGUMENT                                                                         \
    "array asarray asmatrix matrix Matrix ImmutableMatrix MutableDenseMatrix Mat mat sym sparse "  \
    "tensor csr_matrix csr_array csc_matrix coo_matrix MatrixForm TableForm Grid dtmc "            \
    "MarkovChain DiscreteMarkovChain structure new table vector DataFrame"
#define PROCESSES "DiscreteMarkovProcess ContinuousMarkovProcess"
#define JOINS_ROWS "rbind vcat vstack"
#define JOINS_COLUMNS "cbind hcat column_stack column_matrix frame tibble"
#define TRANSPOSES "t transpose Transpose permutedims mattranspose"

#define DATA_KEYS                                                                                  \
    "data entries matrix P transitions transitionMatrix transition_matrix probabilities edges"
#define IDLE_KEYS                                                                                  \
    "dtype sparse name class ring base_ring conditions description title comment stringsAsFactors"

typedef struct {
    code_item data;
    slong data_count;
    slong sizes[2], size_count; /* rows and columns; 0 where a size is no plain number */
    slong by_row;               /* the token that says whether, or 0 */
} arguments;

bool call_is_known(const program *p, slong token)
{
    return code_is(&p->code, token,
                   "c list " KEEPS_ITS_ARGUMENT " " PROCESSES " " JOINS_ROWS " " JOINS_COLUMNS
                   " " TRANSPOSES);
}

/* "row.names" and ".Dim" go by their last word. */
static bool has_key(const program *p, const code_item *item, const char *words)
{
    return span_length(item->key) > 0 && code_says(&p->code, item->key.end - 1, words);
}

/* A state may be called "P" too, but its row is no list of lists. */
bool call_is_object(program *p, slong open)
{
    code_item item;
    for (text_span rest = code_inside(&p->code, open); item_take(&item, p, &rest, false);) {
        if (has_key(p, &item, DATA_KEYS) && code_at(&p->code, item.value.start)->bracket == '[' &&
            code_at(&p->code, item.value.start + 1)->kind != TOKEN_NUMBER &&
            code_at(&p->code, item.value.start + 1)->kind != TOKEN_STRING) {
            return true;
        }
    }
    return false;
}

static slong size_in(program *p, text_span span)
{
    slong size = 0;

    return span_length(span) == 1 && ascii_read_count(&size, program_word(p, span.start)) ? size
                                                                                          : 0;
}

/* R's 0:4. */
static tipsy_status take_range(text_span *names, program *p, slong at, context *ctx)
{
    const slong first = size_in(p, (text_span){at, at + 1}),
                last = size_in(p, (text_span){at + 2, at + 3});
    if ((first == 0 && !code_is(&p->code, at, "0")) || last <= first) {
        return program_refuse(p, at + 1, ctx);
    }
    TRY(program_spend(p, last - first, ctx));
    *names = (text_span){p->pool_count, p->pool_count + last - first + 1};
    for (slong i = 0; i <= last - first; i++) {
        pool_add(p, (literal_cell){(int32_t)at, (int32_t)at,
                                   expr_pool_printf(&p->listing->m->pool, "%ld", first + i)});
    }
    return TIPSY_OK;
}

tipsy_status call_take_names(text_span *names, program *p, text_span span, context *ctx)
{
    literal list;
    if (span_length(span) == 1 && code_is(&p->code, span.start, "NULL None null")) {
        return TIPSY_OK;
    }
    p->text->place = code_at(&p->code, span.start)->line;
    if (span_length(span) == 3 && code_is(&p->code, span.start + 1, ":")) {
        return take_range(names, p, span.start, ctx);
    }
    const bool is_list = literal_find(p, span) >= 0;
    TRY(is_list ? p->read_inner(&list, p, span, ctx) : TIPSY_OK);
    if (!is_list || list.shape != SHAPE_LIST) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "cannot work out the states' names; write them as a list, or leave them out");
    }
    /* R's c(NA, -3L) means that the rows have none. */
    const slong count = list.rows * list.columns;
    if (count > 0 && !code_is(&p->code, p->pool[list.first].start, "NA")) {
        *names = (text_span){list.first, list.first + count};
    }
    return TIPSY_OK;
}

tipsy_status call_take_both_names(literal *value, program *p, text_span span, context *ctx)
{
    const code_tokens *code = &p->code;
    if (!code_is(code, span.start, "list") || code_after(code, span.start + 1) != span.end) {
        return program_refuse(p, span.start, ctx);
    }
    text_span rest = code_inside(code, span.start + 1);
    strbuf corner = {0};
    tipsy_status status = TIPSY_OK;
    code_item item;
    for (slong side = 0; status == TIPSY_OK && side < 2 && item_take(&item, p, &rest, false);
         side++) {
        status = call_take_names(&value->names[side], p, item.value, ctx);
        if (span_length(item.key) > 0) {
            code_append(&corner, code, item.key.start);
            strbuf_add_char(&corner, '\\');
        }
    }
    value->corner = expr_pool_printf(&p->listing->m->pool, "%s", strbuf_text(&corner));
    strbuf_clear(&corner);
    return status;
}

static bool is_data(program *p, const code_item *item)
{
    return (span_length(item->key) == 0 || has_key(p, item, DATA_KEYS)) &&
           literal_find(p, item->value) >= 0;
}

static arguments survey_arguments(program *p, text_span inside)
{
    arguments found = {0};
    code_item item;
    for (text_span rest = inside; item_take(&item, p, &rest, false);) {
        const bool is_bare = span_length(item.key) == 0;
        if (is_data(p, &item)) {
            found.data = item;
            found.data_count++;
        } else if (has_key(p, &item, "byrow") ||
                   (is_bare && code_is(&p->code, item.value.start, "TRUE T FALSE F"))) {
            found.by_row = item.value.start;
        } else if (has_key(p, &item, "nrow nrows ncol ncols")) {
            found.sizes[has_key(p, &item, "ncol ncols")] = size_in(p, item.value);
            found.size_count = 2;
        } else if (has_key(p, &item, "dim Dim")) {
            found.size_count = 2;
        } else if (is_bare && found.size_count < 2 &&
                   (size_in(p, item.value) > 0 || program_find(p, item.value.start) != NULL)) {
            found.sizes[found.size_count++] = size_in(p, item.value);
        }
    }
    return found;
}

/* R fills the columns first, and the others the rows. */
static tipsy_status give_shape(literal *value, program *p, const arguments *given, context *ctx)
{
    const slong count = value->rows * value->columns;
    const slong rows = given->sizes[0] > 0   ? given->sizes[0]
                       : given->sizes[1] > 0 ? count / given->sizes[1]
                                             : (slong)n_sqrt((ulong)count);
    const slong columns = given->sizes[1] > 0 ? given->sizes[1] : count / FLINT_MAX(rows, 1);
    if (count == 0 || rows > count || columns > count || rows * columns != count) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "the matrix is to be %ld by %ld, but has %ld entries",
                    rows, columns, count);
    }
    const bool by_columns =
        value->is_from_r && !(given->by_row > 0 && code_is(&p->code, given->by_row, "TRUE T"));
    if (by_columns) {
        context_note(ctx,
                     "%s: the values fill one column after another, as in R without byrow = TRUE",
                     p->listing->m->file);
    }
    *value =
        (literal){SHAPE_ROWS, value->first, rows, columns, by_columns, .origin = value->origin};
    return TIPSY_OK;
}

/* Ours says which matrix it is. */
static tipsy_status take_kind(literal *value, program *p, slong token, context *ctx)
{
    value->has_rates |= code_says(&p->code, token, "Q");
    p->text->place = code_at(&p->code, token)->line;
    return code_says(&p->code, token, "P Q")
               ? TIPSY_OK
               : FAIL(ctx, TIPSY_ERROR_VALUE, "this matrix is no whole chain; save P in its place");
}

static tipsy_status take_option(literal *value, program *p, const code_item *item, context *ctx)
{
    if (span_length(item->key) == 0 || is_data(p, item) ||
        has_key(p, item, IDLE_KEYS " byrow nrow nrows ncol ncols dim Dim")) {
        return TIPSY_OK;
    }
    if (has_key(p, item, "matrix")) {
        return take_kind(value, p, item->value.start, ctx);
    }
    if (has_key(p, item, "dimnames Dimnames")) {
        return call_take_both_names(value, p, item->value, ctx);
    }
    if (has_key(p, item, "index names columns")) {
        const bool of_rows = has_key(p, item, "index") || span_length(item->key) > 1;
        /* On a dictionary that has them already, pandas would pick and reorder. */
        return span_length(value->names[!of_rows]) > 0 || value->shape == SHAPE_TRIPLES
                   ? program_refuse(p, item->key.start, ctx)
                   : call_take_names(&value->names[!of_rows], p, item->value, ctx);
    }
    return has_key(p, item, "states labels state_values StateNames")
               ? call_take_names(&value->states, p, item->value, ctx)
               : program_refuse(p, item->key.start, ctx);
}

static tipsy_status read_arguments(literal *out, program *p, slong name, text_span inside,
                                   context *ctx)
{
    const code_tokens *code = &p->code;
    const arguments given = survey_arguments(p, inside);
    if (given.data_count > 1 && !code_is(code, name, PROCESSES)) {
        return code_is(code, name, "matrix") ? brackets_read_rows(out, p, inside, ctx)
                                             : program_refuse(p, given.data.value.start, ctx);
    }
    if (given.by_row > 0 &&
        (!code_is(code, given.by_row, "TRUE T FALSE F") ||
         !(code_is(code, given.by_row + 1, ",") || given.by_row + 1 == inside.end))) {
        return program_refuse(p, given.by_row, ctx);
    }
    if (given.data_count == 0) {
        return program_refuse(p, name, ctx);
    }
    TRY(p->read_inner(out, p, given.data.value, ctx));
    p->text->place = code_at(code, name)->line;
    if (out->shape == SHAPE_LIST && given.size_count > 0 && !code_is(code, name, PROCESSES)) {
        TRY(give_shape(out, p, &given, ctx));
    } else if ((given.by_row > 0 && !code_is(code, name, "new")) ||
               (out->shape == SHAPE_TRIPLES && given.size_count > 0)) {
        return program_refuse(p, FLINT_MAX(given.by_row, name), ctx);
    } else if ((given.by_row > 0 && code_is(code, given.by_row, "FALSE F")) ||
               (code_is(code, name, "DataFrame") && out->is_dictionary)) {
        literal_transpose(out);
        out->is_dictionary = false;
    }
    out->has_rates |= code_is(code, name, "ContinuousMarkovProcess");
    code_item item;
    for (text_span rest = inside; item_take(&item, p, &rest, false);) {
        TRY(take_option(out, p, &item, ctx));
    }
    return TIPSY_OK;
}

/* NumPy's take one list of the parts, and R's take the parts, with options after them. */
static tipsy_status read_parts(literal *out, program *p, slong name, text_span inside, context *ctx)
{
    code_item item = {0};
    text_span parts = {inside.start, inside.start}, rest = inside;
    slong count = 0;
    for (; item_take(&item, p, &rest, false) && literal_find(p, item.value) >= 0 &&
           !(span_length(item.key) > 1 && has_key(p, &item, "names"));
         count++) {
        parts.end = item.value.end;
    }
    const bool is_one = count <= 1 && !code_is(&p->code, inside.start + 1, "=");
    TRY(is_one ? read_arguments(out, p, name, inside, ctx)
               : brackets_read_rows(out, p, parts, ctx));
    if (code_is(&p->code, name, JOINS_COLUMNS) ||
        (code_is(&p->code, name, "list") && span_length(out->names[0]) > 0)) {
        literal_transpose(out);
    }
    for (rest = (text_span){parts.end + 1, inside.end};
         !is_one && item_take(&item, p, &rest, false);) {
        TRY(span_length(item.key) > 0 ? take_option(out, p, &item, ctx)
                                      : program_refuse(p, item.value.start, ctx));
    }
    return TIPSY_OK;
}

tipsy_status call_read(literal *out, program *p, slong token, context *ctx)
{
    const code_tokens *code = &p->code;
    const bool is_object = code_at(code, token)->kind == TOKEN_OPEN;
    const text_span inside = code_inside(code, token + !is_object);
    if (!is_object && !call_is_known(p, token)) {
        return program_refuse(p, token, ctx);
    }
    if (code_is(code, token, "c")) {
        TRY(brackets_read(out, p, inside, ctx));
        /* Lists within it make one list. */
        *out = (literal){.first = out->first,
                         .rows = 1,
                         .columns = out->rows * out->columns,
                         .names[1] = out->shape == SHAPE_LIST ? out->names[1] : (text_span){0},
                         .origin = out->origin,
                         .is_from_r = true};
        return TIPSY_OK;
    }
    if (code_is(code, token, "list " JOINS_ROWS " " JOINS_COLUMNS)) {
        return read_parts(out, p, token, inside, ctx);
    }
    if (code_is(code, token, TRANSPOSES) && code_find(code, inside, ",") < inside.end) {
        return program_refuse(p, token, ctx);
    }
    TRY(read_arguments(out, p, token, inside, ctx));
    if (code_is(code, token, TRANSPOSES)) {
        literal_transpose(out);
    }
    return TIPSY_OK;
}
