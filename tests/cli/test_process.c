/* What happens when the surroundings fail. */
#include "support/run.h"

#define SMALL "tipsy solve cycle:6 c=0.3 r=0.2"
#define LARGE "tipsy solve torus:61 c=0.3 r=0.4 --format json"
#define ENDLESS "tipsy solve torus:601 c=0.3 r=0.4"
#define SHOW_FILES "; echo $?; cat kept; ls"

Test(cli_process, a_full_disk_is_an_error)
{
    expect_error(SMALL " >/dev/full", "No space left");
    expect_error(LARGE " -o /dev/full", "No space left");
    expect_error("tipsy --help >/dev/full", "No space left");
    expect_error(SMALL " -o nowhere/file", "cannot write nowhere/file");
}

Test(cli_process, a_failed_write_leaves_the_old_file)
{
    expect_output("echo old >kept; (ulimit -f 8; " LARGE " -o kept)" SHOW_FILES, 0,
                  "2\nold\nkept\n");
    expect_output("echo old >kept; " SMALL " t=1 -o kept" SHOW_FILES, 0, "2\nold\nkept\n");
    cr_expect_str_eq(run("ls").out, "kept\n");
}

Test(cli_process, a_written_file_keeps_its_mode_and_links)
{
    expect_output("echo old >file; chmod 640 file; ln -s file link; " SMALL
                  " -o link; test -L link && grep -c 484 file; ls -l file",
                  0, "2\n-rw-r-----");
}

Test(cli_process, a_closed_pipe_is_no_success)
{
    expect_output("(" LARGE "; echo $? >code) | head -c 1 >/dev/null; grep -cx -e 141 -e 2 code", 0,
                  "1");
}

/* A shell ignores SIGINT in its background jobs, so Python sends it. */
Test(cli_process, an_interrupt_leaves_the_old_file)
{
    write_file(".stop.py",
               "import glob, signal, subprocess, sys, time\n"
               "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
               "job = subprocess.Popen(sys.argv[1:])\n"
               "while job.poll() is None and not glob.glob('kept.*'): time.sleep(0.01)\n"
               "job.send_signal(signal.SIGINT)\n"
               "print(job.wait())\n");
    cr_expect_str_eq(run("echo old >kept; python3 .stop.py " ENDLESS " -o kept; cat kept; ls").out,
                     "-2\nold\nkept\n");
}

Test(cli_process, running_out_of_memory_is_said)
{
    if (run("ulimit -v 200000; ASAN_OPTIONS= tipsy --version").code != 0) {
        cr_skip("a sanitizer's address space does not fit the limit");
    }
    const outcome got = run("echo old >kept; (ulimit -v 200000; " ENDLESS " -o kept)" SHOW_FILES);
    cr_expect_str_eq(got.out, "2\nold\nkept\n");
    cr_expect_not_null(strstr(got.err, "out of memory"));
}

Test(cli_process, every_example_in_the_help_runs)
{
    const outcome got = run(
        "ln -s \"$SOURCE_DIR/tables\" tables\n"
        "for command in solve matrix verify prove derive strategy; do\n"
        "  tipsy $command --help | sed '1,/^Examples:/d' >examples; test -s examples || exit 9\n"
        "  while read -r line; do\n"
        "    sh -c \"$line\" >shown </dev/null; test $? -le 1 || { echo \"$line\" >&2; exit 9; }\n"
        "  done <examples\n"
        "done");
    cr_expect_eq(got.code, 0, "%s", got.err);
    expect_error("tipsy slove", "did you mean 'solve'");
    expect_error("tipsy", "Usage");
}

Test(cli_process, a_new_file_obeys_the_mask)
{
    expect_output("umask 027; " SMALL " -o new; ls -l new", 0, "-rw-r-----");
}
