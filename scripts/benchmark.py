"""Measures lesson_17 beside its baselines, and prints the table of docs/performance.md.

Run it through scripts/benchmark. Contenders take turns, and a figure is the median over the rounds.
"""
import argparse
import itertools
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from PIL import Image, ImageChops, ImageStat

RES = Path(__file__).resolve().parent.parent / "res"
SCENE = ["lesson_17", "--time", "2026-05-10T17:30Z"]
PLACE = ["--look-at", "30,12"]
SMALL = ["--distance", "3", "--fov", "70"]
CLASSIC = ["--look", "classic"]
# The globe's radius over the picture's height, at the default distance and angle.
GLOBE_RADIUS = 0.5 / math.sqrt(15) / math.tan(math.radians(17.5))


class Cost(NamedTuple):
    ms: float
    megabytes: float
    output: str


def run(command: list[str]) -> Cost:
    # A child's peak memory starts at that of its parent, so a small parent goes between.
    start = time.monotonic()
    result = subprocess.run(["time", "-f", "%M", *command], capture_output=True, text=True)
    if result.returncode != 0:
        sys.exit(f"{' '.join(command)} failed:\n{result.stderr}")
    return Cost(1000 * (time.monotonic() - start), int(result.stderr.split()[-1]) * 1024 / 1e6, result.stdout)


def print_row(name: str, ours: float, theirs: float, unit: str, target: float) -> None:
    verdict = "met" if ours / theirs <= target else "**missed**"
    figures = [f"{value:.{2 if value < 100 else 0}f} {unit}" for value in (ours, theirs)]
    print(f"| {name} | {' | '.join(figures)} | {ours / theirs:.3g} | {target:g} | {verdict} |", flush=True)


def time_frame(*command: str) -> Callable[[], float]:
    return lambda: float(json.loads(run([*command, "--benchmark", "200"]).output)["median_ms"])


def get_psnr(first: str, second: str) -> float:
    with Image.open(first) as one, Image.open(second) as other:
        error = statistics.mean(rms ** 2 for rms in ImageStat.Stat(ImageChops.difference(one, other)).rms)
    return 10 * math.log10(255 ** 2 / error) if error else math.inf


@contextmanager
def window_manager() -> Iterator[None]:
    quiet = subprocess.DEVNULL
    with subprocess.Popen(["openbox", "--sm-disable"], stdout=quiet, stderr=quiet) as manager:
        time.sleep(1)
        try:
            yield
        finally:
            manager.terminate()


