#include "text/tables/comments.h"

#include "text/tex/tokens.h"

static const tex_command commands[] = {
    {"frac dfrac tfrac cfrac nicefrac sfrac", "<m>/<m>", "", true},
    {"num tablenum numprint np", "[m", "", true},
    {"SI qty", "[mm", "", true},
    {"infty", "", "∞", false},
    {"times texttimes", "", "×", false},
    {"cdot textperiodcentered", "", "·", false},
    {"to rightarrow textrightarrow", "", "→", false},
    {"approx simeq", "", "≈", false},
    {"ge geq", "", "≥", false},
    {"le leq", "", "≤", false},
    {"dots ldots cdots textellipsis", "", "…", false},
    {"dag dagger textdagger", "", "†", false},
    {"ddag ddagger textdaggerdbl", "", "‡", false},
    {"S textsection", "", "§", false},
    {"ast star textasteriskcentered", "", "*", false},
    {"percent", "", "%", false},
    {"textbackslash backslash", "", "\\", false},
    {"textasciitilde", "", "~", false},
    {"textasciicircum", "", "^", false},
    {"textasciigrave", "", "`", false},
    {"textunderscore", "", "_", false},
    {"textless lt", "", "<", false},
    {"textgreater gt", "", ">", false},
    {"textbar vert mid", "", "|", false},
    {"textbraceleft lbrace", "", "{", false},
    {"textbraceright rbrace", "", "}", false},
    {"lbrack", "", "[", false},
    {"rbrack", "", "]", false},
    {"textdollar", "", "$", false},
    {"textquotedbl", "", "\"", false},
    {"textquotesingle", "", "'", false},
    {"textminus textendash textemdash", "", "-", false},
    {", ; : quad qquad thinspace enspace space newline par", "", " ", false},
    {"\\", "*[", " ", false},
    {"alpha", "", "α", false},
    {"beta", "", "β", false},
    {"gamma", "", "γ", false},
    {"delta", "", "δ", false},
    {"epsilon", "", "ε", false},
    {"zeta", "", "ζ", false},
    {"eta", "", "η", false},
    {"theta", "", "θ", false},
    {"iota", "", "ι", false},
    {"kappa", "", "κ", false},
    {"lambda", "", "λ", false},
    {"mu", "", "μ", false},
    {"nu", "", "ν", false},
    {"xi", "", "ξ", false},
    {"pi", "", "π", false},
    {"rho", "", "ρ", false},
    {"varsigma", "", "ς", false},
    {"sigma", "", "σ", false},
    {"tau", "", "τ", false},
    {"upsilon", "", "υ", false},
    {"phi", "", "φ", false},
    {"chi", "", "χ", false},
    {"psi", "", "ψ", false},
    {"omega", "", "ω", false},
    {"Gamma", "", "Γ", false},
    {"Delta", "", "Δ", false},
    {"Theta", "", "Θ", false},
    {"Lambda", "", "Λ", false},
    {"Xi", "", "Ξ", false},
    {"Pi", "", "Π", false},
    {"Sigma", "", "Σ", false},
    {"Upsilon", "", "Υ", false},
    {"Phi", "", "Φ", false},
    {"Psi", "", "Ψ", false},
    {"Omega", "", "Ω", false},

    {"text textrm textbf textit textsf texttt textsc textsl textup textnormal emph mbox", "t", "",
     false},
    {"ensuremath", "m", "", false},
    {"mathrm mathbf mathit mathsf mathtt mathbb mathbbm mathds mathcal mathscr mathfrak "
     "mathnormal operatorname boldsymbol bm pmb underline uline boxed fbox hl smash",
     "*k", "", false},
    {"multicolumn", "wdk", "", false},
    {"multirow", "[d[d[t", "", false},
    {"makecell thead shortstack", "*[t", "", false},
    {"makebox", "[[t", "", false},
    {"textcolor colorbox rotatebox scalebox raisebox parbox", "[dk", "", false},
    {"diagbox backslashbox", "[t\\t", "", false},

    {"hline hdashline centering raggedright raggedleft arraybackslash strut mathstrut relax "
     "protect xspace ignorespaces unskip allowbreak nobreak morecmidrules newpage - / ! @ "
     "left right big Big bigl bigr Bigl Bigr displaystyle textstyle scriptstyle "
     "bf it rm sf tt em bfseries itshape rmfamily sffamily ttfamily scshape normalfont boldmath "
     "tiny scriptsize footnotesize small normalsize large Large",
     "", "", false},
    {"toprule midrule bottomrule addlinespace footnotemark pagebreak nopagebreak bigstrut", "[", "",
     false},
    {"cmidrule", "[(d", "", false},
    {"specialrule", "ddd", "", false},
    {"rule setlength", "[dd", "", false},
    {"rowcolor", "[d[[", "", false},
    {"cline cdashline hhline Xhline noalign color cellcolor arrayrulecolor phantom hphantom "
     "vphantom hspace vspace label caption footnote tablefootnote tnote textsuperscript end",
     "*[d", "", false},
    {"begin", "d[d", "", false},
};

const tex_command *tex_command_find(const char *data, table_span name)
{
    for (slong i = 0; i < COUNT_OF(commands); i++) {
        if (tex_is_among(data, name, commands[i].names)) {
            return &commands[i];
        }
    }
    return NULL;
}
