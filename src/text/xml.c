/* Reads the encoding from an XML declaration, and finds the entities outside comments and CDATA. */
#include "text/xml.h"

#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"
#include "text/entity.h"

#define SPACES " \t\r\n"
#define OPENING "<?xml"

const char *xml_start(const char *text)
{
    return text + strspn(text, SPACES);
}

/* A new string, or NULL. A declaration that is malformed is left for Expat to refuse. */
static char *declared_encoding(const char *start)
{
    if (!ascii_starts_with(start, OPENING) || !ascii_is_space(start[strlen(OPENING)])) {
        return NULL;
    }
    const char *key = strstr(start, "encoding");
    if (key == NULL || key > start + strcspn(start, ">")) {
        return NULL;
    }
    const char *name = key + strlen("encoding");
    name += strspn(name, SPACES "=\"'");
    size_t length = 0;
    while (ascii_is_letter(name[length]) || ascii_is_digit(name[length]) ||
           (name[length] != '\0' && strchr("._-", name[length]) != NULL)) {
        length++;
    }
    return length > 0 && strspn(name + length, "\"'") > 0 ? ascii_trimmed(name, length) : NULL;
}

/* Editors save a file in another encoding and leave its declaration as it was. */
static void note_doubts(const text_file *file, const strbuf *text, const char *name, context *ctx)
{
    const strbuf *saved = &file->saved;
    bool ascii = true;
    for (slong i = 0; i < saved->length; i++) {
        ascii &= (unsigned char)saved->data[i] < 0x80;
    }
    bool controls = false; /* U+0080 to U+009F, where Windows has letters */
    for (slong i = 0; i < text->length; i++) {
        controls |= text->data[i] == '\xC2' && (unsigned char)text->data[i + 1] < 0xA0;
    }
    const bool utf8 = !ascii && encoding_utf8_prefix(saved->data, saved->length) == saved->length;
    if (utf8 || controls) {
        context_note(ctx,
                     "%s: read as %s, as it declares, though it looks like %s; if names look "
                     "wrong, correct the declaration",
                     file->name, name, utf8 ? "UTF-8" : "a Windows code page");
    }
}

static tipsy_status recode(strbuf *text, text_file *file, const char *name, slong line,
                           context *ctx)
{
    if (!encoding_convert_named(text, "UTF-8", name, "", 0)) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, file->name, line,
                         "the encoding '%s' is not known; correct the name, or save the file as "
                         "UTF-8 and declare that",
                         name);
    }
    const bool whole =
        encoding_convert_named(text, "UTF-8", name, file->saved.data, file->saved.length);
    if (!ascii_starts_with(xml_start(strbuf_text(text)), OPENING)) {
        return TIPSY_OK; /* as when .NET declares UTF-16 above single bytes */
    }
    if (!whole) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, file->name,
                         1 + text_count_line_ends(text->data, text->length),
                         "the file declares %s, but has other bytes here; declare the encoding "
                         "that it is saved in",
                         name);
    }
    note_doubts(file, text, name, ctx);
    const strbuf bytes = file->saved;
    file->saved = *text;
    *text = bytes;
    return TIPSY_OK;
}

tipsy_status xml_honour_encoding(text_file *file, context *ctx)
{
    if (file->encoding != TEXT_UTF8 || file->passed > 0) {
        return TIPSY_OK;
    }
    TRY(text_stream_bytes(file, ctx));
    const char *bytes = strbuf_text(&file->saved);
    const char *start = xml_start(bytes);
    char *name = declared_encoding(start);
    tipsy_status status = TIPSY_OK;
    if (name != NULL && !ascii_equal_nocase(name, "UTF-8") && !ascii_equal_nocase(name, "UTF8")) {
        strbuf text = {0};
        status = recode(&text, file, name, 1 + text_count_line_ends(bytes, start - bytes), ctx);
        strbuf_clear(&text);
    }
    flint_free(name);
    return status;
}

static const char *past(const char *at, const char *closer)
{
    const char *end = strstr(at, closer);
    return end != NULL ? end + strlen(closer) : at + strlen(at);
}

/* Steps over a '<', and over all of the markup that it starts if an & is plain text there. */
static const char *skip_markup(const char *at)
{
    static const char *const pairs[][2] = {{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}};
    if (at[1] != '!' && at[1] != '?') {
        return at + 1;
    }
    for (slong i = 0; i < COUNT_OF(pairs); i++) {
        if (ascii_starts_with(at, pairs[i][0])) {
            return past(at + strlen(pairs[i][0]), pairs[i][1]);
        }
    }
    /* A DOCTYPE, whose quoted addresses may hold anything. */
    for (at += strcspn(at, "\"'>"); *at == '"' || *at == '\''; at += strcspn(at, "\"'>")) {
        at = past(at + 1, *at == '"' ? "\"" : "'");
    }
    return at;
}

const char *xml_resolve_entities(strbuf *out, const char *text)
{
    const char *at = text + strcspn(text, "<&");
    for (; *at != '\0'; at += strcspn(at, "<&")) {
        const entity found = entity_scan(at);
        if (found.length == 0) {
            at = *at == '<' ? skip_markup(at) : at + 1;
            continue;
        }
        strbuf_add_span(out, text, at - text);
        if (found.count == 0) {
            return at;
        }
        for (slong i = 0; i < found.count; i++) {
            strbuf_printf(out, "&#%lu;", (unsigned long)found.codes[i]);
        }
        text = at += found.length;
    }
    strbuf_add_span(out, text, at - text);
    return NULL;
}
