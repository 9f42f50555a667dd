"""Runs whole processes, and measures their time and peak memory."""
import os
import shutil
import statistics
import subprocess
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

Key = TypeVar("Key")
OUT = Path("out")
TIME = "/usr/bin/time"


class Failure(Exception):
    """A program is missing or has failed."""


@dataclass(frozen=True)
class Command:
    words: list[str]
    environment: Mapping[str, str] = field(default_factory=dict)
    exit_codes: tuple[int, ...] = (0,)


@dataclass(frozen=True)
class Timing:
    seconds: float
    processor_seconds: float
    mebibytes: float
    output: str

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.mebibytes:,.0f} MiB"


def require(*programs: str) -> None:
    for program in programs:
        if not shutil.which(program):
            raise Failure(f"{program} is not installed.")


def once(command: Command, watch: Callable[[int], None] | None = None) -> Timing:
    """Starts with an empty folder 'out', so that no run pays for deleting another's file.

    `watch` is given the process id a hundred times a second.
    """
    require(command.words[0], TIME)
    # A child of this process would start with its peak memory, so a small program stands between.
    words = command.words if watch else [TIME, "--quiet", "--format=%M", "--output=memory.txt", *command.words]
    shutil.rmtree(OUT, ignore_errors=True)
    OUT.mkdir()
    with open("output.txt", "w+", encoding="utf-8", errors="replace") as log:
        start = time.perf_counter()
        process = subprocess.Popen(words, stdin=subprocess.DEVNULL, stdout=log, stderr=log,
                                   env={**os.environ, **command.environment})
        while True:
            finished, status, usage = os.wait4(process.pid, os.WNOHANG if watch else 0)
            if finished or not watch:
                break
            watch(process.pid)
            time.sleep(0.01)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(0)
        output = log.read()
    if process.returncode not in command.exit_codes:
        raise Failure(f"{' '.join(command.words)} ended with {process.returncode}:\n{output}")
    kibibytes = usage.ru_maxrss if watch else int(Path("memory.txt").read_text())
    return Timing(seconds, usage.ru_utime + usage.ru_stime, kibibytes / 1024, output)


def race(commands: Mapping[Key, Command], runs: int) -> dict[Key, Timing]:
    """Median times and the highest peaks. The commands take turns, so a drift of the machine hits all alike."""
    timings: dict[Key, list[Timing]] = {key: [] for key in commands}
    for run in range(runs):
        for key in list(commands)[:: -1 if run % 2 else 1]:
            timings[key].append(once(commands[key]))
    return {
        key: Timing(statistics.median(each.seconds for each in found),
                    statistics.median(each.processor_seconds for each in found),
                    max(each.mebibytes for each in found), found[-1].output)
        for key, found in timings.items()
    }
