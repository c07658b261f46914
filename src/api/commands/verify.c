/* tipsy verify: checks the tables of each file, and writes the report and the corrected file. */
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "api/command.h"
#include "base/ascii.h"
#include "verify/audit.h"
#include "verify/fix.h"

typedef struct {
    invocation *call;
    const char *output_path; /* or NULL */
    audit_request wanted;
    slong file_count; /* the first words are files */
    bool fix;
    slong fixed;
    table_report report;
} verification;

/* A word that is not there and does not look like a path is taken for a game, perhaps mistyped. */
static bool is_file(const char *word)
{
    if (source_type_of(word) != NULL) {
        return false;
    }
    return strcmp(word, "-") == 0 || access(word, F_OK) == 0 ||
           (strpbrk(word, ":=") == NULL && strpbrk(word, "./") != NULL);
}

static tipsy_status read_words(verification *v, context *ctx)
{
    const text_list *words = &v->call->question->words;
    if (words->count == 0 ||
        (source_type_of(words->items[0]) != NULL && access(words->items[0], F_OK) != 0)) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "verify needs a file first, as in tipsy verify paper.tex --line 731 petersen "
                    "t=0.5 r=0:0.1:0.5");
    }
    v->file_count = 1;
    while (v->file_count < words->count && is_file(words->items[v->file_count])) {
        v->file_count++;
    }
    for (slong i = v->file_count; i < words->count; i++) {
        texts_add(&v->wanted.game, "%s", words->items[i]);
    }
    texts_add_all(&v->wanted.options, &v->call->question->options);
    return TIPSY_OK;
}

static tipsy_status read_options(verification *v, context *ctx)
{
    const tipsy_query *question = v->call->question;
    const char *line = handle_option(question, "line");
    const char *mark = handle_option(question, "decimal-mark");
    v->fix = handle_option(question, "fix") != NULL;
    v->report.strict = handle_option(question, "strict") != NULL;
    if (line != NULL && (!ascii_read_count(&v->wanted.line, line) || v->wanted.line == 0)) {
        return FAIL(ctx, TIPSY_ERROR_VALUE, "--line takes a line number from 1, not '%.60s'", line);
    }
    if (mark != NULL && strcmp(mark, "point") != 0 && strcmp(mark, "comma") != 0) {
        return FAIL(ctx, TIPSY_ERROR_VALUE, "--decimal-mark takes point or comma, not '%.60s'",
                    mark);
    }
    v->wanted.mark = (char)(mark == NULL ? '\0' : mark[0] == 'p' ? '.' : ',');
    if (v->file_count > 1 && (line != NULL || v->fix)) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "%s is for one file; give them one at a time",
                    v->fix ? "--fix" : "--line");
    }
    if (v->fix && v->output_path == NULL) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "--fix writes the corrected file elsewhere; name it with -o NEW");
    }
    return format_find(&v->call->out.format, v->call->format, SUBJECT_AUDIT, ctx);
}

/* Before anything is read, lest a game be taken for the document that shares its pipe. */
static tipsy_status mark_documents(const verification *v, context *ctx)
{
    for (slong i = 0; i < v->file_count; i++) {
        text_mark_document(v->call->question->words.items[i], ctx);
    }
    const text_list *game = &v->wanted.game;
    const char *path = game->count > 0 ? source_argument(game->items[0], TAKES_FILE) : NULL;
    return path != NULL ? text_check_not_document(path, ctx) : TIPSY_OK;
}

/* Without --fix the report would take the place of the table. */
static tipsy_status check_output(const verification *v, const char *path, context *ctx)
{
    struct stat table, report;
    if (!v->fix && v->output_path != NULL && stat(path, &table) == 0 &&
        stat(v->output_path, &report) == 0 && S_ISREG(table.st_mode) &&
        table.st_dev == report.st_dev && table.st_ino == report.st_ino) {
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "-o would write the report over %s; add --fix, or name another file", path);
    }
    return TIPSY_OK;
}

