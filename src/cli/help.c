#include "cli/help.h"

#include <string.h>

#include "cli/arguments.h"

static const char purpose[] = "exact answers for pursuit games and absorbing Markov chains";

static const char vocabulary[] =
    "GAME      ruin:N  tree:D,N  cycle:K  petersen  friendship:K  torus:AxB  grid:N\n"
    "          complete:K  hypercube:K  path:K  bipartite:A,B\n"
    "          graph:FILE  graph6:CODE  chain:FILE\n"
    "spinner   two of c, r, t; or three of c, r, tc, tr; or t and share; for ruin, p\n"
    "VALUE     0.3, 1/3, 40%, or an expression in other names, the distance d, the\n"
    "          call-off distance or diameter n, and the round m;\n"
    "          a list a,b,c or a range start:step:end makes a sweep\n"
    "MEASURE   E  Var  G_M  C  R  P_M  H, or with a start, 'E(3,2)'\n";

static const char exit_codes[] =
    "0  done; every check held\n"
    "1  a cell is wrong or a claim is refuted\n"
    "2  bad input, a limit was passed, or the output could not be written\n"
    "3  undecided: neither answer could be proved\n";

static void print_indented(FILE *out, const char *lines)
{
    while (*lines != '\0') {
        const size_t length = strcspn(lines, "\n");
        fprintf(out, "  %.*s\n", (int)length, lines);
        lines += length + (lines[length] == '\n');
    }
}

void help_overview(FILE *out, const command *const *commands, slong count)
{
    fprintf(out, "tipsy: %s\n\nUsage: tipsy COMMAND ARGUMENT...\n\nCommands:\n", purpose);
    for (slong i = 0; i < count; i++) {
        fprintf(out, "  %-9s %s\n", commands[i]->name, commands[i]->summary);
    }
    fputs("\nArguments:\n", out);
    print_indented(out, vocabulary);
    fputs("\nExamples:\n", out);
    for (slong i = 0; i < count; i++) {
        fprintf(out, "  %.*s\n", (int)strcspn(commands[i]->examples, "\n"), commands[i]->examples);
    }
    fputs("\nExit codes:\n", out);
    print_indented(out, exit_codes);
    fputs("\nSee tipsy COMMAND --help, man tipsy, and tipsy --version.\n", out);
}

static void append_option(strbuf *text, const option_info *option)
{
    strbuf_printf(text, "--%s%s%s", option->name, option->argument != NULL ? " " : "",
                  option->argument != NULL ? option->argument : "");
}

void help_command(FILE *out, const command *which)
{
    fprintf(out, "Usage: tipsy %s %s\n\n%s\nOptions:\n", which->name, which->usage, which->details);
    const option_info *option = NULL;
    for (slong i = 0; (option = command_option_at(which, i)) != NULL; i++) {
        if (command_refuses(which, option)) {
            continue;
        }
        strbuf spelled = {0};
        append_option(&spelled, option);
        fprintf(out, "  %-26s %s\n", strbuf_text(&spelled), option->help);
        strbuf_clear(&spelled);
    }
    fprintf(out, "\nFormats: %s\n\nExamples:\n", which->formats);
    print_indented(out, which->examples);
}

static void print_roff(FILE *out, const char *text)
{
    for (const char *at = text; *at != '\0'; at++) {
        static const char special[] = "\\-'^";
        static const char *const escapes[] = {"\\e", "\\-", "\\(aq", "\\(ha"};
        const char *found = strchr(special, *at);
        fputs(*at == '.' && (at == text || at[-1] == '\n') ? "\\&" : "", out);
        if (found != NULL) {
            fputs(escapes[found - special], out);
        } else {
            fputc(*at, out);
        }
    }
}

static void print_roff_block(FILE *out, const char *before, const char *lines)
{
    fprintf(out, "%s\n.nf\n", before);
    print_roff(out, lines);
    fputs(".fi\n", out);
}

static void print_roff_option(FILE *out, const option_info *option)
{
    strbuf text = {0};
    append_option(&text, option);
    strbuf_printf(&text, "\n%s\n", option->help);
    fputs(".TP\n.B ", out);
    print_roff(out, strbuf_text(&text));
    strbuf_clear(&text);
}

static void print_roff_command(FILE *out, const command *which)
{
    fprintf(out, ".SS tipsy %s ", which->name);
    print_roff(out, which->usage);
    fputc('\n', out);
    print_roff(out, which->details);
    for (slong i = 0; i < MOST_COMMAND_OPTIONS && which->options[i].name != NULL; i++) {
        print_roff_option(out, &which->options[i]);
    }
    fprintf(out, ".PP\nFormats: %s\n", which->formats);
    print_roff_block(out, ".PP", which->examples);
}

void help_manual(FILE *out, const command *const *commands, slong count)
{
    static const command no_options = {0};
    fprintf(out, ".TH TIPSY 1 \"\" \"tipsy " TIPSY_VERSION "\"\n.SH NAME\ntipsy \\- %s\n", purpose);
    fputs(".SH SYNOPSIS\n.B tipsy\n.I COMMAND ARGUMENT...\n", out);
    print_roff_block(out, ".SH ARGUMENTS", vocabulary);
    fputs(".SH COMMANDS\n", out);
    for (slong i = 0; i < count; i++) {
        print_roff_command(out, commands[i]);
    }
    fputs(".SH OPTIONS\n", out);
    for (slong i = 0; command_option_at(&no_options, i) != NULL; i++) {
        print_roff_option(out, command_option_at(&no_options, i));
    }
    print_roff_block(out, ".SH EXIT STATUS", exit_codes);
}