class Benchmark:
    def __init__(self, rounds: int, shim: str, released: str) -> None:
        self.rounds = rounds
        self.released = [released, *SCENE[1:]]
        self.shim = shim

    def race(self, *contenders: Callable[[], float]) -> list[float]:
        # The first round warms the file cache and Mesa's shader cache, and does not count.
        results = [[measure() for measure in contenders] for _ in range(self.rounds + 1)][1:]
        return [statistics.median(column) for column in zip(*results)]

    def first_frame(self, *command: str) -> Callable[[], float]:
        def measure() -> float:
            start = time.monotonic()
            output = run(["env", f"LD_PRELOAD={self.shim}", "SHIM_FRAMES=1", *command]).output
            return 1000 * (float(output.split()[-1]) - start)
        return measure

    def frames(self) -> None:
        legacy, classic, real = self.race(
            time_frame(*SCENE, *SMALL, "--step", "0", "--msaa", "4"), time_frame(*SCENE, *SMALL, *CLASSIC),
            time_frame(*SCENE, *SMALL))
        print_row("Frame, classic look, against step 0 with 4x MSAA", classic, legacy, "ms", 0.65)
        print_row("Frame, real look, against the same", real, legacy, "ms", 0.7)

    def pictures(self) -> None:
        Path("xplanet.conf").write_text(f"[earth]\nmap={RES / 'day.jpg'}\nnight_map={RES / 'night.jpg'}\n")

        def xplanet(size: str) -> Callable[[], float]:
            command = ["xplanet", "-config", "./xplanet.conf", "-num_times", "1", "-geometry", size,
                       "-radius", f"{100 * GLOBE_RADIUS:.2f}", "-latitude", "30", "-longitude", "12",
                       "-date", "20260510.173000", "-output", "xplanet.png"]
            return lambda: run(command).ms

        def ours(size: str, name: str, *options: str) -> Callable[[], float]:
            return lambda: run([*SCENE, *PLACE, "--size", size, "--screenshot", name, *options]).ms

        def print_sizes(label: str) -> None:
            for look in ("classic", "real"):
                sizes = [Path(f"{name}.png").stat().st_size / 1000 for name in (look, "xplanet")]
                print_row(f"Size of that PNG, {look} look, {label}", sizes[0], sizes[1], "kB", 1.5)

        size = "1920x1080"
        theirs, classic, real, lapse = self.race(
            xplanet(size), ours(size, "classic.png", *CLASSIC), ours(size, "real.png"),
            ours(size, "lapse-%d.png", "--frames", "21", "--interval", "360"))
        print_row("Process to a PNG, classic look, 1080p, against xplanet", classic, theirs, "ms", 0.6)
        print_row("Process to a PNG, real look, 1080p, against xplanet", real, theirs, "ms", 0.6)
        further = (lapse - real) / 20
        print_row("Each further frame of a time-lapse, real look, 1080p", further, theirs, "ms", 0.1)
        print_sizes("1080p")
        size = "3840x2160"
        theirs, classic, real = self.race(
            xplanet(size), ours(size, "classic.png", *CLASSIC), ours(size, "real.png"))
        print_row("Process to a PNG, classic look, 4K, against xplanet", classic, theirs, "ms", 0.35)
        print_row("Process to a PNG, real look, 4K, against xplanet", real, theirs, "ms", 0.35)
        print_sizes("4K")

    def start(self) -> None:
        square, real, classic = self.race(
            self.first_frame("square"), self.first_frame(*SCENE), self.first_frame(*SCENE, *CLASSIC))
        print_row("First frame, real look, against the square example", real, square, "ms", 2.2)
        print_row("First frame, classic look, against the same", classic, square, "ms", 2.2)

    def release(self) -> None:
        if not Path(self.released[0]).exists():
            print("| Commit 62bef6c is not in this checkout, so its rows are left out | | | | | |")
            return
        for look in ("real", "classic"):
            both = [[*scene, "--look", look] for scene in (SCENE, self.released)]
            ours, theirs = self.race(*(self.first_frame(*command) for command in both))
            print_row(f"First frame, {look} look, against commit 62bef6c", ours, theirs, "ms", 0.6)
            ours, theirs = self.race(*(time_frame(*command) for command in both))
            print_row(f"Frame, {look} look, against the same", ours, theirs, "ms", 1)
            ours, theirs = (max(run([*command, "--benchmark", "100"]).megabytes for _ in range(self.rounds))
                            for command in both)
            print_row(f"Peak memory, {look} look, against the limit (62bef6c: {theirs:.0f} MB)",
                      ours, 150, "MB", 1)

        # Mountains at a low sun, the lamps of Europe, and the two poles.
        suns = {"33,85": "15,15", "45,15": "-20,190", "90,0": "23,0", "-90,0": "-23,0"}
        worst = math.inf
        for look, size, distance, place in itertools.product(
                ("real", "classic"), ("400x300", "800x600", "880x660", "1920x1080", "3840x2160"),
                ("1.1", "2", "4", "12"), suns):
            view = ["--look", look, "--size", size, "--distance", distance, f"--look-at={place}",
                    f"--sun={suns[place]}", "--screenshot"]
            run([*SCENE, *view, "ours.png"])
            run([*self.released, *view, "theirs.png"])
            worst = min(worst, get_psnr("ours.png", "theirs.png"))
        print_row("The least dB allowed, against the worst of 160 views beside 62bef6c", 44, worst, "dB", 1)

    def zoom(self) -> None:
        def slowest(look: str, clicks: int) -> Callable[[], float]:
            def measure() -> float:
                command = ["env", f"LD_PRELOAD={self.shim}", "SHIM_SWAPS=1", *SCENE, "--look", look]
                with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as program:
                    window = run(["xdotool", "search", "--sync", "--onlyvisible", "--name", "^Earth"]).output
                    time.sleep(1)
                    start = time.monotonic()
                    run(["xdotool", "mousemove", "--window", window.strip(), "500", "300",
                         "click", "--repeat", str(clicks), "4"])
                    time.sleep(4)
                    program.terminate()
                    swaps = [float(line) for line in program.communicate()[0].split()]
                times = [end - begin for begin, end in itertools.pairwise(swaps) if end > start]
                return max(times) / statistics.median(times[-30:])
            return measure

        cases = [(look, clicks) for look in ("real", "classic") for clicks in (2, 10)]
        with window_manager():
            for (look, clicks), ratio in zip(cases, self.race(*(slowest(*case) for case in cases))):
                print_row(f"Slowest frame of a zoom by {clicks} clicks, {look} look, against the usual",
                          ratio, 1, "frames", 3)

    def panel(self) -> None:
        def frame(look: str, *action: str) -> Callable[[], float]:
            def measure() -> float:
                command = ["env", f"LD_PRELOAD={self.shim}", "SHIM_TIMES=1", *SCENE, "--look", look]
                with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as program:
                    window = run(["xdotool", "search", "--sync", "--onlyvisible", "--name", "^Earth"]).output
                    time.sleep(0.3)
                    run(["xdotool", "mousemove", "--window", window.strip(), *action])
                    time.sleep(1.5)
                    program.terminate()
                    times = [float(line) for line in program.communicate()[0].split()]
                return statistics.median(times[len(times) // 2:])
            return measure

        hide = ["500", "30", "key", "Tab"]
        with window_manager():
            real, small, earth, classic, lesson, calls = self.race(
                frame("real", *hide), frame("real", "500", "30"), frame("real", "145", "30", "click", "1"),
                frame("classic", *hide), frame("classic", "60", "30", "click", "1"),
                frame("classic", "500", "30", "key", "j"))
        print_row("Frame with the panel as it opens, against none", small, real, "ms", 1.15)
        print_row("Frame with its Earth page", earth, real, "ms", 1.15)
        print_row("Classic frame with its Lesson page and the source", lesson, classic, "ms", 1.15)
        print_row("Classic frame with the Calls tab", calls, classic, "ms", 1.15)

    def idle(self) -> None:
        def get_cpu_seconds(pid: int) -> float:
            fields = Path(f"/proc/{pid}/stat").read_text().split()
            return (int(fields[13]) + int(fields[14])) / os.sysconf("SC_CLK_TCK")

        with window_manager():
            actions = {"paused": ["key", "space"], "minimised": ["getactivewindow", "windowminimize"]}
            for state, action in actions.items():
                with subprocess.Popen(SCENE) as program:
                    time.sleep(3)
                    run(["xdotool", *action])
                    time.sleep(1)
                    before = get_cpu_seconds(program.pid)
                    time.sleep(10)
                    used = get_cpu_seconds(program.pid) - before
                    program.terminate()
                print_row(f"CPU time in 10 s while {state}, against one core", used, 10, "s", 0.02)

    def memory(self) -> None:
        # The peak comes while the maps load, and would hide a leak. So this watches one run, each second.
        sizes = []
        with subprocess.Popen([*SCENE, "--benchmark", "10000"], stdout=subprocess.DEVNULL) as program:
            while program.poll() is None:
                pages = int(Path(f"/proc/{program.pid}/statm").read_text().split()[1])
                sizes.append(pages * os.sysconf("SC_PAGE_SIZE") / 1e6)
                time.sleep(1)
        if program.returncode != 0:
            sys.exit("the run of 10,000 frames failed")
        print_row("Memory after 10,000 frames, against that after 3 s", sizes[-2], sizes[3], "MB", 1.02)
        # libjpeg needs the most for a progressive file with colour at full resolution.
        with Image.open(RES / "day.jpg") as image:
            image.resize((21600, 10800)).save("huge.jpg", progressive=True, subsampling=0)
        huge = run([*SCENE, "--day-map", "huge.jpg", "--distance", "1.1", "--screenshot", "a.png"]).megabytes
        print_row("Peak memory with a 21600x10800 map from close by, against the limit", huge, 4000, "MB", 1)

    def scale(self) -> None:
        maps = []
        files = {"day": "day.jpg", "night": "night.jpg", "cloud": "clouds.jpg", "water": "water.png"}
        for option, name in files.items():
            with Image.open(RES / name) as image:
                height = round(image.height * math.sqrt(10))
                image.resize((2 * height, height)).save(name, quality=85)
            maps += [f"--{option}-map", name]
        usual = [*SCENE, *PLACE, "--screenshot", "scale.png"]
        cases = [["--size", "1920x1080"], ["--size", "1920x1080", *maps], ["--size", "6072x3415"]]
        rounds = [[run([*usual, *options]) for options in cases] for _ in range(self.rounds)]
        ms = [statistics.median(cost.ms for cost in column) for column in zip(*rounds)]
        megabytes = [max(cost.megabytes for cost in column) for column in zip(*rounds)]
        for index, name in ((1, "map"), (2, "output")):
            print_row(f"Time with ten times the {name} pixels, against 1080p", ms[index], ms[0], "ms", 10)
            print_row("Memory for the same", megabytes[index], megabytes[0], "MB", 10)


def main() -> None:
    groups = ["frames", "pictures", "start", "release", "zoom", "panel", "idle", "memory", "scale"]
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("--shim", required=True, help=argparse.SUPPRESS)
    parser.add_argument("--release", required=True, help=argparse.SUPPRESS)
    parser.add_argument("--rounds", type=int, default=7, choices=range(1, 100), metavar="N", help="(7)")
    parser.add_argument("--only", nargs="+", choices=groups, default=groups, help="some of the rows")
    options = parser.parse_args()
    benchmark = Benchmark(options.rounds, options.shim, options.release)
    print(f"{os.cpu_count()} cores, {json.loads(run(['lesson_17', '--info']).output)['renderer']}\n")
    print("| Measure | Ours | Baseline | Ratio | Target | |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for group in options.only:
            getattr(benchmark, group)()


if __name__ == "__main__":
    main()
