/* Keeps one line of progress on standard error, and wipes it before other output. */
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "program.h"

enum {
    QUIET_MILLISECONDS = 500,
    REDRAW_MILLISECONDS = 100
};

#define ERASE_LINE "\033[K"

static slong next_draw; /* in milliseconds */
static bool drawn;

static slong milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void wipe(void)
{
    if (drawn) {
        fputs(ERASE_LINE, stderr);
    }
    drawn = false;
}

/* The cursor goes back to the start of the line, so that the next output can erase it. */
static void draw_progress(void *unused, const char *stage, size_t done, size_t total)
{
    (void)unused;
    if (stage == NULL) {
        wipe();
        return;
    }
    const slong now = milliseconds();
    if (now < next_draw) {
        return;
    }
    next_draw = now + REDRAW_MILLISECONDS;
    drawn = true;
    if (total > 0) {
        fprintf(stderr, ERASE_LINE "%s: %zu of %zu\r", stage, done, total);
    } else if (done > 0) {
        fprintf(stderr, ERASE_LINE "%s: %zu\r", stage, done);
    } else {
        fprintf(stderr, ERASE_LINE "%s\r", stage);
    }
}

void terminal_print(const char *prefix, const char *message)
{
    char *safe = tipsy_printable(message);
    wipe();
    fprintf(stderr, "tipsy: %s%s\n", prefix, safe);
    flint_free(safe);
}

static void print_note(void *unused, const char *note)
{
    (void)unused;
    terminal_print("note: ", note);
}

void terminal_attach(tipsy_query *question)
{
    const char *kind = getenv("TERM");
    tipsy_query_on_note(question, print_note, NULL);
    if (isatty(STDERR_FILENO) && (kind == NULL || strcmp(kind, "dumb") != 0)) {
        next_draw = milliseconds() + QUIET_MILLISECONDS;
        tipsy_query_on_progress(question, draw_progress, NULL);
    }
}
