"""A quarter of Teles' tank in NGSolve, by Kirchhoff shell elements of any order.

They are those of Hellan, Herrmann and Johnson, hybridised and condensed.
"""

from itertools import pairwise, product

import netgen.meshing as ng
import ngsolve as ns
import numpy as np

from benchmarks.speed import tanks, teles

_INSIDE = 1e-6
"""A probe stands this far within its panel, so that it is not read in the neighbour."""

ns.SetNumThreads(1)


def solve(run, counts, order, grading):
    sides = teles.quarter_sides(run)
    mesh = _mesh(sides, counts, grading)
    moves = ns.VectorH1(mesh, order=order, dirichletx_bbnd="x0", dirichlety_bbnd="y0")
    bends = ns.Discontinuous(ns.HDivDivSurface(mesh, order=order - 1), BND=True)
    # The lid's sides turn by themselves, which makes the hinge.
    turns = [ns.NormalFacetSurface(mesh, order=order - 1, dirichlet_bbnd="x0|y0") for _ in (0, 1)]
    space = moves * bends * turns[0] * turns[1]
    t = mesh.BoundaryCF({name: panel.thickness for name, panel in teles.PANELS.items()})
    lid, base = (mesh.BoundaryCF({name: 1}, default=0) for name in ("lid", "base"))
    form = _stiffness(space, t, lid, base)
    free = ns.BitArray(space.FreeDofs(True))
    for index, names in ((2, "base|long_wall|short_wall"), (3, "lid")):
        used, first = turns[index - 2].GetDofs(mesh.Boundaries(names)), space.Range(index).start
        for freedom in np.flatnonzero(~np.array(list(used), bool)).tolist():
            free[first + freedom] = False
    inverse = form.mat.Inverse(free, inverse="sparsecholesky")

    places = {key: _place(mesh, sides, probe) for key, probe in teles.PROBES.items()}
    moments, state, v = {}, ns.GridFunction(space), space.TestFunction()[0]
    earth = tanks.SOIL * tanks.EARTH_COEFFICIENT * (1 - base)
    weight = tanks.UNIT_WEIGHT * t + tanks.ON_LID * lid
    for case, (wet, buried) in tanks.CASES.items():
        push = (sides[2] - ns.z) * (wet * tanks.WATER - buried * earth)
        load = push * (ns.specialcf.normal(3) * v) - weight * v[2]
        forces = ns.LinearForm(load.Compile() * ns.ds).Assemble().vec
        forces.data += form.harmonic_extension_trans * forces
        state.vec.data = inverse * forces
        state.vec.data += form.harmonic_extension * state.vec
        state.vec.data += form.inner_solve * forces
        tensor = state.components[1]
        moments[case] = {key: tensor(at)[4 * teles.PROBES[key].axis] for key, at in places.items()}
    return {"elements": mesh.GetNE(ns.BND), "moments": moments}


def _mesh(sides, counts, grading):
    lines = teles.grid_lines(sides, counts, grading)
    mesh, points, mirrored = ng.Mesh(dim=3), {}, set()
    for name, panel in teles.PANELS.items():
        region = mesh.AddRegion(name, dim=2)
        for corners in teles.quads(panel, counts):
            for index in corners:
                if index not in points:
                    place = ng.Pnt(*(line[k] for line, k in zip(lines, index, strict=True)))
                    points[index] = mesh.Add(ng.MeshPoint(place))
            mesh.Add(ng.Element2D(region, [points[index] for index in corners]))
            for (a, b), axis in product(pairwise(corners + corners[:1]), (0, 1)):
                if a[axis] == b[axis] == 0:
                    mirrored.add((axis, a, b))
    regions = [mesh.AddRegion(name, dim=1) for name in ("x0", "y0")]
    for axis, a, b in sorted(mirrored):
        mesh.Add(ng.Element1D([points[a], points[b]], index=regions[axis]))
    return ns.Mesh(mesh)


def _stiffness(space, t, lid, base):
    (u, m, *turn_u), (v, w, *turn_v) = space.TnT()
    m, w = m.Trace(), w.Trace()
    normal = ns.specialcf.normal(3)
    out = ns.Cross(normal, ns.specialcf.tangential(3))
    flat = ns.Id(3) - ns.OuterProduct(normal, normal)

    def stretch(u):
        return ns.Sym(flat * ns.Grad(u).Trace())

    def curvature(u):
        return (u.Operator("hesseboundary").Reshape((3, 9)).trans * normal).Reshape((3, 3))

    def kink(u, turn):
        own = (1 - lid) * turn[0].Trace() + lid * turn[1].Trace()
        return (ns.Grad(u).Trace().trans * normal - own) * out

    dot, trace, modulus, nu = ns.InnerProduct, ns.Trace, tanks.MODULUS, tanks.POISSON
    eu, ev = stretch(u), stretch(v)
    inside = modulus * t / (1 - nu**2) * ((1 - nu) * dot(eu, ev) + nu * trace(eu) * trace(ev))
    inside -= 12 / (modulus * t**3) * ((1 + nu) * dot(m, w) - nu * trace(m) * trace(w))
    inside += base * tanks.SUBGRADE * u[2] * v[2] - dot(m, curvature(v)) - dot(w, curvature(u))
    rims = (m * out * out) * kink(v, turn_v) + (w * out * out) * kink(u, turn_u)
    form = ns.BilinearForm(space, symmetric=True, condense=True)
    form += inside.Compile() * ns.ds + rims.Compile() * ns.ds(element_boundary=True)
    return form.Assemble()


def _place(mesh, sides, probe):
    at = [share * side for share, side in zip(probe.shares, sides, strict=True)]
    for axis in teles.PANELS[probe.panel].along:
        at[axis] = min(max(at[axis], _INSIDE), sides[axis] - _INSIDE)
    return mesh(*at, ns.BND)
