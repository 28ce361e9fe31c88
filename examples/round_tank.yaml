# An open round tank of 150 m³ that stands on the ground.
label: Round tank
cylinder:
  radius_m: 4 # to the wall's mid-surface
  height_m: 3.5
  wall_thickness_m: 0.2
  concrete: {fck_mpa: 40}
  base: monolithic
  slab:
    thickness_m: 0.25
    subgrade: {allowable_pressure_kpa: 150}
  liquid: {depth_m: 3.2}
  design:
    rules: {standard: nbr_6118_2023, exposure_class: 3}
