"""The peer in scan.py's timing: libjpeg-turbo, through Pillow.

`enlarge PHOTO OUT` makes a 12-megapixel JPEG, and `decode FILE` prints the microseconds to decode one.
"""

import io
import sys
import time
from pathlib import Path

from PIL import Image, ImageChops, ImageOps

PIXELS = 12e6


def enlarge(photo: Path, out: Path) -> None:
    small = ImageOps.exif_transpose(Image.open(photo)).convert("RGB")
    scale = (PIXELS / small.width / small.height) ** 0.5
    large = small.resize((round(small.width * scale), round(small.height * scale)))
    # A camera's grain, without which the file is far smaller than a phone's.
    grain = Image.effect_noise(large.size, 2).convert("RGB")
    ImageChops.add(large, grain, offset=-128).save(out, quality=92)


def decode(file: Path) -> None:
    picture = Image.open(io.BytesIO(file.read_bytes()))
    start = time.perf_counter()
    picture.load()
    print((time.perf_counter() - start) * 1e6)


if __name__ == "__main__":
    if sys.argv[1] == "enlarge":
        enlarge(Path(sys.argv[2]), Path(sys.argv[3]))
    else:
        decode(Path(sys.argv[2]))
