"""Prints Markdown tables, a row as soon as it is measured."""
from measure import Timing

NONE = "-"


def header(title: str, *columns: str) -> None:
    print()
    row(title, *columns)
    print("|---" * (len(columns) + 1) + "|")


def row(*cells: object) -> None:
    print("| " + " | ".join(NONE if cell is None else str(cell) for cell in cells) + " |", flush=True)


def verdict(value: float, most: float) -> str:
    return f"{most:g}: {'met' if value <= most else '**missed**'}"


def ratio(ours: Timing, theirs: Timing | None) -> str:
    return f"{ours.seconds / theirs.seconds:.2f}" if theirs else NONE


def judged(ours: Timing, theirs: Timing | None, most: float) -> tuple[str, str]:
    """The cells for a ratio of times and for its target."""
    return ratio(ours, theirs), verdict(ours.seconds / theirs.seconds, most) if theirs else NONE
