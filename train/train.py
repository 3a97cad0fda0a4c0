"""Trains the scanner's networks on synthetic pictures. docs/scanning.md says how to run it."""

import argparse
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
import torch
from canvas import CELL
from chance import Chance
from hands import Hands
from lettering import Fonts
from networks import (
    WallNetwork,
    cell_network,
    clue_network,
    entry_network,
    load,
    marks_network,
    save,
)
from patches import SLACK, STRIP
from torch import Tensor, nn
from torch.nn import functional
from writing import ALPHABET, NO_ENTRY

from examples import FULL_INK, Examples, Packed, make_examples, packed

BATCH = 64


@dataclass
class Course:
    """How one network is trained."""

    steps: int
    chance: Chance
    out: Path
    # Whether to go on from the weights that are in `out`.
    resumes: bool

    def train(
        self, network: nn.Sequential, name: str, loss_of_batch: Callable[[], Tensor]
    ) -> None:
        path = self.out / f"{name}.bin"
        if resumes := self.resumes and path.exists():
            seen: list[Tensor] = []
            with network.register_forward_pre_hook(lambda _, got: seen.extend(got)):
                loss_of_batch()
            with torch.no_grad():
                load(network, path, seen[0])
        fit(network, self.steps, 1.5e-3 if resumes else 4e-3, loss_of_batch)
        save(network, path)


def fit(
    network: nn.Module, steps: int, rate: float, loss_of_batch: Callable[[], Tensor]
) -> None:
    network.to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.03, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, rate, steps, pct_start=0.1
    )
    total = 0.0
    for step in range(1, steps + 1):
        loss = loss_of_batch()
        optimiser.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_(network.parameters(), 2)
        optimiser.step()
        schedule.step()
        total += loss.item()
        if step % 1000 == 0:
            print(f"step {step} of {steps}: loss {total / 1000:.4f}", flush=True)
            total = 0


def as_input(ink: Packed) -> Tensor:
    """A batch of one channel. Its strength varies, so that no example is seen twice alike."""
    strength = torch.empty(len(ink), 1, 1, 1).uniform_(0.8, 1.15) / FULL_INK
    batch = torch.from_numpy(ink)[:, None] * strength
    return batch.contiguous(memory_format=torch.channels_last)


def run(network: nn.Module, ink: Packed) -> Tensor:
    """Half precision doubles the speed on a processor that has it."""
    with torch.autocast(
        "cpu", torch.bfloat16, enabled=torch.cpu._is_avx512_bf16_supported()
    ):
        found: Tensor = network(as_input(ink))
    return found.float()


def train_cells(examples: Examples, course: Course) -> None:
    network, labels = cell_network(), torch.tensor(examples.cell_labels)
    chance = course.chance
    turns = [0] * (BATCH - 15) + [1, 2, 3] * 5
    turn = torch.tensor(turns)

    def loss() -> Tensor:
        chosen = chance.sample(range(len(labels)), BATCH)
        # `turn` is how many quarter turns anticlockwise would put the patch upright.
        turned = [
            np.rot90(examples.cells[at], -by)
            for at, by in zip(chosen, turns, strict=True)
        ]
        found, true = run(network, np.stack(turned)).flatten(1), labels[chosen]
        has_clue, is_upright = true[:, 0] > 0, turn == 0
        has_entry, upright = true[:, 3] != NO_ENTRY, found[is_upright]
        # Scaled to be about 0, and about as large as one another.
        place = (true[:, 1:3] - torch.tensor([0.2, -1.7])) * torch.tensor([10, 2])
        box = (true[:, 4:7] - torch.tensor([0.5, 0.5, -0.8])) * torch.tensor(
            [10, 10, 4]
        )

        def misplaced(guess: Tensor, truth: Tensor, counts: Tensor) -> Tensor:
            errors = functional.smooth_l1_loss(guess, truth, reduction="none", beta=0.1)
            return (errors.sum(1) * (counts & is_upright)).mean()

        return (
            functional.cross_entropy(found[:, :5], has_clue * (1 + turn))
            + misplaced(found[:, 5:7], place, has_clue)
            + functional.cross_entropy(upright[:, 7:-4], true[is_upright, 3].long())
            + misplaced(found[:, -4:-1], box, has_entry) / 2
            + functional.binary_cross_entropy_with_logits(
                upright[:, -1], true[is_upright, 7]
            )
        )

    course.train(network, "cells", loss)


def train_entries(examples: Examples, course: Course) -> None:
    network = entry_network()

    def loss() -> Tensor:
        patches, entries = zip(
            *course.chance.sample(examples.entries, BATCH), strict=True
        )
        found = run(network, np.stack(patches)).flatten(1)
        return functional.cross_entropy(found, torch.tensor(entries))

    course.train(network, "entries", loss)


