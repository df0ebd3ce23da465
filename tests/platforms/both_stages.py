#!/usr/bin/python3
"""Converts libretro's shaders, which hold both stages, and draws with each before and after.

Usage: both_stages.py PORTCHECK DRAW_SHADERS ZIP

Mesa is the judge. Of the shaders that draw a picture as legacy GLSL, 95% must draw it within 40 dB on core
and 90% on ES 3, and portcheck must have named each one that does not.
"""
import math
import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

REQUIRED_SHARES = {"core": 0.95, "es3": 0.90}
REQUIRED_DECIBELS = 40
OFFSCREEN = {**os.environ, "SDL_VIDEODRIVER": "offscreen"}
# What RetroArch supplies, in the terms of the program that draws.
NAMES = b"#define VertexCoord position\n#define TexCoord coordinates\n"
UNIFORMS = ["MVPMatrix=1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1", "TextureSize=2,2", "InputSize=2,2",
            "OutputSize=32,32"]
VERSION = re.compile(rb"(?m)^[ \t]*#version.*\n")


def draw(program: str, profile: str, shader: Path) -> bytes:
    """Empty if the shader does not compile or link."""
    text = shader.read_bytes()
    version = VERSION.search(text)
    for stage in ("VERTEX", "FRAGMENT"):
        head = (version[0] if version else b"#version 120\n") + f"#define {stage}\n".encode() + NAMES
        Path(stage).write_bytes(head + VERSION.sub(b"", text))
    result = subprocess.run([program, profile, "VERTEX", "FRAGMENT", *UNIFORMS], env=OFFSCREEN,
                            capture_output=True)
    return result.stdout if result.returncode == 0 else b""


def compare(before: bytes, after: bytes) -> float:
    """The peak signal-to-noise ratio, in dB."""
    error = sum((a - b) ** 2 for a, b in zip(before, after)) / len(before)
    return 10 * math.log10(255 ** 2 / error) if error else math.inf


def check(portcheck: str, program: str, pictures: dict[Path, bytes], target: str) -> bool:
    result = subprocess.run([portcheck, "--convert", "libretro", "--out", target, "--target", target],
                            capture_output=True, text=True)
    if result.returncode not in (0, 3):
        sys.exit(f"portcheck ended with {result.returncode}: {result.stderr}")
    Path(f"libretro-{target}.txt").write_text(result.stdout)
    doubts, _, left = result.stdout.partition("Left for you to convert")
    same = 0
    unnamed = 0
    for name, before in pictures.items():
        after = draw(program, target, target / name)
        decibels = compare(before, after) if after else 0
        if decibels >= REQUIRED_DECIBELS:
            same += 1
            continue
        is_named = f"/{name}:" in (doubts + left if after else left)
        unnamed += not is_named
        print(f"    {name}:", f"{decibels:.0f} dB" if after else "fails", "" if is_named else "NOT NAMED")
    print(f"libretro, {target}: {same} of {len(pictures)} draw the same. The report has "
          f"{len(result.stdout.splitlines())} lines:", re.findall("Wrote .*", result.stdout)[0])
    return same >= REQUIRED_SHARES[target] * len(pictures) and not unnamed


def main() -> None:
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    portcheck, program, archive = sys.argv[1:]
    zipfile.ZipFile(archive).extractall("libretro")
    drawn = {path.relative_to("libretro"): draw(program, "compat", path)
             for path in sorted(Path("libretro").rglob("*.glsl"))}
    # A picture of one colour would prove nothing.
    pictures = {name: pixels for name, pixels in drawn.items() if pixels != pixels[:4] * (len(pixels) // 4)}
    print(f"libretro: {len(pictures)} of {len(drawn)} shaders draw more than one colour as legacy GLSL")
    results = [check(portcheck, program, pictures, target) for target in REQUIRED_SHARES]
    sys.exit(0 if pictures and all(results) else "Too few draw the same, or a failure was not named")


if __name__ == "__main__":
    main()
