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
    sweep_grid grid; /* its lines are the rows under the headings */
    cell_table table;
    bool swept, has_formulas;
    slong *widths; /* size table.columns; each includes its gap */
    strbuf cell;
} tabular;

static void write_cell(tabular *t, slong row, slong column)
{
    const char *mark = t->table.print(&t->cell, &t->table, row, column) ? "$" : "";
    fprintf(t->out->stream, "%s%s%s", mark, strbuf_text(&t->cell), mark);
    strbuf_truncate(&t->cell, 0);
}

/* Of the cells from `first_row` down, with the gap; at least `least` without. */
static slong column_width(tabular *t, slong column, slong first_row, slong least)
{
    for (slong row = first_row; row < t->table.rows; row++) {
        t->table.print(&t->cell, &t->table, row, column);
        const slong width = latex_width(strbuf_text(&t->cell));
        least = FLINT_MAX(least, width);
        strbuf_truncate(&t->cell, 0);
    }
    return least + COLUMN_GAP;
}

/* Whether two columns of a sweep agree in their first `rows` headings. */
static bool headings_agree(const tabular *t, slong a, slong b, slong rows)
{
    const fmpq *points = t->table.answers->points;
    const slong names = t->table.answers->swept.count;
    slong row = 0;
    while (row < rows &&
           fmpq_equal(&points[(a - 1) * names + row], &points[(b - 1) * names + row])) {
        row++;
    }
    return row == rows;
}

/* One heading over each run of columns that agree in this row and those above it. */
static void write_group_headings(tabular *t, slong row, slong first, slong end)
{
    strbuf rules = {0};
    for (slong from = first, to = first; from < end; from = to) {
        while (to < end && headings_agree(t, from, to, row + 1)) {
            to++;
        }
        fprintf(t->out->stream, " & \\multicolumn{%ld}{c}{", to - from);
        write_cell(t, row, from);
        fputc('}', t->out->stream);
        strbuf_printf(&rules, "\\cmidrule(lr){%ld-%ld}", from - first + 2, to - first + 1);
    }
    fprintf(t->out->stream, " \\\\\n%s\n", strbuf_text(&rules));
    strbuf_clear(&rules);
}

static void write_row(tabular *t, slong row, slong first, slong end)
{
    if (!t->swept || row >= t->table.heading_rows) {
        write_cell(t, row, 0);
    }
    for (slong column = first; column < end; column++) {
        fputs(" & ", t->out->stream);
        write_cell(t, row, column);
    }
    fputs(" \\\\\n", t->out->stream);
}

static void write_body(tabular *t, const index_list *lines, slong first, slong end)
{
    const result_row *above = NULL;
    for (slong i = 0; i < lines->count && !ferror(t->out->stream); i++) {
        const result_row *line = sweep_grid_line(&t->grid, lines->items[i]);
        if (above != NULL && (t->has_formulas || !measure_equal(line->what, above->what))) {
            fputs("\\addlinespace\n", t->out->stream);
        }
        write_row(t, t->table.heading_rows + lines->items[i], first, end);
        above = line;
    }
}

/* A part of a sweep leaves out the states that its games lack. */
static void find_lines(index_list *lines, const tabular *t, slong first, slong end)
{
    for (slong line = 0; line < t->grid.count; line++) {
        slong column = first;
        while (t->swept && column < end && sweep_grid_at(&t->grid, line, column - 1) == NULL) {
            column++;
        }
        if (column < end) {
            index_list_push(lines, line);
        }
    }
}

static void write_part(tabular *t, slong first, slong end, const char *style)
{
    FILE *stream = t->out->stream;
    const cell_table *table = &t->table;
    index_list lines = {0};
    find_lines(&lines, t, first, end);
    const slong most_rows = t->has_formulas ? MOST_FORMULA_ROWS : MOST_ROWS;
    const bool is_long = lines.count + table->answers->swept.count > most_rows;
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
        write_group_headings(t, row, first, end);
    }
    write_row(t, table->heading_rows - 1, first, end);
    fputs(is_long ? "\\midrule\n\\endhead\n" : "\\midrule\n", stream);
    write_body(t, &lines, first, end);
    fputs("\\bottomrule\n", stream);
    fputs(is_long ? "\\end{longtable}\n\\endgroup\n" : "\\end{tabular}\n\\end{center}\n", stream);
    index_list_clear(&lines);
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

static void choose_cells(tabular *t, value_printer *printer)
{
    const cell_table list = results_as_list(t->out, t->grid.answers, printer);
    t->table = t->swept ? list_as_grid(list, &t->grid, GRID_ACROSS) : list;
}

bool latex_write_tabulars(const writer *out, const results *answers, value_printer *printer)
{
    tabular t = {.out = out,
                 .swept = answers->swept.count > 0,
                 .has_formulas = results_have_formulas(answers)};
    sweep_grid_init(&t.grid, answers);
    choose_cells(&t, printer);
    const slong labels = column_width(&t, 0, t.table.heading_rows, t.swept ? 0 : MEASURE_HEADING);
    const slong room = LATEX_PAGE_WIDTH - labels - WORD(2) * COLUMN_GAP;
    printer->longest = FLINT_MAX(room / FRACTION_DIGIT, FEWEST_FRACTION_DIGITS);
    choose_cells(&t, printer); /* again, since there may be no fraction so short */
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
    strbuf_clear(&t.cell);
    sweep_grid_clear(&t.grid);
    return fits;
}
