/* PRISM's combined export: the files that it otherwise writes apart, each under a comment that says
 * what it is. The transitions and the labels are read. */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/formats/format.h"

typedef enum {
    PART_TRANSITIONS,
    PART_LABELS,
    PART_OTHER,
    PARTS /* the line starts none */
} export_part;

static export_part part_started_by(text_line line)
{
    static const char *const rewards[] = {"# Reward structure", "# State rewards",
                                          "# Transition rewards"};
    const text_span all = {0, line.length};
    if (ascii_starts_with(line.text, "# Transitions (") ||
        span_is(line.text, all, "# Transitions")) {
        return PART_TRANSITIONS;
    }
    bool is_other = span_is(line.text, all, "# States");
    for (slong i = 0; i < COUNT_OF(rewards); i++) {
        is_other |= ascii_starts_with(line.text, rewards[i]);
    }
    return is_other ? PART_OTHER : span_is(line.text, all, "# Labels") ? PART_LABELS : PARTS;
}

/* Returns the line of a part that comes twice, or 0. */
static slong find_parts(text_span parts[PARTS], const text_file *file)
{
    export_part open = PARTS;
    for (text_line line = {0}; text_next_line(&line, file);) {
        text_line trimmed = line;
        text_trim(&trimmed);
        const export_part started = trimmed.text[0] == '#' ? part_started_by(trimmed) : PARTS;
        if (started == PARTS) {
            continue;
        }
        if (started != PART_OTHER && parts[started].end > 0) {
            return line.number;
        }
        if (open != PARTS) {
            parts[open].end = line.text - file->data;
        }
        open = started;
        parts[open] = (text_span){line.text - file->data, file->length};
    }
    return 0;
}

bool pexp_fits(text_reader *text)
{
    text_span parts[PARTS] = {0};
    if (strstr(text->file->data, "# Transitions") == NULL) {
        return false;
    }
    find_parts(parts, text->file);
    return parts[PART_TRANSITIONS].end > 0 && parts[PART_LABELS].end + parts[PART_OTHER].end > 0;
}

tipsy_status pexp_read(chain_listing *listing, text_reader *text, context *ctx)
{
    text_span parts[PARTS] = {0};
    text->place = find_parts(parts, text->file);
    if (text->place > 0 || parts[PART_TRANSITIONS].end == 0) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "expected one part '# Transitions', and at most one '# Labels'");
    }
    TRY(format_read_part(tra_read, listing, text, parts[PART_TRANSITIONS], ctx));
    listing->may_have_labels = parts[PART_LABELS].end == 0;
    return format_read_part(lab_read, listing, text, parts[PART_LABELS], ctx);
}
