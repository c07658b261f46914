/* JSON's punctuation and escapes. */
#include "report/formats/json/writer.h"

#include "base/utf8.h"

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
            strbuf_add_span(out, text, length);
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

/* All that goes before a value, and a string's opening quote. */
static void begin_value(json_writer *json, const char *key, bool is_string)
{
    if (key != NULL) {
        strbuf_add(json->text, json->follows ? ", \"" : "\"");
        append_escaped(json->text, key);
        strbuf_add(json->text, is_string ? "\": \"" : "\": ");
    } else {
        strbuf_add_repeated(json->text, ',', json->follows);
        strbuf_add_repeated(json->text, ' ', json->follows);
        strbuf_add_repeated(json->text, '"', is_string);
    }
    json->follows = true;
}

void json_open(json_writer *json, const char *key, char bracket)
{
    begin_value(json, key, false);
    strbuf_add_char(json->text, bracket);
    json->follows = false;
}

void json_close(json_writer *json, char bracket)
{
    strbuf_add_char(json->text, bracket);
    json->follows = true;
}

void json_break(json_writer *json, slong indent)
{
    strbuf_add(json->text, json->follows ? ",\n" : "\n");
    strbuf_add_repeated(json->text, ' ', indent);
    json->follows = false;
}

void json_end_lines(FILE *stream)
{
    fputs("\n]}\n", stream);
}

void json_string(json_writer *json, const char *key, const char *text)
{
    begin_value(json, key, text != NULL);
    if (text != NULL) {
        append_escaped(json->text, text);
    }
    strbuf_add(json->text, text != NULL ? "\"" : "null");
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
    begin_value(json, key, false);
    strbuf_printf(json->text, "%ld", number);
}

void json_bool(json_writer *json, const char *key, bool holds)
{
    begin_value(json, key, false);
    strbuf_add(json->text, holds ? "true" : "false");
}

strbuf *json_begin_text(json_writer *json, const char *key)
{
    begin_value(json, key, true);
    json->text_start = json->text->length;
    return json->text;
}

void json_end_text(json_writer *json)
{
    if (json->text->length > json->text_start) {
        strbuf_add_char(json->text, '"');
    } else {
        strbuf_truncate(json->text, json->text_start - 1);
        strbuf_add(json->text, "null");
    }
}
