"""scripts/setup on a made-up system, whose whole search path is a folder of mocks."""

import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

SCRIPT = Path(__file__).resolve().parents[2] / "scripts" / "setup"
REAL = ["bash", "sh", "env", "dirname", "mktemp", "tail", "rm", "grep", "mkdir", "cp"]
PRESENT = ["make", "cmake", "python3", "git", "pkg-config", "file", "gp", "geng", "parallel", "dot"]
PRESENT += ["pdflatex", "kpsewhich", "clang-format", "clang-tidy", "shellcheck", "mypy"]

# The compiler finds each header but those listed in $HOME/absent; an install leaves $HOME/after.
COMPILER = '! grep -qFf "$HOME/absent"'
MANAGER = """echo "$@" >>"$HOME/calls"; echo chatter; echo warnings >&2
[ -e "$HOME/broken" ] && exit 1
[ "$1" = update ] || cp "$HOME/after" "$HOME/absent"
"""


class Setup(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.home = Path(folder.name)
        (self.home / "bin").mkdir()
        (self.home / "scripts").mkdir()
        shutil.copy(SCRIPT, self.home / "scripts")
        for name in REAL:
            (self.home / "bin" / name).symlink_to(shutil.which(name) or name)
        for name in PRESENT:
            self.mock(name, "true")
        self.mock("cc", COMPILER)
        self.mock("id", "echo 0")

    def mock(self, name: str, body: str) -> None:
        path = self.home / "bin" / name
        path.write_text(f"#!/bin/sh\n{body}\n", "utf-8")
        path.chmod(0o755)

    def setup(self, goal: str, code: int, absent: str = "", after: str = "") -> list[str]:
        for name, headers in (("absent", absent), ("after", after)):
            (self.home / name).write_text("\n".join(headers.split()), "utf-8")
        home = str(self.home)
        environment = {"PATH": f"{home}/bin", "HOME": home, "TMPDIR": home}
        line = [f"{home}/scripts/setup", goal]
        done = subprocess.run(line, env=environment, capture_output=True, text=True, check=False)
        self.assertEqual((done.returncode, done.stdout), (code, ""), done.stderr)
        return done.stderr.splitlines()

    def calls(self) -> list[str]:
        return (self.home / "calls").read_text("utf-8").splitlines()

    def test_silent_when_nothing_is_missing(self) -> None:
        self.mock("apt-get", MANAGER)
        self.assertEqual(self.setup("test", 0), [])
        self.assertFalse((self.home / "calls").exists())

    def test_one_line_a_step(self) -> None:
        self.mock("apt-get", MANAGER)
        self.assertEqual(
            self.setup("build", 0, absent="gmp.h expat.h"),
            [
                "tipsy: updating the package lists",
                "tipsy: installing with apt-get: libgmp-dev libexpat1-dev",
            ],
        )
        self.assertRegex(self.calls()[1], "^install .* libgmp-dev libexpat1-dev$")
        self.assertEqual(list(self.home.glob("tipsy-setup.*")), [])

    def test_the_log_is_shown_and_kept_on_failure(self) -> None:
        self.mock("dnf", MANAGER)
        (self.home / "broken").touch()
        lines = self.setup("build", 2, absent="gmp.h")
        self.assertEqual(lines[1:3], ["chatter", "warnings"])
        self.assertEqual(Path(lines[3].split(" log is ")[1]).read_text(), "chatter\nwarnings\n")
        self.assertEqual(lines[-1], "  GMP (dnf: gmp-devel)")

    def test_what_sudo_asks_is_seen(self) -> None:
        self.mock("dnf", MANAGER)
        self.mock("id", "echo 1000")
        self.mock("sudo", 'echo "Password:" >&2; exec "$@"')
        lines = self.setup("build", 0, absent="gmp.h")
        self.assertEqual(lines, ["tipsy: installing with dnf: gmp-devel", "Password:"])

    def test_the_rest_is_installed_where_one_has_no_package(self) -> None:
        self.mock("dnf", MANAGER)
        lines = self.setup("test", 2, absent="gmp.h criterion.h", after="criterion.h")
        self.assertEqual(self.calls(), ["install -y gmp-devel"])
        self.assertRegex(lines[-1], "Criterion: dnf has no package for it; get it from https:")

    def test_homebrew_is_not_asked_for_arb(self) -> None:
        self.mock("brew", MANAGER)
        self.assertIn("brew upgrade flint", self.setup("build", 2, absent="arb.h")[-1])
        self.assertFalse((self.home / "calls").exists())

    def test_without_a_package_manager_the_needs_are_listed(self) -> None:
        self.assertEqual(
            self.setup("build", 2, absent="mpfr.h")[1:], ["  MPFR (Debian: libmpfr-dev)"]
        )

    def test_only_ci_takes_ruff_from_conda_forge(self) -> None:
        self.mock("apt-get", MANAGER)
        self.assertIn("install micromamba", self.setup("ci", 2)[-1])
        self.mock("micromamba", 'mkdir -p "$4/bin"; cp "$HOME/bin/make" "$4/bin/$7"')
        self.assertEqual(self.setup("test", 0), [])
        self.assertEqual(self.setup("ci", 0), ["tipsy: installing with micromamba: ruff"])
        self.assertEqual(self.setup("ci", 0), [])
