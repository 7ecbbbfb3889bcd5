# A fact that settles nothing leaves a declared category as it was: adopted, and unverified.
base:
  site: {lat: 42.3498, lon: 13.3995}
  work: {uses: [dwelling]}
  declared: {subsoil: C, topography: T1}
cases:
  - name: under 15° needs no shape
    project: {topography: {inclination_deg: 14.9}}
    findings: {review.topography: pass}
  - name: 15° needs it
    project: {topography: {inclination_deg: 15}}
    asks: [topography.shape]
  - name: a slope of unknown inclination
    project: {topography: {shape: slope}}
    findings: {review.topography: warning}
    expect: {verdict: compliant}
  - name: T1 on a steep slope of unknown height
    project: {topography: {shape: slope, inclination_deg: 22}}
    asks: [topography.height_m]
  - name: T2 on a steep slope of unknown height
    project: {topography: {shape: slope, inclination_deg: 35}, declared: {topography: T2}}
    expect: {verdict: compliant}
  - name: T3 on a ridge of 30°
    project: {topography: {shape: ridge, inclination_deg: 30}, declared: {topography: T3}}
    expect: {verdict: compliant}
  - name: T3 on a steeper ridge
    project: {topography: {shape: ridge, inclination_deg: 30.1}, declared: {topography: T3}}
    asks: [topography.height_m]
  - name: T4 on it
    project: {topography: {shape: ridge, inclination_deg: 30.1}, declared: {topography: T4}}
    expect: {verdict: compliant}
  - name: a survey with deep bedrock and no velocity
    project: {ground: {surveys: [{bedrock_depth_m: 30.1}]}}
    expect: {verdict: compliant}
  - name: a survey that reaches no bedrock
    project: {ground: {surveys: [{bedrock_depth_m: not_reached}]}}
    expect: {verdict: compliant}
  - name: a survey with shallow bedrock and no velocity
    project: {ground: {surveys: [{bedrock_depth_m: 30}]}}
    expect: {verdict: incomplete}
  - name: an improvement that gains nothing, whatever the works
    project: {existing: {intervention: improvement, zeta_before: 0.65, zeta_after: 0.65}}
    findings: {existing.reduction: fail}
  - name: q = 1 with a design spectrum
    project: {declared: {limit_states: {SLV: {q: 1, spectrum: [[0, 0.347], [0.3, 0.21]]}}}}
    findings: {review.spectrum: fail}
  - name: kh of a wall lower on the slope
    project: {declared: {topography: T2}, geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh: 0.145}}}}
    findings: {geotechnics.kh: unknown}
    asks: [topography.relative_height]
    mistakes: []
  - name: a longer corner period within the wider tolerance
    project: {declared: {limit_states: {SLV: {Tc_star: 0.4}}}}
    findings: {review.Tc_star: warning}
    says: {review.Tc_star: "tolerance of 6%"}
  - name: masonry with q = 1 declared at SLV alone
    project: {structure: {system: masonry_plain}, declared: {limit_states: {SLV: {q: 1}}}}
    expect: {verdict: compliant}
