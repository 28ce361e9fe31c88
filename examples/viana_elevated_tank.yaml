# The elevated tank of Viana (2013).
#
#   cisterna run examples/viana_elevated_tank.yaml
label: Elevated tank (Viana, 2013)
box_tank:
  # Between mid-surfaces. A field's name ends in its unit.
  length_m: 5.05
  width_m: 4.26
  height_m: 2.45
  wall_thickness_m: 0.15
  base_thickness_m: 0.15
  base_finishes_kpa: 1.0
  lid:
    thickness_m: 0.15
    joint: hinged
    finishes_kpa: 1.0
    live_load_kpa: 0.5
  concrete:
    fck_mpa: 30
  # The water stops 0.15 m short of the lid.
  liquid:
    depth_m: 2.3
  # One under each corner.
  columns:
    width_m: 0.2
  # The published hand calculation: Marcus for the slabs and Bares for the walls.
  # Add fem to the list to compare it with finite elements.
  methods: [isolated_plates]
  plate_method: marcus
  # From dimensions to bars, with the thesis' covers, bars and effective depths. Write `design: {}`
  # for the defaults, which are safer: 45 mm of cover, and the inner layer at its real depth.
  #
  # As published, this tank FAILS on durability: NBR 6118 asks for 45 mm of cover on a face that holds
  # water, and the thesis gives 25. With a waterproof lining (`lined: true` in the rules) it passes.
  design:
    rules: {cover_mm: 25}
    ignore_layers: true
    panels:
      - {panel: lid, cover_mm: 30, bar_diameters_mm: [6.3]}
      - {panel: base, bar_diameters_mm: [8, 10]}
