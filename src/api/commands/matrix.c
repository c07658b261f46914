/* tipsy matrix: writes P, T, N or Q. */
#include <string.h>

#include "api/command.h"

static tipsy_status read_words(matrix_kind *kind, invocation *call, context *ctx)
{
    bool named = false;
    for (slong i = 0; i < call->question->words.count; i++) {
        const char *word = call->question->words.items[i];
        if (i == 0 || strchr(word, '=') != NULL) {
            TRY(query_add_word(&call->asked, word, ctx));
        } else if (!named && strlen(word) == 1 && strchr("PTNQ", word[0]) != NULL) {
            *kind = (matrix_kind)word[0];
            named = true;
        } else {
            return FAIL(ctx, TIPSY_ERROR_NAME, "cannot use '%.40s'; name one matrix: P, T, N or Q",
                        word);
        }
    }
    return TIPSY_OK;
}

static tipsy_status run_matrix(invocation *call, context *ctx)
{
    matrix_kind kind = MATRIX_WHOLE;
    TRY(format_find(&call->out.format, call->format, SUBJECT_MATRIX, ctx));
    TRY(read_words(&kind, call, ctx));
    named_matrix matrix;
    TRY(query_matrix(&matrix, &call->asked, kind, ctx));
    announce_output(ctx);
    const tipsy_status status = writer_add_matrix(&call->out, &matrix, ctx);
    named_matrix_clear(&matrix);
    return status;
}

const command command_matrix = {
    .name = "matrix",
    .usage = "GAME [NAME=VALUE]... [P|T|N|Q]",
    .summary = "the transition matrix, its inverse, or its diagram",
    .details = "P (the default) is the transition matrix, T is P without the ends, and\n"
               "N = (I - T)^-1 holds the expected numbers of visits. In continuous time\n"
               "the default is Q, the generator, and the other three count jumps.\n",
    .examples = "tipsy matrix cycle:6 --symbolic c,r,t\n"
                "tipsy matrix petersen c=0.3 r=0.2 N --format latex\n"
                "tipsy matrix friendship:5 c=0.3 r=0.3 --format dot\n",
    .subject = SUBJECT_MATRIX,
    .options = {{"decimal", NULL, "show decimals alone in formats made for reading, and in prism"},
                {"standalone", NULL, "wrap LaTeX output as a document"}},
    .foreign = {"from", "to", "terms", "summary"},
    .run = run_matrix,
};
