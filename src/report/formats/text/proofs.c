/* Proofs and derived formulas as wrapped paragraphs. */
#include <string.h>

#include "report/escape.h"
#include "report/formats/text/text.h"
#include "report/proof_sentences.h"

enum {
    TEXT_WIDTH = 88
};

/* The bytes up to the next space that is outside a formula. */
static size_t word_length(const char *text)
{
    size_t length = 0;
    for (bool formula = false; text[length] != '\0' && (formula || text[length] != ' '); length++) {
        formula ^= text[length] == '`';
    }
    return length;
}

/* Later lines hang under the end of `lead`. */
static void write_paragraph(FILE *stream, const char *lead, const char *text)
{
    const slong indent = (slong)strlen(lead);
    strbuf safe = {0}, word = {0};
    escape_terminal(&safe, text);
    fputs(lead, stream);
    slong column = indent;
    for (const char *at = strbuf_text(&safe); *at != '\0'; at += *at == ' ') {
        strbuf_truncate(&word, 0);
        for (const char *end = at + word_length(at); at < end; at++) {
            strbuf_add_span(&word, at, *at != '`');
        }
        const slong width = display_width(strbuf_text(&word));
        if (column > indent && column + 1 + width > TEXT_WIDTH) {
            fprintf(stream, "\n%*s", (int)indent, "");
            column = indent;
        }
        fprintf(stream, "%s%s", column > indent ? " " : "", strbuf_text(&word));
        column += width + (column > indent);
    }
    fputc('\n', stream);
    strbuf_clear(&safe);
    strbuf_clear(&word);
}

static void write_heading(FILE *stream, const proof *p)
{
    strbuf text = {0};
    if (p->exact != NULL) {
        strbuf_printf(&text, "`%s(d) = %s`", p->measure, p->exact);
    } else {
        if (p->line > 0) {
            fprintf(stream, "line %ld: ", p->line);
        }
        const char *remark = proof_holds(p) ? ", as expected" : ", though it should be refuted";
        strbuf_printf(&text, "`%s%s: %s`", proof_verdict_name(p->verdict),
                      p->expects_refutation ? remark : "",
                      p->measure != NULL ? p->measure : p->claim);
    }
    write_paragraph(stream, "", text.data);
    strbuf_truncate(&text, 0);
    strbuf_printf(&text, "on `%s`", p->game);
    write_paragraph(stream, "  ", text.data);
    strbuf_clear(&text);
}

static void write_proof(FILE *stream, const proof *p, bool steps)
{
    write_heading(stream, p);
    text_list scope = {0};
    proof_describe_scope(&scope, p);
    for (slong i = 0; i < scope.count; i++) {
        write_paragraph(stream, "  ", scope.items[i]);
    }
    texts_clear(&scope);
    strbuf text = {0};
    proof_describe_outcome(&text, p, steps);
    if (p->verdict == PROOF_PROVED && steps) {
        fputc('\n', stream);
        for (slong i = 0; i < p->why.steps.count; i++) {
            char number[32];
            snprintf(number, sizeof number, "%2ld. ", i + 1);
            write_paragraph(stream, number, p->why.steps.items[i]);
        }
    }
    if (text.length > 0) {
        fputs(steps ? "\n" : "", stream);
        write_paragraph(stream, steps ? "" : "  ", text.data);
    }
    strbuf_clear(&text);
}

void text_write_proofs(const writer *out, const proof_report *report)
{
    const proof_list *proofs = report->proofs;
    slong counts[PROOF_REFUTED + 1] = {0}, expected = 0;
    for (slong i = 0; i < proofs->count; i++) {
        const proof *p = &proofs->items[i];
        fputs(i > 0 ? "\n" : "", out->stream);
        write_proof(out->stream, p, out->steps);
        counts[p->verdict]++;
        expected += p->expects_refutation && proof_holds(p);
    }
    if (!report->derived && (report->listed || proofs->count > 1)) {
        fprintf(out->stream, "\n%ld proved, %ld refuted", counts[PROOF_PROVED],
                counts[PROOF_REFUTED]);
        if (expected > 0) {
            fprintf(out->stream, " (%ld as expected)", expected);
        }
        fprintf(out->stream, ", %ld undecided\n", counts[PROOF_UNDECIDED]);
    }
}
