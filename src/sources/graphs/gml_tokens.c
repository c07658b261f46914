#include "sources/graphs/gml_tokens.h"

#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"

gml_scanner gml_scanner_at(const text_file *file)
{
    return (gml_scanner){.at = file->data, .line = 1};
}

static void advance(gml_scanner *scanner)
{
    const char c = *scanner->at++;
    scanner->line += c == '\n' || (c == '\r' && *scanner->at != '\n');
}

static void skip_space(gml_scanner *scanner)
{
    for (;;) {
        if (*scanner->at == '#') {
            scanner->at += strcspn(scanner->at, "\r\n");
        } else if (ascii_is_space(*scanner->at)) {
            advance(scanner);
        } else if (text_blank_length(scanner->at) > 0) {
            scanner->at += text_blank_length(scanner->at);
        } else {
            return;
        }
    }
}

static void add_code_point(strbuf *out, ulong code)
{
    static const unsigned char lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    strbuf_add_char(out, (char)(lead[more] | code >> (6 * more)));
    for (int i = more - 1; i >= 0; i--) {
        strbuf_add_char(out, (char)(0x80 | ((code >> (6 * i)) & 0x3F)));
    }
}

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
    add_code_point(out, code);
    return (size_t)(end + 1 - text);
}

static gml_token scan_string(gml_scanner *scanner)
{
    const char *end = strchr(scanner->at + 1, '"');
    if (end == NULL) {
        return GML_OPEN_STRING;
    }
    for (scanner->at++; scanner->at < end;) {
        const size_t entity = *scanner->at == '&' ? add_entity(&scanner->text, scanner->at) : 0;
        scanner->at += entity;
        if (entity == 0) {
            strbuf_add_char(&scanner->text, *scanner->at);
            advance(scanner);
        }
    }
    scanner->at++;
    return GML_VALUE;
}

static bool ends_word(const char *at)
{
    return *at == '\0' || strchr("[]\"", *at) != NULL || ascii_is_space(*at) ||
           text_blank_length(at) > 0;
}

gml_token gml_scan(gml_scanner *scanner)
{
    skip_space(scanner);
    strbuf_truncate(&scanner->text, 0);
    const char first = *scanner->at;
    if (first == '\0') {
        scanner->token = GML_END;
    } else if (first == '"') {
        scanner->token = scan_string(scanner);
    } else {
        scanner->token = first == '[' ? GML_OPEN : first == ']' ? GML_CLOSE : GML_VALUE;
        do {
            strbuf_add_char(&scanner->text, *scanner->at++);
        } while (scanner->token == GML_VALUE && !ends_word(scanner->at));
    }
    return scanner->token;
}
