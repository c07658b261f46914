/* Running the command as a user does. */
#ifndef SUPPORT_RUN_H
#define SUPPORT_RUN_H

#include <criterion/criterion.h>
#include <string.h>

#include "base/strbuf.h"

/* The strings hold until the next run. */
typedef struct {
    int code; /* the exit code, or 128 + the signal */
    const char *out, *err;
} outcome;

/* Runs a line of sh in this test's own folder, with the built `tipsy` on the PATH and the
 * checkout in $SOURCE_DIR. */
outcome run(const char *format, ...) PRINTF_LIKE(1);

/* The path of a file in that folder, which goes when the test ends. It holds until the next call.
 */
const char *scratch_path(const char *name);
void write_bytes(const char *name, const void *bytes, size_t size);
void write_file(const char *name, const char *text);

/* Asserts the exit code, and that standard output holds `part`. */
void expect_output(const char *line, int code, const char *part);
/* Asserts exit 2, and that the message holds `part`. */
void expect_error(const char *line, const char *part);
/* Asserts that `tipsy solve ARGUMENTS` gives these "exact" values, joined by spaces. */
void expect_exact(const char *arguments, const char *values);
/* The values of a JSON key in `json`, joined by spaces. It holds until the next call. */
const char *json_values(const char *json, const char *key);

#endif
