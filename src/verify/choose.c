/* Which tables of a file are checked, and against which query. */
#include "verify/steps.h"

#include <string.h>
#include <unistd.h>

#include "sources/source.h"

enum {
    LINES_LISTED = 12
};

static slong top_line(const found_table *table)
{
    return table->comment.line > 0 ? table->comment.line : table->first_line;
}

static bool is_around(const found_table *table, slong line)
{
    return line >= top_line(table) && (line <= table->last_line || table->last_line == 0);
}

/* A tabular in a cell may be there only to break a heading into lines. */
static bool stands_alone(const table_file *file, const found_table *table)
{
    return !table->nested || table->comment.line > 0 ||
           span_has(file->text->data, table->body, '&');
}

static tipsy_status refuse_line(const table_file *file, slong line, context *ctx)
{
    slong nearest = file->tables[0].first_line;
    for (slong i = 1; i < file->count; i++) {
        const slong first = file->tables[i].first_line;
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
        const found_table *table = &file->tables[i];
        if (!is_around(table, line) || !stands_alone(file, table)) {
            continue;
        }
        if (found >= 0 && file->tables[found].last_line > 0 &&
            table->body.start > file->tables[found].body.end) {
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
        if (stands_alone(file, &file->tables[i])) {
            index_list_push(chosen, i);
            parts &= file->tables[i].comment.partial;
        }
    }
    if (chosen->count == 1 || parts) {
        return TIPSY_OK;
    }
    context_set_error(ctx, "there are %ld tables; choose one with --line. They begin at lines",
                      chosen->count);
    for (slong i = 0; i < FLINT_MIN(chosen->count, LINES_LISTED); i++) {
        strbuf_printf(&ctx->error, "%s %ld", i > 0 ? "," : "",
                      file->tables[chosen->items[i]].first_line);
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
        const found_table *table = &file->tables[i];
        if (table->comment.line > 0) {
            index_list_push(chosen, i);
        } else if (stands_alone(file, table)) {
            report_add_skip(report, name, table->first_line, "the %s: it has no comment '%s'",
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
                                 const found_table *table, context *ctx)
{
    if (table->comment.line == 0) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "the %s has no comment '%s'; give its game after the file", file->markup->what,
                    file->markup->comment);
    }
    char *text = span_copy(file->text->data, table->comment.words);
    const tipsy_status status = words_split(arguments, text, WORDS_OF_COMMENT, ctx);
    flint_free(text);
    for (slong i = 0; i < arguments->count; i++) {
        find_beside(&arguments->items[i], file->text->name);
    }
    return status;
}

tipsy_status choose_arguments(text_list *arguments, const table_file *file,
                              const found_table *table, const audit_request *wanted, context *ctx)
{
    const tipsy_status status =
        wanted->game.count == 0 ? read_comment(arguments, file, table, ctx) : TIPSY_OK;
    if (status != TIPSY_OK) {
        text_locate_error(ctx, file->text->name, top_line(table));
    }
    texts_add_all(arguments, &wanted->game);
    texts_add_all(arguments, &wanted->options);
    return status;
}
