"""Times the whole program, and the N-M diagram against concreteproperties if that is installed. Unix only.

usage: python3 benches/program.py [BINARY]    The comparison also runs `cargo bench`.
"""

import fcntl
import json
import os
import pty
import select
import statistics
import struct
import subprocess
import sys
import tempfile
import termios
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target"))
BINARY = str(Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else TARGET / "release/mauer")

WALL = """
[[position]]
id = "W{index}"
method = "infill-shear-wall"
wall = {{ length = "{length} m", height = "2.75 m" }}
materials = {{ unit = "SBZ.i", concrete = "C20/25" }}
reinforcement = {{ edge = "4d10", vertical = "2d8/500", horizontal = "2d8/500" }}
loads = [{{ N = "{force} kN", V = "100 kN" }}, {{ N = "900 kN", V = "100 kN" }}]
"""


def walls(count):
    text = "".join(WALL.format(index=index, length=3 + index % 12 / 4, force=300 + index % 97) for index in range(count))
    Path(f"{count}.toml").write_text("format = 1\n" + text)
    return f"{count}.toml"


def process(runs, *arguments):
    """The median time in seconds, and the greatest memory in MB."""
    times, memory = [], 0
    for _ in range(runs):
        start = time.perf_counter()
        child = subprocess.Popen([BINARY, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        times.append(time.perf_counter() - start)
        memory = max(memory, usage.ru_maxrss / 1024)
        assert status == 0, arguments
    return statistics.median(times), memory


class Workstation:
    def __init__(self, file):
        self.line, end = pty.openpty()
        fcntl.ioctl(end, termios.TIOCSWINSZ, struct.pack("4H", 40, 120, 0, 0))
        start = time.perf_counter()
        self.child = subprocess.Popen([BINARY, file], stdin=end, stdout=end, stderr=end, start_new_session=True)
        os.close(end)
        self.start_time = self.read(until=b"help")[0] - start

    def read(self, until=b""):
        """When the last byte of a frame came, and the frame."""
        frame, last = b"", 0
        while select.select([self.line], [], [], 0.005 if frame and until in frame else 30)[0]:
            frame += os.read(self.line, 1 << 16)
            last = time.perf_counter()
        assert frame and until in frame, frame
        return last, frame

    def press(self, keys, until=b""):
        start = time.perf_counter()
        os.write(self.line, keys)
        last, frame = self.read(until)
        return last - start, len(frame)

    def memory(self):
        return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(self.child.pid)])) / 1024

    def close(self):
        self.child.kill()
        self.child.wait()
        os.close(self.line)
        for file in Path("state/recovery").glob("*"):
            file.unlink()


def keys():
    starts = []
    for line in subprocess.check_output([BINARY, "new"], text=True).splitlines()[:-1]:
        method = line.split()[0]
        subprocess.run([BINARY, "new", method, "-o", "new.toml", "--force"], check=True, capture_output=True)
        workstation = Workstation("new.toml")
        times, medians = [], []
        for is_second_field in (False, True):
            if is_second_field:
                workstation.press(b"\x1b[B")
            each, sizes = zip(*(workstation.press(key) for key in [b"+", b"+", b"-", b"-"] * 100))
            times += each
            medians.append(round(statistics.median(sizes)))
        starts.append(workstation.start_time)
        workstation.close()
        p99 = statistics.quantiles(times, n=100)[98]
        print(f"key to frame, {method}: p99 {p99 * 1e3:.2f} ms, median bytes by field {medians}")
    print(f"start to first frame: median {statistics.median(starts) * 1e3:.1f} ms, worst {max(starts) * 1e3:.1f} ms")


def exports():
    Path("1.pdf").unlink()
    workstation = Workstation(walls(1))
    for count in range(1, 51):
        workstation.press(b"+" if count % 2 else b"-")
        workstation.press(b"\x10")
        workstation.press(b"\r", until=b"Wrote")
        if count in (5, 25, 50):
            print(f"memory after {count} exports: {workstation.memory():.0f} MB")
    workstation.close()


def n_m_diagram():
    try:
        from concreteproperties import Concrete, ConcreteLinear, ConcreteSection, RectangularStressBlock
        from concreteproperties import SteelBar, SteelElasticPlastic, add_bar
        from sectionproperties.pre.library import rectangular_section
    except ImportError:
        return print("concreteproperties is not installed")
    masonry = Concrete("masonry", 0, ConcreteLinear(7876), "grey", RectangularStressBlock(5.25, 1, 0.8, 0.0035), 0)
    steel = SteelBar("steel", 0, SteelElasticPlastic(550, 210_000, 0.05), "black")
    shape = rectangular_section(d=5000, b=250, material=masonry)
    for channel in (0, 2, 4, 6, 8, 11, 13, 15, 17, 19):
        shape = add_bar(shape, 314.16 if channel in (0, 19) else 100.53, steel, 125, 125 + 250 * channel)
    section, times = ConcreteSection(shape), []
    for _ in range(5):
        start = time.perf_counter()
        section.moment_interaction_diagram(n_points=50, control_points=[], progress_bar=False)
        times.append(time.perf_counter() - start)
    subprocess.run("cargo bench --features bench --bench calculation n-m".split(), cwd=ROOT, check=True, capture_output=True)
    ours = json.loads((TARGET / "criterion/n-m-diagram/new/estimates.json").read_text())["median"]["point_estimate"] / 1e9
    theirs = statistics.median(times)
    print(f"N-M diagram: {ours * 1e6:.0f} µs against {theirs * 1e3:.0f} ms, {theirs / ours:.0f} times as fast")


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    os.environ.update(MAUER_HOME=folder, LC_ALL="C.UTF-8", TERM="xterm-256color")
    keys()
    for count in (1000, 10_000):
        print("check, {} walls: {:.3f} s, {:.0f} MB".format(count, *process(5, "check", walls(count), "--format", "csv")))
    for count, runs in ((1, 9), (30, 1), (300, 1)):
        print("report, {} walls: {:.3f} s, {:.0f} MB".format(count, *process(runs, "report", walls(count))))
    exports()
    n_m_diagram()
