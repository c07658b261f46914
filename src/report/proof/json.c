#include "report/json.h"
#include "report/proof/proof.h"

static void add_key(strbuf *out, const char *key)
{
    strbuf_printf(out, "%s\"%s\": ", out->data[out->length - 1] == '{' ? "" : ", ", key);
}

static void add_text(strbuf *out, const char *key, const char *text)
{
    add_key(out, key);
    if (text != NULL) {
        json_append_string(out, text);
    } else {
        strbuf_add(out, "null");
    }
}

static void add_list(strbuf *out, const char *key, const name_table *texts)
{
    add_key(out, key);
    json_append_strings(out, texts);
}

static void add_counterexample(strbuf *out, const counterexample *found)
{
    add_key(out, "counterexample");
    strbuf_add(out, "{\"at\": {");
    for (slong i = 0; i < found->names.count; i++) {
        strbuf_add(out, i > 0 ? ", " : "");
        json_append_string(out, found->names.items[i]);
        strbuf_add(out, ": ");
        json_append_string(out, found->values.items[i]);
    }
    strbuf_add_char(out, '}');
    add_text(out, "claimed", found->claimed);
    add_text(out, "true", found->truth);
    strbuf_add_char(out, '}');
}

static void add_steps(strbuf *out, const text_list *steps)
{
    add_key(out, "steps");
    strbuf_add_char(out, '[');
    for (slong i = 0; i < steps->count; i++) {
        strbuf_add(out, i > 0 ? ",\n  " : "\n  ");
        json_append_string(out, steps->items[i]);
    }
    strbuf_add_char(out, ']');
}

static void add_members(strbuf *out, const proof *p)
{
    if (p->measure != NULL) {
        add_text(out, "exact", p->exact);
        add_text(out, "latex", p->latex);
        add_text(out, "measure", p->measure);
    }
    add_text(out, "verdict", proof_verdict_name(p->verdict));
    add_list(out, "conditions", &p->why.conditions);
    if (p->verdict == PROOF_REFUTED) {
        add_counterexample(out, &p->counter);
    } else if (p->verdict == PROOF_UNDECIDED) {
        add_text(out, "reason", strbuf_text(&p->why.obstacle));
    }
    if (p->line > 0) {
        add_key(out, "line");
        strbuf_printf(out, "%ld", p->line);
        add_text(out, "expected", p->expects_refutation ? "refuted" : "proved");
    }
    add_text(out, "game", p->game);
    if (p->measure == NULL) {
        add_text(out, "claim", p->claim);
    }
    add_list(out, "domain", &p->domain);
    add_list(out, "meanings", &p->meanings);
    if (p->verdict == PROOF_PROVED) {
        add_steps(out, &p->why.steps);
    }
}

/* Appends a proof with its further cases, and returns the index of the next. */
static slong add_proof(strbuf *out, const proof_list *proofs, slong index)
{
    strbuf_add_char(out, '{');
    add_members(out, &proofs->items[index]);
    slong next = index + 1;
    for (; next < proofs->count && proofs->items[next].further_case; next++) {
        strbuf_add(out, next == index + 1 ? ",\n \"other_cases\": [{" : ",\n {");
        add_members(out, &proofs->items[next]);
        strbuf_add_char(out, '}');
    }
    strbuf_add(out, next > index + 1 ? "]}" : "}");
    return next;
}

void proof_write_json(const writer *out, const proof_report *report)
{
    const proof_list *proofs = report->proofs;
    bool several = report->listed;
    for (slong i = 1; i < proofs->count; i++) {
        several = several || !proofs->items[i].further_case;
    }
    strbuf text = {0};
    if (several) {
        strbuf_printf(&text, "{\"verdict\": \"%s\", \"%s\": [\n",
                      proof_verdict_name(proofs_verdict(proofs)),
                      report->derived ? "results" : "claims");
    }
    for (slong i = 0; i < proofs->count;) {
        strbuf_add(&text, i > 0 ? ",\n" : "");
        i = add_proof(&text, proofs, i);
    }
    fprintf(out->stream, "%s%s\n", strbuf_text(&text), several ? "]}" : "");
    strbuf_clear(&text);
}
