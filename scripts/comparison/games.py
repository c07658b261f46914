"""Random games: a source, values for its names, and the states that a call may name."""

from dataclasses import dataclass, field
from random import Random

from comparison import files
from comparison.running import Call

FIXED = ["c=0.3 r=0.4", "c=1/3 t=1/4", "r=20% t=0.5", "t=1/2 share=0.7", "c=0.2 r=0.1 tc=0.3"]
FIXED += ["c=0.5 r=0.125", "c=1 r=0", "c=0 r=1", "t=1 share=0", "x=1/5 c=2x r=x^2"]
SWEPT = ["t=0.5 r=0:0.25:0.5", "c=0.1,0.3 r=0.2", "c=0.2,1/3 r=0.1,0.4", "t=0.4 share=0:0.5:1"]
BY_DISTANCE = ["t=1/(d+1) share=0.6", "t=(d-1)/n share=0.5,0.9", "c=max(0,2-d)/2 t=1/3"]
BY_DISTANCE += ["x=1.2^(1-d) t=(1-x)/(1+x) share=0.8"]
BY_ROUND = ["t=4/(m+3) share=0.9", "t=4/(2^m+2) share=0.8", "t=1/m share=1/2,1", "c=1/(m+1) r=1/4"]
BY_ROUND += ["t=1/(m+d) share=0.7", "t=min(1,3/m) share=0.6", "t=m/(m+1) share=0.5", "t=2^(-m) r=0"]
BY_ROUND += ["t=1/m^2 share=0.9", "t=max(0,1-m/5) share=0.75", "t=m/20 share=1/2"]
SYMBOLIC = ["--symbolic c,r", "--symbolic c,r,t", "c=0.3 --symbolic r", "t=1/2 --symbolic share"]
SYMBOLIC += [
    "c=alpha r=1/4 --symbolic alpha",
    "c=0.1,0.2 --symbolic t",
    "c=x_1 t=x_1 --symbolic x_1",
]
TOGETHER = [
    "--together tc=1/4 tr=1/2",
    "--together tc=0.1,0.5 tr=1",
    "--together tc=1/(d+1) tr=0.3",
]
SPINNERS = {
    "fixed": FIXED,
    "swept": SWEPT,
    "distance": BY_DISTANCE,
    "round": BY_ROUND,
    "symbolic": SYMBOLIC,
    "together": TOGETHER,
}
COINS = {
    "fixed": ["p=1/2", "p=0.3", "p=2/3", "p=0", "p=1"],
    "swept": ["p=0.2,0.5", "p=0:0.25:1"],
    "distance": ["p=1/(d+1)"],
    "round": ["p=1/(m+1)", "p=1/2-2^(-m)"],
    "symbolic": ["--symbolic p", "p=1-q --symbolic q"],
    "together": ["p=0.4"],
}


@dataclass
class Game:
    call: Call
    starts: list[str] = field(default_factory=list)
    end: str = "0"


def family(rng: Random, small: bool) -> Game:
    size = rng.randint(3, 5 if small else 12)
    side = rng.randint(3, 5 if small else 9)
    choices = [
        (f"ruin:{size}", "1 2"),
        (f"tree:{rng.randint(2, 5)},{size}", "1 2"),
        (f"cycle:{size + 1}", "1 2"),
        ("petersen", "1 2"),
        (f"friendship:{size}", "2 1cc 1rc 1e"),
        (f"torus:{side}", "1,0 1,1"),
        (f"torus:3x{side}", "1,0 0,1 1,1"),
        (f"grid:{side - 1}", "1,0"),
        (f"complete:{size}", "1"),
        (f"hypercube:{side}", "1 2 3"),
        (f"path:{min(side, 3 if small else 6)}", "0,1 2,0"),
        (f"bipartite:2,{side}", "0,1 0,2"),
        (rng.choice(["ruin:inf", "tree:3,inf"]), "1 4"),
        (rng.choice(["cycle:K K=4,5", "ruin:N N=3:1:5", "tree:D,3 D=3,4"]), "1 2"),
    ]
    words, starts = rng.choice(choices)
    return Game(Call(words.split()), starts.split())


def from_file(rng: Random, kind: str, name: str, content: bytes) -> Call:
    if rng.random() < 0.15:
        return Call([f"{kind}:-"], stream=content)
    return Call([f"{kind}:{name}"], {name: content})


def graph(rng: Random, small: bool) -> Game:
    size = rng.randint(3, 4 if small else 6)
    edges = files.random_edges(rng, size)
    form = rng.choice([*files.GRAPH_FORMATS, "code", "stream"])
    lines = files.graph_lines(rng, form, size, edges)
    if form == "stream":
        lines += [files.graph6(size, files.random_edges(rng, size)) for _ in range(2)]
    call = from_file(rng, "graph", "graph.txt", files.saved(rng, lines))
    if form == "code":
        call = Call([f"graph6:{lines[0]}"])
    elif form in ("edges", "adjacency", "dimacs", "gml") and rng.random() < 0.3:
        call.arguments += ["--input-format", form]
    names = files.vertex_names(form, size)
    return Game(call, [f"{names[a]},{names[b]}" for a, b in ((0, 1), (1, 0), (0, 2))])


def chain(rng: Random, kind: str) -> Game:
    size = rng.randint(3, 7)
    form = rng.choice(files.CHAIN_FORMATS)
    formula, values = {
        "swept": ("p", "p=0:0.5:1"),
        "symbolic": ("p", "--symbolic p"),
        "round": (rng.choice(["1/(m+1)", "1/2^m", "m/(2*m+1)"]), ""),
    }.get(kind, ("", ""))
    counts = rng.random() < 0.15
    lines = files.chain_lines(rng, form, files.random_rows(rng, size, formula, counts))
    call = from_file(rng, "chain", "chain.tra", files.saved(rng, lines))
    call.arguments += values.split() + ["--normalize"] * counts
    names = files.NAMES[:size] if form in ("named", "list") else [str(s) for s in range(size)]
    if form in ("prism", "storm") and call.files:
        call.files["chain.lab"] = files.label_file(form, size - 1)
    labelled = form == "drn" or "chain.lab" in call.files
    return Game(call, names[:-1], "goal" if labelled else names[-1])


def random_game(rng: Random, kinds: str, sources: str = "family family family graph chain") -> Game:
    """Kinds are keys of SPINNERS. Of both lists, a word that is repeated is drawn more often."""
    kind = rng.choice(kinds.split())
    source = rng.choice(sources.split())
    if source == "chain":
        return chain(rng, kind)
    game = (graph if source == "graph" else family)(rng, kind in ("round", "symbolic"))
    arguments = game.call.arguments
    name = arguments[0].partition(":")[0]
    arguments += rng.choice((COINS if name == "ruin" else SPINNERS)[kind]).split()
    if name in ("torus", "grid") and rng.random() < 0.3:
        arguments += ["--ties", rng.choice(["paper", "uniform"])]
    if name not in ("ruin", "tree", "grid") and rng.random() < 0.12:
        arguments += ["--call-off", rng.choice(["2", "3", "3"])]
    return game
