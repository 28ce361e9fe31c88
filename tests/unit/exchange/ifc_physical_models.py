"""Physical IFC models, drawn in m and written in any unit, schema and placement."""

import math

import ifcopenshell
import numpy as np
from ifcopenshell import guid

X, Y, Z = np.eye(3)
WALLS = {
    "south": ((0, 0, 0), (5, 0.2, 3)),
    "north": ((0, 3.8, 0), (5, 4, 3)),
    "west": ((0, 0.2, 0), (0.2, 3.8, 3)),
    "east": ((4.8, 0.2, 0), (5, 3.8, 3)),
}
TANK = {"base": ((0, 0, -0.3), (5, 4, 0)), **WALLS}


def floats(values):
    return [float(value) for value in values]


class Drawing:
    def __init__(self, schema="IFC4", unit=1.0, origin=(0, 0, 0), turn=0.0, mirrored=False):
        self.file = f = ifcopenshell.file(schema=schema)
        self.unit, self.mirrored, self._count, self._materials = unit, mirrored, 0, {}
        length = f.createIfcSIUnit(None, "LENGTHUNIT", "MILLI" if unit == 0.001 else None, "METRE")
        if unit not in (1, 0.001):
            factor = f.createIfcMeasureWithUnit(f.createIfcLengthMeasure(unit), length)
            powers = f.createIfcDimensionalExponents(1, 0, 0, 0, 0, 0, 0)
            length = f.createIfcConversionBasedUnit(powers, "LENGTHUNIT", "FOOT", factor)
        units = [length, f.createIfcSIUnit(None, "PLANEANGLEUNIT", None, "RADIAN")]
        units.append(f.createIfcSIUnit(None, "PRESSUREUNIT", None, "PASCAL"))
        self.context = f.createIfcGeometricRepresentationContext(
            None, "Model", 3, 1e-5, self.axes()
        )
        self.rooted(
            "IfcProject",
            Name="tank",
            RepresentationContexts=[self.context],
            UnitsInContext=f.createIfcUnitAssignment(units),
        )
        self.site = f.createIfcLocalPlacement(
            None, self.axes(origin, Z, (math.cos(turn), math.sin(turn), 0))
        )

    def rooted(self, kind, **attributes):
        self._count += 1
        return self.file.create_entity(
            kind, GlobalId=guid.compress(f"{self._count:032x}"), **attributes
        )

    def point(self, place):
        return self.file.createIfcCartesianPoint(floats(np.divide(place, self.unit)))

    def way(self, direction):
        return self.file.createIfcDirection(floats(direction))

    def axes(self, origin=(0, 0, 0), z=Z, x=X):
        return self.file.createIfcAxis2Placement3D(self.point(origin), self.way(z), self.way(x))

    def profile(self, outline, *holes):
        """Each is a list of points, or the radius of a circle."""
        f, curves = self.file, []
        for ring in (outline, *holes):
            if np.isscalar(ring):
                centre = f.createIfcAxis2Placement2D(self.point((0, 0)))
                curves.append(f.createIfcCircle(centre, float(ring / self.unit)))
            else:
                points = [self.point(one) for one in ring]
                curves.append(f.createIfcPolyline([*points, points[0]]))
        if holes:
            return f.createIfcArbitraryProfileDefWithVoids("AREA", None, curves[0], curves[1:])
        return f.createIfcArbitraryClosedProfileDef("AREA", None, curves[0])

    def prism(self, outline, depth, origin=(0, 0, 0), z=Z, x=X, holes=()):
        place, profile = self.axes(origin, z, x), self.profile(outline, *holes)
        return self.file.createIfcExtrudedAreaSolid(
            profile, place, self.way(Z), float(depth / self.unit)
        )

    def along_y(self, outline, start, end):
        """The outline is in x and z."""
        return self.prism(outline, end - start, (0, end, 0), -Y)

    def box(self, low, high):
        (a, b, c), (d, e, f) = low, high
        return self.prism([(a, b), (d, b), (d, e), (a, e)], f - c, (0, 0, c))

    def pipe(self, centre, diameter, direction, length=0.6):
        direction = np.divide(direction, np.linalg.norm(direction))
        start = centre - direction * length / 2
        return self.prism(diameter / 2, length, start, direction, np.cross(direction, Z + 0.01 * X))

    def revolved(self, outline, count=72, sweep=2 * math.pi):
        """A tessellation; the outline is in radius and height, anticlockwise."""
        whole, size = sweep == 2 * math.pi, len(outline)
        angles = np.linspace(0, sweep, count + 1)
        points = [(r * math.cos(a), r * math.sin(a), z) for a in angles for r, z in outline]
        faces = []
        for i in range(count):
            here, there = i * size, (0 if whole and i == count - 1 else i + 1) * size
            for j, k in zip(range(size), [*range(1, size), 0], strict=True):
                faces += [(here + j, there + j, there + k)] * bool(outline[j][0])
                faces += [(here + j, there + k, here + k)] * bool(outline[k][0])
        for j in () if whole else range(1, size - 1):
            faces += [(0, j, j + 1), tuple(count * size + k for k in (0, j + 1, j))]
        listed = self.file.createIfcCartesianPointList3D(
            [floats(np.divide(p, self.unit)) for p in points]
        )
        indices = [[index + 1 for index in face] for face in faces]
        return self.file.createIfcTriangulatedFaceSet(listed, CoordIndex=indices)

    def _shape(self, solids):
        f = self.file
        body = f.createIfcShapeRepresentation(self.context, "Body", "SweptSolid", solids)
        if self.mirrored:
            flip = f.createIfcCartesianTransformationOperator3D(
                self.way(-X), self.way(Y), self.point((0, 0, 0)), 1.0, self.way(Z)
            )
            item = f.createIfcMappedItem(f.createIfcRepresentationMap(self.axes(), body), flip)
            body = f.createIfcShapeRepresentation(
                self.context, "Body", "MappedRepresentation", [item]
            )
        return f.createIfcProductDefinitionShape(None, None, [body])

    def material(self, name):
        if name not in self._materials:
            self._materials[name] = self.file.createIfcMaterial(name)
        return self._materials[name]

    def add(self, kind, name, *solids, material="C25/30"):
        item = self.rooted(
            kind,
            Name=name,
            ObjectPlacement=self.file.createIfcLocalPlacement(self.site, self.axes()),
            Representation=self._shape(solids) if solids else None,
        )
        if material:
            self.associate(item, self.material(material) if isinstance(material, str) else material)
        return item

    def associate(self, item, material):
        self.rooted("IfcRelAssociatesMaterial", RelatedObjects=[item], RelatingMaterial=material)

    def cut(self, item, solid):
        void = self.add("IfcOpeningElement", "void", solid, material=None)
        self.rooted("IfcRelVoidsElement", RelatingBuildingElement=item, RelatedOpeningElement=void)

    def aggregate(self, whole, *parts):
        self.rooted("IfcRelAggregates", RelatingObject=whole, RelatedObjects=parts)

    def tank(self, shift=(0, 0, 0), **changes):
        """5 x 4 m outside. A change is another box, or None to leave that element out."""
        boxes = {name: np.add(box, shift) for name, box in (TANK | changes).items() if box}
        return {
            name: self.add("IfcWall" if name in WALLS else "IfcSlab", name, self.box(*box))
            for name, box in boxes.items()
        }

    def content(self):
        return self.file.to_string().encode()


