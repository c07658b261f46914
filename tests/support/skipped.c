/* Names each test that could not run here; Criterion itself does so only under --verbose. */
#include <criterion/criterion.h>
#include <criterion/hooks.h>
#include <criterion/stats.h>
#include <stdio.h>

ReportHook(POST_TEST)(struct criterion_test_stats *stats)
{
    if (stats->test_status == CR_STATUS_SKIPPED && stats->message != NULL) {
        (void)fprintf(stderr, "[SKIP] %s::%s: %s\n", stats->test->category, stats->test->name,
                      stats->message);
    }
}