def train_marks(examples: Examples, course: Course) -> None:
    """A mark must be found somewhere near its middle, and nowhere else. What is found in a clue
    does not count, since a typed mark may look just the same."""
    network, chance = marks_network(), course.chance
    places = (torch.arange(12) + 0.5) / 12
    xs, ys = places.repeat(12), places.repeat_interleave(12)

    def example() -> tuple[Packed, list[tuple[float, float]], tuple[float, ...]]:
        patch, cell = chance.choice(examples.marks)
        left, top = (chance.randint(0, 2 * SLACK) for _ in range(2))
        right, down = (SLACK - left) / CELL, (SLACK - top) / CELL
        middles = [cell.marks.get(digit, (9, 9)) for digit in range(10)]
        clue_bottom = cell.middle + cell.height / 2 + down if cell.clue else 0
        return (
            patch[top : top + CELL, left : left + CELL],
            [(x + right, y + down) for x, y in middles],
            (cell.clue_end + right, clue_bottom),
        )

    def loss() -> Tensor:
        patches, middles, clues = zip(
            *(example() for _ in range(BATCH // 2)), strict=True
        )
        found = run(network, np.stack(patches)).flatten(2)
        middle, clue = (
            torch.tensor(middles)[..., None],
            torch.tensor(clues)[..., None, None],
        )
        distance = torch.hypot(xs - middle[:, :, 0], ys - middle[:, :, 1])
        is_near = distance < 0.08
        may_be = (distance < 0.13) | ((xs < clue[:, 0]) & (ys < clue[:, 1]))
        missed = functional.softplus(-found.masked_fill(~is_near, -99).logsumexp(2))
        made_up = functional.softplus(found.masked_fill(may_be, -99).logsumexp(2))
        return (missed * is_near.any(2) + made_up).sum(1).mean()

    course.train(network, "marks", loss)


def smudged(strip: Packed, chance: Chance) -> Packed:
    """Out of focus in poor light, as a photo may be that is too blurred for pencil marks."""
    grainy = strip + chance.noise(*strip.shape) * chance.uniform(0, 35)
    soft = cv2.GaussianBlur(grainy, (0, 0), chance.uniform(0.7, 1.7))
    return packed(soft / max(abs(soft).max(), 30))


def train_clues(examples: Examples, course: Course) -> None:
    network, chance = clue_network(), course.chance
    by_width = sorted(examples.strips, key=lambda example: example[0].shape[1] // 16)

    def loss() -> Tensor:
        # Strips of about one width waste little padding.
        middle, reach = chance.randrange(len(by_width)), len(by_width) // 10
        near = range(max(middle - reach, 0), min(middle + reach, len(by_width)))
        chosen = [by_width[at] for at in chance.sample(near, BATCH)]
        width = -(-max(strip.shape[1] for strip, _ in chosen) // 16) * 16
        batch = np.zeros((BATCH, STRIP, width), np.int8)
        for row, (strip, _) in zip(batch, chosen, strict=True):
            row[:, : strip.shape[1]] = (
                smudged(strip, chance) if chance.odds(0.2) else strip
            )
        found = run(network, batch)[:, :, 0].transpose(1, 2)
        frames = (
            found.reshape(BATCH, -1, len(ALPHABET) + 1).log_softmax(2).transpose(0, 1)
        )
        text = torch.tensor([ALPHABET.index(c) + 1 for _, clue in chosen for c in clue])
        lengths = [len(clue) for _, clue in chosen]
        widths = [strip.shape[1] // 4 * 2 for strip, _ in chosen]
        total = functional.ctc_loss(
            frames, text, widths, lengths, 0, "sum", zero_infinity=True
        )
        return total / BATCH

    course.train(network, "clues", loss)


def train_walls(examples: Examples, course: Course) -> None:
    network, chance = WallNetwork(), course.chance

    def loss() -> Tensor:
        grids = chance.sample(
            examples.sides[chance.choice([3, 4, 4, 4, 5])], BATCH // 2
        )
        profiles, by_clue, walls = (
            torch.from_numpy(np.array(part, np.float32))
            for part in zip(*grids, strict=True)
        )
        found = network(profiles.transpose(1, 2)[:, :, None], by_clue[:, None, None])
        return functional.binary_cross_entropy_with_logits(found.flatten(1), walls)

    fit(network, course.steps, 4e-3, loss)
    save(network.describe, course.out / "side-looks.bin")
    save(network.judge, course.out / "walls.bin")


# Each network's training, and its number of steps.
NETWORKS = {
    "walls": (train_walls, 20_000),
    "cells": (train_cells, 32_000),
    "clues": (train_clues, 44_000),
    "entries": (train_entries, 40_000),
    "marks": (train_marks, 40_000),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "fonts", type=Path, help="a folder with one unpacked font package in each"
    )
    parser.add_argument("pen_digits", type=Path, help="pen strokes, as gzipped UNIPEN")
    parser.add_argument("--only", nargs="+", choices=NETWORKS, default=list(NETWORKS))
    parser.add_argument(
        "--resume", action="store_true", help="go on from the weights in --out"
    )
    parser.add_argument(
        "--out", type=Path, default=Path(__file__).parent / "../src/scan/read"
    )
    parser.add_argument(
        "--effort", type=float, default=1, help="0.1 does a tenth of the work"
    )
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    # With one thread, sums are added in one order, and a run repeats exactly on one machine.
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    cv2.setNumThreads(1)
    hands = Hands.for_training(options.pen_digits, Chance(options.seed))
    pictures = round(60_000 * options.effort)
    examples = make_examples(Fonts(options.fonts), hands, pictures, options.seed)
    for name in options.only:
        print(name, flush=True)
        torch.manual_seed(options.seed)
        train, steps = NETWORKS[name]
        steps, chance = round(steps * options.effort), Chance(options.seed)
        train(examples, Course(steps, chance, options.out, options.resume))


if __name__ == "__main__":
    main()
