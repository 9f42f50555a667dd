"""Builds the programs that Strutwork is measured against, once, in the folder 'tools'."""
import subprocess
import sys
from pathlib import Path

from measure import Command, Failure, require

SOURCES = Path(__file__).resolve().parent / "peers"


def yardstick(table: Path) -> Command:
    program = compiled("native_slicer.c", "cc", "-ffast-math", "-fopenmp", "-lm")
    return Command([program, str(table), "0.1", "0.2"])


def openvdb(table: Path, output: str = "out/mesh.stl") -> Command:
    library = Path("tools/vdb").resolve()
    if not (library / "lib/libopenvdb.so").exists():
        build("micromamba", "create", "--quiet", "--yes", "--prefix", str(library), "--override-channels",
              "--channel", "conda-forge", "openvdb=13", "tbb-devel", "libboost-headers")
    program = compiled("openvdb_peer.cpp", "g++", "-std=c++17", f"-I{library}/include", f"-L{library}/lib",
                       f"-Wl,-rpath,{library}/lib", "-lopenvdb", "-ltbb")
    return Command([program, str(table), "0.1", output])


def prusa_slicer(mesh: str, output: str) -> Command:
    """Slices for the display of the SL1, which Strutwork's preset 'sl1' has too."""
    return Command((
        "prusa-slicer --printer-technology SLA --export-sla --layer-height 0.1 --initial-layer-height 0.1"
        " --no-supports-enable --no-pad-enable --display-width 120.96 --display-height 68.04"
        " --display-pixels-x 2560 --display-pixels-y 1440 --display-orientation portrait"
        f" --bed-shape 0x0,120.96x0,120.96x68.04,0x68.04 -o {output} {mesh}").split())


def compiled(name: str, compiler: str, *options: str) -> str:
    """The source is kept beside the program: a fresh checkout has new dates, but needs no new build."""
    source = (SOURCES / name).read_bytes()
    kept = Path("tools", name).resolve()
    program = kept.with_suffix("")
    if not (program.exists() and kept.exists() and kept.read_bytes() == source):
        kept.parent.mkdir(exist_ok=True)
        build(compiler, "-O3", "-march=native", str(SOURCES / name), *options, "-o", str(program))
        kept.write_bytes(source)
    return str(program)


def build(*words: str) -> None:
    require(words[0])
    print(f"Preparing a peer with {words[0]}...", file=sys.stderr)
    if subprocess.run(words, stdout=sys.stderr).returncode:
        raise Failure(f"{' '.join(words)} failed.")
