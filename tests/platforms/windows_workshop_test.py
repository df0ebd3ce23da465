#!/usr/bin/python3
"""Tests lesson_17_workshop.exe under Wine.

Usage: windows_workshop_test.py REFERENCE PROGRAM LIBRARY_PREFIX [UNITTEST OPTION]...

Debian has no compiler that runs on Windows. So MinGW builds each port here, in the folder that the Linux
program prepares, and under Wine a stand-in for g++ hands the result over.
"""
import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

REFERENCE, PROGRAM, PREFIX = sys.argv[1:4]
MINGW = "x86_64-w64-mingw32-g++-posix"
LIBRARIES = ("-lSDL2 -lglew32 -lopengl32 -luser32 -lgdi32 -lwinmm -limm32 -lole32 -loleaut32 -lversion "
             "-luuid -ladvapi32 -lsetupapi -lshell32")
STAND_IN = '#include <windows.h>\nint main() { return !CopyFileA(getenv("BUILT"), "earth.exe", FALSE); }'


def run(*arguments: str, **settings: str) -> tuple[int, str]:
    # Wine's services would hold a pipe open.
    with tempfile.TemporaryFile() as output:
        status = subprocess.call(["wine", PROGRAM, *arguments], stdout=output, stderr=output,
                                 env={**os.environ, **settings}, timeout=300)
        output.seek(0)
        return status, output.read().decode()


class Workshop(unittest.TestCase):
    def setUp(self) -> None:
        self.tools = tempfile.mkdtemp()
        self.addCleanup(shutil.rmtree, self.tools)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.tools)
        self.assertEqual(run("new", "Земля 地球")[0], 0)

    def check(self, source: str) -> tuple[int, str]:
        Path("Земля 地球/earth.cpp").write_text(source)
        subprocess.run([MINGW, "-static", "-xc++", "-", "-o", "g++.exe"], input=STAND_IN, text=True,
                       check=True)
        Path("cross.sh").write_text(f"{MINGW} -std=c++20 -static -DGLEW_STATIC -DGLEW_NO_GLU -I. earth.cpp "
                                    f"-I'{PREFIX}/include' -L'{PREFIX}/lib' {LIBRARIES} "
                                    f"-o '{self.tools}/built.exe'")
        built = subprocess.run([REFERENCE, "mark", "Земля 地球"], capture_output=True, text=True,
                               env={**os.environ, "CXX": f"sh {self.tools}/cross.sh"})
        self.assertTrue(Path("built.exe").exists(), built.stdout + built.stderr)
        return run("check", "Земля 地球", "--json", "-", WINEPATH=f"Z:{self.tools}",
                   BUILT=f"Z:{self.tools}/built.exe")

    def test_it_says_what_to_install(self) -> None:
        status, output = run("check", "Земля 地球")
        self.assertEqual(status, 1)
        self.assertIn("pacman -S", output)

    def test_a_legacy_solution_passes_its_tasks(self) -> None:
        status, output = self.check(run("solution", "1")[1])
        self.assertEqual(status, 3, output)
        self.assertEqual(json.loads(output)["passed"], 2, output)

    def test_the_last_solution_passes(self) -> None:
        status, output = self.check(run("solution", "6")[1])
        self.assertEqual(status, 0, output)

    def test_an_error_has_its_line_and_its_cause(self) -> None:
        source = run("solution", "5")[1].replace("glBindVertexArray(vertexArray);", "")
        task = json.loads(self.check(source)[1])["tasks"][0]
        self.assertIn("glVertexAttribPointer(", source.splitlines()[task["failure"]["line"] - 1])
        self.assertEqual(task["likely_cause"]["id"], "no-vao")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[4:])
