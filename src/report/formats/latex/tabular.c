/* A table of results as booktabs tabulars that fit the page. Measures are rows, and the sweep's
 * points are columns; with no sweep the columns are the decimal and the fraction. */
#include "report/formats/latex/latex.h"
#include "report/provenance.h"

enum {
    COLUMN_GAP = 120,
    TIGHT_GAP = COLUMN_GAP / 2,
    MEASURE_HEADING = 360, /* the width of "measure" */
    FRACTION_DIGIT = 41,
    FEWEST_FRACTION_DIGITS = 20,
    MOST_ROWS = 20, /* of a tabular, which cannot run over a page */
    MOST_FORMULA_ROWS = 12,
    SMALL_TYPE_PERCENT = 86,
    BALANCE_STEP = 100
};

/* Column 0 holds the labels, and every part repeats it. */
typedef struct {
    const writer *out;
    cell_table table;
    bool swept, has_formulas;
    slong *widths; /* size table.columns; each includes its gap */
    strbuf text;   /* source not yet written */
} tabular;

static shown_cell cell_at(const tabular *t, slong row, slong column)
{
    return t->table.cell(&t->table, row, column);
}

static void add_cell(tabular *t, slong row, slong column)
{
    const shown_cell cell = cell_at(t, row, column);
    const bool is_math = cell.kind != SHOWS_TEXT && cell.kind != SHOWS_NOTHING;
    strbuf_add_repeated(&t->text, '$', is_math);
    print_cell(&t->text, &t->table, &cell);
    strbuf_add_repeated(&t->text, '$', is_math);
}

/* Of the cells from `first_row` down, with the gap; at least `least` without. */
static slong column_width(tabular *t, slong column, slong first_row, slong least)
{
    for (slong row = first_row; row < t->table.rows; row++) {
        add_cell(t, row, column);
        const slong width = latex_width(strbuf_text(&t->text));
        least = FLINT_MAX(least, width);
        strbuf_truncate(&t->text, 0);
    }
    return least + COLUMN_GAP;
}

/* Whether two columns of a sweep agree in their first `rows` headings. */
static bool headings_agree(const tabular *t, slong a, slong b, slong rows)
{
    for (slong row = 0; row < rows; row++) {
        if (!fmpq_equal(cell_at(t, row, a).point.values, cell_at(t, row, b).point.values)) {
            return false;
        }
    }
    return true;
}

/* One heading over each run of columns that agree in this row and those above it. */
static void add_group_headings(tabular *t, slong row, slong first, slong end)
{
    strbuf rules = {0};
    for (slong from = first, to = first; from < end; from = to) {
        while (to < end && headings_agree(t, from, to, row + 1)) {
            to++;
        }
        strbuf_printf(&t->text, " & \\multicolumn{%ld}{c}{", to - from);
        add_cell(t, row, from);
        strbuf_add_char(&t->text, '}');
        strbuf_printf(&rules, "\\cmidrule(lr){%ld-%ld}", from - first + 2, to - first + 1);
    }
    strbuf_printf(&t->text, " \\\\\n%s\n", strbuf_text(&rules));
    strbuf_clear(&rules);
}

static void write_row(tabular *t, slong row, slong first, slong end)
{
    if (!t->swept || row >= t->table.heading_rows) {
        add_cell(t, row, 0);
    }
    for (slong column = first; column < end; column++) {
        strbuf_add(&t->text, " & ");
        add_cell(t, row, column);
    }
    strbuf_add(&t->text, " \\\\\n");
    write_pending(t->out->stream, &t->text);
}

static void write_body(tabular *t, const index_list *rows, slong first, slong end)
{
    for (slong i = 0; i < rows->count && !ferror(t->out->stream); i++) {
        if (i > 0 &&
            (t->has_formulas || !measure_equal(cell_at(t, rows->items[i], 0).row->what,
                                               cell_at(t, rows->items[i - 1], 0).row->what))) {
            strbuf_add(&t->text, "\\addlinespace\n");
        }
        write_row(t, rows->items[i], first, end);
    }
}

/* A part of a sweep leaves out the states that its games lack. */
static void find_rows(index_list *rows, const tabular *t, slong first, slong end)
{
    for (slong row = t->table.heading_rows; row < t->table.rows; row++) {
        slong column = first;
        while (t->swept && column < end && cell_at(t, row, column).kind == SHOWS_NOTHING) {
            column++;
        }
        if (column < end) {
            index_list_push(rows, row);
        }
    }
}

