#!/usr/bin/python3
"""Binds the written legacy pair into unchanged programs of Debian, and compares their frames with Mesa's own.

Usage: fixed_test.py PORTCHECK BINDER [PROGRAM]...

Needs a display. Each program leaves its shaders and both sets of frames in a folder of its name.
"""
import json
import math
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from PIL import Image, ImageChops, ImageStat

FRAMES = 12
REQUIRED_DB = 40
REQUIRED_SHARE = 0.9

# None of these reads the desktop or the network, is still black in its last frame, or differs from itself.
HACKS = """antinspect atlantis atunnel blinkbox boing bouncingcow boxed cage circuit cubestorm dangerball
    endgame engine gears glblur glknots lament lavalite menger moebius morph3d noof pipes pulsar rubik
    sballs sierpinski3d stairs stonerview superquadrics""".split()
PROGRAMS = {
    "glxgears": ["glxgears"],
    "chromium-bsu": ["/usr/games/chromium-bsu", "--window", "--noaudio", "--vidmode", "0"],
    "neverball": ["env", "SDL_VIDEODRIVER=offscreen", "sh", "-c",  # under X, its first tick varies
                  "mkdir ~/.neverball && printf 'width 320\\nheight 240\\n' >~/.neverball/neverballrc"
                  " && exec /usr/games/neverball --replay /usr/share/games/neverball/gui/demo1.nbr"],
    **{name: [f"/usr/libexec/xscreensaver/{name}", "--geometry", "320x240", "--delay", "0"]
       for name in HACKS}}

# Why a program does not agree. Any other that does not is a failure.
EXPLAINED = dict.fromkeys(["antinspect", "moebius", "rubik"],
                          "calls glMaterial inside glBegin, as its report says")


def run(portcheck: str, folder: Path, name: str, command: list[str]) -> str:
    """Returns what it wrote to stderr."""
    home = folder / name / "home"
    home.mkdir(parents=True)
    result = subprocess.run(
        [portcheck, "--frames", str(FRAMES), "--seconds", "120", "--save-frames", folder / name / "frames",
         "--write-shaders", folder / name, "--json", folder / name / "report.json", "--", *command],
        env={**os.environ, "HOME": str(home), "XDG_DATA_HOME": str(home), "SDL_AUDIODRIVER": "dummy",
             "MESA_SHADER_CACHE_DIR": str(folder.parent / "mesa-cache")},
        capture_output=True, text=True, errors="replace")
    if result.returncode != 3:
        raise RuntimeError(f"status {result.returncode}: {result.stderr[-500:]}")
    return result.stderr


def measure_psnr(old: Path, new: Path) -> float:
    errors = ImageStat.Stat(ImageChops.difference(Image.open(old), Image.open(new))).rms
    mean_square = sum(error ** 2 for error in errors) / len(errors)
    return 10 * math.log10(255 ** 2 / mean_square) if mean_square else math.inf


def compare(portcheck: str, binder: str, name: str) -> tuple[float, str]:
    """Returns the PSNR of the worst frame, and words about the pair."""
    folder = Path(name).resolve()
    shutil.rmtree(folder, ignore_errors=True)
    run(portcheck, folder, "fixed", PROGRAMS[name])
    states = json.loads((folder / "fixed/report.json").read_text())["states"]
    (folder / "fixed/states.txt").write_text("".join(
        "".join(f"{switch} " for switch in state["switches"]) + "\t"
        + " ".join(f"{uniform} {value}" for uniform, value in state["uniforms"].items()) + "\n"
        for state in states))
    bind = ["env", f"BINDER_FOLDER={folder}/fixed", "sh", "-c", 'LD_PRELOAD="$LD_PRELOAD:$0" exec "$@"']
    if "the pair is in use" not in run(portcheck, folder, "bound", [*bind, binder, *PROGRAMS[name]]):
        raise RuntimeError("the pair was never bound")
    frames = sorted((folder / "fixed/frames").glob("*.png"))
    if len(frames) != FRAMES or max(ImageStat.Stat(Image.open(frames[-1])).stddev) == 0:
        raise RuntimeError("it drew too little to prove anything")
    lines = sum(len(file.read_text().splitlines()) for file in (folder / "fixed/legacy").iterdir())
    return (min(measure_psnr(frame, folder / "bound/frames" / frame.name) for frame in frames),
            f"{len(states):3} states, {lines:3} lines")


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)

    def agrees(name: str) -> bool:
        try:
            psnr, words = compare(sys.argv[1], sys.argv[2], name)
        except RuntimeError as error:
            psnr, words = 0, str(error)
        print(f"{name:16} {psnr:5.1f} dB  {words}  {EXPLAINED.get(name, '')}".rstrip(), flush=True)
        return psnr >= REQUIRED_DB

    names = sys.argv[3:] or list(PROGRAMS)
    with ThreadPoolExecutor(2) as pool:
        others = {name for name, result in zip(names, pool.map(agrees, names)) if not result}
    print(f"{len(names) - len(others)} of {len(names)} agree within {REQUIRED_DB} dB in every frame")
    if others - set(EXPLAINED) or len(others) > len(names) * (1 - REQUIRED_SHARE):
        sys.exit(f"These do not: {' '.join(sorted(others))}")


if __name__ == "__main__":
    main()
