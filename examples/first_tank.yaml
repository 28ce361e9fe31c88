# The tutorial's tank: 12 m³ of water, buried up to its lid in wet ground.
label: First tank
title_block: {project: Garden cistern, author: Your name, checker: Their name, revision: A}
box_tank:
  length_m: 3
  width_m: 2.5
  height_m: 2.2
  wall_thickness_m: 0.2
  base_thickness_m: 0.25
  lid: {thickness_m: 0.2, joint: hinged, live_load_kpa: 3}
  concrete: {fck_mpa: 35}
  liquid: {depth_m: 2}
  soil: {unit_weight_kn_m3: 18, height_m: 2.2, friction_angle_deg: 30, groundwater_height_m: 2}
  subgrade: {allowable_pressure_kpa: 150}
  stability: {required: [{flotation_factor: 1.1}]}
  methods: [fem]
  design: {}
