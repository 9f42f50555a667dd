"""What all sections share: the versions under test, and the designs that they work on."""
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import workloads
from installation import ROOT, Installation
from measure import Command, Key, Timing, once, race

PAPER_SIZED = ("bone", "part", "gear", "graded-bone")
GRID = "--layer 0.1 --pixel 0.1"

# name: (the real part, the example that stands in for it, the options of `new`, the grid)
PARTS = {
    "bracket": ("bracket_01.stl", "bracket.stl", "--cell octet --cell-size 4 --density 0.25 --skin 1",
                "--layer 0.06 --pixel 0.05"),
    "femur": ("femur.stl", "bone.stl", "--cell bcc --cell-size 5 --grade y:0.35:0.6 --skin 1", GRID),
}


@dataclass(frozen=True)
class Work:
    """A design, and the options that set its grid."""

    label: str
    design: str
    grid: str = GRID

    def slice(self, version: Installation, backend: str = "auto", java_options: str = "") -> Command:
        return version.command(f"slice {self.design} -o out/slices.cli --backend {backend} {self.grid}",
                               java_options=java_options)

    def mesh(self, version: Installation, backend: str = "auto") -> Command:
        return version.command(f"mesh {self.design} -o out/mesh.stl --voxel 0.1 --backend {backend}")


class Bench:
    def __init__(self, current: Installation, earlier: Installation | None, runs: int, reference: Path,
                 only: set[str]) -> None:
        self.current = current
        self.versions = {"now": current, **({"earlier": earlier} if earlier else {})}
        self.runs = runs
        self._reference = reference
        self._only = only
        has_opencl = '"opencl"' in once(current.command("devices --json")).output
        self.backends = ["java", "opencl"] if has_opencl else ["java"]
        self._warm_caches()

    def heading(self) -> str:
        model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
        versions = "; ".join(f"{name}: {once(version.command('--version')).output.splitlines()[0]}"
                             for name, version in self.versions.items())
        return (f"Whole processes on {len(os.sched_getaffinity(0))} cores of {model[1] if model else 'this machine'}."
                f" Times are medians of {self.runs}, and memory the highest peak. {versions}.")

    def chosen(self, *names: str) -> list[str]:
        return [name for name in names if not self._only or name in self._only]

    def race(self, commands: Mapping[Key, Command]) -> dict[Key, Timing]:
        return race(commands, self.runs)

    def table(self, name: str) -> Path:
        table = Path(f"{name}.csv")
        if not table.exists():
            workloads.write(name, table)
        return table

    def work(self, name: str) -> Work:
        if name not in PARTS:
            return Work(name, self.design(name, "--threshold 0.2 --struts", self.table(name)))
        real, example, options, grid = PARTS[name]
        part, label = self._reference / "data/meshes/closed" / real, f"skinned {name}"
        if not part.exists():
            part, label = ROOT / "examples/parts" / example, f"{label} (stand-in: the examples' {example})"
        return Work(label, self.design(name, f"{options} --part", part), grid)

    def design(self, name: str, options: str, *paths: Path) -> str:
        """The earlier version writes it, so that both read the same file."""
        design = f"{name}.lattice"
        Path(design).unlink(missing_ok=True)
        once(self.versions.get("earlier", self.current).command(f"new {design} {options}", *paths))
        return design

    def _warm_caches(self) -> None:
        """The first runs of an installation save its classes and compile its kernels."""
        bare = Work("", self.design("warm-bare", "--threshold 0.2 --struts", self.table("bone")), "--layer 2")
        skinned = Work("", self.design("warm-skinned", "--cell-size 8 --skin 1 --part",
                                       ROOT / "examples/parts/bracket.stl"), "--layer 2")
        for version in self.versions.values():
            for work in (bare, skinned):
                once(work.slice(version, self.backends[-1]))
                once(version.command(f"mesh {work.design} -o out/mesh.stl --voxel 0.4 --backend {self.backends[-1]}"))
