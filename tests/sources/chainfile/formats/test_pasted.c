/* Matrices as programs print them, and as documents hold them. */
#include "support/saved.h"

Test(sources_chainfile_formats, printouts)
{
    expect_saved("> P\n     [,1] [,2] [,3]\n[1,] 0.25  0.5 0.25\n[2,] 0.50  0.0 0.50\n[3,] 0.00  "
                 "0.0 1.00\n> \n",
                 "", FROM_1, NULL);
    expect_saved(
        "##        a   b  end\n## a   0.25 0.5 0.25\n## b   0.50 0.0 0.50\n## end 0.00 0.0 1.00\n",
        "", BY_NAME, NULL);
    expect_saved("       a   b\na   0.25 0.5\nb   0.50 0.0\nend 0.00 0.0\n     end\na   0.25\nb   "
                 "0.50\nend 1.00\n",
                 "", BY_NAME, NULL);
    expect_saved("to     a    b   end\nfrom\na   0.25  0.5  0.25\nb   0.50  0.0  0.50\n", "",
                 BY_NAME, "no line leaves them: end");
    expect_saved("       in a  out\nin a   0.25  0.75\nout    0.00  1.00\n", "",
                 "in a>in a=1/4 in a>out=3/4 out>out=1", NULL);
    expect_saved(">> P\nP =\n\n  1.0e-02 *\n\n  Columns 1 through 2\n\n 25 50\n 50 0\n 0 0\n\n  "
                 "Column 3\n\n 25\n 50\n 100\n",
                 "", FROM_0, NULL);
    expect_saved(
        "3×3 Matrix{Rational{Int64}}:\n 1//4  1//2  1//4\n 1//2   0    1//2\n  0     ⋅     1\n", "",
        FROM_0, NULL);
    expect_saved(
        "⎡1/4  1/2  1/4⎤\n⎢             ⎥\n⎢1/2   0   1/2⎥\n⎢             ⎥\n⎣ 0    0    1 ⎦\n", "",
        FROM_0, NULL);
    expect_saved("+---+-----+-----+\n|   | a   | b   |\n+===+=====+=====+\n| a | 1/4 | 3/4 |\n| b "
                 "| 0   | 1   |\n",
                 "", "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_refused("Columns 1 through 2\n1 0\n0 1\n0 0\nColumn 3\n0\n", "", "is the file cut off");
}

Test(sources_chainfile_formats, markdown_and_fences)
{
    expect_saved("My chain:\n\n|   | a | b | end |\n|:-:|---|---|---|\n| **a** | $\\frac14$ | 0.5 "
                 "| 25% |\n| b | 1/2 | | 1/2 |\n| end | 0 | 0 | 1 |\n",
                 "", BY_NAME, NULL);
    expect_saved("To | From | Chance\n--|--|--\na | a | 1/4\nb | a | 3/4\nb | b | 1\n", "",
                 "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_saved("Here it is:\n```csv\n1/4,1/2,1/4\n1/2,0,1/2\n0,0,1\n```\nThanks!\n", "", FROM_0,
                 NULL);
    expect_saved("~~~python\nP = [[1/4, 1/2, 1/4], [1/2, 0, 1/2], [0, 0, 1]]\n~~~\n", "", FROM_0,
                 NULL);
    expect_refused("\n```\n1,0\n1,1\n```\n", "", "f, line 4: row 1 sums to 2");
    expect_refused("```\n1,0\n0,1\n", "", "line 1: the fence is never closed");
    expect_refused("|a|b|\n|-|-|\n|1|0|\n|0|1|\n\n|a|\n|-|\n|1|\n", "",
                   "line 6: the file has 2 tables");
}

Test(sources_chainfile_formats, latex)
{
    expect_saved("\\[ P = \\begin{pmatrix} \\frac14 & \\frac{1}{2} & \\tfrac14 \\\\ 1/2 & 0 & 0.5 "
                 "\\\\ 0 & 0 & 1 \\end{pmatrix}. \\]",
                 "", FROM_0, NULL);
    expect_saved("$\\left[\\begin{array}{cc|c} \\frac14 & \\frac{1}{2} & \\tfrac14 \\\\ 1/2 & 0 & "
                 "0.5 \\\\ 0 & 0 & 1 \\\\ \\end{array}\\right]$ % mine",
                 "", FROM_0, NULL);
    expect_saved("$P=\\frac{1}{4}\\begin{bmatrix}1&2&0\\\\2&0&0\\\\1&2&4\\end{bmatrix}^{\\top}$",
                 "", FROM_0, NULL);
    expect_saved("\\bordermatrix{ & a & b & \\text{end} \\cr a & .25 & .5 & .25 \\cr b & .5 & "
                 "\\cdot & .5 \\cr}",
                 "", BY_NAME, "no line leaves them: end");
    expect_saved("\\begin{blockarray}{ccc} a & b \\\\ \\begin{block}{(cc)c} 1/4 & 3/4 & a \\\\ 0 & "
                 "1 & b \\\\ \\end{block} \\end{blockarray}",
                 "", "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_saved(
        "$\\begin{array}{cc} & \\begin{matrix} a & b \\end{matrix} \\\\ \\begin{matrix} b \\\\ a "
        "\\end{matrix} & \\begin{pmatrix} 0 & 1 \\\\ .25 & .75 \\end{pmatrix} \\end{array}$",
        "", "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_saved("\\begin{tabular}{lrr} \\toprule & a & b \\\\ \\midrule a & 25\\% & $0{,}75$ \\\\ "
                 "b & -- & 1 \\\\ \\bottomrule \\end{tabular}",
                 "", "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_saved("\\newcommand{\\q}{pr}$\\begin{pmatrix} \\q & 1-\\q \\\\ 0 & 1 \\end{pmatrix}$",
                 "p=1/2 r=1/2", "0>0=1/4 0>1=3/4 1>1=1", NULL);
}

Test(sources_chainfile_formats, latex_that_could_mislead)
{
    expect_refused("$I - \\begin{pmatrix} 0 & 1 \\\\ 0 & 1 \\end{pmatrix}$", "",
                   "cannot tell what 'I-' does");
    expect_refused("$\\begin{pmatrix} 0 & 1 \\\\ 1 & 0 \\end{pmatrix}^2$", "",
                   "cannot tell what '^(2)' does");
    expect_refused("\\begin{pmatrix} 1\\frac12 & 1 \\\\ 0 & 1 \\end{pmatrix}", "--normalize",
                   "cannot read the chance");
    expect_refused("\\begin{pmatrix} 1 & 0 \\\\ 0 & 1 \\end{pmatrix}\n\\begin{pmatrix} 0 & 1 \\\\ "
                   "0 & 1 \\end{pmatrix}",
                   "", "line 2: a second matrix");
    expect_refused("\\begin{pmatrix} 1 & 0 \\\\ 0 & 1", "", "never closed");
    expect_refused("\\begin{tikzpicture}\\node (a) {a};\\end{tikzpicture}", "",
                   "a TikZ picture is read only as");
}

Test(sources_chainfile_formats, what_stands_around_a_matrix_is_never_dropped_unsaid)
{
    expect_saved(
        "The transition matrix (by cols) is defined as follows:\n    a b\na .25 0\nb .75 1\n", "",
        "a>a=1/4 a>b=3/4 b>b=1", "read by columns");
    expect_saved("$P^T = \\begin{pmatrix} .25 & .75 \\\\ & 1 \\end{pmatrix}$", "",
                 "0>0=1/4 0>1=3/4 1>1=1", "whatever 'P^(T) =' says");
    expect_saved("\\[ Q &= \\frac1{10} \\\\ &\\quad \\times \\begin{pmatrix} -1 & 1 \\\\ 0 & 0 "
                 "\\end{pmatrix} \\]",
                 "--rates", "0>0=-1/10 0>1=1/10 1>1=0", NULL);
    expect_refused("$\\begin{pmatrix} -1 & 1 \\\\ 0 & 0 \\end{pmatrix} \\quad \\times 10^{-3}$",
                   "--rates", "cannot tell what");
    expect_saved("digraph { a -> a [label=1]; a -> b [label=3]; b -> a [style=invis, weight=9] }",
                 "--normalize", "a>a=1/4 a>b=3/4 b>b=1", "taken as ends");
    expect_refused("digraph { node [shape=none]; a -> b [label=1]; b -> c }", "",
                   "an arrow from b has no chance");
}
