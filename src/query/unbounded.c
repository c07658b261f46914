/* Rows of a game whose states are all the distances, so that none can be listed. */
#include "engines/unbounded.h"

#include "base/ascii.h"
#include "query/answer.h"

#define LIMIT_DISTANCE WORD(1000000000000)

static tipsy_status read_distance(slong *distance, slong *name, results *answers, const char *text,
                                  context *ctx)
{
    if (!ascii_read_count(distance, text) || *distance > LIMIT_DISTANCE) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "there is no state '%.60s'; a state is a distance from 0 to %ld", text,
                    LIMIT_DISTANCE);
    }
    char digits[24];
    snprintf(digits, sizeof digits, "%ld", *distance);
    *name = names_add(&answers->states, digits);
    return TIPSY_OK;
}

static tipsy_status add_rows(results *answers, result_row row, const name_table *starts,
                             const fmpq_t up, slong to, context *ctx)
{
    for (slong i = 0; i < starts->count; i++) {
        slong from = 0;
        TRY(read_distance(&from, &row.state, answers, starts->items[i], ctx));
        row.value = results_add_values(answers, 1);
        TRY(unbounded_compute(&answers->values[row.value], up, row.what, from, to, ctx));
        results_add_row(answers, row);
    }
    return TIPSY_OK;
}

tipsy_status answer_unbounded(results *answers, const query *q, const request *asked,
                              const fmpq_t up, slong index, context *ctx)
{
    const name_table *targets = &q->rules.to;
    const bool targeted = measure_has_target(asked->what);
    if (q->summary) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "--summary is not offered with inf; leave it out");
    }
    if (asked->everywhere && q->rules.from.count == 0) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "with inf every distance is a state; choose some with --from");
    }
    result_row row = {.point = index, .what = request_measure(q, asked), .to = -1, .at = -1};
    for (slong k = 0; k < (targeted ? FLINT_MAX(targets->count, 1) : 1); k++) {
        slong to = 0;
        if (targeted) {
            TRY(read_distance(&to, &row.to, answers, k < targets->count ? targets->items[k] : "0",
                              ctx));
        }
        TRY(add_rows(answers, row, &asked->starts, up, to, ctx));
        if (asked->everywhere) {
            TRY(add_rows(answers, row, &q->rules.from, up, to, ctx));
        }
    }
    return TIPSY_OK;
}
