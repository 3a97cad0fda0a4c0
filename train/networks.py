"""The networks, and their file format. src/scan/read/network.rs runs them."""

import struct
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn.utils.fusion import fuse_conv_bn_eval
from writing import ALPHABET, NO_ENTRY

Pair = tuple[int, int]


def layer(
    inputs: int,
    outputs: int,
    kernel: Pair = (3, 3),
    stride: Pair = (1, 1),
    pad: Pair = (1, 1),
) -> list[nn.Module]:
    convolution = nn.Conv2d(inputs, outputs, kernel, stride, pad, bias=False)
    return [convolution, nn.BatchNorm2d(outputs), nn.ReLU(inplace=True)]


def cell_network() -> nn.Sequential:
    """Gives no clue or a clue at each of four turns, and its middle and height; the entry, and
    its middle and height; and whether there are pencil marks."""
    return nn.Sequential(
        *layer(1, 16, (4, 4), (2, 2)),
        *layer(16, 32, stride=(2, 2)),
        *layer(32, 48),
        *layer(48, 64, stride=(2, 2)),
        *layer(64, 64),
        *layer(64, 128, (5, 5), pad=(0, 0)),
        nn.Conv2d(128, 5 + 2 + NO_ENTRY + 1 + 3 + 1, 1),
    )


def entry_network() -> nn.Sequential:
    """Gives the number in the middle of a square, or none."""
    return nn.Sequential(
        *layer(1, 32, (4, 4), (2, 2)),
        *layer(32, 64, stride=(2, 2)),
        *layer(64, 64),
        *layer(64, 96, stride=(2, 2)),
        *layer(96, 96),
        *layer(96, 96, (4, 4), pad=(0, 0)),
        nn.Conv2d(96, NO_ENTRY + 1, 1),
    )


def marks_network() -> nn.Sequential:
    """Gives, for each of 12×12 places in a cell, the odds of a mark of each digit there."""
    last = nn.Conv2d(96, 10, 1)
    nn.init.constant_(last.bias, -5)
    return nn.Sequential(
        *layer(1, 16, (4, 4), (2, 2)),
        *layer(16, 32, (4, 4), (2, 2)),
        *layer(32, 64, stride=(2, 2)),
        *layer(64, 64),
        *layer(64, 64),
        *layer(64, 96, (1, 1), pad=(0, 0)),
        last,
    )


def clue_network() -> nn.Sequential:
    """Gives, for every fourth column of a strip, two frames of a blank or a character."""
    return nn.Sequential(
        *layer(1, 24, (4, 4), (2, 2)),
        *layer(24, 32),
        *layer(32, 64, stride=(2, 2)),
        *layer(64, 64, stride=(2, 1)),
        *layer(64, 128, pad=(0, 1)),
        *layer(128, 128, (1, 5), pad=(0, 2)),
        nn.Conv2d(128, 2 * (len(ALPHABET) + 1), 1),
    )


def pointwise(*widths: int) -> nn.Sequential:
    layers: list[nn.Module] = []
    for inputs, outputs in zip(widths, widths[1:-1], strict=False):
        layers += layer(inputs, outputs, (1, 1), pad=(0, 0))
    return nn.Sequential(*layers, nn.Conv2d(widths[-2], widths[-1], 1))


class WallNetwork(nn.Module):
    """Judges each side against the others of its grid, so that it need not know the look.

    The top and left of a cell with a clue are walls, so those sides show what a wall looks like.
    """

    def __init__(self) -> None:
        super().__init__()
        self.describe = pointwise(72, 96, 64, 24)
        self.judge = pointwise(4 * 24, 96, 48, 1)

    def forward(self, profiles: Tensor, by_clue: Tensor) -> Tensor:
        looks = self.describe(profiles)

        def mean(values: Tensor, weights: Tensor) -> Tensor:
            total = weights.sum(3, keepdim=True) + 0.01
            return ((values * weights).sum(3, keepdim=True) / total).expand_as(looks)

        walls, others = mean(looks, by_clue), mean(looks, 1 - by_clue)
        spread = mean((looks - others).abs(), 1 - by_clue)
        return self.judge(torch.cat([looks, looks - walls, looks - others, spread], 1))


def save(network: nn.Sequential, path: Path) -> None:
    """Writes each convolution's shape, a scale and a bias an output, and its weights as bytes."""
    modules = list(network.eval())
    with path.open("wb") as file:
        for module, after in zip(modules, [*modules[1:], None], strict=True):
            if not isinstance(module, nn.Conv2d):
                continue
            fused = module if after is None else fuse_conv_bn_eval(module, after)
            shape = (fused.in_channels, fused.out_channels, *fused.kernel_size)
            file.write(struct.pack("8B", *shape, *fused.stride, *fused.padding))
            weights = fused.weight.detach().permute(2, 3, 1, 0)
            scales = weights.abs().amax((0, 1, 2)).clamp(min=1e-12) / 127
            file.write(
                torch.cat([scales, fused.bias.detach()]).numpy().astype("<f4").tobytes()
            )
            file.write(
                (weights / scales).round().to(torch.int8).contiguous().numpy().tobytes()
            )


def load(network: nn.Sequential, path: Path, batch: Tensor) -> None:
    """Reads what `save` wrote, to train on from it. `batch` sets each normalisation, which
    `save` had folded into the weights. Outputs that the file lacks keep their random start."""
    modules = list(network)
    with path.open("rb") as file:
        for module, after in zip(modules, [*modules[1:], None], strict=True):
            if isinstance(module, nn.Conv2d):
                inputs, outputs, *kernel = file.read(8)[:4]
                floats = torch.frombuffer(
                    bytearray(file.read(8 * outputs)), dtype=torch.float32
                )
                stored = bytearray(file.read(inputs * outputs * kernel[0] * kernel[1]))
                weights = torch.frombuffer(stored, dtype=torch.int8).view(
                    *kernel, inputs, -1
                )
                module.weight[:outputs] = (weights * floats[:outputs]).permute(
                    3, 2, 0, 1
                )
                if after is None:
                    module.bias[:outputs] = floats[outputs:]
                else:
                    variance, mean = torch.var_mean(module(batch), (0, 2, 3))
                    after.weight[:] = (variance + after.eps).sqrt()
                    after.bias[:] = mean + floats[outputs:]
            batch = module(batch)
