# The long wall of Viana's elevated tank (2013, figure 4.16), spanning between columns.
label: Deep beam (Viana, 2013)
deep_beam:
  span_m: 5
  height_m: 2.6
  thickness_m: 0.15
  support_width_m: 0.2
  concrete: {fck_mpa: 30}
  top_load_kn_m: 11.41
  bottom_load_kn_m: 39.39
