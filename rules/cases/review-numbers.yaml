# Declared numbers: cut to two decimals, 15% low, 15% high, and cut to one decimal, which is too few.
# The exact values, from the decree's formulas, are in the names.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}
  topography: {shape: ridge, inclination_deg: 35, height_m: 50, relative_height: 0.6114}
  structure: {damping_pct: 7.3}
cases:
  # For a limit state
  - name: ag of 0.27560 declared as 0.27
    project: {declared: {limit_states: {SLV: {ag: 0.27}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.ag: pass}
    says: {review.ag: "computed 0.276 "}
  - name: ag of 0.27560 declared as 0.234
    project: {declared: {limit_states: {SLV: {ag: 0.234}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.ag: fail}
    says: {review.ag: on the unsafe side}
  - name: ag of 0.27560 declared as 0.317
    project: {declared: {limit_states: {SLV: {ag: 0.317}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.ag: warning}
  - name: ag of 0.27560 declared as 0.2
    project: {declared: {limit_states: {SLV: {ag: 0.2}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.ag: fail}
    says: {review.ag: on the unsafe side}
  - name: F0 of 2.46690 declared as 2.46
    project: {declared: {limit_states: {SLV: {F0: 2.46}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.F0: pass}
    says: {review.F0: "computed 2.467 "}
  - name: F0 of 2.46690 declared as 2.097
    project: {declared: {limit_states: {SLV: {F0: 2.097}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.F0: fail}
    says: {review.F0: on the unsafe side}
  - name: F0 of 2.46690 declared as 2.837
    project: {declared: {limit_states: {SLV: {F0: 2.837}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.F0: warning}
  - name: Tc_star of 0.37630 declared as 0.37
    project: {declared: {limit_states: {SLV: {Tc_star: 0.37}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.Tc_star: pass}
    says: {review.Tc_star: "computed 0.376 "}
  - name: Tc_star of 0.37630 declared as 0.320
    project: {declared: {limit_states: {SLV: {Tc_star: 0.320}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.Tc_star: fail}
    says: {review.Tc_star: on the unsafe side}
  - name: Tc_star of 0.37630 declared as 0.433
    project: {declared: {limit_states: {SLV: {Tc_star: 0.433}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.Tc_star: warning}
  - name: Tc_star of 0.37630 declared as 0.3
    project: {declared: {limit_states: {SLV: {Tc_star: 0.3}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.Tc_star: fail}
    says: {review.Tc_star: on the unsafe side}
  - name: SS of 1.29207 declared as 1.29
    project: {declared: {limit_states: {SLV: {SS: 1.29}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.SS: pass}
    says: {review.SS: "computed 1.292 "}
  - name: SS of 1.29207 declared as 1.098
    project: {declared: {limit_states: {SLV: {SS: 1.098}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.SS: fail}
    says: {review.SS: on the unsafe side}
  - name: SS of 1.29207 declared as 1.486
    project: {declared: {limit_states: {SLV: {SS: 1.486}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.SS: warning}
  - name: SS of 1.29207 declared as 1.2
    project: {declared: {limit_states: {SLV: {SS: 1.2}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.SS: fail}
    says: {review.SS: on the unsafe side}
  - name: CC of 1.44965 declared as 1.44
    project: {declared: {limit_states: {SLV: {CC: 1.44}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.CC: pass}
    says: {review.CC: "computed 1.450 "}
  - name: CC of 1.44965 declared as 1.232
    project: {declared: {limit_states: {SLV: {CC: 1.232}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.CC: fail}
    says: {review.CC: on the unsafe side}
  - name: CC of 1.44965 declared as 1.667
    project: {declared: {limit_states: {SLV: {CC: 1.667}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.CC: warning}
  - name: ST of 1.24456 declared as 1.24
    project: {declared: {limit_states: {SLV: {ST: 1.24}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.state_ST: pass}
    says: {review.state_ST: "computed 1.245."}
  - name: ST of 1.24456 declared as 1.058
    project: {declared: {limit_states: {SLV: {ST: 1.058}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.state_ST: fail}
    says: {review.state_ST: on the unsafe side}
  - name: ST of 1.24456 declared as 1.431
    project: {declared: {limit_states: {SLV: {ST: 1.431}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.state_ST: warning}
  - name: S of 1.60806 declared as 1.60
    project: {declared: {limit_states: {SLV: {S: 1.60}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.S: pass}
    says: {review.S: "computed 1.608 "}
  - name: S of 1.60806 declared as 1.367
    project: {declared: {limit_states: {SLV: {S: 1.367}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.S: fail}
    says: {review.S: on the unsafe side}
  - name: S of 1.60806 declared as 1.849
    project: {declared: {limit_states: {SLV: {S: 1.849}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.S: warning}
  - name: eta of 0.90167 declared as 0.90
    project: {declared: {limit_states: {SLV: {eta: 0.90}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.eta: pass}
    says: {review.eta: "computed 0.902."}
  - name: eta of 0.90167 declared as 0.766
    project: {declared: {limit_states: {SLV: {eta: 0.766}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.eta: fail}
    says: {review.eta: on the unsafe side}
  - name: eta of 0.90167 declared as 1.037
    project: {declared: {limit_states: {SLV: {eta: 1.037}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.eta: warning}
  - name: TB of 0.18183 declared as 0.18
    project: {declared: {limit_states: {SLV: {TB: 0.18}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.TB: pass}
    says: {review.TB: "computed 0.182 "}
  - name: TB of 0.18183 declared as 0.155
    project: {declared: {limit_states: {SLV: {TB: 0.155}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.TB: warning}
  - name: TB of 0.18183 declared as 0.209
    project: {declared: {limit_states: {SLV: {TB: 0.209}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.TB: fail}
    says: {review.TB: on the unsafe side}
  - name: TB of 0.18183 declared as 0.1
    project: {declared: {limit_states: {SLV: {TB: 0.1}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.TB: warning}
  - name: TC of 0.54550 declared as 0.54
    project: {declared: {limit_states: {SLV: {TC: 0.54}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.TC: pass}
    says: {review.TC: "computed 0.546 "}
  - name: TC of 0.54550 declared as 0.464
    project: {declared: {limit_states: {SLV: {TC: 0.464}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.TC: fail}
    says: {review.TC: on the unsafe side}
  - name: TC of 0.54550 declared as 0.6
    project: {declared: {limit_states: {SLV: {TC: 0.6}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.TC: warning}
  - name: TC of 0.54550 declared as 0.5
    project: {declared: {limit_states: {SLV: {TC: 0.5}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.TC: fail}
    says: {review.TC: on the unsafe side}
  - name: TD of 2.70240 declared as 2.70
    project: {declared: {limit_states: {SLV: {TD: 2.70}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.TD: pass}
    says: {review.TD: "computed 2.702 "}
  - name: TD of 2.70240 declared as 2.297
    project: {declared: {limit_states: {SLV: {TD: 2.297}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.TD: fail}
    says: {review.TD: on the unsafe side}
  - name: TD of 2.70240 declared as 3.108
    project: {declared: {limit_states: {SLV: {TD: 3.108}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.TD: warning}
  - name: Fv of 1.74834 declared as 1.74
    project: {declared: {limit_states: {SLV: {Fv: 1.74}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.Fv: pass}
    says: {review.Fv: "computed 1.748 "}
  - name: Fv of 1.74834 declared as 1.486
    project: {declared: {limit_states: {SLV: {Fv: 1.486}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.Fv: fail}
    says: {review.Fv: on the unsafe side}
  - name: Fv of 1.74834 declared as 2.011
    project: {declared: {limit_states: {SLV: {Fv: 2.011}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.Fv: warning}
  - name: amax of 0.44318 declared as 0.44
    project: {declared: {limit_states: {SLV: {amax: 0.44}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.amax: pass}
    says: {review.amax: "computed 0.443 "}
  - name: amax of 0.44318 declared as 0.377
    project: {declared: {limit_states: {SLV: {amax: 0.377}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.amax: fail}
    says: {review.amax: on the unsafe side}
  - name: amax of 0.44318 declared as 0.510
    project: {declared: {limit_states: {SLV: {amax: 0.510}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.amax: warning}
  - name: amax of 0.44318 declared as 0.4
    project: {declared: {limit_states: {SLV: {amax: 0.4}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.amax: fail}
    says: {review.amax: on the unsafe side}
  - name: dg of 0.16023 declared as 0.16
    project: {declared: {limit_states: {SLV: {dg: 0.16}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.dg: pass}
    says: {review.dg: "computed 0.160 "}
  - name: dg of 0.16023 declared as 0.136
    project: {declared: {limit_states: {SLV: {dg: 0.136}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.dg: fail}
    says: {review.dg: on the unsafe side}
  - name: dg of 0.16023 declared as 0.184
    project: {declared: {limit_states: {SLV: {dg: 0.184}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.dg: warning}
  - name: dg of 0.16023 declared as 0.1
    project: {declared: {limit_states: {SLV: {dg: 0.1}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.dg: fail}
    says: {review.dg: on the unsafe side}
  - name: vg of 0.37946 declared as 0.37
    project: {declared: {limit_states: {SLV: {vg: 0.37}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.vg: pass}
    says: {review.vg: "computed 0.379 "}
  - name: vg of 0.37946 declared as 0.323
    project: {declared: {limit_states: {SLV: {vg: 0.323}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.vg: fail}
    says: {review.vg: on the unsafe side}
  - name: vg of 0.37946 declared as 0.436
    project: {declared: {limit_states: {SLV: {vg: 0.436}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.vg: warning}
  - name: vg of 0.37946 declared as 0.3
    project: {declared: {limit_states: {SLV: {vg: 0.3}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.vg: fail}
    says: {review.vg: on the unsafe side}
  - name: TR of 474.56 declared as 475
    project: {declared: {limit_states: {SLV: {TR: 475}}}}
    findings: {review.TR: pass}
  - name: TR of 474.56 declared as 400
    project: {declared: {limit_states: {SLV: {TR: 400}}}}
    findings: {review.TR: fail}
    says: {review.TR: on the unsafe side}
  - name: TR of 474.56 declared as 480
    project: {declared: {limit_states: {SLV: {TR: 480}}}}
    findings: {review.TR: warning}
  - name: vertical q of 1.3333 declared as 1.33
    project: {declared: {limit_states: {SLV: {q_vertical: 1.33}}}, structure: {q_vertical: 1.3333}}
    findings: {review.q_vertical: pass}
  - name: vertical q of 1.3333 declared as 1.3
    project: {declared: {limit_states: {SLV: {q_vertical: 1.3}}}, structure: {q_vertical: 1.3333}}
    findings: {review.q_vertical: warning}
  - name: vertical q of 1.3333 declared as 1.4
    project: {declared: {limit_states: {SLV: {q_vertical: 1.4}}}, structure: {q_vertical: 1.3333}}
    findings: {review.q_vertical: fail}
    says: {review.q_vertical: on the unsafe side}
  - name: PVR declared as 0.1
    project: {declared: {limit_states: {SLV: {PVR: 0.1}}}}
    findings: {review.PVR: pass}
  - name: PVR declared as 10
    project: {declared: {limit_states: {SLV: {PVR: 10}}}}
    findings: {review.PVR: pass}
    says: {review.PVR: as a percentage}
  - name: PVR declared as 0.11
    project: {declared: {limit_states: {SLV: {PVR: 0.11}}}}
    findings: {review.PVR: fail}
    says: {review.PVR: on the unsafe side}
  - name: PVR declared as 0.09
    project: {declared: {limit_states: {SLV: {PVR: 0.09}}}}
    findings: {review.PVR: warning}

  # For the project
  - name: ST of 1.24456 declared as 1.245
    project: {declared: {ST: 1.245}}
    findings: {review.ST: pass}
  - name: ST of 1.24456 declared as 1.24
    project: {declared: {ST: 1.24}}
    findings: {review.ST: pass}
  - name: ST of 1.24456 declared as 1.2
    project: {declared: {ST: 1.2}}
    findings: {review.ST: warning}
  - name: ST of 1.24456 declared as 1.1
    project: {declared: {ST: 1.1}}
    findings: {review.ST: fail}
    says: {review.ST: on the unsafe side}
  - name: ST of 1.24456 declared as 1.25
    project: {declared: {ST: 1.25}}
    findings: {review.ST: warning}
  - name: VR of 36.40 declared as 36
    project: {declared: {VN: 52, VR: 36}, work: {uses: [farm_building]}}
    findings: {review.VR: pass}
  - name: VR of 36.40 declared as 30
    project: {declared: {VN: 52, VR: 30}, work: {uses: [farm_building]}}
    findings: {review.VR: fail}
    says: {review.VR: on the unsafe side}
  - name: VR of 36.40 declared as 40
    project: {declared: {VN: 52, VR: 40}, work: {uses: [farm_building]}}
    findings: {review.VR: warning}
  - name: Vs,eq of 233.70 declared as 234
    project: {declared: {vs_eq: 234}, ground: {surveys: [{vs_eq_m_s: 233.7, bedrock_depth_m: not_reached}]}}
    findings: {review.vs_eq: pass}
  - name: Vs,eq of 233.70 declared as 230
    project: {declared: {vs_eq: 230}, ground: {surveys: [{vs_eq_m_s: 233.7, bedrock_depth_m: not_reached}]}}
    findings: {review.vs_eq: warning}
  - name: Vs,eq of 233.70 declared as 240
    project: {declared: {vs_eq: 240}, ground: {surveys: [{vs_eq_m_s: 233.7, bedrock_depth_m: not_reached}]}}
    findings: {review.vs_eq: warning}
    says: {review.vs_eq: on the unsafe side}
  - name: CU declared as 1
    project: {declared: {CU: 1}}
    findings: {review.CU: pass}
  - name: CU declared as 0.7
    project: {declared: {CU: 0.7}}
    findings: {review.CU: fail}
    says: {review.CU: on the unsafe side}
  - name: CU declared as 1.5
    project: {declared: {CU: 1.5}}
    findings: {review.CU: warning}

  # Spectra
  - name: design plateau of 0.23333 declared as 0.23
    project: {declared: {limit_states: {SLV: {spectrum: [[0.3, 0.23]]}}}, topography: {shape: flat, inclination_deg: null}, structure: {damping_pct: 5, q: 3}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: pass}
  - name: design plateau of 0.23333 declared as 0.2
    project: {declared: {limit_states: {SLV: {spectrum: [[0.3, 0.2]]}}}, topography: {shape: flat, inclination_deg: null}, structure: {damping_pct: 5, q: 3}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
  - name: design plateau of 0.23333 declared as 0.24
    project: {declared: {limit_states: {SLV: {spectrum: [[0.3, 0.24]]}}}, topography: {shape: flat, inclination_deg: null}, structure: {damping_pct: 5, q: 3}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: warning}
  - name: vertical design plateau of 0.23221 declared as 0.23
    project:
      declared: {limit_states: {SLV: {vertical_spectrum: [[0.1, 0.23]]}}}
      topography: {shape: flat, inclination_deg: null}
      structure: {damping_pct: 5, q_vertical: 1.3}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.vertical_spectrum: pass}
  - name: vertical design plateau of 0.23221 declared as 0.2
    project:
      declared: {limit_states: {SLV: {vertical_spectrum: [[0.1, 0.2]]}}}
      topography: {shape: flat, inclination_deg: null}
      structure: {damping_pct: 5, q_vertical: 1.3}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.vertical_spectrum: fail}
  - name: vertical design plateau of 0.23221 declared as 0.24
    project:
      declared: {limit_states: {SLV: {vertical_spectrum: [[0.1, 0.24]]}}}
      topography: {shape: flat, inclination_deg: null}
      structure: {damping_pct: 5, q_vertical: 1.3}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.vertical_spectrum: warning}

  # Other values that a declared one may rightly be
  - name: the elastic spectrum
    project:
      declared: {limit_states: {SLV: {spectrum: [[0, 0.28], [0.05, 0.414], [0.3, 0.7], [1, 0.328], [3, 0.087]]}}}
      topography: {shape: flat, inclination_deg: null}
      structure: {damping_pct: 5, q: 3}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: pass}
    says: {review.spectrum: as the elastic}
  - name: the vertical elastic spectrum
    project:
      declared: {limit_states: {SLV: {vertical_spectrum: [[0, 0.121], [0.05, 0.302], [0.3, 0.151], [1, 0.045], [3, 0.005]]}}}
      topography: {shape: flat, inclination_deg: null}
      structure: {damping_pct: 5, q: 3}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.vertical_spectrum: pass}
    says: {review.vertical_spectrum: as the elastic}
  - name: the vertical spectrum with the floor
    project:
      declared: {limit_states: {SLV: {vertical_spectrum: [[0, 0.121], [0.05, 0.201], [0.3, 0.101], [1, 0.04], [3, 0.04]]}}}
      topography: {shape: flat, inclination_deg: null}
      structure: {damping_pct: 5, q: 3}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.vertical_spectrum: pass}
    says: {review.vertical_spectrum: with the floor}
  - name: the vertical spectrum without the floor
    project:
      options: {vertical_floor: true}
      declared: {limit_states: {SLV: {vertical_spectrum: [[0, 0.121], [0.05, 0.201], [0.3, 0.101], [1, 0.03], [3, 0.003]]}}}
      topography: {shape: flat, inclination_deg: null}
      structure: {damping_pct: 5, q: 3}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.vertical_spectrum: pass}
    says: {review.vertical_spectrum: without the floor}
  - name: η as 1/q
    project: {declared: {limit_states: {SLV: {eta: 0.333}}}, topography: {shape: flat, inclination_deg: null}, structure: {damping_pct: 5, q: 3}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.eta: pass}
    says: {review.eta: "as 1/q"}
  - name: TR before its limits
    project: {work: {uses: [farm_building]}, declared: {limit_states: {SLO: {TR: 21}}}}
    findings: {review.TR: pass}
    says: {review.TR: before the limits}
  - name: another survey's velocity
    project:
      ground: {surveys: [{vs_eq_m_s: 220, bedrock_depth_m: not_reached}, {vs_eq_m_s: 250, bedrock_depth_m: not_reached}, {vs_eq_m_s: 300, bedrock_depth_m: not_reached}]}
      declared: {vs_eq: 250}
    findings: {review.vs_eq: pass}
    says: {review.vs_eq: one of the surveys}
  - name: a quantity that does not apply
    project: {ground: {liquefiable: true}, declared: {limit_states: {SLV: {S: 1.2}}}}
    findings: {review.S: warning}
    says: {review.S: does not apply}

  # Other lawful ways to the hazard, where it is steepest
  - name: by the ruled surface
    project: {site: {lat: 41.528734, lon: 13.724032, datum: ED50}, declared: {limit_states: {SLV: {ag: 0.22}}}}
    findings: {review.ag: pass}
    says: {review.ag: by ruled surface}
  - name: in ED50, when no datum is stated
    project: {site: {lat: 41.528734, lon: 13.724032}, declared: {limit_states: {SLV: {ag: 0.2112}}}}
    findings: {review.ag: pass}
    says: {review.ag: taken as ED50}
  - name: in the cell across the edge
    project: {site: {lat: 41.53471, lon: 13.72405, datum: ED50}, declared: {limit_states: {SLV: {ag: 0.2306}}}}
    findings: {review.ag: pass}
    expect: {explanation.interpolation: inverse_distance}


  # One decimal is too few, and two are enough
  - name: F0 of 2.4669 declared as 2.4
    project: {declared: {limit_states: {SLV: {F0: 2.4}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.F0: warning}
  - name: CC of 1.44965 declared as 1.4
    project: {declared: {limit_states: {SLV: {CC: 1.4}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.CC: warning}
  - name: ST of 1.24456 declared as 1.2 at a limit state
    project: {declared: {limit_states: {SLV: {ST: 1.2}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.state_ST: warning}
  - name: Fv of 1.74834 declared as 1.7
    project: {declared: {limit_states: {SLV: {Fv: 1.7}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.Fv: warning}
  - name: TD of 2.4444 declared as 2.4
    project: {declared: {limit_states: {SLV: {TD: 2.4}}}}
    impose: {ag: 0.2111}
    findings: {review.TD: warning}
  - name: TD of 2.4444 declared as 2.44
    project: {declared: {limit_states: {SLV: {TD: 2.44}}}}
    impose: {ag: 0.2111}
    findings: {review.TD: pass}
  - name: amax of 0.3456 declared as 0.34
    project: {declared: {limit_states: {SLV: {amax: 0.34}}}}
    impose: {amax: 0.3456}
    findings: {review.amax: pass}
  - name: dg of 0.1456 declared as 0.14
    project: {declared: {limit_states: {SLV: {dg: 0.14}}}}
    impose: {dg: 0.1456}
    findings: {review.dg: pass}
  - name: Fv of 1.7456 declared as 1.74
    project: {declared: {limit_states: {SLV: {Fv: 1.74}}}}
    impose: {Fv: 1.7456}
    findings: {review.Fv: pass}
  - name: CU of 2.05 declared as 2
    project: {declared: {CU: 2}}
    impose: {CU: 2.05}
    findings: {review.CU: warning}
  - name: CU of 2.055 declared as 2.05
    project: {declared: {CU: 2.05}}
    impose: {CU: 2.055}
    findings: {review.CU: pass}
  - name: PVR of 0.1004 declared as 0.1
    project: {declared: {limit_states: {SLV: {PVR: 0.1}}}}
    impose: {PVR: 0.1004}
    findings: {review.PVR: pass}
  - name: TR of 474.56 declared as 470
    project: {declared: {limit_states: {SLV: {TR: 470}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3763}
    findings: {review.TR: warning}
    says: {review.TR: "computed 475"}

  # With no ground, a number is weighed on rock
  - name: ag a tenth low
    project: {ground: null, declared: {limit_states: {SLV: {ag: 0.181}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.ag: fail}
    expect: {derived.states.SLV.weighed_spectrum.1.0: 0.1}

  # With no site, the declared hazard is adopted if it can be in g
  - name: ag just under 1
    project: {site: null, declared: {limit_states: {SLV: {ag: 0.999}}}}
    impose: {}
    findings: {review.ag: unknown}
    expect: {limit_states.SLV.ag: 0.999}
  - name: ag of 1
    project: {site: null, declared: {limit_states: {SLV: {ag: 1}}}}
    impose: {}
    findings: {review.ag: unknown}
    expect: {limit_states.SLV.ag: null}
