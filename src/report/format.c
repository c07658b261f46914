/* The table of formats, and the look-up in it. */
#include <string.h>

#include "report/format.h"

extern const format format_text, format_json, format_csv, format_latex, format_markdown, format_svg,
    format_pgfplots, format_dot, format_tikz, format_prism;

static const format *const formats[] = {
    &format_text, &format_json,     &format_csv, &format_latex, &format_markdown,
    &format_svg,  &format_pgfplots, &format_dot, &format_tikz,  &format_prism};

static bool offers(const format *candidate, format_subject subject)
{
    const bool offered[] = {[SUBJECT_RESULTS] = candidate->write_results != NULL,
                            [SUBJECT_MATRIX] = candidate->write_matrix != NULL,
                            [SUBJECT_STRATEGY] = candidate->write_strategy != NULL,
                            [SUBJECT_PROOFS] = candidate->write_proofs != NULL,
                            [SUBJECT_AUDIT] = candidate->write_audit != NULL};
    return offered[subject];
}

const format *format_at(format_subject subject, slong index)
{
    for (slong i = 0; i < COUNT_OF(formats); i++) {
        if (offers(formats[i], subject) && index-- == 0) {
            return formats[i];
        }
    }
    return NULL;
}

/* Appends the names of a subject's pictures, or of its other formats: "text, json or csv". */
static void append_names(strbuf *out, format_subject subject, bool pictures, const char *last_link)
{
    const char *names[COUNT_OF(formats)];
    slong count = 0;
    for (slong i = 0; i < COUNT_OF(formats); i++) {
        const bool is_picture = subject == SUBJECT_STRATEGY && formats[i]->check_board != NULL;
        if (offers(formats[i], subject) && is_picture == pictures) {
            names[count++] = formats[i]->name;
        }
    }
    for (slong i = 0; i < count; i++) {
        strbuf_printf(out, "%s%s", i == 0 ? "" : i + 1 < count ? ", " : last_link, names[i]);
    }
}

/* `exists` if the format is there for another subject. */
static tipsy_status refuse(const suggestion *nearest, bool exists, format_subject subject,
                           context *ctx)
{
    const char *name = nearest->typed;
    tipsy_status status = TIPSY_ERROR_VALUE;
    strbuf list = {0};
    append_names(&list, subject, false, subject <= SUBJECT_MATRIX ? ", " : " or ");
    if (subject == SUBJECT_PROOFS || subject == SUBJECT_AUDIT) {
        status = FAIL(ctx, TIPSY_ERROR_NAME, "%s no format '%.60s'; use %s",
                      subject == SUBJECT_PROOFS ? "proofs have" : "verify has", name, list.data);
    } else if (subject == SUBJECT_STRATEGY) {
        strbuf_add(&list, ", and drawn as ");
        append_names(&list, subject, true, " or ");
        context_set_error(ctx, "a strategy has no format '%s'; it is listed as %s", name,
                          list.data);
        context_suggest(ctx, nearest);
    } else if (exists) {
        context_set_error(ctx, "--format %s is for 'tipsy %s'; the formats here are %s", name,
                          subject == SUBJECT_MATRIX ? "solve" : "matrix", list.data);
    } else {
        context_set_error(ctx, "unknown format '%s'; the formats here are %s", name, list.data);
        context_suggest(ctx, nearest);
    }
    strbuf_clear(&list);
    return status;
}

tipsy_status format_find(const format **out, const char *name, format_subject subject, context *ctx)
{
    suggestion nearest = {.typed = name};
    bool exists = false;
    for (slong i = 0; i < COUNT_OF(formats); i++) {
        const bool is_named = strcmp(formats[i]->name, name) == 0;
        if (!offers(formats[i], subject)) {
            exists |= is_named;
        } else if (is_named) {
            *out = formats[i];
            return TIPSY_OK;
        } else {
            suggestion_offer(&nearest, formats[i]->name);
        }
    }
    return refuse(&nearest, exists, subject, ctx);
}
