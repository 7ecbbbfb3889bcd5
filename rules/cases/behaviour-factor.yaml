# §7.3.1, Tab. 7.3.II, and §7.9.2.1. The base is regular, with several storeys and bays and slender walls and piers.
base:
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
  structure: {regular_in_height: true, regular_in_plan: true, storeys: 3, bays: 2, two_walls_only: false, class_b_only: false, wall_aspect_ratio: 4, shear_span_ratio: 5, axial_ratio: 0.1, regularity_ratio: 1.2, irregular_geometry: false}
cases:
  # Every row of Tab. 7.3.II
  - name: concrete_frame in CD A
    project: {structure: {system: concrete_frame, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 5.85, topics.behaviour_factor.q_limit: 5.85}
  - name: concrete_frame in CD B
    project: {structure: {system: concrete_frame, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 3.9, topics.behaviour_factor.q_limit: 3.9}
  - name: concrete_coupled_walls in CD A
    project: {structure: {system: concrete_coupled_walls, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 5.4, topics.behaviour_factor.q_limit: 5.4}
  - name: concrete_coupled_walls in CD B
    project: {structure: {system: concrete_coupled_walls, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 3.6, topics.behaviour_factor.q_limit: 3.6}
  - name: concrete_uncoupled_walls in CD A
    project: {structure: {system: concrete_uncoupled_walls, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 4.4, topics.behaviour_factor.q_limit: 4.4}
  - name: concrete_uncoupled_walls in CD B
    project: {structure: {system: concrete_uncoupled_walls, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 3.0, topics.behaviour_factor.q_limit: 3.0}
  - name: concrete_torsionally_flexible in CD A
    project: {structure: {system: concrete_torsionally_flexible, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 3.0, topics.behaviour_factor.q_limit: 3.0}
  - name: concrete_torsionally_flexible in CD B
    project: {structure: {system: concrete_torsionally_flexible, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 2.0, topics.behaviour_factor.q_limit: 2.0}
  - name: concrete_inverted_pendulum in CD A
    project: {structure: {system: concrete_inverted_pendulum, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 2.0, topics.behaviour_factor.q_limit: 2.0}
  - name: concrete_inverted_pendulum in CD B
    project: {structure: {system: concrete_inverted_pendulum, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 1.5, topics.behaviour_factor.q_limit: 1.5}
  - name: concrete_framed_pendulum in CD A
    project: {structure: {system: concrete_framed_pendulum, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 3.5, topics.behaviour_factor.q_limit: 3.5}
  - name: concrete_framed_pendulum in CD B
    project: {structure: {system: concrete_framed_pendulum, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 2.5, topics.behaviour_factor.q_limit: 2.5}
  - name: precast_panels in CD A
    project: {structure: {system: precast_panels, ductility_class: A, alpha_ratio: 1.15}}
    expect: {topics.behaviour_factor.q0: 4.6, topics.behaviour_factor.q_limit: 4.6}
  - name: precast_panels in CD B
    project: {structure: {system: precast_panels, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 3.0, topics.behaviour_factor.q_limit: 3.0}
  - name: precast_cells in CD A
    project: {structure: {system: precast_cells, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 3.0, topics.behaviour_factor.q_limit: 3.0}
  - name: precast_cells in CD B
    project: {structure: {system: precast_cells, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 2.0, topics.behaviour_factor.q_limit: 2.0}
  - name: precast_columns in CD A
    project: {structure: {system: precast_columns, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 3.5, topics.behaviour_factor.q_limit: 3.5}
  - name: precast_columns in CD B
    project: {structure: {system: precast_columns, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 2.5, topics.behaviour_factor.q_limit: 2.5}
  - name: steel_frame in CD A
    project: {structure: {system: steel_frame, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 6.5, topics.behaviour_factor.q_limit: 6.5}
  - name: steel_frame in CD B
    project: {structure: {system: steel_frame, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 4.0, topics.behaviour_factor.q_limit: 4.0}
  - name: steel_eccentric_bracing in CD A
    project: {structure: {system: steel_eccentric_bracing, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 6.0, topics.behaviour_factor.q_limit: 6.0}
  - name: steel_eccentric_bracing in CD B
    project: {structure: {system: steel_eccentric_bracing, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 4.0, topics.behaviour_factor.q_limit: 4.0}
  - name: steel_diagonal_bracing in CD A
    project: {structure: {system: steel_diagonal_bracing, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 4.0, topics.behaviour_factor.q_limit: 4.0}
  - name: steel_diagonal_bracing in CD B
    project: {structure: {system: steel_diagonal_bracing, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 4.0, topics.behaviour_factor.q_limit: 4.0}
  - name: steel_v_bracing in CD A
    project: {structure: {system: steel_v_bracing, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 2.5, topics.behaviour_factor.q_limit: 2.5}
  - name: steel_v_bracing in CD B
    project: {structure: {system: steel_v_bracing, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 2.0, topics.behaviour_factor.q_limit: 2.0}
  - name: steel_inverted_pendulum in CD A
    project: {structure: {system: steel_inverted_pendulum, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 2.0, topics.behaviour_factor.q_limit: 2.0}
  - name: steel_inverted_pendulum in CD B
    project: {structure: {system: steel_inverted_pendulum, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 2.0, topics.behaviour_factor.q_limit: 2.0}
  - name: steel_braced_frame in CD A
    project: {structure: {system: steel_braced_frame, ductility_class: A, alpha_ratio: 1.15}}
    expect: {topics.behaviour_factor.q0: 4.6, topics.behaviour_factor.q_limit: 4.6}
  - name: steel_braced_frame in CD B
    project: {structure: {system: steel_braced_frame, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 4.0, topics.behaviour_factor.q_limit: 4.0}
  - name: steel_infilled_frame in CD A
    project: {structure: {system: steel_infilled_frame, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 2.0, topics.behaviour_factor.q_limit: 2.0}
  - name: steel_infilled_frame in CD B
    project: {structure: {system: steel_infilled_frame, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 2.0, topics.behaviour_factor.q_limit: 2.0}
  - name: timber_glued_diaphragms in CD A
    project: {structure: {system: timber_glued_diaphragms, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 3.0, topics.behaviour_factor.q_limit: 3.0}
  - name: timber_glued_diaphragms in CD B
    project: {structure: {system: timber_glued_diaphragms, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 2.0, topics.behaviour_factor.q_limit: 2.0}
  - name: timber_portal in CD A
    project: {structure: {system: timber_portal, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 4.0, topics.behaviour_factor.q_limit: 4.0}
  - name: timber_portal in CD B
    project: {structure: {system: timber_portal, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 2.5, topics.behaviour_factor.q_limit: 2.5}
  - name: timber_nailed_diaphragms in CD A
    project: {structure: {system: timber_nailed_diaphragms, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 5.0, topics.behaviour_factor.q_limit: 5.0}
  - name: timber_nailed_diaphragms in CD B
    project: {structure: {system: timber_nailed_diaphragms, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 3.0, topics.behaviour_factor.q_limit: 3.0}
  - name: timber_cross_laminated in CD A is not provided for
    project: {structure: {system: timber_cross_laminated, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: null, topics.behaviour_factor.q_limit: null}
    findings: {behaviour_factor.system: fail}
  - name: timber_cross_laminated in CD B
    project: {structure: {system: timber_cross_laminated, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 2.5, topics.behaviour_factor.q_limit: 2.5}
  - name: timber_mixed in CD A is not provided for
    project: {structure: {system: timber_mixed, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: null, topics.behaviour_factor.q_limit: null}
    findings: {behaviour_factor.system: fail}
  - name: timber_mixed in CD B
    project: {structure: {system: timber_mixed, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 2.5, topics.behaviour_factor.q_limit: 2.5}
  - name: timber_other in CD A is not provided for
    project: {structure: {system: timber_other, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: null, topics.behaviour_factor.q_limit: null}
    findings: {behaviour_factor.system: fail}
  - name: timber_other in CD B
    project: {structure: {system: timber_other, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 1.5, topics.behaviour_factor.q_limit: 1.5}
  - name: bridge_concrete_piers in CD A
    project: {structure: {system: bridge_concrete_piers, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 3.5, topics.behaviour_factor.q_limit: 3.5}
  - name: bridge_concrete_piers in CD B
    project: {structure: {system: bridge_concrete_piers, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 1.5, topics.behaviour_factor.q_limit: 1.5}
  - name: bridge_concrete_inclined in CD A
    project: {structure: {system: bridge_concrete_inclined, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 2.1, topics.behaviour_factor.q_limit: 2.1}
  - name: bridge_concrete_inclined in CD B
    project: {structure: {system: bridge_concrete_inclined, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 1.2, topics.behaviour_factor.q_limit: 1.2}
  - name: bridge_steel_piers in CD A
    project: {structure: {system: bridge_steel_piers, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 3.5, topics.behaviour_factor.q_limit: 3.5}
  - name: bridge_steel_piers in CD B
    project: {structure: {system: bridge_steel_piers, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 1.5, topics.behaviour_factor.q_limit: 1.5}
  - name: bridge_steel_inclined in CD A
    project: {structure: {system: bridge_steel_inclined, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 2.0, topics.behaviour_factor.q_limit: 2.0}
  - name: bridge_steel_inclined in CD B
    project: {structure: {system: bridge_steel_inclined, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 1.2, topics.behaviour_factor.q_limit: 1.2}
  - name: bridge_steel_concentric in CD A
    project: {structure: {system: bridge_steel_concentric, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 2.5, topics.behaviour_factor.q_limit: 2.5}
  - name: bridge_steel_concentric in CD B
    project: {structure: {system: bridge_steel_concentric, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 1.5, topics.behaviour_factor.q_limit: 1.5}
  - name: bridge_steel_eccentric in CD A
    project: {structure: {system: bridge_steel_eccentric, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 3.5, topics.behaviour_factor.q_limit: 3.5}
  - name: bridge_steel_eccentric in CD B is not provided for
    project: {structure: {system: bridge_steel_eccentric, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: null, topics.behaviour_factor.q_limit: null}
    findings: {behaviour_factor.system: fail}
  - name: bridge_abutments in CD A
    project: {structure: {system: bridge_abutments, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 1.5, topics.behaviour_factor.q_limit: 1.5}
  - name: bridge_abutments in CD B
    project: {structure: {system: bridge_abutments, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 1.5, topics.behaviour_factor.q_limit: 1.5}
  - name: bridge_abutments_with_ground in CD A
    project: {structure: {system: bridge_abutments_with_ground, ductility_class: A}}
    expect: {topics.behaviour_factor.q0: 1.0, topics.behaviour_factor.q_limit: 1.0}
  - name: bridge_abutments_with_ground in CD B
    project: {structure: {system: bridge_abutments_with_ground, ductility_class: B}}
    expect: {topics.behaviour_factor.q0: 1.0, topics.behaviour_factor.q_limit: 1.0}
  - name: masonry_plain, which needs no ductility class
    project: {structure: {system: masonry_plain}}
    expect: {topics.behaviour_factor.q_limit: 2.975}
    not_asks: [structure.ductility_class]
  - name: masonry_reinforced, which needs no ductility class
    project: {structure: {system: masonry_reinforced}}
    expect: {topics.behaviour_factor.q_limit: 3.75}
    not_asks: [structure.ductility_class]
  - name: masonry_reinforced_capacity, which needs no ductility class
    project: {structure: {system: masonry_reinforced_capacity}}
    expect: {topics.behaviour_factor.q_limit: 3.9}
    not_asks: [structure.ductility_class]
  - name: masonry_confined, which needs no ductility class
    project: {structure: {system: masonry_confined}}
    expect: {topics.behaviour_factor.q_limit: 3.2}
    not_asks: [structure.ductility_class]
  - name: masonry_confined_capacity, which needs no ductility class
    project: {structure: {system: masonry_confined_capacity}}
    expect: {topics.behaviour_factor.q_limit: 3.9}
    not_asks: [structure.ductility_class]
  # αu/α1
  - name: concrete_frame of one storey
    project: {structure: {system: concrete_frame, ductility_class: A, storeys: 1, bays: null}}
    expect: {topics.behaviour_factor.q_limit: 4.95}
    not_asks: [structure.bays]
  - name: concrete_frame of one bay
    project: {structure: {system: concrete_frame, ductility_class: A, storeys: 2, bays: 1}}
    expect: {topics.behaviour_factor.q_limit: 5.4}
  - name: steel_frame of one storey
    project: {structure: {system: steel_frame, ductility_class: A, storeys: 1, bays: null}}
    expect: {topics.behaviour_factor.q_limit: 5.5}
    not_asks: [structure.bays]
  - name: steel_frame of one bay
    project: {structure: {system: steel_frame, ductility_class: A, storeys: 2, bays: 1}}
    expect: {topics.behaviour_factor.q_limit: 6.0}
  - name: only two uncoupled walls
    project: {structure: {system: concrete_uncoupled_walls, ductility_class: A, two_walls_only: true}}
    expect: {topics.behaviour_factor.q_limit: 4.0}
  - name: eccentric bracing of one storey has no usual ratio
    project: {structure: {system: steel_eccentric_bracing, ductility_class: A, storeys: 1}}
    asks: [structure.alpha_ratio]
  - name: nor have precast panels
    project: {structure: {system: precast_panels, ductility_class: A}}
    asks: [structure.alpha_ratio]
  - name: irregular in plan
    project: {structure: {system: concrete_frame, ductility_class: B, regular_in_plan: false}}
    expect: {topics.behaviour_factor.q_limit: 3.45}
  - name: masonry irregular in plan
    project: {structure: {system: masonry_plain, regular_in_plan: false}}
    expect: {topics.behaviour_factor.q_limit: 2.3625}
  - name: a computed ratio needs no regularity in plan
    project: {structure: {system: concrete_frame, ductility_class: B, alpha_ratio: 2.6, regular_in_plan: null}}
    expect: {topics.behaviour_factor.q_limit: 7.8}
    not_asks: [structure.regular_in_plan]
  - name: a computed ratio for masonry
    project: {structure: {system: masonry_plain, alpha_ratio: 2.4}}
    expect: {topics.behaviour_factor.q_limit: 4.2}
  - name: which stops at 2.5
    project: {structure: {system: masonry_plain, alpha_ratio: 2.6}}
    expect: {topics.behaviour_factor.q_limit: 4.375}
  - name: a row without the ratio asks nothing of it
    project: {structure: {system: steel_frame, ductility_class: B, storeys: null, regular_in_plan: null}}
    expect: {verdict: compliant}
  - name: a frame asks what it needs
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: null, regular_in_height: null, q: 3}}
    findings: {behaviour_factor.limit: unknown}
    asks: [structure.storeys, structure.regular_in_height]
  - name: no ductility class
    project: {structure: {system: concrete_frame}}
    asks: [structure.ductility_class]
  # KR and kw
  - name: irregular in height
    project: {structure: {system: concrete_frame, ductility_class: A, regular_in_height: false}}
    expect: {topics.behaviour_factor.KR: 0.8, topics.behaviour_factor.q_limit: 4.68}
  - name: walls with α0 = 0.4
    project: {structure: {system: concrete_uncoupled_walls, ductility_class: B, wall_aspect_ratio: 0.4}}
    expect: {topics.behaviour_factor.kw: 0.5, topics.behaviour_factor.q_limit: 1.5}
  - name: walls with α0 = 0.8
    project: {structure: {system: concrete_uncoupled_walls, ductility_class: B, wall_aspect_ratio: 0.8}}
    expect: {topics.behaviour_factor.kw: 0.6, topics.behaviour_factor.q_limit: 1.8}
  - name: walls with α0 = 1.9
    project: {structure: {system: concrete_uncoupled_walls, ductility_class: B, wall_aspect_ratio: 1.9}}
    expect: {topics.behaviour_factor.kw: 0.96667, topics.behaviour_factor.q_limit: 2.9}
  - name: walls with α0 = 2.1
    project: {structure: {system: concrete_uncoupled_walls, ductility_class: B, wall_aspect_ratio: 2.1}}
    expect: {topics.behaviour_factor.kw: 1.0, topics.behaviour_factor.q_limit: 3.0}
  - name: squat coupled walls
    project: {structure: {system: concrete_coupled_walls, ductility_class: B, wall_aspect_ratio: 0.8}}
    expect: {topics.behaviour_factor.q_limit: 2.16}
  - name: torsionally flexible with squat walls, irregular, keeps q = 1
    project: {structure: {system: concrete_torsionally_flexible, ductility_class: B, wall_aspect_ratio: 0.4, regular_in_height: false}}
    expect: {topics.behaviour_factor.kw: 0.5, topics.behaviour_factor.q_limit: 1.0}
  - name: torsionally flexible with no walls
    project: {structure: {system: concrete_torsionally_flexible, ductility_class: B, wall_aspect_ratio: no_walls}}
    expect: {topics.behaviour_factor.q_limit: 2.0}
  - name: frames have no kw
    project: {structure: {system: concrete_frame, ductility_class: B, wall_aspect_ratio: 0.4}}
    expect: {topics.behaviour_factor.kw: null, topics.behaviour_factor.q_limit: 3.9}
  - name: wide flat beams in CD A
    project: {structure: {system: concrete_frame, ductility_class: A, class_b_only: true, q: 4}}
    findings: {behaviour_factor.system: fail, behaviour_factor.limit: pass}
    says: {behaviour_factor.system: Wide flat beams}
  - name: wide flat beams in CD B
    project: {structure: {system: concrete_frame, ductility_class: B, class_b_only: true}}
    expect: {topics.behaviour_factor.q_limit: 3.9}
    findings: {behaviour_factor.system: null}
  # Non-dissipative, [7.3.2]
  - name: a frame reaches 1.5 whatever its regularity
    project: {structure: {system: concrete_frame, ductility_class: non_dissipative, storeys: null, regular_in_height: null, regular_in_plan: null}}
    expect: {topics.behaviour_factor.q_limit: 1.5, topics.behaviour_factor.q0: null, topics.behaviour_factor.KR: null, verdict: compliant}
  - name: two thirds of 2.0
    project: {structure: {system: steel_v_bracing, ductility_class: non_dissipative}}
    expect: {topics.behaviour_factor.q_limit: 1.33333}
  - name: two thirds of 2.5 stops at 1.5
    project: {structure: {system: precast_columns, ductility_class: non_dissipative}}
    expect: {topics.behaviour_factor.q_limit: 1.5}
  - name: two thirds of 2.5 · 0.8
    project: {structure: {system: precast_columns, ductility_class: non_dissipative, regular_in_height: false}}
    expect: {topics.behaviour_factor.q_limit: 1.33333}
  - name: two thirds of 1.5 · 0.8 stops at 1
    project: {structure: {system: concrete_inverted_pendulum, ductility_class: non_dissipative, regular_in_height: false}}
    expect: {topics.behaviour_factor.q_limit: 1.0}
  - name: walls just short of the cap
    project: {structure: {system: concrete_uncoupled_walls, ductility_class: non_dissipative, wall_aspect_ratio: 1.81, regular_in_height: false}}
    expect: {topics.behaviour_factor.q_limit: 1.49867, topics.behaviour_factor.kw: null}
  - name: walls that just reach it ask no more
    project: {structure: {system: concrete_uncoupled_walls, ductility_class: non_dissipative, wall_aspect_ratio: 1.8125, regular_in_height: null}}
    expect: {topics.behaviour_factor.q_limit: 1.5}
    not_asks: [structure.regular_in_height]
  - name: coupled walls just short of the cap
    project: {structure: {system: concrete_coupled_walls, ductility_class: non_dissipative, wall_aspect_ratio: 1.81, alpha_ratio: 1, regular_in_height: false}}
    expect: {topics.behaviour_factor.q_limit: 1.49867}
  - name: irregular plain masonry
    project: {structure: {system: masonry_plain, ductility_class: non_dissipative, regular_in_height: false, regular_in_plan: false}}
    expect: {topics.behaviour_factor.q_limit: 1.26}
  - name: a bridge
    project: {structure: {system: bridge_concrete_piers, ductility_class: non_dissipative, axial_ratio: 0.7}}
    expect: {topics.behaviour_factor.q_limit: 1.0}
    findings: {behaviour_factor.axial_force: null}
  # Bridges
  - name: L/H = 3
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, shear_span_ratio: 3}}
    expect: {topics.behaviour_factor.q_limit: 3.5}
    findings: {behaviour_factor.system: null}
  - name: L/H = 2.99
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, shear_span_ratio: 2.99}}
    expect: {topics.behaviour_factor.q_limit: 3.49416}
    findings: {behaviour_factor.system: null}
  - name: L/H = 1.5
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, shear_span_ratio: 1.5}}
    expect: {topics.behaviour_factor.q_limit: 2.47487}
    findings: {behaviour_factor.system: null}
  - name: L/H = 1
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, shear_span_ratio: 1}}
    expect: {topics.behaviour_factor.q_limit: 2.02073}
    findings: {behaviour_factor.system: null}
  - name: inclined supports with L/H = 1.5
    project: {structure: {system: bridge_concrete_inclined, ductility_class: A, shear_span_ratio: 1.5}}
    expect: {topics.behaviour_factor.q_limit: 1.48492}
  - name: L/H under 1
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, shear_span_ratio: 0.999}}
    expect: {topics.behaviour_factor.q_limit: null}
    findings: {behaviour_factor.system: unknown}
  - name: L/H = 1 does not excuse CD A with wide beams
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, shear_span_ratio: 1, class_b_only: true}}
    findings: {behaviour_factor.system: fail}
  - name: νk = 0.3
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, axial_ratio: 0.3}}
    expect: {topics.behaviour_factor.q_limit: 3.5, topics.behaviour_factor.q0_under_axial_force: null}
  - name: νk = 0.301
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, axial_ratio: 0.301}}
    expect: {topics.behaviour_factor.q_limit: 3.49167}
  - name: νk = 0.45
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, axial_ratio: 0.45}}
    expect: {topics.behaviour_factor.q_limit: 2.25}
  - name: νk = 0.6
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, axial_ratio: 0.6}}
    expect: {topics.behaviour_factor.q_limit: 1.0}
    findings: {behaviour_factor.axial_force: null}
  - name: νk over 0.6
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, axial_ratio: 0.601}}
    findings: {behaviour_factor.axial_force: fail}
  - name: steel piers have no limit on νk
    project: {structure: {system: bridge_steel_piers, ductility_class: A, axial_ratio: 0.7}}
    expect: {topics.behaviour_factor.q_limit: 3.5}
    findings: {behaviour_factor.axial_force: null}
  - name: r = 2
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, regularity_ratio: 2}}
    expect: {topics.behaviour_factor.KR: 1.0}
  - name: r = 2.5
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, regularity_ratio: 2.5}}
    expect: {topics.behaviour_factor.KR: 0.8, topics.behaviour_factor.q_limit: 2.8}
  - name: r = 10 keeps q = 1
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, regularity_ratio: 10}}
    expect: {topics.behaviour_factor.q_limit: 1.0}
  - name: abutments have no KR
    project: {structure: {system: bridge_abutments, ductility_class: B, regularity_ratio: null, irregular_geometry: null}}
    expect: {topics.behaviour_factor.q_limit: 1.5}
    not_asks: [structure.regularity_ratio, structure.irregular_geometry]
  - name: abutments that move with the ground need no class
    project: {structure: {system: bridge_abutments_with_ground}}
    expect: {topics.behaviour_factor.q_limit: 1.0}
  - name: irregular geometry
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, irregular_geometry: true}}
    expect: {topics.behaviour_factor.q_limit: 1.5}
  - name: irregular geometry with a nonlinear analysis
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, irregular_geometry: true, ductility_verified: true}}
    expect: {topics.behaviour_factor.q_limit: 3.5}
  - name: a bridge of 0.03 s moves with the ground
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, period_s: 0.03}}
    expect: {topics.behaviour_factor.q0: 1.0}
  - name: one of 0.0301 s does not
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, period_s: 0.0301}}
    expect: {topics.behaviour_factor.q0: 3.5}
  - name: nor does a building
    project: {structure: {system: steel_frame, ductility_class: B, period_s: 0.03, irregular_geometry: true}}
    expect: {topics.behaviour_factor.q_limit: 4.0}
  - name: a bridge given a building's system
    project: {structure: {system: steel_frame, ductility_class: B}, work: {uses: [footbridge]}}
    findings: {behaviour_factor.bridge: unknown}
  - name: a bridge given its own
    project: {structure: {system: bridge_concrete_piers, ductility_class: B}, work: {uses: [footbridge]}}
    findings: {behaviour_factor.bridge: null}
  # Judging q
  - name: q with no system asks nothing
    project: {structure: {q: 6}, declared: {limit_states: {SLV: {q: 6}}}}
    expect: {verdict: compliant}
    says: {behaviour_factor.limit: on trust, declared.limit_states.SLV.q: only when the structural system}
  - name: q rounded up from 2.975
    project: {structure: {system: masonry_plain, q: 2.98}, declared: {limit_states: {SLV: {q: 2.98}, SLC: {q: 2.98}}}}
    expect: {verdict: compliant, derived.q_limit_rounded: 2.98}
    findings: {behaviour_factor.limit: pass, declared.limit_states.SLV.q: pass, declared.limit_states.SLC.q: pass}
    says: {declared.limit_states.SLV.q: that a new structure}
  - name: q a hair over
    project: {structure: {system: masonry_plain, q: 2.98002}}
    findings: {behaviour_factor.limit: fail}
  - name: declared q that follows the structure's
    project: {structure: {system: steel_frame, ductility_class: B, q: 4.5}, declared: {limit_states: {SLV: {q: 4.5}, SLC: {q: 4.5}}}}
    findings: {behaviour_factor.limit: fail, declared.limit_states.SLV.q: warning, declared.limit_states.SLC.q: warning}
  - name: declared q on the limit
    project: {structure: {system: masonry_plain}, declared: {limit_states: {SLV: {q: 2.98}, SLC: {q: 2.98}}}}
    findings: {behaviour_factor.limit: null, declared.limit_states.SLV.q: pass, declared.limit_states.SLC.q: pass}
  - name: declared q over it at both states fails once
    project: {structure: {system: steel_frame, ductility_class: B}, declared: {limit_states: {SLV: {q: 4.01}, SLC: {q: 4.01}, SLD: {q: 1.5}}}}
    findings: {declared.limit_states.SLV.q: fail, declared.limit_states.SLC.q: warning, declared.limit_states.SLD.q: pass}
  - name: declared q over it at SLC alone
    project: {structure: {system: steel_frame, ductility_class: B}, declared: {limit_states: {SLV: {q: 4}, SLC: {q: 4.5}}}}
    findings: {declared.limit_states.SLV.q: pass, declared.limit_states.SLC.q: fail}
  - name: declared q with the limit unknown
    project: {structure: {system: steel_frame}, declared: {limit_states: {SLV: {q: 4}}}}
    findings: {declared.limit_states.SLV.q: unknown}
    asks: [structure.ductility_class]
  - name: declared q with the structure's limit unknown
    project: {structure: {system: steel_frame, q: 4}, declared: {limit_states: {SLV: {q: 4}}}}
    findings: {behaviour_factor.limit: unknown}
    says: {declared.limit_states.SLV.q: could not be derived}
  - name: an existing structure
    project: {structure: {system: masonry_plain, q: 2.98}, existing: {works: [local_works]}}
    findings: {behaviour_factor.limit: warning}
  - name: an existing structure over the limit
    project: {structure: {system: masonry_plain, q: 3.5}, existing: {works: [local_works]}}
    findings: {behaviour_factor.limit: fail}
  # NTC 2008
  - name: 2008 frame
    project: {edition: NTC2008, structure: {system: concrete_frame, ductility_class: A, regular_in_height: false}}
    expect: {topics.behaviour_factor.q_limit: 4.68}
  - name: 2008 steel
    project: {edition: NTC2008, structure: {system: steel_frame, ductility_class: B}}
    expect: {topics.behaviour_factor.q_limit: 4.0}
  - name: 2008 non-dissipative
    project: {edition: NTC2008, structure: {system: steel_frame, ductility_class: non_dissipative, q: 1.5}}
    expect: {topics.behaviour_factor.q_limit: 1.0}
    findings: {behaviour_factor.limit: fail}
  - name: 2008 masonry_plain, storeys 1
    project: {edition: NTC2008, structure: {system: masonry_plain, storeys: 1}}
    expect: {topics.behaviour_factor.q_limit: 2.8}
  - name: 2008 masonry_plain, storeys 2
    project: {edition: NTC2008, structure: {system: masonry_plain, storeys: 2}}
    expect: {topics.behaviour_factor.q_limit: 3.6}
  - name: 2008 masonry_reinforced, storeys 1
    project: {edition: NTC2008, structure: {system: masonry_reinforced, storeys: 1}}
    expect: {topics.behaviour_factor.q_limit: 3.25}
  - name: 2008 masonry_reinforced, storeys 2
    project: {edition: NTC2008, structure: {system: masonry_reinforced, storeys: 2}}
    expect: {topics.behaviour_factor.q_limit: 3.75}
  - name: 2008 masonry_reinforced_capacity, storeys 2
    project: {edition: NTC2008, structure: {system: masonry_reinforced_capacity, storeys: 2}}
    expect: {topics.behaviour_factor.q_limit: 3.9}
  - name: 2008 timber_portal is not checked
    project: {edition: NTC2008, structure: {system: timber_portal, ductility_class: B, q: 2, irregular_geometry: null}}
    expect: {topics.behaviour_factor.q_limit: null}
    findings: {behaviour_factor.system: warning}
    says: {behaviour_factor.limit: on trust}
    not_asks: [structure.irregular_geometry]
  - name: 2008 precast_cells is not checked
    project: {edition: NTC2008, structure: {system: precast_cells, ductility_class: B, q: 2, irregular_geometry: null}}
    expect: {topics.behaviour_factor.q_limit: null}
    findings: {behaviour_factor.system: warning}
    says: {behaviour_factor.limit: on trust}
    not_asks: [structure.irregular_geometry]
  - name: 2008 masonry_confined is not checked
    project: {edition: NTC2008, structure: {system: masonry_confined, ductility_class: B, q: 2, irregular_geometry: null}}
    expect: {topics.behaviour_factor.q_limit: null}
    findings: {behaviour_factor.system: warning}
    says: {behaviour_factor.limit: on trust}
    not_asks: [structure.irregular_geometry]
  - name: 2008 concrete_framed_pendulum is not checked
    project: {edition: NTC2008, structure: {system: concrete_framed_pendulum, ductility_class: B, q: 2, irregular_geometry: null}}
    expect: {topics.behaviour_factor.q_limit: null}
    findings: {behaviour_factor.system: warning}
    says: {behaviour_factor.limit: on trust}
    not_asks: [structure.irregular_geometry]
  - name: 2008 bridge_concrete_piers is not checked
    project: {edition: NTC2008, structure: {system: bridge_concrete_piers, ductility_class: B, q: 2, irregular_geometry: null}}
    expect: {topics.behaviour_factor.q_limit: null}
    findings: {behaviour_factor.system: warning}
    says: {behaviour_factor.limit: on trust}
    not_asks: [structure.irregular_geometry]
  - name: a non-dissipative structure of any system has at most 1.5
    project: {structure: {ductility_class: non_dissipative, q: 1.506}}
    expect: {verdict: non_compliant, limit_states.SLV.q: 1.5}
    not_asks: [structure.system]
  - name: concrete in CD "A" is asked about flat beams
    project: {structure: {system: concrete_frame, ductility_class: A, class_b_only: null, q: 5.85}}
    findings: {behaviour_factor.limit: unknown}
    asks: [structure.class_b_only]
  - name: but not in CD "B"
    project: {structure: {system: concrete_frame, ductility_class: B, class_b_only: null, q: 3.9}}
    expect: {verdict: compliant}
  - name: flat beams do not limit steel
    project: {structure: {system: steel_frame, ductility_class: A, class_b_only: true}}
    expect: {topics.behaviour_factor.q_limit: 6.5, verdict: compliant}
  - name: a building with the system of a bridge
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, q: 3.5}}
    findings: {behaviour_factor.building: unknown}
  - name: a system of walls with no walls
    project: {structure: {system: concrete_uncoupled_walls, ductility_class: B, wall_aspect_ratio: no_walls, q: 3}}
    findings: {behaviour_factor.walls: unknown}
  - name: too much axial force is one failure
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, axial_ratio: 0.7, q: 3.5}}
    expect: {topics.behaviour_factor.q0_under_axial_force: 1}
    findings: {behaviour_factor.axial_force: fail, behaviour_factor.limit: warning}
  - name: a declared q that the circular allows an existing structure
    project: {structure: {system: masonry_plain}, existing: {works: [local_works]}, declared: {limit_states: {SLV: {q: 3.005}}}}
    findings: {review.q: warning}
  - name: a declared q just over what the circular allows
    project: {structure: {system: masonry_plain}, existing: {works: [local_works]}, declared: {limit_states: {SLV: {q: 3.00502}}}}
    findings: {review.q: fail}
  - name: existing masonry at 2.0 · 1.5, over the 2.975 of new masonry
    project: {structure: {system: masonry_plain, q: 3.0}, existing: {works: [local_works]}}
    findings: {behaviour_factor.limit: warning}
    says: {behaviour_factor.limit: is within 3.00}
  - name: existing masonry over both
    project: {structure: {system: masonry_plain, q: 3.01}, existing: {works: [local_works]}}
    findings: {behaviour_factor.limit: fail}
  - name: existing masonry, irregular in height
    project: {structure: {system: masonry_plain, regular_in_height: false, q: 2.3}, existing: {works: [local_works]}}
    says: {behaviour_factor.limit: over the 2.25}
  - name: existing masonry with a computed αu/α1
    project: {structure: {system: masonry_plain, alpha_ratio: 1.8, q: 3.6}, existing: {works: [local_works]}}
    says: {behaviour_factor.limit: is within 3.60}
  - name: existing concrete at 3, over the limit of a new one
    project: {structure: {system: concrete_torsionally_flexible, ductility_class: B, q: 3}, existing: {works: [local_works]}}
    findings: {behaviour_factor.limit: warning}
  - name: existing concrete over 3 must be justified
    project: {structure: {system: concrete_frame, ductility_class: B, q: 3.1, q_justified: true}, existing: {works: [local_works]}}
    says: {behaviour_factor.limit: over the 3.00}
  - name: existing masonry, αu/α1 capped at 2.5
    project: {structure: {system: masonry_plain, alpha_ratio: 3, q: 4}, existing: {works: [local_works]}}
    says: {behaviour_factor.limit: is within 5.00}
  - name: existing concrete at 3.005, which rounds to 3
    project: {structure: {system: concrete_frame, ductility_class: B, q: 3.005}, existing: {works: [local_works]}}
    says: {behaviour_factor.limit: is within 3.00}
  - name: existing concrete at 3.0055
    project: {structure: {system: concrete_frame, ductility_class: B, q: 3.0055, q_justified: true}, existing: {works: [local_works]}}
    says: {behaviour_factor.limit: over the 3.00}
  - name: existing concrete at the rounded limit of a new one, 3.0 · 1.3
    project: {structure: {system: concrete_frame, ductility_class: B, q: 3.905, q_justified: true}, existing: {works: [local_works]}}
    findings: {behaviour_factor.limit: warning}
    says: {behaviour_factor.limit: over the 3.00}
  - name: 2008, existing concrete at that limit
    project: {edition: NTC2008, structure: {system: concrete_frame, ductility_class: B, q: 3.905, q_justified: true}, existing: {works: [local_works]}}
    findings: {behaviour_factor.limit: warning}
    says: {behaviour_factor.limit: over the 3.00}
  - name: too high a q at νk = 0.6 is a failure of its own
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, axial_ratio: 0.6, q: 3.5}}
    findings: {behaviour_factor.limit: fail}
