"""A puzzle as a CP-SAT model: all-different lines, and a constraint to suit each cage."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations, combinations_with_replacement, permutations

from harness.rules import Cage, Cell, Puzzle, holds
from ortools.sat.python.cp_model import CpModel, Domain, IntVar, LinearExpr

TABLE_CELLS = 4
"""Larger cages have too many fillings for a table to pay."""


class UnsupportedError(Exception):
    """The model has no constraint for a cage of this puzzle."""


def build_model(puzzle: Puzzle) -> tuple[CpModel, list[IntVar]]:
    """The model, and its cells in reading order."""
    model, n = CpModel(), puzzle.size
    domain = Domain.from_values(puzzle.digits)
    grid = [model.new_int_var_from_domain(domain, "") for _ in range(n * n)]
    for line in range(n):
        model.add_all_different(grid[line * n : (line + 1) * n])
        model.add_all_different(grid[line::n])
    for cage in puzzle.cages:
        _add_cage(model, cage, [grid[r * n + c] for r, c in cage.cells], puzzle.digits)
    return model, grid


def _add_cage(
    model: CpModel, cage: Cage, cells: list[IntVar], digits: tuple[int, ...]
) -> None:
    if len(cells) == 1 or cage.op == "+":
        model.add(LinearExpr.sum(cells) == cage.target)
    elif len(cells) <= TABLE_CELLS:
        top, left = min(cage.cells)
        shape = tuple((r - top, c - left) for r, c in cage.cells)
        table = _fillings(cage.op, cage.target, shape, digits)
        model.add_allowed_assignments(cells, table)
    elif cage.op in ("*", "?") and min(digits) > 0 and cage.target > 0:
        as_product = []
        if cage.op == "?":
            is_sum = model.new_bool_var("")
            model.add(LinearExpr.sum(cells) == cage.target).only_enforce_if(is_sum)
            as_product = [~is_sum]
        for total, wanted in _prime_exponents(model, cells, digits, cage.target):
            model.add(total == wanted).only_enforce_if(as_product)
    else:
        raise UnsupportedError


@cache
def _multisets(
    op: str, target: int, length: int, digits: tuple[int, ...]
) -> list[tuple[int, ...]]:
    if op == "*" and target != 0:
        digits = tuple(digit for digit in digits if digit and target % digit == 0)
    choices = combinations_with_replacement(digits, length)
    return [choice for choice in choices if holds(op, target, choice)]


@cache
def _fillings(
    op: str, target: int, shape: tuple[Cell, ...], digits: tuple[int, ...]
) -> list[tuple[int, ...]]:
    in_line = [
        (i, j)
        for (i, a), (j, b) in combinations(enumerate(shape), 2)
        if a[0] == b[0] or a[1] == b[1]
    ]
    return [
        filling
        for multiset in _multisets(op, target, len(shape), digits)
        for filling in sorted(set(permutations(multiset)))
        if all(filling[i] != filling[j] for i, j in in_line)
    ]


def _prime_exponents(
    model: CpModel, cells: list[IntVar], digits: tuple[int, ...], target: int
) -> Iterator[tuple[LinearExpr, int]]:
    """For each prime, its exponent in the cage's product and in the target."""
    chosen = [model.new_bool_var("") for _ in cells for _ in digits]
    for index, cell in enumerate(cells):
        flags = chosen[index * len(digits) : (index + 1) * len(digits)]
        model.add_exactly_one(flags)
        for digit, flag in zip(digits, flags, strict=True):
            model.add(cell == digit).only_enforce_if(flag)
            model.add(cell != digit).only_enforce_if(~flag)
    for prime in range(2, max(digits) + 1):
        if all(prime % divisor for divisor in range(2, prime)):
            weights = [_exponent(prime, digit) for digit in digits] * len(cells)
            wanted = _exponent(prime, target)
            yield LinearExpr.weighted_sum(chosen, weights), wanted
            target //= prime**wanted
    if target != 1:
        # The target has a prime that no digit has.
        yield LinearExpr.sum(chosen), 0


def _exponent(prime: int, value: int) -> int:
    return 0 if value % prime else 1 + _exponent(prime, value // prime)
