"""Random graphs and chains, written in each format that tipsy reads."""

from fractions import Fraction
from random import Random

Edges = list[tuple[int, int]]
Rows = list[dict[int, str]]

NAMES = ["Ada", "Bo", "Cy", "Dee", "Éa", "Flo_2", "Gus"]
GRAPH_FORMATS = ["edges", "named", "adjacency", "graph6", "dimacs", "mtx", "gml", "graphml"]
CHAIN_FORMATS = ["matrix", "named", "list", "prism", "storm", "drn"]


def random_edges(rng: Random, size: int) -> Edges:
    """Mostly connected; the first two vertices are always joined."""
    tree = {(rng.randrange(b), b) for b in range(1, size) if b == 1 or rng.random() < 0.95}
    return sorted(tree | {(a, b) for b in range(size) for a in range(b) if rng.random() < 0.25})


def graph6(size: int, edges: Edges) -> str:
    bits = "".join(str(int((a, b) in edges)) for b in range(size) for a in range(b))
    sixes = [int(bits[i : i + 6].ljust(6, "0"), 2) for i in range(0, len(bits), 6)]
    return "".join(chr(63 + value) for value in [size, *sixes])


def graph_lines(rng: Random, form: str, size: int, edges: Edges) -> list[str]:
    between = rng.choice([" ", ",", "\t", ";"])
    vertices = range(size)
    if form == "edges":
        return [f"{a}{between}{b}" for a, b in edges]
    if form == "named":
        return ["from,to,km", *(f"{NAMES[a]},{NAMES[b]},{a + b}" for a, b in edges)]
    if form == "adjacency":
        both = {*edges, *((b, a) for a, b in edges)}
        return [between.join(str(int((a, b) in both)) for b in vertices) for a in vertices]
    if form == "dimacs":
        return [
            "c a graph",
            f"p edge {size} {len(edges)}",
            *(f"e {a + 1} {b + 1}" for a, b in edges),
        ]
    if form == "mtx":
        banner = "%%MatrixMarket matrix coordinate pattern symmetric"
        return [banner, f"{size} {size} {len(edges)}", *(f"{b + 1} {a + 1}" for a, b in edges)]
    if form == "gml":
        nodes = [f'node [ id {v} label "{NAMES[v]}" ]' for v in vertices]
        return ["graph [", *nodes, *(f"edge [ source {a} target {b} ]" for a, b in edges), "]"]
    if form == "graphml":
        nodes = [f'<node id="{v}"/>' for v in vertices]
        links = [f'<edge source="{a}" target="{b}"/>' for a, b in edges]
        return ['<graphml><graph edgedefault="undirected">', *nodes, *links, "</graph></graphml>"]
    return [graph6(size, edges)]


def vertex_names(form: str, size: int) -> list[str]:
    if form in ("named", "gml"):
        return NAMES[:size]
    return [str(v + (form in ("dimacs", "mtx"))) for v in range(size)]


def random_rows(rng: Random, size: int, formula: str, counts: bool) -> Rows:
    """The last state absorbs. Some rows split by the formula, if there is one."""
    rows: Rows = []
    for state in range(size - 1):
        onward = state + 1 if rng.random() < 0.9 else state
        targets = sorted({onward, *rng.choices(range(size), k=2)})
        weights = [rng.randint(1, 5) for _ in targets]
        if formula and len(targets) > 1 and (state == 0 or rng.random() < 0.5):
            rows.append({targets[0]: formula, targets[-1]: f"1-{formula}"})
            continue
        chances = [Fraction(weight, 1 if counts else sum(weights)) for weight in weights]
        rows.append({to: spelling(rng, x) for to, x in zip(targets, chances, strict=True)})
    return [*rows, {size - 1: "1"}]


def spelling(rng: Random, chance: Fraction) -> str:
    if chance >= 1 or 100 % chance.denominator:
        return str(chance)
    return rng.choice([str(chance), str(float(chance)), f"{chance * 100}%"])


def chain_lines(rng: Random, form: str, rows: Rows) -> list[str]:
    between = rng.choice([",", "\t", ";"])
    moves = [(a, b, chance) for a, row in enumerate(rows) for b, chance in row.items()]
    cells = [between.join(row.get(b, "0") for b in range(len(rows))) for row in rows]
    if form == "matrix":
        return cells
    if form == "named":
        heading = between.join(["", *NAMES[: len(rows)]])
        return [heading, *(f"{NAMES[a]}{between}{row}" for a, row in enumerate(cells))]
    if form == "list":
        return ["from,to,probability", *(f"{NAMES[a]},{NAMES[b]},{x}" for a, b, x in moves)]
    if form == "drn":
        lines = ["@type: DTMC", "@parameters", "", "@nr_states", str(len(rows)), "@model"]
        for a, row in enumerate(rows):
            lines += [f"state {a}" + " goal" * (a == len(rows) - 1), "\taction 0"]
            lines += [f"\t\t{b} : {chance}" for b, chance in row.items()]
        return lines
    header = "dtmc" if form == "storm" else f"{len(rows)} {len(moves)}"
    return [header, *(f"{a} {b} {chance}" for a, b, chance in moves)]


def label_file(form: str, last: int) -> bytes:
    if form == "storm":
        return f"#DECLARATION\ninit goal\n#END\n0 init\n{last} goal\n".encode()
    return f'0="init" 1="goal"\n0: 0\n{last}: 1\n'.encode()


def saved(rng: Random, lines: list[str]) -> bytes:
    """As various programs save a text, and now and then damaged."""
    text = "".join(line + "\n" for line in lines)
    if rng.random() < 0.08:
        at = rng.randrange(len(text))
        text = text[:at] + rng.choice(["", "x", '"', "-", "9", "\n"]) + text[at + 1 :]
    if rng.random() < 0.2:
        text = text.replace("\n", "\r\n")
    return text.encode(rng.choice(["utf-8"] * 6 + ["utf-8-sig", "utf-16"]))
