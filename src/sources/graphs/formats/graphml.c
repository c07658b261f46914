/* GraphML, through Expat. A document may declare nothing of its own, so no entity can grow and
 * none can name another file. */
#include <expat.h>
#include <string.h>

#include "base/ascii.h"
#include "sources/graphs/reading.h"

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
    slong depth, graphs;
    slong node;    /* the one that is open, or -1 */
    bool in_label; /* its text gathers in the reader's scratch */
    tipsy_status status;
    context *ctx;
} graphml_parser;

static const char *first_markup(const text_file *file)
{
    return file->data + strspn(file->data, " \t\r\n");
}

/* An edge list may start with <a> <b>, but then has no closing tag. */
bool graphml_fits(text_reader *text)
{
    const char *start = first_markup(text->file);
    return start[0] == '<' && (start[1] == '?' || start[1] == '!' || strstr(start, "</") != NULL ||
                               ascii_starts_with(start, "<graphml"));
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

static bool attribute_is(const char **attributes, const char *name, const char *value)
{
    const char *found = attribute(attributes, name);
    return found != NULL && ascii_equal_nocase(found, value);
}

static void note_line(graphml_parser *p)
{
    p->in->text.place = p->lines_skipped + (slong)XML_GetCurrentLineNumber(p->xml);
}

static tipsy_status open_member(graphml_parser *p, const char *name, const char **attributes)
{
    if (p->depth != DEPTH_NODE) {
        return FAIL(p->ctx, TIPSY_ERROR_SYNTAX, "this <%s> must stand directly in <graph>", name);
    }
    if (strcmp(name, "node") == 0) {
        return nodes_declare(&p->node, p->in, attribute(attributes, "id"), p->ctx);
    }
    p->in->directed |= attribute_is(attributes, "directed", "true");
    return nodes_join(p->in, attribute(attributes, "source"), attribute(attributes, "target"),
                      p->ctx);
}

/* Declares the ids of the keys that hold labels. */
static void read_key(graphml_parser *p, const char **attributes)
{
    const char *id = attribute(attributes, "id");
    if (attribute_is(attributes, "for", "edge")) {
        p->in->weighted |= attribute_is(attributes, "attr.name", "weight");
    } else if (id != NULL && (attribute_is(attributes, "attr.name", "name") ||
                              attribute_is(attributes, "attr.name", "label"))) {
        reader_declare(&p->in->text, id, 0);
    }
}

/* For one that is no deeper than DEPTH_DATA. */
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
        p->in->directed = attribute_is(attributes, "edgedefault", "directed");
    } else if (strcmp(name, "key") == 0) {
        read_key(p, attributes);
    } else if (strcmp(name, "data") == 0 && p->node >= 0) {
        const char *key = attribute(attributes, "key");
        p->in_label = key != NULL && reader_meaning(&p->in->text, key) >= 0;
    }
    return TIPSY_OK;
}

static void XMLCALL on_start(void *parser, const char *name, const char **attributes)
{
    graphml_parser *p = parser;
    const char *colon = strrchr(name, ':');
    p->depth++;
    note_line(p);
    if (p->depth > MOST_DEPTH) {
        p->status =
            FAIL(p->ctx, TIPSY_ERROR_LIMIT, "elements are nested more than %d deep", MOST_DEPTH);
    } else if (p->depth <= DEPTH_DATA) {
        p->status = open_element(p, colon != NULL ? colon + 1 : name, attributes);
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
    }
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

static tipsy_status parse(graphml_parser *p, const char *text, slong length)
{
    for (slong at = 0; at <= length; at += CHUNK_BYTES) {
        const int size = (int)FLINT_MIN(length - at, CHUNK_BYTES);
        if (XML_Parse(p->xml, text + at, size, size < CHUNK_BYTES) != XML_STATUS_OK) {
            TRY(p->status);
            const enum XML_Error error = XML_GetErrorCode(p->xml);
            const bool cut = error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN;
            note_line(p);
            return FAIL(p->ctx, TIPSY_ERROR_SYNTAX, "bad XML: %s",
                        cut ? "it ends before </graphml>; is the file cut off?"
                            : XML_ErrorString(error));
        }
    }
    return TIPSY_OK;
}

tipsy_status graphml_read(graph_reading *in, context *ctx)
{
    static const XML_Memory_Handling_Suite memory = {flint_malloc, flint_realloc, flint_free};
    const text_file *file = in->text.file;
    const slong skipped = first_markup(file) - file->data;
    graphml_parser p = {.in = in,
                        .xml = XML_ParserCreate_MM("UTF-8", &memory, NULL),
                        .lines_skipped = text_count_line_ends(file->data, skipped),
                        .node = -1,
                        .ctx = ctx};
    XML_SetUserData(p.xml, &p);
    XML_SetElementHandler(p.xml, on_start, on_end);
    XML_SetCharacterDataHandler(p.xml, on_text);
    XML_SetStartDoctypeDeclHandler(p.xml, on_doctype);
    const tipsy_status status = parse(&p, file->data + skipped, file->length - skipped);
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