static void write_part(tabular *t, slong first, slong end, const char *style)
{
    FILE *stream = t->out->stream;
    const cell_table *table = &t->table;
    index_list rows = {0};
    find_rows(&rows, t, first, end);
    const slong most_rows = t->has_formulas ? MOST_FORMULA_ROWS : MOST_ROWS;
    const bool is_long = rows.count + table->answers->swept.count > most_rows;
    fputs(is_long ? "\\begingroup\n" : "\\begin{center}\n", stream);
    fputs(table->fractions ? "\\renewcommand{\\arraystretch}{1.5}\n" : "", stream);
    fputs(style, stream);
    if (provenance_write(t->out, table->answers, "% ", "\n") && t->swept &&
        end - first < table->columns - 1) {
        fputs("% tipsy-part\n", stream);
    }
    fprintf(stream, "\\begin{%s}{l", is_long ? "longtable" : "tabular");
    for (slong column = first; column < end; column++) {
        const bool is_decimal = !table->fractions || (!t->swept && table->decimals && column == 1);
        fputc(is_decimal ? 'l' : 'c', stream);
    }
    fputs("}\n\\toprule\n", stream);
    for (slong row = 0; row < table->heading_rows - 1; row++) {
        add_group_headings(t, row, first, end);
    }
    write_row(t, table->heading_rows - 1, first, end);
    fputs(is_long ? "\\midrule\n\\endhead\n" : "\\midrule\n", stream);
    write_body(t, &rows, first, end);
    fputs("\\bottomrule\n", stream);
    fputs(is_long ? "\\end{longtable}\n\\endgroup\n" : "\\end{tabular}\n\\end{center}\n", stream);
    index_list_clear(&rows);
}

/* Where the part that starts at `first` ends: between two groups of columns, if it can. */
static slong part_end(const tabular *t, slong first, slong room)
{
    slong end = first, group_end = first;
    for (slong used = t->widths[0]; end < t->table.columns; end++) {
        if (end > first && !headings_agree(t, end - 1, end, t->table.heading_rows - 1)) {
            group_end = end;
        }
        used += t->widths[end];
        if (used > room && end > first) {
            return group_end > first ? group_end : end;
        }
    }
    return end;
}

static slong count_parts(const tabular *t, slong room)
{
    slong parts = 0;
    for (slong first = 1; first < t->table.columns; first = part_end(t, first, room)) {
        parts++;
    }
    return parts;
}

/* The commands that bring the whole table onto the page, or NULL if it must be split. */
static const char *style_for_whole(const tabular *t)
{
    slong width = 0;
    for (slong column = 0; column < t->table.columns; column++) {
        width += t->widths[column];
    }
    const slong gaps = t->table.columns * TIGHT_GAP, content = width - 2 * gaps;
    if (width <= LATEX_PAGE_WIDTH) {
        return "";
    }
    if (content + gaps <= LATEX_PAGE_WIDTH) {
        return "\\setlength{\\tabcolsep}{3pt}\n";
    }
    if (content * SMALL_TYPE_PERCENT / 100 + gaps <= LATEX_PAGE_WIDTH) {
        return "\\footnotesize\\setlength{\\tabcolsep}{3pt}\n";
    }
    return NULL;
}

static void write_parts(tabular *t)
{
    const char *style = style_for_whole(t);
    if (style != NULL) {
        write_part(t, 1, t->table.columns, style);
        return;
    }
    /* The narrowest parts that are no more in number are the most alike. */
    const slong parts = count_parts(t, LATEX_PAGE_WIDTH);
    slong room = LATEX_PAGE_WIDTH;
    while (room > BALANCE_STEP && count_parts(t, room - BALANCE_STEP) <= parts) {
        room -= BALANCE_STEP;
    }
    for (slong first = 1, end = 0; first < t->table.columns; first = end) {
        end = part_end(t, first, room);
        write_part(t, first, end, "");
    }
}

static void choose_cells(tabular *t, const sweep_grid *grid, value_printer *printer)
{
    const cell_table list = results_as_list(t->out, grid->answers, printer);
    t->table = t->swept ? list_as_grid(list, grid, GRID_ACROSS) : list;
}

bool latex_write_tabulars(const writer *out, const results *answers, value_printer *printer)
{
    tabular t = {.out = out,
                 .swept = answers->swept.count > 0,
                 .has_formulas = results_have_formulas(answers)};
    sweep_grid grid;
    sweep_grid_init(&grid, answers);
    choose_cells(&t, &grid, printer);
    const slong labels = column_width(&t, 0, t.table.heading_rows, t.swept ? 0 : MEASURE_HEADING);
    const slong room = LATEX_PAGE_WIDTH - labels - WORD(2) * COLUMN_GAP;
    printer->longest = FLINT_MAX(room / FRACTION_DIGIT, FEWEST_FRACTION_DIGITS);
    choose_cells(&t, &grid, printer); /* again, since there may be no fraction so short */
    t.widths = NEW_ARRAY(slong, t.table.columns);
    t.widths[0] = labels;
    bool fits = true;
    for (slong column = 1; fits && column < t.table.columns; column++) {
        t.widths[column] = column_width(&t, column, 0, 0);
        fits = labels + t.widths[column] <= LATEX_PAGE_WIDTH;
    }
    if (fits) {
        write_parts(&t);
    }
    flint_free(t.widths);
    strbuf_clear(&t.text);
    sweep_grid_clear(&grid);
    return fits;
}
