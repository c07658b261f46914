/* Matrices as they are typed in programs. */
#include "support/saved.h"

Test(sources_chainfile_code, python_and_its_libraries)
{
    expect_saved(
        "P = [  # mine\n  [1/4, 1/2, 1/4],\n  [1/2, 0, 1/2],  # b\n  [0, 0, 1],\n]\nprint(P)\n", "",
        FROM_0, NULL);
    expect_saved(
        "array([[0.25, 0.5 , 0.25],\n       [0.5 , 0.  , 0.5 ],\n       [0.  , 0.  , 1.  ]])", "",
        FROM_0, NULL);
    expect_saved("[[0.25 0.5  0.25]\n [0.5  0.   0.5 ]\n [0.   0.   1.  ]]", "", FROM_0, NULL);
    expect_saved(
        "import numpy as np\nP = np.array([[1, 2, 0], [2, 0, 0], [1, 2, 4]], dtype=float).T / 4",
        "", FROM_0, NULL);
    expect_saved(">>> np.array([1, 2, 1, 2, 0, 2,\n...   0, 0, 4]).reshape(3, 3) * 0.25", "",
                 FROM_0, NULL);
    expect_saved("from sympy import *\nh = S(1)/2\nMatrix([[Rational(1, 4), h, Fraction('1/4')], "
                 "[h, 0, h], [0, 0, 1]])",
                 "", FROM_0, NULL);
    expect_saved("s = ['a', 'b', 'end']\nP = [[1/4, 1/2, 1/4], [1/2, 0, 1/2], [0, 0, 1]]\ndf = "
                 "pd.DataFrame(P, index=s, columns=s)",
                 "", BY_NAME, NULL);
    expect_saved("{'a': {'a': .25, 'b': .5, 'end': .25}, 'b': {'end': .5, 'a': .5}, 'end': {}}", "",
                 BY_NAME, "outer keys were read as the states that are left");
    expect_saved("{('a', 'a'): .25, ('a', 'b'): .75, ('b', 'b'): 1}", "", "a>a=1/4 a>b=3/4 b>b=1",
                 NULL);
    expect_saved("moves = [('a', 'a', .25), ('a', 'b', .75), ('b', 'b', 1)]", "",
                 "a>a=1/4 a>b=3/4 b>b=1", NULL);
}

Test(sources_chainfile_code, r_fills_columns_first)
{
    expect_saved("P <- matrix(c(.25, .5, .25,\n .5, 0, .5,\n 0, 0, 1), nrow = 3, byrow = TRUE)", "",
                 FROM_0, NULL);
    expect_saved("P <- matrix(c(.25, .5, 0, .5, 0, 0, .25, .5, 1), 3, 3)", "", FROM_0,
                 "one column after another");
    expect_saved("P <- rbind(c(1, 2, 1) / 4, c(.5, 0, .5), c(0L, 0L, 1L))\nrownames(P) <- "
                 "colnames(P) <- c(\"a\", \"b\", \"end\")",
                 "", BY_NAME, NULL);
    expect_saved("cbind(a = c(.25, .5, 0), b = c(.5, 0, 0), end = c(.25, .5, 1))", "", BY_NAME,
                 NULL);
    expect_saved("structure(c(.25, 0, .75, 1), dim = c(2L, 2L), dimnames = list(c(\"a\", \"b\"), "
                 "c(\"a\", \"b\")))",
                 "", "a>a=1/4 a>b=3/4 b>b=1", "column");
    expect_saved("mc <- new(\"markovchain\", states = c(\"a\", \"b\"),\n transitionMatrix = "
                 "t(matrix(c(.25, .75, 0, 1), 2)))",
                 "", "a>a=1/4 a>b=3/4 b>b=1", "column");
    expect_saved("data.frame(to = c(\"a\", \"b\", \"b\"), from = c(\"a\", \"a\", \"b\"), p = "
                 "c(.25, .75, 1))",
                 "", "a>a=1/4 a>b=3/4 b>b=1", NULL);
}

Test(sources_chainfile_code, the_other_languages)
{
    expect_saved("clear; % mine\nP = [1/4 1/2 ...\n 1/4; 1/2 0 1/2 % b\n 0 0 1];", "", FROM_0,
                 NULL);
    expect_saved("P = (1/4) * [1, 2, 0; 2, 0, 0; 1, 2, 4]';", "", FROM_0, NULL);
    expect_saved("P = Rational{Int}[1//4 1//2 1//4; 1//2 0 1//2; 0 0 1]", "", FROM_0, NULL);
    expect_saved("(* mine *) p = 1/4 {{1, 2, 1}, {2, 0, 2}, {0, 0, 4}} // MatrixForm", "", FROM_0,
                 NULL);
    expect_saved("DiscreteMarkovProcess[{1, 0, 0}, Transpose[{{25*^-2, 1/2, 0}, {1/2, 0, 0}, {1/4, "
                 "1/2, 1}}]]",
                 "", FROM_0, NULL);
    expect_saved("[1/4 1/2 1/4]\n[1/2   0 1/2]\n[  0   0   1]\n", "", FROM_0, NULL);
    expect_saved("[     p -p + 1]\n[     0      1]\n", "p=1/4", "0>0=1/4 0>1=3/4 1>1=1", NULL);
    expect_saved("sage: P = matrix(QQ, 3, [1/4, 1/2, 1/4, 1/2, 0, 1/2, 0, 0, 1])", "", FROM_0,
                 NULL);
    expect_saved("P := Matrix([[1/4, 1/2, 1/4], [1/2, 0, 1/2], [0, 0, 1]]):", "", FROM_0, NULL);
    expect_saved("P: matrix([1/4, 1/2, 1/4], [1/2, 0, 1/2], [0, 0, 1])$", "", FROM_0, NULL);
    expect_saved("{\"states\": [\"a\", \"b\"], \"matrix\": [[\"1/4\", \"3/4\"], [0, 1]]}", "",
                 "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_saved(
        "[{\"to\": \"b\", \"from\": \"a\", \"p\": 1}, {\"p\": 1, \"from\": \"b\", \"to\": \"b\"}]",
        "", "a>b=1 b>b=1", NULL);
}

