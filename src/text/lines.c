/* Lines, blanks and words of decoded text. */
#include <string.h>

#include "base/utf8.h"
#include "text/file.h"

bool text_next_line(text_line *line, const text_file *file)
{
    const char *at = file->data;
    if (line->text != NULL) {
        at = line->text + line->length;
        at += strcspn(at, "\r\n"); /* the caller may have trimmed the line */
        at += *at == '\r';
        at += *at == '\n';
    }
    if (*at == '\0') {
        return false;
    }
    *line = (text_line){at, (slong)strcspn(at, "\r\n"), line->number + 1};
    return true;
}

slong text_line_number(const text_file *file, slong offset)
{
    slong number = 1;
    for (slong i = 0; i < offset; i++) {
        number += file->data[i] == '\n' || (file->data[i] == '\r' && file->data[i + 1] != '\n');
    }
    return number;
}

slong text_blank_length(const char *text)
{
    if ((unsigned char)*text < 0x80) {
        return *text == ' ' || *text == '\t' || *text == '\f' || *text == '\v';
    }
    ulong code = 0;
    const slong length = utf8_decode(&code, text);
    const bool blank = code == 0xA0 || (code >= 0x2000 && code <= 0x200B) || code == 0x200E ||
                       code == 0x200F || code == 0x202F || code == 0x205F || code == 0x2060 ||
                       code == 0x3000 || code == 0xFEFF;
    return blank ? length : 0;
}

static void skip(text_line *line, slong bytes)
{
    line->text += bytes;
    line->length -= bytes;
}

static void skip_blanks(text_line *line)
{
    while (line->length > 0 && text_blank_length(line->text) > 0) {
        skip(line, text_blank_length(line->text));
    }
}

void text_trim(text_line *line)
{
    skip_blanks(line);
    while (line->length > 0) {
        slong last = line->length - 1;
        while (last > 0 && ((unsigned char)line->text[last] & 0xC0) == 0x80) {
            last--;
        }
        if (text_blank_length(line->text + last) == 0) {
            break;
        }
        line->length = last;
    }
}

bool text_take_word(strbuf *word, text_line *rest)
{
    skip_blanks(rest);
    slong length = 0;
    while (length < rest->length && text_blank_length(rest->text + length) == 0) {
        length++;
    }
    strbuf_truncate(word, 0);
    strbuf_add_span(word, rest->text, length);
    skip(rest, length);
    return length > 0;
}
