"""A textbook algorithm's search, event by event."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Protocol

from ._algorithms import AlgorithmOptions, Unpack, checked
from ._puzzle import Puzzle, core_of
from ._service import call
from ._types import Cell, Json, Result, Solution, Svg, cell_name, from_reply, tuples

EVENTS_IN_A_NOTEBOOK = 30


class _Printer(Protocol):
    """What IPython gives to `_repr_pretty_`."""

    def text(self, text: str, /) -> None: ...


@dataclass(repr=False)
class Event(Result):
    """One event of a search. Its kind, in `event`, says which other fields are set.

    - `start`: `domains`, by row and then column.
    - `assign`: `state`, `parent`, `depth`, `cells`, `digits`.
    - `reject`: `state`, and the `reason` that it is dead.
    - `prune`: `cell`, `removed`, the `domain` left, `reason`.
    - `wipe-out`: `state`, and the `cell` with no candidate left.
    - `backtrack`: `to`, a state.
    - `move`: a local search's `iteration`, `cells`, `digits` and `violations`.
    - `solution`: `state`, `grid`.
    """

    event: str
    state: int | None = None
    parent: int | None = None
    depth: int | None = None
    to: int | None = None
    iteration: int | None = None
    cell: Cell | None = None
    cells: list[Cell] | None = None
    digits: list[int] | None = None
    removed: list[int] | None = None
    domain: list[int] | None = None
    reason: str | None = None
    violations: int | None = None
    domains: list[list[list[int]]] | None = None
    grid: Solution | None = None

    def __str__(self) -> str:
        cell = cell_name(self.cell) if self.cell else ""
        pairs = zip(self.cells or [], self.digits or [], strict=True)
        placed = ", ".join(f"{cell_name(at)} = {digit}" for at, digit in pairs)
        match self.event:
            case "start":
                return "start with an empty grid"
            case "assign":
                return f"assign {placed} (state {self.state})"
            case "reject":
                return f"reject state {self.state}: it breaks {self.reason}"
            case "prune":
                gone, left = _spaced(self.removed), _spaced(self.domain)
                return (
                    f"prune {{{gone}}} from {cell}, leaving {{{left}}} ({self.reason})"
                )
            case "wipe-out":
                return f"wipe-out: {cell} has no candidate left"
            case "backtrack":
                return f"backtrack to state {self.to}"
            case "move":
                return (
                    f"move {self.iteration}: {placed} (violations: {self.violations})"
                )
            case "solution":
                return f"solution: {' / '.join(map(_spaced, self.grid or []))}"
        return repr(self)


def _spaced(digits: Iterable[int] | None) -> str:
    return " ".join(map(str, digits or []))


@dataclass(repr=False)
class Trace(Result):
    """A search, event by event. `print` lists the events, and a notebook the first few.

    The counts are those of the whole search, as in `Run`.
    """

    status: str
    nodes: int
    backtracks: int
    checks: int
    prunings: int
    seconds: float
    events: list[Event]
    truncated: bool
    """Whether there were more than `max_events`, so that some are not in `events`."""
    id: str | None = None
    dot: str | None = field(default=None, repr=False)
    """The state-space tree for Graphviz, if it was asked for."""
    chart: Svg | None = None
    """A local search's violations over time, if it was asked for."""

    def __str__(self) -> str:
        return self._listing(len(self.events))

    def _repr_pretty_(self, printer: _Printer, _cycle: bool) -> None:
        printer.text(self._listing(EVENTS_IN_A_NOTEBOOK))

    def _listing(self, most: int) -> str:
        """The first events, indented by their depth in the search tree, and the totals."""
        lines, depth = [], 0
        for event in self.events[:most]:
            lines.append(f"{' ' * depth}{event}")
            depth = depth - 1 if event.event == "backtrack" else event.depth or depth
        if len(self.events) > most:
            lines.append(f"... print() shows all {len(self.events):,} events")
        if self.truncated:
            lines.append("... some events were left out: raise max_events to keep them")
        counts = ("nodes", "backtracks", "checks", "prunings")
        totals = ", ".join(f"{name}={getattr(self, name)}" for name in counts)
        return "\n".join([*lines, f"{self.status}: {totals}"])


def trace(
    puzzle: Puzzle,
    algorithm: str | None = None,
    *,
    max_events: int | None = None,
    max_nodes: int | None = None,
    dot: bool = False,
    chart: bool = False,
    timeout: float | None = None,
    **options: Unpack[AlgorithmOptions],
) -> Trace:
    """Records each event of a textbook algorithm's search.

    >>> print(trace(parse("AB\\nBB\\nA:2 B:4+"), "gac").events[-1])
    solution: 2 1 / 1 2

    Args:
        algorithm: Any of `about()["algorithms"]` but `fast`. The default is `backtrack`.
        max_events: The most events to keep: 10,000 by default, and at most 5,000,000.
            Each takes 1 to 2 kB of memory.
        max_nodes: Give up after this many nodes.
        dot: Also give the search tree, in Graphviz's language.
        chart: Also draw a local search's violations over time.
        timeout: Give up after this many seconds.
        options: As for `compare`.
    """
    reply = call(
        "trace",
        puzzle=core_of(puzzle),
        algorithm=algorithm,
        max_events=max_events,
        max_nodes=max_nodes,
        dot=dot,
        chart=chart,
        timeout=timeout,
        **checked(options, AlgorithmOptions),
    )
    events = [_event(event) for event in reply["events"]]
    drawn = Svg(reply["chart"]) if "chart" in reply else None
    return from_reply(Trace, reply, events=events, chart=drawn)


def _event(event: Json) -> Event:
    cell = tuple(event["cell"]) if "cell" in event else None
    cells = tuples(event["cells"]) if "cells" in event else None
    return from_reply(Event, event, cell=cell, cells=cells)
