/* GraphML, through Expat. A document may declare nothing of its own, so no entity can grow and
 * none can name another file. */
#include <expat.h>
#include <string.h>

#include "base/ascii.h"
#include "sources/graphs/reading.h"
#include "text/entity.h"
#include "text/span.h"
#include "text/xml.h"

#define GRAPHML_NAMESPACE "http://graphml.graphdrawing.org/xmlns"
#define SEPARATOR "\n" /* Expat puts it between an element's namespace and its name */

enum {
    MOST_DEPTH = 200,
    CHUNK_BYTES = 1 << 20
};

/* Where an element stands: <graphml><graph><node><data>. */
enum {
    DEPTH_ROOT = 1,
    DEPTH_GRAPH,
    DEPTH_NODE,
    DEPTH_DATA
};

typedef struct {
    graph_reading *in;
    XML_Parser xml;
    slong lines_skipped;
    strbuf root_namespace;
    slong depth, graphs;
    slong payload; /* the depth of the open element whose content is no part of the graph, or 0 */
    bool in_graph;
    slong node;    /* the one that is open, or -1 */
    bool in_label; /* its text gathers in the reader's scratch */
    tipsy_status status;
    context *ctx;
} graphml_parser;

/* An edge list may start with <a> <b>, but then has no closing tag. */
bool graphml_fits(text_reader *text)
{
    const char *start = xml_start(text->file->data);
    const char *prefix_end = start + strcspn(start, ":> \t\r\n");
    return start[0] == '<' &&
           (start[1] == '?' || start[1] == '!' || strstr(start, "</") != NULL ||
            ascii_starts_with(start, "<graphml") || ascii_starts_with(prefix_end, ":graphml"));
}

static const char *attribute(const char **attributes, const char *name)
{
    for (; *attributes != NULL; attributes += 2) {
        if (strcmp(*attributes, name) == 0) {
            return attributes[1];
        }
    }
    return NULL;
}

/* Whether it is one of `words`, in either case. */
static bool attribute_is(const char **attributes, const char *name, const char *words)
{
    const char *value = attribute(attributes, name);
    return value != NULL && span_is_among_nocase(value, span_trimmed(value, span_of(value)), words);
}

static void note_line(graphml_parser *p)
{
    p->in->text.place = p->lines_skipped + (slong)XML_GetCurrentLineNumber(p->xml);
}

static tipsy_status open_member(graphml_parser *p, const char *name, const char **attributes)
{
    if (p->depth != DEPTH_NODE || !p->in_graph) {
        return FAIL(p->ctx, TIPSY_ERROR_SYNTAX, "this <%s> must stand directly in <graph>", name);
    }
    if (strcmp(name, "node") == 0) {
        return nodes_declare(&p->node, p->in, attribute(attributes, "id"), p->ctx);
    }
    p->in->directed |= attribute_is(attributes, "directed", "true 1");
    return nodes_join(p->in, attribute(attributes, "source"), attribute(attributes, "target"),
                      p->ctx);
}

/* Notes a key of weights, and declares the ids of the keys that hold labels. */
static void read_key(graphml_parser *p, const char **attributes)
{
    const char *id = attribute(attributes, "id");
    if (attribute(attributes, "for") == NULL || attribute_is(attributes, "for", "edge all")) {
        const bool named = attribute(attributes, "attr.name") != NULL;
        p->in->weighted |= attribute_is(attributes, named ? "attr.name" : "id", "weight");
    }
    if (id != NULL && !attribute_is(attributes, "for", "edge") &&
        attribute_is(attributes, "attr.name", "name label")) {
        reader_declare(&p->in->text, id, 0);
    }
}

/* For one of GraphML's own that is no deeper than DEPTH_DATA. */
static tipsy_status open_element(graphml_parser *p, const char *name, const char **attributes)
{
    if (p->depth == DEPTH_ROOT && strcmp(name, "graphml") != 0) {
        return FAIL(p->ctx, TIPSY_ERROR_SYNTAX,
                    "this XML starts with <%s>, not <graphml>; export the graph as GraphML", name);
    }
    if (strcmp(name, "node") == 0 || strcmp(name, "edge") == 0) {
        return open_member(p, name, attributes);
    }
    if (strcmp(name, "hyperedge") == 0) {
        return FAIL(p->ctx, TIPSY_ERROR_UNSUPPORTED, "hyperedges are not read; use plain edges");
    }
    if (strcmp(name, "graph") == 0) {
        if (p->graphs++ > 0 || p->depth != DEPTH_GRAPH) {
            return FAIL(p->ctx, TIPSY_ERROR_UNSUPPORTED, "%s",
                        p->depth == DEPTH_GRAPH
                            ? "a second graph starts here; give each its own file"
                            : "nested graphs are not read; ungroup the nodes");
        }
        p->in_graph = true;
        p->in->directed = attribute_is(attributes, "edgedefault", "directed");
    } else if (strcmp(name, "key") == 0) {
        read_key(p, attributes);
    } else if (strcmp(name, "data") == 0 && p->node >= 0) {
        const char *key = attribute(attributes, "key");
        p->in_label = key != NULL && reader_meaning(&p->in->text, key) >= 0;
    }
    p->payload = span_is_among(name, span_of(name), "data key desc") ? p->depth : 0;
    return TIPSY_OK;
}

/* The name of an element without its namespace, or NULL if that is another tool's. The root's
 * counts as GraphML's, since older writers used other addresses. */
