/* The latex format: results as tables, or as paragraphs where no column can hold them. */
#include "report/format.h"
#include "report/latex/table.h"
#include "report/proof/proof.h"
#include "report/rows.h"

static void write_paragraph(latex_table *t, const result_row *row)
{
    const value *v = &t->answers->values[row->value];
    const bool is_exact = v->kind == VALUE_FORMULA || v->kind == VALUE_INFINITE ||
                          (t->fractions && has_exact_form(&t->printer, v));
    if (t->swept) {
        strbuf_add_char(&t->text, '$');
        latex_append_point(&t->text, t->answers, row->point, 0, t->answers->swept.count,
                           LATEX_IN_PARAGRAPH);
        strbuf_add(&t->text, "$: ");
    }
    strbuf_add_char(&t->text, '$');
    latex_append_label(&t->text, t->answers, row, t->out->asked->summary, LATEX_IN_PARAGRAPH);
    if (is_exact) {
        strbuf_add(&t->text, " = ");
        latex_append_exact(&t->text, &t->printer, v, LATEX_IN_PARAGRAPH);
    }
    if (v->kind != VALUE_FORMULA && v->kind != VALUE_INFINITE) {
        strbuf_add(&t->text, v->kind == VALUE_UNDECIDED ? " " : " \\approx ");
        latex_append_decimal(&t->text, v, t->printer.digits, LATEX_IN_PARAGRAPH);
    }
    latex_table_add_start(t, row, LATEX_IN_PARAGRAPH);
    strbuf_add(&t->text, "$\\par\\medskip\n");
    rows_flush(t->out->stream, &t->text);
}

static void write_paragraphs(latex_table *t, context *ctx)
{
    fputs("\\begin{flushleft}\n", t->out->stream);
    for (slong i = 0; i < t->answers->count; i++) {
        write_paragraph(t, &t->answers->rows[i]);
    }
    fputs("\\end{flushleft}\n", t->out->stream);
    if (!t->has_formulas) {
        context_note(ctx, "a name or a decimal is too wide for a table, so the results are set as "
                          "paragraphs, which 'tipsy verify' does not read");
    }
}

static tipsy_status write_results(const writer *out, const results *answers, context *ctx)
{
    latex_table t;
    latex_table_init(&t, out, answers);
    if (out->sets_written == 0) {
        latex_begin(out, "amsmath,booktabs,longtable");
    }
    if (answers->graph != NULL) {
        strbuf_add(&t.text, "\\subsubsection*{\\raggedright Graph $");
        latex_append_state(&t.text, answers->graph, LATEX_IN_PARAGRAPH);
        strbuf_add(&t.text, "$}\n");
        rows_flush(out->stream, &t.text);
    }
    if (t.fits) {
        latex_table_write(&t);
    } else {
        write_paragraphs(&t, ctx);
    }
    if (out->asked->terms > 0) {
        fprintf(out->stream, "\\noindent{\\footnotesize $E$ " PARTIAL_SUM_REMARK "\\par}\n",
                out->asked->terms);
    }
    latex_write_remarks(out->stream, &answers->conditions, &t.printer, ctx);
    latex_table_clear(&t);
    return TIPSY_OK;
}

static void finish_results(const writer *out)
{
    if (out->sets_written > 0) {
        latex_end(out);
    }
}

const format format_latex = {.name = "latex",
                             .write_results = write_results,
                             .finish_results = finish_results,
                             .write_matrix = latex_write_matrix,
                             .for_reading = true,
                             .write_proofs = proof_write_latex};
