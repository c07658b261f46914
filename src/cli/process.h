/* How the program ends when it cannot go on. */
#ifndef CLI_PROCESS_H
#define CLI_PROCESS_H

/* From here on, a fatal signal first removes what was half written. */
void process_install_handlers(void);

#endif
