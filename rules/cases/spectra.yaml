# §3.2.3, worked out from the decree's formulas. A spectrum's points 0, 1, 2, 23 and 44 are at 0, TB, TC, TD and 4 s.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  # SS and CC, between and at the limits of SS
  - name: category A
    project: {ground: {surveys: [{vs_eq_m_s: 900, bedrock_depth_m: 0}]}}
    impose: {ag: 0.3, F0: 2.4, Tc_star: 0.35}
    expect: {limit_states.SLV.SS: 1.0, limit_states.SLV.CC: 1.0, limit_states.SLV.S: 1.0, limit_states.SLV.TB: 0.11667, limit_states.SLV.TC: 0.35}
  - name: category B
    project: {ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}}
    impose: {ag: 0.3, F0: 2.4, Tc_star: 0.35}
    expect:
      limit_states.SLV.SS: 1.112
      limit_states.SLV.CC: 1.357
      limit_states.SLV.S: 1.112
      limit_states.SLV.TB: 0.15832
      limit_states.SLV.TC: 0.47495
  - name: category B, weak motion
    project: {ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}}
    impose: {ag: 0.05, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.SS: 1.2}
  - name: category B, strong motion
    project: {ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}}
    impose: {ag: 0.5, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.SS: 1.0}
  - name: category C
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}}
    impose: {ag: 0.3, F0: 2.4, Tc_star: 0.35}
    expect:
      limit_states.SLV.SS: 1.268
      limit_states.SLV.CC: 1.48473
      limit_states.SLV.S: 1.268
      limit_states.SLV.TB: 0.17322
      limit_states.SLV.TC: 0.51965
  - name: category C, weak motion
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}}
    impose: {ag: 0.05, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.SS: 1.5}
  - name: category C, strong motion
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}}
    impose: {ag: 0.5, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.SS: 1.0}
  - name: category D
    project: {ground: {surveys: [{vs_eq_m_s: 150, bedrock_depth_m: not_reached}]}}
    impose: {ag: 0.3, F0: 2.4, Tc_star: 0.35}
    expect:
      limit_states.SLV.SS: 1.32
      limit_states.SLV.CC: 2.11289
      limit_states.SLV.S: 1.32
      limit_states.SLV.TB: 0.2465
      limit_states.SLV.TC: 0.73951
  - name: category D, weak motion
    project: {ground: {surveys: [{vs_eq_m_s: 150, bedrock_depth_m: not_reached}]}}
    impose: {ag: 0.05, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.SS: 1.8}
  - name: category D, strong motion
    project: {ground: {surveys: [{vs_eq_m_s: 150, bedrock_depth_m: not_reached}]}}
    impose: {ag: 0.5, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.SS: 0.9}
  - name: category E
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: 15}]}}
    impose: {ag: 0.3, F0: 2.4, Tc_star: 0.35}
    expect:
      limit_states.SLV.SS: 1.208
      limit_states.SLV.CC: 1.75013
      limit_states.SLV.S: 1.208
      limit_states.SLV.TB: 0.20418
      limit_states.SLV.TC: 0.61255
  - name: category E, weak motion
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: 15}]}}
    impose: {ag: 0.05, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.SS: 1.6}
  - name: category E, strong motion
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: 15}]}}
    impose: {ag: 0.5, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.SS: 1.0}

  # Elastic spectra and ground motion
  - name: 2018, category C on a T2 slope, 10% damping
    project:
      ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}
      topography: {shape: slope, inclination_deg: 20, height_m: 50}
      structure: {damping_pct: 10}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      limit_states.SLV.S: 1.68
      limit_states.SLV.eta: 0.816497
      limit_states.SLV.TD: 2.4
      limit_states.SLV.Fv: 1.509346
      limit_states.SLV.amax: 0.336
      limit_states.SLV.dg: 0.092687
      limit_states.SLV.vg: 0.247166
      limit_states.SLV.spectra.horizontal_elastic.0: [0.0, 0.336]
      limit_states.SLV.spectra.horizontal_elastic.1: [0.15622, 0.68586]
      limit_states.SLV.spectra.horizontal_elastic.2: [0.46866, 0.68586]
      limit_states.SLV.spectra.horizontal_elastic.9: [1.11244, 0.28895]
      limit_states.SLV.spectra.horizontal_elastic.23: [2.4, 0.13393]
      limit_states.SLV.spectra.horizontal_elastic.30: [2.93333, 0.08966]
      limit_states.SLV.spectra.horizontal_elastic.44: [4.0, 0.04822]
      limit_states.SLV.spectra.vertical_elastic.0: [0.0, 0.1449]
      limit_states.SLV.spectra.vertical_elastic.1: [0.05, 0.29577]
      limit_states.SLV.spectra.vertical_elastic.2: [0.15, 0.29577]
      limit_states.SLV.spectra.vertical_elastic.9: [0.43333, 0.10238]
      limit_states.SLV.spectra.vertical_elastic.23: [1.0, 0.04437]
      limit_states.SLV.spectra.vertical_elastic.30: [2.0, 0.01109]
      limit_states.SLV.spectra.vertical_elastic.44: [4.0, 0.00277]
  - name: 2008, category C on a T2 slope, 10% damping
    project:
      ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}
      topography: {shape: slope, inclination_deg: 20, height_m: 50}
      structure: {damping_pct: 10}
      edition: NTC2008
      date: 2015-06-01
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      limit_states.SLV.S: 1.68
      limit_states.SLV.eta: 0.816497
      limit_states.SLV.TD: 2.4
      limit_states.SLV.Fv: 1.509346
      limit_states.SLV.amax: 0.336
      limit_states.SLV.dg: 0.092687
      limit_states.SLV.vg: 0.247166
      limit_states.SLV.spectra.horizontal_elastic.0: [0.0, 0.336]
      limit_states.SLV.spectra.horizontal_elastic.1: [0.15622, 0.68586]
      limit_states.SLV.spectra.horizontal_elastic.2: [0.46866, 0.68586]
      limit_states.SLV.spectra.horizontal_elastic.9: [1.11244, 0.28895]
      limit_states.SLV.spectra.horizontal_elastic.23: [2.4, 0.13393]
      limit_states.SLV.spectra.horizontal_elastic.30: [2.93333, 0.08966]
      limit_states.SLV.spectra.horizontal_elastic.44: [4.0, 0.04822]
      limit_states.SLV.spectra.vertical_elastic.0: [0.0, 0.1449]
      limit_states.SLV.spectra.vertical_elastic.1: [0.05, 0.29577]
      limit_states.SLV.spectra.vertical_elastic.2: [0.15, 0.29577]
      limit_states.SLV.spectra.vertical_elastic.9: [0.43333, 0.10238]
      limit_states.SLV.spectra.vertical_elastic.23: [1.0, 0.04437]
      limit_states.SLV.spectra.vertical_elastic.30: [2.0, 0.01109]
      limit_states.SLV.spectra.vertical_elastic.44: [4.0, 0.00277]
  - name: 5% damping is assumed
    expect: {limit_states.SLV.eta: 1.0}
  - name: 0% damping
    project: {structure: {damping_pct: 0}}
    expect: {limit_states.SLV.eta: 1.41421}
  - name: 28% damping
    project: {structure: {damping_pct: 28}}
    expect: {limit_states.SLV.eta: 0.55048}
  - name: 29% damping
    project: {structure: {damping_pct: 29}}
    expect: {limit_states.SLV.eta: 0.55}
  - name: TD beyond 4 s
    project: {ground: {surveys: [{vs_eq_m_s: 900, bedrock_depth_m: 0}]}}
    impose: {ag: 0.62, F0: 2.3, Tc_star: 0.55}
    expect: {limit_states.SLV.TD: 4.08, limit_states.SLV.spectra.horizontal_elastic.44: [4.0, 0.19607]}

  # Displacement spectrum: point 45 is at TE, 49 halfway to TF, 53 at TF
  - name: displacement on category A
    project: {ground: {surveys: [{vs_eq_m_s: 900, bedrock_depth_m: 0}]}, structure: {damping_pct: 10}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      limit_states.SLV.spectra.displacement.2: [0.3, 0.00913]
      limit_states.SLV.spectra.displacement.45: [4.5, 0.07304]
      limit_states.SLV.spectra.displacement.49: [7.25, 0.0537]
      limit_states.SLV.spectra.displacement.53: [10.0, 0.03532]
  - name: displacement on category B
    project: {ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}, structure: {damping_pct: 10}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      limit_states.SLV.spectra.displacement.2: [0.41985, 0.02146]
      limit_states.SLV.spectra.displacement.45: [5.0, 0.12266]
      limit_states.SLV.spectra.displacement.49: [7.5, 0.09019]
      limit_states.SLV.spectra.displacement.53: [10.0, 0.05931]
  - name: displacement on category C
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}, structure: {damping_pct: 10}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      limit_states.SLV.spectra.displacement.2: [0.46866, 0.03119]
      limit_states.SLV.spectra.displacement.45: [6.0, 0.15975]
      limit_states.SLV.spectra.displacement.49: [8.0, 0.11745]
      limit_states.SLV.spectra.displacement.53: [10.0, 0.07724]
  - name: displacement on category D
    project: {ground: {surveys: [{vs_eq_m_s: 150, bedrock_depth_m: not_reached}]}, structure: {damping_pct: 10}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      limit_states.SLV.spectra.displacement.2: [0.68465, 0.07846]
      limit_states.SLV.spectra.displacement.45: [6.0, 0.27504]
      limit_states.SLV.spectra.displacement.49: [8.0, 0.20222]
      limit_states.SLV.spectra.displacement.53: [10.0, 0.13299]
  - name: displacement on category E
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: 15}]}, structure: {damping_pct: 10}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      limit_states.SLV.spectra.displacement.2: [0.55843, 0.04587]
      limit_states.SLV.spectra.displacement.45: [6.0, 0.19714]
      limit_states.SLV.spectra.displacement.49: [8.0, 0.14495]
      limit_states.SLV.spectra.displacement.53: [10.0, 0.09532]

  # Design spectra: 1/q in place of η, and no ordinate under 0.2·ag
  - name: 2018, q of 3
    project: {structure: {q: 3}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      limit_states.SLV.q: 3
      limit_states.SLC.q: 3
      limit_states.SLD.q: null
      limit_states.SLO.q: null
      limit_states.SLV.spectra.horizontal_design.0: [0.0, 0.24]
      limit_states.SLV.spectra.horizontal_design.1: [0.13995, 0.2]
      limit_states.SLV.spectra.horizontal_design.2: [0.41985, 0.2]
      limit_states.SLV.spectra.horizontal_design.9: [1.0799, 0.07776]
      limit_states.SLV.spectra.horizontal_design.23: [2.4, 0.04]
      limit_states.SLV.spectra.horizontal_design.30: [2.93333, 0.04]
      limit_states.SLV.spectra.horizontal_design.44: [4.0, 0.04]
      limit_states.SLC.spectra.horizontal_design.1: [0.13995, 0.2]
      limit_states.SLD.spectra.horizontal_design.1: [0.13995, 0.6]
      limit_states.SLD.spectra.horizontal_design.44: [4.0, 0.03779]
      limit_states.SLO.spectra.horizontal_design.1: [0.13995, 0.6]
      limit_states.SLO.spectra.horizontal_design.44: [4.0, 0.03779]
  - name: 2008, q of 3
    project: {structure: {q: 3}, edition: NTC2008, date: 2015-06-01}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      limit_states.SLV.q: 3
      limit_states.SLC.q: 3
      limit_states.SLD.q: null
      limit_states.SLO.q: null
      limit_states.SLV.spectra.horizontal_design.0: [0.0, 0.24]
      limit_states.SLV.spectra.horizontal_design.1: [0.13995, 0.2]
      limit_states.SLV.spectra.horizontal_design.2: [0.41985, 0.2]
      limit_states.SLV.spectra.horizontal_design.9: [1.0799, 0.07776]
      limit_states.SLV.spectra.horizontal_design.23: [2.4, 0.04]
      limit_states.SLV.spectra.horizontal_design.30: [2.93333, 0.04]
      limit_states.SLV.spectra.horizontal_design.44: [4.0, 0.04]
      limit_states.SLC.spectra.horizontal_design.1: [0.13995, 0.2]
      limit_states.SLD.spectra.horizontal_design.1: [0.13995, 0.6]
      limit_states.SLD.spectra.horizontal_design.44: [4.0, 0.03779]
      limit_states.SLO.spectra.horizontal_design.1: [0.13995, 0.6]
      limit_states.SLO.spectra.horizontal_design.44: [4.0, 0.03779]
  - name: 2018, q at SLD
    project: {structure: {q_sld: 1.5}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      limit_states.SLD.q: 1.5
      limit_states.SLD.spectra.horizontal_design.0: [0.0, 0.24]
      limit_states.SLD.spectra.horizontal_design.1: [0.13995, 0.4]
      limit_states.SLD.spectra.horizontal_design.44: [4.0, 0.04]
      limit_states.SLO.spectra.horizontal_design.1: [0.13995, 0.6]
      limit_states.SLO.spectra.horizontal_design.44: [4.0, 0.03779]
  - name: 2008 has no q at SLD
    project: {structure: {q_sld: 1.5}, edition: NTC2008, date: 2015-06-01}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      limit_states.SLD.q: null
      limit_states.SLD.q_vertical: null
      limit_states.SLD.spectra.horizontal_design.1: [0.13995, 0.6]
      limit_states.SLD.spectra.horizontal_design.44: [4.0, 0.03779]
  - name: damping does not enter a design spectrum
    project: {structure: {q: 3, damping_pct: 10}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.spectra.horizontal_design.0: [0.0, 0.24], limit_states.SLV.spectra.horizontal_design.1: [0.13995, 0.2]}
  - name: no q, no design spectrum
    expect: {limit_states.SLV.spectra.horizontal_design: null, verdict: compliant}
    not_asks: [structure.q]
  - name: vertical, with q of 1.5 and no floor
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      limit_states.SLV.q_vertical: 1.5
      limit_states.SLV.spectra.vertical_design.0: [0.0, 0.12075]
      limit_states.SLV.spectra.vertical_design.1: [0.05, 0.20125]
      limit_states.SLV.spectra.vertical_design.2: [0.15, 0.20125]
      limit_states.SLV.spectra.vertical_design.9: [0.43333, 0.06966]
      limit_states.SLV.spectra.vertical_design.23: [1.0, 0.03019]
      limit_states.SLV.spectra.vertical_design.30: [2.0, 0.00755]
      limit_states.SLV.spectra.vertical_design.44: [4.0, 0.00189]
      limit_states.SLO.spectra.vertical_design.1: [0.05, 0.30187]
  - name: vertical, with the floor
    project: {options: {vertical_floor: true}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.spectra.vertical_design.44: [4, 0.04]}
  - name: vertical, for a bridge
    project: {work: {uses: [road_bridge]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.q_vertical: 1, limit_states.SLV.spectra.vertical_design.1: [0.05, 0.30187]}
  - name: vertical, with a q of its own
    project: {structure: {q_vertical: 1.2}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLV.spectra.vertical_design.1: [0.05, 0.25156]}
  - name: no spectrum on S2
    project: {ground: {liquefiable: true}, edition: NTC2008, date: 2015-06-01}
    expect:
      limit_states.SLV.SS: null
      limit_states.SLV.spectra.horizontal_elastic: null
      limit_states.SLV.spectra.vertical_elastic: null
      limit_states.SLV.spectra.displacement: null
