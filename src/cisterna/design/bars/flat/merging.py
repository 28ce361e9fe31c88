"""Groups of rows that one set of bars can hold."""

from cisterna.design.bars.flat.cutting import CutBar
from cisterna.design.bars.flat.sheets import MeshSheet

SAME_PLACE = 1e-4
RowGroup = tuple[range, CutBar, CutBar]
"""Rows, with the bar of the first and that of the last."""


def merged(sheet: MeshSheet, groups: list[RowGroup]) -> list[RowGroup]:
    """Joins each group to one that it carries on evenly from."""
    found: list[RowGroup] = []
    awaited: dict[tuple[object, ...], list[int]] = {}
    for rows, first, last in sorted(groups, key=lambda group: group[0][0]):
        step = 2 if first.is_staggered else rows.step
        for number in (waiting := awaited.get((rows[0], step, first.leaf, first.points.size), [])):
            before, start, end = found[number]
            whole = range(before[0], rows[-1] + 1, step)
            if _is_even(sheet, len(before), len(whole), start, end, first, last):
                found[number] = whole, start, last
                waiting.remove(number)
                break
        else:
            number = len(found)
            found.append((range(rows[0], rows[-1] + 1, step), first, last))
        key = rows[-1] + step, step, last.leaf, last.points.size
        awaited.setdefault(key, []).append(number)
    return found


def _is_even(sheet: MeshSheet, before: int, count: int, *bars: CutBar) -> bool:
    start, end, first, last = (bar.points for bar in bars)
    step = (last - start) / (count - 1)
    if count == 2:
        # Any two rows would pass, so these must be the same bar.
        leaf = sheet.leaves[bars[0].leaf]
        along = abs(step[0].dot(leaf.slab.axes[leaf.axis]))
        return bool(max(along, abs(step - step[0]).max()) < SAME_PLACE)
    misses = start + (before - 1) * step - end, start + before * step - first
    return bool(max(abs(miss).max() for miss in misses) < SAME_PLACE)
