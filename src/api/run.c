/* Runs a query's command, to a stream or into data. */
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "api/command.h"
#include "base/parallel.h"

enum {
    USUAL_WIDTH = 80
};

/* The columns of `stream`, or 0 if it is no terminal. */
static slong terminal_width(FILE *stream)
{
    struct winsize size;
    if (!isatty(fileno(stream))) {
        return 0;
    }
    return ioctl(fileno(stream), TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col
                                                                            : USUAL_WIDTH;
}

static bool wants_colour(void)
{
    const char *kind = getenv("TERM"), *refusal = getenv("NO_COLOR");
    return (kind == NULL || strcmp(kind, "dumb") != 0) && (refusal == NULL || refusal[0] == '\0');
}

static tipsy_status run_to_output(invocation *call, context *ctx)
{
    tipsy_query *question = call->question;
    TRY(output_open(&question->file, handle_option(question, "output"), call->stream, ctx));
    const slong width = terminal_width(question->file.stream);
    call->out = (writer){.stream = question->file.stream,
                         .asked = &call->asked,
                         .decimal = handle_option(question, "decimal") != NULL,
                         .standalone = handle_option(question, "standalone") != NULL,
                         .steps = handle_option(question, "steps") != NULL,
                         .all = handle_option(question, "all") != NULL,
                         .colour = width > 0 && wants_colour(),
                         .terminal_width = width};
    const tipsy_status status = question->command->run(call, ctx);
    if (status == TIPSY_OK) {
        writer_finish(&call->out);
    }
    announce_output(ctx);
    return output_close(&question->file, status, ctx);
}

static tipsy_status run(tipsy_verdict *out, tipsy_query *question, FILE *stream,
                        const char *format_name)
{
    invocation call = {.question = question, .format = format_name, .stream = stream};
    TRY(command_check_chosen(question));
    TRY(handle_query_init(&call.asked, question, false));
    question->ctx.inputs = question->command->reads_game_again ? &question->inputs : NULL;
    const tipsy_status status = run_to_output(&call, &question->ctx);
    question->ctx.inputs = NULL;
    kept_inputs_end_run(&question->inputs);
    parallel_release();
    query_clear(&call.asked);
    TRY(status);
    *out = call.verdict;
    return TIPSY_OK;
}

tipsy_status tipsy_run(tipsy_verdict *out, tipsy_query *question, FILE *stream)
{
    const char *format_name = handle_option(question, "format");
    return run(out, question, stream, format_name != NULL ? format_name : "text");
}

/* The stream must get the report, and nothing else. */
static tipsy_status check_files_for_data(const tipsy_query *question, context *ctx)
{
    const char *path = handle_option(question, "output");
    const char *certificate = handle_option(question, "certificate");
    if ((path != NULL && strcmp(path, "-") == 0) ||
        (certificate != NULL && strcmp(certificate, "-") == 0)) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "data has no standard output; name a file");
    }
    if (path != NULL && handle_option(question, "fix") == NULL) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "data goes to no file; leave --output out");
    }
    return TIPSY_OK;
}

tipsy_status tipsy_run_data(tipsy_data **out, tipsy_verdict *verdict, tipsy_query *question)
{
    TRY(check_files_for_data(question, &question->ctx));
    char *json = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&json, &size);
    if (stream == NULL) {
        return FAIL(&question->ctx, TIPSY_ERROR_LIMIT, "there is no memory for the data");
    }
    const tipsy_status status = run(verdict, question, stream, "json");
    if (status == TIPSY_OK) {
        *out = data_new(json); /* the run has flushed it */
    }
    fclose(stream);
    free(json);
    return status;
}

void tipsy_query_abandon(const tipsy_query *question)
{
    if (question != NULL) {
        output_abandon(&question->file);
        output_abandon(&question->certificate);
    }
}
