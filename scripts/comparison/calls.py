"""A random call of each command. A maker may ask the old build for a table or a formula."""

import json
import re
import shlex
from collections.abc import Callable
from pathlib import Path
from random import Random

from comparison.games import Game, random_game
from comparison.running import Call, run

TABLES = Path(__file__).resolve().parents[2] / "tables"
COMMANDS = ["solve", "matrix", "verify", "prove", "derive", "strategy"]
BEST_PLAY = ["--cop best", "--robber best", "--cop best --robber best"]
MISTAKES = [
    "c=2",
    "r=-1",
    "t=1/0",
    "c=0,3",
    "x=(",
    "q=1",
    "Q",
    "G_",
    "E(99)",
    "--digits 0",
    "--nope",
]
MISTAKES += ["--format", "--format xml", "--from nowhere", "--threads x", "--symbolic 1", "cycle:2"]
MISTAKES += [
    "--terms -1",
    "--call-off 0",
    "-o no/folder",
    "--ties odd",
    "--method lu",
    "--cop good",
]
NO_GAMES = ["cycle:1", "torus:3x", "tree:4", "cycel:5", "graph:missing", "chain:", "graph6:~", "E"]
FOR_EVERY_SIZE = ["ruin:n", "ruin:n p=1/2", "ruin:N p=1/3", "tree:D,n", "tree:3,n c=0.3 r=0.4"]
FOR_EVERY_SIZE += ["cycle:2k+1 c=0.3 r=0.2", "cycle:2k c=1/4 r=1/4", "ruin:inf", "ruin:inf p=1/4"]
FOR_EVERY_SIZE += ["tree:D,inf", "tree:4,inf c=1/2 r=1/10", "ruin:6", "cycle:7", "cycle:n t=1 c=0"]
ASSUMPTIONS = ["p < 1/2", "p > 1/2", "n > 2", "p < 3/4, d > 1"]
CLAIMS = [
    r"ruin:inf 'p < 1/2' 'E(d) = \frac{d}{1-2p}'",
    r"ruin:n p=1/2 '$$E(d) = d \cdot \left(n-d\right).$$'",
    r"tree:D,inf 'p < \frac12' 'E(d) = \frac{d \Delta}{(2c-1)\Delta + 2(1-c) - 2r}'",
    "ruin:inf 'E(d) = d/(1-2p)'",
    "ruin:n p=1/2 'Var(d) = d(n-d)(d^2+(n-d)^2-2)/3'",
    "ruin:n p=1/(d+1) 'R(d) + C(d) = 1'",
    "ruin:n 'G_3(d) = 1'",
    "cycle:n 'C(d) = 1'",
    "torus:n 'C(1,0) = 1'",
    "cycle:6 t=4/(m+3) share=0.9 'E(1) = 3'",
]


def sometimes(rng: Random, call: Call, share: float, *choices: str) -> None:
    if rng.random() < share:
        call.arguments += shlex.split(rng.choice(choices))


def finished(rng: Random, command: str, call: Call, formats: str) -> Call:
    """With the command, a format, maybe an output file, and in one call of eight a mistake."""
    form = rng.choice(formats.split())
    call.arguments += ["--format", form]
    if form in ("latex", "tikz", "pgfplots"):
        sometimes(rng, call, 0.3, "--standalone")
    sometimes(rng, call, 0.2, "--digits 3", "--digits 6", "--digits 25")
    sometimes(rng, call, 0.1, "-o out", "--output=out")
    sometimes(rng, call, 0.08, *MISTAKES)
    if rng.random() < 0.02:
        call.arguments[0] = rng.choice(NO_GAMES)
    if rng.random() < 0.02:
        del call.arguments[rng.randrange(len(call.arguments))]
    call.arguments.insert(0, command)
    return call


