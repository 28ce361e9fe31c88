# A water intake of the kind in Barth (2022), with her levels, loads and four conditions. Her
# drawings are not public, so the dimensions in plan are this example's own.
#
# The flow runs along x. The base's mid-surface is at z = 0.
label: Water intake (after Barth, 2022)
shell:
  concrete: {fck_mpa: 20, aggregate: basalt}
  panels:
    - name: base
      thickness_m: 0.45
      subgrade: {modulus_kn_m3: 1000000} # rock, which takes no tension
      vertices: [{x_m: 0, y_m: 0}, {x_m: 8, y_m: 0}, {x_m: 8, y_m: 3.2}, {x_m: 0, y_m: 3.2}]
    - name: right_wall
      thickness_m: 0.3
      vertices: [{x_m: 0}, {x_m: 8}, {x_m: 8, z_m: 5.55}, {x_m: 0, z_m: 5.55}]
    - name: left_wall
      thickness_m: 0.3
      vertices:
        - {x_m: 8, y_m: 3.2}
        - {x_m: 0, y_m: 3.2}
        - {x_m: 0, y_m: 3.2, z_m: 5.55}
        - {x_m: 8, y_m: 3.2, z_m: 5.55}
    # It slopes, has a free lower edge, and meets the side walls inside their faces.
    - name: head_wall
      thickness_m: 0.3
      vertices:
        - {x_m: 4.6, y_m: 0, z_m: 2.2}
        - {x_m: 4.6, y_m: 3.2, z_m: 2.2}
        - {x_m: 5.5, y_m: 3.2, z_m: 5.55}
        - {x_m: 5.5, y_m: 0, z_m: 5.55}
    - name: deck
      thickness_m: 0.25
      vertices:
        - {x_m: 5.5, y_m: 0, z_m: 5.55}
        - {x_m: 8, y_m: 0, z_m: 5.55}
        - {x_m: 8, y_m: 3.2, z_m: 5.55}
        - {x_m: 5.5, y_m: 3.2, z_m: 5.55}
  load_cases:
    - name: permanent
      loads:
        - self_weight: true
        - {panels: [deck], area_load: {z_kpa: -25}}
        # A point on one side puts a load on the right face, however a panel was drawn.
        - panels: [right_wall, left_wall]
          earth: {surface_z_m: 5.55, unit_weight_kn_m3: 18, friction_angle_deg: 40}
          towards_point: &inside {x_m: 2, y_m: 1.6, z_m: 1}
    - name: normal_water
      loads:
        - panels: [right_wall, left_wall]
          fluid: {surface_z_m: 2.45, gradient_kpa_m: 10}
          from_point: *inside
        - {panels: [base], area_load: {z_kpa: -20}} # the water stands on top of the base
        - {panels: [base], area_load: {z_kpa: 24.5}} # and lifts it from below
    - name: flood_inside
      loads:
        - panels: [right_wall, left_wall]
          fluid: {surface_z_m: 4.85, gradient_kpa_m: 10}
          from_point: *inside
        - {panels: [base], area_load: {z_kpa: -44}}
    - name: flood_uplift
      loads:
        - {panels: [base], area_load: {z_kpa: 48.5}}
    - name: gate_uplift # falls to nothing downstream of a closed gate
      loads:
        - panels: [base]
          plan_pressure: {start: {x_m: 0}, start_kpa: 48.5, end: {x_m: 8}, end_kpa: 0}
          towards_point: *inside
    - name: foundation # the weight of gates and mass concrete at the upstream end
      loads:
        - line_load: {line: {start: {x_m: 0}, end: {x_m: 0, y_m: 3.2}}, z_kn_m: -60}
  combinations:
    - name: CCN
      condition: ccn
      factors: {permanent: 1, foundation: 1, normal_water: 1}
    - name: CCE
      condition: cce
      factors: {permanent: 1, foundation: 1, flood_inside: 1, flood_uplift: 1}
    - name: CCL1 # stoplog closed: dry inside
      condition: ccl
      factors: {permanent: 1, foundation: 1, gate_uplift: 1}
    - name: CCL2 # gate closed
      condition: ccl
      factors: {permanent: 1, foundation: 1, flood_inside: 1, gate_uplift: 1}
  hand_method: {loading: equivalent_uniform}
  stability:
    friction_angle_deg: 40
    # This example's own factors; give those of your design basis.
    required:
      - {condition: ccn, flotation_factor: 1.3, overturning_factor: 1.5}
      - {flotation_factor: 1.1, overturning_factor: 1.1}
