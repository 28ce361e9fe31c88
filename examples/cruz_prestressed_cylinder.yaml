# Cruz and Cruz: the second example, with a monolithic base.
# It asks for no check, so its verdict is ANALYSIS_ONLY.
#
#   cisterna run examples/cruz_prestressed_cylinder.yaml
label: Prestressed cylinder (Cruz and Cruz)
cylinder:
  radius_m: 21.9 # to the wall's mid-surface
  height_m: 8.0
  wall_thickness_m: 0.25
  concrete:
    elastic_modulus_mpa: 30500 # taken for the paper's class B30
  # Or sliding, hinged or fixed, which take no slab and no method.
  base: monolithic
  slab:
    thickness_m: 0.18
    subgrade:
      modulus_kn_m3: 80000 # 80 MPa/m
  # Wall and slab solved together. The paper itself uses Vilardell's fitted factors, which give
  # larger moments at the base: write vilardell to see them.
  method: coupled
  liquid:
    depth_m: 8.0
  # The paper's table 3. Forces are after all losses.
  tendons:
    - { height_m: 0.15, force_kn: 458 }
    - { height_m: 0.45, force_kn: 458 }
    - { height_m: 0.75, force_kn: 458 }
    - { height_m: 1.05, force_kn: 458 }
    - { height_m: 1.35, force_kn: 458 }
    - { height_m: 1.65, force_kn: 458 }
    - { height_m: 1.95, force_kn: 458 }
    - { height_m: 2.25, force_kn: 458 }
    - { height_m: 2.60, force_kn: 458 }
    - { height_m: 3.00, force_kn: 458 }
    - { height_m: 3.40, force_kn: 458 }
    - { height_m: 3.90, force_kn: 458 }
    - { height_m: 4.40, force_kn: 458 }
    - { height_m: 5.00, force_kn: 458 }
    - { height_m: 5.80, force_kn: 458 }
    - { height_m: 6.95, force_kn: 458 }
