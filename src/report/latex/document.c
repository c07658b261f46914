/* The opening and end of a LaTeX document or fragment, and the remarks under a table. */
#include "report/latex/document.h"

void latex_begin(const writer *out, const char *packages, const char *preamble)
{
    if (!out->standalone) {
        fprintf(out->stream, "%% Needs \\usepackage{%s}\n", packages);
        return;
    }
    fprintf(out->stream,
            "\\documentclass{article}\n\\usepackage{%s}\n%s\\pagestyle{empty}\n\\begin{document}\n",
            packages, preamble);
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
    for (slong i = 0; i < conditions_count(conditions); i++) {
        strbuf_add(&text, i == 0 ? "where $" : "and $");
        conditions_append(&text, conditions, i, NOTATION_LATEX_BREAKABLE);
        strbuf_add(&text, i + 1 < conditions_count(conditions) ? "$\n" : "$.\n");
    }
    if (note_too_long(printer, ctx)) {
        strbuf_add(&text, "{\\footnotesize " TOO_LONG_REMARK "}\n");
    }
    if (text.length > 0) {
        fprintf(stream, "\\begin{flushleft}\n%s\\end{flushleft}\n", strbuf_text(&text));
    }
    strbuf_clear(&text);
}
