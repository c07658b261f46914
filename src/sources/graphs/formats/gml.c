/* GML: keys and values, where a value is a word, a string or a list in brackets.
 *     graph [ node [ id 1 label "a" ] edge [ source 1 target 2 ] ] */
#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "base/utf8.h"
#include "sources/graphs/reading.h"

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

    graph_reading *in;
    const char *key;     /* the last one */
    tipsy_status status; /* why next_pair stopped */
    context *ctx;
} gml_parser;

/* Appends the character that "&#233;" or "&amp;" stands for. Returns its length in `text`, or 0. */
static size_t add_entity(strbuf *out, const char *text)
{
    static const char *const named[] = {"&&amp;", "\"&quot;", "'&apos;", "<&lt;", ">&gt;"};
    for (slong i = 0; i < COUNT_OF(named); i++) {
        if (ascii_starts_with(text, named[i] + 1)) {
            strbuf_add_char(out, named[i][0]);
            return strlen(named[i] + 1);
        }
    }
    if (text[1] != '#') {
        return 0;
    }
    const bool hex = ascii_lower(text[2]) == 'x';
    const char *digits = text + 2 + hex;
    const char *end = digits + strspn(digits, hex ? "0123456789abcdefABCDEF" : "0123456789");
    const ulong code = *end == ';' ? strtoul(digits, NULL, hex ? 16 : 10) : 0;
    if (code == 0 || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) {
        return 0;
    }
    utf8_append(out, code);
    return (size_t)(end + 1 - text);
}

static gml_token scan_string(gml_parser *p)
{
    const char *end = strchr(p->at + 1, '"');
    if (end == NULL) {
        return GML_OPEN_STRING;
    }
    for (p->at++; p->at < end;) {
        const size_t entity = *p->at == '&' ? add_entity(&p->text, p->at) : 0;
        p->at += entity;
        if (entity == 0) {
            strbuf_add_char(&p->text, *p->at++);
        }
    }
    p->at++;
    return GML_VALUE;
}

static bool ends_word(const char *at)
{
    return *at == '\0' || strchr("[]\"", *at) != NULL || ascii_is_space(*at) ||
           text_blank_length(at) > 0;
}

static const char *skip_space(const char *at)
{
    while (*at == '#' || ascii_is_space(*at) || text_blank_length(at) > 0) {
        at = *at == '#' ? text_past_line(at) : at + FLINT_MAX(1, text_blank_length(at));
    }
    return at;
}

static gml_token scan(gml_parser *p)
{
    const char *start = p->at;
    p->at = skip_space(start);
    strbuf_truncate(&p->text, 0);
    const char first = *p->at;
    if (first == '\0') {
        p->token = GML_END;
    } else if (first == '"') {
        p->token = scan_string(p);
    } else {
        p->token = first == '[' ? GML_OPEN : first == ']' ? GML_CLOSE : GML_VALUE;
        const char *word = p->at++;
        while (p->token == GML_VALUE && !ends_word(p->at)) {
            p->at++;
        }
        strbuf_add_span(&p->text, word, p->at - word);
    }
    p->line += text_count_line_ends(start, p->at - start);
    return p->token;
}

/* Other keys, such as Creator, may come before the graph. */
static bool fits(text_reader *text)
{
    gml_parser p = {.at = text->file->data};
    bool after_graph = false;
    while (scan(&p) == GML_VALUE) {
        after_graph = ascii_equal_nocase(strbuf_text(&p.text), "graph");
    }
    strbuf_clear(&p.text);
    return after_graph && p.token == GML_OPEN;
}

static tipsy_status refuse_token(gml_parser *p, const char *expected)
{
    p->in->text.place = p->line;
    if (p->token == GML_END || p->token == GML_OPEN_STRING) {
        return FAIL(p->ctx, TIPSY_ERROR_SYNTAX, "%s; is the file cut off?",
                    p->token == GML_END ? "the file ends before its last ']'"
                                        : "this string has no closing quote");
    }
    return FAIL(p->ctx, TIPSY_ERROR_SYNTAX, "expected %s, not '%s'", expected,
                strbuf_text(&p->text));
}

/* Reads a key and the first token of its value. Returns false at the token `last`, or on failure.
 */
