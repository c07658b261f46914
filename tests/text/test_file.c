/* Encodings, lines and limits, of whole files and of streams. */
#include "base/memory.h"
#include "support/bytes.h"
#include "support/run.h"
#include "text/file.h"

#define BYTES(literal) literal, (slong)sizeof(literal) - 1

typedef struct {
    const char *bytes;
    slong size;
    text_encoding encoding;
} sample;

/* "é,1\r\nb" in each encoding. */
static const sample samples[] = {
    {BYTES("\xC3\xA9,1\r\nb"), TEXT_UTF8},
    {BYTES("\xEF\xBB\xBF\xC3\xA9,1\r\nb"), TEXT_UTF8},
    {BYTES("\xEF\xBB\xBF\xEF\xBB\xBF\xC3\xA9,1\r\nb"), TEXT_UTF8},
    {BYTES("\xE9,1\r\nb"), TEXT_WINDOWS_1252},
    {BYTES("\xFF\xFE\xE9\0,\0001\0\r\0\n\0b\0"), TEXT_UTF16_LE},
    {BYTES("\xE9\0,\0001\0\r\0\n\0b\0"), TEXT_UTF16_LE},
    {BYTES("\xFE\xFF\0\xE9\0,\0001\0\r\0\n\0b"), TEXT_UTF16_BE},
    {BYTES("\0\xE9\0,\0001\0\r\0\n\0b"), TEXT_UTF16_BE},
    {BYTES("\xFF\xFE\0\0\xE9\0\0\0,\0\0\0001\0\0\0\r\0\0\0\n\0\0\0b\0\0\0"), TEXT_UTF32_LE},
    {BYTES("\xE9\0\0\0,\0\0\0001\0\0\0\r\0\0\0\n\0\0\0b\0\0\0"), TEXT_UTF32_LE},
    {BYTES("\0\0\xFE\xFF\0\0\0\xE9\0\0\0,\0\0\0001\0\0\0\r\0\0\0\n\0\0\0b"), TEXT_UTF32_BE},
    {BYTES("\0\0\0\xE9\0\0\0,\0\0\0001\0\0\0\r\0\0\0\n\0\0\0b"), TEXT_UTF32_BE},
};

static text_file load(const char *bytes, slong size)
{
    context ctx = {0};
    text_file file;
    cr_assert_eq(text_from_bytes(&file, "f", bytes, size, &ctx), TIPSY_OK, "%s", ctx.error.data);
    return file;
}

static void expect_refusal(const char *bytes, slong size, const char *part)
{
    context ctx = {0};
    text_file file;
    cr_assert_neq(text_from_bytes(&file, "f", bytes, size, &ctx), TIPSY_OK);
    cr_assert_not_null(strstr(ctx.error.data, part), "%s", ctx.error.data);
    context_clear(&ctx);
}

Test(text, every_encoding_gives_the_same_text_and_maps_back)
{
    for (slong i = 0; i < COUNT_OF(samples); i++) {
        text_file file = load(samples[i].bytes, samples[i].size);
        cr_assert_str_eq(file.data, "é,1\r\nb", "sample %ld", i);
        cr_assert_eq(file.encoding, samples[i].encoding, "sample %ld", i);
        context ctx = {0};
        strbuf rebuilt = {0};
        strbuf_add_span(&rebuilt, file.saved.data, text_saved_offset(&file, 3));
        cr_assert_eq(text_encode(&rebuilt, &file, file.data + 3, &ctx), TIPSY_OK);
        cr_assert_eq(rebuilt.length, samples[i].size);
        cr_assert_arr_eq(rebuilt.data, samples[i].bytes, (size_t)samples[i].size);
        strbuf_clear(&rebuilt);
        text_clear(&file);
    }
}

Test(text, offsets_count_surrogate_pairs)
{
    text_file file = load(BYTES("\xFF\xFE\x3D\xD8\x00\xDEx\0"));
    cr_assert_str_eq(file.data, "\xF0\x9F\x98\x80x");
    cr_assert_eq(text_saved_offset(&file, 4), 6);
    text_clear(&file);
}

static void keep_note(void *listener, const char *note)
{
    strbuf_add(listener, note);
}

