# A covered reservoir of about 250 m³ on the ground, whose flat roof stands on columns.
#
#   cisterna run examples/covered_reservoir.yaml
#   cisterna expand examples/covered_reservoir.yaml --out reservoir_shell.yaml
label: Covered reservoir with a roof on columns
box_tank:
  # Between mid-surfaces. A field's name ends in its unit.
  length_m: 12
  width_m: 8
  height_m: 3
  wall_thickness_m: 0.25
  base_thickness_m: 0.3
  lid:
    thickness_m: 0.25
    joint: hinged
    finishes_kpa: 1.0
    live_load_kpa: 1.5
  # Two columns make bays of 4 m. They stand on the base, in the water, and both slabs are checked
  # for punching. `spacing_m: 4` would give the same grid.
  lid_columns:
    count_x: 2
    count_y: 1
    section: {diameter_m: 0.3}
  concrete:
    fck_mpa: 40
  liquid:
    depth_m: 2.7
  subgrade:
    allowable_pressure_kpa: 150
  # Bars for every panel and column, to NBR 6118 with its default covers.
  design: {}
