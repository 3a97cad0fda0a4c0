"""Seeded randomness, and the array types that the other files share."""

import math
import random

import numpy as np
from numpy.typing import NDArray

Shades = NDArray[np.float32]
Bytes = NDArray[np.uint8]


class Chance(random.Random):
    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self.arrays = np.random.default_rng(seed)

    def odds(self, probability: float) -> bool:
        return self.random() < probability

    def scale(self, low: float, high: float) -> float:
        """A number of which every ratio in the range is as likely."""
        return math.exp(self.uniform(math.log(low), math.log(high)))

    def noise(self, height: int, width: int) -> Shades:
        return self.arrays.standard_normal((height, width), dtype=np.float32)
