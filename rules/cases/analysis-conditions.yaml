# §7.2.6, §7.3.1, §7.3.3.1, §7.3.5 and §7.3.6.1, on both sides of each limit.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  # Participating mass
  - name: 85% of the mass
    project: {analysis: {participating_mass_pct: {x: 95, y: 85}}}
    findings: {analysis.participating_mass: pass}
  - name: 84.95% of the mass
    project: {analysis: {participating_mass_pct: {x: 95, y: 84.95}}}
    findings: {analysis.participating_mass: warning}
  - name: 80% of the mass
    project: {analysis: {participating_mass_pct: {x: 95, y: 80}}}
    findings: {analysis.participating_mass: warning}
  - name: 79.95% of the mass
    project: {analysis: {participating_mass_pct: {x: 95, y: 79.95}}}
    findings: {analysis.participating_mass: fail}
  - name: a low mass in both directions fails once
    project: {analysis: {participating_mass_pct: {x: 79.95, y: 70}}}
    findings: {analysis.participating_mass_pct.y: warning}
    says: {analysis.participating_mass_pct.x: More modes}
  - name: a low mass in y alone
    project: {analysis: {participating_mass_pct: {x: 80, y: 70}}}
    findings: {analysis.participating_mass_pct.y: fail}
  - name: a low mass that the report justifies
    project: {analysis: {participating_mass_pct: {x: 60}, justified: [participating_mass]}}
    findings: {analysis.participating_mass: warning}
  - name: pushover has no such total
    project: {analysis: {method: pushover, participating_mass_pct: {x: 76}}}
    findings: {analysis.participating_mass: null}

  # Accidental eccentricity
  - name: an eccentricity of 5
    project: {analysis: {eccentricity_pct: 5}}
    findings: {analysis.eccentricity: pass}
  - name: an eccentricity of 4.995
    project: {analysis: {eccentricity_pct: 4.995}}
    findings: {analysis.eccentricity: fail}
  - name: an eccentricity of 0.05
    project: {analysis: {eccentricity_pct: 0.05}}
    findings: {analysis.eccentricity: unknown}
  - name: a more accurate determination
    project: {analysis: {eccentricity_pct: 2, justified: [eccentricity]}}
    findings: {analysis.eccentricity: warning}
  - name: a bridge
    project: {work: {uses: [footbridge]}, analysis: {eccentricity_pct: 3}}
    findings: {analysis.eccentricity: null}

  # Combination of the components
  - name: a combination of 30
    project: {analysis: {combination_pct: 30}}
    findings: {analysis.combination: pass}
  - name: a combination of 29.99
    project: {analysis: {combination_pct: 29.99}}
    findings: {analysis.combination: fail}
  - name: a combination of 0.3
    project: {analysis: {combination_pct: 0.3}}
    findings: {analysis.combination: unknown}
  - name: a combination of srss
    project: {analysis: {combination_pct: srss}}
    findings: {analysis.combination: warning}
  - name: pushover in one direction at a time
    project: {analysis: {method: pushover, combination_pct: 0}}
    findings: {analysis.combination: warning}

  # Second-order effects
  - name: θ = 0.1, ignored
    project: {analysis: {theta: 0.1, second_order: ignored}}
    findings: {analysis.second_order: pass}
  - name: θ = 0.1001, ignored
    project: {analysis: {theta: 0.1001, second_order: ignored}}
    findings: {analysis.second_order: fail}
  - name: θ = 0.1001, amplified
    project: {analysis: {theta: 0.1001, second_order: amplified}}
    findings: {analysis.second_order: pass}
  - name: θ = 0.2, amplified
    project: {analysis: {theta: 0.2, second_order: amplified}}
    findings: {analysis.second_order: pass}
  - name: θ = 0.2001, amplified
    project: {analysis: {theta: 0.2001, second_order: amplified}}
    findings: {analysis.second_order: fail}
  - name: θ = 0.3, nonlinear
    project: {analysis: {theta: 0.3, second_order: nonlinear}}
    findings: {analysis.second_order: pass}
  - name: θ = 0.3001, nonlinear
    project: {analysis: {theta: 0.3001, second_order: nonlinear}}
    findings: {analysis.second_order: fail}
  - name: θ = 0.1 has no factor
    project: {analysis: {theta: 0.1}}
    findings: {analysis.second_order: pass}
    expect: {topics.analysis_conditions.second_order_factor: null}
  - name: θ = 0.25, treatment not stated
    project: {analysis: {theta: 0.25}}
    findings: {analysis.second_order: warning}
  - name: 2008, θ = 0.25, amplified
    project: {edition: NTC2008, date: 2015-06-01, analysis: {theta: 0.25, second_order: amplified}}
    findings: {analysis.second_order: warning}
  - name: by storey, 6000 · 0.04 / (500 · 3) = 0.16
    project: {analysis: {storeys: [{height_m: 3, load_kn: 6000, shear_kn: 500, drift_slv_m: 0.04, drift_m: 0.012}, {height_m: 3, drift_m: 0.009}]}}
    findings: {analysis.second_order: warning}
    expect: {topics.analysis_conditions.theta: 0.16, topics.analysis_conditions.second_order_factor: 1.19048, topics.analysis_conditions.drift_ratio: 0.004, verdict: compliant}
  - name: one storey
    project: {analysis: {storeys: [{height_m: 3, load_kn: 6000, shear_kn: 500, drift_slv_m: 0.02, drift_m: 0.012}]}}
    findings: {analysis.second_order: pass}
    expect: {topics.analysis_conditions.theta: 0.08, topics.analysis_conditions.drift_ratio: 0.004}
  - name: no storeys
    project: {analysis: {storeys: []}}
    findings: {analysis.second_order: null}
    expect: {verdict: compliant}

  # Storey drift
  - name: brittle at 0.005
    project: {analysis: {drift_ratio: 0.005, infills: brittle}}
    findings: {analysis.drift: pass}
  - name: brittle at 0.005001
    project: {analysis: {drift_ratio: 0.005001, infills: brittle}}
    findings: {analysis.drift: fail}
  - name: ductile at 0.0075
    project: {analysis: {drift_ratio: 0.0075, infills: ductile}}
    findings: {analysis.drift: pass}
  - name: ductile at 0.007501
    project: {analysis: {drift_ratio: 0.007501, infills: ductile}}
    findings: {analysis.drift: fail}
  - name: undamaged at 0.01
    project: {analysis: {drift_ratio: 0.01, infills: undamaged}}
    findings: {analysis.drift: pass}
  - name: undamaged at 0.010001
    project: {analysis: {drift_ratio: 0.010001, infills: undamaged}}
    findings: {analysis.drift: fail}
  - name: masonry_plain at 0.002
    project: {structure: {system: masonry_plain, q: 1}, analysis: {drift_ratio: 0.002}}
    findings: {analysis.drift: pass}
  - name: masonry_plain at 0.002001
    project: {structure: {system: masonry_plain, q: 1}, analysis: {drift_ratio: 0.002001}}
    findings: {analysis.drift: fail}
  - name: masonry_reinforced at 0.003
    project: {structure: {system: masonry_reinforced, q: 1}, analysis: {drift_ratio: 0.003}}
    findings: {analysis.drift: pass}
  - name: masonry_reinforced at 0.003001
    project: {structure: {system: masonry_reinforced, q: 1}, analysis: {drift_ratio: 0.003001}}
    findings: {analysis.drift: fail}
  - name: masonry_confined at 0.002499
    project: {structure: {system: masonry_confined, q: 1}, analysis: {drift_ratio: 0.002499}}
    findings: {analysis.drift: pass}
  - name: masonry_confined at 0.0025
    project: {structure: {system: masonry_confined, q: 1}, analysis: {drift_ratio: 0.0025}}
    findings: {analysis.drift: fail}
  - name: 2008, brittle at 0.005
    project: {edition: NTC2008, date: 2015-06-01, analysis: {drift_ratio: 0.005, infills: brittle}}
    findings: {analysis.drift: pass}
  - name: 2008, brittle at 0.005001
    project: {edition: NTC2008, date: 2015-06-01, analysis: {drift_ratio: 0.005001, infills: brittle}}
    findings: {analysis.drift: fail}
  - name: 2008, ductile at 0.005
    project: {edition: NTC2008, date: 2015-06-01, analysis: {drift_ratio: 0.005, infills: ductile}}
    findings: {analysis.drift: pass}
  - name: 2008, ductile at 0.005001
    project: {edition: NTC2008, date: 2015-06-01, analysis: {drift_ratio: 0.005001, infills: ductile}}
    findings: {analysis.drift: fail}
  - name: 2008, undamaged at 0.01
    project: {edition: NTC2008, date: 2015-06-01, analysis: {drift_ratio: 0.01, infills: undamaged}}
    findings: {analysis.drift: pass}
  - name: 2008, undamaged at 0.010001
    project: {edition: NTC2008, date: 2015-06-01, analysis: {drift_ratio: 0.010001, infills: undamaged}}
    findings: {analysis.drift: fail}
  - name: 2008, masonry_plain at 0.003
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: masonry_plain, q: 1}, analysis: {drift_ratio: 0.003}}
    findings: {analysis.drift: pass}
  - name: 2008, masonry_plain at 0.003001
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: masonry_plain, q: 1}, analysis: {drift_ratio: 0.003001}}
    findings: {analysis.drift: warning}
  - name: 2008, masonry_reinforced at 0.004
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: masonry_reinforced, q: 1}, analysis: {drift_ratio: 0.004}}
    findings: {analysis.drift: pass}
  - name: 2008, masonry_reinforced at 0.004001
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: masonry_reinforced, q: 1}, analysis: {drift_ratio: 0.004001}}
    findings: {analysis.drift: warning}
  - name: 2008, masonry_confined at 0.002999
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: masonry_confined, q: 1}, analysis: {drift_ratio: 0.002999}}
    findings: {analysis.drift: pass}
  - name: 2008, masonry_confined at 0.003
    project: {edition: NTC2008, date: 2015-06-01, structure: {system: masonry_confined, q: 1}, analysis: {drift_ratio: 0.003}}
    findings: {analysis.drift: warning}
  - name: any infill takes 0.005
    project: {analysis: {drift_ratio: 0.005}}
    findings: {analysis.drift: pass}
    expect: {verdict: compliant}
  - name: up to 0.01 the infills matter
    project: {analysis: {drift_ratio: 0.01}}
    findings: {analysis.drift: unknown}
    asks: [analysis.infills]
  - name: beyond it they do not
    project: {analysis: {drift_ratio: 0.0101}}
    findings: {analysis.drift: fail}
  - name: class III has two thirds of 0.0075 at SLO
    project: {declared: {use_class: III}, analysis: {drift_ratio: 0.005, infills: ductile}}
    findings: {analysis.drift: pass}
    expect: {topics.analysis_conditions.drift_limit: 0.005}
  - name: more, at SLO
    project: {declared: {use_class: III}, analysis: {drift_ratio: 0.005001, infills: ductile, drift_state: SLO}}
    findings: {analysis.drift: fail}
  - name: more, at a state not stated
    project: {declared: {use_class: III}, analysis: {drift_ratio: 0.0075, infills: ductile}}
    findings: {analysis.drift: unknown}
    asks: [analysis.drift_state]
  - name: too much for either state
    project: {declared: {use_class: III}, analysis: {drift_ratio: 0.0076, infills: ductile}}
    findings: {analysis.drift: fail}
  - name: an existing house needs no service check
    project: {existing: {works: [local_works]}, analysis: {drift_ratio: 0.02}}
    findings: {analysis.drift: warning}

  # What a finding reports as required. The edition's finding is absent with no date
  - name: the least mass
    project: {date: null, analysis: {participating_mass_pct: {x: 90}}}
    expect: {findings.0.expected: 85}
  - name: the least eccentricity
    project: {date: null, analysis: {eccentricity_pct: 5}}
    expect: {findings.0.expected: 5}
  - name: the least share
    project: {date: null, analysis: {combination_pct: 30}}
    expect: {findings.0.expected: 30}
