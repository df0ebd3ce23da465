#!/usr/bin/python3
"""Converts OpenMW's shaders, which are templates that the game fills in.

Usage: shader_templates.py PORTCHECK FOLDER

As they are, each old name that stays in a result must be in the report. Filled in, those that are valid
must be valid after a conversion for core.
"""
import re
import subprocess
import sys
from pathlib import Path

import converted_shaders

OLD_NAME = re.compile(r"\b(?:attribute|varying|ftransform|(?:texture|shadow)(?:[123]D|Cube)\w*(?=\s*\()"
                      r"|gl_(?!Position|FragCoord|FrontFacing|ClipDistance)\w+)\b")
# Every other setting is 1. Those that are off would need extensions that glslangValidator lacks in GLSL 1.20.
SETTINGS = {"getLight": "gl_LightSource", "useGPUShader4": "0", "useUBO": "0", "lightingMethodUBO": "0",
            "lightingMethodPerObjectUniform": "0"}


def check_old_names(portcheck: str, folder: Path) -> bool:
    result = subprocess.run([portcheck, "--convert", folder, "--out", "templates"],
                            env={"PATH": "/nonexistent"}, capture_output=True, text=True)
    report = result.stdout.partition("Left for you to convert")[2]
    left = [(path.name, name) for path in sorted(Path("templates").glob("*.glsl"))
            for name in OLD_NAME.findall(re.sub(r"(?s)//[^\n]*|/\*.*?\*/", " ", path.read_text()))]
    unnamed = [(file, name) for file, name in set(left)
               if len(re.findall(rf"/{file}:\d+: {name} ", report)) < left.count((file, name))]
    print(f"OpenMW's templates: {len(left)} old names stay; not in the report: {unnamed or 'none'}")
    return bool(left) and not unnamed


def fill_in(path: Path) -> str:
    text = re.sub(r'#include "(.*)"', lambda match: fill_in(path.parent / match[1]) + "\n", path.read_text())
    text = re.sub(r"@(end)?foreach.*", "", text)
    return re.sub(r"@(\w+)", lambda match: SETTINGS.get(match[1], "1"), text)


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    portcheck = sys.argv[1]
    folder = next(Path(sys.argv[2]).rglob("*.glsl")).parent
    filled = Path("openmw")
    filled.mkdir(exist_ok=True)
    for path in folder.glob("*.glsl"):
        if "#version" in path.read_text():
            (filled / path.name).write_text(fill_in(path))
    stages = converted_shaders.find_valid_legacy_shaders(filled)
    results = [check_old_names(portcheck, folder),
               converted_shaders.check(portcheck, filled, stages, "core", 1),
               converted_shaders.check(portcheck, filled, stages, "es3", 0)]
    sys.exit(0 if all(results) else "An old name was not reported, or a shader is no longer valid")


if __name__ == "__main__":
    main()
