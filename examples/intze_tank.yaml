# The 760 m³ tank of an Intze water tower, on a shaft of 4 m radius.
# The domed floor pushes outwards and the cone inwards, so little thrust is left for the shaft.
label: Intze tank
revolution:
  concrete: {fck_mpa: 40}
  # Drawn from the axis outwards and upwards, so that every normal points out of the tank.
  segments:
    - name: floor
      start: {r_m: 0, z_m: 1.5}
      via: {r_m: 2.136, z_m: 1.1127} # A third point makes an arc.
      end: {r_m: 4, z_m: 0}
      thickness_m: 0.25
    - {name: cone, start: {r_m: 4, z_m: 0}, end: {r_m: 6, z_m: 2}, thickness_m: 0.35}
    - {name: wall, start: {r_m: 6, z_m: 2}, end: {r_m: 6, z_m: 8}, thickness_m: 0.25}
    - name: roof
      start: {r_m: 6, z_m: 8}
      via: {r_m: 3.12, z_m: 9.2773}
      end: {r_m: 0, z_m: 9.7143}
      thickness_m: 0.16
  rings:
    - {name: foot, centre: {r_m: 4, z_m: 0}, width_m: 0.5, depth_m: 0.6}
    - {name: knee, centre: {r_m: 6, z_m: 2}, width_m: 0.8, depth_m: 0.5}
    - {name: eave, centre: {r_m: 6, z_m: 8}, width_m: 0.35, depth_m: 0.35}
  supports:
    - {point: {r_m: 4, z_m: 0}, fixed: [z]}
  # With a design and no combinations these act together, with and without water and live load.
  load_cases:
    - name: weight
      loads: [{self_weight: true}]
    - name: water
      loads:
        - {segments: [floor, cone, wall], fluid: {surface_z_m: 7.7, gradient_kpa_m: 10}}
    - name: maintenance
      variable: true
      loads:
        - {segments: [roof], vertical_load: {z_kpa: -1, on_plan: true}}
  design: {}