static const char *own_name(graphml_parser *p, const char *name)
{
    const text_span space = {0, (slong)strcspn(name, SEPARATOR)};
    if (name[space.end] == '\0') {
        return name;
    }
    if (p->depth == DEPTH_ROOT) {
        strbuf_add_span(&p->root_namespace, name, space.end);
    }
    const bool own = span_is(name, space, strbuf_text(&p->root_namespace)) ||
                     span_is(name, space, GRAPHML_NAMESPACE);
    return own ? name + space.end + 1 : NULL;
}

static void XMLCALL on_start(void *parser, const char *name, const char **attributes)
{
    graphml_parser *p = parser;
    p->depth++;
    note_line(p);
    if (p->depth > MOST_DEPTH) {
        p->status =
            FAIL(p->ctx, TIPSY_ERROR_LIMIT, "elements are nested more than %d deep", MOST_DEPTH);
    } else if (p->depth <= DEPTH_DATA && p->payload == 0) {
        const char *own = own_name(p, name);
        p->status = own != NULL ? open_element(p, own, attributes) : TIPSY_OK;
    }
    if (p->status != TIPSY_OK) {
        XML_StopParser(p->xml, XML_FALSE);
    }
}

static void XMLCALL on_end(void *parser, const char *name)
{
    graphml_parser *p = parser;
    (void)name;
    if (p->depth == DEPTH_DATA && p->in_label) {
        nodes_set_label(p->in, p->node, strbuf_text(&p->in->text.scratch));
        strbuf_truncate(&p->in->text.scratch, 0);
        p->in_label = false;
    } else if (p->depth == DEPTH_NODE) {
        p->node = -1;
    } else if (p->depth == DEPTH_GRAPH) {
        p->in_graph = false;
    }
    p->payload = p->depth == p->payload ? 0 : p->payload;
    p->depth--;
}

static void XMLCALL on_text(void *parser, const char *text, int length)
{
    graphml_parser *p = parser;
    if (p->in_label) {
        strbuf_add_span(&p->in->text.scratch, text, length);
    }
}

static void XMLCALL on_doctype(void *parser, const char *name, const char *system_id,
                               const char *public_id, int has_declarations)
{
    graphml_parser *p = parser;
    (void)name, (void)system_id, (void)public_id;
    if (has_declarations) {
        note_line(p);
        p->status = FAIL(p->ctx, TIPSY_ERROR_UNSUPPORTED,
                         "a DOCTYPE that declares things is refused, since an XML entity can grow "
                         "without bound; remove it and write the entities out");
        XML_StopParser(p->xml, XML_FALSE);
    }
}

static const char *explain(enum XML_Error error)
{
    if (error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN) {
        return "it ends before </graphml>; is the file cut off?";
    }
    return error == XML_ERROR_UNBOUND_PREFIX
               ? "a prefix here is not declared; add its xmlns:PREFIX=\"...\" to <graphml>"
               : XML_ErrorString(error);
}

static tipsy_status feed(graphml_parser *p, const strbuf *text, bool is_all)
{
    for (slong at = 0; at <= text->length; at += CHUNK_BYTES) {
        const int size = (int)FLINT_MIN(text->length - at, CHUNK_BYTES);
        const bool last = is_all && size < CHUNK_BYTES;
        if (XML_Parse(p->xml, strbuf_text(text) + at, size, last) != XML_STATUS_OK) {
            TRY(p->status);
            note_line(p);
            return FAIL(p->ctx, TIPSY_ERROR_SYNTAX, "bad XML: %s",
                        explain(XML_GetErrorCode(p->xml)));
        }
    }
    return TIPSY_OK;
}

/* What stands before an unknown entity is parsed all the same: a DOCTYPE may be the cause. */
static tipsy_status parse(graphml_parser *p, const char *document)
{
    const char *start = xml_start(document);
    strbuf resolved = {0};
    const char *unknown = xml_resolve_entities(&resolved, start);
    p->lines_skipped = text_count_line_ends(document, start - document);
    const tipsy_status status = feed(p, &resolved, unknown == NULL);
    strbuf_clear(&resolved);
    if (status != TIPSY_OK || unknown == NULL) {
        return status;
    }
    p->in->text.place = 1 + text_count_line_ends(document, unknown - document);
    return entity_refuse(unknown, p->ctx);
}

tipsy_status graphml_read(graph_reading *in, context *ctx)
{
    static const XML_Memory_Handling_Suite memory = {flint_malloc, flint_realloc, flint_free};
    graphml_parser p = {
        .in = in, .xml = XML_ParserCreate_MM("UTF-8", &memory, SEPARATOR), .node = -1, .ctx = ctx};
    XML_SetUserData(p.xml, &p);
    XML_SetElementHandler(p.xml, on_start, on_end);
    XML_SetCharacterDataHandler(p.xml, on_text);
    XML_SetStartDoctypeDeclHandler(p.xml, on_doctype);
    const tipsy_status status = parse(&p, in->text.file->data);
    strbuf_clear(&p.root_namespace);
    XML_ParserFree(p.xml);
    TRY(status);
    /* igraph and yEd make up the ids n0, n1, ... and keep the user's names as data. */
    bool made_up = true;
    for (slong v = 0, number = 0; v < in->draft.names.count; v++) {
        const char *id = in->draft.names.items[v];
        made_up &= id[0] == 'n' && ascii_read_count(&number, id + 1);
    }
    return nodes_finish(in, made_up, ctx);
}
