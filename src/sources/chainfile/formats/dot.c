/* A Graphviz digraph with a chance on each arrow. States go by their labels if those differ. */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/formats/format.h"
#include "text/chain_marks.h"
#include "text/code.h"
#include "text/entity.h"
#include "text/quoted.h"

typedef struct {
    slong label;     /* the token, or -1 */
    bool is_hidden;  /* a point or nothing, which the arrow to the first state starts from */
    slong bare_line; /* of an arrow from it that has no chance, or 0 */
    slong state;
} dot_node;

/* What the attributes in force say. */
typedef struct {
    slong chance, rank; /* the token of an arrow's chance, or -1; the place of its key */
    slong label;
    bool is_hidden, is_rate;
} attributes;

typedef struct {
    chain_listing *listing;
    text_reader *text;
    code_tokens code;
    name_table ids;
    dot_node *nodes;
    slong capacity;
    strbuf raw, plain;
} dot_reader;

bool dot_fits(text_reader *text)
{
    const char *at = text->file->data;
    for (bool moved = true; moved;) {
        const char *before = at;
        at += text_space_length(at);
        const char *close = ascii_starts_with(at, "/*") ? strstr(at, "*/") : NULL;
        const bool is_comment = *at == '#' || ascii_starts_with(at, "//");
        at = close != NULL ? close + 2 : is_comment ? text_past_line(at) : at;
        moved = at > before;
    }
    const text_span word = {0, (slong)strcspn(at, " \t\r\n{\"")};
    const char *brace = strchr(at, '{');
    return span_is_among_nocase(at, word, "strict digraph graph") && brace != NULL &&
           brace <= text_past_line(text_past_line(at));
}

/* Graphviz undoes entities after escapes. It holds until the next call. */
static const char *text_of(dot_reader *r, slong token)
{
    strbuf_truncate(&r->raw, 0);
    strbuf_truncate(&r->plain, 0);
    code_append(&r->raw, &r->code, token);
    const char *raw = strbuf_text(&r->raw);
    entity_append_text(&r->plain, raw, raw + r->raw.length);
    return strbuf_text(&r->plain);
}

static tipsy_status fail_at(dot_reader *r, slong token, const char *wanted, context *ctx)
{
    r->text->place = code_at(&r->code, token)->line;
    return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected %s, not '%.40s'", wanted, text_of(r, token));
}

static bool is_id(const dot_reader *r, slong token)
{
    const token_kind kind = code_at(&r->code, token)->kind;
    return kind == TOKEN_NAME || kind == TOKEN_NUMBER || kind == TOKEN_STRING;
}

static tipsy_status take_attribute(attributes *out, dot_reader *r, slong key, context *ctx)
{
    static const char *const chances[] = {
        "exact", "probability prob chance p", "rate", "label", "xlabel", "weight"};
    const code_tokens *code = &r->code;
    const slong value = key + 2;
    for (slong rank = 0; rank < COUNT_OF(chances); rank++) {
        if (code_says(code, key, chances[rank]) && (out->chance < 0 || rank <= out->rank)) {
            out->chance = value;
            out->rank = rank;
            out->is_rate = code_says(code, key, "rate");
        }
    }
    out->label = code_says(code, key, "label") ? value : out->label;
    if (code_says(code, key, "shape style")) {
        out->is_hidden = code_says(code, value, "point none plain plaintext invis invisible");
    }
    return code_says(code, key, "dir") && !code_says(code, value, "forward")
               ? fail_at(r, value, "arrows that point forward, one for each direction", ctx)
               : TIPSY_OK;
}

/* Takes the lists in square brackets that start at `*at`. */
static tipsy_status take_attributes(attributes *out, dot_reader *r, slong *at, context *ctx)
{
    const code_tokens *code = &r->code;
    for (; code_at(code, *at)->bracket == '['; *at = code_after(code, *at)) {
        for (text_span rest = code_inside(code, *at); rest.start < rest.end;) {
            const bool negative =
                code_is(code, rest.start + 2, "-") && !code_says(code, rest.start, "label weight");
            if (!is_id(r, rest.start) || !code_is(code, rest.start + 1, "=") ||
                !is_id(r, rest.start + 2 + negative)) {
                return fail_at(r, rest.start, "NAME=\"VALUE\", with the value in quotes", ctx);
            }
            TRY(take_attribute(out, r, rest.start, ctx));
            rest.start += 3 + negative;
            rest.start += code_is(code, rest.start, ", ;");
        }
    }
    return TIPSY_OK;
}

