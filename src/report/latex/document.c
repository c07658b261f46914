#include "report/latex/latex.h"

void latex_begin_with_preamble(const writer *out, const char *packages, const char *preamble)
{
    if (!out->standalone) {
        fprintf(out->stream, "%% Needs \\usepackage{%s}\n", packages);
        return;
    }
    fprintf(out->stream,
            "\\documentclass{article}\n\\usepackage{%s}\n%s\\pagestyle{empty}\n\\begin{document}\n",
            packages, preamble);
}

void latex_begin(const writer *out, const char *packages)
{
    latex_begin_with_preamble(out, packages, "");
}

void latex_end(const writer *out)
{
    if (out->standalone) {
        fputs("\\end{document}\n", out->stream);
    }
}

void latex_write_remarks(FILE *stream, const condition_list *conditions,
                         const value_printer *printer, context *ctx)
{
    strbuf text = {0};
    for (slong i = 0; i < conditions->count; i++) {
        strbuf_add(&text, i == 0 ? "where $" : "and $");
        latex_append_expression(&text, conditions->items[i], LATEX_IN_PARAGRAPH);
        strbuf_add(&text, i + 1 < conditions->count ? "$\n" : "$.\n");
    }
    if (printer->met_too_long) {
        strbuf_add(&text, "{\\footnotesize " TOO_LONG_REMARK "}\n");
        note_too_long(ctx);
    }
    if (text.length > 0) {
        fprintf(stream, "\\begin{flushleft}\n%s\\end{flushleft}\n", strbuf_text(&text));
    }
    strbuf_clear(&text);
}
