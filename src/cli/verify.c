#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/ascii.h"
#include "cli/command.h"
#include "report/verify/verify.h"
#include "verify/audit.h"
#include "verify/fix.h"

typedef struct {
    invocation *call;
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
    const invocation *call = v->call;
    if (call->word_count == 0 ||
        (source_type_of(call->words[0]) != NULL && access(call->words[0], F_OK) != 0)) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "verify needs a file first, as in tipsy verify paper.tex --line 731 petersen "
                    "t=0.5 r=0:0.1:0.5");
    }
    v->file_count = 1;
    while (v->file_count < call->word_count && is_file(call->words[v->file_count])) {
        v->file_count++;
    }
    for (slong i = v->file_count; i < call->word_count; i++) {
        table_words_add(&v->wanted.game, call->words[i]);
    }
    for (slong i = 0; i < call->query_option_count; i++) {
        table_words_add(&v->wanted.options, call->query_options[i]);
    }
    return TIPSY_OK;
}

static tipsy_status read_options(verification *v, context *ctx)
{
    const invocation *call = v->call;
    const char *line = invocation_option(call, "line");
    const char *mark = invocation_option(call, "decimal-mark");
    v->fix = invocation_option(call, "fix") != NULL;
    v->report.strict = invocation_option(call, "strict") != NULL;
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
    if (v->fix && call->output_path == NULL) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "--fix writes the corrected file elsewhere; name it with -o NEW");
    }
    if (strcmp(call->format, "text") != 0 && strcmp(call->format, "json") != 0) {
        return FAIL(ctx, TIPSY_ERROR_NAME, "verify has no format '%.60s'; use text or json",
                    call->format);
    }
    return TIPSY_OK;
}

/* Without --fix the report would take the place of the table. */
static tipsy_status check_output(const verification *v, const char *path, context *ctx)
{
    struct stat table, output;
    if (!v->fix && v->call->output_path != NULL && stat(path, &table) == 0 &&
        stat(v->call->output_path, &output) == 0 && S_ISREG(table.st_mode) &&
        table.st_dev == output.st_dev && table.st_ino == output.st_ino) {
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
        fwrite(strbuf_text(&corrected), 1, (size_t)corrected.length, v->call->out);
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
    FILE *stream = v->fix ? stdout : call->out;
    if (strcmp(call->format, "json") == 0) {
        verify_write_json(stream, report);
    } else {
        const bool all = invocation_option(call, "all") != NULL;
        verify_write_text(&(verify_style){stream, all, call->colour}, report);
    }
    if (v->fix) {
        if (fflush(stdout) != 0 || ferror(stdout)) {
            return FAIL(ctx, TIPSY_ERROR_IO, "the report cannot be written to standard output");
        }
        context_note(ctx, "%s has %ld cell%s corrected", call->output_path, v->fixed,
                     v->fixed == 1 ? "" : "s");
    }
    if (report->counts[VERDICT_WRONG] > 0 ||
        (report->strict && report->counts[VERDICT_TRUNCATED] > 0)) {
        call->verdict = EXIT_WRONG;
    } else if (report->counts[VERDICT_UNDECIDED] > 0) {
        call->verdict = EXIT_UNDECIDED;
    }
    return TIPSY_OK;
}

static tipsy_status verify(verification *v, context *ctx)
{
    TRY(read_words(v, ctx));
    TRY(read_options(v, ctx));
    for (slong i = 0; i < v->file_count; i++) {
        TRY(check_file(v, v->call->words[i], ctx));
    }
    return v->report.count == 0 ? refuse_unchecked(&v->report, ctx) : write_report(v, ctx);
}

static tipsy_status run_verify(invocation *call, context *ctx)
{
    verification v = {.call = call};
    const tipsy_status status = verify(&v, ctx);
    report_clear(&v.report);
    table_words_clear(&v.wanted.game);
    table_words_clear(&v.wanted.options);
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
    .formats = "text json",
    .options = {{"line", "L", "check the table around this line"},
                {"strict", NULL, "fail truncated cells too"},
                {"fix", NULL, "write the file to -o with the failing cells corrected"},
                {"all", NULL, "list every cell, not only those that are not right"},
                {"decimal-mark", "point|comma", "how to read a number such as 1,044"}},
    .run = run_verify};
