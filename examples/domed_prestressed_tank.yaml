# A prestressed reservoir of 2,600 m³, with a dome and a toe.
# `cisterna expand` writes it out as a `revolution`, with its tendons as they are laid out.
label: Domed prestressed tank
cylinder:
  radius_m: 12
  height_m: 6
  wall_thickness_m: 0.25
  concrete: {fck_mpa: 40}
  base: monolithic
  slab:
    thickness_m: 0.3
    overhang_m: 0.6 # The toe, from the wall's mid-surface.
    subgrade: {modulus_kn_m3: 60000}
  roof:
    shape: dome
    rise_m: 3
    thickness_m: 0.16
    finishes_kpa: 0.5
    live_load_kpa: 0.5
    # Its tendons take the dome's thrust, and are stressed first.
    ring: {width_m: 0.5, depth_m: 0.5, tendon_count: 2, tendon_force_kn: 350}
  liquid: {depth_m: 5.7}
  soil: {height_m: 1.5, unit_weight_kn_m3: 18, friction_angle_deg: 30}
  # The fewest tendons that leave 0.5 MPa of compression in the hoops of the full tank.
  prestress:
    residual_compression_mpa: 0.5
    transfer_strength_mpa: 30
    jacking:
      force_kn: 400
      area_mm2: 280
      friction_coefficient: 0.07
      wobble_coefficient: 0.001
  wind: {speed_m_s: 40}
  stability: {friction_angle_deg: 25, allowable_pressure_kpa: 200}
  design: {}
