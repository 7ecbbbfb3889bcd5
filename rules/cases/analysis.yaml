# §7.3.3.2. Worked by hand: on category B, ag = 0.2 g, F0 = 2.5 and Tc* = 0.3 s give S = 1.2 and TC = 1.1 · 0.3^0.8 = 0.41985 s.
# With q = 3 the plateau is 0.2 g, Sd(0.6 s) = 0.2 · 0.41985 / 0.6 = 0.13995 g, and Fh = 0.13995 · 5000 · 0.85 = 594.78 kN.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  # Silence asks nothing
  - name: a method alone
    project: {structure: {}, analysis: {method: linear_static}}
    expect: {verdict: compliant}
    says: {analysis.linear_static: on trust}
  - name: a base shear alone
    project: {structure: {}, analysis: {method: linear_static, base_shear_kn: 500}}
    expect: {verdict: compliant}
    says: {analysis.base_shear_kn: on trust}
  - name: no q
    project: {structure: {period_s: 0.6}, analysis: {method: linear_static, weight_kn: 5000, base_shear_kn: 500}}
    expect: {verdict: compliant, topics.analysis.Sd_T1: null}

  # The period. 16 m to the power of 3/4 is 8
  - name: a steel frame
    project: {structure: {system: steel_frame, q: 1}, analysis: {method: linear_static, height_m: 16}}
    expect: {topics.analysis.T1: 0.68}
  - name: a timber portal
    project: {structure: {system: timber_portal, q: 1}, analysis: {method: linear_static, height_m: 16}}
    expect: {topics.analysis.T1: 0.68}
  - name: 2008, a timber portal
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: timber_portal, q: 1}, analysis: {method: linear_static, height_m: 16, top_displacement_m: 0.09}}
    expect: {topics.analysis.T1: 0.4}
  - name: a concrete frame
    project: {structure: {system: concrete_frame, q: 1}, analysis: {method: linear_static, height_m: 16}}
    expect: {topics.analysis.T1: 0.6}
  - name: masonry
    project: {structure: {system: masonry_plain, q: 1}, analysis: {method: linear_static, height_m: 16}}
    expect: {topics.analysis.T1: 0.4}
  - name: no system
    project: {structure: {}, analysis: {method: linear_static, height_m: 16}}
    expect: {topics.analysis.T1: null}
  - name: from the top displacement
    project: {structure: {system: concrete_frame, q: 1}, analysis: {method: linear_static, height_m: 40, top_displacement_m: 0.09}}
    expect: {topics.analysis.T1: 0.6}
    cites: {topics.analysis.estimated_period: "§7.3.3.2, [7.3.6]"}
  - name: not above 40 m
    project: {structure: {}, analysis: {method: linear_static, height_m: 40.01, top_displacement_m: 0.09}}
    expect: {topics.analysis.T1: null}
  - name: a stated period prevails
    project: {structure: {period_s: 1.2}, analysis: {method: modal, top_displacement_m: 0.09}}
    expect: {topics.analysis.T1: 1.2}
    findings: {analysis.period: null}
  - name: one over twice the estimate
    project: {structure: {period_s: 1.201}, analysis: {method: modal, top_displacement_m: 0.09}}
    findings: {analysis.period: warning}

  # The base shear
  - name: the worked example
    project: {structure: {q: 3, period_s: 0.6, storeys: 3}, analysis: {method: linear_static, weight_kn: 5000, base_shear_kn: 595}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.analysis.Sd_T1: 0.13995, topics.analysis.lambda: 0.85, topics.analysis.base_shear_kn: 594.781, verdict: compliant}
    findings: {analysis.base_shear_kn: pass}
  - name: 2008, the same
    project: {edition: NTC2008, date: 2015-06-01, structure: {q: 3, period_s: 0.6, storeys: 3}, analysis: {method: linear_static, weight_kn: 5000}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.analysis.base_shear_kn: 594.781}
  - name: too low
    project: {structure: {q: 3, period_s: 0.6, storeys: 3}, analysis: {method: linear_static, weight_kn: 5000, base_shear_kn: 550}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {analysis.base_shear_kn: fail}
  - name: a base shear is held to the kilonewton
    project: {structure: {simplified_design: true, storeys: 2}, analysis: {weight_kn: 5003, base_shear_kn: 500}}
    impose: {ag: 0.05}
    findings: {analysis.base_shear_kn: pass}
    expect: {topics.analysis.base_shear_kn: 500.3}
  - name: and no more loosely
    project: {structure: {simplified_design: true, storeys: 2}, analysis: {weight_kn: 5030, base_shear_kn: 500}}
    impose: {ag: 0.05}
    findings: {analysis.base_shear_kn: warning}
  - name: two floors
    project: {structure: {q: 3, period_s: 0.3, storeys: 2}, analysis: {method: linear_static, weight_kn: 5000, base_shear_kn: 850}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.analysis.lambda: 1, topics.analysis.base_shear_kn: 1000}
    findings: {analysis.base_shear_kn: fail}
  - name: just under 2·TC
    project: {structure: {q: 3, period_s: 0.7999, storeys: 3}, analysis: {method: linear_static, weight_kn: 5000}}
    impose: {ag: 0.2, F0: 2.5, TC: 0.4}
    expect: {topics.analysis.lambda: 0.85}
  - name: at 2·TC
    project: {structure: {q: 3, period_s: 0.8, storeys: 3}, analysis: {method: linear_static, weight_kn: 5000}}
    impose: {ag: 0.2, F0: 2.5, TC: 0.4}
    expect: {topics.analysis.lambda: 1, topics.analysis.base_shear_kn: 500}
  - name: floors not given
    project: {structure: {q: 3, period_s: 0.3}, analysis: {method: linear_static, weight_kn: 5000, base_shear_kn: 925}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.analysis.lambda: 1}
  - name: floors implied by the base shear
    project: {structure: {q: 3, period_s: 0.3}, analysis: {method: linear_static, weight_kn: 5000, base_shear_kn: 924.9}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.analysis.lambda: 0.85}
  - name: the floor of 0.2·ag at 4 s
    project: {structure: {q: 3, period_s: 4}, analysis: {method: modal, weight_kn: 5000}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.analysis.base_shear_kn: 200}
  - name: irregular masonry
    project: {structure: {system: masonry_plain, regular_in_plan: true, regular_in_height: false, q: 1.5, period_s: 0.3, storeys: 3}, analysis: {method: linear_static, weight_kn: 5000}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.analysis.lambda: 1, topics.analysis.base_shear_kn: 2000, verdict: compliant}
    says: {analysis.linear_static: Allowed}
  - name: the direction with the higher q
    project: {structure: {q_x: 2, q_y: 3, period_s: 0.3, storeys: 2}, analysis: {method: linear_static, weight_kn: 5000, base_shear_kn: 1000}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.analysis.base_shear_kn: 1500, topics.directions.directions.x.plateau: 0.3, topics.directions.directions.y.plateau: 0.2}
    findings: {analysis.base_shear_kn: pass}
  - name: the weight comes from the loads
    project: {structure: {q: 3, period_s: 0.3, storeys: 2}, analysis: {method: linear_static, weight_kn: 2000}, masses: {loads: [{category: G1, load_kn: 2000}, {category: A, load_kn: 1000}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.analysis.base_shear_kn: 460}
    findings: {analysis.weight_kn: fail}
  - name: a weight rounded to the unit
    project: {structure: {}, analysis: {method: linear_static, weight_kn: 2300}, masses: {loads: [{category: G1, load_kn: 2300.4}]}}
    findings: {analysis.weight_kn: pass}
  - name: a weight a unit too high
    project: {structure: {}, analysis: {method: linear_static, weight_kn: 2301}, masses: {loads: [{category: G1, load_kn: 2300}]}}
    findings: {analysis.weight_kn: warning}
  - name: simplified design
    project: {structure: {simplified_design: true, period_s: 0.3, storeys: 2}, analysis: {method: linear_static, weight_kn: 5000}}
    impose: {ag: 0.05}
    expect: {topics.analysis.base_shear_kn: 500}
    findings: {analysis.linear_static: null}
  - name: 2008, simplified design
    project: {edition: NTC2008, date: 2015-06-01, site: {zone: "4"}, structure: {simplified_design: true, period_s: 0.3, storeys: 2}, analysis: {method: linear_static, weight_kn: 5000}}
    expect: {topics.analysis.base_shear_kn: 350}

  # Against an estimate, a low base shear only warns
  - name: modal, 70%
    project: {structure: {q: 3, period_s: 0.3, storeys: 2}, analysis: {method: modal, weight_kn: 5000, base_shear_kn: 700}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {analysis.base_shear_kn: pass}
  - name: modal, less
    project: {structure: {q: 3, period_s: 0.3, storeys: 2}, analysis: {method: modal, weight_kn: 5000, base_shear_kn: 699.9}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {analysis.base_shear_kn: warning}
  - name: an estimated period, 97%
    project: {structure: {q: 3, storeys: 2}, analysis: {method: linear_static, weight_kn: 5000, base_shear_kn: 970, top_displacement_m: 0.0225}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {analysis.base_shear_kn: pass}
  - name: an estimated period, less
    project: {structure: {q: 3, storeys: 2}, analysis: {method: linear_static, weight_kn: 5000, base_shear_kn: 969.9, top_displacement_m: 0.0225}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {analysis.base_shear_kn: warning}
  - name: pushover
    project: {structure: {q: 3, period_s: 0.3}, analysis: {method: pushover, weight_kn: 5000, base_shear_kn: 100}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    says: {analysis.base_shear_kn: on trust}

  # With no period. At 2.5·TC the ordinate is the plateau over 2.5, so Fh is at least 0.08 · 5000 · 0.85 = 340 kN
  - name: a base shear too low for any period
    project: {structure: {q: 3}, analysis: {method: linear_static, weight_kn: 5000, base_shear_kn: 328}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {verdict: compliant}
    says: {analysis.base_shear_kn: under the 340 kN}
  - name: one that a long period explains
    project: {structure: {q: 3}, analysis: {method: linear_static, weight_kn: 5000, base_shear_kn: 332}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {verdict: compliant}
    says: {analysis.base_shear_kn: on trust}
  - name: the higher q gives the least base shear
    project: {structure: {q_x: 3, q_y: 4}, analysis: {method: linear_static, weight_kn: 5000, base_shear_kn: 200}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {verdict: compliant}
    says: {analysis.base_shear_kn: under the 255 kN}
  - name: a modal analysis may have any period
    project: {structure: {q: 3}, analysis: {method: modal, weight_kn: 5000, base_shear_kn: 200}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {verdict: compliant}
    says: {analysis.base_shear_kn: on trust}

  # Whether linear static analysis is allowed
  - name: at 2.5·TC
    project: {structure: {regular_in_height: true, period_s: 1}, analysis: {method: linear_static}}
    impose: {ag: 0.2, F0: 2.5, TC: 0.4}
    says: {analysis.linear_static: Allowed}
  - name: beyond it
    project: {structure: {regular_in_height: true, period_s: 1.0005}, analysis: {method: linear_static}}
    impose: {ag: 0.2, F0: 2.5, TC: 0.4}
    findings: {analysis.linear_static: fail}
  - name: beyond TD
    project: {structure: {regular_in_height: true, period_s: 2.41}, analysis: {method: linear_static}}
    impose: {ag: 0.2, TC: 1.2}
    findings: {analysis.linear_static: fail}
  - name: an estimate beyond it
    project: {structure: {regular_in_height: true}, analysis: {method: linear_static, top_displacement_m: 0.26}}
    impose: {ag: 0.2, F0: 2.5, TC: 0.4}
    findings: {analysis.linear_static: warning}
  - name: an irregular frame
    project: {structure: {system: concrete_frame, q: 1, regular_in_height: false}, analysis: {method: linear_static}}
    findings: {analysis.linear_static: fail}
  - name: irregular with a ductility class
    project: {structure: {ductility_class: B, regular_in_height: false}, analysis: {method: linear_static}}
    findings: {analysis.linear_static: fail}
  - name: irregular, and perhaps masonry
    project: {structure: {regular_in_height: false}, analysis: {method: linear_static}}
    findings: {analysis.linear_static: unknown}
    asks: [structure.system]
  - name: modal analysis has no such conditions
    project: {structure: {regular_in_height: false, period_s: 2}, analysis: {method: modal}}
    findings: {analysis.linear_static: null}

  # C7.3.1. Equal hazards at both states leave the ratio of the two factors
  - name: SLD equal to SLV
    project: {structure: {q: 1.5, q_sld: 1.5}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {behaviour_factor.damage_governs: null}
  - name: SLD above SLV
    project: {structure: {q: 1.501, q_sld: 1.5, period_s: 0.5}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {behaviour_factor.damage_governs: warning}
    says: {behaviour_factor.damage_governs: take q = 1.50}
  - name: an elastic SLD
    project: {structure: {q: 1.001}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    says: {behaviour_factor.damage_governs: take q = 1.00}
  - name: no reduction at SLV
    project: {structure: {q: 1, q_sld: 0.8}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {behaviour_factor.damage_governs: null}
  - name: a usual site with q = 2
    project: {structure: {q: 2}}
    findings: {behaviour_factor.damage_governs: null}
  - name: the direction with the higher q counts
    project: {structure: {q_x: 1, q_y: 4}}
    findings: {behaviour_factor.damage_governs: warning}
  - name: several storeys and bays give αu/α1, but not λ
    project: {structure: {system: concrete_frame, ductility_class: B, storeys: several, bays: several, regular_in_plan: true, regular_in_height: true, q: 3.9, period_s: 0.3}, analysis: {method: linear_static}}
    expect: {topics.behaviour_factor.q_limit: 3.9, topics.analysis.lambda: 1, verdict: compliant}
