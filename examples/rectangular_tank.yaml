# A covered tank of 12 m³, half buried in dry ground.
label: Rectangular tank
box_tank:
  # Between mid-surfaces.
  length_m: 3
  width_m: 2.5
  height_m: 2.2
  wall_thickness_m: 0.2
  base_thickness_m: 0.2
  lid: {thickness_m: 0.15, joint: hinged, live_load_kpa: 3}
  concrete: {fck_mpa: 40}
  liquid: {depth_m: 1.9}
  soil: {unit_weight_kn_m3: 18, height_m: 1.2, friction_angle_deg: 30}
  subgrade: {allowable_pressure_kpa: 150}
  design:
    rules: {standard: nbr_6118_2023, exposure_class: 3}
