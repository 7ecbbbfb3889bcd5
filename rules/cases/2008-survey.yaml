# NTC 2008 §3.2.2: harmonic means over 30 m, Tab. 3.2.II and Tab. 3.2.III.
base:
  date: 2015-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  topography: {shape: flat}
  edition: NTC2008
cases:
  # Velocity, with no bedrock within 30 m
  - name: 800.5 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 800.5}]}}
    expect: {values.subsoil: A, values.vs_eq: 800.5}
    findings: {survey.boundary: null}
  - name: 800 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 800, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: B, values.vs_eq: 800}
    findings: {survey.boundary: null}
  - name: 360 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 360, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: B, values.vs_eq: 360}
    findings: {survey.boundary: warning}
  - name: 359.5 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 359.5, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: C, values.vs_eq: 359.5}
    findings: {survey.boundary: null}
  - name: 180 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 180, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: C, values.vs_eq: 180}
    findings: {survey.boundary: warning}
  - name: 179.5 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 179.5, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: D, values.vs_eq: 179.5}
    findings: {survey.boundary: null}

  # Depth of bedrock, and the gaps of the table
  - name: 150 m/s over bedrock at 3 m
    project: {ground: {surveys: [{vs_eq_m_s: 150, bedrock_depth_m: 3}]}}
    expect: {values.subsoil: A, values.site_response_required: false}
  - name: 150 m/s over bedrock at 3.5 m
    project: {ground: {surveys: [{vs_eq_m_s: 150, bedrock_depth_m: 3.5}]}}
    expect: {values.subsoil: E, values.site_response_required: false}
  - name: 250 m/s over bedrock at 20 m
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: 20}]}}
    expect: {values.subsoil: E, values.site_response_required: false}
  - name: 250 m/s over bedrock at 20.5 m
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: 20.5}]}}
    expect: {values.subsoil: S2, values.site_response_required: true}
  - name: 250 m/s over bedrock at 30 m
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: 30}]}}
    expect: {values.subsoil: S2, values.site_response_required: true}
  - name: 250 m/s over bedrock at 30.5 m
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: 30.5}]}}
    expect: {values.subsoil: C, values.site_response_required: false}
  - name: Vs,30 of 700 m/s over bedrock at 10 m
    project: {ground: {surveys: [{vs_eq_m_s: 700, bedrock_depth_m: 10}]}}
    expect: {values.subsoil: S2, values.site_response_required: true}
  - name: Vs,30 runs through bedrock
    project: {ground: {surveys: [{layers: [{thickness_m: 4, vs_m_s: 200}, {thickness_m: 8, vs_m_s: 300}, {vs_m_s: 1000}]}]}}
    expect: {values.subsoil: E, values.vs_eq: 463.918}
  - name: 800 m/s is not bedrock
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 250}, {vs_m_s: 800}]}]}}
    expect: {values.subsoil: B, values.vs_eq: 461.538}
  - name: a profile that stops in bedrock has no Vs,30
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 250}, {thickness_m: 2, vs_m_s: 900}]}]}}
    expect: {values.subsoil: E, values.vs_eq: null}

  # S1
  - name: 100 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 100, bedrock_depth_m: not_reached}], soft_layer: true}}
    expect: {values.subsoil: D}
  - name: 99.5 m/s with a soft layer
    project: {ground: {surveys: [{vs_eq_m_s: 99.5, bedrock_depth_m: not_reached}], soft_layer: true}}
    expect: {values.subsoil: S1, values.site_response_required: true}
  - name: 99.5 m/s with none
    project: {ground: {surveys: [{vs_eq_m_s: 99.5, bedrock_depth_m: not_reached}], soft_layer: false}}
    expect: {values.subsoil: D}
  - name: 99.5 m/s, soft layer not stated
    project: {ground: {surveys: [{vs_eq_m_s: 99.5, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: S1}
    asks: [ground.soft_layer]
  - name: cu of 19.5 kPa with a soft layer
    project: {ground: {surveys: [{layers: [{thickness_m: 30, cu_kpa: 19.5}]}], soft_layer: true}}
    expect: {values.subsoil: S1}
  - name: cu of 20 kPa with a soft layer
    project: {ground: {surveys: [{layers: [{thickness_m: 30, cu_kpa: 20}]}], soft_layer: true}}
    expect: {values.subsoil: D}

  # Blow count and undrained strength
  - name: NSPT of 14.5
    project: {ground: {surveys: [{layers: [{thickness_m: 30, n_spt: 14.5}]}]}}
    expect: {values.subsoil: D}
    not_asks: [ground.soft_layer]
  - name: NSPT of 15
    project: {ground: {surveys: [{layers: [{thickness_m: 30, n_spt: 15}]}]}}
    expect: {values.subsoil: S2}
    not_asks: [ground.soft_layer]
  - name: NSPT of 15.5
    project: {ground: {surveys: [{layers: [{thickness_m: 30, n_spt: 15.5}]}]}}
    expect: {values.subsoil: C}
    not_asks: [ground.soft_layer]
  - name: NSPT of 49.5
    project: {ground: {surveys: [{layers: [{thickness_m: 30, n_spt: 49.5}]}]}}
    expect: {values.subsoil: C}
    not_asks: [ground.soft_layer]
  - name: NSPT of 50
    project: {ground: {surveys: [{layers: [{thickness_m: 30, n_spt: 50}]}]}}
    expect: {values.subsoil: S2}
    not_asks: [ground.soft_layer]
  - name: NSPT of 50.5
    project: {ground: {surveys: [{layers: [{thickness_m: 30, n_spt: 50.5}]}]}}
    expect: {values.subsoil: B}
    not_asks: [ground.soft_layer]
  - name: cu of 69.5 kPa
    project: {ground: {surveys: [{layers: [{thickness_m: 30, cu_kpa: 69.5}]}]}}
    expect: {values.subsoil: D}
    not_asks: [ground.soft_layer]
  - name: cu of 70 kPa
    project: {ground: {surveys: [{layers: [{thickness_m: 30, cu_kpa: 70}]}]}}
    expect: {values.subsoil: S2}
    not_asks: [ground.soft_layer]
  - name: cu of 70.5 kPa
    project: {ground: {surveys: [{layers: [{thickness_m: 30, cu_kpa: 70.5}]}]}}
    expect: {values.subsoil: C}
    not_asks: [ground.soft_layer]
  - name: cu of 249.5 kPa
    project: {ground: {surveys: [{layers: [{thickness_m: 30, cu_kpa: 249.5}]}]}}
    expect: {values.subsoil: C}
    not_asks: [ground.soft_layer]
  - name: cu of 250 kPa
    project: {ground: {surveys: [{layers: [{thickness_m: 30, cu_kpa: 250}]}]}}
    expect: {values.subsoil: S2}
    not_asks: [ground.soft_layer]
  - name: cu of 250.5 kPa
    project: {ground: {surveys: [{layers: [{thickness_m: 30, cu_kpa: 250.5}]}]}}
    expect: {values.subsoil: B}
    not_asks: [ground.soft_layer]
  - name: the mean is harmonic
    project: {ground: {surveys: [{layers: [{thickness_m: 15, n_spt: 8}, {thickness_m: 15, n_spt: 40}]}]}}
    expect: {values.subsoil: D, derived.surveys.0.n_spt_30: 13.333}
  - name: coarse and fine layers, the worse category
    project: {ground: {surveys: [{layers: [{thickness_m: 15, cu_kpa: 100}, {thickness_m: 15, n_spt: 60}]}]}}
    expect: {values.subsoil: C}
  - name: a layer with no measure at all
    project: {ground: {surveys: [{layers: [{thickness_m: 15, n_spt: 20}, {thickness_m: 15}]}]}}
    expect: {values.subsoil: null}
    asks: [ground.surveys.0.layers]
  - name: loose ground on bedrock
    project: {ground: {surveys: [{layers: [{thickness_m: 10, n_spt: 20}, {vs_m_s: 900}]}]}}
    expect: {values.subsoil: E}
  - name: velocity prevails over the blow count
    project: {ground: {surveys: [{layers: [{thickness_m: 30, vs_m_s: 400, n_spt: 20}]}]}}
    expect: {values.subsoil: B}
  - name: correlations are not questioned
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached, method: correlation}]}}
    expect: {values.subsoil: C}
    findings: {survey.correlation: null}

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
    expect: {values.subsoil: S2, values.site_response_required: true}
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
