# The buried tank of Teles (2020).
#
#   cisterna run examples/teles_buried_tank.yaml
label: Buried tank (Teles, 2020)
box_tank:
  # Between mid-surfaces. A field's name ends in its unit.
  length_m: 4.5
  width_m: 2.0
  height_m: 2.5
  wall_thickness_m: 0.15
  base_thickness_m: 0.15
  # Leave the lid out for an open tank.
  lid:
    thickness_m: 0.10
    joint: hinged # or monolithic
    finishes_kpa: 1.0
    live_load_kpa: 0.5
  concrete:
    elastic_modulus_mpa: 24150 # or give fck_mpa, and NBR 6118 gives the modulus
    poisson_ratio: 0.2
  liquid:
    depth_m: 2.5
  # Backfill adds the case leak_test: full, before the soil is placed.
  soil:
    unit_weight_kn_m3: 17
    height_m: 2.5
    earth_pressure_coefficient: 0.33
  # Springs under the base. They push but do not pull.
  subgrade:
    allowable_pressure_kpa: 150 # or modulus_kn_m3
  # With both methods, the result also compares them.
  methods: [isolated_plates, fem]
  # As in the published SAP2000 model. Its 0.25 m mesh is up to 7 % from converged, so the
  # default mesh used here gives somewhat different moments.
  theory: thin
