"""Finished sheets, as the formats take them."""

from typing import NamedTuple

from cisterna.drawings.paper.items import SheetItem


class DrawingSheet(NamedTuple):
    items: list[SheetItem]
    scale: int
    """That of its first view, at which CAD has it in true size."""


class SheetSet(NamedTuple):
    sheets: list[DrawingSheet]
    width: float
    height: float
    title: str
    language: str
    unit_mm: int
    """Of its dimensions: 1 or 10."""
    decimal_mark: str