def add_measures(rng: Random, game: Game) -> None:
    call = game.call
    names = ["E", "E", "Var", f"G_{rng.randint(0, 9)}", "H", f"P_{rng.randint(0, 6)}"]
    if not call.arguments[0].startswith("chain:"):
        names += ["C", "R"]
    if call.arguments[0].endswith("inf"):
        names = ["E", "C", "R", "Var", "G_4"]
        call.arguments += ["--from", rng.choice(game.starts)]
    chosen = rng.sample(names, rng.randint(0, 3))
    for name in chosen:
        call.arguments.append(f"{name}({rng.choice(game.starts)})" if rng.random() < 0.25 else name)
    if any(name[0] in "HP" for name in chosen):
        call.arguments += ["--to", rng.choice([game.end, *game.starts])]
    sometimes(rng, call, 0.15, *(f"--from {start}" for start in game.starts))
    sometimes(rng, call, 0.06, f"--until {game.starts[-1]}")
    sometimes(rng, call, 0.06, "--terms 1", "--terms 12")
    sometimes(rng, call, 0.08, "--summary")


def add_solver(rng: Random, call: Call) -> None:
    sometimes(rng, call, 0.2, "--method dense", "--method sparse", "--threads 1", "--threads 3")
    sometimes(rng, call, 0.2, "--decimal")


def solve(rng: Random, _old: Path) -> Call:
    if rng.random() < 0.12:
        game = random_game(rng, "fixed swept distance", "family family graph")
        sometimes(rng, game.call, 1, *BEST_PLAY)
    else:
        game = random_game(rng, "fixed fixed swept swept distance round round symbolic together")
    add_measures(rng, game)
    add_solver(rng, game.call)
    swept = any(re.search("=[0-9./]*[,:]", word) for word in game.call.arguments)
    plots = " svg pgfplots" * (2 if swept else rng.random() < 0.1)
    return finished(rng, "solve", game.call, "text json json json csv latex markdown" + plots)


def matrix(rng: Random, _old: Path) -> Call:
    game = random_game(rng, "fixed " * 5 + "symbolic " * 3 + "swept distance round together")
    sometimes(rng, game.call, 0.6, "P", "T", "N")
    sometimes(rng, game.call, 0.06, *BEST_PLAY)
    sometimes(rng, game.call, 0.08, f"--until {game.starts[-1]}")
    add_solver(rng, game.call)
    return finished(rng, "matrix", game.call, "text json json csv latex markdown dot tikz prism")


def spoiled(rng: Random, text: str, start: int) -> str:
    """With one digit changed, at or after the start."""
    places = [found.start() for found in re.finditer("[0-9]", text) if found.start() >= start]
    if not places:
        return text
    at = rng.choice(places)
    return text[:at] + str((int(text[at]) + rng.choice([1, 9])) % 10) + text[at + 1 :]


