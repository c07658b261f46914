#include "prove/reasoning.h"

void reasoning_clear(reasoning *why)
{
    names_clear(&why->conditions);
    texts_clear(&why->steps);
    strbuf_clear(&why->script);
    strbuf_clear(&why->obstacle);
}

void reasoning_merge(reasoning *why, const reasoning *more)
{
    for (slong i = 0; i < more->conditions.count; i++) {
        names_add(&why->conditions, more->conditions.items[i]);
    }
    texts_add_all(&why->steps, &more->steps);
    strbuf_add(&why->script, strbuf_text(&more->script));
}

bool reasoning_stop(reasoning *why, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    strbuf_truncate(&why->obstacle, 0);
    strbuf_vprintf(&why->obstacle, format, args);
    va_end(args);
    return false;
}
