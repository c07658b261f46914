#include "report/latex/table.h"
#include "report/provenance.h"
#include "report/rows.h"

enum {
    MOST_ROWS = 20, /* of a tabular, which cannot run over a page */
    MOST_FORMULA_ROWS = 12,
    TIGHT_GAP = LATEX_COLUMN_GAP / 2,
    SMALL_TYPE_PERCENT = 86,
    BALANCE_STEP = 100
};

/* One heading over each run of columns that agree in this swept name and those before it. */
static void append_group_headings(latex_table *t, slong name, slong first, slong end)
{
    strbuf rules = {0};
    for (slong from = first, to = first; from < end; from = to) {
        while (to < end && points_agree(t->answers, from, to, name + 1)) {
            to++;
        }
        strbuf_printf(&t->text, " & \\multicolumn{%ld}{c}{", to - from);
        latex_table_add_heading(t, name, from);
        strbuf_add_char(&t->text, '}');
        strbuf_printf(&rules, "\\cmidrule(lr){%ld-%ld}", from - first + 2, to - first + 1);
    }
    strbuf_printf(&t->text, " \\\\\n%s\n", strbuf_text(&rules));
    strbuf_clear(&rules);
}

static void write_headings(latex_table *t, slong first, slong end)
{
    const slong last_name = t->answers->swept.count - 1;
    strbuf_add(&t->text, t->swept ? "\\toprule\n" : "\\toprule\nmeasure");
    for (slong name = 0; name < last_name; name++) {
        append_group_headings(t, name, first, end);
    }
    for (slong column = first; column < end; column++) {
        strbuf_add(&t->text, " & ");
        latex_table_add_heading(t, last_name, column);
    }
    strbuf_add(&t->text, " \\\\\n\\midrule\n");
    rows_flush(t->out->stream, &t->text);
}

static bool has_cells(const latex_table *t, slong line, slong first, slong end)
{
    for (slong column = first; column < end; column++) {
        if (!t->swept || layout_cell(&t->grid, line, column) != NULL) {
            return true;
        }
    }
    return false;
}

static void write_rows(latex_table *t, const index_list *lines, slong first, slong end)
{
    for (slong i = 0; i < lines->count && !ferror(t->out->stream); i++) {
        const slong line = lines->items[i];
        const measure what = layout_line(&t->grid, line)->what;
        const measure above = layout_line(&t->grid, lines->items[FLINT_MAX(i - 1, 0)])->what;
        if (i > 0 && (t->has_formulas || !measure_equal(what, above))) {
            strbuf_add(&t->text, "\\addlinespace\n");
        }
        latex_table_add_label(t, line);
        for (slong column = first; column < end; column++) {
            strbuf_add(&t->text, " & ");
            latex_table_add_cell(t, line, column);
        }
        strbuf_add(&t->text, " \\\\\n");
        rows_flush(t->out->stream, &t->text);
    }
}

static void write_part(latex_table *t, slong first, slong end, const char *style)
{
    FILE *stream = t->out->stream;
    index_list lines = {0};
    for (slong line = 0; line < t->grid.lines; line++) {
        if (has_cells(t, line, first, end)) {
            index_list_push(&lines, line);
        }
    }
    const slong most_rows = t->has_formulas ? MOST_FORMULA_ROWS : MOST_ROWS;
    const bool is_long = lines.count + t->answers->swept.count > most_rows;
    fputs(is_long ? "\\begingroup\n" : "\\begin{center}\n", stream);
    fputs(t->fractions ? "\\renewcommand{\\arraystretch}{1.5}\n" : "", stream);
    fputs(style, stream);
    if (provenance_write(t->out, t->answers, "% ", "\n") && t->swept && end - first < t->columns) {
        fputs("% tipsy-part\n", stream);
    }
    fprintf(stream, "\\begin{%s}{l", is_long ? "longtable" : "tabular");
    for (slong column = first; column < end; column++) {
        fputc(latex_table_is_decimal(t, column) ? 'l' : 'c', stream);
    }
    fputs("}\n", stream);
    write_headings(t, first, end);
    fputs(is_long ? "\\endhead\n" : "", stream);
    write_rows(t, &lines, first, end);
    fputs("\\bottomrule\n", stream);
    fputs(is_long ? "\\end{longtable}\n\\endgroup\n" : "\\end{tabular}\n\\end{center}\n", stream);
    index_list_clear(&lines);
}

/* Where the part that starts at `first` ends: between two groups of columns, if it can. */
static slong part_end(const latex_table *t, slong first, slong room)
{
    slong end = first, group_end = first;
    for (slong used = t->label_width; end < t->columns; end++) {
        if (t->swept && end > first &&
            !points_agree(t->answers, end - 1, end, t->answers->swept.count - 1)) {
            group_end = end;
        }
        used += t->widths[end];
        if (used > room && end > first) {
            return group_end > first ? group_end : end;
        }
    }
    return end;
}

static slong count_parts(const latex_table *t, slong room)
{
    slong parts = 0;
    for (slong first = 0; first < t->columns; first = part_end(t, first, room)) {
        parts++;
    }
    return parts;
}

/* The commands that bring the whole table onto the page, or NULL if it must be split. */
static const char *style_for_whole(const latex_table *t)
{
    slong width = t->label_width;
    for (slong column = 0; column < t->columns; column++) {
        width += t->widths[column];
    }
    const slong gaps = (t->columns + 1) * TIGHT_GAP, content = width - 2 * gaps;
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

void latex_table_write(latex_table *t)
{
    const char *style = style_for_whole(t);
    if (style != NULL) {
        write_part(t, 0, t->columns, style);
        return;
    }
    /* The narrowest parts that are no more in number are the most alike. */
    const slong parts = count_parts(t, LATEX_PAGE_WIDTH);
    slong room = LATEX_PAGE_WIDTH;
    while (room > BALANCE_STEP && count_parts(t, room - BALANCE_STEP) <= parts) {
        room -= BALANCE_STEP;
    }
    for (slong first = 0, end = 0; first < t->columns; first = end) {
        end = part_end(t, first, room);
        write_part(t, first, end, "");
    }
}
