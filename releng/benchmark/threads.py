"""Splits a Java process's processor time between its own threads and the OpenCL driver's.

A driver's thread takes the name of the one that started it, so names cannot tell them apart. The JVM
logs each thread that it starts, and all others are the driver's. Work that the driver does on a Java
thread, such as copying a buffer, counts for the host.
"""
import os
import re
from dataclasses import dataclass
from pathlib import Path

from bench import Work
from installation import Installation
from measure import Failure, once

LOG = Path("out/threads.log")


@dataclass(frozen=True)
class Split:
    """Seconds of processor time. `runtime` is the share of `host` that compiles and collects garbage."""

    host: float
    runtime: float
    driver: float


def split(work: Work, version: Installation) -> Split:
    seen: dict[int, tuple[str, float]] = {}
    launcher: set[int] = set()

    def watch(process: int) -> None:
        launcher.add(process)
        try:
            for thread in Path(f"/proc/{process}/task").iterdir():
                name, _, rest = (thread / "stat").read_text().partition("(")[2].rpartition(")")
                user, system = rest.split()[11:13]
                seen[int(thread.name)] = name, (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")
        except OSError:
            return  # A thread has just ended. Its last reading stands.

    timing = once(work.slice(version, "opencl", f"-Xlog:os+thread=info:file={LOG}"), watch)
    log = LOG.read_text()
    # The first thread to attach is the main one. Any later one is the driver calling back.
    started = re.findall(r"Thread is alive \(tid: (\d+)", log)
    main = re.findall(r"Thread attached \(tid: (\d+)", log)[:1]
    if not (started and main):
        raise Failure(f"This JVM does not name its threads in {LOG}.")
    java = launcher | set(map(int, started + main))
    driver = sum(seconds for thread, (_, seconds) in seen.items() if thread not in java)
    runtime = sum(seconds for thread, (name, seconds) in seen.items()
                  if thread in java and re.match(r"C\d Compiler|GC Thread|G1 |VM ", name))
    return Split(timing.processor_seconds - driver, runtime, driver)
