/* What stands in brackets: values in rows, lists that are rows, and dictionaries. */
#include <string.h>

#include "sources/chainfile/code/program.h"

static literal_cell cell_of(text_span span)
{
    return (literal_cell){(int32_t)span.start, (int32_t)span.end, NULL};
}

static bool lacks_commas(const program *p, text_span inside)
{
    return code_find(&p->code, inside, ",") == inside.end;
}

/* Rows end at semicolons, and at the ends of lines where there are none of those. */
static tipsy_status read_values(literal *out, program *p, text_span inside, context *ctx)
{
    const code_tokens *code = &p->code;
    const bool by_blanks = lacks_commas(p, inside);
    const bool by_lines = by_blanks || code_find(code, inside, ";") == inside.end;
    *out = (literal){.first = p->pool_count, .origin = inside.start - 1};
    slong count = 0, row_start = inside.start;
    code_item item;
    for (text_span rest = inside; item_take(&item, p, &rest, by_blanks);) {
        if (span_length(item.value) == 0) {
            p->text->place = code_at(code, item.value.start)->line;
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "an entry is missing; write 0 if there is none");
        }
        pool_add(p, cell_of(item.value));
        count++;
        if (rest.start >= rest.end || code_is(code, rest.start - 1, ";") ||
            (by_lines && code_at(code, rest.start)->starts_line)) {
            out->columns = out->rows++ == 0 ? count : out->columns;
            out->uneven = out->uneven == 0 && count != out->columns ? 1 + row_start : out->uneven;
            row_start = rest.start;
            count = 0;
        }
    }
    if (out->uneven > 0 || out->rows == 0) {
        out->rows = 1;
        out->columns = p->pool_count - out->first;
    }
    out->is_column = out->rows > 1 && code_find(code, inside, ";") < inside.end;
    out->names[1].start = p->pool_count;
    for (text_span rest = inside;
         item_take(&item, p, &rest, by_blanks) && span_length(item.key) > 0;) {
        pool_add(p, cell_of(item.key));
    }
    out->names[1].end = p->pool_count;
    return TIPSY_OK;
}

typedef struct {
    code_item item;
    literal value;
} literal_row;

typedef struct {
    literal_row *items;
    slong count, capacity;
} row_list;

static slong size_of(const literal *value)
{
    return value->rows * value->columns;
}

/* A drawn bracket goes on through the empty lines between its rows. */
static tipsy_status gather_rows(row_list *rows, program *p, text_span inside, context *ctx)
{
    const bool by_blanks = lacks_commas(p, inside);
    literal_row row;
    for (text_span rest = inside; item_take(&row.item, p, &rest, by_blanks);) {
        const slong start = row.item.value.start;
        if (literal_find(p, row.item.value) < 0) {
            return program_refuse(p, start, ctx);
        }
        TRY(p->read_inner(&row.value, p, row.item.value, ctx));
        /* Julia sets [[1, 2] [3, 4]] side by side, and Python has lost a comma there. */
        if (by_blanks && start > inside.start && !code_at(&p->code, start)->starts_line &&
            !code_is(&p->code, start - 1, ";") && !lacks_commas(p, code_inside(&p->code, start))) {
            return program_refuse(p, start, ctx);
        }
        if (size_of(&row.value) > 0 || span_length(row.item.key) > 0) {
            RESERVE(rows->items, rows->capacity, rows->count + 1);
            rows->items[rows->count++] = row;
        }
    }
    return TIPSY_OK;
}

/* From {"a": {"b": 0.5}}, or from {"a": [("b", 0.5)]}. */
static void join_as_triples(literal *out, program *p, const row_list *rows)
{
    *out = (literal){SHAPE_TRIPLES, p->pool_count, .columns = 3, .is_dictionary = true};
    for (const literal_row *row = rows->items; row < rows->items + rows->count; row++) {
        const literal *value = &row->value;
        const bool in_pairs = value->shape == SHAPE_ROWS;
        for (slong i = 0; i < size_of(value) / (in_pairs ? 2 : 1); i++, out->rows++) {
            pool_add(p, cell_of(row->item.key));
            pool_add(p, in_pairs ? literal_at(p, value, i, 0) : p->pool[value->names[1].start + i]);
            pool_add(p, in_pairs ? literal_at(p, value, i, 1) : p->pool[value->first + i]);
        }
    }
}

static bool same_key(const program *p, literal_cell a, literal_cell b)
{
    const code_token *x = code_at(&p->code, a.start), *y = code_at(&p->code, b.start);
    return x->end - x->start == y->end - y->start &&
           memcmp(p->code.data + x->start, p->code.data + y->start, (size_t)(x->end - x->start)) ==
               0;
}

