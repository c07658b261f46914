/* A matrix as a pmatrix: whole, scaled down a little, or in blocks, whichever fits the page. */
#include "report/formats/latex/latex.h"

#define LIMIT_LATEX_STATES WORD(500)

enum {
    LONGEST_FRACTION = 60, /* digits above or below the bar */
    COLUMN_GAP = 100,
    MATRIX_ROOM = LATEX_PAGE_WIDTH - 400, /* beside "P =" and the brackets */
    SMALLEST_SCALE_PERCENT = 50,
    MOST_ROWS = 24,
    MOST_FORMULA_ROWS = 14,
    AMSMATH_COLUMNS = 10 /* the default of MaxMatrixCols */
};

typedef struct {
    const named_matrix *matrix;
    value_printer printer;
    bool decimal;
    slong *widths; /* of each column, with its gap */
    slong widest, total_width;
    bool has_formulas;
    strbuf text;
} matrix_writer;

typedef struct {
    slong first, end;
} span;

static void measure_columns(matrix_writer *w)
{
    for (slong i = 0; i < w->matrix->count; i++) {
        const matrix_entry *entry = &w->matrix->entries[i];
        print_value(&w->text, &w->printer, &entry->entry, w->decimal);
        const slong width = latex_width(strbuf_text(&w->text));
        w->widths[entry->column] = FLINT_MAX(w->widths[entry->column], width);
        w->has_formulas |= entry->entry.kind == VALUE_FORMULA;
        strbuf_truncate(&w->text, 0);
    }
    const slong zero = latex_width("0");
    for (slong column = 0; column < w->matrix->states.count; column++) {
        w->widths[column] = FLINT_MAX(w->widths[column], zero) + COLUMN_GAP;
        w->widest = FLINT_MAX(w->widest, w->widths[column]);
        w->total_width += w->widths[column];
    }
}

static void append_state(matrix_writer *w, const char *before, slong state)
{
    strbuf_add(&w->text, before);
    print_state(&w->text, w->matrix->states.items[state], NOTATION_LATEX_BREAKABLE);
}

static void append_pmatrix(matrix_writer *w, span rows, span columns)
{
    strbuf_add(&w->text, "\\begin{pmatrix}\n");
    for (slong row = rows.first; row < rows.end; row++) {
        for (slong column = columns.first; column < columns.end; column++) {
            const value *entry = matrix_entry_at(w->matrix, row, column);
            strbuf_add(&w->text, column > columns.first ? " & " : "");
            if (entry != NULL) {
                print_value(&w->text, &w->printer, entry, w->decimal);
            } else {
                strbuf_add_char(&w->text, '0');
            }
        }
        const char *row_end = w->has_formulas ? " \\\\[2ex]\n" : " \\\\\n";
        strbuf_add(&w->text, row + 1 < rows.end ? row_end : "\n");
    }
    strbuf_add(&w->text, "\\end{pmatrix}");
}

static void append_whole(matrix_writer *w)
{
    const span all = {0, w->matrix->states.count};
    const bool scaled = w->total_width > MATRIX_ROOM;
    strbuf_add(&w->text, scaled ? "\\[" LATEX_SHRINK_TO_WIDTH "{$\n" : "\\[\n");
    strbuf_printf(&w->text, "%c = ", w->matrix->kind);
    append_pmatrix(w, all, all);
    strbuf_add(&w->text, scaled ? "$}\n\\]\n" : "\n\\]\n");
}

static bool is_zero_block(const matrix_writer *w, span rows, span columns)
{
    for (slong row = rows.first; row < rows.end; row++) {
        for (slong column = columns.first; column < columns.end; column++) {
            if (matrix_entry_at(w->matrix, row, column) != NULL) {
                return false;
            }
        }
    }
    return true;
}

static void append_block(matrix_writer *w, span rows, span columns)
{
    append_state(w, "\\par Rows $", rows.first);
    append_state(w, "$ to $", rows.end - 1);
    append_state(w, "$, columns $", columns.first);
    append_state(w, "$ to $", columns.end - 1);
    strbuf_add(&w->text, "$:\n\\[\n");
    append_pmatrix(w, rows, columns);
    strbuf_add(&w->text, "\n\\]\n");
}

