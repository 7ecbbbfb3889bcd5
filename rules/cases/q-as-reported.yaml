# §3.2.3.5 and §7.3.1: q wherever a report states it, and what is adopted when it is unlawful.
# On this ground the imposed hazard has an elastic plateau of 0.6 g. The frame has a limit of 3.0 · 1.3.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  topography: {shape: flat}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
cases:
  # A declared q serves
  - name: it gives the design spectra at SLV and SLC
    project: {declared: {limit_states: {SLV: {q: 3}, SLD: {q: 1.5}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.q: 3, limit_states.SLC.q: 3, limit_states.SLD.q: 1.5, limit_states.SLO.q: null, limit_states.SLV.spectra.horizontal_design.2: [0.41985, 0.2]}
  - name: so does a vertical one
    project: {declared: {limit_states: {SLV: {q_vertical: 1}}}}
    expect: {limit_states.SLV.q_vertical: 1, limit_states.SLC.q_vertical: 1, limit_states.SLD.q_vertical: 1.5, verdict: compliant}
  - name: a spectrum with q = 1 is the elastic one
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {q: 1, spectrum: [[0, 0.24], [0.3, 0.6], [0.4198, 0.6]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {verdict: compliant}
    findings: {review.q: pass, review.spectrum: pass}
  - name: and a reduced one then fails
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {q: 1, spectrum: [[0, 0.24], [0.3, 0.2], [0.4198, 0.2]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {verdict: non_compliant}
  - name: 3.12 printed as 3.1
    project: {structure: {q: 3.12}, declared: {limit_states: {SLV: {q: 3.1}}}}
    findings: {review.q: pass}
  - name: 2.76 printed as 2.8, on its limit
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: false, regular_in_height: false, q: 2.76}, declared: {limit_states: {SLV: {q: 2.8}, SLC: {q: 2.8}}}}
    findings: {review.q: pass, behaviour_factor.limit: pass}
  - name: 2.8 alone is over that limit
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: false, regular_in_height: false}, declared: {limit_states: {SLV: {q: 2.8}}}}
    expect: {limit_states.SLV.q: 2.76}
    findings: {review.q: fail}
  - name: 1.33 at SLD printed as 1.3
    project: {structure: {q_sld: 1.33}, declared: {limit_states: {SLD: {q: 1.3}}}}
    findings: {review.q: pass}
  - name: the q of SLV over an elastic SLD spectrum
    project: {declared: {limit_states: {SLV: {q: 3}, SLD: {q: 3, spectrum: [[0, 0.24], [0.3, 0.6], [0.4198, 0.6]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {verdict: compliant, limit_states.SLD.q: null}
  - name: the q of SLV applied at SLD
    project: {declared: {limit_states: {SLV: {q: 3}, SLD: {q: 3, spectrum: [[0, 0.24], [0.3, 0.2], [0.4198, 0.2]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {declared.limit_states.SLD.q: fail}

  # One unlawful q is one failure, and its limit is adopted
  - name: the structure's
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true, q: 4.5}, declared: {limit_states: {SLV: {q: 4.5, spectrum: [[0, 0.24], [0.3, 0.1333], [0.4198, 0.1333]]}, SLC: {q: 4.5}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.q: 3.9, limit_states.SLC.q: 3.9}
    findings: {structure.q: fail, review.q: warning, review.spectrum: warning}
  - name: the structure's, with a spectrum and no declared q
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true, q: 4.5}, declared: {limit_states: {SLV: {spectrum: [[0, 0.24], [0.3, 0.1333], [0.4198, 0.1333]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {structure.q: fail, review.spectrum: warning}
  - name: a declared one
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true}, declared: {limit_states: {SLV: {q: 4.5}, SLC: {q: 5}}}}
    expect: {limit_states.SLV.q: 3.9, limit_states.SLC.q: 3.9}
    findings: {declared.limit_states.SLV.q: fail, declared.limit_states.SLC.q: warning}
  - name: one above the structure's
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {q: 3.5}, SLC: {q: 3.5}}}}
    findings: {declared.limit_states.SLV.q: fail, declared.limit_states.SLC.q: warning}
  - name: at both service states
    project: {declared: {limit_states: {SLO: {q: 3}, SLD: {q: 3}}}}
    expect: {limit_states.SLD.q: 1.5}
    findings: {declared.limit_states.SLD.q: fail, declared.limit_states.SLO.q: warning}
  - name: the structure's at SLD
    project: {structure: {q_sld: 3}, declared: {limit_states: {SLD: {q: 3}}}}
    expect: {limit_states.SLD.q: 1.5}
    findings: {structure.q_sld: fail, review.q: warning}
  - name: a vertical one
    project: {structure: {q_vertical: 2}}
    expect: {limit_states.SLV.q_vertical: 1.5, verdict: non_compliant}
  - name: a vertical one that analyses justify
    project: {structure: {q_vertical: 2, q_vertical_justified: true}}
    expect: {limit_states.SLV.q_vertical: 2, verdict: compliant}
    findings: {behaviour_factor.vertical: warning}
  - name: a vertical 1.5 needs no justification
    project: {structure: {q_vertical: 1.5, q_vertical_justified: true}}
    findings: {behaviour_factor.vertical: pass}
  - name: 5.85 on an existing frame
    project: {structure: {system: concrete_frame, q: 5.85}, existing: {works: [local_works]}}
    expect: {limit_states.SLV.q: 3}
    findings: {structure.q: fail}
    not_asks: [structure.ductility_class]
  - name: the same, declared
    project: {structure: {system: concrete_frame}, declared: {limit_states: {SLV: {q: 5.85}}}, existing: {works: [local_works]}}
    findings: {review.q: fail}
  - name: 3 on an existing frame asks nothing
    project: {structure: {system: concrete_frame, q: 3}, existing: {works: [local_works]}}
    expect: {verdict: compliant}
  - name: a new system in an existing building
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true, q: 3.9}, existing: {works: [new_system]}}
    findings: {structure.q: warning}
  - name: existing timber has no suggested value
    project: {structure: {system: timber_portal, ductility_class: B, regular_in_height: true, q: 2.505}, existing: {works: [local_works]}}
    says: {structure.q: were not checked}

  # With no system
  - name: 3 on an existing structure
    project: {structure: {q: 3}, existing: {works: [local_works]}}
    not_asks: [structure.system]
  - name: over 3 on one
    project: {structure: {q: 3.001}, existing: {works: [local_works]}}
    asks: [structure.system]
  - name: 1.5 on a non-dissipative structure
    project: {structure: {ductility_class: non_dissipative, q: 1.505}}
    expect: {verdict: compliant}
  - name: 4 in CD "B"
    project: {structure: {ductility_class: B, q: 4}}
    expect: {verdict: compliant}
  - name: over 4 in CD "B"
    project: {structure: {ductility_class: B, q: 4.001}}
    asks: [structure.system]
  - name: 6.5 in one direction
    project: {structure: {q_x: 3, q_y: 6.5}}
    expect: {verdict: compliant}
  - name: over 6.5 in one direction
    project: {structure: {q_x: 3, q_y: 6.501}}
    asks: [structure.system]

  # Only a q between the worst and the best limit raises questions
  - name: a frame under the worst, 3.0 · 0.8
    project: {structure: {system: concrete_frame, ductility_class: B, q: 2.405}}
    expect: {verdict: compliant}
  - name: a frame just over it
    project: {structure: {system: concrete_frame, ductility_class: B, q: 2.40502}}
    asks: [structure.regular_in_height]
  - name: a frame at the best
    project: {structure: {system: concrete_frame, ductility_class: B, q: 3.905}}
    expect: {verdict: incomplete}
  - name: a frame over the best
    project: {structure: {system: concrete_frame, ductility_class: B, q: 3.90502}}
    expect: {verdict: non_compliant, limit_states.SLV.q: 3.9}
  - name: walls under the worst, 3.0 · 0.5
    project: {structure: {system: concrete_uncoupled_walls, ductility_class: B, regular_in_height: true, q: 1.5}}
    says: {structure.q: at least 1.50}
    expect: {derived.q_limit_at_least: 1.5, derived.q_limit_at_most: 3}
  - name: masonry over the best
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: masonry_plain, q: 3.7}}
    expect: {verdict: non_compliant, limit_states.SLV.q: 3.6}
  - name: a system with no q asks for its limit
    project: {structure: {system: concrete_frame, ductility_class: B}}
    asks: [structure.regular_in_height]

  # Disputed readings warn. A pendulum has 1.5 · 0.8 in CD "B"; V bracing has qND = 2/3 · 2.0, or 1.07 with KR
  - name: 1.5 for a dissipative structure
    project: {structure: {system: concrete_inverted_pendulum, ductility_class: B, regular_in_height: false, q: 1.505}}
    expect: {limit_states.SLV.q: 1.505}
    findings: {structure.q: warning}
    says: {structure.q: any dissipative}
  - name: more than that
    project: {structure: {system: concrete_inverted_pendulum, ductility_class: B, regular_in_height: false, q: 1.5051}}
    expect: {limit_states.SLV.q: 1.2}
    findings: {structure.q: fail}
  - name: qND without KR
    project: {structure: {system: steel_v_bracing, ductility_class: non_dissipative, regular_in_height: false, q: 1.338}}
    findings: {structure.q: warning}
    says: {structure.q: disputed}
  - name: more than qND without KR
    project: {structure: {system: steel_v_bracing, ductility_class: non_dissipative, regular_in_height: false, q: 1.339}}
    findings: {structure.q: fail}
  - name: 2008, timber at 1.5
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: timber_other, ductility_class: non_dissipative, q: 1.505}}
    findings: {structure.q: warning}
    says: {structure.q: timber}
  - name: 2008, timber over it
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: timber_other, ductility_class: non_dissipative, q: 1.5051}}
    findings: {structure.q: fail}

  # NTC 2008 §7.3.7.1
  - name: class III takes 1.5 at SLD
    project: {edition: NTC2008, date: 2015-06-01, work: {uses: [hotel]}, structure: {q_sld: 1.5}, declared: {use_class: III}}
    expect: {limit_states.SLD.q: 1.5}
    findings: {structure.q_sld: pass}
  - name: and no more
    project: {edition: NTC2008, date: 2015-06-01, structure: {q_sld: 1.501}, declared: {use_class: IV}}
    findings: {structure.q_sld: fail}
  - name: class III declares η = 2/3
    project: {edition: NTC2008, date: 2015-06-01, declared: {use_class: III, limit_states: {SLD: {eta: 0.667, spectrum: [[0, 0.24], [0.3, 0.4], [0.4198, 0.4]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {verdict: compliant}
  - name: or only its spectrum
    project: {edition: NTC2008, date: 2015-06-01, declared: {use_class: III, limit_states: {SLD: {spectrum: [[0, 0.24], [0.3, 0.4], [0.4198, 0.4]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {verdict: compliant}
  - name: class II may not
    project: {edition: NTC2008, date: 2015-06-01, declared: {limit_states: {SLD: {spectrum: [[0, 0.24], [0.3, 0.4], [0.4198, 0.4]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {verdict: non_compliant}

  # By direction
  - name: the spectra take the lower q
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true, q_x: 3.9, q_y: 3}}
    expect: {limit_states.SLV.q: 3, verdict: compliant}
    findings: {structure.q_x: pass}
  - name: one direction over the limit
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true, q_x: 3, q_y: 4}, declared: {limit_states: {SLV: {q: 4}}}}
    expect: {limit_states.SLV.q: 3}
    findings: {structure.q_y: fail, review.q: warning}
  - name: both over it fail once
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true, q_x: 4, q_y: 4}, declared: {limit_states: {SLV: {q: 4}}}}
    expect: {limit_states.SLV.q: 3.9}
    findings: {structure.q_x: fail, structure.q_y: null, review.q: warning}
  - name: a spectrum for the higher q
    project: {structure: {q_x: 2, q_y: 3}, declared: {limit_states: {SLV: {spectrum: [[0, 0.24], [0.3, 0.2], [0.4198, 0.2]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: pass}
  - name: a spectrum for the lower q
    project: {structure: {q_x: 2, q_y: 3}, declared: {limit_states: {SLV: {q: 2, spectrum: [[0, 0.24], [0.3, 0.3], [0.4198, 0.3]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: pass, review.q: pass}

  # A direction's q and a declared one are judged as the structure's is
  - name: in one direction, "whatever the facts"
    project: {structure: {system: concrete_frame, ductility_class: B, q_y: 2}}
    says: {structure.q_y: whatever the facts}
  - name: declared, "whatever the facts"
    project: {structure: {system: concrete_frame, ductility_class: B}, declared: {limit_states: {SLV: {q: 2}}}}
    says: {declared.limit_states.SLV.q: whatever the facts}
  - name: in one direction, "only when the structural system"
    project: {structure: {ductility_class: B, q_y: 2}}
    says: {structure.q_y: only when the structural system}
  - name: declared, "only when the structural system"
    project: {structure: {ductility_class: B}, declared: {limit_states: {SLV: {q: 2}}}}
    says: {declared.limit_states.SLV.q: only when the structural system}
  - name: in one direction, "see the finding on the structural system"
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: precast_cells, ductility_class: B, q_y: 2}}
    says: {structure.q_y: see the finding on the structural system}
  - name: declared, "see the finding on the structural system"
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: precast_cells, ductility_class: B}, declared: {limit_states: {SLV: {q: 2}}}}
    says: {declared.limit_states.SLV.q: see the finding on the structural system}
  - name: in one direction, "is within 3.00"
    project: {existing: {works: [local_works]}, structure: {system: concrete_frame, q_y: 3}}
    says: {structure.q_y: is within 3.00}
  - name: declared, "is within 3.00"
    project: {existing: {works: [local_works]}, structure: {system: concrete_frame}, declared: {limit_states: {SLV: {q: 3}}}}
    says: {declared.limit_states.SLV.q: is within 3.00}
  - name: in one direction, "Check its justification"
    project: {existing: {works: [local_works]}, structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true, q_justified: true, q_y: 3.5}}
    says: {structure.q_y: Check its justification}
  - name: declared, "Check its justification"
    project: {existing: {works: [local_works]}, structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true, q_justified: true}, declared: {limit_states: {SLV: {q: 3.5}}}}
    says: {declared.limit_states.SLV.q: Check its justification}
  - name: in one direction, "were not checked"
    project: {existing: {works: [local_works]}, structure: {system: timber_portal, ductility_class: B, regular_in_height: true, q_y: 2}}
    says: {structure.q_y: were not checked}
  - name: declared, "were not checked"
    project: {existing: {works: [local_works]}, structure: {system: timber_portal, ductility_class: B, regular_in_height: true}, declared: {limit_states: {SLV: {q: 2}}}}
    says: {declared.limit_states.SLV.q: were not checked}
  - name: in one direction, "any dissipative"
    project: {structure: {system: concrete_inverted_pendulum, ductility_class: B, regular_in_height: false, q_y: 1.5}}
    says: {structure.q_y: any dissipative}
  - name: declared, "any dissipative"
    project: {structure: {system: concrete_inverted_pendulum, ductility_class: B, regular_in_height: false}, declared: {limit_states: {SLV: {q: 1.5}}}}
    says: {declared.limit_states.SLV.q: any dissipative}
  - name: in one direction, "rules on timber"
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: timber_other, ductility_class: non_dissipative, q_y: 1.5}}
    says: {structure.q_y: rules on timber}
  - name: declared, "rules on timber"
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: timber_other, ductility_class: non_dissipative}, declared: {limit_states: {SLV: {q: 1.5}}}}
    says: {declared.limit_states.SLV.q: rules on timber}
  - name: in one direction, "disputed"
    project: {structure: {system: steel_v_bracing, ductility_class: non_dissipative, regular_in_height: false, q_y: 1.3}}
    says: {structure.q_y: disputed}
  - name: declared, "disputed"
    project: {structure: {system: steel_v_bracing, ductility_class: non_dissipative, regular_in_height: false}, declared: {limit_states: {SLV: {q: 1.3}}}}
    says: {declared.limit_states.SLV.q: disputed}

  # On the limits
  - name: a declared q on its rounded limit is adopted
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true}, declared: {limit_states: {SLV: {q: 3.905}}}}
    expect: {limit_states.SLV.q: 3.9050}
  - name: so is a direction's
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true, q_x: 3.905}}
    expect: {topics.directions.directions.x.q: 3.9050}
  - name: a declared q on it repeats no unlawful one
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true, q: 4.5}, declared: {limit_states: {SLV: {q: 3.905}}}}
    findings: {review.q: fail}
  - name: SLV on it leaves the judgement to SLC
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true}, declared: {limit_states: {SLV: {q: 3.905}, SLC: {q: 4}}}}
    findings: {declared.limit_states.SLC.q: fail}
  - name: q on it is no fault of the axial force
    project: {structure: {system: bridge_concrete_piers, ductility_class: A, shear_span_ratio: 5, axial_ratio: 0.7, regularity_ratio: 1, irregular_geometry: false, class_b_only: false, q: 1.005}}
    findings: {structure.q: pass}
  - name: qND is never under 1
    project: {structure: {system: concrete_uncoupled_walls, wall_aspect_ratio: 0.2, ductility_class: non_dissipative, regular_in_height: true, q: 1}}
    impose: {kw: 0.4}
    expect: {derived.q_highest_arguable: 1}
  - name: nor over 1.5
    project: {structure: {system: steel_frame, ductility_class: non_dissipative, q: 1}}
    expect: {derived.q_highest_arguable: 1.5}
  - name: a lawful q_sld does not excuse a declared one
    project: {structure: {q_sld: 1.5}, declared: {limit_states: {SLD: {q: 2}}}}
    findings: {review.q: fail}
  - name: a declared q at SLD over the structure's
    project: {structure: {q_sld: 1.2}, declared: {limit_states: {SLD: {q: 1.4}}}}
    says: {review.q: more than the structure}
  - name: 2008, class II keeps its SLD spectrum elastic
    project: {edition: NTC2008, date: 2015-06-01, declared: {limit_states: {SLO: {q: 1}, SLD: {q: 1}}}}
    expect: {limit_states.SLD.q: null, limit_states.SLO.q: null, derived.states.SLO.q_service_limit: 1, derived.states.SLD.q_service_limit: 1}
  - name: 2018, the limit at SLO
    project: {declared: {limit_states: {SLO: {q: 1}}}}
    expect: {derived.states.SLO.q_service_limit: 1}
  - name: a spectrum of zeros tells no q
    project: {structure: {q_x: 2, q_y: 3}, declared: {limit_states: {SLV: {spectrum: [[0, 0.24], [0.3, 0], [0.5, 0]]}}}}
    findings: {review.spectrum: fail}
  - name: a spectrum halfway, in ratio, is not taken for elastic
    project: {declared: {limit_states: {SLV: {q: 4}, SLD: {q: 4, spectrum: [[0, 0.24], [0.3, 0.3], [0.5, 0.3]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {declared.limit_states.SLD.q: fail}
  - name: nor for that of the higher q
    project: {structure: {q_x: 1, q_y: 4}, declared: {limit_states: {SLV: {spectrum: [[0, 0.24], [0.3, 0.3], [0.5, 0.3]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {derived.states.SLV.reviewed_q: 1}
  - name: a lawful q at SLD is applied, whatever the spectrum
    project: {declared: {limit_states: {SLV: {q: 1.5}, SLD: {q: 1.5, spectrum: [[0, 0.24], [0.3, 0.6], [0.5, 0.6]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLD.q: 1.5}
  - name: 2008, class III with η = 1 is held to the elastic spectrum
    project: {edition: NTC2008, date: 2015-06-01, declared: {use_class: III, limit_states: {SLD: {eta: 1, spectrum: [[0, 0.24], [0.3, 0.6], [0.5, 0.6]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {derived.states.SLD.reviewed_q: null}
  - name: 2008, so is class II
    project: {edition: NTC2008, date: 2015-06-01, declared: {limit_states: {SLD: {eta: 1, spectrum: [[0, 0.24], [0.3, 0.6], [0.5, 0.6]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {derived.states.SLD.reviewed_q: null}

  # What the findings report. With no date the edition has none
  - name: the limit is the expected value
    project: {date: null, structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true}, declared: {limit_states: {SLV: {q: 3}}}}
    impose: {damage_over_life_safety: 1}
    expect: {findings.0.expected: 3.9}
  - name: a declared q follows the structure's
    project: {date: null, structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true, q: 4}, declared: {limit_states: {SLV: {q: 4}}}}
    impose: {damage_over_life_safety: 1}
    expect: {findings.1.consequence_of: structure.q}
  - name: or that of x
    project: {date: null, structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true, q_x: 4}, declared: {limit_states: {SLV: {q: 4}}}}
    impose: {damage_over_life_safety: 1}
    expect: {findings.1.consequence_of: structure.q_x}
  - name: or that of y
    project: {date: null, structure: {system: concrete_frame, ductility_class: B, storeys: 3, bays: 2, regular_in_plan: true, regular_in_height: true, q_y: 4}, declared: {limit_states: {SLV: {q: 4}}}}
    impose: {damage_over_life_safety: 1}
    expect: {findings.1.consequence_of: structure.q_y}
  - name: a q of 1 has its finding
    project: {structure: {q: 1}}
    findings: {behaviour_factor.limit: pass}
  - name: a lower one has only the warning
    project: {structure: {q: 0.99}}
    findings: {behaviour_factor.limit: null, structure.q: warning}