def tank_with_holes(seed):
    """The drawing, and by wall the centre (along it, and up) and diameter of each hole."""
    random = np.random.default_rng(seed)
    drawing = Drawing(
        ("IFC2X3", "IFC4", "IFC4X3")[seed % 3],
        float(random.choice([1, 0.001, 0.3048])),
        random.uniform(0, 1, 3) * (8e5, 9e6, 900),
        random.uniform(0, 2 * math.pi),
        bool(random.integers(2)),
    )
    items, holes = drawing.tank(), {name: [] for name in WALLS}
    for name in random.choice(list(WALLS), random.integers(1, 4)):
        low, high = np.array(WALLS[name])
        across = int(name in ("south", "north"))
        centre, diameter = random.uniform(low, high), 0.02 * 40 ** random.uniform()
        # Half of them lie about an edge or a corner.
        edges = (
            np.where(random.integers(2, size=3), low, high)
            + random.uniform(-0.7, 0.7, 3) * diameter
        )
        centre = np.where(random.uniform(size=3) < 0.3, edges, centre)
        centre[across] = (low + high)[across] / 2
        drawing.cut(items[name], drawing.pipe(centre, diameter, np.eye(3)[across]))
        holes[name].append((centre[1 - across], centre[2], diameter))
    return drawing, holes
