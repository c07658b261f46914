"""One call of tipsy in a scratch folder, and all that it leaves behind."""

import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

SECONDS_ALLOWED = 30


@dataclass
class Call:
    arguments: list[str]
    files: dict[str, bytes] = field(default_factory=dict)
    stream: bytes = b""


@dataclass
class Outcome:
    code: str
    output: bytes
    errors: bytes
    files: dict[str, bytes]


def write_inputs(call: Call, folder: Path) -> None:
    for name, content in call.files.items():
        (folder / name).write_bytes(content)


def run(program: Path, call: Call) -> Outcome:
    with tempfile.TemporaryDirectory() as folder:
        write_inputs(call, Path(folder))
        try:
            done = subprocess.run(
                ["tipsy", *call.arguments],
                executable=program,
                cwd=folder,
                input=call.stream,
                capture_output=True,
                timeout=SECONDS_ALLOWED,
                check=False,
            )
        except subprocess.TimeoutExpired:
            return Outcome("timeout", b"", b"", {})
        files = {path.name: path.read_bytes() for path in Path(folder).iterdir()}
        return Outcome(str(done.returncode), done.stdout, done.stderr, files)
