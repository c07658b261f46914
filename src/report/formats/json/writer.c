/* JSON's punctuation and escapes. */
#include "report/formats/json/writer.h"

#include <string.h>

#include "base/utf8.h"

/* A result's line is some thirty pieces of a few bytes, so the call that each saves counts. */
static inline void put_span(strbuf *out, const char *text, slong length)
{
    if (out->length + length >= out->capacity) {
        strbuf_add_span(out, text, length);
        return;
    }
    memcpy(out->data + out->length, text, (size_t)length);
    out->length += length;
    out->data[out->length] = '\0';
}

static inline void put(strbuf *out, const char *text)
{
    put_span(out, text, (slong)strlen(text));
}

static slong plain_length(const char *text)
{
    const char *end = text;
    while (*end >= ' ' && *end <= '~' && *end != '"' && *end != '\\') {
        end++;
    }
    return end - text;
}

static void append_escaped(strbuf *out, const char *text)
{
    while (*text != '\0') {
        slong length = plain_length(text);
        if (length > 0) {
            put_span(out, text, length);
            text += length;
            continue;
        }
        ulong code = 0xFFFD;
        length = utf8_decode(&code, text);
        if (length == 0 || code < ' ' || (code >= 0x7F && code < 0xA0) || code == 0x2028 ||
            code == 0x2029) {
            strbuf_printf(out, "\\u%04lx", code);
        } else {
            strbuf_add_repeated(out, '\\', code == '"' || code == '\\');
            strbuf_add_span(out, text, length);
        }
        text += FLINT_MAX(length, 1);
    }
}

/* All that goes before a value. */
static void begin_value(json_writer *json, const char *key)
{
    if (json->follows) {
        put(json->text, ", ");
    }
    if (key != NULL) {
        put(json->text, "\"");
        append_escaped(json->text, key);
        put(json->text, "\": ");
    }
    json->follows = true;
}

void json_open(json_writer *json, const char *key, char bracket)
{
    begin_value(json, key);
    put_span(json->text, &bracket, 1);
    json->follows = false;
}

void json_close(json_writer *json, char bracket)
{
    put_span(json->text, &bracket, 1);
    json->follows = true;
}

void json_break(json_writer *json, slong indent)
{
    if (json->follows) {
        put(json->text, ",");
    }
    put(json->text, "\n");
    for (slong i = 0; i < indent; i++) {
        put(json->text, " ");
    }
    json->follows = false;
}

void json_end_lines(FILE *stream)
{
    fputs("\n]}\n", stream);
}

void json_string(json_writer *json, const char *key, const char *text)
{
    begin_value(json, key);
    if (text == NULL) {
        put(json->text, "null");
        return;
    }
    put(json->text, "\"");
    append_escaped(json->text, text);
    put(json->text, "\"");
}

void json_strings(json_writer *json, const char *key, const name_table *texts)
{
    json_open(json, key, '[');
    for (slong i = 0; i < texts->count; i++) {
        json_string(json, NULL, texts->items[i]);
    }
    json_close(json, ']');
}

void json_integer(json_writer *json, const char *key, slong number)
{
    begin_value(json, key);
    strbuf_printf(json->text, "%ld", number);
}

void json_bool(json_writer *json, const char *key, bool holds)
{
    begin_value(json, key);
    put(json->text, holds ? "true" : "false");
}

strbuf *json_begin_text(json_writer *json, const char *key)
{
    begin_value(json, key);
    put(json->text, "\"");
    json->text_start = json->text->length;
    return json->text;
}

void json_end_text(json_writer *json)
{
    if (json->text->length > json->text_start) {
        put(json->text, "\"");
    } else {
        strbuf_truncate(json->text, json->text_start - 1);
        put(json->text, "null");
    }
}
