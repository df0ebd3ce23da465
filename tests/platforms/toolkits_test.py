#!/usr/bin/python3
"""Runs the programs of toolkits/ under portcheck, and holds each SARIF log to the schema.

Usage: toolkits_test.py PORTCHECK SCHEMA [UNITTEST OPTION]...

It needs an X display, and the built programs in the current folder, as NAME-O0 and NAME-O2.
"""
import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any

import jsonschema

PORTCHECK = sys.argv[1]
SCHEMA = json.loads(Path(sys.argv[2]).read_text())
SOURCES = Path(__file__).resolve().parent / "toolkits"
LEVELS = ("-O0", "-O2")
Site = tuple[str | None, int | None, str | None]


def at(file: str, text: str, via: str | None = None) -> Site:
    lines = (SOURCES / file).read_text().splitlines()
    return str(SOURCES / file), next(number for number, line in enumerate(lines, 1) if text in line), via


class Check:
    def __init__(self, *arguments: str, **environment: str) -> None:
        with tempfile.TemporaryDirectory() as folder:
            report, log = Path(folder, "report.json"), Path(folder, "report.sarif")
            result = subprocess.run([PORTCHECK, f"--json={report}", f"--sarif={log}", *arguments], text=True,
                                    capture_output=True, timeout=120, env=os.environ | environment)
            self.report: dict[str, Any] = json.loads(report.read_text())
            jsonschema.validate(json.loads(log.read_text()), SCHEMA,
                                format_checker=jsonschema.FormatChecker())
        self.status = result.returncode
        self.text = result.stdout + result.stderr

    def sites(self, name: str) -> set[Site]:
        return {(site["file"], site["line"], site["via"]) for finding in self.report["findings"]
                if finding["name"] == name for site in finding["sites"]}


class Toolkits(unittest.TestCase):
    def require_clean(self, check: Check) -> None:
        self.assertEqual((check.status, check.report["drew"]), (0, True), check.text)

    def test_the_first_frame_of_glfw_is_the_programs(self) -> None:
        for level in LEVELS:
            check = Check("--frames=1", f"./Glfw{level}", "legacy")
            self.assertEqual(check.sites("glRectf"), {at("Glfw.cpp", "glRectf")}, check.text)
            self.assertEqual(check.report["frames"], 1)
            self.require_clean(Check("--frames=1", f"./Glfw{level}", "modern"))
        for target in ("core", "macos"):
            self.require_clean(Check("--frames=1", f"--target={target}", "./Glfw-O2", "modern", "core"))

    def test_calls_through_glut_and_glu_are_at_the_users_lines(self) -> None:
        for level in LEVELS:
            check = Check("--frames=1", "--seconds=5", f"./Glut{level}", "legacy")
            self.assertEqual(check.sites("glVertexPointer"), {at("Glut.cpp", "Teapot", "GLUT")}, check.text)
            self.assertEqual(check.sites("glBegin"), {at("Glut.cpp", "gluSphere", "GLU")})
            self.assertIn("single-buffered", check.text)

    def test_a_callbacks_last_call_is_not_taken_for_gluts_own(self) -> None:
        check = Check("--seconds=3", "./Glut-O2", "last-call")
        self.assertEqual(check.sites("glLoadIdentity"), {at("Glut.cpp", "glutMainLoop", "GLUT")}, check.text)
        self.assertIn("-fno-optimize-sibling-calls", check.text)

    def test_gluts_menu_is_one_finding_and_its_calls_are_its_own(self) -> None:
        click = "xdotool search --sync --onlyvisible --name ^GLUT mousemove --window %1 9 9 sleep 1 click 3"
        check = Check("--seconds=5", "sh", "-c", f"{click} & exec ./Glut-O2 modern")
        self.assertEqual([finding["name"] for finding in check.report["findings"]], ["glutAttachMenu"])
        self.assertEqual(check.sites("glutAttachMenu"), {at("Glut.cpp", "glutAttachMenu")})
        self.assertIn("glBegin", [finding["name"] for finding in check.report["toolkit_findings"]])

    def test_qt_shows_its_shaders_although_it_has_them_in_its_cache(self) -> None:
        with tempfile.TemporaryDirectory() as cache:
            subprocess.run(["timeout", "3", "./Qt-O2", "legacy"], env=os.environ | {"XDG_CACHE_HOME": cache})
            self.assertTrue(list(Path(cache).glob("**/qtshadercache*/*")), "Qt has made no cache")
            for level in LEVELS:
                check = Check("--frames=2", f"./Qt{level}", "legacy", XDG_CACHE_HOME=cache)
                self.assertEqual(check.sites("gl_FragColor"), {at("Qt.cpp", "::Fragment", "Qt")}, check.text)
                self.assertEqual(check.sites("draw with no VAO"),
                                 {at("Qt.cpp", "GL_POINTS", "Qt"), at("Qt.cpp", "GL_LINES", "Qt")})

    def test_what_qt_draws_for_itself_is_listed_apart(self) -> None:
        for mode in ("modern", "painter"):
            for target in ("core", "macos"):
                check = Check("--frames=2", f"--target={target}", "./Qt-O2", mode)
                self.require_clean(check)
                self.assertRegex(check.text, r"varying, \d+ uses by Qt")

    def test_python_has_no_sites(self) -> None:
        command = ["--frames=1", sys.executable, str(SOURCES / "pyopengl.py")]
        check = Check(*command, "legacy")
        self.assertEqual(check.sites("glRectf"), {(None, None, "Python")}, check.text)
        self.assertEqual(check.sites("glMultMatrixd"), {(None, None, "GLU")})
        self.assertIn("--source", check.text)
        self.require_clean(Check(*command, "modern"))

    def test_osmesa_is_seen_and_still_draws(self) -> None:
        for preload in ("", "libGL.so.1"):  # whose functions of the same names do nothing in OSMesa's context
            check = Check("./OsMesa-O2", LD_PRELOAD=preload)
            self.assertTrue(check.text.startswith("255\n"), check.text)
            self.assertEqual(check.sites("glRectf"), {at("OsMesa.cpp", "glRectf")})
            self.assertEqual(check.sites("GL_INVALID_ENUM in glCullFace"), {at("OsMesa.cpp", "glCullFace")})

    def test_sarif_is_valid_without_lines_and_without_a_verdict(self) -> None:
        self.assertEqual(Check("--frames=1", "glxgears").status, 3)
        self.assertEqual(Check("./no such program").status, 1)
        self.assertEqual(Check("--source", str(SOURCES)).status, 3)


if __name__ == "__main__":
    unittest.main(argv=[sys.argv[0], *sys.argv[3:]])
