#include "cli/process.h"

#include <signal.h>

#include "base/memory.h"
#include "cli/output.h"

static void on_fatal_signal(int number)
{
    output_abandon_all();
    raise(number); /* SA_RESETHAND has restored the usual action */
}

void process_install_handlers(void)
{
    static const int fatal[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE, SIGXCPU, SIGABRT};
    for (slong i = 0; i < COUNT_OF(fatal); i++) {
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
