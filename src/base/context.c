/* Recording errors, and passing notes and progress on. */
#include "base/context.h"

#include "base/limits.h"
#include "base/processors.h"

/* Keeps a stream of graphs in constant memory. */
enum {
    NOTES_REMEMBERED = 1000
};

context context_quiet(const context *ctx)
{
    return (context){.method = ctx->method, .threads = ctx->threads, .inputs = ctx->inputs};
}

void context_clear(context *ctx)
{
    strbuf_clear(&ctx->error);
    names_clear(&ctx->notes);
}

slong context_threads(const context *ctx)
{
    static _Thread_local slong processors; /* asking is a system call */
    if (processors == 0) {
        processors = processors_available();
    }
    const slong wanted = ctx->threads > 0 ? ctx->threads : processors;
    return FLINT_MAX(1, FLINT_MIN(wanted, LIMIT_THREADS));
}

/* The new text is built apart, since its arguments may quote the old. */
static void replace_error(context *ctx, bool keep_old, const char *format, va_list args)
{
    strbuf message = {0};
    strbuf_vprintf(&message, format, args);
    if (keep_old) {
        strbuf_printf(&message, ": %s", strbuf_text(&ctx->error));
    }
    strbuf_clear(&ctx->error);
    ctx->error = message;
}

void context_set_error(context *ctx, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    replace_error(ctx, false, format, args);
    va_end(args);
}

void context_locate_error(context *ctx, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    replace_error(ctx, true, format, args);
    va_end(args);
}

void context_suggest(context *ctx, const suggestion *nearest)
{
    if (nearest->best != NULL) {
        strbuf_printf(&ctx->error, "; did you mean '%s'?", nearest->best);
    }
}

void context_note(context *ctx, const char *format, ...)
{
    if (ctx->on_note == NULL) {
        return;
    }
    strbuf note = {0};
    va_list args;
    va_start(args, format);
    strbuf_vprintf(&note, format, args);
    va_end(args);
    if (names_find(&ctx->notes, strbuf_text(&note)) < 0) {
        if (ctx->notes.count < NOTES_REMEMBERED) {
            names_add(&ctx->notes, strbuf_text(&note));
        }
        ctx->on_note(ctx->listener, strbuf_text(&note));
    }
    strbuf_clear(&note);
}

void context_progress(context *ctx, const char *stage, slong done, slong total)
{
    if (ctx->on_progress != NULL) {
        ctx->on_progress(ctx->listener, stage, done, total);
    }
}
