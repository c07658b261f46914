/* Feeds a part to Expat as it is unpacked, and calls the rule for each element's path. */
#include "text/workbook/part.h"

#include <expat.h>
#include <string.h>

#include "base/memory.h"

enum {
    CHUNK_BYTES = 1 << 16,
    PARSER_BYTES = 4 << 20
};

/* Expat reuses its memory, so a sound part of any size needs little. The allowance stops endless
 * nesting, and endless tags, which Expat would scan again with each chunk. */
static _Thread_local size_t allowance;

static void *grant_again(void *block, size_t size)
{
    if (size > allowance) {
        return NULL;
    }
    allowance -= size;
    return flint_realloc(block, FLINT_MAX(size, 1));
}

static void *grant(size_t size)
{
    return grant_again(NULL, size);
}

typedef struct {
    const part_rule *rule; /* the last, empty one if none applies */
    slong outer_path;      /* the length of its parent's path */
} open_element;

typedef struct {
    XML_Parser xml;
    const char *name;
    const part_rule *rules;
    void *state;
    open_element *elements;
    slong depth, capacity;
    strbuf path, text;
    tipsy_status status;
    context *ctx;
} part_parser;

static const char *without_prefix(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon != NULL ? colon + 1 : name;
}

const char *part_attribute(const char **attributes, const char *name)
{
    for (; *attributes != NULL; attributes += 2) {
        if (strcmp(without_prefix(*attributes), name) == 0 &&
            strncmp(*attributes, "xmlns:", strlen("xmlns:")) != 0) {
            return attributes[1];
        }
    }
    return "";
}

/* Expat may call a handler once more after it is stopped, so the first failure is kept. */
static void settle(part_parser *p, tipsy_status status)
{
    if (status != TIPSY_OK) {
        p->status = status;
        XML_StopParser(p->xml, XML_FALSE);
    }
}

static void XMLCALL on_start(void *parser, const char *tag, const char **attributes)
{
    part_parser *p = parser;
    const slong outer_path = p->path.length;
    const char *name = without_prefix(tag);
    /* Of a program's alternatives, the fallback stands in their place. */
    const bool wrapper = strcmp(name, "AlternateContent") == 0 || strcmp(name, "Fallback") == 0;
    if (!wrapper) {
        strbuf_add_char(&p->path, '/');
        strbuf_add(&p->path, name);
    }
    const part_rule *rule = p->rules;
    while (rule->path != NULL && (wrapper || strcmp(rule->path, p->path.data) != 0)) {
        rule++;
    }
    RESERVE(p->elements, p->capacity, p->depth + 1);
    p->elements[p->depth++] = (open_element){rule, outer_path};
    strbuf_truncate(&p->text, 0);
    if (rule->open != NULL && p->status == TIPSY_OK) {
        settle(p, rule->open(p->state, attributes, p->ctx));
    }
}

static void XMLCALL on_end(void *parser, const char *tag)
{
    part_parser *p = parser;
    (void)tag;
    const open_element *element = &p->elements[--p->depth];
    strbuf_truncate(&p->path, element->outer_path);
    if (element->rule->close != NULL && p->status == TIPSY_OK) {
        settle(p, element->rule->close(p->state, strbuf_text(&p->text), p->ctx));
    }
}

static void XMLCALL on_text(void *parser, const char *text, int length)
{
    part_parser *p = parser;
    if (p->depth > 0 && p->elements[p->depth - 1].rule->close != NULL) {
        strbuf_add_span(&p->text, text, length);
    }
}

/* The format allows none, and without one no entity can be declared. */
static void XMLCALL on_doctype(void *parser, const char *name, const char *system_id,
                               const char *public_id, int has_declarations)
{
    part_parser *p = parser;
    (void)name, (void)system_id, (void)public_id, (void)has_declarations;
    settle(p, FAIL_DAMAGED(p->ctx, "its part %.200s has a DOCTYPE", p->name));
}

static tipsy_status feed(part_parser *p, const bool *enough, archive *zip, context *ctx)
{
    char chunk[CHUNK_BYTES];
    for (slong got = 1; got > 0 && (enough == NULL || !*enough);) {
        TRY(archive_read(&got, chunk, CHUNK_BYTES, zip, ctx));
        if (XML_Parse(p->xml, chunk, (int)got, got == 0) != XML_STATUS_OK) {
            TRY(p->status);
            const enum XML_Error error = XML_GetErrorCode(p->xml);
            return FAIL_DAMAGED(ctx, "its part %.200s is bad XML (%s)", p->name,
                                error == XML_ERROR_NO_MEMORY ? "tags too long or too deep"
                                                             : XML_ErrorString(error));
        }
    }
    return TIPSY_OK;
}

tipsy_status part_read(void *state, const part_rule *rules, const bool *enough, archive *zip,
                       const char *name, context *ctx)
{
    static const XML_Memory_Handling_Suite memory = {grant, grant_again, flint_free};
    TRY(archive_enter(zip, name, ctx));
    allowance = PARSER_BYTES;
    part_parser p = {XML_ParserCreate_MM(NULL, &memory, NULL), name, rules, state, .ctx = ctx};
    XML_SetUserData(p.xml, &p);
    XML_SetElementHandler(p.xml, on_start, on_end);
    XML_SetCharacterDataHandler(p.xml, on_text);
    XML_SetStartDoctypeDeclHandler(p.xml, on_doctype);
    const tipsy_status status = feed(&p, enough, zip, ctx);
    XML_ParserFree(p.xml);
    flint_free(p.elements);
    strbuf_clear(&p.path);
    strbuf_clear(&p.text);
    return status;
}
