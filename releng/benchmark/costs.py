"""Sections on what starting, inspecting and very large jobs cost."""
import shutil
from pathlib import Path

from bench import PARTS, Bench, Work
from installation import ROOT
from measure import Command, Failure, once
from tables import header, judged, ratio, row, verdict


def shard(bench: Bench) -> None:
    header("Shard 50 of 100", "Now", "Earlier", "MiB at most")
    for name in bench.chosen("fill-100m"):
        design = bench.design(name, "--box 233 --cell bcc --cell-size 1 --radius 0.2")
        times = bench.race({key: version.command(f"slice {design} -o out/50.shard --shard 50/100")
                            for key, version in bench.versions.items()})
        row("101 million struts", times["now"], times.get("earlier"), verdict(times["now"].mebibytes, 512))


def inspect(bench: Bench) -> None:
    """`info` has one step for all axes, so all three commands sample at 0.1 mm."""
    header("At 0.1 mm", "Command", "Time", "`slice`", "Ratio", "At most")
    for work in map(bench.work, bench.chosen(*PARTS, "gear")):
        even = Work(work.label, work.design)
        times = bench.race({
            "slice": even.slice(bench.current),
            "info": bench.current.command(f"info {work.design} --voxel 0.1"),
            # A design that cannot be printed is a result, too.
            "check": bench.current.command(f"check {work.design} {even.grid} --json", exit_codes=(0, 1)),
        })
        if '"passed"' not in times["check"].output:
            raise Failure(f"check gave no verdict:\n{times['check'].output}")
        for command in ("info", "check"):
            row(work.label, f"`{command}`", times[command], times["slice"], *judged(times[command], times["slice"], 1))


def start(bench: Bench) -> None:
    # Beside the product's other jars, Equinox would start the whole workbench's bundles.
    bare = Path("equinox/plugins")
    shutil.rmtree(bare.parent, ignore_errors=True)
    bare.mkdir(parents=True)
    _, launcher = (shutil.copy(next(bench.current.folder.glob(f"plugins/{bundle}_*.jar")), bare)
                   for bundle in ("org.eclipse.osgi", "org.eclipse.equinox.launcher"))
    equinox = Command(["java", "-Declipse.ignoreApp=true", "-jar", str(launcher)])
    once(equinox)
    times = bench.race({**{key: version.command("validate", ROOT / "examples/single-strut.lattice")
                           for key, version in bench.versions.items()}, "equinox": equinox})
    header("Start", "Now", "Earlier", "Equinox with no bundles", "Ratio to Equinox")
    row("`validate`, one strut", times["now"], times.get("earlier"), times["equinox"],
        ratio(times["now"], times["equinox"]))


def scale(bench: Bench) -> None:
    """One run each. The last writes about 5 GB."""
    header("Large jobs, `slice`", "Now", "Output")
    for name in bench.chosen("block-100k", "block-1m", "fill-10m"):
        work = bench.work(name) if name != "fill-10m" else Work(
            "10,077,696 struts at 0.15 mm", bench.design(name, "--box 216 --cell bcc --cell-size 2 --radius 0.3"),
            "--layer 0.15 --pixel 0.15")
        timing = once(work.slice(bench.current))
        row(work.label, timing, f"{Path('out/slices.cli').stat().st_size / 1e9:.2f} GB")
