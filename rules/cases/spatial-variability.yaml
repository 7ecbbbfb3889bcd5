# §3.2.4. With ag = 0.2 g, F0 = 2.5 and Tc* = 0.3 s, [3.2.12] gives dg = 0.05931 m on B, 0.07724 m on C, 0.13299 m on D.
base:
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  - name: different subsoils at 60 m
    project: {supports: {pairs: [{distance_m: 60, subsoil_i: B, subsoil_j: D, vs_m_s: 300}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.spatial_variability.pairs.0.dg_i: 0.05931, topics.spatial_variability.pairs.0.dg_j: 0.13299, topics.spatial_variability.pairs.0.dij_max: 0.18201, topics.spatial_variability.pairs.0.dij_0: 0.0921, topics.spatial_variability.pairs.0.dij: 0.12205, verdict: compliant}
  - name: different subsoils at 20 m
    project: {supports: {pairs: [{distance_m: 20, subsoil_i: B, subsoil_j: D, vs_m_s: 300}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.spatial_variability.pairs.0.dij: 0.10749}
  - name: different subsoils under 20 m need no vs
    project: {supports: {pairs: [{distance_m: 19.9, subsoil_i: D, subsoil_j: B}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.spatial_variability.pairs.0.dij: 0.0921, verdict: compliant}
  - name: the site's subsoil at 20 m
    project: {supports: {pairs: [{distance_m: 20}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.spatial_variability.pairs.0.dij_0: 0, topics.spatial_variability.pairs.0.dij: 0.02623}
  - name: the site's subsoil under 20 m
    project: {supports: {pairs: [{distance_m: 19.9}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.spatial_variability.pairs.0.dij: 0.03261}
  - name: a stated vs prevails
    project: {supports: {pairs: [{distance_m: 10, vs_m_s: 200}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.spatial_variability.pairs.0.dij: 0.02048}
  - name: category D under 20 m
    project: {supports: {pairs: [{distance_m: 10, subsoil_i: D, subsoil_j: D, vs_m_s: 150}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.spatial_variability.pairs.0.dij: 0.03605}
  - name: independent motions
    project: {supports: {pairs: [{independent: true}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.spatial_variability.pairs.0.dij: 0.13654, verdict: compliant}
  - name: displacements from a specific analysis
    project: {supports: {pairs: [{independent: true, dg_i_m: 0.3, dg_j_m: 0.4}]}}
    expect: {topics.spatial_variability.pairs.0.dij: 0.625, topics.spatial_variability.pairs.0.dij_0: 0.125}
  - name: which, if they differ, count at short distance too
    project: {supports: {pairs: [{distance_m: 5, dg_i_m: 0.3, dg_j_m: 0.4}]}}
    expect: {topics.spatial_variability.pairs.0.dij: 0.125}
  - name: another subsoil at i needs its vs
    project: {supports: {pairs: [{distance_m: 30, subsoil_i: B}]}}
    asks: [supports.pairs.0.vs_m_s]
  - name: another subsoil at j needs its vs
    project: {supports: {pairs: [{distance_m: 30, subsoil_j: B}]}}
    asks: [supports.pairs.0.vs_m_s]
  - name: no distance
    project: {supports: {pairs: [{name: A-B}]}}
    asks: [supports.pairs.0.distance_m]
  - name: no category applies
    project: {supports: {pairs: [{distance_m: 30}]}, ground: {liquefiable: true}}
    asks: [supports.pairs.0.dg_i_m, supports.pairs.0.dg_j_m]
  - name: no category applies, at short distance
    project: {supports: {pairs: [{distance_m: 10, dg_i_m: 0.3, dg_j_m: 0.3, vs_m_s: 100}]}, ground: {liquefiable: true}}
    expect: {topics.spatial_variability.pairs.0.dij: 0.11706}
  - name: the limit state asked for, at which dg is 0.025 · 0.1 · 9.81 · TC · TD on rock
    project: {supports: {limit_state: SLD, pairs: [{independent: true}]}, site_response: {SLO: [[0, 0.1], [4, 0.1]], SLV: [[0, 0.1], [4, 0.1]], SLC: [[0, 0.1], [4, 0.1]]}, ground: {surveys: null}, declared: {subsoil: A}}
    impose: {ag: 0.1, F0: 2.5, Tc_star: 0.3}
    expect: {topics.spatial_variability.pairs.0.dg_i: 0.01472}
  - name: a round figure stands for all that rounds to it
    project: {supports: {pairs: [{independent: true, dg_i_m: 0.3, dg_j_m: 0.4, declared_m: 0.62}]}}
    findings: {spatial_variability.displacement: pass}
  - name: but it is held to centimetres
    project: {supports: {pairs: [{independent: true, dg_i_m: 0.312, dg_j_m: 0.416, declared_m: 0.6}]}}
    findings: {spatial_variability.displacement: fail}
  - name: declared by [3.2.16]
    project: {supports: {pairs: [{distance_m: 10, declared_m: 0.016}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {spatial_variability.displacement: pass}
  - name: declared by [3.2.14]
    project: {supports: {pairs: [{distance_m: 2, declared_m: 0.006}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {spatial_variability.displacement: pass}
    says: {spatial_variability.displacement: general formula}
  - name: declared too small
    project: {supports: {pairs: [{distance_m: 20, declared_m: 0.023}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {spatial_variability.displacement: fail}
  - name: declared too large
    project: {supports: {pairs: [{distance_m: 20, declared_m: 0.029}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {spatial_variability.displacement: warning}
  - name: '2008'
    project: {edition: NTC2008, supports: {pairs: [{distance_m: 20}]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.spatial_variability.pairs.0.dij: 0.02623}
  - name: a millimetre between the two displacements does not set [3.2.16] aside
    project: {supports: {pairs: [{distance_m: 15, dg_i_m: 0.100, dg_j_m: 0.101}]}}
    expect: {topics.spatial_variability.pairs.0.dij: 0.03198}
  - name: the message gives millimetres
    project: {supports: {pairs: [{independent: true, dg_i_m: 0.3, dg_j_m: 0.4, declared_m: 0.62}]}}
    says: {spatial_variability.displacement: computed 0.625 (by}
