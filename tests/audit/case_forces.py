"""The strength of the laid bars under the result's own cases, at each node and station.

It needs no second analysis, so it serves any job; but the audit's combinations are more.
"""

import numpy as np
import shapely

from tests.audit.bar_sets import where
from tests.audit.fields import Mesh, nodal_values
from tests.audit.rules import Rules
from tests.audit.sections import worst_node
from tests.audit.sizes import place_of
from tests.audit.strips import Strip

_LIMIT = 1.01
_PROFILE = ("hoop_moment_knm_m", "hoop_force_kn_m")
_PROFILE += ("meridional_moment_knm_m", "meridional_force_kn_m")


def force_faults(job, result, faces):
    kind = job.WhichOneof("kind")
    given, found = getattr(job, kind), getattr(result, kind)
    standard = given.design.rules.Standard.Name(given.design.rules.standard or 1)
    of_kind = {"box_tank": _of_panels, "shell": _of_panels}.get(kind, _of_meridian)
    for names, strip in of_kind(given, found, faces):
        part = faces.parts[strip.panel].solid.part
        rules = Rules(standard, part.fck_mpa, found.design.placing.fyk_mpa)
        factors = np.array([[_factor(given, found.design, name)] for name in names])
        for name in ("moment", "force", "twist", "in_plane_shear"):
            setattr(strip, name, factors * getattr(strip, name))
        rows, sections = range(len(names)), faces.sections(strip)
        value, row, node, forces = worst_node("strength", rules, strip, rows, sections, _LIMIT)
        if value > _LIMIT:
            at = f"{where(strip.places[node])} in {factors[row, 0]:g} × {names[row]}"
            yield f"{strip.panel}, {'xy'[strip.axis]}: strength {value:.3f} at {at}: {forces}"


def _factor(given, design, name):
    """One factor on a whole case is a combination only if none of its loads has a lesser one."""
    factors = {own.name: own.value for own in design.partial_factors}
    is_plain = not getattr(given, "combinations", None) and not design.placing.tendons
    is_plain &= not any(word in f"{name} {given}" for word in ("temperature", "wind +", "wind -"))
    loads = "weight", "liquid", "earth", "groundwater", "live_load"
    return min(factors[own] for own in loads if own in factors) if is_plain else 1.0


def _of_panels(given, found, faces):
    cases = [own for own in getattr(found, "fem", found).cases if "wheel" not in own.name]
    for number, panel in enumerate(cases[0].panels if cases else []):
        if panel.name not in faces.parts or not panel.fields.x_m:
            continue
        solid, places = faces.parts[panel.name].solid, Mesh(panel.fields).places
        kept = _clear_of_peaks(given, faces.solids, solid, places)
        values = np.array([nodal_values(case.panels[number]) for case in cases])[..., kept]
        for axis in (0, 1) * bool(kept.any()):
            moment, force = values[:, axis], values[:, 3 + axis]
            facts = solid.thickness, (None, None), np.zeros(kept.sum(), dtype=bool)
            forces = moment, force, 0 * force, values[:, 2], values[:, 5]
            strip = Strip(panel.name, axis, *facts, *forces, places=places[kept])
            yield [case.name for case in cases], strip


def _clear_of_peaks(given, solids, own, places):
    """Near a corner or a column the design is for a mean, which only the audit forms."""
    span = np.ptp(np.reshape(own.figure.bounds, (2, 2)), axis=0).min()
    at_corner = max(3 * own.thickness, 0.3 * span, given.design.averaging_width_m)
    loads = [load for case in getattr(given, "load_cases", []) for load in case.loads]
    held = [*getattr(given, "supports", []), *(load.point_load for load in loads)]
    peaks = [(place_of(one.point), at_corner) for one in held if one.HasField("point")]
    for solid in solids:
        if solid.kind == "flat":
            corners = solid.origin + shapely.get_coordinates(solid.figure) @ solid.axes[:2]
            peaks += [(corner, min(at_corner, 6 * own.thickness)) for corner in corners]
        else:
            reach = 4 * own.thickness + solid.shape.depth_m
            peaks += [(end[:], reach) for end in (solid.shape.start, solid.shape.end)]
    return np.all([np.linalg.norm(places - at, axis=1) > reach for at, reach in peaks], axis=0)


def _of_meridian(given, found, faces):
    cases = list(getattr(found, "meridian_cases", None) or found.cases)
    if hasattr(found, "meridian_cases"):  # A cylinder lists each load by itself too.
        cases = [case for case in cases if case.name in ("empty", "full", "leak_test")]
    names = [case.name for case in cases]
    if hasattr(cases[0], "segments"):
        profiles = zip(*([own.profile for own in case.segments] for case in cases), strict=True)
        lines = [
            (np.array([own[0].r_m, own[0].z_m]).T, [[getattr(p, n) for p in own] for n in _PROFILE])
            for own in profiles
        ]
    else:
        own = [case.profile for case in cases]
        points = np.array([(given.radius_m, z) for z in own[0].height_m])
        hoop, moment = np.array([[p.hoop_force_kn_m for p in own], [p.moment_knm_m for p in own]])
        weight = np.outer(
            [case.vertical_force_kn_m for case in cases],
            [1 - z / given.height_m for z in own[0].height_m],
        )
        lines = [(points, [0 * moment, hoop, moment, weight])]
    for points, forces in (line for line in lines if len(line[0])):
        for name, part in faces.parts.items():
            meridian = shapely.LineString(np.reshape(part.solid.shape.meridian[:], (-1, 2)))
            on = np.flatnonzero(shapely.distance(meridian, shapely.points(points)) < 0.01)[1:-1]
            if len(on) < 3:
                continue
            hoop_axis, own = int(not part.solid.shape.x_is_hoop), np.array(forces)[..., on]
            # A taper is given its greatest thickness, so that no fault is a false one.
            facts = part.thickness.max(), (None, None), np.zeros(len(on), dtype=bool)
            places = np.insert(points[on], 1, 0, axis=1)
            for axis, (moment, force) in ((hoop_axis, own[:2]), (1 - hoop_axis, own[2:])):
                yield names, Strip(name, axis, *facts, moment, force, 0 * force, places=places)
