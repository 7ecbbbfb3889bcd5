# §3.2.2: one category from several surveys, from a declaration, or none on unstable ground.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  topography: {shape: flat}
cases:
  - name: surveys that agree
    project: {ground: {surveys: [{vs_eq_m_s: 300, bedrock_depth_m: not_reached}, {vs_eq_m_s: 220, bedrock_depth_m: not_reached}]}}
    expect: {values.subsoil: C, values.vs_eq: 220}
    findings: {subsoil.surveys_differ: null}

  # NTC 2018
  - name: 2018, D has the higher plateau in moderate motion
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}, {vs_eq_m_s: 150, bedrock_depth_m: not_reached}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {values.subsoil: D, values.vs_eq: 150}
    findings: {subsoil.surveys_differ: warning}
  - name: 2018, C has the higher plateau in strong motion
    project: {ground: {surveys: [{vs_eq_m_s: 150, bedrock_depth_m: not_reached}, {vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}}
    impose: {ag: 0.4, F0: 2.4}
    expect: {values.subsoil: C, values.vs_eq: 250}
    findings: {subsoil.surveys_differ: warning}
  - name: 2018, the declared one is among them
    project:
      ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}, {vs_eq_m_s: 400, bedrock_depth_m: not_reached}]}
      declared: {subsoil: B}
    expect: {values.subsoil: B, values.vs_eq: 400}
    findings: {subsoil.surveys_differ: warning, review.subsoil: pass}
  - name: 2018, one survey fits no category
    project:
      ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}, {layers: [{thickness_m: 10, vs_m_s: 400}, {vs_m_s: 200}]}], inversion_justified: false}
      declared: {subsoil: C}
    expect: {values.subsoil: null, values.site_response_required: true}
  - name: 2018, liquefiable
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}], liquefiable: true}}
    expect: {values.subsoil: null, values.site_response_required: true}
  - name: 2018, sensitive clay
    project: {ground: {sensitive_clay: true}}
    expect: {values.subsoil: null, values.site_response_required: true}
    not_asks: [ground.surveys]
  - name: 2018, not liquefiable
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}], liquefiable: false}}
    expect: {values.subsoil: C}
  - name: 2018, declared with no survey
    project: {declared: {subsoil: C}}
    expect: {values.subsoil: C}
    findings: {review.subsoil: warning}
    says: {review.subsoil: unverified}
    not_asks: [ground.surveys]

  # NTC 2008
  - name: 2008, D has the higher plateau in moderate motion
    project:
      ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}, {vs_eq_m_s: 150, bedrock_depth_m: not_reached}]}
      edition: NTC2008
      date: 2015-06-01
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {values.subsoil: D, values.vs_eq: 150}
    findings: {subsoil.surveys_differ: warning}
  - name: 2008, C has the higher plateau in strong motion
    project:
      ground: {surveys: [{vs_eq_m_s: 150, bedrock_depth_m: not_reached}, {vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}
      edition: NTC2008
      date: 2015-06-01
    impose: {ag: 0.4, F0: 2.4}
    expect: {values.subsoil: C, values.vs_eq: 250}
    findings: {subsoil.surveys_differ: warning}
  - name: 2008, the declared one is among them
    project:
      ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}, {vs_eq_m_s: 400, bedrock_depth_m: not_reached}]}
      declared: {subsoil: B}
      edition: NTC2008
      date: 2015-06-01
    expect: {values.subsoil: B, values.vs_eq: 400}
    findings: {subsoil.surveys_differ: warning, review.subsoil: pass}
  - name: 2008, one survey fits no category
    project:
      ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}, {layers: [{thickness_m: 10, vs_m_s: 400}, {vs_m_s: 200}]}], inversion_justified: false}
      declared: {subsoil: C}
      edition: NTC2008
      date: 2015-06-01
    expect: {values.subsoil: S2, values.site_response_required: true}
  - name: 2008, liquefiable
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}], liquefiable: true}, edition: NTC2008, date: 2015-06-01}
    expect: {values.subsoil: S2, values.site_response_required: true}
  - name: 2008, sensitive clay
    project: {ground: {sensitive_clay: true}, edition: NTC2008, date: 2015-06-01}
    expect: {values.subsoil: S2, values.site_response_required: true}
    not_asks: [ground.surveys]
  - name: 2008, not liquefiable
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}], liquefiable: false}, edition: NTC2008, date: 2015-06-01}
    expect: {values.subsoil: C}
  - name: 2008, declared with no survey
    project: {declared: {subsoil: C}, edition: NTC2008, date: 2015-06-01}
    expect: {values.subsoil: C}
    findings: {review.subsoil: warning}
    says: {review.subsoil: unverified}
    not_asks: [ground.surveys]
  - name: 2008, S1 prevails over the declared category
    project:
      ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}, {vs_eq_m_s: 90, bedrock_depth_m: not_reached}], soft_layer: true}
      declared: {subsoil: C}
      edition: NTC2008
      date: 2015-06-01
    expect: {values.subsoil: S1}
  - name: 2008, S1 declared with no survey
    project: {declared: {subsoil: S1}, edition: NTC2008, date: 2015-06-01}
    expect: {values.subsoil: S1}
  - name: 2018 does not adopt a declared S1
    project: {declared: {subsoil: S1}}
    expect: {values.subsoil: null}
    findings: {review.subsoil: fail}
    says: {review.subsoil: only in NTC 2008}
    asks: [ground.surveys]

  # On a limit, the softer category is accepted if declared
  - name: C at 360 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 360, bedrock_depth_m: not_reached}]}, declared: {subsoil: C}}
    expect: {values.subsoil: C}
    findings: {review.subsoil: pass}
  - name: D at 180 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 180, bedrock_depth_m: not_reached}]}, declared: {subsoil: D}}
    expect: {values.subsoil: D}
    findings: {review.subsoil: pass}
  - name: E at 360 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 360, bedrock_depth_m: 10}]}, declared: {subsoil: E}}
    expect: {values.subsoil: E}
    findings: {review.subsoil: pass}