static tipsy_status check_file(verification *v, const char *path, context *ctx)
{
    text_file text;
    TRY(check_output(v, path, ctx));
    TRY(text_load(&text, path, ctx));
    table_file file;
    table_file_open(&file, &text);
    tipsy_status status = audit_file(&v->report, &file, &v->wanted, ctx);
    if (status == TIPSY_OK && v->fix) {
        strbuf corrected = {0};
        status = fix_file(&corrected, &v->fixed, &file, &v->report, ctx);
        fwrite(strbuf_text(&corrected), 1, (size_t)corrected.length, v->call->out.stream);
        strbuf_clear(&corrected);
    }
    table_file_clear(&file);
    text_clear(&text);
    return status;
}

static tipsy_status refuse_unchecked(const table_report *report, context *ctx)
{
    if (report->skip_count == 0) {
        return FAIL(ctx, TIPSY_ERROR_VALUE, "no cell was checked; give a table that has numbers");
    }
    const report_skip *first = &report->skips[0];
    return TEXT_FAIL(ctx, TIPSY_ERROR_VALUE, first->file, first->line,
                     "no cell was checked; skipped %s. Put that comment above each table, or give "
                     "--line L GAME NAME=VALUE... after the file",
                     first->what);
}

static tipsy_status write_report(const verification *v, context *ctx)
{
    invocation *call = v->call;
    const table_report *report = &v->report;
    if (v->fix) {
        call->out.stream = call->stream;
    }
    call->out.format->write_audit(&call->out, report);
    if (v->fix) {
        if (fflush(call->stream) != 0 || ferror(call->stream)) {
            return FAIL(ctx, TIPSY_ERROR_IO, "the report cannot be written to standard output");
        }
        context_note(ctx, "%s has %ld cell%s corrected", v->output_path, v->fixed,
                     v->fixed == 1 ? "" : "s");
    }
    if (report->counts[VERDICT_WRONG] > 0 ||
        (report->strict && report->counts[VERDICT_TRUNCATED] > 0)) {
        call->verdict = TIPSY_VERDICT_FAILS;
    } else if (report->counts[VERDICT_UNDECIDED] > 0) {
        call->verdict = TIPSY_VERDICT_UNDECIDED;
    }
    return TIPSY_OK;
}

static tipsy_status verify(verification *v, context *ctx)
{
    TRY(read_words(v, ctx));
    TRY(read_options(v, ctx));
    TRY(mark_documents(v, ctx));
    for (slong i = 0; i < v->file_count; i++) {
        TRY(check_file(v, v->call->question->words.items[i], ctx));
    }
    return v->report.count == 0 ? refuse_unchecked(&v->report, ctx) : write_report(v, ctx);
}

static tipsy_status run_verify(invocation *call, context *ctx)
{
    verification v = {.call = call, .output_path = handle_option(call->question, "output")};
    const tipsy_status status = verify(&v, ctx);
    report_clear(&v.report);
    texts_clear(&v.wanted.game);
    texts_clear(&v.wanted.options);
    return status;
}

const command command_verify = {
    .name = "verify",
    .usage = "FILE... [--line L] [GAME NAME=VALUE...]",
    .summary = "check printed tables, cell by cell",
    .details =
        "Reads LaTeX, Markdown, CSV and TSV. With a GAME it checks the table around line L, or "
        "the\n"
        "file's only one. Without, it checks each table below a comment '% tipsy: GAME "
        "NAME=VALUE'.\n"
        "\n"
        "A cell is exact, rounded (within half a unit of its last place), truncated (the true\n"
        "value cut off) or wrong. A fraction is exact or wrong. The exit code is 1 if a cell is\n"
        "wrong, and 3 if none is but one cannot be decided.\n",
    .examples = "tipsy solve petersen t=0.5 r=0:0.1:0.5 G_7 E --format latex -o table.tex\n"
                "tipsy verify table.tex\n"
                "tipsy verify table.tex petersen t=0.5 r=0:0.1:0.5 --strict --format json\n"
                "tipsy verify table.tex --fix -o corrected.tex\n",
    .subject = SUBJECT_AUDIT,
    .options = {{"line", "L", "check the table around this line"},
                {"strict", NULL, "fail truncated cells too"},
                {"fix", NULL, "write the file to -o with the failing cells corrected"},
                {"all", NULL, "list every cell, not only those that are not right"},
                {"decimal-mark", "point|comma", "how to read a number such as 1,044"}},
    .reads_game_again = true,
    .run = run_verify,
};
