#!/usr/bin/python3
"""Saves the frames of programs that were not written for portcheck, and holds a later run of each to them.

Usage: same_frames.py PORTCHECK [NAME]...

It needs an X display, and leaves the frames in the current folder. No pixel may differ, and a program must
have moved: a still picture would say nothing of the clock.
"""
import json
import os
import shutil
import subprocess
import sys
import sysconfig
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

FRAMES = 20
QT_EXAMPLES = Path("/usr/lib", sysconfig.get_config_var("MULTIARCH"), "qt5/examples")

# None of these takes pictures or text from the desktop or the network.
HACKS = """atlantis boing bouncingcow boxed cage cubestorm dangerball endgame engine flipflop gears glknots
    hypertorus jigglypuff lament menger moebius morph3d noof pipes rubik sierpinski3d stonerview
    superquadrics""".split()


@dataclass
class Program:
    name: str
    command: list[str]


PROGRAMS = [
    Program("glxgears", ["glxgears"]),
    Program("es2gears", ["es2gears_x11"]),
    Program("chromium-bsu", ["/usr/games/chromium-bsu", "--window", "--vidmode", "0", "--noaudio"]),
    Program("neverball", ["/usr/games/neverball"]),
    Program("billard-gl", ["/usr/games/billard-gl"]),  # GLUT
    Program("pax-britannica", ["/usr/games/pax-britannica"]),  # GLFW
    Program("qt-window", [str(QT_EXAMPLES / "opengl/qopenglwindow/qopenglwindow")]),
    Program("qt-timer", [str(QT_EXAMPLES / "opengl/2dpainting/2dpainting")]),
    *(Program(name, [f"/usr/libexec/xscreensaver/{name}", "-window", "-geometry", "200x150", "-delay", "0"])
      for name in HACKS),
]


def run(program: Program, *options: str) -> dict[str, Any]:
    """Games keep their settings at home, so each run gets a new one."""
    home = Path("home").resolve()
    shutil.rmtree(home, ignore_errors=True)
    home.mkdir(mode=0o700)
    (home / ".asoundrc").write_text("pcm.!default { type null }\n")
    environment = {"HOME": str(home), "XDG_RUNTIME_DIR": str(home), "SDL_AUDIODRIVER": "dummy",
                   "ALSOFT_DRIVERS": "null", "MESA_SHADER_CACHE_DIR": str(Path("cache").resolve())}
    with open(f"{program.name}.log", "a") as log:
        result = subprocess.run([sys.argv[1], "--json=-", "--seconds=120", *options, "--", *program.command],
                                stdout=subprocess.PIPE, stderr=log, env=os.environ | environment)
    report: dict[str, Any] = json.loads(result.stdout)
    return report


def save(program: Program) -> str:
    """Returns what is wrong."""
    report = run(program, f"--frames={FRAMES}", f"--save-frames={program.name}")
    if report["error"] or report["saved_frames"]["frames"] != FRAMES:
        return str(report["error"] or f"it {report['ending']} after {report['frames']} frames")
    pictures = {path.read_bytes() for path in Path(program.name).glob("*.png")}
    return "nothing moved" if len(pictures) < 3 else ""


def compare(program: Program) -> str:
    report = run(program, f"--compare={program.name}", "--tolerance=0")
    found = report["comparison"]
    if not found or found["same"] is None:
        return str(report["error"])
    return "" if found["same"] else f"{found['differing']} frames differ, and {found['missing']} are missing"


def main() -> None:
    programs = [program for program in PROGRAMS if program.name in sys.argv[2:] or not sys.argv[2:]]
    problems = [save(program) for program in programs]
    time.sleep(1)  # so that time(0) has moved, however few they were
    failures = 0
    for program, unsaved in zip(programs, problems):
        problem = unsaved or compare(program)
        failures += bool(problem)
        print(f"{program.name}: {f'FAILED: {problem}' if problem else 'the same'}", flush=True)
    sys.exit(failures != 0 or not programs)


if __name__ == "__main__":
    main()
