#include "verify/choose.h"

#include <string.h>
#include <unistd.h>

#include "sources/source.h"

enum {
    LINES_LISTED = 12
};

static slong top_line(const table_place *place)
{
    return place->comment.line > 0 ? place->comment.line : place->first_line;
}

static bool is_around(const table_place *place, slong line)
{
    return line >= top_line(place) && (line <= place->last_line || place->last_line == 0);
}

/* A tabular in a cell may be there only to break a heading into lines. */
static bool stands_alone(const table_file *file, const table_place *place)
{
    return !place->nested || place->comment.line > 0 ||
           memchr(file->text->data + place->body.start, '&',
                  (size_t)table_span_length(place->body));
}

static tipsy_status refuse_line(const table_file *file, slong line, context *ctx)
{
    slong nearest = file->places[0].first_line;
    for (slong i = 1; i < file->count; i++) {
        const slong first = file->places[i].first_line;
        nearest = FLINT_ABS(first - line) < FLINT_ABS(nearest - line) ? first : nearest;
    }
    return TEXT_FAIL(ctx, TIPSY_ERROR_VALUE, file->text->name, 0,
                     "line %ld is in no %s; the nearest begins at line %ld", line,
                     file->markup->what, nearest);
}

static tipsy_status choose_by_line(index_list *chosen, const table_file *file, slong line,
                                   context *ctx)
{
    slong found = -1;
    for (slong i = 0; i < file->count; i++) {
        const table_place *place = &file->places[i];
        if (!is_around(place, line) || !stands_alone(file, place)) {
            continue;
        }
        if (found >= 0 && file->places[found].last_line > 0 &&
            place->body.start > file->places[found].body.end) {
            return TEXT_FAIL(ctx, TIPSY_ERROR_VALUE, file->text->name, line,
                             "two tables share this line; give a line that only one of them has");
        }
        found = i;
    }
    if (found < 0) {
        return refuse_line(file, line, ctx);
    }
    index_list_push(chosen, found);
    return TIPSY_OK;
}

/* A game on the command line is for the only table, or for the parts of one. */
static tipsy_status choose_only(index_list *chosen, const table_file *file, context *ctx)
{
    bool parts = true;
    for (slong i = 0; i < file->count; i++) {
        if (stands_alone(file, &file->places[i])) {
            index_list_push(chosen, i);
            parts &= file->places[i].comment.partial;
        }
    }
    if (chosen->count == 1 || parts) {
        return TIPSY_OK;
    }
    context_set_error(ctx, "there are %ld tables; choose one with --line. They begin at lines",
                      chosen->count);
    for (slong i = 0; i < FLINT_MIN(chosen->count, LINES_LISTED); i++) {
        strbuf_printf(&ctx->error, "%s %ld", i > 0 ? "," : "",
                      file->places[chosen->items[i]].first_line);
    }
    strbuf_add(&ctx->error, chosen->count > LINES_LISTED ? ", ..." : "");
    text_locate_error(ctx, file->text->name, 0);
    return TIPSY_ERROR_VALUE;
}

static tipsy_status choose_commented(index_list *chosen, table_report *report,
                                     const table_file *file, context *ctx)
{
    const char *name = file->text->name;
    if (file->stray_line > 0) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, name, file->stray_line,
                         "this tipsy comment has no %s of its own; put it right above one",
                         file->markup->what);
    }
    for (slong i = 0; i < file->count; i++) {
        const table_place *place = &file->places[i];
        if (place->comment.line > 0) {
            index_list_push(chosen, i);
        } else if (stands_alone(file, place)) {
            report_add_skip(report, name, place->first_line, "the %s: it has no comment '%s'",
                            file->markup->what, file->markup->comment);
        }
    }
    if (file->count == 0) {
        report_add_skip(report, name, 1, "the file: it holds no %s", file->markup->what);
    }
    return TIPSY_OK;
}

tipsy_status choose_tables(index_list *chosen, table_report *report, const table_file *file,
                           const audit_request *wanted, context *ctx)
{
    if (wanted->line == 0 && wanted->game.count == 0) {
        return choose_commented(chosen, report, file, ctx);
    }
    if (file->count == 0) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, file->text->name, 0,
                         "there is no %s; give the file that holds it", file->markup->what);
    }
    return wanted->line > 0 ? choose_by_line(chosen, file, wanted->line, ctx)
                            : choose_only(chosen, file, ctx);
}

/* Rewrites "graph:club.edges" if that file stands in the folder of `table_path`. */
static void find_beside(char **word, const char *table_path)
{
    char *moved = source_word_beside(*word, table_path);
    if (moved != NULL && access(source_argument(moved, TAKES_FILE), F_OK) == 0) {
        flint_free(*word);
        *word = moved;
    } else {
        flint_free(moved);
    }
}

static tipsy_status read_comment(text_list *arguments, const table_file *file,
                                 const table_place *place, context *ctx)
{
    if (place->comment.line == 0) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "the %s has no comment '%s'; give its game after the file", file->markup->what,
                    file->markup->comment);
    }
    const table_span words = place->comment.words;
    char *text = string_copy_span(file->text->data + words.start, (size_t)table_span_length(words));
    const tipsy_status status = words_split(arguments, text, WORDS_OF_COMMENT, ctx);
    flint_free(text);
    for (slong i = 0; i < arguments->count; i++) {
        find_beside(&arguments->items[i], file->text->name);
    }
    return status;
}

tipsy_status choose_arguments(text_list *arguments, const table_file *file,
                              const table_place *place, const audit_request *wanted, context *ctx)
{
    const tipsy_status status =
        wanted->game.count == 0 ? read_comment(arguments, file, place, ctx) : TIPSY_OK;
    if (status != TIPSY_OK) {
        text_locate_error(ctx, file->text->name, top_line(place));
    }
    for (slong i = 0; i < wanted->game.count; i++) {
        texts_add(arguments, "%s", wanted->game.items[i]);
    }
    for (slong i = 0; i < wanted->options.count; i++) {
        texts_add(arguments, "%s", wanted->options.items[i]);
    }
    return status;
}
