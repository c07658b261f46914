"""scripts/check-structure passes a tiny sound tree, and fails it for each kind of fault."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

SCRIPT = Path(__file__).resolve().parents[2] / "scripts" / "check-structure"


class CheckStructure(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name)
        for header in ("base/low.h", "model/high.h", "sources/source.h", "sources/graphs/gml.h"):
            self.write(f"src/{header}", "/* A job. */\n")
        self.write("src/query/ask.h", '// A job.\n#include "sources/source.h"\n')
        self.write("tests/sources/graphs/test_gml.c", "")
        self.write("tests/fuzz/seeds/one", "")
        self.compile("first", "int second(void); int first(void) { return second(); }")
        self.compile("second", "extern int third; int second(void) { return third; }")
        self.compile("third", "int third = 3;")

    def write(self, name: str, text: str) -> Path:
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
        return path

    def compile(self, name: str, code: str) -> None:
        source = self.write(f"src/base/{name}.c", f"/* A job. */\n{code}\n")
        target = self.write(f"build/CMakeFiles/objects.dir/src/base/{name}.c.o", "")
        subprocess.run(["cc", "-c", source, "-o", target], check=True)

    def check(self, code: int, *folders: str) -> str:
        line = [str(SCRIPT), "--root", str(self.root), *folders]
        environment = dict(os.environ, TIPSY_BUILD="build")
        done = subprocess.run(line, env=environment, capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, code, done.stdout + done.stderr)
        return done.stdout

    def test_a_sound_tree_passes(self) -> None:
        self.assertEqual(self.check(0), "structure: 0 faults\n")

    def test_includes_against_the_flow(self) -> None:
        for name, include, header in (
            ("src/base/deep/x.h", '"model/high.h"', "model/high.h"),
            ("src/base/x.h", '"../model/high.h"', "model/high.h"),
            ("src/engines/x.h", '"sources/source.h"', "sources/source.h"),
            ("src/query/x.h", '"sources/graphs/gml.h"', "sources/graphs/gml.h"),
            ("src/report/x.h", '"sources/source.h"', "sources/source.h"),
            ("src/cli/x.h", "<base/low.h>", "base/low.h"),
            ("include/tipsy/x.h", '"base/low.h"', "base/low.h"),
        ):
            with self.subTest(name):
                path = self.write(name, f"/* A job. */\n#include {include}\n")
                self.assertRegex(self.check(1), f"{name}:2: .* may not include {header}")
                path.unlink()

    def test_a_folder_without_a_row(self) -> None:
        self.write("src/extras/x.h", "/* A job. */\n")
        self.assertIn("src/extras/x.h: its folder has no row", self.check(1))

    def test_a_circle_of_three_through_data(self) -> None:
        self.compile("third", "int first(void); int third; int (*hook)(void) = first;")
        listing = self.check(1)
        self.assertIn("3 files call each other", listing)
        self.assertRegex(listing, "src/base/third.c -> src/base/first.c: _?first")

    def test_the_object_of_a_deleted_file_closes_no_circle(self) -> None:
        self.compile("third", "int first(void); int third; int (*hook)(void) = first;")
        (self.root / "src/base/third.c").unlink()
        self.check(0)

    def test_a_file_that_was_not_built(self) -> None:
        self.write("src/base/fourth.c", "/* A job. */\n")
        self.assertIn("src/base/fourth.c: has no object file", self.check(1))

    def test_a_first_line_that_is_no_comment(self) -> None:
        self.write("include/tipsy/x.h", "#pragma once\n/* Too late. */\n")
        self.assertIn("include/tipsy/x.h:1: the first line", self.check(1))

    def test_tests_that_mirror_nothing(self) -> None:
        self.write("tests/sources/rules/test_x.c", "")
        self.assertIn("tests/sources/rules: there is no src/sources/rules", self.check(1))

    def test_only_the_folders_named_count(self) -> None:
        self.write("src/model/x.h", "")
        self.check(0, "src/base")
        self.check(1, "src/base", "src/model")
        self.check(2, "src/modle")
