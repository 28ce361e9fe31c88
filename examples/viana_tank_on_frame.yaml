# The tank of viana_elevated_tank.yaml, 8 m up on a braced frame, in wind. The frame, the wind and
# the thicker walls are ours, and not from Viana's thesis.
#
#   cisterna run examples/viana_tank_on_frame.yaml
label: Viana's tank on a braced frame, in wind
box_tank:
  # Between mid-surfaces. A field's name ends in its unit.
  length_m: 5.05
  width_m: 4.26
  height_m: 2.45
  wall_thickness_m: 0.2
  base_thickness_m: 0.2
  base_finishes_kpa: 1.0
  lid:
    thickness_m: 0.15
    joint: hinged
    finishes_kpa: 1.0
    live_load_kpa: 0.5
  concrete:
    fck_mpa: 40
  liquid:
    depth_m: 2.3
  # A column under each corner, fixed at its foot. The walls span between them as deep beams.
  frame:
    height_m: 8
    column: {width_m: 0.35}
    bracing_levels: 1
    bracing_beam: {width_m: 0.2, depth_m: 0.45}
    # What each footing can hold down, should the wind lift a column of the empty tank.
    tension_capacity_kn: 50
  # NBR 6123's V0 for Fortaleza, in a suburb. It blows along both axes and both diagonals, each way.
  wind:
    speed_m_s: 30
    terrain: 3
  design: {}
