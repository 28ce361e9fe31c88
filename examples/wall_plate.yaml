# A wall with a free top, under water, as one plate. Its x runs along the wall and its y runs up.
label: Open tank wall
plate:
  length_x_m: 6
  length_y_m: 3
  thickness_m: 0.2
  concrete: {fck_mpa: 30}
  edges: {x0: clamped, x1: clamped, y0: clamped, y1: free}
  pressures: [{start_kpa: 25, end_kpa: 0, extent_m: 2.5}]
