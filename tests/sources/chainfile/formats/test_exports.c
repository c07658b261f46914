/* Matrix Market, PRISM's rows and combined export, and DOT. */
#include "support/saved.h"

Test(sources_chainfile_formats, matrix_market)
{
    expect_saved("%%MatrixMarket matrix coordinate real general\n% mine\n3 3 6\n1 1 .25\n1 2 .5\n1 "
                 "3 .25\n2 1 .5\n2 3 .5\n3 3 1\n",
                 "", FROM_1, NULL);
    expect_saved(
        "%%MatrixMarket matrix array real general\n3 3\n.25\n.5\n0\n.5\n0\n0\n.25\n.5\n1\n", "",
        FROM_1, NULL);
    expect_saved(
        "%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 .25\n2 1 .75\n2 2 .25\n", "",
        "1>1=1/4 1>2=3/4 2>1=3/4 2>2=1/4", NULL);
    expect_saved("%%MatrixMarket matrix array integer symmetric\n2 2\n1\n3\n0\n", "--normalize",
                 "1>1=1/4 1>2=3/4 2>1=1", NULL);
    expect_saved("%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 1\n1 2\n",
                 "--normalize", "1>1=1/2 1>2=1/2 2>2=1", "them: 2");
    expect_refused("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1\n", "",
                   "line 2: the file announces 2 entries but has 1");
    expect_refused("%%MatrixMarket matrix coordinate real general\n2 2 1\n0 1 1\n", "",
                   "line 3: '0' is no row or column");
    expect_refused("%%MatrixMarket matrix array real skew-symmetric\n2 2\n1\n", "",
                   "holds no chances");
    expect_refused("%%MatrixMarket matrix array real general\n9999999999 9999999999\n", "",
                   "past the limit");
}

Test(sources_chainfile_formats, the_rows_of_prism)
{
    expect_saved("3 6\n0 .25:0 .5:1 .25:2\n1 .5:0:go .5:2:go\n2 1:2\n", "", FROM_0, NULL);
    expect_saved("2 1\n0\n1 1:0\n", "", "0>0=1 1>0=1", NULL);
    expect_refused("2 3\n0 .5:0 .5:1\n", "",
                   "the header promises 3 transitions, but the file has 2");
    expect_refused("2 2\n0 .5:0 .5\n", "", "line 2: expected 'chance:to'");
}

Test(sources_chainfile_formats, the_combined_export_of_prism)
{
    write_file("g", "# Transitions (DTMC)\n3 3\n0 1 .25\n0 2 .75\n1 1 1\n\n# "
                    "States\n(x)\n0:(0)\n1:(1)\n2:(2)\n\n# Labels\n0=\"init\" 1=\"won\"\n0: 0\n2: "
                    "1\n\n# Reward structure \"r\"\n# State rewards\n3 1\n0 7\n");
    expect_exact("chain:g H --from init --to won", "3/4");
    expect_refused("# States\n(x)\n0:(0)\n# Transitions (DTMC)\n1 1\n0 1 1\n", "",
                   "line 6: there is no state 1");
}

Test(sources_chainfile_formats, a_labelled_digraph)
{
    expect_saved("digraph { a -> a [label=\"1/4\"]; a -> b [label=.5] a -> end [color=red, "
                 "label=\"25%\"]\n b -> {a end} [label=\"1/2\"] }",
                 "", BY_NAME, "no line leaves them: end");
    expect_saved(
        "// mine\nstrict digraph \"G\" {\n rankdir=LR; go [shape=point]; x [label=a]; y "
        "[label=\"b\"];\n go -> x; edge [label=\"1/2\"]; x -> y -> x; y -> end:n;\n subgraph s { "
        "edge [label=\"1/4\"]; x -> x; x -> end }\n end -> end [weight=9, label=1] }",
        "", BY_NAME, NULL);
    expect_saved("digraph { \"&eacute;\" -> \"a\\\"b\" [weight=1] }", "", "é>a\\=1 a\\>a\\=1",
                 "taken as ends");
    expect_refused("digraph {\n a -> b\n}", "", "line 2: an arrow from a has no chance");
    expect_refused("digraph { a -> b [label=1, dir=back] }", "", "arrows that point forward");
    expect_refused("digraph { a -> b [label=1/2] }", "", "with the value in quotes");
    expect_refused("graph { a -- b [label=1] }", "", "expected a digraph");
    expect_refused("digraph {\n a -> b [label=1]\n", "", "line 1: a '{' is never closed");
}
