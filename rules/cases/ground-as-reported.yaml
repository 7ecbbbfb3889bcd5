# §3.2.2: surveys as reports give them, with parts missing, thin layers and gaps of the 2008 table.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  topography: {shape: flat}
cases:
  # No depth of bedrock
  - name: C on its velocity alone
    project: {ground: {surveys: [{vs_eq_m_s: 192}]}, declared: {subsoil: C, vs_eq: 192}}
    expect: {values.subsoil: C, verdict: compliant}
    says: {review.subsoil: "the Vs,eq allows it"}
  - name: 2008, C on its velocity alone
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 192}]}, declared: {subsoil: C, vs_eq: 192}}
    expect: {values.subsoil: C, verdict: compliant}
    says: {review.subsoil: "the Vs,30 allows it"}
  - name: E on its velocity alone
    project: {ground: {surveys: [{vs_eq_m_s: 192}]}, declared: {subsoil: E}}
    expect: {values.subsoil: E, verdict: compliant}
  - name: 2008, E with the Vs,30 of B
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 450}]}, declared: {subsoil: E}}
    expect: {values.subsoil: E, verdict: compliant}
  - name: B has no condition on depth
    project: {ground: {surveys: [{vs_eq_m_s: 450}]}, declared: {subsoil: B}}
    findings: {review.subsoil: pass}
  - name: 2008, B has one
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 450}]}, declared: {subsoil: B}}
    expect: {values.subsoil: B, verdict: compliant}
    findings: {review.subsoil: warning}
  - name: B that the velocity allows at no depth
    project: {ground: {surveys: [{vs_eq_m_s: 250}]}, declared: {subsoil: B}}
    expect: {values.subsoil: C}
    findings: {review.subsoil: fail}
  - name: A on a low velocity needs the depth
    project: {ground: {surveys: [{vs_eq_m_s: 250}]}, declared: {subsoil: A}}
    asks: [ground.surveys.0.bedrock_depth_m]
  - name: C with the SS of B
    project: {ground: {surveys: [{vs_eq_m_s: 192}]}, declared: {subsoil: C, limit_states: {SLV: {SS: 1.2}}}}
    findings: {declared.limit_states.SLV.SS: fail}

  # A declared velocity with no survey
  - name: C at 180 m/s
    project: {declared: {subsoil: C, vs_eq: 180}}
    expect: {values.subsoil: C, verdict: compliant}
  - name: C at 179.9 m/s
    project: {declared: {subsoil: C, vs_eq: 179.9}}
    findings: {review.subsoil: fail}
  - name: B at 360 m/s
    project: {declared: {subsoil: B, vs_eq: 360}}
    expect: {values.subsoil: B, verdict: compliant}
  - name: B at 359.9 m/s
    project: {declared: {subsoil: B, vs_eq: 359.9}}
    findings: {review.subsoil: fail}
  - name: A at 800 m/s
    project: {declared: {subsoil: A, vs_eq: 800}}
    expect: {values.subsoil: A, verdict: compliant}
  - name: A at 799 m/s
    project: {declared: {subsoil: A, vs_eq: 799}}
    asks: [ground.surveys]

  # Layers that stop short. 20 m at 300 m/s over 800 gives 379 m/s; 24 m at 300 gives 343
  - name: a short profile that allows C
    project: {ground: {surveys: [{layers: [{thickness_m: 28.5, vs_m_s: 250}]}]}, declared: {subsoil: C, vs_eq: 255}}
    expect: {values.subsoil: C, verdict: compliant}
    says: {review.subsoil: reach neither bedrock}
  - name: 2008, a short profile that allows C
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 28.5, vs_m_s: 250}]}]}, declared: {subsoil: C}}
    expect: {values.subsoil: C, verdict: compliant}
  - name: one that allows B
    project: {ground: {surveys: [{layers: [{thickness_m: 20, vs_m_s: 300}]}]}, declared: {subsoil: B}}
    expect: {values.subsoil: B, verdict: compliant}
  - name: one that allows B only at the limit
    project: {ground: {surveys: [{layers: [{thickness_m: 18, vs_m_s: 263.4146342}]}]}, declared: {subsoil: B}}
    expect: {values.subsoil: B, verdict: compliant}
  - name: one too slow for B
    project: {ground: {surveys: [{layers: [{thickness_m: 24, vs_m_s: 300}]}]}, declared: {subsoil: B}}
    asks: [ground.surveys.0.layers]
  - name: one at the top of C
    project: {ground: {surveys: [{layers: [{thickness_m: 24, vs_m_s: 360}]}]}, declared: {subsoil: C}}
    expect: {values.subsoil: C, verdict: compliant}
  - name: one too fast for C
    project: {ground: {surveys: [{layers: [{thickness_m: 24, vs_m_s: 360.2}]}]}, declared: {subsoil: C}}
    asks: [ground.surveys.0.layers]
  - name: one at the top of D
    project: {ground: {surveys: [{layers: [{thickness_m: 24, vs_m_s: 180}]}]}, declared: {subsoil: D}}
    expect: {values.subsoil: D, verdict: compliant}
  - name: one too fast for D
    project: {ground: {surveys: [{layers: [{thickness_m: 24, vs_m_s: 180.1}]}]}, declared: {subsoil: D}}
    asks: [ground.surveys.0.layers]
  - name: one at the top of E
    project: {ground: {surveys: [{layers: [{thickness_m: 24, vs_m_s: 360}]}]}, declared: {subsoil: E}}
    expect: {values.subsoil: E, verdict: compliant}
  - name: one too fast for E
    project: {ground: {surveys: [{layers: [{thickness_m: 24, vs_m_s: 360.2}]}]}, declared: {subsoil: E}}
    asks: [ground.surveys.0.layers]
  - name: one at the top of B
    project: {ground: {surveys: [{layers: [{thickness_m: 24, vs_m_s: 799.9}]}]}, declared: {subsoil: B}}
    expect: {values.subsoil: B, verdict: compliant}
  - name: one at the foot of D
    project: {ground: {surveys: [{layers: [{thickness_m: 29.99, vs_m_s: 100}]}]}, declared: {subsoil: D}}
    expect: {values.subsoil: D, verdict: compliant}
  - name: one too slow for D
    project: {ground: {surveys: [{layers: [{thickness_m: 29.99, vs_m_s: 99.95}]}]}, declared: {subsoil: D}}
    asks: [ground.surveys.0.layers]
  - name: one at the foot of E
    project: {ground: {surveys: [{layers: [{thickness_m: 29.99, vs_m_s: 100}]}]}, declared: {subsoil: E}}
    expect: {values.subsoil: E, verdict: compliant}
  - name: one too slow for E
    project: {ground: {surveys: [{layers: [{thickness_m: 29.99, vs_m_s: 99.95}]}]}, declared: {subsoil: E}}
    asks: [ground.surveys.0.layers]

  # Summaries that contradict themselves
  - name: a cover faster than bedrock
    project: {ground: {surveys: [{vs_eq_m_s: 850, bedrock_depth_m: 10}]}, declared: {subsoil: A}}
    expect: {values.subsoil: null, verdict: incomplete}
    says: {survey.contradiction: begin at 10 m}
  - name: the velocity of rock with no bedrock
    project: {ground: {surveys: [{vs_eq_m_s: 900, bedrock_depth_m: not_reached}]}, declared: {subsoil: A}}
    expect: {values.subsoil: null, verdict: incomplete}
    says: {survey.contradiction: no bedrock}
  - name: 2008, the same
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 900, bedrock_depth_m: not_reached}]}, declared: {subsoil: A}}
    findings: {survey.contradiction: unknown}
  - name: the velocity of rock under 3 m of cover
    project: {ground: {surveys: [{vs_eq_m_s: 850, bedrock_depth_m: 3}]}, declared: {subsoil: A}}
    expect: {values.subsoil: A, verdict: compliant}
  - name: 2008, a Vs,30 that no rock gives under 25 m
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 1000, bedrock_depth_m: 25}]}, declared: {subsoil: A}}
    findings: {survey.contradiction: unknown}

  # Thin layers
  - name: a soft lens of 30 cm
    project: {ground: {surveys: [{layers: [{thickness_m: 5, vs_m_s: 300}, {thickness_m: 0.3, vs_m_s: 120}, {vs_m_s: 320}]}]}, declared: {subsoil: C}}
    expect: {values.subsoil: C, verdict: compliant}
    findings: {survey.inversion: warning}
  - name: a soft layer of 1.99 m
    project: {ground: {surveys: [{layers: [{thickness_m: 5, vs_m_s: 300}, {thickness_m: 1.99, vs_m_s: 120}, {vs_m_s: 320}]}]}, declared: {subsoil: C}}
    expect: {values.subsoil: C, verdict: compliant}
  - name: a soft layer of 2 m, in two parts
    project: {ground: {surveys: [{layers: [{thickness_m: 5, vs_m_s: 300}, {thickness_m: 1, vs_m_s: 120}, {thickness_m: 1, vs_m_s: 130}, {vs_m_s: 320}]}]}, declared: {subsoil: C}}
    asks: [ground.inversion_justified]
  - name: 3 m at 260 over 190
    project: {ground: {surveys: [{layers: [{thickness_m: 3, vs_m_s: 260}, {vs_m_s: 190}]}]}, declared: {subsoil: C}}
    expect: {values.subsoil: C, verdict: compliant}
  - name: 2.9 m at 700 over 120
    project: {ground: {surveys: [{layers: [{thickness_m: 2.9, vs_m_s: 700}, {vs_m_s: 120}]}]}, declared: {subsoil: D}}
    expect: {values.subsoil: D}
    asks: [ground.inversion_justified]
  - name: 20 cm of paving
    project: {ground: {surveys: [{layers: [{thickness_m: 0.2, vs_m_s: 1500}, {vs_m_s: 250}]}]}, declared: {subsoil: C}}
    expect: {values.subsoil: C, verdict: compliant}
    findings: {survey.inversion: null}
  - name: 2008, 20 cm of paving
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 0.2, vs_m_s: 1500}, {vs_m_s: 250}]}]}, declared: {subsoil: C}}
    expect: {values.subsoil: C, verdict: compliant}
  - name: 0.99 m of rock is a skin
    project: {ground: {surveys: [{layers: [{thickness_m: 0.99, vs_m_s: 900}, {vs_m_s: 600}]}]}}
    expect: {values.subsoil: B, verdict: compliant}
  - name: 1 m is bedrock
    project: {ground: {surveys: [{layers: [{thickness_m: 1, vs_m_s: 900}, {vs_m_s: 600}]}]}}
    expect: {values.subsoil: A, verdict: compliant}
  - name: so it is over two thirds of the velocity of rock
    project: {ground: {surveys: [{layers: [{thickness_m: 1, vs_m_s: 900}, {vs_m_s: 533.33334}]}]}}
    expect: {values.subsoil: A, verdict: compliant}
  - name: but not over softer ground
    project: {ground: {surveys: [{layers: [{thickness_m: 1.9, vs_m_s: 900}, {vs_m_s: 533}]}]}}
    expect: {values.subsoil: B, verdict: compliant}
  - name: much softer ground under thick rock
    project: {ground: {surveys: [{layers: [{thickness_m: 10, vs_m_s: 250}, {thickness_m: 5, vs_m_s: 900}, {vs_m_s: 300}]}]}}
    expect: {values.subsoil: E}
    asks: [ground.inversion_justified]
  - name: rock under much faster rock
    project: {ground: {surveys: [{layers: [{thickness_m: 5, vs_m_s: 1600}, {vs_m_s: 850}]}]}}
    expect: {values.subsoil: A, verdict: compliant}
  - name: site spectra answer the question on the inversion
    project: {ground: {surveys: [{layers: [{thickness_m: 5, vs_m_s: 700}, {vs_m_s: 200}]}]}, site_response: {SLV: [[0, 0.3], [4, 0.1]]}}
    expect: {values.site_response_required: true}
    not_asks: [ground.inversion_justified]

  # Gaps of the 2008 table
  - name: B on 29 m at 500 over bedrock
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 29, vs_m_s: 500}, {vs_m_s: 900}]}]}, declared: {subsoil: B}}
    expect: {values.subsoil: B, verdict: compliant}
    says: {review.subsoil: gap of the 2008 table}
  - name: the same with nothing declared
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 29, vs_m_s: 500}, {vs_m_s: 900}]}]}}
    expect: {values.subsoil: S2}
  - name: the same with S2 declared
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 29, vs_m_s: 500}, {vs_m_s: 900}]}]}, declared: {subsoil: S2}}
    findings: {review.subsoil: pass}
  - name: the same with A declared
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 29, vs_m_s: 500}, {vs_m_s: 900}]}]}, declared: {subsoil: A}}
    expect: {values.subsoil: B}
    findings: {review.subsoil: fail}
  - name: the same with E declared
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 29, vs_m_s: 360}, {vs_m_s: 900}]}]}, declared: {subsoil: E}}
    expect: {values.subsoil: B}
  - name: C on 25 m at 250
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 25, vs_m_s: 250}, {vs_m_s: 900}]}]}, declared: {subsoil: C}}
    expect: {values.subsoil: C, verdict: compliant}
  - name: E on 25 m at 250
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 25, vs_m_s: 250}, {vs_m_s: 900}]}]}, declared: {subsoil: E}}
    expect: {values.subsoil: E, verdict: compliant}
  - name: B on 21 m at 300, whose Vs,30 is 375
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 21, vs_m_s: 300}, {vs_m_s: 900}]}]}, declared: {subsoil: B}}
    expect: {values.subsoil: B, verdict: compliant}
  - name: B on a profile that stops in bedrock
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 21, vs_m_s: 300}, {thickness_m: 2, vs_m_s: 900}]}]}, declared: {subsoil: B}}
    expect: {values.subsoil: B, derived.surveys.0.gap_velocity: 369.231}
  - name: B on ground that is plainly E
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 15, vs_m_s: 300}, {vs_m_s: 900}]}]}, declared: {subsoil: B}}
    expect: {values.subsoil: E}
    findings: {review.subsoil: fail}
  - name: a thin cover is no gap
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 3, vs_m_s: 500}, {vs_m_s: 900}]}]}, declared: {subsoil: A}}
    findings: {review.subsoil: pass}
  - name: C on a blow count of 15
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 30, n_spt: 15}]}]}, declared: {subsoil: C}}
    expect: {values.subsoil: C, verdict: compliant}
  - name: B on a blow count of 50
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 30, n_spt: 50}]}]}, declared: {subsoil: B}}
    expect: {values.subsoil: B, verdict: compliant}

  # A 2008 summary. 15 m at 300 m/s over rock at 900 has Vs,30 = 450; with rock at 800 the cover would have 313
  - name: its velocity is Vs,30
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 450, bedrock_depth_m: 15}]}, declared: {subsoil: E, vs_eq: 450}}
    expect: {values.subsoil: E, values.vs_eq: 450, verdict: compliant, derived.surveys.0.cover_velocity: 313.043}
  - name: so B is wrong on it
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 450, bedrock_depth_m: 15}]}, declared: {subsoil: B, vs_eq: 450}}
    expect: {values.subsoil: E}
    findings: {review.subsoil: fail}
  - name: it is the cover's if another Vs,30 is declared
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 300, bedrock_depth_m: 15}]}, declared: {subsoil: E, vs_eq: 450}}
    expect: {values.subsoil: E, verdict: compliant, derived.surveys.0.cover_velocity: 300}
  - name: the least such Vs,30 is 436.4, to the nearest unit
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 300, bedrock_depth_m: 15}]}, declared: {subsoil: E, vs_eq: 435.86364}}
    expect: {derived.surveys.0.cover_velocity: 300}
  - name: a lower one is a second value of Vs,30
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 300, bedrock_depth_m: 15}]}, declared: {subsoil: E, vs_eq: 435.863}}
    expect: {values.vs_eq: 300}
  - name: and so is one that no rock gives
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 300, bedrock_depth_m: 15}]}, declared: {subsoil: E, vs_eq: 600}}
    expect: {values.vs_eq: 300}
  - name: rounding does not make a second value
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: 29.99}]}, declared: {subsoil: B, vs_eq: 500.5}}
    expect: {values.vs_eq: 500}
  - name: more than rounding does
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: 29.9}]}, declared: {subsoil: B, vs_eq: 500.5002}}
    expect: {derived.surveys.0.cover_velocity: 500}
  - name: outcropping rock
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 900, bedrock_depth_m: 0}]}, declared: {subsoil: A, vs_eq: 900}}
    expect: {values.vs_eq: 900, verdict: compliant, derived.surveys.0.summary_includes_rock: false}
  - name: E where the cover may be soft
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 550, bedrock_depth_m: 15}]}, declared: {subsoil: E}}
    expect: {values.subsoil: E, verdict: compliant}

  # The method
  - name: ESAC measures
    project: {ground: {surveys: [{method: "ESAC (autocorrelazione)", vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}}
    findings: {survey.correlation: null}
  - name: so does the cross-correlation of noise
    project: {ground: {surveys: [{method: "cross-correlazione del rumore sismico", vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}}
    findings: {survey.correlation: null}
  - name: so does MASW beside SPT
    project: {ground: {surveys: [{method: "MASW e prove SPT", vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}}
    findings: {survey.correlation: null}
  - name: SPT with a formula is a correlation
    project: {ground: {surveys: [{method: "SPT (Ohta e Goto)", vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}}
    findings: {survey.correlation: unknown}
  - name: so is a penetration test
    project: {ground: {surveys: [{method: "prova penetrometrica dinamica", vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}}
    findings: {survey.correlation: unknown}

  # Rock at or near the surface
  - name: 2 m at 200 over 900, declared as the rock
    project: {ground: {surveys: [{layers: [{thickness_m: 2, vs_m_s: 200}, {vs_m_s: 900}]}]}, declared: {subsoil: A, vs_eq: 900}}
    expect: {verdict: compliant}
    findings: {declared.vs_eq: pass}
  - name: the same, declared over 30 m
    project: {ground: {surveys: [{layers: [{thickness_m: 2, vs_m_s: 200}, {vs_m_s: 900}]}]}, declared: {subsoil: A, vs_eq: 730}}
    findings: {declared.vs_eq: pass}
  - name: rock of exactly 800 m/s
    project: {ground: {surveys: [{layers: [{thickness_m: 2, vs_m_s: 200}, {vs_m_s: 800}]}]}, declared: {subsoil: A, vs_eq: 800}}
    findings: {declared.vs_eq: pass}
  - name: an outcrop of 800 m/s
    project: {ground: {surveys: [{vs_eq_m_s: 800, bedrock_depth_m: 0}]}}
    expect: {values.subsoil: A}
  - name: an outcrop slower than rock
    project: {ground: {surveys: [{vs_eq_m_s: 799, bedrock_depth_m: 0}]}}
    says: {survey.contradiction: outcropping rock}
  - name: 2008, Vs,30 under half a metre of cover
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 750, bedrock_depth_m: 0.5}]}}
    expect: {values.vs_eq: 750, derived.surveys.0.summary_includes_rock: true}
  - name: 2008, the velocity of half a metre of cover is not Vs,30
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 200, bedrock_depth_m: 0.5}]}, declared: {vs_eq: 900}}
    expect: {values.vs_eq: null}
  - name: 2008, half a unit is rounding on the deepest cover
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: 29.9}]}, declared: {vs_eq: 500.5}}
    expect: {values.vs_eq: 500}
  - name: 2008, B has the velocities up to 800
    project: {edition: NTC2008, date: 2015-06-01, ground: {surveys: [{layers: [{thickness_m: 24, vs_m_s: 800}]}]}, declared: {subsoil: B}}
    expect: {values.subsoil: B, derived.declared_category_fastest: 800}
