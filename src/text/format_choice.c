/* Searches a list of formats. */
#include "text/format_choice.h"

#include "base/ascii.h"

const text_format *format_by_content(const text_format *const *formats, text_reader *in)
{
    for (; *formats != NULL; formats++) {
        const bool fits = (*formats)->fits != NULL && (*formats)->fits(in);
        reader_rewind(in);
        if (fits) {
            break;
        }
    }
    return *formats;
}

const text_format *format_by_name(const text_format *const *formats, suggestion *wanted)
{
    for (; *formats != NULL; formats++) {
        for (const char *const *name = (*formats)->names; *name != NULL; name++) {
            if (ascii_equal_nocase(wanted->typed, *name)) {
                return *formats;
            }
            suggestion_offer(wanted, *name);
        }
    }
    return NULL;
}

void format_append_names(strbuf *out, const text_format *const *formats)
{
    for (const char *comma = ""; *formats != NULL; formats++) {
        for (const char *const *name = (*formats)->names; *name != NULL; name++) {
            strbuf_printf(out, "%s%s", comma, *name);
            comma = ", ";
        }
    }
}
