/* Chooses the reader of a graph file, and notes what it dropped. */
#include "sources/graphs/file.h"

#include "base/ascii.h"
#include "sources/graphs/reading.h"
#include "text/matrix_market.h"
#include "text/xml.h"

/* The first that fits is taken, and else the last. */
static const struct graph_format {
    const char *name;
    format_test *fits;
    graph_reader *read; /* NULL for codes, which are read from the stream */
} formats[] = {
    {"graph6", NULL, NULL},
    {"sparse6", NULL, NULL},
    {"graphml", graphml_fits, graphml_read},
    {"mtx", market_fits, matrix_market_read},
    {"dimacs", dimacs_fits, dimacs_read},
    {"gml", gml_fits, gml_read},
    {"adjacency", adjacency_fits, adjacency_read},
    {"edges", NULL, edge_list_read},
};

static tipsy_status find_format(graph_file *file, const char *name, context *ctx)
{
    for (slong i = 0; i < COUNT_OF(formats); i++) {
        if (ascii_equal_nocase(name, formats[i].name)) {
            file->format = &formats[i];
            return TIPSY_OK;
        }
    }
    suggestion nearest = {.typed = name};
    context_set_error(ctx, "--input-format %s: a graph's format is one of ", name);
    for (slong i = 0; i < COUNT_OF(formats); i++) {
        strbuf_printf(&ctx->error, "%s%s", i > 0 ? ", " : "", formats[i].name);
        suggestion_offer(&nearest, formats[i].name);
    }
    context_suggest(ctx, &nearest);
    return TIPSY_ERROR_NAME;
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
    const slong expected = draft->edges + (in->mirrored ? draft->both_ways : 0);
    note_dropped(name, draft->given - draft->loops - expected, "repeated edge", ctx);
}

/* Makes the graph of a draft that was read with `status`, and clears the draft. */
static tipsy_status conclude(graph *net, graph_draft *draft, tipsy_status status, context *ctx)
{
    if (status == TIPSY_OK && draft->names.count > 0) {
        draft_finish(net, draft);
        return TIPSY_OK;
    }
    draft_clear(draft);
    TRY(status);
    return FAIL(ctx, TIPSY_ERROR_VALUE, "there is no graph here: it has no vertex");
}

static tipsy_status read_whole(graph *net, graph_file *file, context *ctx)
{
    file->more = false;
    TRY(xml_honour_encoding(&file->text, ctx));
    TRY(text_stream_whole(&file->text, ctx));
    graph_reading in = {.text.file = &file->text, .format_given = file->format != NULL};
    for (slong i = 0; file->format == NULL; i++) {
        if (i == COUNT_OF(formats) - 1 || reader_fits(&in.text, formats[i].fits)) {
            file->format = &formats[i];
        }
    }
    tipsy_status status = file->format->read(&in, ctx);
    if (status == TIPSY_OK) {
        note_losses(&in, file->text.name, ctx);
    }
    status = reader_finish(&in.text, conclude(net, &in.draft, status, ctx), ctx);
    index_list_clear(&in.awaited);
    texts_clear(&in.labels);
    text_clear(&file->text);
    return status;
}

static tipsy_status look_ahead(graph_file *file, context *ctx)
{
    file->more = false;
    do {
        TRY(text_stream_next(&file->next, &file->text, ctx));
    } while (file->next.text != NULL && !graph6_trim(&file->next));
    file->more = file->next.text != NULL;
    return TIPSY_OK;
}

static tipsy_status read_code(graph *net, const char *code, const char *name, slong line,
                              context *ctx)
{
    graph_draft draft = {0};
    tipsy_status status = graph6_read(&draft, code, ctx);
    if (status == TIPSY_OK && draft.given > draft.edges) {
        context_note(ctx, "%s: loops and repeated edges were dropped", name);
    }
    status = conclude(net, &draft, status, ctx);
    if (status != TIPSY_OK) {
        text_locate_error(ctx, name, line);
    }
    return status;
}

tipsy_status graph_read_code(graph *net, const char *code, context *ctx)
{
    return read_code(net, code, "graph6:CODE", 0, ctx);
}

static tipsy_status start_reading(graph_file *file, const char *format, context *ctx)
{
    if (format != NULL || graph6_fits(text_stream_peek(&file->text))) {
        TRY(find_format(file, format != NULL ? format : "graph6", ctx));
        TRY(file->format->read == NULL ? look_ahead(file, ctx) : TIPSY_OK);
    }
    return file->more ? TIPSY_OK
                      : TEXT_FAIL(ctx, TIPSY_ERROR_VALUE, file->text.name, 0,
                                  "there is no graph here: it has no line of graph6 or sparse6");
}

tipsy_status graph_file_open(graph_file *file, text_file *text, const char *format, context *ctx)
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
    text_clear(&file->text);
    strbuf_clear(&file->code);
}

tipsy_status graph_file_next(graph *net, graph_file *file, context *ctx)
{
    if (file->next.text == NULL) {
        return read_whole(net, file, ctx);
    }
    const slong line = file->next.number;
    strbuf_truncate(&file->code, 0);
    strbuf_add_span(&file->code, file->next.text, file->next.length);
    TRY(look_ahead(file, ctx));
    return read_code(net, strbuf_text(&file->code), file->text.name, line, ctx);
}