/* Where a dictionary has what the first one has at `column`; -1 if nowhere. */
static slong place_by_key(const program *p, const literal *first, const literal *row, slong column)
{
    const slong count = span_length(row->names[1]);
    for (slong i = 0; row->is_dictionary && i < count; i++) {
        const slong place = (column + i) % count;
        if (same_key(p, p->pool[first->names[1].start + column],
                     p->pool[row->names[1].start + place])) {
            return place;
        }
    }
    return row->is_dictionary ? -1 : column;
}

static tipsy_status join_row(program *p, const literal *first, const literal_row *row, context *ctx)
{
    const literal *value = &row->value;
    p->text->place = code_at(&p->code, row->item.value.start)->line;
    if (value->shape != SHAPE_LIST || value->is_column ||
        value->is_dictionary != first->is_dictionary) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "expected one row of entries here, not a column or a block; write the matrix "
                    "out by rows");
    }
    if (size_of(value) != size_of(first)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "the row has %ld entries, but the first has %ld",
                    size_of(value), size_of(first));
    }
    for (slong column = 0; column < size_of(first); column++) {
        const slong place = place_by_key(p, first, value, column);
        TRY(program_spend(p, 1 + (place != column) * size_of(first), ctx));
        if (place < 0) {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "this record's keys are not those of the first");
        }
        pool_add(p, p->pool[value->first + place]);
    }
    return TIPSY_OK;
}

static bool are_sparse(const row_list *rows)
{
    bool sparse = true, is_empty = true;
    for (const literal_row *row = rows->items; sparse && row < rows->items + rows->count; row++) {
        const literal *value = &row->value;
        is_empty &= size_of(value) == 0;
        sparse = span_length(row->item.key) > 0 &&
                 (size_of(value) == 0 || (value->shape == SHAPE_LIST && value->is_dictionary) ||
                  (value->shape == SHAPE_ROWS && value->columns == 2));
    }
    return sparse && !is_empty;
}

static tipsy_status join_rows(literal *out, program *p, const row_list *rows, context *ctx)
{
    if (rows->count == 0) {
        *out = (literal){.rows = 1};
        return TIPSY_OK;
    }
    const literal *first = &rows->items[0].value;
    if (are_sparse(rows)) {
        join_as_triples(out, p, rows);
        return program_spend(p, size_of(out), ctx);
    }
    *out = (literal){SHAPE_ROWS, p->pool_count, rows->count, size_of(first),
                     .names[1] = first->names[1]};
    for (slong i = 0; i < rows->count; i++) {
        TRY(join_row(p, first, &rows->items[i], ctx));
    }
    out->names[0].start = p->pool_count;
    for (slong i = 0; i < rows->count && span_length(rows->items[i].item.key) > 0; i++) {
        pool_add(p, cell_of(rows->items[i].item.key));
    }
    out->names[0].end = p->pool_count;
    return TIPSY_OK;
}

tipsy_status brackets_read_rows(literal *out, program *p, text_span inside, context *ctx)
{
    row_list rows = {0};
    tipsy_status status = gather_rows(&rows, p, inside, ctx);
    status = status == TIPSY_OK ? join_rows(out, p, &rows, ctx) : status;
    out->origin = inside.start - 1;
    flint_free(rows.items);
    return status;
}

/* From {("a", "b"): 0.5}. */
static tipsy_status split_keys(literal *value, program *p, context *ctx)
{
    const literal keyed = *value;
    *value = (literal){SHAPE_TRIPLES, p->pool_count, size_of(&keyed), 3, .origin = keyed.origin};
    for (slong i = 0; i < value->rows; i++) {
        const slong open = p->pool[keyed.names[1].start + i].start;
        const text_span pair = code_inside(&p->code, open);
        const slong comma = code_find(&p->code, pair, ",");
        if (comma >= pair.end - 1) {
            return program_refuse(p, open, ctx);
        }
        pool_add(p, cell_of((text_span){pair.start, comma}));
        pool_add(p, cell_of((text_span){comma + 1, pair.end}));
        pool_add(p, p->pool[keyed.first + i]);
    }
    return TIPSY_OK;
}

tipsy_status brackets_read(literal *out, program *p, text_span inside, context *ctx)
{
    code_item first = {0};
    text_span rest = inside;
    item_take(&first, p, &rest, lacks_commas(p, inside));
    const bool is_dictionary =
        code_at(&p->code, inside.start - 1)->bracket == '{' && span_length(first.key) > 0;
    TRY(literal_find(p, first.value) >= 0 ? brackets_read_rows(out, p, inside, ctx)
                                          : read_values(out, p, inside, ctx));
    out->is_dictionary = is_dictionary;
    if (out->shape != SHAPE_LIST || span_length(first.key) == 0) {
        return TIPSY_OK;
    }
    out->columns *= out->rows;
    out->rows = 1;
    if (span_length(out->names[1]) != out->columns) {
        return program_refuse(p, first.key.end, ctx);
    }
    return code_at(&p->code, first.key.start)->bracket == '(' ? split_keys(out, p, ctx) : TIPSY_OK;
}
