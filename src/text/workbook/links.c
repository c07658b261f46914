/* Reads a .rels part, and resolves its targets to names in the archive. */
#include "text/workbook/links.h"

#include <string.h>

#include "text/span.h"
#include "text/workbook/part.h"

enum {
    MOST_LINKS = 1 << 16,
    LONGEST_FOLDER = 1000
};

typedef struct {
    part_links *links;
    const char *part;
    slong folder; /* the length of the part's folder, with its slash */
} link_reader;

static const char *last_step(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

/* Goes on from the folder in `path`, which is empty or ends with a slash. */
static void follow(strbuf *path, const char *target)
{
    while (*target != '\0') {
        const text_span step = {0, (slong)strcspn(target, "/")};
        const slong length = step.end + (target[step.end] == '/');
        if (span_is(target, step, "..")) {
            slong kept = FLINT_MAX(path->length - 1, 0);
            while (kept > 0 && path->data[kept - 1] != '/') {
                kept--;
            }
            strbuf_truncate(path, kept);
        } else if (step.end > 0 && !span_is(target, step, ".")) {
            strbuf_add_span(path, target, length);
        }
        target += length;
    }
}

static tipsy_status add_link(void *state, const char **attributes, context *ctx)
{
    const link_reader *in = state;
    part_links *links = in->links;
    const char *target = part_attribute(attributes, "Target");
    if (links->ids.count == MOST_LINKS || in->folder > LONGEST_FOLDER) {
        return FAIL_DAMAGED(ctx, "%s", "its parts are too many, or their names too long");
    }
    if (names_add(&links->ids, part_attribute(attributes, "Id")) < links->kinds.count) {
        return FAIL_DAMAGED(ctx, "its part %.200s shares an id with another", target);
    }
    strbuf path = {0};
    strbuf_add_span(&path, in->part, *target == '/' ? 0 : in->folder);
    follow(&path, target);
    texts_add(&links->kinds, "%s", last_step(part_attribute(attributes, "Type")));
    texts_add(&links->targets, "%s", strbuf_text(&path));
    strbuf_clear(&path);
    return TIPSY_OK;
}

tipsy_status links_read(part_links *links, archive *zip, const char *part, context *ctx)
{
    static const part_rule rules[] = {{"/Relationships/Relationship", .open = add_link}, {0}};
    link_reader in = {links, part, last_step(part) - part};
    strbuf name = {0};
    strbuf_printf(&name, "%.*s_rels/%s.rels", (int)in.folder, part, last_step(part));
    const tipsy_status status =
        archive_has(zip, name.data) ? part_read(&in, rules, NULL, zip, name.data, ctx) : TIPSY_OK;
    strbuf_clear(&name);
    return status;
}

void links_clear(part_links *links)
{
    names_clear(&links->ids);
    texts_clear(&links->kinds);
    texts_clear(&links->targets);
}

const char *links_find(const part_links *links, const char *kind)
{
    for (slong i = 0; i < links->kinds.count; i++) {
        if (strcmp(links->kinds.items[i], kind) == 0) {
            return links->targets.items[i];
        }
    }
    return NULL;
}