static bool next_pair(gml_parser *p, gml_token last)
{
    if (scan(p) == last) {
        return false;
    }
    const char *key = strbuf_text(&p->text);
    if (p->token != GML_VALUE || !(ascii_is_letter(*key) || *key == '_')) {
        p->status = refuse_token(p, "a GML key such as node");
        return false;
    }
    p->key = reader_keep(&p->in->text, key);
    const gml_token value = scan(p);
    p->status = value == GML_VALUE || value == GML_OPEN ? TIPSY_OK : refuse_token(p, "a value");
    return p->status == TIPSY_OK;
}

static tipsy_status skip_value(gml_parser *p)
{
    for (slong depth = p->token == GML_OPEN; depth > 0;) {
        const gml_token token = scan(p);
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
    while (next_pair(p, GML_CLOSE)) {
        for (slong i = 0; i < FIELDS && p->token == GML_VALUE; i++) {
            if (keys[i] != NULL && ascii_equal_nocase(p->key, keys[i])) {
                if (values[i] != NULL) {
                    return FAIL(p->ctx, TIPSY_ERROR_SYNTAX, "'%s' is given twice here; keep one",
                                keys[i]);
                }
                values[i] = string_copy(strbuf_text(&p->text));
            }
        }
        TRY(skip_value(p));
    }
    return p->status;
}

static tipsy_status read_element(gml_parser *p, bool is_node)
{
    static const char *const node_keys[FIELDS] = {"id", "label", "name"};
    static const char *const edge_keys[FIELDS] = {"source", "target", "weight", "value"};
    char *values[FIELDS] = {0};
    p->in->text.place = p->line;
    tipsy_status status = read_fields(values, p, is_node ? node_keys : edge_keys);
    if (status == TIPSY_OK && is_node) {
        slong v;
        const char *label = values[1] != NULL ? values[1] : values[2];
        status = nodes_declare(&v, p->in, values[0], p->ctx);
        if (status == TIPSY_OK && label != NULL) {
            nodes_set_label(p->in, v, label);
        }
    } else if (status == TIPSY_OK) {
        status = nodes_join(p->in, values[0], values[1], p->ctx);
        p->in->weighted |= values[2] != NULL || values[3] != NULL;
    }
    for (slong i = 0; i < FIELDS; i++) {
        flint_free(values[i]);
    }
    return status;
}

static tipsy_status read_graph(gml_parser *p)
{
    while (next_pair(p, GML_CLOSE)) {
        if (ascii_equal_nocase(p->key, "directed")) {
            p->in->directed = graph_entry_kind(strbuf_text(&p->text)) == ENTRY_ONE;
        }
        const bool element =
            ascii_equal_nocase(p->key, "node") || ascii_equal_nocase(p->key, "edge");
        if (element && p->token != GML_OPEN) {
            return refuse_token(p, "'['");
        }
        TRY(element ? read_element(p, ascii_equal_nocase(p->key, "node")) : skip_value(p));
    }
    TRY(p->status);
    return nodes_finish(p->in, true, p->ctx);
}

static tipsy_status read_document(gml_parser *p)
{
    bool seen = false;
    while (next_pair(p, GML_END)) {
        p->in->text.place = p->line;
        const bool is_graph = ascii_equal_nocase(p->key, "graph") && p->token == GML_OPEN;
        if (is_graph && seen) {
            return FAIL(p->ctx, TIPSY_ERROR_UNSUPPORTED,
                        "a second graph starts here; give each its own file");
        }
        if (ascii_equal_nocase(p->key, "node") || ascii_equal_nocase(p->key, "edge")) {
            return FAIL(p->ctx, TIPSY_ERROR_SYNTAX,
                        "this %s stands outside the graph; look for a ']' too many", p->key);
        }
        seen |= is_graph;
        TRY(is_graph ? read_graph(p) : skip_value(p));
    }
    TRY(p->status);
    p->in->text.place = 0;
    return seen ? TIPSY_OK : FAIL(p->ctx, TIPSY_ERROR_SYNTAX, "GML needs a list 'graph [ ... ]'");
}

static tipsy_status read_gml(graph_reading *in, context *ctx)
{
    gml_parser p = {.in = in, .at = in->text.file->data, .line = 1, .ctx = ctx};
    const tipsy_status status = read_document(&p);
    strbuf_clear(&p.text);
    return status;
}

const graph_format graph_format_gml = {.told = {{"gml"}, fits}, .read = read_gml};
