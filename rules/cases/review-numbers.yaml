# Declared numbers: right to the customary decimals, then too low and too high with one decimal fewer.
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
  - name: ag of 0.15430 declared as 0.154
    project: {declared: {limit_states: {SLV: {ag: 0.154}}}}
    impose: {ag: 0.1543, F0: 2.5507, Tc_star: 0.3149}
    findings: {review.ag: pass}
  - name: ag of 0.15430 declared as 0.15
    project: {declared: {limit_states: {SLV: {ag: 0.15}}}}
    impose: {ag: 0.1543, F0: 2.5507, Tc_star: 0.3149}
    findings: {review.ag: fail}
  - name: ag of 0.15430 declared as 0.16
    project: {declared: {limit_states: {SLV: {ag: 0.16}}}}
    impose: {ag: 0.1543, F0: 2.5507, Tc_star: 0.3149}
    findings: {review.ag: warning}
  - name: F0 of 2.4669 declared as 2.47
    project: {declared: {limit_states: {SLV: {F0: 2.47}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3463}
    findings: {review.F0: pass}
  - name: F0 of 2.4669 declared as 2.4
    project: {declared: {limit_states: {SLV: {F0: 2.4}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3463}
    findings: {review.F0: fail}
  - name: F0 of 2.4669 declared as 2.5
    project: {declared: {limit_states: {SLV: {F0: 2.5}}}}
    impose: {ag: 0.2756, F0: 2.4669, Tc_star: 0.3463}
    findings: {review.F0: warning}
  - name: Tc_star of 0.31330 declared as 0.313
    project: {declared: {limit_states: {SLV: {Tc_star: 0.313}}}}
    impose: {ag: 0.2567, F0: 2.5809, Tc_star: 0.3133}
    findings: {review.Tc_star: pass}
  - name: Tc_star of 0.31330 declared as 0.31
    project: {declared: {limit_states: {SLV: {Tc_star: 0.31}}}}
    impose: {ag: 0.2567, F0: 2.5809, Tc_star: 0.3133}
    findings: {review.Tc_star: fail}
  - name: Tc_star of 0.31330 declared as 0.32
    project: {declared: {limit_states: {SLV: {Tc_star: 0.32}}}}
    impose: {ag: 0.2567, F0: 2.5809, Tc_star: 0.3133}
    findings: {review.Tc_star: warning}
  - name: SS of 1.35324 declared as 1.353
    project: {declared: {limit_states: {SLV: {SS: 1.353}}}}
    impose: {ag: 0.239, F0: 2.4181, Tc_star: 0.2756}
    findings: {review.SS: pass}
  - name: SS of 1.35324 declared as 1.35
    project: {declared: {limit_states: {SLV: {SS: 1.35}}}}
    impose: {ag: 0.239, F0: 2.4181, Tc_star: 0.2756}
    findings: {review.SS: fail}
  - name: SS of 1.35324 declared as 1.36
    project: {declared: {limit_states: {SLV: {SS: 1.36}}}}
    impose: {ag: 0.239, F0: 2.4181, Tc_star: 0.2756}
    findings: {review.SS: warning}
  - name: CC of 1.48333 declared as 1.483
    project: {declared: {limit_states: {SLV: {CC: 1.483}}}}
    impose: {ag: 0.1883, F0: 2.5525, Tc_star: 0.351}
    findings: {review.CC: pass}
  - name: CC of 1.48333 declared as 1.48
    project: {declared: {limit_states: {SLV: {CC: 1.48}}}}
    impose: {ag: 0.1883, F0: 2.5525, Tc_star: 0.351}
    findings: {review.CC: fail}
  - name: CC of 1.48333 declared as 1.49
    project: {declared: {limit_states: {SLV: {CC: 1.49}}}}
    impose: {ag: 0.1883, F0: 2.5525, Tc_star: 0.351}
    findings: {review.CC: warning}
  - name: ST of 1.24456 declared as 1.245
    project: {declared: {limit_states: {SLV: {ST: 1.245}}}}
    findings: {review.state_ST: pass}
  - name: ST of 1.24456 declared as 1.24
    project: {declared: {limit_states: {SLV: {ST: 1.24}}}}
    findings: {review.state_ST: fail}
  - name: ST of 1.24456 declared as 1.25
    project: {declared: {limit_states: {SLV: {ST: 1.25}}}}
    findings: {review.state_ST: warning}
  - name: S of 1.74372 declared as 1.744
    project: {declared: {limit_states: {SLV: {S: 1.744}}}}
    impose: {ag: 0.194, F0: 2.5681, Tc_star: 0.2713}
    findings: {review.S: pass}
  - name: S of 1.74372 declared as 1.74
    project: {declared: {limit_states: {SLV: {S: 1.74}}}}
    impose: {ag: 0.194, F0: 2.5681, Tc_star: 0.2713}
    findings: {review.S: fail}
  - name: S of 1.74372 declared as 1.75
    project: {declared: {limit_states: {SLV: {S: 1.75}}}}
    impose: {ag: 0.194, F0: 2.5681, Tc_star: 0.2713}
    findings: {review.S: warning}
  - name: eta of 0.90167 declared as 0.902
    project: {declared: {limit_states: {SLV: {eta: 0.902}}}}
    findings: {review.eta: pass}
  - name: eta of 0.90167 declared as 0.9
    project: {declared: {limit_states: {SLV: {eta: 0.9}}}}
    findings: {review.eta: fail}
  - name: eta of 0.90167 declared as 0.91
    project: {declared: {limit_states: {SLV: {eta: 0.91}}}}
    findings: {review.eta: warning}
  - name: TB of 0.15650 declared as 0.156
    project: {declared: {limit_states: {SLV: {TB: 0.156}}}}
    impose: {ag: 0.218, F0: 2.4187, Tc_star: 0.3008}
    findings: {review.TB: pass}
  - name: TB of 0.15650 declared as 0.15
    project: {declared: {limit_states: {SLV: {TB: 0.15}}}}
    impose: {ag: 0.218, F0: 2.4187, Tc_star: 0.3008}
    findings: {review.TB: warning}
  - name: TB of 0.15650 declared as 0.16
    project: {declared: {limit_states: {SLV: {TB: 0.16}}}}
    impose: {ag: 0.218, F0: 2.4187, Tc_star: 0.3008}
    findings: {review.TB: fail}
  - name: TC of 0.51667 declared as 0.517
    project: {declared: {limit_states: {SLV: {TC: 0.517}}}}
    impose: {ag: 0.1887, F0: 2.3073, Tc_star: 0.347}
    findings: {review.TC: pass}
  - name: TC of 0.51667 declared as 0.51
    project: {declared: {limit_states: {SLV: {TC: 0.51}}}}
    impose: {ag: 0.1887, F0: 2.3073, Tc_star: 0.347}
    findings: {review.TC: fail}
  - name: TC of 0.51667 declared as 0.52
    project: {declared: {limit_states: {SLV: {TC: 0.52}}}}
    impose: {ag: 0.1887, F0: 2.3073, Tc_star: 0.347}
    findings: {review.TC: warning}
  - name: TD of 2.35560 declared as 2.356
    project: {declared: {limit_states: {SLV: {TD: 2.356}}}}
    impose: {ag: 0.1889, F0: 2.5487, Tc_star: 0.3097}
    findings: {review.TD: pass}
  - name: TD of 2.35560 declared as 2.35
    project: {declared: {limit_states: {SLV: {TD: 2.35}}}}
    impose: {ag: 0.1889, F0: 2.5487, Tc_star: 0.3097}
    findings: {review.TD: fail}
  - name: TD of 2.35560 declared as 2.36
    project: {declared: {limit_states: {SLV: {TD: 2.36}}}}
    impose: {ag: 0.1889, F0: 2.5487, Tc_star: 0.3097}
    findings: {review.TD: warning}
  - name: Fv of 1.72670 declared as 1.727
    project: {declared: {limit_states: {SLV: {Fv: 1.727}}}}
    impose: {ag: 0.257, F0: 2.523, Tc_star: 0.3582}
    findings: {review.Fv: pass}
  - name: Fv of 1.72670 declared as 1.72
    project: {declared: {limit_states: {SLV: {Fv: 1.72}}}}
    impose: {ag: 0.257, F0: 2.523, Tc_star: 0.3582}
    findings: {review.Fv: fail}
  - name: Fv of 1.72670 declared as 1.73
    project: {declared: {limit_states: {SLV: {Fv: 1.73}}}}
    impose: {ag: 0.257, F0: 2.523, Tc_star: 0.3582}
    findings: {review.Fv: warning}
  - name: amax of 0.42459 declared as 0.425
    project: {declared: {limit_states: {SLV: {amax: 0.425}}}}
    impose: {ag: 0.262, F0: 2.5311, Tc_star: 0.3271}
    findings: {review.amax: pass}
  - name: amax of 0.42459 declared as 0.42
    project: {declared: {limit_states: {SLV: {amax: 0.42}}}}
    impose: {ag: 0.262, F0: 2.5311, Tc_star: 0.3271}
    findings: {review.amax: fail}
  - name: amax of 0.42459 declared as 0.43
    project: {declared: {limit_states: {SLV: {amax: 0.43}}}}
    impose: {ag: 0.262, F0: 2.5311, Tc_star: 0.3271}
    findings: {review.amax: warning}
  - name: dg of 0.14434 declared as 0.144
    project: {declared: {limit_states: {SLV: {dg: 0.144}}}}
    impose: {ag: 0.2537, F0: 2.4301, Tc_star: 0.3665}
    findings: {review.dg: pass}
  - name: dg of 0.14434 declared as 0.14
    project: {declared: {limit_states: {SLV: {dg: 0.14}}}}
    impose: {ag: 0.2537, F0: 2.4301, Tc_star: 0.3665}
    findings: {review.dg: fail}
  - name: dg of 0.14434 declared as 0.15
    project: {declared: {limit_states: {SLV: {dg: 0.15}}}}
    impose: {ag: 0.2537, F0: 2.4301, Tc_star: 0.3665}
    findings: {review.dg: warning}
  - name: vg of 0.32351 declared as 0.324
    project: {declared: {limit_states: {SLV: {vg: 0.324}}}}
    impose: {ag: 0.2889, F0: 2.5906, Tc_star: 0.2901}
    findings: {review.vg: pass}
  - name: vg of 0.32351 declared as 0.32
    project: {declared: {limit_states: {SLV: {vg: 0.32}}}}
    impose: {ag: 0.2889, F0: 2.5906, Tc_star: 0.2901}
    findings: {review.vg: fail}
  - name: vg of 0.32351 declared as 0.33
    project: {declared: {limit_states: {SLV: {vg: 0.33}}}}
    impose: {ag: 0.2889, F0: 2.5906, Tc_star: 0.2901}
    findings: {review.vg: warning}
  - name: F0 is shown with three decimals
    project: {declared: {limit_states: {SLV: {F0: 2.54}}}}
    impose: {F0: 2.5432}
    findings: {review.F0: pass}
    says: {review.F0: "computed 2.543 "}
  - name: TR of 474.56 declared as 475
    project: {declared: {limit_states: {SLV: {TR: 475}}}}
    findings: {review.TR: pass}
  - name: TR of 474.56 declared as 470
    project: {declared: {limit_states: {SLV: {TR: 470}}}}
    findings: {review.TR: fail}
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
  - name: PVR declared as 0.09
    project: {declared: {limit_states: {SLV: {PVR: 0.09}}}}
    findings: {review.PVR: warning}

  # For the project
  - name: ST of 1.24456 declared as 1.245
    project: {declared: {ST: 1.245}}
    findings: {review.ST: pass}
  - name: ST of 1.24456 declared as 1.24
    project: {declared: {ST: 1.24}}
    findings: {review.ST: fail}
  - name: ST of 1.24456 declared as 1.25
    project: {declared: {ST: 1.25}}
    findings: {review.ST: warning}
  - name: VR of 36.40 declared as 36
    project: {declared: {VN: 52, VR: 36}, work: {uses: [farm_building]}}
    findings: {review.VR: pass}
  - name: VR of 36.40 declared as 30
    project: {declared: {VN: 52, VR: 30}, work: {uses: [farm_building]}}
    findings: {review.VR: fail}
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
    findings: {review.vs_eq: fail}
  - name: CU declared as 1
    project: {declared: {CU: 1}}
    findings: {review.CU: pass}
  - name: CU declared as 0.7
    project: {declared: {CU: 0.7}}
    findings: {review.CU: fail}
  - name: CU declared as 1.5
    project: {declared: {CU: 1.5}}
    findings: {review.CU: warning}

  # Spectra
  - name: design plateau of 0.23333 declared as 0.233
    project: {declared: {limit_states: {SLV: {spectrum: [[0.3, 0.233]]}}}, topography: {shape: flat, inclination_deg: null}, structure: {damping_pct: 5, q: 3}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: pass}
  - name: design plateau of 0.23333 declared as 0.23
    project: {declared: {limit_states: {SLV: {spectrum: [[0.3, 0.23]]}}}, topography: {shape: flat, inclination_deg: null}, structure: {damping_pct: 5, q: 3}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
  - name: design plateau of 0.23333 declared as 0.24
    project: {declared: {limit_states: {SLV: {spectrum: [[0.3, 0.24]]}}}, topography: {shape: flat, inclination_deg: null}, structure: {damping_pct: 5, q: 3}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: warning}
  - name: vertical design plateau of 0.23221 declared as 0.232
    project:
      declared: {limit_states: {SLV: {vertical_spectrum: [[0.1, 0.232]]}}}
      topography: {shape: flat, inclination_deg: null}
      structure: {damping_pct: 5, q_vertical: 1.3}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.vertical_spectrum: pass}
  - name: vertical design plateau of 0.23221 declared as 0.23
    project:
      declared: {limit_states: {SLV: {vertical_spectrum: [[0.1, 0.23]]}}}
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
    project: {ground: {liquefiable: true}, declared: {limit_states: {SLV: {SS: 1.2}}}}
    findings: {review.SS: warning}
    says: {review.SS: does not apply}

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
    says: {review.ag: neighbouring cell}

  # Three decimals are enough even when no earlier rounding leads to them
  - name: S of 1.4 × 1.222 = 1.7108 declared as 1.711
    project: {topography: {relative_height: 0.555}, declared: {limit_states: {SLV: {S: 1.711}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.S: pass}
  - name: TD of 2.4008 declared as 2.401
    project: {declared: {limit_states: {SLV: {TD: 2.401}}}}
    impose: {ag: 0.2002}
    findings: {review.TD: pass}
