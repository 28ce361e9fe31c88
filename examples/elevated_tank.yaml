# A tank of 10 m³ on four columns, 4 m above their footings. Add the site's `wind`.
label: Elevated tank
box_tank:
  length_m: 3
  width_m: 2.5
  height_m: 2
  wall_thickness_m: 0.2
  base_thickness_m: 0.2
  lid: {thickness_m: 0.15, joint: hinged, live_load_kpa: 1}
  concrete: {fck_mpa: 40}
  liquid: {depth_m: 1.7}
  frame:
    height_m: 4
    column: {width_m: 0.3}
  design:
    rules: {standard: nbr_6118_2023, exposure_class: 3}
