#include "sources/graphs/file.h"

#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"
#include "sources/graphs/format.h"

struct graph_format {
    const char *name;
    bool (*fits)(const text_file *file);
    tipsy_status (*read)(graph_reading *in, context *ctx); /* NULL: a graph a line */
};

/* The first that fits is taken. */
static const graph_format formats[] = {
    {"graph6", NULL, NULL},
    {"sparse6", NULL, NULL},
    {"graphml", looks_like_graphml, read_graphml},
    {"mtx", looks_like_matrix_market, read_matrix_market},
    {"dimacs", looks_like_dimacs, read_dimacs},
    {"gml", looks_like_gml, read_gml},
    {"adjacency", looks_like_adjacency, read_adjacency},
    {"edges", NULL, read_edge_list},
};

static tipsy_status find_format(const graph_format **format, const char *name, context *ctx)
{
    suggestion nearest = {.typed = name};
    for (*format = formats; *format < formats + COUNT_OF(formats); ++*format) {
        if (ascii_equal_nocase(name, (*format)->name)) {
            return TIPSY_OK;
        }
        suggestion_offer(&nearest, (*format)->name);
    }
    context_set_error(ctx, "--input-format %s: a graph's format is one of", name);
    for (slong i = 0; i < COUNT_OF(formats); i++) {
        strbuf_printf(&ctx->error, "%s %s", i > 0 ? "," : "", formats[i].name);
    }
    context_suggest(ctx, &nearest);
    return TIPSY_ERROR_NAME;
}

/* A format that is not read but could pass for an edge list, or NULL. */
static const char *foreign_format(const text_file *file)
{
    word_line at = {0};
    word_line_next(&at, file, GRAPH_COMMENTS "/");
    const char *first = word_at(&at, 0);
    const char *name = NULL;
    if (ascii_equal_nocase(first, "*vertices") || ascii_equal_nocase(first, "*network")) {
        name = "a Pajek file";
    } else if (*first == '{' || *first == '[' || *first == '(') {
        name = "JSON or program text";
    } else if ((ascii_starts_with(first, "graph") || ascii_starts_with(first, "digraph") ||
                strcmp(first, "strict") == 0) &&
               strchr(file->data, '{') != NULL) {
        name = "Graphviz DOT";
    }
    word_line_clear(&at);
    return name;
}

static tipsy_status read_by_content(graph_reading *in, context *ctx)
{
    const graph_format *format = formats;
    while (format->read == NULL || (format->fits != NULL && !format->fits(in->file))) {
        format++;
    }
    const char *foreign = format->fits == NULL ? foreign_format(in->file) : NULL;
    if (foreign != NULL) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "this looks like %s, which is not read; export the graph as GraphML, GML or "
                    "an edge list, or add --input-format edges if it is one",
                    foreign);
    }
    return format->read(in, ctx);
}

static void note_dropped(const char *name, slong count, const char *what, context *ctx)
{
    if (count > 0) {
        context_note(ctx, "%s: %ld %s%s dropped", name, count, what,
                     count == 1 ? " was" : "s were");
    }
}

static void note_losses(const graph_reading *in, const char *name, context *ctx)
{
    const graph_draft *draft = &in->draft;
    if (in->weighted) {
        context_note(ctx, "%s: weights were dropped", name);
    }
    if (in->mirrored && draft->both_ways < draft->edges) {
        context_note(ctx, "%s: the matrix is not symmetric; an entry either way made an edge",
                     name);
    } else if (in->directed) {
        context_note(ctx, "%s: directions were dropped", name);
    }
    note_dropped(name, draft->loops, "loop", ctx);
    note_dropped(name, draft->repeats - (in->mirrored ? draft->both_ways : 0), "repeated edge",
                 ctx);
}

/* Ends a reading, whichever way it went. */
static tipsy_status conclude(graph *net, graph_reading *in, const char *name, tipsy_status status,
                             context *ctx)
{
    if (status == TIPSY_OK && in->draft.names.count == 0) {
        status = FAIL(ctx, TIPSY_ERROR_VALUE, "there is no graph here: it has no vertex");
    }
    if (status == TIPSY_OK) {
        draft_finish(net, &in->draft);
    } else {
        draft_clear(&in->draft);
        if (!in->located) {
            text_locate_error(ctx, name, in->line);
        }
    }
    return status;
}

static tipsy_status read_whole(graph *net, graph_file *file, context *ctx)
{
    text_file text;
    file->more = false;
    TRY(text_stream_load(&text, &file->text, ctx));
    graph_reading in = {.file = &text, .format_given = file->format != NULL};
    tipsy_status status =
        in.format_given ? file->format->read(&in, ctx) : read_by_content(&in, ctx);
    if (status == TIPSY_OK) {
        note_losses(&in, text.name, ctx);
    }
    status = conclude(net, &in, text.name, status, ctx);
    text_clear(&text);
    return status;
}

static tipsy_status look_ahead(graph_file *file, context *ctx)
{
    text_line line;
    file->more = false;
    do {
        TRY(text_stream_next(&line, &file->text, ctx));
    } while (line.text != NULL && !graph6_trim(&line));
    strbuf_truncate(&file->next_code, 0);
    if (line.text != NULL) {
        strbuf_add_span(&file->next_code, line.text, line.length);
        file->next_line = line.number;
        file->more = true;
    }
    return TIPSY_OK;
}

static tipsy_status read_code(graph *net, const char *code, const char *name, slong line,
                              context *ctx)
{
    graph_reading in = {.line = line};
    const tipsy_status status = read_graph6(&in.draft, code, ctx);
    if (status == TIPSY_OK && in.draft.loops + in.draft.repeats > 0) {
        context_note(ctx, "%s: loops and repeated edges were dropped", name);
    }
    return conclude(net, &in, name, status, ctx);
}

tipsy_status graph_read_code(graph *net, const char *code, context *ctx)
{
    return read_code(net, code, "graph6:CODE", 0, ctx);
}

static tipsy_status read_line(graph *net, graph_file *file, context *ctx)
{
    const slong line = file->next_line;
    strbuf_truncate(&file->code, 0);
    strbuf_add(&file->code, strbuf_text(&file->next_code));
    TRY(look_ahead(file, ctx));
    return read_code(net, strbuf_text(&file->code), file->text.name, line, ctx);
}

static bool holds_lines(const graph_file *file)
{
    return file->format != NULL && file->format->read == NULL;
}

static tipsy_status start_reading(graph_file *file, const char *format, context *ctx)
{
    if (format != NULL) {
        TRY(find_format(&file->format, format, ctx));
    } else if (looks_like_graph6(strbuf_text(&file->text.start))) {
        file->format = &formats[0];
    }
    if (holds_lines(file)) {
        TRY(look_ahead(file, ctx));
    }
    return file->more ? TIPSY_OK
                      : TEXT_FAIL(ctx, TIPSY_ERROR_VALUE, file->text.name, 0,
                                  "there is no graph here: it has no line of graph6 or sparse6");
}

tipsy_status graph_file_open(graph_file *file, text_stream *text, const char *format, context *ctx)
{
    *file = (graph_file){.more = true, .text = *text};
    const tipsy_status status = start_reading(file, format, ctx);
    if (status != TIPSY_OK) {
        graph_file_close(file);
    }
    return status;
}

void graph_file_close(graph_file *file)
{
    text_stream_close(&file->text);
    strbuf_clear(&file->code);
    strbuf_clear(&file->next_code);
}

tipsy_status graph_file_next(graph *net, graph_file *file, context *ctx)
{
    return holds_lines(file) ? read_line(net, file, ctx) : read_whole(net, file, ctx);
}
