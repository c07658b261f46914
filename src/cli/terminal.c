#include "cli/terminal.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "report/escape.h"

enum {
    QUIET_MILLISECONDS = 500,
    REDRAW_MILLISECONDS = 100,
    USUAL_WIDTH = 80
};

#define ERASE_LINE "\033[K"

static slong milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void wipe(terminal *screen)
{
    if (screen->drawn) {
        fputs(ERASE_LINE, stderr);
    }
    screen->drawn = false;
}

/* The cursor goes back to the start of the line, so that the next output can erase it. */
static void draw_progress(void *listener, const char *stage, slong done, slong total)
{
    terminal *screen = listener;
    const slong now = milliseconds();
    if (now < screen->next_draw) {
        return;
    }
    screen->next_draw = now + REDRAW_MILLISECONDS;
    screen->drawn = true;
    if (total > 0) {
        fprintf(stderr, ERASE_LINE "%s: %ld of %ld\r", stage, done, total);
    } else if (done > 0) {
        fprintf(stderr, ERASE_LINE "%s: %ld\r", stage, done);
    } else {
        fprintf(stderr, ERASE_LINE "%s\r", stage);
    }
}

/* Messages quote users' text, which must not steer the terminal. */
static void print_message(terminal *screen, const char *prefix, const char *message)
{
    strbuf safe = {0};
    escape_terminal(&safe, message);
    wipe(screen);
    fprintf(stderr, "tipsy: %s%s\n", prefix, strbuf_text(&safe));
    strbuf_clear(&safe);
}

static void print_note(void *listener, const char *note)
{
    print_message(listener, "note: ", note);
}

static bool is_capable(FILE *stream)
{
    const char *kind = getenv("TERM");
    return isatty(fileno(stream)) && !(kind != NULL && strcmp(kind, "dumb") == 0);
}

void terminal_attach(terminal *screen, context *ctx)
{
    *screen = (terminal){.next_draw = milliseconds() + QUIET_MILLISECONDS};
    ctx->listener = screen;
    ctx->on_note = print_note;
    ctx->on_progress = is_capable(stderr) ? draw_progress : NULL;
}

void terminal_wipe(context *ctx)
{
    wipe(ctx->listener);
}

void terminal_print_error(context *ctx)
{
    print_message(ctx->listener, "", strbuf_text(&ctx->error));
}

slong terminal_width(FILE *stream)
{
    struct winsize size;
    if (!isatty(fileno(stream))) {
        return 0;
    }
    return ioctl(fileno(stream), TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col
                                                                            : USUAL_WIDTH;
}

bool terminal_has_colour(FILE *stream)
{
    const char *refusal = getenv("NO_COLOR");
    return is_capable(stream) && (refusal == NULL || refusal[0] == '\0');
}
