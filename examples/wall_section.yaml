# The foot of a tank wall, one metre wide. Leave `bars` out to have them chosen.
label: Wall section
section:
  thickness_m: 0.25
  concrete: {fck_mpa: 35}
  liquid_head_m: 3 # tightens the crack limit to 0.2 mm
  design_moment_knm_m: 63
  design_axial_force_kn_m: 42
  design_shear_kn_m: 63
  service_moment_knm_m: 45
  service_axial_force_kn_m: 30
