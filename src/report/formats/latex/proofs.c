/* Proofs and derived formulas as LaTeX paragraphs. */
#include <string.h>

#include "report/formats/latex/latex.h"
#include "report/proof_sentences.h"

static void append_sentence(strbuf *out, const char *text)
{
    for (bool formula = false; *text != '\0'; formula = !formula) {
        const size_t length = strcspn(text, "`");
        char *piece = string_copy_span(text, length);
        if (formula && length > 0) {
            strbuf_add_char(out, '$');
            notation_append_text(out, piece, NOTATION_LATEX_BREAKABLE);
            strbuf_add_char(out, '$');
        } else {
            escape_latex(out, piece);
        }
        flint_free(piece);
        text += length + (text[length] == '`');
    }
}

static void append_statement(strbuf *out, const proof *p)
{
    static const char *const headings[] = {
        [PROOF_UNDECIDED] = "Undecided", [PROOF_PROVED] = "Proved", [PROOF_REFUTED] = "Refuted"};
    strbuf_printf(out, "\\textbf{%s.} On \\texttt{", headings[p->verdict]);
    escape_latex(out, p->game);
    strbuf_add(out, "},\n");
    if (p->latex != NULL) {
        strbuf_add(out, "\\[ " LATEX_SHRINK_TO_WIDTH "{$\\displaystyle ");
        latex_append_upright(out, p->measure);
        strbuf_printf(out, "(d) = %s$} \\]", p->latex);
    } else {
        strbuf_add_char(out, '$');
        notation_append_text(out, p->measure != NULL ? p->measure : p->claim,
                             NOTATION_LATEX_BREAKABLE);
        strbuf_add_char(out, '$');
    }
    text_list scope = {0};
    proof_describe_scope(&scope, p);
    for (slong i = 0; i < scope.count; i++) {
        strbuf_add(out, i > 0 ? ",\n" : "\n");
        append_sentence(out, scope.items[i]);
    }
    strbuf_add(out, scope.count > 0 || p->latex == NULL ? ".\n" : "\n");
    texts_clear(&scope);
}

static void append_proof(strbuf *out, const proof *p, bool steps)
{
    strbuf_add(out, "\\begin{flushleft}\n");
    append_statement(out, p);
    strbuf remark = {0};
    proof_describe_outcome(&remark, p, steps);
    if (p->verdict == PROOF_PROVED && steps) {
        strbuf_add(out, "\\begin{enumerate}\n");
        for (slong i = 0; i < p->why.steps.count; i++) {
            strbuf_add(out, "\\item ");
            append_sentence(out, p->why.steps.items[i]);
            strbuf_add_char(out, '\n');
        }
        strbuf_add(out, "\\end{enumerate}\n");
    }
    append_sentence(out, strbuf_text(&remark));
    strbuf_add(out, remark.length > 0 ? "\n\\end{flushleft}\n" : "\\end{flushleft}\n");
    strbuf_clear(&remark);
}

void latex_write_proofs(const writer *out, const proof_report *report)
{
    latex_begin(out, "amsmath,graphicx", "");
    strbuf text = {0};
    for (slong i = 0; i < report->proofs->count; i++) {
        append_proof(&text, &report->proofs->items[i], out->steps);
    }
    write_last(out->stream, &text);
    latex_end(out);
}
