/* GML: keys and values, where a value is a word, a string or a list in brackets.
 *     graph [ node [ id 1 label "a" ] edge [ source 1 target 2 ] ] */
#include "base/ascii.h"
#include "base/memory.h"
#include "sources/graphs/gml_tokens.h"
#include "sources/graphs/nodes.h"

typedef struct {
    graph_reading *in;
    gml_scanner scanner;
    strbuf key;
    node_list nodes;
    context *ctx;
} gml_parser;

/* Other keys, such as Creator, may come before the graph. */
bool looks_like_gml(const text_file *file)
{
    gml_scanner scanner = gml_scanner_at(file);
    bool after_graph = false;
    while (gml_scan(&scanner) == GML_VALUE) {
        after_graph = ascii_equal_nocase(strbuf_text(&scanner.text), "graph");
    }
    strbuf_clear(&scanner.text);
    return after_graph && scanner.token == GML_OPEN;
}

static bool key_is(const gml_parser *p, const char *key)
{
    return ascii_equal_nocase(strbuf_text(&p->key), key);
}

static tipsy_status refuse_token(gml_parser *p, const char *expected)
{
    p->in->line = p->scanner.line;
    if (p->scanner.token == GML_END || p->scanner.token == GML_OPEN_STRING) {
        return FAIL(p->ctx, TIPSY_ERROR_SYNTAX, "%s; is the file cut off?",
                    p->scanner.token == GML_END ? "the file ends before its last ']'"
                                                : "this string has no closing quote");
    }
    return FAIL(p->ctx, TIPSY_ERROR_SYNTAX, "expected %s, not '%s'", expected,
                strbuf_text(&p->scanner.text));
}

/* Reads a key and the first token of its value, unless the next token is `last`. */
static tipsy_status next_pair(bool *found, gml_parser *p, gml_token last)
{
    *found = gml_scan(&p->scanner) != last;
    if (!*found) {
        return TIPSY_OK;
    }
    const char *key = strbuf_text(&p->scanner.text);
    if (p->scanner.token != GML_VALUE || !(ascii_is_letter(*key) || *key == '_')) {
        return refuse_token(p, "a GML key such as node");
    }
    strbuf_truncate(&p->key, 0);
    strbuf_add(&p->key, key);
    const gml_token value = gml_scan(&p->scanner);
    return value == GML_VALUE || value == GML_OPEN ? TIPSY_OK : refuse_token(p, "a value");
}

static tipsy_status skip_value(gml_parser *p)
{
    for (slong depth = p->scanner.token == GML_OPEN; depth > 0;) {
        const gml_token token = gml_scan(&p->scanner);
        if (token == GML_END || token == GML_OPEN_STRING) {
            return refuse_token(p, "']'");
        }
        depth += (token == GML_OPEN) - (token == GML_CLOSE);
    }
    return TIPSY_OK;
}

enum {
    FIELDS = 4
};

/* Reads a list to its end, and keeps the values of some keys. */
static tipsy_status read_fields(char *values[FIELDS], gml_parser *p, const char *const keys[FIELDS])
{
    for (;;) {
        bool found;
        TRY(next_pair(&found, p, GML_CLOSE));
        if (!found) {
            return TIPSY_OK;
        }
        for (slong i = 0; i < FIELDS && p->scanner.token == GML_VALUE; i++) {
            if (keys[i] != NULL && key_is(p, keys[i])) {
                if (values[i] != NULL) {
                    return FAIL(p->ctx, TIPSY_ERROR_SYNTAX, "'%s' is given twice here; keep one",
                                keys[i]);
                }
                values[i] = string_copy(strbuf_text(&p->scanner.text));
            }
        }
        TRY(skip_value(p));
    }
}

static tipsy_status read_element(gml_parser *p, bool is_node)
{
    static const char *const node_keys[FIELDS] = {"id", "label", "name"};
    static const char *const edge_keys[FIELDS] = {"source", "target", "weight", "value"};
    char *values[FIELDS] = {0};
    p->in->line = p->scanner.line;
    tipsy_status status = read_fields(values, p, is_node ? node_keys : edge_keys);
    if (status == TIPSY_OK && is_node) {
        slong v;
        const char *label = values[1] != NULL ? values[1] : values[2];
        status = nodes_declare(&v, &p->nodes, p->in, values[0], p->ctx);
        if (status == TIPSY_OK && label != NULL) {
            nodes_set_label(&p->nodes, v, label);
        }
    } else if (status == TIPSY_OK) {
        status = nodes_join(&p->nodes, p->in, values[0], values[1], p->ctx);
        p->in->weighted |= values[2] != NULL || values[3] != NULL;
    }
    for (slong i = 0; i < FIELDS; i++) {
        flint_free(values[i]);
    }
    return status;
}

static tipsy_status read_graph(gml_parser *p)
{
    for (;;) {
        bool found;
        TRY(next_pair(&found, p, GML_CLOSE));
        if (!found) {
            return nodes_finish(&p->nodes, p->in, true, p->ctx);
        }
        if (key_is(p, "directed")) {
            p->in->directed = graph_entry_kind(strbuf_text(&p->scanner.text)) == ENTRY_ONE;
        }
        const bool element = key_is(p, "node") || key_is(p, "edge");
        if (element && p->scanner.token != GML_OPEN) {
            return refuse_token(p, "'['");
        }
        TRY(element ? read_element(p, key_is(p, "node")) : skip_value(p));
    }
}

static tipsy_status read_document(gml_parser *p)
{
    for (bool seen = false;;) {
        bool found;
        TRY(next_pair(&found, p, GML_END));
        p->in->line = found ? p->scanner.line : 0;
        if (!found) {
            return seen ? TIPSY_OK
                        : FAIL(p->ctx, TIPSY_ERROR_SYNTAX, "GML needs a list 'graph [ ... ]'");
        }
        const bool is_graph = key_is(p, "graph") && p->scanner.token == GML_OPEN;
        if (is_graph && seen) {
            return FAIL(p->ctx, TIPSY_ERROR_UNSUPPORTED,
                        "a second graph starts here; give each its own file");
        }
        if (key_is(p, "node") || key_is(p, "edge")) {
            return FAIL(p->ctx, TIPSY_ERROR_SYNTAX,
                        "this %s stands outside the graph; look for a ']' too many",
                        strbuf_text(&p->key));
        }
        seen |= is_graph;
        TRY(is_graph ? read_graph(p) : skip_value(p));
    }
}

tipsy_status read_gml(graph_reading *in, context *ctx)
{
    gml_parser p = {.in = in, .scanner = gml_scanner_at(in->file), .ctx = ctx};
    const tipsy_status status = read_document(&p);
    strbuf_clear(&p.scanner.text);
    strbuf_clear(&p.key);
    nodes_clear(&p.nodes);
    return status;
}
