"""Trains the scanner's networks on synthetic pictures. docs/scanning.md says how to run it."""

import argparse
from collections.abc import Callable
from pathlib import Path

import cv2
import numpy as np
import torch
from chance import Chance
from lettering import Fonts
from networks import WallNetwork, cell_network, clue_network, save
from patches import STRIP
from torch import Tensor, nn
from torch.nn import functional
from writing import ALPHABET

from examples import FULL_INK, Examples, Packed, make_examples

BATCH = 64


def fit(network: nn.Module, steps: int, loss_of_batch: Callable[[], Tensor]) -> None:
    network.to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.03, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, 4e-3, steps, pct_start=0.1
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


def train_cells(examples: Examples, steps: int, chance: Chance, out: Path) -> None:
    network, labels = cell_network(), torch.tensor(examples.cell_labels)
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
        place = torch.stack([(true[:, 1] - 0.2) * 10, (true[:, 2] + 1.7) * 2], 1)
        misplaced = functional.smooth_l1_loss(
            found[:, 5:7], place, reduction="none", beta=0.1
        )
        return (
            functional.cross_entropy(found[:, :5], has_clue * (1 + turn))
            + (misplaced.sum(1) * (has_clue & is_upright)).mean()
            + functional.cross_entropy(
                found[is_upright, 7:], true[is_upright, 3].long()
            )
        )

    fit(network, steps, loss)
    save(network, out / "cells.bin")


def train_clues(examples: Examples, steps: int, chance: Chance, out: Path) -> None:
    network = clue_network()
    by_width = sorted(examples.strips, key=lambda example: example[0].shape[1] // 16)

    def loss() -> Tensor:
        # Strips of about one width waste little padding.
        middle, reach = chance.randrange(len(by_width)), len(by_width) // 10
        near = range(max(middle - reach, 0), min(middle + reach, len(by_width)))
        chosen = [by_width[at] for at in chance.sample(near, BATCH)]
        width = -(-max(strip.shape[1] for strip, _ in chosen) // 16) * 16
        batch = np.zeros((BATCH, STRIP, width), np.int8)
        for row, (strip, _) in zip(batch, chosen, strict=True):
            row[:, : strip.shape[1]] = strip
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

    fit(network, steps, loss)
    save(network, out / "clues.bin")


def train_walls(examples: Examples, steps: int, chance: Chance, out: Path) -> None:
    network = WallNetwork()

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

    fit(network, steps, loss)
    save(network.describe, out / "side-looks.bin")
    save(network.judge, out / "walls.bin")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "fonts", type=Path, help="a folder with one unpacked font package in each"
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
    examples = make_examples(
        Fonts(options.fonts), round(60_000 * options.effort), options.seed
    )
    for train, steps in (
        (train_walls, 20_000),
        (train_cells, 32_000),
        (train_clues, 44_000),
    ):
        print(train.__name__, flush=True)
        torch.manual_seed(options.seed)
        train(
            examples, round(steps * options.effort), Chance(options.seed), options.out
        )


if __name__ == "__main__":
    main()
