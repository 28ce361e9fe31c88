"""Small IFC files, written as design programs write them."""

import ifcopenshell
import numpy as np
from ifcopenshell import guid


class Model:
    """In millimetres and newtons."""

    def __init__(self, schema="IFC4"):
        file = self.file = ifcopenshell.file(schema=schema)
        self.context = file.createIfcGeometricRepresentationContext(
            None, "Model", 3, 1e-5, self.axes((0, 0, 0))
        )
        user = file.createIfcPersonAndOrganization(
            file.createIfcPerson(None, "Test"), file.createIfcOrganization(None, "Test")
        )
        program = file.createIfcApplication(user.TheOrganization, "1", "Test", "Test")
        self.history = file.createIfcOwnerHistory(user, program, None, "NOCHANGE", CreationDate=0)
        units = [
            file.createIfcSIUnit(None, "LENGTHUNIT", "MILLI", "METRE"),
            file.createIfcSIUnit(None, "FORCEUNIT", None, "NEWTON"),
        ]
        self.add(
            "IfcProject",
            "Tank",
            RepresentationContexts=[self.context],
            UnitsInContext=file.createIfcUnitAssignment(units),
        )

    def add(self, kind, name=None, **attributes):
        return self.file.create_entity(kind, guid.new(), self.history, name, **attributes)

    def point(self, position):
        return self.file.createIfcCartesianPoint([float(part) for part in position])

    def axes(self, origin):
        return self.file.createIfcAxis2Placement3D(self.point(origin))

    def shaped(self, kind, name, form, item, origin=(0, 0, 0), **attributes):
        file = self.file
        shape = (
            file.createIfcShapeRepresentation(self.context, "Body", form, [item])
            if form == "SweptSolid"
            else file.createIfcTopologyRepresentation(self.context, "Reference", form, [item])
        )
        return self.add(
            kind,
            name,
            ObjectPlacement=file.createIfcLocalPlacement(None, self.axes(origin)),
            Representation=file.createIfcProductDefinitionShape(None, None, [shape]),
            **attributes,
        )

    def box(self, kind, name, low, high):
        file, size = self.file, np.subtract(high, low).astype(float)
        centre = file.createIfcAxis2Placement2D(self.point(size[:2] / 2))
        profile = file.createIfcRectangleProfileDef("AREA", None, centre, *size[:2].tolist())
        up = file.createIfcDirection((0.0, 0.0, 1.0))
        solid = file.createIfcExtrudedAreaSolid(profile, self.axes((0, 0, 0)), up, float(size[2]))
        return self.shaped(kind, name, "SweptSolid", solid, low)

    def edge(self, start, end):
        ends = (self.file.createIfcVertexPoint(self.point(at)) for at in (start, end))
        return self.file.createIfcEdge(*ends)

    def surface(self, name, thickness, *rings):
        file, bounds = self.file, []
        for ring in rings:
            edges = map(self.edge, ring, [*ring[1:], ring[0]])
            loop = [file.createIfcOrientedEdge(None, None, edge, True) for edge in edges]
            bounds.append(file.createIfcFaceBound(file.createIfcEdgeLoop(loop), True))
        # Some programs put the plane far from the vertices.
        face = file.createIfcFaceSurface(bounds, file.createIfcPlane(self.axes((0, 0, 7000))), True)
        return self.shaped(
            "IfcStructuralSurfaceMember", name, "Face", face, Thickness=float(thickness)
        )

    def material(self, name, owners, **properties):
        file, material = self.file, self.file.createIfcMaterial(name)
        self.add("IfcRelAssociatesMaterial", RelatedObjects=owners, RelatingMaterial=material)
        values = [
            file.createIfcPropertySingleValue(key, None, file.createIfcReal(value))
            for key, value in properties.items()
        ]
        if values:
            file.createIfcMaterialProperties(name, None, values, material)

    def content(self):
        return self.file.to_string().encode()


def solid_tank(schema, origin=(0, 0, 0)):
    """Its mid-surfaces make a box of 4 by 3 by 2.5 m. Walls stand on the base, with butt joints."""
    model = Model(schema)
    parts = [
        model.box(kind, name, np.add(low, origin), np.add(high, origin))
        for kind, name, low, high in (
            ("IfcSlab", "base", (-100, -100, -125), (4100, 3100, 125)),
            ("IfcWall", "wall_south", (-100, -100, 125), (4100, 100, 2500)),
            ("IfcWall", "wall_north", (-100, 2900, 125), (4100, 3100, 2500)),
            ("IfcWall", "wall_west", (-100, 100, 125), (100, 2900, 2500)),
            ("IfcWall", "wall_east", (3900, 100, 125), (4100, 2900, 2500)),
        )
    ]
    model.material("Concrete C35/45", parts)
    return model


def supported_slab(modulus=30_000.0):
    """An analysis model of a slab of 4 by 4 m on four simple edges, with a beam beside it."""
    model = Model()
    file = model.file
    corners = [(0, 0, 0), (4000, 0, 0), (4000, 4000, 0), (0, 4000, 0)]
    slab = model.surface("slab", 120, corners)
    model.material("Concrete", [slab], YoungModulus=modulus, PoissonRatio=0.3)
    model.shaped("IfcStructuralCurveMember", "B1", "Edge", model.edge(*corners[:2]))
    held = [file.createIfcBoolean(value) for value in (True, True, True, False, False, False)]
    for start, end in zip(corners, [*corners[1:], corners[0]], strict=True):
        support = model.shaped("IfcStructuralCurveConnection", "S", "Edge", model.edge(start, end))
        support.AppliedCondition = file.createIfcBoundaryEdgeCondition(None, *held)
        model.add(
            "IfcRelConnectsStructuralMember",
            RelatingStructuralMember=slab,
            RelatedStructuralConnection=support,
        )
    load = file.createIfcStructuralLoadPlanarForce(None, None, None, -0.005)
    action = model.add("IfcStructuralPlanarAction", AppliedLoad=load, GlobalOrLocal="GLOBAL_COORDS")
    model.add(
        "IfcRelConnectsStructuralActivity",
        None,
        RelatingElement=slab,
        RelatedStructuralActivity=action,
    )
    case = model.add("IfcStructuralLoadCase", "live", PredefinedType="LOAD_CASE")
    model.add("IfcRelAssignsToGroup", RelatedObjects=[action], RelatingGroup=case)
    combination = model.add("IfcStructuralLoadGroup", "ULS", PredefinedType="LOAD_COMBINATION")
    model.add(
        "IfcRelAssignsToGroupByFactor", RelatedObjects=[case], RelatingGroup=combination, Factor=1.5
    )
    return model
