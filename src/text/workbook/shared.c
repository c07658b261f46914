/* Reads the shared strings, and tells which styles are dates. */
#include "text/workbook/shared.h"

#include <string.h>

#include "base/ascii.h"
#include "text/workbook/part.h"
#include "text/workbook/values.h"

typedef struct {
    shared_parts *shared;
    strbuf runs;               /* of the current string */
    name_table formats;        /* the ids of those that the workbook spells out */
    index_list format_is_date; /* for each of them */
} shared_reader;

static tipsy_status add_run(void *state, const char *text, context *ctx)
{
    (void)ctx;
    strbuf_add(&((shared_reader *)state)->runs, text);
    return TIPSY_OK;
}

static tipsy_status add_string(void *state, const char *text, context *ctx)
{
    shared_reader *in = state;
    (void)text, (void)ctx;
    index_list_push(&in->shared->starts, in->shared->strings.length);
    stored_string_append(&in->shared->strings, strbuf_text(&in->runs));
    strbuf_add_char(&in->shared->strings, '\0');
    strbuf_truncate(&in->runs, 0);
    return TIPSY_OK;
}

/* Whether a format such as "d-mmm" has a letter of a date or a time. Letters in quotes, after an
 * escape, or in brackets such as [Red] are none, but [h] and [mm] count elapsed time. */
static bool spells_date(const char *code)
{
    for (const char *at = code; *at != '\0'; at++) {
        const size_t elapsed = *at == '[' ? strspn(at + 1, "hmsHMS") : 0;
        if (strchr("ymdhsYMDHS", *at) != NULL || (elapsed > 0 && at[1 + elapsed] == ']')) {
            return true;
        }
        if (*at == '"' || *at == '[') {
            at = strchr(at + 1, *at == '[' ? ']' : '"');
        } else if (strchr("\\_*", *at) != NULL && at[1] != '\0') {
            at++;
        }
        if (at == NULL) {
            break;
        }
    }
    return false;
}

/* The formats that need no spelling out; those from 27 to 36 and from 50 on are Asian. */
static bool is_built_in_date(const char *format)
{
    slong id = 0;
    return ascii_read_count(&id, format) &&
           ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ||
            (id >= 50 && id <= 58) || (id >= 71 && id <= 81));
}

static tipsy_status add_format(void *state, const char **attributes, context *ctx)
{
    shared_reader *in = state;
    (void)ctx;
    const slong index = names_add(&in->formats, part_attribute(attributes, "numFmtId"));
    if (index == in->format_is_date.count) {
        index_list_push(&in->format_is_date, spells_date(part_attribute(attributes, "formatCode")));
    }
    return TIPSY_OK;
}

static tipsy_status add_style(void *state, const char **attributes, context *ctx)
{
    shared_reader *in = state;
    (void)ctx;
    const char *format = part_attribute(attributes, "numFmtId");
    const slong index = names_find(&in->formats, format);
    const bool is_date = index >= 0 ? in->format_is_date.items[index] : is_built_in_date(format);
    index_list_push(&in->shared->is_date, is_date);
    return TIPSY_OK;
}

tipsy_status shared_read(shared_parts *shared, archive *zip, const part_links *links, context *ctx)
{
    static const char *const kinds[] = {"sharedStrings", "styles"};
    /* Phonetic runs, at si/rPh/t, are no part of the text. */
    static const part_rule rules[] = {{"/sst/si", .close = add_string},
                                      {"/sst/si/t", .close = add_run},
                                      {"/sst/si/r/t", .close = add_run},
                                      {"/styleSheet/numFmts/numFmt", .open = add_format},
                                      {"/styleSheet/cellXfs/xf", .open = add_style},
                                      {0}};
    shared_reader in = {.shared = shared};
    tipsy_status status = TIPSY_OK;
    for (slong i = 0; i < COUNT_OF(kinds) && status == TIPSY_OK; i++) {
        const char *part = links_find(links, kinds[i]);
        /* Some programs link to strings that they never write. A cell that needs one fails. */
        if (part != NULL && (i > 0 || archive_has(zip, part))) {
            status = part_read(&in, rules, NULL, zip, part, ctx);
        }
    }
    strbuf_clear(&in.runs);
    names_clear(&in.formats);
    index_list_clear(&in.format_is_date);
    return status;
}

void shared_clear(shared_parts *shared)
{
    strbuf_clear(&shared->strings);
    index_list_clear(&shared->starts);
    index_list_clear(&shared->is_date);
}