def written_table(rng: Random, old: Path) -> Call:
    """The arguments that verify a table which the old build writes, perhaps with cells spoiled."""
    while True:
        game = random_game(rng, "fixed fixed swept swept distance round symbolic together")
        call, plain = game.call, list(game.call.arguments)
        add_measures(rng, game)
        options = call.arguments[len(plain) :]
        plain += [word for word in options if not re.match(r"(E|Var|C|R|H|[GP]_\d+)(\(|$)", word)]
        sometimes(rng, call, 0.5, "--decimal", "--decimal --digits 4")
        form, name = rng.choice([("latex", "t.tex")] * 2 + [("markdown", "t.md"), ("csv", "t.csv")])
        call.arguments = ["solve", *call.arguments, "--format", form]
        if table := run(old, call).output.decode():
            break
    for _ in range(rng.choice([0, 0, 1, 3])):
        table = spoiled(rng, table, len(table) * 2 // 3)
    told = form == "csv" or rng.random() < 0.3
    return Call([name, *plain * told], {**call.files, name: table.encode()}, call.stream)


def verify(rng: Random, old: Path) -> Call:
    if rng.random() < 0.12:
        path = rng.choice([p for p in sorted(TABLES.glob("*/*.tex")) if "round" not in p.name])
        call = Call([path.name], {path.name: path.read_bytes()})
    else:
        call = written_table(rng, old)
    sometimes(rng, call, 0.3, "--all")
    sometimes(rng, call, 0.2, "--strict")
    sometimes(rng, call, 0.25, "--fix -o fixed")
    sometimes(rng, call, 0.1, "--line 4", "--decimal-mark point", "--decimal-mark comma")
    return finished(rng, "verify", call, "text json")


def solved_claim(rng: Random, old: Path) -> Call:
    """That a measure of a small game has the value which the old build gives it."""
    while True:
        game = random_game(rng, "fixed symbolic symbolic distance together")
        call = game.call
        measure = f"{rng.choice(['E', 'E', 'Var', 'C', 'G_3'])}({rng.choice(game.starts)})"
        asked = Call(["solve", *call.arguments, measure, "--format=json"], call.files, call.stream)
        if found := re.search(rb'"(?:exact|formula)": ("[^"]*")', run(old, asked).output):
            call.arguments.append(f"{measure} = {json.loads(found[1])}")
            return call


def finished_proof(rng: Random, command: str, call: Call) -> Call:
    sometimes(rng, call, 0.3, "--steps")
    sometimes(rng, call, 0.3, "--certificate proof.gp")
    sometimes(rng, call, 0.12, *(f"--assume '{relation}'" for relation in ASSUMPTIONS))
    return finished(rng, command, call, "text json json latex")


def prove(rng: Random, old: Path) -> Call:
    texts = [path.read_text("utf-8") for path in sorted(TABLES.glob("*.claims"))]
    lines = [line for text in texts for line in re.findall("^(?:prove|refute) .*", text, re.M)]
    draw = rng.random()
    if draw < 0.1:
        content = "\n".join(["tipsy-claims 1", *rng.sample(lines, 3), ""])
        return finished_proof(rng, "prove", Call(["--file", "some"], {"some": content.encode()}))
    if draw < 0.45:
        call = solved_claim(rng, old)
    else:
        call = Call(
            shlex.split(rng.choice([line.partition(" ")[2] for line in lines] + CLAIMS * 2))
        )
    if rng.random() < 0.2:
        call.arguments[-1] = spoiled(rng, call.arguments[-1], call.arguments[-1].find("="))
    return finished_proof(rng, "prove", call)


def derive(rng: Random, _old: Path) -> Call:
    call = Call(rng.choice(FOR_EVERY_SIZE).split())
    if rng.random() < 0.1:
        call = random_game(rng, "fixed distance round symbolic").call
    call.arguments += rng.sample(["E", "C", "R"], rng.randint(0, 2))
    if any("=" in word for word in call.arguments):
        sometimes(rng, call, 0.25, "Var", "Var", "E(1)", "G_2")
    return finished_proof(rng, "derive", call)


def strategy(rng: Random, _old: Path) -> Call:
    kinds = "fixed " * 12 + "swept distance " * 3 + "round symbolic together"
    game = random_game(rng, kinds, "family " * 12 + "graph " * 4 + "chain")
    sometimes(rng, game.call, 0.4, *BEST_PLAY)
    sometimes(rng, game.call, 0.15, f"--from {game.starts[0]}", f"--until {game.starts[-1]}")
    drawn = game.call.arguments[0].startswith(("torus", "grid")) or rng.random() < 0.05
    return finished(rng, "strategy", game.call, "text json json csv" + " svg tikz" * drawn)


def help_page(rng: Random, _old: Path) -> Call:
    topic = rng.choice([*COMMANDS, *COMMANDS, "help", "slove"])
    forms = [
        ["help", topic],
        [topic, "--help"],
        [topic, "-h"],
        [topic],
        [topic, "cycle:5", "--help"],
    ]
    return Call(rng.choice([*forms, *forms, [], ["help"], ["--help"], ["--version"], ["--nope"]]))


MAKERS: dict[str, Callable[[Random, Path], Call]] = {
    "solve": solve,
    "matrix": matrix,
    "verify": verify,
    "prove": prove,
    "derive": derive,
    "strategy": strategy,
    "help": help_page,
}
