"""The sheets of materials, sections, panels and members."""

import numpy as np

from cisterna.files.bim.draft.draft import positions
from cisterna.files.bim.draft.materials import KN_PER_KG, Family, family_of
from cisterna.files.bim.saf.extras import COVERED, EXTRAS, ROLE, extras_of
from cisterna.files.bim.saf.materials import FCK_PROPERTY
from cisterna.files.bim.saf.writing.context import ExportContext, coordinates
from cisterna.files.bim.saf.writing.tables import Row, as_text, decimal, listed
from cisterna.mechanics.arrays import Floats
from cisterna.mechanics.material import Material
from cisterna.mechanics.members.sections import Prism
from cisterna.mechanics.meshing.segments import places_on
from cisterna.notices import Notice
from cisterna.v1.shell_pb2 import Shell

_CUBE_STRENGTHS = {20: 25, 25: 30, 30: 37, 35: 45, 40: 50, 45: 55, 50: 60, 55: 67, 60: 75}
"""Only to name a class as other programs' libraries do."""
_NO_ECCENTRICITY = {
    f"{model} {axis} Eccentricity of {end} Node [mm]": 0
    for model in ("Structural", "Analysis")
    for axis in "YZ"
    for end in ("Beg", "End")
}


class PartWriter:
    def __init__(self, context: ExportContext) -> None:
        self._context, self._tables = context, context.tables
        self._defined: dict[str, str] = {}

    def write(self) -> None:
        for number, panel in enumerate(self._context.shell.panels):
            self._panel(number, panel)
        for number, member in enumerate(self._context.shell.members):
            self._member(number, member)

    def _once(self, title: str, wanted: str, row: Row) -> str:
        if (key := repr((title, row))) not in self._defined:
            taken = {own["Name"] for own in self._tables.sheets.get(title, ())}
            name = wanted if wanted not in taken else f"{wanted} ({len(taken) + 1})"
            self._defined[key] = self._tables.add(title, {"Name": name} | row)["Name"]
        return self._defined[key]

    def _material(self, part: Shell.Panel | Shell.Member, material: Material) -> str:
        concrete = part.concrete if part.HasField("concrete") else self._context.shell.concrete
        kind, quality, properties = "Concrete", "Concrete", ""
        if part.HasField("other_material"):
            quality = as_text(part.other_material.name) or "Other"
            family = family_of(quality)
            is_known = family not in (Family.UNSTATED, Family.CONCRETE)
            kind = family.value.capitalize() if is_known else "Other"
        elif fck := concrete.fck_mpa:
            cube = _CUBE_STRENGTHS.get(int(fck)) if fck.is_integer() else None
            quality = f"C{fck:g}" + (f"/{cube}" if cube else "")
            properties = f"{FCK_PROPERTY}|{decimal(fck)}"
        row = {
            "Type": kind,
            "Quality": quality,
            "Unit mass [kg/m3]": material.unit_weight / KN_PER_KG,
            "E modulus [MPa]": material.modulus / 1000,
            "G modulus [MPa]": material.modulus / 1000 / (2 * (1 + material.poisson)),
            "Poisson Coefficient": material.poisson,
            "Thermal expansion [1/K]": self._context.expansion,
            "Design properties": properties,
        }
        return self._once("StructuralMaterial", quality, row)

    def _outline(self, ring: Floats) -> Row:
        nodes = map(self._context.node, ring)
        return {"Nodes": "; ".join(nodes), "Edges": "; ".join(["Line"] * len(ring))}

    def _panel(self, number: int, given: Shell.Panel) -> None:
        context = self._context
        panel, name = context.structure.panels[number], context.panel_names[number]
        outline = panel.outline
        rings = [
            positions(*own.vertices)[: len(ring)] - context.structure.origin
            for own, ring in zip([given, *given.openings], outline.rings, strict=True)  # type: ignore[attr-defined]
        ]
        row = {
            "Name": name,
            "Type": "Wall" if abs(outline.axes[2, 2]) < 0.5 else "Plate",
            "Material": self._material(given, panel.material),
            "Thickness type": "Constant",
            "Thickness [mm]": 1000 * panel.thickness,
            "System plane at": "Centre",
            **self._outline(rings[0]),
            "Internal nodes": "",
            "Area [m2]": outline.polygon.area,
            "LCS Type": "x by vector",
            **coordinates(outline.axes[0]),
            "LCS Rotation [deg]": 0,
            "Structural Z Eccentricity [mm]": 0,
            "Analysis Z Eccentricity [mm]": 0,
            "Shape": "Flat",
            "Behavior in analysis": "Isotropic",
        }
        self._tables.add("StructuralSurfaceMember", row)
        for ring, opening in zip(rings[1:], given.openings, strict=True):
            row = {"2D Member": name, **self._outline(ring), ROLE: COVERED * opening.covered}
            self._tables.add("StructuralSurfaceMemberOpening", row, "O")

    def _section(self, given: Shell.Member, section: Prism, material: str) -> str:
        sizes = [section.depth] if section.is_round else [section.depth, section.width]
        name = "x".join(decimal(1000 * size) for size in sizes[::-1])
        row: Row = {"Material": material, "Cross-section type": "Parametric"}
        if section.profile:
            name = as_text(given.profile.name) or name
            row |= {"Cross-section type": "Numerical", "Profile": name}
            self._context.note(Notice("ASSUMED.export_profile", name=name))
        else:
            row["Shape"] = "Circle" if section.is_round else "Rectangle"
            row["Parameters [mm]"] = listed(1000 * size for size in sizes)
        row |= {"A [m2]": section.area, "It [m4]": section.torsion_constant}
        row |= dict(zip(("Iy [m4]", "Iz [m4]"), section.inertias.tolist(), strict=True))
        return self._once("StructuralCrossSection", name, row)

    def _member(self, number: int, given: Shell.Member) -> None:
        context = self._context
        member = context.structure.members[number]
        rod, material = member.rod, self._material(given, member.rod.material)
        row = {
            "Name": context.member_names[number],
            "Type": "Column" if member.is_steep else "Beam",
            "Cross section": self._section(given, rod.section, material),
            "Nodes": "; ".join(map(context.node, rod.ends)),
            "Segments": "Line",
            "Internal nodes": "",
            "Length [m]": rod.length,
            "Geometrical shape": "Line",
            "LCS": "z by vector",
            "LCS Rotation [deg]": 0,
            **coordinates(context.member_axes(number)[2]),
            "System line": "Centre",
            **_NO_ECCENTRICITY,
            "Behaviour in analysis": "Standard",
            EXTRAS: extras_of(given),
        }
        self._tables.add("StructuralCurveMember", row)
        if rod.twisting_share != 1:
            context.note(Notice("LEFT_OUT.export_field", field="torsion_factor"))

    def join_at_nodes(self) -> None:
        """Last of all. SAF joins only at the nodes that a surface or a member lists."""
        context, structure = self._context, self._context.structure
        network, arms = context.joints.network, context.joints.skeleton.arms
        for vertex in sorted(arms):
            members = {arm.reach.member for arm in arms[vertex]}
            pierces = network.panels_touching(vertex) and not any(
                a.reach.on_panel for a in arms[vertex]
            )
            if len(members) > 1 or pierces:
                context.node(network.vertices[vertex])
        places, names = np.array(list(context.nodes)), np.array(list(context.nodes.values()))
        reach, sheets = structure.tolerance, self._tables.sheets
        gaps = [panel.outline.distances(places, reach) for panel in structure.panels]
        gaps += [places_on(member.rod.ends, places)[1] for member in structure.members]
        rows = [
            *sheets.get("StructuralSurfaceMember", ()),
            *sheets.get("StructuralCurveMember", ()),
        ]
        of_openings = {
            (row["2D Member"], node)
            for row in sheets.get("StructuralSurfaceMemberOpening", ())
            for node in row["Nodes"].split("; ")
        }
        for row, own in zip(rows, gaps, strict=True):
            ends = row["Nodes"].split("; ")
            inner = [
                n
                for n in names[own <= reach]
                if n not in ends and (row["Name"], n) not in of_openings
            ]
            row["Internal nodes"] = "; ".join(inner)
