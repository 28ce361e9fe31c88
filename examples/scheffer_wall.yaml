# The geometry of the tank of type 1 in Scheffer (2010).
#
#   cisterna run examples/scheffer_wall.yaml
label: Collapse of a cylindrical wall (Scheffer, 2010)
collapse:
  radius_m: 3.5
  height_m: 3.5
  base: sliding # or hinged, or fixed
  # At the foot, falling to zero at the top: 3.5 m of water. Negative for soil pressing inwards.
  pressure_kpa: 35
  # The thesis plots a range of capacities; these are chosen for the example. With equal hoop
  # capacities N, its equations 60 and 66 give mechanism C1 at 1.4415 N / R = 61.78 kPa.
  capacity:
    hoop_tension_kn_m: 150
    hoop_compression_kn_m: 150
    inner_moment_knm_m: 60 # with the inner face in tension
    outer_moment_knm_m: 60
