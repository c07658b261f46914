/* Keeping arguments and counterexamples. */
#include "prove/evidence.h"

void reasoning_clear(reasoning *why)
{
    names_clear(&why->conditions);
    names_clear(&why->constrained);
    texts_clear(&why->steps);
    strbuf_clear(&why->script);
    strbuf_clear(&why->obstacle);
}

void reasoning_merge(reasoning *why, const reasoning *more)
{
    names_add_all(&why->conditions, &more->conditions);
    names_add_all(&why->constrained, &more->constrained);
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

void counterexample_clear(counterexample *found)
{
    texts_clear(&found->names);
    texts_clear(&found->values);
    flint_free(found->claimed);
    flint_free(found->truth);
}
