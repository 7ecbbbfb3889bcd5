# §3.2.2 and §7.11.3: when the analysis is compulsory, and what becomes of its spectra.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  - name: not needed on ordinary ground
    expect: {values.site_response_required: false}
    findings: {site_response.required: null, site_response.spectrum: null}
  - name: liquefiable ground
    project: {ground: {liquefiable: true}}
    expect: {limit_states.SLV.S: null}
    findings: {site_response.required: unknown}
    says: {site_response.required: liquefiable}
    asks: [site_response.SLV]
  - name: complex relief
    project: {topography: {shape: complex}}
    findings: {site_response.required: unknown}
    says: {site_response.required: relief is complex}
    asks: [site_response.SLV]
  - name: complex relief with no survey
    project: {topography: {shape: complex}, ground: null}
    findings: {site_response.required: unknown}
    says: {site_response.required: relief is complex}
  - name: ground outside the table
    project: {ground: {surveys: [{vs_eq_m_s: 90, bedrock_depth_m: not_reached}]}}
    findings: {site_response.required: unknown}
    says: {site_response.required: fits none}
    asks: [site_response.SLV]
  - name: 2008, S2
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: 25}]}, edition: NTC2008, date: 2015-06-01}
    findings: {site_response.required: unknown}
    says: {site_response.required: fits none}

  # Spectra given
  - name: they are adopted
    project:
      ground: {liquefiable: true}
      structure: {q: 3}
      site_response: {SLD: [[0, 0.4], [0.3, 1.2], [2, 0.3]], SLV: [[0, 0.4], [0.3, 1.2], [2, 0.3]]}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      verdict: compliant
      limit_states.SLV.amax: 0.4
      limit_states.SLV.spectra.horizontal_elastic: [[0, 0.4], [0.3, 1.2], [2, 0.3]]
      limit_states.SLV.spectra.horizontal_design: [[0, 0.4], [0.3, 0.4], [2, 0.1]]
      limit_states.SLV.spectra.displacement: [[0, 0], [0.3, 0.026837], [2, 0.298188]]
      limit_states.SLV.dg: null
      limit_states.SLV.vg: null
    findings: {site_response.required: pass, site_response.SLV: pass, site_response.SLO: null, site_response.regularised: warning}
  - name: a required limit state is left out
    project: {ground: {liquefiable: true}, site_response: {SLV: [[0, 0.4], [0.3, 1.2], [2, 0.3]]}}
    findings: {site_response.SLD: unknown, site_response.SLC: null}
    asks: [site_response.SLD]
    not_asks: [site_response.SLO]
  - name: a voluntary analysis may cover one limit state
    project: {site_response: {SLV: [[0, 0.4], [0.3, 1.2], [2, 0.3]]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLD.amax: 0.24}
    findings: {site_response.required: null, site_response.SLD: null}

  # Against the simplified spectrum, whose plateau on B is 0.2 × 1.2 × 2.5 = 0.6 g
  - name: equal to it
    project: {site_response: {SLV: [[0, 0.24], [0.3, 0.6]]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.SLV: pass}
    says: {site_response.SLV: category B}
  - name: below it
    project: {site_response: {SLV: [[0, 0.24], [0.3, 0.54]]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.SLV: warning}
    says: {site_response.SLV: "At T = 0.300 s it is only 90%"}
  - name: on complex relief it is taken with ST = 1
    project: {topography: {shape: complex}, site_response: {SLV: [[0, 0.24], [0.3, 0.54]]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.SLV: warning}
    says: {site_response.SLV: "only 90%"}
  - name: 2008, S2 is compared by velocity and depth alone
    project: {ground: {liquefiable: true}, site_response: {SLV: [[0, 0.4], [0.3, 1.2], [2, 0.3]]}, edition: NTC2008, date: 2015-06-01}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.SLV: pass}
    says: {site_response.SLV: category B}
  - name: 2008, S1 is compared with rock
    project:
      ground: {surveys: [{vs_eq_m_s: 90, bedrock_depth_m: not_reached}], soft_layer: true}
      site_response: {SLV: [[0, 0.4], [0.3, 1.2], [2, 0.3]]}
      edition: NTC2008
      date: 2015-06-01
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.SLV: pass}
    says: {site_response.SLV: category A}
  - name: a site spectrum that stops short of the structure's period
    project: {structure: {period_s: 2.1}, site_response: {SLV: [[0, 2], [2, 2]]}}
    findings: {site_response.SLV: unknown}
  - name: a site spectrum that just reaches it
    project: {structure: {period_s: 2}, site_response: {SLV: [[0, 2], [2, 2]]}}
    findings: {site_response.SLV: pass}

  # Regularising. By hand: SAm = 0.85 over 0.1 to 0.3 s; T·Se averages 0.39 over 0.4 to 0.6 s; TC = 0.39/0.85;
  # amax = (0.31 − 0.85 × 0.01/TB)/(1 − 0.01/TB).
  - name: a spectrum is regularised, and yields the design spectrum and the ground's motion
    project:
      structure: {q: 2}
      site_response: {SLV: &study [[0, 0.3], [0.01, 0.31], [0.1, 0.6], [0.2, 1.0], [0.3, 0.8], [0.4, 0.9], [0.5, 0.84], [0.6, 0.6], [1, 0.3], [2, 0.1]]}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      derived.states.SLV.regular_TA: 0.2
      derived.states.SLV.regular_TV: 0.5
      derived.states.SLV.regular_SAm: 0.85
      derived.states.SLV.regular_TC: 0.458823529
      derived.states.SLV.regular_TB: 0.152941
      derived.states.SLV.regular_amax: 0.272222
      derived.states.SLV.regular_F0: 3.12245
      derived.states.SLV.regular_TD: 2.68889
      limit_states.SLV.amax: 0.3
      limit_states.SLV.dg: 0.082367
      limit_states.SLV.vg: 0.196046
      limit_states.SLV.spectra.horizontal_design.0: [0, 0.272222]
      limit_states.SLV.spectra.horizontal_design.2: [0.458824, 0.425]
      limit_states.SLV.spectra.horizontal_design.44: [4, 0.04]
      limit_states.SLV.spectra.displacement.8: [1, 0.074547]
    findings: {site_response.regularised: pass}
  - name: one that has the code's shape keeps it
    project: {site_response: {SLV: [[0, 0.3], [0.2, 0.8], [0.6, 0.8], [0.8, 0.6], [1.2, 0.4], [1.6, 0.3], [2.4, 0.2], [4, 0.072]]}}
    expect: {derived.states.SLV.regular_amax: 0.3, derived.states.SLV.regular_SAm: 0.8, derived.states.SLV.regular_TC: 0.6}
  - name: a table from 0.05 s is read there
    project: {site_response: {SLV: [[0.05, 0.425], [0.2, 0.8], [0.6, 0.8], [0.8, 0.6], [2.4, 0.2], [4, 0.072]]}}
    expect: {derived.states.SLV.regular_amax: 0.3}
  - name: one that starts later cannot be regularised
    project: {structure: {q: 2}, site_response: {SLV: [[0.051, 0.425], [0.2, 0.8], [0.6, 0.8], [0.8, 0.6], [2.4, 0.2], [4, 0.072]]}}
    findings: {site_response.regularised: warning}
  - name: nor one with no peak, which matters only for a design spectrum
    project: {site_response: {SLV: [[0, 0.8], [0.5, 0.6], [4, 0.01]]}}
    findings: {site_response.regularised: null}

  # Parameters declared from a study
  - name: alone, they are adopted on trust
    project:
      structure: {q: 2}
      ground: {liquefiable: true}
      declared: {site_study: true, limit_states: {SLV: {ag: 0.2, S: 1.5, F0: 3, TC: 0.6}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      limit_states.SLV.amax: 0.3
      limit_states.SLV.dg: 0.123606
      limit_states.SLV.vg: 0.282528
      limit_states.SLV.spectra.horizontal_elastic.1: [0.2, 0.9]
      limit_states.SLV.spectra.horizontal_design.2: [0.6, 0.45]
      limit_states.SLV.spectra.horizontal_design.23: [2.8, 0.096429]
    findings: {review.F0: null, review.TC: null, site_response.declared: warning, site_response.required: pass, site_response.SLV: pass}
    says: {site_response.declared: taken on trust}
  - name: entered as the hazard of a site on rock
    project: {declared: {site_study: true, limit_states: {SLV: {ag: 0.3, F0: 3, Tc_star: 0.6}}}}
    expect: {limit_states.SLV.spectra.horizontal_elastic.2: [0.6, 0.9]}
  - name: the simplified approach's own parameters are no study's
    project: {declared: {site_study: true, limit_states: {SLV: {ag: 0.2, S: 1.2, F0: 2.52, TC: 0.427}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.declared: null}
  - name: unless F0 is another
    project: {declared: {site_study: true, limit_states: {SLV: {ag: 0.2, S: 1.2, F0: 2.526, TC: 0.42}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.declared: warning}
  - name: or TC
    project: {declared: {site_study: true, limit_states: {SLV: {ag: 0.2, S: 1.2, F0: 2.5, TC: 0.429}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.declared: warning}
  - name: with no study, they are judged as usual
    project: {declared: {limit_states: {SLV: {amax: 0.3, F0: 3, TC: 0.6}}}}
    findings: {site_response.declared: null}
  - name: as is the hazard declared beside a site spectrum
    project: {site_response: {SLV: *study}, declared: {limit_states: {SLV: {ag: 0.1, F0: 3, Tc_star: 0.6}}}}
    findings: {site_response.declared: null}
  - name: they agree with the study's spectrum
    project: {site_response: {SLV: *study}, declared: {limit_states: {SLV: {amax: 0.272, F0: 2.82, TB: 0.153, TC: 0.459, TD: 2.689}}}}
    expect: {verdict: compliant}
    findings: {site_response.declared: pass}
  - name: the declared design spectrum is held against the declared parameters
    project:
      structure: {q: 2}
      declared: {site_study: true, limit_states: {SLV: {amax: 0.3, F0: 3, TC: 0.6, spectrum: [[0, 0.3], [0.2, 0.45], [0.6, 0.45], [1.2, 0.225]]}}}
    findings: {review.spectrum: pass}
  - name: and fails if it is lower
    project:
      structure: {q: 2}
      declared: {site_study: true, limit_states: {SLV: {amax: 0.3, F0: 3, TC: 0.6, spectrum: [[0, 0.3], [0.2, 0.35], [0.6, 0.35], [1.2, 0.175]]}}}
    findings: {review.spectrum: fail}
  - name: the regularised peak may be declared alone
    project: {site_response: {SLV: *study}, declared: {limit_states: {SLV: {amax: 0.272}}}}
    findings: {review.amax: pass}
  - name: the table's lower peak may not stand for the study's
    project: {site_response: {SLV: *study}, declared: {limit_states: {SLV: {amax: 0.24, F0: 2.5, TC: 0.42}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.amax: fail}
  - name: just over 10% below it
    project: {site_response: {SLV: *study}, declared: {limit_states: {SLV: {amax: 0.272, F0: 2.8, TC: 0.459}}}}
    findings: {site_response.declared: warning}
    says: {site_response.declared: how they were obtained}
  - name: under it all along the plateau
    project: {site_response: {SLV: *study}, declared: {limit_states: {SLV: {amax: 0.2, F0: 2.8, TC: 0.459}}}}
    findings: {site_response.declared: fail}
  - name: TD from ag is accepted too
    project: {site_response: {SLV: *study}, declared: {limit_states: {SLV: {amax: 0.272, F0: 3.122, TC: 0.459, TD: 2.38}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.declared: pass}
  - name: but not a shorter one
    project: {site_response: {SLV: *study}, declared: {limit_states: {SLV: {amax: 0.272, F0: 3.122, TC: 0.459, TD: 2.37}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    says: {site_response.declared: "not in the code's shape"}
  - name: nor a TB that is not a third of TC
    project: {site_response: {SLV: *study}, declared: {limit_states: {SLV: {amax: 0.272, F0: 3.122, TB: 0.162, TC: 0.459}}}}
    says: {site_response.declared: "not in the code's shape"}
  - name: corners out of order
    project: {declared: {site_study: true, limit_states: {SLV: {amax: 0.3, F0: 3, TB: 0.6, TC: 0.2}}}}
    findings: {site_response.declared: fail}
  - {name: TB equal to TC, project: {declared: {site_study: true, limit_states: {SLV: {amax: 0.3, F0: 3, TB: 0.6, TC: 0.6}}}}, findings: {site_response.declared: fail}}
  - {name: TC equal to TD, project: {declared: {site_study: true, limit_states: {SLV: {amax: 0.3, F0: 3, TC: 2.8}}}}, findings: {site_response.declared: fail}}

  # On the bounds
  - {name: a table that ends at 1.2·TV, project: {site_response: {SLV: [[0, 0.3], [0.2, 1], [0.5, 0.8], [0.6, 0.5]]}}, findings: {site_response.regularised: pass}}
  - {name: and just before, project: {site_response: {SLV: [[0, 0.3], [0.2, 1], [0.5, 0.8], [0.59, 0.5]]}}, findings: {site_response.regularised: null}}
  - {name: a plateau that starts at once, project: {site_response: {SLV: *study}}, impose: {regular_TB: 0.01, regular_SAm: 0.3}, findings: {site_response.regularised: null}}
  - {name: a first branch through the origin, project: {site_response: {SLV: *study}}, impose: {regular_TB: 0.1, regular_SAm: 3.1}, findings: {site_response.regularised: null}}
  - name: F0 just 1% from the table's
    project: {declared: {site_study: true, limit_states: {SLV: {amax: 0.24, F0: 2.525, TC: 0.4}}}}
    impose: {F0: 2.5, TC: 0.4}
    findings: {site_response.declared: warning}
  - name: TC just 2% from it
    project: {declared: {site_study: true, limit_states: {SLV: {amax: 0.24, F0: 2.5, TC: 0.408}}}}
    impose: {F0: 2.5, TC: 0.4}
    findings: {site_response.declared: warning}
  - name: exactly 90% of the regularised spectrum, with TB and TD at their bounds
    project: {site_response: {SLV: *study}, declared: {limit_states: {SLV: {amax: 0.2, F0: 2.8, TB: 0.21, TC: 0.6, TD: 2.376}}}}
    impose: {study_share: 0.9, ag: 0.2}
    findings: {site_response.declared: pass}
  - name: exactly 90% of the study's plateau
    project:
      site_response: {SLV: [[0, 0.3], [0.2, 0.8], [0.6, 0.8], [0.8, 0.6], [2.4, 0.2], [4, 0.072]]}
      declared: {limit_states: {SLV: {amax: 0.24, F0: 3, TC: 0.6}}}
    impose: {study_share: 0.8}
    expect: {derived.states.SLV.regular_TC: 0.6}
    findings: {site_response.declared: warning}
  - name: studies are compared up to 2 s
    project: {site_response: {SLV: *study}, declared: {limit_states: {SLV: {amax: 0.272, F0: 3.122, TC: 0.459}}}}
    expect: {derived.studies_compared_to: 2}
  - name: for a stiff structure too
    project: {structure: {period_s: 0.3}, site_response: {SLV: *study}, declared: {limit_states: {SLV: {amax: 0.272, F0: 3.122, TC: 0.459}}}}
    expect: {derived.studies_compared_to: 2}