Test(text, a_guessed_code_page_is_noted_and_limits_what_can_be_written)
{
    strbuf notes = {0};
    strbuf out = {0};
    context ctx = {.on_note = keep_note, .listener = &notes};
    text_file file;
    cr_assert_eq(text_from_bytes(&file, "f", BYTES("a\n\x80"), &ctx), TIPSY_OK);
    cr_assert_str_eq(file.data, "a\n€");
    cr_assert_not_null(strstr(strbuf_text(&notes), "f, line 2: not UTF-8, so read as Windows"));
    cr_assert_eq(text_encode(&out, &file, "∞", &ctx), TIPSY_ERROR_VALUE);
    text_clear(&file);
    file = load(BYTES("\x81\xE9"));
    cr_assert_eq(file.encoding, TEXT_LATIN1);
    text_clear(&file);
    strbuf_clear(&notes);
    strbuf_clear(&out);
    context_clear(&ctx);
}

Test(text, what_is_no_text_is_refused_by_name)
{
    expect_refusal(BYTES("\x1F\x8B\x08"), "gunzip");
    expect_refusal(BYTES("PK\x03\x04zzzz"), "save the sheet as CSV");
    expect_refusal(BYTES("\x7F\x45LF\2\1\1\0\0\0\0\0\0\0\0\0"), "binary");
    expect_refusal(BYTES("\xFF\xFEx\0\n\0y"), "f, line 2: the file starts as UTF-16LE, but is cut");
    expect_refusal(BYTES("\xEF\xBB\xBFx\r\r\xE9"), "f, line 3: the file starts as UTF-8");
    expect_refusal(BYTES("\xEF\xBB\xBFx\n\0"), "f, line 2: a zero byte");
}

Test(text, lines_end_in_three_ways)
{
    text_file file = load(BYTES("a\r\n\n b\xC2\xA0\rc\n\x1A"));
    strbuf seen = {0};
    for (text_line line = {0}; text_next_line(&line, &file);) {
        text_trim(&line);
        strbuf_printf(&seen, "%ld=%.*s ", line.number, (int)line.length, line.text);
    }
    cr_assert_str_eq(seen.data, "1=a 2= 3=b 4=c ");
    strbuf_clear(&seen);
    text_clear(&file);
}

/* Returns the most memory that the stream held. */
static slong compare_stream_with_file(const char *path)
{
    context ctx = {0};
    text_file file;
    text_file stream;
    text_line streamed;
    cr_assert_eq(text_load(&file, path, &ctx), TIPSY_OK);
    cr_assert_eq(text_stream_open(&stream, path, &ctx), TIPSY_OK);
    const char *start = text_stream_peek(&stream);
    cr_assert(*start != '\0' && strncmp(start, file.data, strlen(start)) == 0);
    bool same = true;
    for (text_line line = {0}; same && text_next_line(&line, &file);) {
        same = text_stream_next(&streamed, &stream, &ctx) == TIPSY_OK &&
               streamed.number == line.number && streamed.length == line.length &&
               memcmp(streamed.text, line.text, (size_t)line.length) == 0;
    }
    cr_assert(same);
    cr_assert_eq(text_stream_next(&streamed, &stream, &ctx), TIPSY_OK);
    cr_assert_null(streamed.text);
    const slong held = stream.saved.capacity;
    text_clear(&stream);
    text_clear(&file);
    return held;
}

Test(text, a_stream_gives_the_lines_of_the_file_in_constant_memory)
{
    for (slong i = 0; i < COUNT_OF(samples); i++) {
        write_bytes("f", samples[i].bytes, (size_t)samples[i].size);
        compare_stream_with_file(scratch_path("f"));
    }
    /* An odd period puts a block's end at every place in a line. */
    strbuf bytes = {0};
    strbuf_add(&bytes, "ab");
    for (slong i = 0; i < 100000; i++) {
        strbuf_add(&bytes, "é\r\nx\r\r");
    }
    write_file("f", bytes.data);
    cr_assert_lt(compare_stream_with_file(scratch_path("f")), bytes.length / 4);
    strbuf_clear(&bytes);
}

Test(text, missing_endless_and_oversized_files_are_refused)
{
    context ctx = {0};
    text_file file;
    cr_assert_eq(text_load(&file, scratch_path("none"), &ctx), TIPSY_ERROR_IO);
    cr_assert_eq(text_load(&file, scratch_path("."), &ctx), TIPSY_ERROR_IO);
    cr_assert_eq(text_load(&file, "/dev/zero", &ctx), TIPSY_ERROR_SYNTAX);
    cr_assert_eq(run("seq 9999 > big && dd if=/dev/null of=big bs=1048576 seek=513").code, 0);
    cr_assert_eq(text_load(&file, scratch_path("big"), &ctx), TIPSY_ERROR_LIMIT);
    context_clear(&ctx);
}