static slong mention(dot_reader *r, slong token, const attributes *defaults)
{
    const slong known = r->ids.count, node = names_add(&r->ids, text_of(r, token));
    if (node == known) {
        RESERVE(r->nodes, r->capacity, known + 1);
        r->nodes[node] = (dot_node){.label = -1, .is_hidden = defaults->is_hidden};
    }
    return node;
}

/* Takes "a", "a:port" or "{a b}", and leaves the span of its ids in `ends`. */
static tipsy_status take_ends(text_span *ends, dot_reader *r, slong *at, context *ctx)
{
    const code_tokens *code = &r->code;
    *ends = code_at(code, *at)->bracket == '{' ? code_inside(code, *at) : (text_span){*at, *at + 1};
    for (slong i = ends->start; i < ends->end; i++) {
        if (!is_id(r, i) && (i == *at || !code_is(code, i, ", ;"))) {
            return fail_at(r, i, "a state", ctx);
        }
    }
    for (*at = code_after(code, *at); code_is(code, *at, ":") && is_id(r, *at + 1);) {
        *at += 2;
    }
    return TIPSY_OK;
}

/* Until all the nodes are known, an entry holds two of those. */
static tipsy_status add_arrow(dot_reader *r, listed_entry entry, const attributes *arrow,
                              context *ctx)
{
    r->text->place = entry.line;
    if (arrow->is_hidden) {
        return TIPSY_OK;
    }
    if (arrow->chance < 0 || *text_of(r, arrow->chance) == '\0') {
        r->nodes[entry.from].bare_line = entry.line;
        return TIPSY_OK;
    }
    if (arrow->is_rate && !r->listing->m->continuous) {
        r->listing->m->continuous = true;
        context_note(ctx, "%s: the arrows have rates, so time is continuous", r->listing->m->file);
    }
    TRY(chance_read(&entry.value, r->listing, text_of(r, arrow->chance), entry.line, ctx));
    return listing_add(r->listing, entry, ctx);
}

static tipsy_status add_arrows(dot_reader *r, text_span from, text_span to,
                               const attributes scope[2], context *ctx)
{
    for (slong i = from.start; i < from.end; i++) {
        for (slong j = to.start; j < to.end && is_id(r, i); j++) {
            if (is_id(r, j)) {
                listed_entry entry = {.from = mention(r, i, scope),
                                      .line = code_at(&r->code, j)->line};
                entry.to = mention(r, j, scope);
                TRY(add_arrow(r, entry, &scope[1], ctx));
            }
        }
    }
    return TIPSY_OK;
}

/* A node, or a path of arrows. `scope` has the attributes of nodes, and then those of arrows. */
static tipsy_status take_path(dot_reader *r, slong *at, const attributes scope[2], context *ctx)
{
    const code_tokens *code = &r->code;
    const slong start = *at;
    text_span from, to;
    TRY(take_ends(&from, r, at, ctx));
    const bool has_arrows = code_is(code, *at, "->");
    while (code_is(code, *at, "->")) {
        ++*at;
        TRY(take_ends(&to, r, at, ctx));
    }
    const slong end = *at;
    attributes own[2] = {scope[0], scope[1]};
    own[0].label = -1;
    TRY(take_attributes(&own[has_arrows], r, at, ctx));
    if (!has_arrows) {
        const slong index = mention(r, start, scope);
        dot_node *node = &r->nodes[index];
        node->label = own[0].label >= 0 ? own[0].label : node->label;
        node->is_hidden |=
            own[0].is_hidden || (node->label >= 0 && *text_of(r, node->label) == '\0');
    }
    slong next = start;
    for (take_ends(&from, r, &next, ctx); next++ < end; from = to) {
        take_ends(&to, r, &next, ctx);
        TRY(add_arrows(r, from, to, own, ctx));
    }
    return TIPSY_OK;
}

