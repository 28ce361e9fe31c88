# A buried tank of two cells, under earth, whose base extends beyond the walls against uplift.
# Beside empty, full and leak_test, it is solved with each cell full alone: full_10, full_01...
label: Two-cell tank
box_tank:
  length_m: 9
  width_m: 4
  height_m: 3
  wall_thickness_m: 0.25
  base_thickness_m: 0.3
  dividing_walls: [{x_m: 4.5}]
  base_overhang_m: 0.6
  lid: {thickness_m: 0.2, joint: monolithic, live_load_kpa: 1.5, earth_depth_m: 0.4}
  concrete: {fck_mpa: 35}
  liquid: {depth_m: 2.7}
  soil:
    unit_weight_kn_m3: 19
    height_m: 3
    friction_angle_deg: 30
    groundwater_height_m: 2
    surcharge_kpa: 5
  subgrade: {allowable_pressure_kpa: 200}
  stability:
    required: [{flotation_factor: 1.2}]
