"""Sections that set this version beside an earlier one."""
import csv
import statistics

import peers
import threads
from bench import PAPER_SIZED, PARTS, Bench, Work
from installation import Installation
from measure import Failure, once
from tables import header, judged, ratio, row, verdict


def parts(bench: Bench) -> None:
    header("Real parts, `slice`", "Backend", "Now", "Earlier", "Ratio", "At most")
    for work in map(bench.work, bench.chosen(*PARTS)):
        times = bench.race({(backend, name): work.slice(version, backend)
                            for backend in bench.backends for name, version in bench.versions.items()})
        faster = min(bench.backends, key=lambda backend: times[backend, "now"].seconds)
        for backend in bench.backends:
            now, earlier = times[backend, "now"], times.get((backend, "earlier"))
            row(work.label, backend, now, earlier, *judged(now, earlier, 0.4 if backend == faster else 0.6))


def slices(bench: Bench) -> None:
    header("Bare struts, `slice`", "Now", "Earlier", "Ratio", "At most", "Yardstick", "Ratio, where the goal is 1")
    for name in bench.chosen("gear", "block-100k"):
        work = bench.work(name)
        times = bench.race({**{key: work.slice(version) for key, version in bench.versions.items()},
                            "yardstick": peers.yardstick(bench.table(name))})
        now, earlier, yardstick = times["now"], times.get("earlier"), times["yardstick"]
        row(name, now, earlier, *judged(now, earlier, 0.6), yardstick, ratio(now, yardstick))


def host(bench: Bench) -> None:
    if "opencl" not in bench.backends:
        raise Failure("There is no OpenCL device.")
    header("Processor time on OpenCL", "Version", "The host's Java", "Of that, JIT and GC", "The driver's threads",
           "Host, to the earlier", "At most")
    for work in map(bench.work, bench.chosen("bracket")):
        rounds = [{name: threads.split(work, version) for name, version in bench.versions.items()}
                  for _ in range(bench.runs)]

        def median(name: str, share: str) -> float:
            return float(statistics.median(getattr(each[name], share) for each in rounds))

        for name in bench.versions:
            cells: tuple[str | None, ...] = (None, None)
            if name == "now" and "earlier" in bench.versions:
                share = median("now", "host") / median("earlier", "host")
                cells = (f"{share:.2f}", verdict(share, 0.25))
            row(work.label, name, *(f"{median(name, share):.2f} s" for share in ("host", "runtime", "driver")), *cells)


def volumes(bench: Bench) -> None:
    header("Sliced volume, mm³", "Backend", "Now", "Earlier", "Difference, %", "At most")
    for work in map(bench.work, bench.chosen(*PARTS, *PAPER_SIZED, "block-100k")):
        earlier = bench.versions.get("earlier")
        then = volume(work, earlier, "auto") if earlier else None
        for backend in bench.backends:
            now = volume(work, bench.current, backend)
            if then is None:
                row(work.label, backend, f"{now:,.2f}", None, None, None)
            else:
                change = 100 * (now / then - 1)
                row(work.label, backend, f"{now:,.2f}", f"{then:,.2f}", f"{change:+.4f}", verdict(abs(change), 0.1))


def volume(work: Work, version: Installation, backend: str) -> float:
    once(version.command(f"slice {work.design} -o out/slices.cli --results out/results.csv --backend {backend}"
                         f" {work.grid}"))
    with open("out/results.csv", encoding="utf-8", newline="") as results:
        return float(next(csv.DictReader(results))["volume_mm3"])
