"""Loads a `cagework serve` of its own over loopback, and checks its answers and memory (Linux)."""

import argparse
import json
import random
import statistics
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

LOOPBACK = "127.0.0.1"
BUSY = "503"
LEFT = "left"
SAMPLE_SECONDS = 0.25
PAUSE_SECONDS = 0.2
"""The longest that a client rests between requests."""
PATIENCE_SECONDS = 30
MOST_GROWTH = 1.25
"""Of the median memory, from the run's second quarter to its last."""


@dataclass(frozen=True)
class Kind:
    name: str
    path: str
    body: bytes | None
    expected: str = "200"
    """The status code, or LEFT if the client leaves without its answer."""
    weight: int = 3


@dataclass(frozen=True)
class Result:
    kind: Kind
    outcome: str
    seconds: float

    def is_right(self) -> bool:
        return self.outcome in (self.kind.expected, BUSY)


def post(
    name: str, endpoint: str, body: object, expected: str = "200", weight: int = 3
) -> Kind:
    return Kind(name, f"/api/{endpoint}", json.dumps(body).encode(), expected, weight)


def hard_puzzle(size: int) -> dict[str, Any]:
    """Sums of up to four cells in a row, over a shuffled Latin square."""
    dice = random.Random(0)
    rows, columns, digits = (dice.sample(range(size), size) for _ in range(3))
    cages = []
    for row in range(size):
        cuts = sorted({0, size, *range(2 + row % 3, size - 1, 4)})
        for start, end in zip(cuts, cuts[1:], strict=False):
            span = range(start, end)
            target = sum(
                1 + digits[(rows[row] + columns[column]) % size] for column in span
            )
            cages.append(
                {
                    "op": "+",
                    "target": target,
                    "cells": [[row, column] for column in span],
                }
            )
    return {"size": size, "cages": cages}


def make_kinds(binary: Path) -> list[Kind]:
    source = Path(__file__).parent.parent / "puzzles" / "six.txt"
    easy = json.loads(
        subprocess.check_output([binary, "convert", source, "--to", "json"])
    )
    played = {"puzzle": easy, "grid": [[None] * 6] * 6}
    hard = hard_puzzle(19)
    return [
        Kind("page", "/", None),
        post("read", "read", {"text": source.read_text(encoding="utf-8")}),
        post("check", "check", played),
        post("solve", "solve", {"puzzle": easy}),
        post("hint", "hint", played),
        post("explain", "explain", {"puzzle": easy}),
        post("generate", "generate", {"size": 5}),
        post("trace", "trace", {"puzzle": easy, "method": "gac"}),
        post("print", "print", {"puzzles": [easy], "format": "pdf"}, weight=1),
        post(
            "malformed", "solve", {"puzzle": {"size": 3, "cages": []}}, "400", weight=1
        ),
        post("oversized", "read", {"text": " " * (3 << 20)}, "413", weight=1),
        post("too hard", "solve", {"puzzle": hard, "timeout": 1}, weight=1),
        post("abandoned", "solve", {"puzzle": hard, "timeout": 60}, LEFT, weight=1),
    ]


def send(port: int, kind: Kind) -> Result:
    started = time.monotonic()
    try:
        with closing(
            HTTPConnection(LOOPBACK, port, timeout=PATIENCE_SECONDS)
        ) as connection:
            connection.request(
                "GET" if kind.body is None else "POST", kind.path, kind.body
            )
            if kind.expected == LEFT:
                time.sleep(PAUSE_SECONDS)
                outcome = LEFT
            else:
                response = connection.getresponse()
                response.read()
                outcome = str(response.status)
    except (OSError, HTTPException) as error:
        outcome = type(error).__name__
    return Result(kind, outcome, time.monotonic() - started)


def client(port: int, kinds: list[Kind], seed: int, end: float) -> list[Result]:
    dice = random.Random(seed)
    results = []
    while time.monotonic() < end:
        [kind] = dice.choices(kinds, [kind.weight for kind in kinds])
        results.append(send(port, kind))
        time.sleep(dice.uniform(0, PAUSE_SECONDS))
    return results


def resident_mib(pid: int) -> float:
    """Zero for a process that has ended."""
    lines = Path(f"/proc/{pid}/status").read_text(encoding="utf-8").splitlines()
    return (
        sum(int(line.split()[1]) for line in lines if line.startswith("VmRSS:")) / 1024
    )


def report(kinds: list[Kind], results: list[Result], memory: list[float]) -> list[str]:
    """Prints the figures, and returns the faults."""
    print("| Request | Outcomes | Median ms | Slowest ms |\n|---|---|---|---|")
    for kind in kinds:
        own = [result for result in results if result.kind is kind]
        counts = sorted(Counter(result.outcome for result in own).items())
        outcomes = ", ".join(f"{count} × {outcome}" for outcome, count in counts)
        times = [1000 * result.seconds for result in own] or [0]
        print(
            f"| {kind.name} | {outcomes} | {statistics.median(times):.0f} | {max(times):.0f} |"
        )
    quarter = len(memory) // 4
    medians = [
        statistics.median(memory[at * quarter : (at + 1) * quarter]) for at in range(4)
    ]
    print(f"\n{len(results)} requests. Median MiB by quarter of the run:", end=" ")
    print(", ".join(f"{median:.0f}" for median in medians), f"(peak {max(memory):.0f})")
    faults = {
        f"{one.kind.name} got {one.outcome}" for one in results if not one.is_right()
    }
    if medians[3] > MOST_GROWTH * medians[1]:
        faults.add("memory grew")
    return sorted(faults)


def load(
    pid: int, port: int, kinds: list[Kind], clients: int, seconds: int
) -> list[str]:
    end = time.monotonic() + seconds
    memory = []
    with ThreadPoolExecutor(clients) as pool:
        runs = [pool.submit(client, port, kinds, seed, end) for seed in range(clients)]
        while time.monotonic() < end:
            memory.append(resident_mib(pid))
            time.sleep(SAMPLE_SECONDS)
    faults = report(kinds, [result for run in runs for result in run.result()], memory)
    afterwards = (send(port, kind) for kind in kinds if kind.expected == "200")
    return faults + [
        f"afterwards, {one.kind.name} got {one.outcome}"
        for one in afterwards
        if one.outcome != "200"
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, help="the cagework binary")
    parser.add_argument(
        "--clients", type=int, default=30, choices=range(1, 201), metavar="1..200"
    )
    parser.add_argument(
        "--seconds", type=int, default=40, choices=range(4, 601), metavar="4..600"
    )
    arguments = parser.parse_args()
    binary = arguments.binary.resolve()
    kinds = make_kinds(binary)
    command = [binary, "serve", "--host", LOOPBACK, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            port = (
                urlsplit(server.stdout.readline().strip()).port
                if server.stdout
                else None
            )
            if port is None:
                sys.exit("error: the server did not start")
            faults = load(server.pid, port, kinds, arguments.clients, arguments.seconds)
        finally:
            server.kill()
    for fault in faults:
        print(f"error: {fault}", file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
