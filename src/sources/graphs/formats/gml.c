/* GML: keys and values, where a value is a word, a string or a list in brackets.
 *     graph [ node [ id 1 label "a" ] edge [ source 1 target 2 ] ] */
#include <string.h>

#include "base/ascii.h"
#include "sources/graphs/reading.h"
#include "text/entity.h"
#include "text/span.h"

enum {
    FIELDS = 4 /* the keys of a node or an edge that are read */
};

typedef enum {
    GML_END,
    GML_VALUE, /* a word, a number, or a string without its quotes and with &amp; etc. replaced */
    GML_OPEN,
    GML_CLOSE,
    GML_OPEN_STRING /* one that never ends */
} gml_token;

typedef struct {
    const char *at;
    slong line;
    gml_token token; /* the last one */
    strbuf text;     /* and its text */
    bool quoted;
    const char *unknown; /* its first entity that is not known, or NULL */

    graph_reading *in;
    bool has_graph;
    const char *const *keys; /* of the node or edge that is open */
    char *values[FIELDS];    /* theirs, or NULL */
} gml_parser;

/* Takes the text of the string that starts at `at`, and returns the end of that. */
static const char *take_string(gml_parser *p, const char *at)
{
    const char *close = strchr(at + 1, '"');
    p->unknown = entity_append_text(&p->text, at + 1, close);
    return close + 1;
}

static gml_token scan(gml_parser *p)
{
    const char *at = p->at;
    while (*at == '#' || text_space_length(at) > 0) {
        at = *at == '#' ? text_past_line(at) : at + text_space_length(at);
    }
    strbuf_truncate(&p->text, 0);
    p->quoted = *at == '"';
    p->unknown = NULL;
    p->token = *at == '[' ? GML_OPEN : *at == ']' ? GML_CLOSE : GML_VALUE;
    if (*at == '\0' || (p->quoted && strchr(at + 1, '"') == NULL)) {
        p->token = *at == '\0' ? GML_END : GML_OPEN_STRING;
    } else if (p->quoted) {
        at = take_string(p, at);
    } else {
        const char *word = at++;
        while (p->token == GML_VALUE && strchr("[]\"", *at) == NULL && text_space_length(at) == 0) {
            at++;
        }
        strbuf_add_span(&p->text, word, at - word);
    }
    p->line += text_count_line_ends(p->at, at - p->at);
    p->at = at;
    return p->token;
}

/* Other keys, such as Creator, may come before the graph. */
bool gml_fits(text_reader *text)
{
    gml_parser p = {.at = text->file->data};
    bool after_graph = false;
    while (scan(&p) == GML_VALUE) {
        after_graph = ascii_equal_nocase(strbuf_text(&p.text), "graph");
    }
    strbuf_clear(&p.text);
    return after_graph && p.token == GML_OPEN;
}

static tipsy_status refuse_token(gml_parser *p, const char *expected, context *ctx)
{
    p->in->text.place = p->line;
    if (p->token == GML_END || p->token == GML_OPEN_STRING) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "%s; is the file cut off?",
                    p->token == GML_END ? "the file ends before its last ']'"
                                        : "this string has no closing quote");
    }
    return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected %s, not '%s'", expected, strbuf_text(&p->text));
}

/* It is called at the first token of the value. A list that it leaves unread is skipped. */
typedef tipsy_status pair_reader(gml_parser *p, const char *key, context *ctx);

static tipsy_status read_pairs(gml_parser *p, pair_reader *read_pair, gml_token last, context *ctx)
{
    while (scan(p) != last) {
        const char *key = reader_keep(&p->in->text, strbuf_text(&p->text));
        if (p->token != GML_VALUE || !(ascii_is_letter(*key) || *key == '_')) {
            return refuse_token(p, "a GML key such as node", ctx);
        }
        if (scan(p) != GML_VALUE && p->token != GML_OPEN) {
            return refuse_token(p, "a value", ctx);
        }
        TRY(read_pair(p, key, ctx));
        for (slong depth = p->token == GML_OPEN; depth > 0;) {
            if (scan(p) == GML_END || p->token == GML_OPEN_STRING) {
                return refuse_token(p, "']'", ctx);
            }
            depth += (p->token == GML_OPEN) - (p->token == GML_CLOSE);
        }
    }
    return TIPSY_OK;
}