Test(sources_chainfile_code, the_command_line_overrules_a_value_in_the_file)
{
    expect_saved("p = 1/4\nP = [[p, 1 - p], [0, 1]]", "", "0>0=1/4 0>1=3/4 1>1=1", NULL);
    expect_saved("p = 1/4\nP = [[p, 1 - p], [0, 1]]", "p=1/3", "0>0=1/3 0>1=2/3 1>1=1",
                 "and not as line 1 does");
}

Test(sources_chainfile_code, whatever_else_touches_the_matrix_is_refused)
{
    expect_refused("P = [[0, 1], [1, 0]]\nP = P @ P", "", "line 2: cannot tell what '@' does");
    expect_refused("P <- rbind(c(0, 1), c(1, 0))\nP <- P %*% P", "",
                   "line 2: cannot tell what '%' does");
    expect_refused("P = [0 1; 1 0];\nP(1, :) = [1 0];", "", "line 2: cannot tell");
    expect_refused("P = [[0, 1], [1, 0]]\nnp.fill_diagonal(P, 1)", "",
                   "cannot tell what 'fill_diagonal' does");
    expect_refused("P = [[0, 1], [1, 0]]\nP = load()", "", "line 2: cannot tell");
    expect_refused("P = [0 1; 1 0]^2", "", "cannot tell what '^' does");
    expect_refused("P = 0.5*eye(2) + 0.5*[0 1; 1 0]", "", "cannot tell what '+' does");
    expect_refused("P = inv([0 1; 1 0])", "", "cannot tell what 'inv' does");
    expect_refused("P = np.array([1, 1, 0, 0]).reshape(2, 2, order='F')", "",
                   "cannot tell what 'reshape' does");
    expect_refused("P = [[1, 1] [0, 0]]", "", "cannot tell");
    expect_refused("A = [[0, 1], [1, 0]]\nB = [[1, 0], [0, 1]]", "", "line 2: a second matrix");
}

Test(sources_chainfile_code, damage_is_named_with_its_line)
{
    expect_refused("P = [[1, 0],\n     [1]]", "",
                   "line 2: the row has 1 entries, but the first has 2");
    expect_refused("P = [1 0\n 1\n 0 1]", "", "line 2: a row is not as long as the first");
    expect_refused("P = [[1, 0],\n     [0, 1]", "", "line 1: a '[' is never closed");
    expect_refused("[[1. ... 0.]\n ...\n [0. ... 1.]]", "", "'...' leaves something out");
    expect_refused("matrix(c(1, 0, 0, 1, 0), 2, 2)", "", "is to be 2 by 2, but has 5 entries");
    run("(echo a0=1; for i in $(seq 60); do echo \"a$i = a$((i-1))+a$((i-1))\"; done; echo 'P = "
        "[[a60, 0], [0, 1]]') > g");
    expect_error("tipsy solve chain:g", "nest or multiply past all bounds");
}

Test(sources_chainfile_code, states_with_brackets_make_no_program)
{
    expect_saved("((a,b),c)\t{a,b}\t1\n{a,b}\t{a,b}\t1\n", "", "((a,b),c)>{a,b}=1 {a,b}>{a,b}=1",
                 NULL);
    expect_saved("age\t[0,9)\t[9,99]\n[0,9)\t0\t1\n[9,99]\t0\t1\n", "",
                 "[0,9)>[9,99]=1 [9,99]>[9,99]=1", NULL);
    expect_saved("Table 1 (moves in 2020, 2021)\n[1-p],p\n0,1\n", "p=1", "0>1=1 1>1=1", NULL);
}

Test(sources_chainfile_code, columns_are_never_taken_for_rows)
{
    expect_refused("P = [[.5; .5] [.5; .5]]", "", "not a column or a block");
    expect_refused("P = [[1 2]', [3 4]']", "--normalize", "not a column or a block");
    expect_refused("P <- matrix(c(1, 2, 3, 4), 2, byrow = 1)", "--normalize",
                   "cannot tell what '1' does");
    expect_saved("P <- matrix(c(1, 3, 0, 1), 2, byrow = T, dimnames = list(4:5, 4:5))",
                 "--normalize", "4>4=1/4 4>5=3/4 5>5=1", NULL);
}
