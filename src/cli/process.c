/* Catches the signals that end the program. */
#include "process.h"

#include <signal.h>

static const tipsy_query *volatile watched; /* global, because a signal handler must find it */

void process_watch(const tipsy_query *question)
{
    watched = question;
}

void process_abandon_files(void)
{
    tipsy_query_abandon(watched);
}

static void on_fatal_signal(int number)
{
    process_abandon_files();
    raise(number); /* SA_RESETHAND has restored the usual action */
}

void process_install_handlers(void)
{
    static const int fatal[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE, SIGXCPU, SIGABRT};
    for (size_t i = 0; i < sizeof fatal / sizeof fatal[0]; i++) {
        struct sigaction action;
        sigaction(fatal[i], NULL, &action);
        if (action.sa_handler != SIG_IGN) { /* as nohup leaves it */
            action.sa_handler = on_fatal_signal;
            action.sa_flags = (int)SA_RESETHAND;
            sigaction(fatal[i], &action, NULL);
        }
    }
    signal(SIGXFSZ, SIG_IGN); /* the write fails instead, and is reported */
}
