"""Generates and grades a large set of puzzles on a Dask cluster, as lines of JSON.

    python dask_set.py --size 9 --level hard --seed 7 --count 100000 > hard.jsonl

That starts a worker for each core. With `--scheduler tcp://HOST:8786` it uses your
cluster, whose workers need the same version of cagework.

A seed fixes a sequence of puzzles, so a task is just a range of indices. It gives the
same lines wherever it runs, and Dask can run it again if its worker dies.
"""

import argparse
import json
import sys
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any

from distributed import Client, LocalCluster

import cagework

TASKS_AHEAD = 4
"""For each of the cluster's threads. This bounds the memory that results take."""


@dataclass(frozen=True)
class Recipe:
    size: int
    level: str | None
    seed: int


def make_part(recipe: Recipe, indices: range) -> str:
    """Each line has a puzzle, its solution and its grade: `level`, `score` and `hardest`."""
    puzzles = cagework.generate(
        recipe.size,
        level=recipe.level,
        seed=recipe.seed,
        start=indices.start,
        count=len(indices),
        threads=1,  # Dask already runs a task on every core.
    )
    return "".join(json.dumps(puzzle.to_dict()) + "\n" for puzzle in puzzles)


def make_set(client: Client, recipe: Recipe, count: int, part: int) -> Iterator[str]:
    """The parts in order, with only a few in progress at once."""
    pending: deque[Any] = deque()
    for start in range(0, count, part):
        indices = range(start, min(start + part, count))
        pending.append(client.submit(make_part, recipe, indices))
        if len(pending) > TASKS_AHEAD * max(1, sum(client.nthreads().values())):
            yield pending.popleft().result()
    while pending:
        yield pending.popleft().result()


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--size", type=int, required=True)
    parser.add_argument("--level")
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--count", type=int, required=True)
    parser.add_argument("--part", type=int, default=1000, help="puzzles in a task")
    parser.add_argument("--scheduler", metavar="ADDRESS")
    args = parser.parse_args()
    if args.part < 1:
        parser.error("--part must be 1 or more")
    recipe = Recipe(args.size, args.level, args.seed)
    with ExitStack() as stack:
        cluster = args.scheduler or stack.enter_context(
            LocalCluster(host="127.0.0.1", dashboard_address="127.0.0.1:0")
        )
        client = stack.enter_context(Client(cluster))
        try:
            sys.stdout.writelines(make_set(client, recipe, args.count, args.part))
        except cagework.Error as error:
            sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