static tipsy_status read_body(dot_reader *r, text_span body, const attributes outer[2],
                              context *ctx)
{
    const code_tokens *code = &r->code;
    attributes scope[3] = {outer[0], outer[1], outer[1]};
    for (slong at = body.start; at < body.end; at += code_is(code, at, "; ,")) {
        if (code_is(code, at, "node edge graph")) {
            const slong which = code_is(code, at, "node") ? 0 : code_is(code, at, "edge") ? 1 : 2;
            at++;
            TRY(take_attributes(&scope[which], r, &at, ctx));
        } else if (code_is(code, at, "subgraph")) {
            at += 1 + is_id(r, at + 1);
        } else if (is_id(r, at) && code_is(code, at + 1, "=") && is_id(r, at + 2)) {
            at += 3;
        } else if (code_at(code, at)->bracket == '{' &&
                   !code_is(code, code_after(code, at), "->")) {
            TRY(read_body(r, code_inside(code, at), scope, ctx));
            at = code_after(code, at);
        } else if (!code_is(code, at, ";")) {
            TRY(take_path(r, &at, scope, ctx));
        }
    }
    return TIPSY_OK;
}

static const char *name_of(dot_reader *r, slong node, bool by_label)
{
    const slong label = r->nodes[node].label;
    const char *name = by_label && label >= 0 ? text_of(r, label) : "";
    return *name == '\0' || strcmp(name, "\\N") == 0 ? r->ids.items[node]
                                                     : quoted_read_name(&r->raw, name);
}

static tipsy_status name_states(dot_reader *r, context *ctx)
{
    chain_listing *listing = r->listing;
    for (slong i = 0; i < listing->count; i++) {
        r->nodes[listing->entries[i].from].is_hidden = r->nodes[listing->entries[i].to].is_hidden =
            false;
    }
    for (slong i = 0; i < r->ids.count; i++) {
        if (r->nodes[i].bare_line > 0 && !r->nodes[i].is_hidden) {
            r->text->place = r->nodes[i].bare_line;
            return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                        "an arrow from %.40s has no chance; give it a label", r->ids.items[i]);
        }
    }
    name_table labels = {0};
    bool differ = true;
    for (slong i = 0; i < r->ids.count; i++) {
        const slong known = labels.count;
        differ &= r->nodes[i].is_hidden || names_add(&labels, name_of(r, i, true)) == known;
    }
    names_clear(&labels);
    if (!differ) {
        context_note(ctx, "%s: labels are repeated, so the states go by their ids",
                     listing->m->file);
    }
    for (slong i = 0; i < r->ids.count; i++) {
        TRY(r->nodes[i].is_hidden
                ? TIPSY_OK
                : listing_name_state(&r->nodes[i].state, listing, name_of(r, i, differ), ctx));
    }
    for (slong i = 0; i < listing->count; i++) {
        listed_entry *entry = &listing->entries[i];
        entry->from = r->nodes[entry->from].state;
        entry->to = r->nodes[entry->to].state;
    }
    return TIPSY_OK;
}

static tipsy_status read_graph(dot_reader *r, context *ctx)
{
    const code_tokens *code = &r->code;
    TRY(code_split(&r->code, &r->text->place, r->text->file->data, CODE_OF_DOT, ctx));
    slong at = code_is(code, 0, "strict Strict");
    if (!code_is(code, at, "digraph Digraph DiGraph DIGRAPH")) {
        return fail_at(r, at, "a digraph, whose arrows say which state is left", ctx);
    }
    r->listing->m->continuous |= code_is(code, at + 1, GENERATOR_MARK);
    at += 1 + is_id(r, at + 1);
    if (code_at(code, at)->bracket != '{') {
        return fail_at(r, at, "'{'", ctx);
    }
    if (code_after(code, at) + code_is(code, code_after(code, at), ";") < code->count) {
        return fail_at(r, code_after(code, at), "the file to end with its digraph", ctx);
    }
    const attributes none = {.chance = -1, .label = -1};
    TRY(read_body(r, code_inside(code, at), (attributes[]){none, none}, ctx));
    r->listing->may_lack_rows = true;
    return name_states(r, ctx);
}

tipsy_status dot_read(chain_listing *listing, text_reader *text, context *ctx)
{
    dot_reader r = {.listing = listing, .text = text};
    const tipsy_status status = read_graph(&r, ctx);
    flint_free(r.code.items);
    flint_free(r.nodes);
    names_clear(&r.ids);
    strbuf_clear(&r.raw);
    strbuf_clear(&r.plain);
    return status;
}
