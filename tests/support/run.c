#include "support/run.h"

#include <stdlib.h>
#include <sys/wait.h>

static char folder[] = "/tmp/tipsy-test-XXXXXX";

static void remove_folder(void)
{
    char line[sizeof folder + 16];
    snprintf(line, sizeof line, "rm -rf %s", folder);
    if (system(line) != 0) {
        perror(folder);
    }
}

const char *scratch_path(const char *name)
{
    static strbuf path;
    if (path.data == NULL) {
        cr_assert_not_null(mkdtemp(folder));
        atexit(remove_folder);
    }
    strbuf_truncate(&path, 0);
    strbuf_printf(&path, "%s/%s", folder, name);
    return strbuf_text(&path);
}

void write_bytes(const char *name, const void *bytes, size_t size)
{
    FILE *file = fopen(scratch_path(name), "wb");
    cr_assert_not_null(file);
    cr_assert_eq(fwrite(bytes, 1, size, file), size);
    cr_assert_eq(fclose(file), 0);
}

void write_file(const char *name, const char *text)
{
    write_bytes(name, text, strlen(text));
}

static const char *read_back(strbuf *text, const char *name)
{
    FILE *file = fopen(scratch_path(name), "rb");
    cr_assert_not_null(file);
    char block[BUFSIZ];
    strbuf_truncate(text, 0);
    for (size_t size = 0; (size = fread(block, 1, sizeof block, file)) > 0;) {
        strbuf_add_span(text, block, (slong)size);
    }
    fclose(file);
    return strbuf_text(text);
}

outcome run(const char *format, ...)
{
    static strbuf out, err;
    strbuf script = {0};
    va_list args;
    va_start(args, format);
    strbuf_add(&script, "export PATH='" BUILD_DIR "':\"$PATH\" SOURCE_DIR='" SOURCE_DIR "'\n");
    strbuf_vprintf(&script, format, args);
    va_end(args);
    write_file(".script", strbuf_text(&script));
    strbuf_truncate(&script, 0);
    strbuf_printf(&script, "cd %s && sh .script >.out 2>.err </dev/null", folder);
    const int status = system(strbuf_text(&script));
    strbuf_clear(&script);
    const outcome got = {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                         read_back(&out, ".out"), read_back(&err, ".err")};
    /* A pipeline would hide the exit code of a sanitizer. */
    cr_expect_null(strstr(got.err, "runtime error:"), "%.2000s", got.err);
    return got;
}

void expect_output(const char *line, int code, const char *part)
{
    const outcome got = run("%s", line);
    cr_expect(got.code == code && strstr(got.out, part) != NULL,
              "%.300s\nwanted exit %d and: %s\ngot exit %d:\n%.2000s%.1000s", line, code, part,
              got.code, got.out, got.err);
}

void expect_error(const char *line, const char *part)
{
    const outcome got = run("%s", line);
    cr_expect(got.code == 2 && strstr(got.err, part) != NULL,
              "%.300s\nwanted exit 2 and: %s\ngot exit %d: %.1000s", line, part, got.code, got.err);
}

const char *json_values(const char *json, const char *key)
{
    static strbuf joined;
    strbuf opening = {0};
    strbuf_printf(&opening, "\"%s\": \"", key);
    strbuf_truncate(&joined, 0);
    for (const char *at = json; (at = strstr(at, strbuf_text(&opening))) != NULL;) {
        at += opening.length;
        strbuf_add(&joined, joined.length > 0 ? " " : "");
        strbuf_add_span(&joined, at, (slong)strcspn(at, "\""));
    }
    strbuf_clear(&opening);
    return strbuf_text(&joined);
}

void expect_exact(const char *arguments, const char *values)
{
    const outcome got = run("tipsy solve %s --format json", arguments);
    const char *exact = json_values(got.out, "exact");
    cr_expect(got.code == 0 && strcmp(exact, values) == 0, "%s\nwanted %s\ngot    %.2000s\n%s",
              arguments, values, exact, got.err);
}
