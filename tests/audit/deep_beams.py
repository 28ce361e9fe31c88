"""A deep beam's truss: its forces follow from statics and the result's angle of the struts."""

import math

from tests.audit.rules import KPA


def deep_beam_utilisations(job, rules, found, steel_kept=1.0):
    """Of ties and hangers, as strength, and of the concrete at the support, as shear."""
    factor = max(rules.factors[name][0] for name in "GQL")
    hung, load = (factor * own for own in (job["bottom_load_kn_m"], job["top_load_kn_m"]))
    load += hung
    span, height, scheme = job["span_m"], job["height_m"], job["scheme"]
    angle, fyd = math.radians(found.strut_angle_deg), KPA * rules.fyd * steel_kept

    def capacity(tie):
        return fyd * tie.bar_count * math.pi * (tie.bar_diameter_mm / 1000) ** 2 / 4

    is_cantilever = scheme == "SCHEME_CANTILEVER"
    tie, loaded = (found.top_tie, span) if is_cantilever else (found.bottom_tie, span / 2)
    reaction = load * loaded
    # However steep the struts, the lever arm has to fit in the wall.
    arm = min(loaded / 2 * math.tan(angle), height - tie.depth_m / 2)
    steel = [reaction * loaded / 2 / arm / capacity(tie)]
    steel.append(hung / (2e-4 * found.vertical_mesh_cm2_m * fyd))
    if scheme == "SCHEME_CONTINUOUS":
        # Two spans, with the lever arm of the CEB's recommendations of 1970.
        arm = 0.2 * (span + 1.5 * height) if span > height else 0.5 * span
        steel.append(load * span**2 / 8 / arm / capacity(found.top_tie))
        reaction = 1.25 * load * span
    width, thickness = job["support_width_m"], job["thickness_m"]
    strut_width = width * math.sin(angle) + tie.depth_m * math.cos(angle)
    stress = reaction / thickness * max(1 / width, 1 / (math.sin(angle) * strut_width))
    # EN 1992-1-1, (6.56); NBR 6118, 22.3.2.
    limit = KPA * 0.6 * (1 - rules.fck / 250) * rules.fcd
    return {"strength": max(steel), "shear": stress / limit}
