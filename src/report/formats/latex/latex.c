/* The latex format: results as tables, or as paragraphs where no column can hold them. */
#include "report/formats/latex/latex.h"

static void append_paragraph(strbuf *text, const cell_table *list, const result_row *row)
{
    const results *answers = list->answers;
    value_printer *printer = list->printer;
    const value *v = &answers->values[row->value];
    const bool has_decimal = v->kind != VALUE_FORMULA && v->kind != VALUE_INFINITE;
    if (answers->swept.count > 0) {
        strbuf_add_char(text, '$');
        print_point(text, sweep_point_at(&answers->swept, answers->points, row->point),
                    printer->style);
        strbuf_add(text, "$: ");
    }
    strbuf_add_char(text, '$');
    print_label(text, answers, row, list->summary, printer->style);
    if (!has_decimal || (list->fractions && has_exact_form(printer, v))) {
        strbuf_add(text, " = ");
        print_value(text, printer, v, false);
    }
    if (has_decimal) {
        strbuf_add(text, v->kind == VALUE_UNDECIDED ? " " : " \\approx ");
        print_value(text, printer, v, true);
    }
    print_place(text, answers, row, printer->style);
    strbuf_add(text, "$\\par\\medskip\n");
}

static void write_paragraphs(const writer *out, const results *answers, value_printer *printer,
                             context *ctx)
{
    printer->style = NOTATION_LATEX_BREAKABLE;
    const cell_table list = results_as_list(out, answers, printer);
    strbuf text = {0};
    strbuf_add(&text, "\\begin{flushleft}\n");
    for (slong i = 0; i < answers->count; i++) {
        append_paragraph(&text, &list, &answers->rows[i]);
        write_pending(out->stream, &text);
    }
    strbuf_add(&text, "\\end{flushleft}\n");
    write_last(out->stream, &text);
    if (!results_have_formulas(answers)) {
        context_note(ctx, "a name or a decimal is too wide for a table, so the results are set as "
                          "paragraphs, which 'tipsy verify' does not read");
    }
}

static tipsy_status write_results(const writer *out, const results *answers, context *ctx)
{
    if (out->sets_written == 0) {
        latex_begin(out, "amsmath,booktabs,longtable", "");
    }
    if (answers->graph != NULL) {
        strbuf text = {0};
        strbuf_add(&text, "\\subsubsection*{\\raggedright Graph $");
        print_state(&text, answers->graph, NOTATION_LATEX_BREAKABLE);
        strbuf_add(&text, "$}\n");
        write_last(out->stream, &text);
    }
    value_printer printer = {.style = NOTATION_LATEX, .digits = answers->digits};
    if (!latex_write_tabulars(out, answers, &printer)) {
        write_paragraphs(out, answers, &printer, ctx);
    }
    write_partial_sum(out->stream, "\\noindent{\\footnotesize ", out->asked->terms, NOTATION_LATEX,
                      "\\par}\n");
    latex_write_remarks(out->stream, &answers->conditions, &printer, ctx);
    return TIPSY_OK;
}

const format format_latex = {.name = "latex",
                             .write_results = write_results,
                             .write_matrix = latex_write_matrix,
                             .write_proofs = latex_write_proofs,
                             .finish = latex_end,
                             .for_reading = true};