/* A copy of an id, in which 007, +7 and 7 are spelt alike, whatever their size. */
static char *copy_id(const char *word)
{
    const char *digits = word + (*word == '+' || *word == '-');
    slong unused;
    if (!ascii_read_count(&unused, digits)) {
        return string_copy(word);
    }
    while (digits[0] == '0' && digits[1] != '\0') {
        digits++;
    }
    strbuf id = {0};
    strbuf_printf(&id, "%s%s", *word == '-' && *digits != '0' ? "-" : "", digits);
    return strbuf_release(&id);
}

/* An unknown entity is refused only here: in a remark or an address it changes no name. */
static tipsy_status keep_value(gml_parser *p, slong field, context *ctx)
{
    const char *key = p->keys[field];
    if (p->values[field] != NULL) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "'%s' is given twice here; keep one", key);
    }
    if (p->unknown != NULL) {
        p->in->text.place = p->line - text_count_line_ends(p->unknown, p->at - p->unknown);
        return entity_refuse(p->unknown, ctx);
    }
    const char *text = strbuf_text(&p->text);
    const bool is_id = span_is_among(key, span_of(key), "id source target");
    p->values[field] = is_id && !p->quoted ? copy_id(text) : string_copy(text);
    return TIPSY_OK;
}

static tipsy_status read_in_element(gml_parser *p, const char *key, context *ctx)
{
    for (slong i = 0; i < FIELDS && p->token == GML_VALUE; i++) {
        if (p->keys[i] != NULL && ascii_equal_nocase(key, p->keys[i])) {
            return keep_value(p, i, ctx);
        }
    }
    return TIPSY_OK;
}

static tipsy_status read_in_graph(gml_parser *p, const char *key, context *ctx)
{
    static const char *const node_keys[FIELDS] = {"id", "label", "name"};
    static const char *const edge_keys[FIELDS] = {"source", "target", "weight", "value"};
    const bool is_node = ascii_equal_nocase(key, "node");
    if (ascii_equal_nocase(key, "directed")) {
        p->in->directed = graph_entry_kind(strbuf_text(&p->text)) == ENTRY_ONE;
    }
    if (!is_node && !ascii_equal_nocase(key, "edge")) {
        return TIPSY_OK;
    }
    p->in->text.place = p->line;
    p->keys = is_node ? node_keys : edge_keys;
    char **values = p->values;
    tipsy_status status = p->token == GML_OPEN ? read_pairs(p, read_in_element, GML_CLOSE, ctx)
                                               : refuse_token(p, "'['", ctx);
    if (status == TIPSY_OK && is_node) {
        slong v;
        const char *label = values[1] != NULL ? values[1] : values[2];
        status = nodes_declare(&v, p->in, values[0], ctx);
        if (status == TIPSY_OK && label != NULL) {
            nodes_set_label(p->in, v, label);
        }
    } else if (status == TIPSY_OK) {
        status = nodes_join(p->in, values[0], values[1], ctx);
        p->in->weighted |= values[2] != NULL || values[3] != NULL;
    }
    for (slong i = 0; i < FIELDS; i++) {
        flint_free(values[i]);
        values[i] = NULL;
    }
    return status;
}

static tipsy_status read_in_document(gml_parser *p, const char *key, context *ctx)
{
    p->in->text.place = p->line;
    if (ascii_equal_nocase(key, "node") || ascii_equal_nocase(key, "edge")) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "this %s stands outside the graph; look for a ']' too many", key);
    }
    if (!ascii_equal_nocase(key, "graph") || p->token != GML_OPEN) {
        return TIPSY_OK;
    }
    if (p->has_graph) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "a second graph starts here; give each its own file");
    }
    p->has_graph = true;
    TRY(read_pairs(p, read_in_graph, GML_CLOSE, ctx));
    return nodes_finish(p->in, true, ctx);
}

tipsy_status gml_read(graph_reading *in, context *ctx)
{
    gml_parser p = {.in = in, .at = in->text.file->data, .line = 1};
    const tipsy_status status = read_pairs(&p, read_in_document, GML_END, ctx);
    strbuf_clear(&p.text);
    TRY(status);
    in->text.place = 0;
    return p.has_graph ? TIPSY_OK
                       : FAIL(ctx, TIPSY_ERROR_SYNTAX, "GML needs a list 'graph [ ... ]'");
}
