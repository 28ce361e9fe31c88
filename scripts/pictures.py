"""Remakes every picture of the manual, in docs/images."""

from io import BytesIO
from pathlib import Path

from PIL import Image

from sign_pictures import SIGNS

ROOT = Path(__file__).parent.parent
IMAGES = ROOT / "docs" / "images"


def save(name, image):
    """With few colours, which keeps a picture of lines and text small."""
    few = image.convert("RGB").quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    few.save(IMAGES / f"{name}.png", optimize=True)


def main():
    for name, draw in SIGNS.items():
        drawn = BytesIO()
        draw().savefig(drawn, format="png", dpi=100)
        save(name, Image.open(drawn))


if __name__ == "__main__":
    main()