static void append_blocks(matrix_writer *w, slong most_rows)
{
    const slong size = w->matrix->states.count;
    strbuf_printf(&w->text, "$%c$ follows in blocks; those left out are zero.\n", w->matrix->kind);
    for (span rows = {0, 0}; rows.first < size; rows.first = rows.end) {
        rows.end = FLINT_MIN(rows.first + most_rows, size);
        for (span columns = {0, 0}; columns.first < size; columns.first = columns.end) {
            for (slong used = 0; columns.end < size && used + w->widths[columns.end] <= MATRIX_ROOM;
                 columns.end++) {
                used += w->widths[columns.end];
            }
            if (!is_zero_block(w, rows, columns)) {
                append_block(w, rows, columns);
            }
        }
    }
}

static void append_paragraphs(matrix_writer *w)
{
    w->printer.style = NOTATION_LATEX_BREAKABLE;
    strbuf_printf(&w->text, "The entries of $%c$ that are not zero:\n", w->matrix->kind);
    for (slong i = 0; i < w->matrix->count; i++) {
        const matrix_entry *entry = &w->matrix->entries[i];
        const bool is_exact = entry->entry.kind == VALUE_FORMULA ||
                              (!w->decimal && has_exact_form(&w->printer, &entry->entry));
        strbuf_printf(&w->text, "\\par\\medskip $%c", w->matrix->kind);
        append_state(w, "(", entry->row);
        append_state(w, " \\to ", entry->column);
        strbuf_add(&w->text, is_exact ? ") = " : ") \\approx ");
        print_value(&w->text, &w->printer, &entry->entry, w->decimal);
        strbuf_add(&w->text, "$\n");
    }
}

static void append_matrix(matrix_writer *w)
{
    const slong size = w->matrix->states.count;
    const slong most_rows = w->has_formulas ? MOST_FORMULA_ROWS : MOST_ROWS;
    const slong percent = 100 * (slong)MATRIX_ROOM / FLINT_MAX(w->total_width, MATRIX_ROOM);
    strbuf_add(&w->text, w->matrix->kind == MATRIX_Q ? "% " GENERATOR_MARK "\n" : "");
    strbuf_add(&w->text, "\\begin{flushleft}\n\\renewcommand{\\arraystretch}{1.3}\n");
    if (size > AMSMATH_COLUMNS) {
        /* A local assignment, where \setcounter's would reach the rest of the document. */
        strbuf_printf(&w->text, "\\value{MaxMatrixCols}=%ld\\relax\n", FLINT_MIN(size, 50));
    }
    for (slong state = 0; state < size; state++) {
        append_state(w, state == 0 ? STATES_REMARK " $" : "$", state);
        strbuf_add(&w->text, state + 1 < size ? "$;\\quad\n" : "$.\n");
    }
    if (percent >= SMALLEST_SCALE_PERCENT && size * percent <= 100 * most_rows) {
        append_whole(w);
    } else if (w->widest <= MATRIX_ROOM) {
        append_blocks(w, most_rows);
    } else {
        append_paragraphs(w);
    }
    strbuf_add(&w->text, "\\end{flushleft}\n");
}

tipsy_status latex_write_matrix(const writer *out, const named_matrix *matrix, context *ctx)
{
    if (matrix->states.count > LIMIT_LATEX_STATES) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the matrix has %ld states, and the limit for --format latex is %ld; use "
                    "--format csv or json",
                    matrix->states.count, LIMIT_LATEX_STATES);
    }
    matrix_writer w = {.matrix = matrix, .decimal = out->decimal};
    w.printer = (value_printer){NOTATION_LATEX, out->asked->digits, .longest = LONGEST_FRACTION};
    w.widths = NEW_ARRAY(slong, matrix->states.count);
    measure_columns(&w);
    append_matrix(&w);
    latex_begin(out, "amsmath,graphicx", "");
    write_last(out->stream, &w.text);
    latex_write_remarks(out->stream, &matrix->conditions, &w.printer, ctx);
    latex_end(out);
    flint_free(w.widths);
    return TIPSY_OK;
}
