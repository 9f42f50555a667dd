"""Sections that set Strutwork beside other programs."""
import struct
import zipfile
from pathlib import Path

import peers
from bench import PAPER_SIZED, Bench
from measure import Command, Failure, Timing, once
from tables import header, judged, ratio, row

# The paper's seconds for slicing, and for slicing and meshing, of other models on an RTX 3090.
PUBLISHED = {"bone": (12.329, 17.929), "part": (10.108, 26.289), "gear": (12.446, 40.386),
             "graded-bone": (12.561, 18.302)}


def meshes(bench: Bench) -> None:
    header("`mesh` to STL", "Now", "Earlier", "OpenVDB", "Ratio to OpenVDB", "At most")
    for name in bench.chosen(*PAPER_SIZED):
        work = bench.work(name)
        times = bench.race({**{key: work.mesh(version) for key, version in bench.versions.items()},
                            "peer": peers.openvdb(bench.table(name))})
        row(name, times["now"], times.get("earlier"), times["peer"], *judged(times["now"], times["peer"], 1))


def resin(bench: Bench) -> None:
    header("A whole SL1 job", "Strutwork", "OpenVDB", "then PrusaSlicer", "Ratio to both", "Strutwork's images",
           "PrusaSlicer's images")
    for name in bench.chosen("bone"):
        table = lying_along_x(bench.table(name))
        design = bench.design(table.stem, "--threshold 0.2 --struts", table)
        once(peers.openvdb(table, "resin.stl"))
        commands = {"ours": bench.current.command(f"slice {design} -o out/job.sl1 --printer sl1 --layer 0.1"),
                    "mesh": peers.openvdb(table),
                    "slice": peers.prusa_slicer("resin.stl", "out/job.sl1")}
        ours, theirs = images(commands["ours"]), images(commands["slice"])
        if ours[1:] != theirs[1:]:
            raise Failure(f"The displays differ: {ours} and {theirs}.")
        times = bench.race(commands)
        both = Timing(times["mesh"].seconds + times["slice"].seconds, 0, 0, "")
        row(name, *times.values(), ratio(times["ours"], both),
            *(f"{count} of {width} × {height}" for count, width, height in (ours, theirs)))
        Path("resin.stl").unlink()


def lying_along_x(table: Path) -> Path:
    """The bone fits the display only that way. Its x and y change places."""
    turned = table.with_stem(table.stem + "-along-x")
    first, *lines = table.read_text().splitlines()
    rows = [line.split(",") for line in lines]
    turned.write_text("\n".join([first, *(",".join([v[1], v[0], v[2], v[4], v[3], *v[5:]]) for v in rows)]) + "\n")
    return turned


def images(command: Command) -> tuple[int, int, int]:
    """The number, width and height of the layers that a command writes."""
    once(command)
    with zipfile.ZipFile("out/job.sl1") as job:
        layers = [name for name in job.namelist() if name.endswith(".png") and "/" not in name]
        width, height = struct.unpack(">II", job.read(layers[0])[16:24])
    return len(layers), width, height


def paper(bench: Bench) -> None:
    header("The paper's sizes", "Job", *bench.backends, "Yardstick or OpenVDB", "Paper")
    for name in bench.chosen(*PAPER_SIZED):
        work = bench.work(name)
        jobs = (("slice", work.slice, peers.yardstick), ("mesh", work.mesh, peers.openvdb))
        for (job, ours, theirs), published in zip(jobs, PUBLISHED[name]):
            times = bench.race({**{backend: ours(bench.current, backend) for backend in bench.backends},
                                "peer": theirs(bench.table(name))})
            row(name, f"`{job}`", *times.values(), f"{published:.1f} s")
