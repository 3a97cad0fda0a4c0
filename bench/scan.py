"""Measures how well and how fast `cagework scan` reads pictures."""

import argparse
import json
import subprocess
import sys
import time
from collections import defaultdict
from pathlib import Path
from tempfile import TemporaryDirectory

from harness.errors import BenchError
from harness.handwriting import HandTally
from harness.programs import BENCH, ROOT, peer_python, release_binary
from harness.readings import Json, Tally
from harness.table import duration, figure, hardware, table

PRINTED_SIZES = range(3, 13)
ROUNDS = 7


def output(*command: str | Path, text: str = "") -> str:
    return subprocess.run(
        command, input=text, capture_output=True, text=True, check=False
    ).stdout


def scan(binary: Path, file: Path) -> list[Json]:
    lines = map(json.loads, output(binary, "scan", "--json", file).splitlines())
    return [line for line in lines if line["status"] != "error"]


def labels(folder: Path) -> list[Json]:
    lines = (folder / "index.jsonl").read_text(encoding="utf-8").splitlines()
    return [json.loads(line) for line in lines]


def read_folder(binary: Path, folder: Path, aside: list[str]) -> dict[str, Tally]:
    tallies: dict[str, Tally] = defaultdict(Tally)
    for label in labels(folder):
        found = scan(binary, folder / label["file"])
        kind = "Photos" if label["kind"] == "photo" else "Screens and PDFs"
        tallies[kind].add(label, found)
        if label["source"].split("/")[0].lower() in aside:
            tallies[f"{kind}: held aside"].add(label, found)
    return dict(sorted(tallies.items()))


def read_handwriting(binary: Path, folder: Path, skipped: list[str]) -> HandTally:
    tally = HandTally()
    for label in labels(folder):
        if label["file"] in skipped:
            continue
        file = folder / label["file"]
        hint = json.loads(output(binary, "hint", "--json", file) or "{}")
        mistakes = [(row, column) for row, column in hint.get("mistakes", [])]
        tally.add(label, scan(binary, file), mistakes)
    return tally


def read_own_pages(binary: Path, scratch: Path, count: int) -> dict[str, Tally]:
    tallies: dict[str, Tally] = defaultdict(Tally)
    for size in PRINTED_SIZES:
        order = f"generate --size {size} --count {count} --seed 1 --to json"
        lines = output(binary, *order.split())
        puzzles = [json.loads(line) for line in lines.splitlines()]
        if len(puzzles) != count:
            raise BenchError(f"`{order}` failed")
        for suffix in ("png", "pdf"):
            output(binary, "print", "-o", scratch / f"{size}.{suffix}", text=lines)
            pages = [scratch / f"{size}.{suffix}"]
            pages += sorted(scratch.glob(f"{size}-page*.{suffix}"))
            found = [reading for page in pages for reading in scan(binary, page)]
            label = {"file": pages[0].name, "puzzles": puzzles}
            tallies[f"Our own {suffix.upper()}"].add(label, found)
    return tallies


def time_photo(binary: Path, photo: Path, scratch: Path) -> list[str]:
    """The whole process, beside libjpeg-turbo's decoding alone. Each takes its best round."""
    large, peer = scratch / "large.jpg", (peer_python(), BENCH / "jpeg_peer.py")
    output(*peer, "enlarge", photo, large)
    scans, decodes = [], []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        found = scan(binary, large)
        scans.append((time.perf_counter() - start) * 1e6)
        decodes.append(float(output(*peer, "decode", large)))
    if [reading["status"] for reading in found] != ["unique"]:
        raise BenchError(f"{photo.name} was not read once it was enlarged")
    return [
        photo.name,
        "{0}×{0}".format(found[0]["size"]),
        f"{figure(large.stat().st_size / 1e6)} MB",
        duration(min(scans)),
        duration(min(decodes)),
        f"{figure(min(scans) / min(decodes))}×",
    ]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add(
        "--pictures",
        type=Path,
        default=ROOT.parent / "shared" / "pictures",
        metavar="DIR",
        help="a folder with index.jsonl (default: %(default)s)",
    )
    add(
        "--handwriting",
        type=Path,
        metavar="DIR",
        help="measure only the players' digits and marks, in this folder's pictures",
    )
    add("--skip", nargs="+", default=[], metavar="FILE", help="of --handwriting")
    add("--binary", type=Path, metavar="FILE", help="measure this build of cagework")
    add("--aside", default="", metavar="A,B", help="owners of sources to show apart")
    add("--count", type=int, default=4, metavar="N", help="own puzzles of each size")
    add("--check", action="store_true", help="time nothing; fail if a target is missed")
    return parser.parse_args()


def missed_targets(tallies: dict[str, Tally]) -> list[str]:
    least_right = {"Screens and PDFs": 0.95, "Photos": 0.85}
    least_right |= {"Our own PNG": 1, "Our own PDF": 1}
    return [
        name for name, least in least_right.items() if not tallies[name].meets(least)
    ]


def largest_photos(folder: Path) -> list[Path]:
    """For each size of grid, the largest file among the photos of one puzzle."""
    photos = [label for label in labels(folder) if label["kind"] == "photo"]
    photos.sort(key=lambda label: (folder / label["file"]).stat().st_size)
    by_size = {
        label["puzzles"][0]["size"]: folder / label["file"]
        for label in photos
        if len(label["puzzles"]) == 1
    }
    return [by_size[size] for size in sorted(by_size)]


def report_targets(missed: list[str]) -> int:
    print(f"Missed: {'; '.join(missed)}" if missed else "Every target is met.")
    return bool(missed)


def main() -> int:
    options = parse_options()
    binary = options.binary or release_binary()
    if options.handwriting:
        hands = read_handwriting(binary, options.handwriting, options.skip)
        print(table([["", "Count", "Share"], *hands.rows()]), *hands.faults, sep="\n")
        return options.check and report_targets(hands.missed())
    with TemporaryDirectory() as name:
        tallies = read_folder(
            binary, options.pictures, options.aside.lower().split(",")
        )
        tallies |= read_own_pages(binary, Path(name), options.count)
        rows = [[name, *tally.row()] for name, tally in tallies.items()]
        print(table([["", *Tally.HEADINGS], *rows]), end="\n\n")
        faults = (fault for tally in tallies.values() for fault in tally.faults)
        print(*dict.fromkeys(faults), sep="\n")
        if options.check:
            return report_targets(missed_targets(tallies))
        photos = largest_photos(options.pictures)
        rows = [time_photo(binary, photo, Path(name)) for photo in photos]
    headings = ["At 12 megapixels", "Grid", "File", "Scan", "Decode", "Ratio"]
    print("", table([headings, *rows]), hardware(), sep="\n")
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (BenchError, OSError) as error:
        sys.exit(f"error: {error}")
