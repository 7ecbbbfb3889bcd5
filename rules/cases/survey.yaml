# NTC 2018 §3.2.2: Vs,eq = H / Σ(h/Vs), with H the lesser of 30 m and the depth of bedrock, and Tab. 3.2.II.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  topography: {shape: flat}
cases:
  # Velocity, with no bedrock within 30 m
  - name: 800.5 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 800.5}]}}
    expect: {values.subsoil: A, values.site_response_required: false}
    findings: {survey.boundary: null}
  - name: 800 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 800, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: B, values.site_response_required: false}
    findings: {survey.boundary: null}
  - name: 360.5 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 360.5, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: B, values.site_response_required: false}
    findings: {survey.boundary: null}
  - name: 360 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 360, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: B, values.site_response_required: false}
    findings: {survey.boundary: warning}
  - name: 359.5 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 359.5, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: C, values.site_response_required: false}
    findings: {survey.boundary: null}
  - name: 180.5 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 180.5, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: C, values.site_response_required: false}
    findings: {survey.boundary: null}
  - name: 180 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 180, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: C, values.site_response_required: false}
    findings: {survey.boundary: warning}
  - name: 179.5 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 179.5, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: D, values.site_response_required: false}
    findings: {survey.boundary: null}
  - name: 100.5 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 100.5, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: D, values.site_response_required: false}
    findings: {survey.boundary: null}
  - name: 100 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 100, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: D, values.site_response_required: false}
    findings: {survey.boundary: warning}
  - name: 99.5 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 99.5, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: null, values.site_response_required: true}
    findings: {survey.boundary: null}

  # Depth of bedrock
  - name: 150 m/s over bedrock at 3 m
    project: {ground: {surveys: [{vs_eq_m_s: 150, bedrock_depth_m: 3}]}}
    expect: {values.subsoil: A}
    findings: {survey.boundary: null}
  - name: 150 m/s over bedrock at 3.5 m
    project: {ground: {surveys: [{vs_eq_m_s: 150, bedrock_depth_m: 3.5}]}}
    expect: {values.subsoil: E}
    findings: {survey.boundary: null}
  - name: 250 m/s over bedrock at 30 m
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: 30}]}}
    expect: {values.subsoil: E}
    findings: {survey.boundary: null}
  - name: 250 m/s over bedrock at 30.5 m
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: 30.5}]}}
    expect: {values.subsoil: C}
    findings: {survey.boundary: null}
  - name: 150 m/s over bedrock at 30.5 m
    project: {ground: {surveys: [{vs_eq_m_s: 150, bedrock_depth_m: 30.5}]}}
    expect: {values.subsoil: D}
    findings: {survey.boundary: null}
  - name: 500 m/s over bedrock at 10 m
    project: {ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: 10}]}}
    expect: {values.subsoil: B}
    findings: {survey.boundary: null}
  - name: 90 m/s over bedrock at 10 m
    project: {ground: {surveys: [{vs_eq_m_s: 90, bedrock_depth_m: 10}]}}
    expect: {values.subsoil: null}
    findings: {survey.boundary: null}
  - name: 180 m/s over bedrock at 10 m
    project: {ground: {surveys: [{vs_eq_m_s: 180, bedrock_depth_m: 10}]}}
    expect: {values.subsoil: E}
    findings: {survey.boundary: null}
  - name: 360 m/s over bedrock at 2 m
    project: {ground: {surveys: [{vs_eq_m_s: 360, bedrock_depth_m: 2}]}}
    expect: {values.subsoil: A}
    findings: {survey.boundary: null}
  - name: 100 m/s over bedrock at 2 m
    project: {ground: {surveys: [{vs_eq_m_s: 100, bedrock_depth_m: 2}]}}
    expect: {values.subsoil: A}
    findings: {survey.boundary: null}
  - name: 360 m/s over bedrock, between B and E
    project: {ground: {surveys: [{vs_eq_m_s: 360, bedrock_depth_m: 10}]}}
    expect: {values.subsoil: B}
    findings: {survey.boundary: warning}

  # Layers
  - name: three layers
    project: {ground: {surveys: [{layers: [{thickness_m: 5, vs_m_s: 150}, {thickness_m: 10, vs_m_s: 220}, {thickness_m: 20, vs_m_s: 340}]}]}}
    expect: {values.subsoil: C, values.vs_eq: 244.09}
    findings: {survey.needs_velocity: null}
  - name: only the ground above bedrock counts
    project: {ground: {surveys: [{layers: [{thickness_m: 4, vs_m_s: 200}, {thickness_m: 8, vs_m_s: 300}, {vs_m_s: 1000}]}]}}
    expect: {values.subsoil: E, values.vs_eq: 257.143}
    findings: {survey.needs_velocity: null}
  - name: 800 m/s is bedrock
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 250}, {vs_m_s: 800}]}]}}
    expect: {values.subsoil: E, values.vs_eq: 250.0}
    findings: {survey.needs_velocity: null}
  - name: 799.5 m/s is not
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 250}, {vs_m_s: 799.5}]}]}}
    expect: {values.subsoil: B, values.vs_eq: 461.427}
    findings: {survey.needs_velocity: null}
  - name: bedrock at 30 m
    project: {ground: {surveys: [{layers: [{thickness_m: 30, vs_m_s: 250}, {vs_m_s: 900}]}]}}
    expect: {values.subsoil: E, values.vs_eq: 250.0}
    findings: {survey.needs_velocity: null}
  - name: bedrock at 30.5 m
    project: {ground: {surveys: [{layers: [{thickness_m: 30.5, vs_m_s: 250}, {vs_m_s: 900}]}]}}
    expect: {values.subsoil: C, values.vs_eq: 250.0}
    findings: {survey.needs_velocity: null}
  - name: outcropping rock
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 900}, {vs_m_s: 1500}]}]}}
    expect: {values.subsoil: A, values.vs_eq: 1227.273}
    findings: {survey.needs_velocity: null}
  - name: a cover of 1 m
    project: {ground: {surveys: [{layers: [{thickness_m: 1, vs_m_s: 200}, {vs_m_s: 1500}]}]}}
    expect: {values.subsoil: A, values.vs_eq: 200.0}
    findings: {survey.needs_velocity: null}
  - name: a profile of exactly 30 m
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 200}, {thickness_m: 20, vs_m_s: 300}]}]}}
    expect: {values.subsoil: C, values.vs_eq: 257.143}
    findings: {survey.needs_velocity: null}
  - name: depths count from the reference depth
    project: {ground: {surveys: [{layers: [{thickness_m: 5, vs_m_s: 150}, {vs_m_s: 300}]}], reference_depth_m: 3}}
    expect: {values.subsoil: C, values.vs_eq: 281.25}
  - name: founded within 3 m of bedrock
    project: {ground: {surveys: [{layers: [{thickness_m: 6, vs_m_s: 200}, {vs_m_s: 900}]}], reference_depth_m: 3}}
    expect: {values.subsoil: A}

  # Velocity inversions
  - name: no drop
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 300}, {thickness_m: 10, vs_m_s: 300}, {vs_m_s: 320}]}]}}
    expect: {values.subsoil: C, values.site_response_required: false}
    findings: {survey.inversion: null}
  - name: a drop of 25%
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 320}, {vs_m_s: 240}]}]}}
    expect: {values.subsoil: C, values.site_response_required: false}
    findings: {survey.inversion: warning}
    says: {survey.inversion: Slight}
  - name: a drop of one third is not strong
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 450}, {vs_m_s: 300}]}]}}
    expect: {values.subsoil: C, verdict: compliant}
    findings: {survey.inversion: warning}
  - name: a larger one is, and the category is provisional
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 450}, {vs_m_s: 299.9}]}]}, declared: {subsoil: C}}
    expect: {values.subsoil: C, verdict: incomplete}
    findings: {survey.inversion: unknown}
    asks: [ground.inversion_justified]
  - name: a strong inversion that the report justifies
    project: {ground: {inversion_justified: true, surveys: [{layers: [{thickness_m: 10, vs_m_s: 450}, {vs_m_s: 299.9}]}]}, declared: {subsoil: C}}
    expect: {values.subsoil: C, verdict: compliant}
    says: {survey.inversion: the report justifies it}
  - name: one third needs no justification
    project: {ground: {inversion_justified: true, surveys: [{layers: [{thickness_m: 10, vs_m_s: 450}, {vs_m_s: 300}]}]}}
    says: {survey.inversion: Slight}
  - name: a strong inversion with no justification
    project: {ground: {inversion_justified: false, surveys: [{layers: [{thickness_m: 3, vs_m_s: 400}, {vs_m_s: 250}]}]}, declared: {subsoil: C}}
    expect: {values.subsoil: null, values.site_response_required: true}
    findings: {survey.inversion: warning, review.subsoil: fail}
    says: {survey.inversion: "38% with depth, and no category"}
  - name: under a crust of 2 m
    project: {ground: {surveys: [{layers: [{thickness_m: 2, vs_m_s: 400}, {vs_m_s: 250}]}]}}
    findings: {survey.inversion: unknown}
    says: {survey.inversion: by 38%}
  - name: under a crust of 1.99 m
    project: {ground: {surveys: [{layers: [{thickness_m: 1.99, vs_m_s: 400}, {vs_m_s: 250}]}]}}
    expect: {values.subsoil: C, verdict: compliant}
    says: {survey.inversion: by 38%}
  - name: a drop below 30 m
    project: {ground: {surveys: [{layers: [{thickness_m: 30, vs_m_s: 300}, {vs_m_s: 150}]}]}}
    expect: {values.subsoil: C, values.site_response_required: false}
    findings: {survey.inversion: null}
  - name: slightly softer ground under rock
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 250}, {thickness_m: 5, vs_m_s: 820}, {vs_m_s: 790}]}]}, declared: {subsoil: E}}
    expect: {values.subsoil: E, verdict: compliant}
    says: {survey.inversion: Softer ground}
  - name: rock of 800 m/s under faster rock
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 250}, {thickness_m: 5, vs_m_s: 900}, {vs_m_s: 800}]}]}}
    expect: {values.subsoil: E, values.site_response_required: false}
    findings: {survey.inversion: null}
  - name: soft ground under rock, below 30 m
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 250}, {thickness_m: 20, vs_m_s: 900}, {vs_m_s: 400}]}]}}
    expect: {values.subsoil: E, values.site_response_required: false}
    findings: {survey.inversion: null}

  # Missing facts
  - name: no survey
    expect: {values.subsoil: null, limit_states.SLV.SS: null}
    asks: [ground.surveys]
  - name: a profile of 29.5 m is not extrapolated
    project: {ground: {surveys: [{layers: [{thickness_m: 29.5, vs_m_s: 250}]}]}}
    expect: {values.subsoil: null}
    asks: [ground.surveys.0.layers]
  - name: no depth of bedrock
    project: {ground: {surveys: [{vs_eq_m_s: 250}]}}
    expect: {values.subsoil: null}
    asks: [ground.surveys.0.bedrock_depth_m]
  - name: a depth of bedrock alone
    project: {ground: {surveys: [{bedrock_depth_m: 12}]}}
    expect: {values.subsoil: null}
    asks: [ground.surveys.0.vs_eq_m_s]
    not_asks: [ground.surveys.0.layers]
  - name: bedrock within 3 m needs no velocity
    project: {ground: {surveys: [{bedrock_depth_m: 2}]}}
    expect: {values.subsoil: A}
    not_asks: [ground.surveys.0.vs_eq_m_s, ground.surveys.0.layers]
  - name: rock needs no depth of bedrock
    project: {ground: {surveys: [{vs_eq_m_s: 900}]}}
    expect: {values.subsoil: A}
    not_asks: [ground.surveys.0.bedrock_depth_m]
  - name: the profile ends above the reference depth
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 250}]}], reference_depth_m: 12}}
    expect: {values.subsoil: null}
    asks: [ground.surveys.0.layers]

  # Penetration tests
  - name: blow counts do not classify
    project: {ground: {surveys: [{layers: [{thickness_m: 30, n_spt: 25}]}]}}
    expect: {values.subsoil: null}
    findings: {survey.needs_velocity: fail}
  - name: measured
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached, method: masw}]}}
    findings: {survey.correlation: null}
  - name: correlated and justified
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached, method: correlation, correlation_justified: true}]}}
    expect: {values.subsoil: C}
    findings: {survey.correlation: pass}
  - name: correlated and not justified
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached, method: correlation, correlation_justified: false}]}}
    findings: {survey.correlation: fail}
  - name: correlated, justification not stated
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached, method: correlation}]}}
    findings: {survey.correlation: unknown}
    asks: [ground.surveys.0.correlation_justified]
  - name: correlated, with a site response analysis
    project:
      ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached, method: correlation, correlation_justified: true}]}
      site_response: {SLV: [[0, 0.3], [4, 0.1]]}
    findings: {survey.correlation: warning}
