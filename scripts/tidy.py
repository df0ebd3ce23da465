#!/usr/bin/env python3
"""Runs clang-tidy over the units of a unity build, and fails if a source is in none of them.

Usage: tidy.py BUILD_FOLDER SOURCE...

Nearly all of clang-tidy's time goes into library headers, and a unit has them once for many sources.
"""
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
# GCC's own, and the parts of a command that name its input and output.
NOT_FOR_CLANG = re.compile(r"-f(no-)?inline-.*|-Wno-restrict|-Werror|-[oc]|.*\.(o|cxx|cpp)")


class Unit(NamedTuple):
    name: str
    sources: list[Path]
    flags: list[str]


def read_units(build: Path) -> list[Unit]:
    units: list[Unit] = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        file = Path(entry["file"])
        names = re.findall(r'#include "(.*)"', file.read_text()) if file.suffix == ".cxx" else [str(file)]
        sources = [Path(name) for name in names if build not in Path(name).parents]
        flags = [word for word in shlex.split(entry["command"])[1:] if not NOT_FOR_CLANG.fullmatch(word)]
        if sources:
            units.append(Unit(str(len(units)), sources, flags))
    return sorted(units, key=lambda unit: -len(unit.sources))


def check(build: Path, unit: Unit) -> bool:
    # The static analyser follows included sources only under a file with this name.
    file = build / f"UnifiedSource-{unit.name}.cpp"
    file.write_text("".join(f'#include "{source}" // NOLINT\n' for source in unit.sources))
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(file)]
    if ROOT / "tests" in unit.sources[0].parents:
        # Each of GoogleTest's assertions doubles the paths that the analyser walks.
        command.append("--checks=-clang-analyzer-*")
    result = subprocess.run([*command, "--", *unit.flags], capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout + result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    units = read_units(build)
    covered = {source.resolve() for unit in units for source in unit.sources}
    wanted = [name for name in sys.argv[2:] if name.endswith(".cpp")]
    left_out = [name for name in wanted if Path(name).resolve() not in covered]
    if left_out:
        print("The build does not compile:", *left_out)
        return 1
    print(f"clang-tidy: {len(covered)} sources in {len(units)} units", flush=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return 0 if all(list(pool.map(lambda unit: check(build, unit), units))) else 1


if __name__ == "__main__":
    sys.exit(main())
