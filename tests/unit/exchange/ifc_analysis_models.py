"""Small IFC structural analysis models, and what the tests ask of their imports."""

import ifcopenshell
import numpy as np
from ifcopenshell import guid

import cisterna
from cisterna.files.bim.importing import import_model

SQUARE = [(0, 0, 0), (4, 0, 0), (4, 4, 0), (0, 4, 0)]
WALL = [(0, 0, 0), (4, 0, 0), (4, 0, 3), (0, 0, 3)]
PINNED, FIXED = (True, True, True, False, False, False), (True,) * 6
_MEASURES = {
    "Node": ["IfcLinearStiffnessMeasure", "IfcRotationalStiffnessMeasure"],
    "Edge": [f"IfcModulusOf{kind}SubgradeReactionMeasure" for kind in ("Linear", "Rotational")],
    "Face": ["IfcModulusOfSubgradeReactionMeasure"],
}


def sides(ring):
    return list(zip(ring, [*ring[1:], ring[0]], strict=True))


def floats(numbers):
    return [float(number) for number in numbers]


class AnalysisModel:
    """Positions are given in m and written in the file's unit; other values as they stand."""

    def __init__(self, schema="IFC4", millimetres=False, x=(1, 0, 0), origin=(0, 0, 0)):
        file = self.file = ifcopenshell.file(schema=schema)
        self.is_old, self.metre = schema == "IFC2X3", 1000.0 if millimetres else 1.0
        self.context = file.createIfcGeometricRepresentationContext(None, "Model", 3, 1e-5)
        units = [
            file.createIfcSIUnit(None, "LENGTHUNIT", "MILLI" if millimetres else None, "METRE"),
            file.createIfcSIUnit(None, "FORCEUNIT", "KILO", "NEWTON"),
        ]
        self.add("IfcProject", "Tank", UnitsInContext=file.createIfcUnitAssignment(units))
        self.placement = file.createIfcLocalPlacement(None, self.axes(origin, x=x))
        self.concrete = file.createIfcMaterial("Concrete C30/37")
        self.default_case = None

    def add(self, kind, name=None, **attributes):
        return self.file.create_entity(kind, guid.new(), None, name, **attributes)

    def point(self, position):
        return self.file.createIfcCartesianPoint([self.metre * part for part in floats(position)])

    def direction(self, ratios):
        return self.file.createIfcDirection(floats(ratios))

    def axes(self, origin=(0, 0, 0), z=(0, 0, 1), x=(1, 0, 0)):
        parts = self.point(origin), self.direction(z), self.direction(x)
        return self.file.createIfcAxis2Placement3D(*parts)

    def vertex(self, position):
        return self.file.createIfcVertexPoint(self.point(position))

    def edge(self, start, end):
        return self.file.createIfcEdge(self.vertex(start), self.vertex(end))

    def arc(self, start, end, centre, forwards=True):
        radius = self.metre * float(np.linalg.norm(np.subtract(start, centre)))
        circle = self.file.createIfcCircle(self.axes(centre), radius)
        return self.file.createIfcEdgeCurve(self.vertex(start), self.vertex(end), circle, forwards)

    def bound(self, edges):
        loop = [self.file.createIfcOrientedEdge(None, None, edge, True) for edge in edges]
        return self.file.createIfcFaceBound(self.file.createIfcEdgeLoop(loop), True)

    def face(self, *rings, plane=None):
        a, b, c = np.array(rings[0][:3], dtype=float)
        plane = self.file.createIfcPlane(plane or self.axes(a, np.cross(b - a, c - b), b - a))
        bounds = [self.bound(self.edge(*ends) for ends in sides(ring)) for ring in rings]
        return self.file.createIfcFaceSurface(bounds, plane, True)

    def shaped(self, kind, name, *items, **attributes):
        if items:
            shape = self.file.createIfcTopologyRepresentation(self.context, None, None, items)
            attributes["Representation"] = self.file.createIfcProductDefinitionShape(
                None, None, [shape]
            )
            attributes["ObjectPlacement"] = self.placement
        return self.add(kind, name, **attributes)

    def made_of(self, owner, material):
        self.add("IfcRelAssociatesMaterial", RelatedObjects=[owner], RelatingMaterial=material)
        return owner

    def surface(self, face, name="slab", material=None, kind="", thickness=0.2):
        face = self.face(face) if isinstance(face, list) else face
        thickness = thickness and thickness * self.metre
        member = self.shaped(f"IfcStructuralSurfaceMember{kind}", name, face, Thickness=thickness)
        return self.made_of(member, material or self.concrete)

    def profile(self, kind="Rectangle", *sizes):
        sizes = [size * self.metre for size in sizes or (0.2, 0.4)]
        return self.file.create_entity(f"Ifc{kind}ProfileDef", "AREA", kind, None, *sizes)

    def profile_set(self, profile):
        part = self.file.createIfcMaterialProfile(None, None, self.concrete, profile)
        return self.file.createIfcMaterialProfileSet(None, None, [part])

    def member(self, edge, name="beam", profile=None, z=(0, 0, 1), cardinal=10, **attributes):
        edge, profile = self.edge(*edge) if type(edge) is tuple else edge, profile or self.profile()
        member = self.shaped("IfcStructuralCurveMember", name, edge, **attributes)
        if self.is_old:
            self.add(
                "IfcRelAssociatesProfileProperties",
                RelatedObjects=[member],
                RelatingProfileProperties=self.file.createIfcGeneralProfileProperties(
                    None, profile
                ),
                ProfileOrientation=self.direction(z),
            )
            return self.made_of(member, self.concrete)
        member.Axis = self.direction(z)
        usage = self.file.createIfcMaterialProfileSetUsage(self.profile_set(profile), cardinal)
        return self.made_of(member, usage)

    def condition(self, kind, values):
        def written(index, value):
            if value is None or self.is_old:
                return value if value is None else -1.0 if value is True else float(value)
            if isinstance(value, bool):
                return self.file.createIfcBoolean(value)
            return self.file.create_entity(_MEASURES[kind][index // 3], float(value))

        values = [written(*pair) for pair in enumerate(values)]
        return self.file.create_entity(f"IfcBoundary{kind}Condition", None, *values)

    def node(self, position, held=None, *members, **attributes):
        node = self.shaped("IfcStructuralPointConnection", "N", self.vertex(position), **attributes)
        return self._connected(node, "Node", held, members)

    def line(self, edge, held=None, *members, z=(0, 0, 1)):
        edge = self.edge(*edge) if type(edge) is tuple else edge
        line = self.shaped("IfcStructuralCurveConnection", "L", edge)
        if not self.is_old:
            line[8] = self.direction(z)  # IFC4X3 renames it.
        return self._connected(line, "Edge", held, members)

    def soil(self, modulus, *members, ring=None):
        faces = [self.face(ring)] if ring else []
        soil = self.shaped("IfcStructuralSurfaceConnection", "soil", *faces)
        return self._connected(soil, "Face", (None, None, modulus), members)

    def _connected(self, connection, kind, held, members):
        connection.AppliedCondition = held and self.condition(kind, held)
        for member in members:
            self.link(member, connection)
        return connection

    def link(self, member, connection, held=None, **attributes):
        kind = "Node" if connection.is_a("IfcStructuralPointConnection") else "Edge"
        return self.add(
            "IfcRelConnectsStructuralMember",
            RelatingStructuralMember=member,
            RelatedStructuralConnection=connection,
            AppliedCondition=held and self.condition(kind, held),
            **attributes,
        )

    def load(self, kind, *values):
        return self.file.create_entity(f"IfcStructuralLoad{kind}", None, *floats(values))

    def varying(self, kind, values, locations=None):
        places = locations and [[self.metre * part for part in floats(at)] for at in locations]
        loads = [self.load(kind, 0, 0, value) for value in values]
        return self.file.createIfcStructuralLoadConfiguration(None, loads, places)

    def action(self, kind, load, on=None, *items, local=False, grouped=True, **attributes):
        action = self.shaped(f"IfcStructural{kind}Action", "load", *items, **attributes)
        action.AppliedLoad, action.GlobalOrLocal = (
            load,
            "LOCAL_COORDS" if local else "GLOBAL_COORDS",
        )
        if on:
            link = self.add("IfcRelConnectsStructuralActivity", RelatingElement=on)
            link.RelatedStructuralActivity = action
        if grouped and not self.default_case:
            self.default_case = self.group("Q", "LOAD_CASE", action)
        elif grouped:
            self.assign(self.default_case, action)
        return action

    def group(self, name, kind, *items, **attributes):
        entity = "Case" if kind == "LOAD_CASE" and not self.is_old else "Group"
        group = self.add(f"IfcStructuralLoad{entity}", name, PredefinedType=kind, **attributes)
        for item in items:
            self.assign(group, *(item if type(item) is tuple else (item,)))
        return group

    def assign(self, group, item, factor=None):
        link = self.add(f"IfcRelAssignsToGroup{'ByFactor' if factor else ''}", RelatingGroup=group)
        link.RelatedObjects = [item]
        if factor:
            link.Factor = float(factor)

    def supported_slab(self):
        slab = self.surface(SQUARE)
        for side in sides(SQUARE):
            self.line(side, PINNED, slab)
        return slab

    def cantilever(self, end=(4, 0, 0), **attributes):
        beam = self.member(((0, 0, 0), end), **attributes)
        self.node((0, 0, 0), FIXED, beam)
        return beam

    def content(self):
        return self.file.to_string().encode()

    def imported(self):
        return import_model(self.content())

    def shell(self):
        return self.imported().analysis.shell

    def reasons(self):
        """But for the note that self weight stands in for the loads that it lacks."""
        return {note.reason for note in self.imported().notes} - {"ASSUMED.self_weight"}

    def solved(self):
        return cisterna.run(self.imported().analysis).shell.cases[0]


def reaction(case):
    """The sum of the supports' forces and of their own moments."""
    names = ("x_kn", "y_kn", "z_kn", "mx_knm", "my_knm", "mz_knm")
    return [sum(getattr(one, name) for one in case.reactions) for name in names]
