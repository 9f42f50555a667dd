"""Finds or builds the versions of Strutwork to be measured."""
import os
import platform
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from measure import Command, Failure

ROOT = Path(__file__).resolve().parents[2]
PRODUCT = f"releng/org.strutwork.product/target/products/strutwork/linux/gtk/{platform.machine()}/strutwork"


@dataclass(frozen=True)
class Installation:
    """Each has a cache of its own, so that neither drops the other's classes or kernels."""

    folder: Path
    cache: Path

    def command(self, line: str, *more: object, java_options: str = "", exit_codes: tuple[int, ...] = (0,)) -> Command:
        """`line` is split at its spaces. Paths go in `more`, which is not."""
        options = f"{os.environ.get('STRUTWORK_JAVA_OPTS', '')} {java_options}".strip()
        return Command([str(self.folder / "strutwork"), *line.split(), *map(str, more)],
                       {"XDG_CACHE_HOME": str(self.cache), "STRUTWORK_JAVA_OPTS": options}, exit_codes)


def current(folder: str | None, work: Path) -> Installation:
    return Installation(installed(Path(folder)) if folder else built(ROOT), work / "cache/current")


def earlier(commit_or_folder: str, work: Path) -> Installation:
    named = Path(commit_or_folder)
    folder = installed(named) if named.is_dir() else built(exported(commit_or_folder, work))
    return Installation(folder, work / "cache/earlier")


def installed(folder: Path) -> Path:
    if not (folder / "strutwork").is_file():
        raise Failure(f"{folder} is no installation: it has no launcher called strutwork.")
    return folder.resolve()


def built(checkout: Path) -> Path:
    """A checkout's launcher builds the product unless it is up to date."""
    if subprocess.run([checkout / "strutwork", "--version"], stdout=sys.stderr).returncode:
        raise Failure(f"{checkout} could not be built.")
    return checkout / PRODUCT


def exported(commit: str, work: Path) -> Path:
    found = subprocess.run(["git", "-C", ROOT, "rev-parse", "--verify", "--quiet", f"{commit}^{{commit}}"],
                           capture_output=True, text=True)
    if found.returncode:
        raise Failure(f"{commit} is neither a folder nor a commit of this repository.")
    checkout = work / "commits" / found.stdout.strip()[:12]
    if not checkout.exists():
        partial = checkout.with_suffix(".partial")
        shutil.rmtree(partial, ignore_errors=True)
        partial.mkdir(parents=True)
        archive = subprocess.run(["git", "-C", ROOT, "archive", found.stdout.strip()], check=True, capture_output=True)
        subprocess.run(["tar", "-x", "-C", partial], input=archive.stdout, check=True)
        partial.rename(checkout)
    return checkout
