/* Reads a chain through `tipsy matrix`, and compares its entries. */
#include "support/saved.h"

/* The rest of the JSON string that follows `key`, or NULL. */
static const char *append_member(strbuf *out, const char *json, const char *key, const char *after)
{
    const char *start = json != NULL ? strstr(json, key) : NULL;
    if (start != NULL) {
        start += strlen(key);
        strbuf_add_span(out, start, (slong)strcspn(start, "\""));
        strbuf_add(out, after);
    }
    return start;
}

void expect_saved(const char *text, const char *options, const char *entries, const char *note)
{
    write_file("f", text);
    const outcome got = run("tipsy matrix chain:f %s --format json", options);
    strbuf seen = {0};
    for (const char *at = got.out; at != NULL;) {
        at = append_member(&seen, at, "\"from\": \"", ">");
        at = append_member(&seen, at, "\"to\": \"", "=");
        at = append_member(&seen, at, "\"exact\": \"", " ");
    }
    strbuf_truncate(&seen, FLINT_MAX(seen.length - 1, 0));
    const bool is_noted = note != NULL ? strstr(got.err, note) != NULL : *got.err == '\0';
    cr_expect(strcmp(strbuf_text(&seen), entries) == 0 && is_noted,
              "\n%s\ngave   %s\nwanted %s\nsaid   %s\nwanted %s", text, strbuf_text(&seen), entries,
              got.err, note != NULL ? note : "silence");
    strbuf_clear(&seen);
}

void expect_refused(const char *text, const char *options, const char *part)
{
    write_file("f", text);
    const outcome got = run("tipsy solve chain:f %s", options);
    cr_expect(got.code == 2 && strstr(got.err, part) != NULL, "\n%s\nsaid   %s%s\nwanted %s", text,
              got.out, got.err, part);
}
