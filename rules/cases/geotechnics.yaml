# §7.11.3.5.2, §7.11.4 and §7.11.6.2.1.
base:
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  topography: {shape: flat}
  declared: {subsoil: C}
cases:
  # Tab. 7.11.I, on both sides of each limit
  - name: slope on A, ag = 0.1
    project: {geotechnics: {work: slope}, declared: {subsoil: A}}
    impose: {ag: 0.1}
    expect: {topics.geotechnics.states.SLV.beta: 0.2}
    findings: {geotechnics.beta: null}
  - name: slope on C, ag = 0.1
    project: {geotechnics: {work: slope}, declared: {subsoil: C}}
    impose: {ag: 0.1}
    expect: {topics.geotechnics.states.SLV.beta: 0.2}
    findings: {geotechnics.beta: null}
  - name: slope on A, ag = 0.1005
    project: {geotechnics: {work: slope}, declared: {subsoil: A}}
    impose: {ag: 0.1005}
    expect: {topics.geotechnics.states.SLV.beta: 0.27}
    findings: {geotechnics.beta: null}
  - name: slope on C, ag = 0.1005
    project: {geotechnics: {work: slope}, declared: {subsoil: C}}
    impose: {ag: 0.1005}
    expect: {topics.geotechnics.states.SLV.beta: 0.24}
    findings: {geotechnics.beta: null}
  - name: slope on A, ag = 0.2
    project: {geotechnics: {work: slope}, declared: {subsoil: A}}
    impose: {ag: 0.2}
    expect: {topics.geotechnics.states.SLV.beta: 0.27}
    findings: {geotechnics.beta: null}
  - name: slope on C, ag = 0.2
    project: {geotechnics: {work: slope}, declared: {subsoil: C}}
    impose: {ag: 0.2}
    expect: {topics.geotechnics.states.SLV.beta: 0.24}
    findings: {geotechnics.beta: null}
  - name: slope on A, ag = 0.201
    project: {geotechnics: {work: slope}, declared: {subsoil: A}}
    impose: {ag: 0.201}
    expect: {topics.geotechnics.states.SLV.beta: 0.3}
    findings: {geotechnics.beta: null}
  - name: slope on C, ag = 0.201
    project: {geotechnics: {work: slope}, declared: {subsoil: C}}
    impose: {ag: 0.201}
    expect: {topics.geotechnics.states.SLV.beta: 0.28}
    findings: {geotechnics.beta: null}
  - name: slope on A, ag = 0.4
    project: {geotechnics: {work: slope}, declared: {subsoil: A}}
    impose: {ag: 0.4}
    expect: {topics.geotechnics.states.SLV.beta: 0.3}
    findings: {geotechnics.beta: null}
  - name: slope on C, ag = 0.4
    project: {geotechnics: {work: slope}, declared: {subsoil: C}}
    impose: {ag: 0.4}
    expect: {topics.geotechnics.states.SLV.beta: 0.28}
    findings: {geotechnics.beta: null}
  - name: slope on B
    project: {geotechnics: {work: slope}, declared: {subsoil: B}}
    impose: {ag: 0.15}
    expect: {topics.geotechnics.states.SLV.beta: 0.24}
  - name: slope on D
    project: {geotechnics: {work: slope}, declared: {subsoil: D}}
    impose: {ag: 0.15}
    expect: {topics.geotechnics.states.SLV.beta: 0.24}
  - name: slope on E
    project: {geotechnics: {work: slope}, declared: {subsoil: E}}
    impose: {ag: 0.15}
    expect: {topics.geotechnics.states.SLV.beta: 0.24}
  - name: slope above 0.4 g
    project: {geotechnics: {work: slope}}
    impose: {ag: 0.401}
    expect: {topics.geotechnics.states.SLV.beta: null, topics.geotechnics.states.SLV.kh: null, verdict: incomplete}
    findings: {geotechnics.beta: unknown}
    asks: [geotechnics.beta]
  - name: slope above 0.4 g with a study
    project: {geotechnics: {work: slope, beta: 0.5}}
    impose: {ag: 0.401, amax: 0.5}
    expect: {topics.geotechnics.states.SLV.kh: 0.25, topics.geotechnics.states.SLD.kh: null, verdict: compliant}
    findings: {geotechnics.beta: warning}
    says: {geotechnics.beta: as given}
  - name: a study does not replace the table
    project: {geotechnics: {work: slope, beta: 0.1}}
    impose: {ag: 0.15}
    expect: {topics.geotechnics.states.SLV.beta: 0.24}
    findings: {geotechnics.beta: warning}
    says: {geotechnics.beta: in place of}
  - name: slope outside the categories
    project: {geotechnics: {work: slope}, ground: {liquefiable: true}, site_response: {SLV: [[0, 0.3], [4, 0.1]]}}
    expect: {topics.geotechnics.states.SLV.beta: null}
    findings: {geotechnics.beta: unknown}
  - name: 'slope: kh from ag·SS, with SS = 1.4, and nothing at SLD'
    project: {geotechnics: {work: slope}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.geotechnics.states.SLV.kh: 0.0672, topics.geotechnics.states.SLV.kv: 0.0336, topics.geotechnics.states.SLD.kh: null, topics.geotechnics.states.SLC.kh: null, topics.geotechnics.states.SLV.kh_overturning: null, verdict: compliant}
    cites: {topics.geotechnics.states.SLV.beta: '§7.11.3.5.2, Tab. 7.11.I', topics.geotechnics.states.SLV.kh: '§7.11.3.5.2, [7.11.3]', topics.geotechnics.states.SLV.kv: '§7.11.3.5.2, [7.11.4]'}
  # Cuts and walls
  - name: cut
    project: {geotechnics: {work: cut}}
    impose: {amax: 0.5}
    expect: {topics.geotechnics.states.SLV.kh: 0.19, topics.geotechnics.states.SLV.kv: 0.095, topics.geotechnics.states.SLD.kh: 0.235, topics.geotechnics.states.SLO.kh: null}
    cites: {topics.geotechnics.states.SLV.beta: §7.11.4}
  - name: wall
    project: {geotechnics: {work: wall, wall_can_move: true}}
    impose: {amax: 0.5}
    expect: {topics.geotechnics.states.SLV.kh: 0.19, topics.geotechnics.states.SLV.kv: 0.095, topics.geotechnics.states.SLD.kh: 0.235, topics.geotechnics.states.SLV.kh_overturning: 0.285, topics.geotechnics.states.SLD.kh_overturning: null}
    cites: {topics.geotechnics.states.SLV.beta: §7.11.6.2.1, topics.geotechnics.states.SLV.kh: '§7.11.6.2.1, [7.11.6]', topics.geotechnics.states.SLV.kv: '§7.11.6.2.1, [7.11.7]'}
  - name: wall above 0.4 g
    project: {geotechnics: {work: wall, wall_can_move: true}}
    impose: {ag: 0.45}
    expect: {topics.geotechnics.states.SLV.beta: 0.38}
    findings: {geotechnics.beta: null}
  - name: wall that cannot move
    project: {geotechnics: {work: wall, wall_can_move: false}}
    impose: {amax: 0.5}
    expect: {topics.geotechnics.states.SLV.kh: 0.5, topics.geotechnics.states.SLD.kh: 0.5, topics.geotechnics.states.SLV.kh_overturning: 0.5, topics.geotechnics.states.SLC.kh: null}
  - name: wall that may or may not move
    project: {geotechnics: {work: wall}}
    asks: [geotechnics.wall_can_move]
  - name: no kind of work
    project: {geotechnics: {}}
    asks: [geotechnics.work]
  - name: kh declared rightly
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh: 0.19}}}}
    impose: {amax: 0.5}
    findings: {geotechnics.kh: pass}
  - name: kv declared rightly
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kv: 0.095}}}}
    impose: {amax: 0.5}
    findings: {geotechnics.kv: pass}
  - name: kh_overturning declared rightly
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh_overturning: 0.285}}}}
    impose: {amax: 0.5}
    findings: {geotechnics.kh_overturning: pass}
  - name: kh declared too low
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh: 0.183}}}}
    impose: {amax: 0.5}
    findings: {geotechnics.kh: fail}
  - name: kv declared too low
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kv: 0.085}}}}
    impose: {amax: 0.5}
    findings: {geotechnics.kv: fail}
  - name: kh_overturning declared too low
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh_overturning: 0.265}}}}
    impose: {amax: 0.5}
    findings: {geotechnics.kh_overturning: fail}
  - name: kh declared too high
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh: 0.192}}}}
    impose: {amax: 0.5}
    findings: {geotechnics.kh: warning}
  - name: kv declared too high
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kv: 0.097}}}}
    impose: {amax: 0.5}
    findings: {geotechnics.kv: warning}
  - name: kh_overturning declared too high
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh_overturning: 0.287}}}}
    impose: {amax: 0.5}
    findings: {geotechnics.kh_overturning: warning}
  - name: kh = 0.2 stands for 0.204
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh: 0.2}}}}
    impose: {amax: 0.536842}
    findings: {geotechnics.kh: pass}
  - name: but not for 0.22
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh: 0.2}}}}
    impose: {amax: 0.578947}
    findings: {geotechnics.kh: fail}
  - name: kv = 0.1 stands for 0.104
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kv: 0.1}}}}
    impose: {amax: 0.547368}
    findings: {geotechnics.kv: pass}
  - name: but not for 0.12
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kv: 0.1}}}}
    impose: {amax: 0.631579}
    findings: {geotechnics.kv: fail}
  - name: kh_overturning = 0.3 stands for 0.304
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh_overturning: 0.3}}}}
    impose: {amax: 0.533333}
    findings: {geotechnics.kh_overturning: pass}
  - name: but not for 0.33
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh_overturning: 0.3}}}}
    impose: {amax: 0.578947}
    findings: {geotechnics.kh_overturning: fail}
  - name: a wrong kh carried into kv fails once
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh: 0.12, kv: 0.06}}}}
    impose: {amax: 0.5}
    findings: {geotechnics.kh: fail, geotechnics.kv: warning}
  - name: declared at a state for which the code has no β
    project: {geotechnics: {work: cut, declared: {SLC: {kh: 0.1}}}}
    findings: {geotechnics.kh: warning}
  # NTC 2008
  - name: 2008 wall on A, ag = 0.1
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: A}}
    impose: {ag: 0.1}
    expect: {topics.geotechnics.states.SLV.beta: 0.2}
  - name: 2008 wall on C, ag = 0.1
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: C}}
    impose: {ag: 0.1}
    expect: {topics.geotechnics.states.SLV.beta: 0.18}
  - name: 2008 wall on A, ag = 0.1005
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: A}}
    impose: {ag: 0.1005}
    expect: {topics.geotechnics.states.SLV.beta: 0.29}
  - name: 2008 wall on C, ag = 0.1005
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: C}}
    impose: {ag: 0.1005}
    expect: {topics.geotechnics.states.SLV.beta: 0.24}
  - name: 2008 wall on A, ag = 0.2
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: A}}
    impose: {ag: 0.2}
    expect: {topics.geotechnics.states.SLV.beta: 0.29}
  - name: 2008 wall on C, ag = 0.2
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: C}}
    impose: {ag: 0.2}
    expect: {topics.geotechnics.states.SLV.beta: 0.24}
  - name: 2008 wall on A, ag = 0.201
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: A}}
    impose: {ag: 0.201}
    expect: {topics.geotechnics.states.SLV.beta: 0.31}
  - name: 2008 wall on C, ag = 0.201
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: C}}
    impose: {ag: 0.201}
    expect: {topics.geotechnics.states.SLV.beta: 0.31}
  - name: 2008 wall on A, ag = 0.4
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: A}}
    impose: {ag: 0.4}
    expect: {topics.geotechnics.states.SLV.beta: 0.31}
  - name: 2008 wall on C, ag = 0.4
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: C}}
    impose: {ag: 0.4}
    expect: {topics.geotechnics.states.SLV.beta: 0.31}
  - name: 2008 wall on B
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: B}}
    impose: {ag: 0.15}
    expect: {topics.geotechnics.states.SLV.beta: 0.24}
  - name: 2008 wall on D
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: D}}
    impose: {ag: 0.15}
    expect: {topics.geotechnics.states.SLV.beta: 0.24}
  - name: 2008 wall on E
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: E}}
    impose: {ag: 0.15}
    expect: {topics.geotechnics.states.SLV.beta: 0.24}
  - name: 2008 wall on S2
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}, declared: {subsoil: S2}}
    expect: {topics.geotechnics.states.SLV.beta: null}
    findings: {geotechnics.beta: unknown}
  - name: 2008 wall above 0.4 g
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}}
    impose: {ag: 0.401}
    expect: {topics.geotechnics.states.SLV.beta: null}
    findings: {geotechnics.beta: unknown}
  - name: 2008 overturning
    project: {edition: NTC2008, geotechnics: {work: wall, wall_can_move: true}}
    impose: {ag: 0.15, amax: 0.5}
    expect: {topics.geotechnics.states.SLV.kh: 0.12, topics.geotechnics.states.SLV.kh_overturning: 0.5}
  - name: 2008 cut follows the slopes
    project: {edition: NTC2008, geotechnics: {work: cut}}
    impose: {ag: 0.15}
    expect: {topics.geotechnics.states.SLV.beta: 0.24}
  - name: 2008 slope at any state
    project: {edition: NTC2008, geotechnics: {work: slope, declared: {SLC: {kh: 0.12}}}}
    impose: {ag: 0.15, amax: 0.5}
    expect: {topics.geotechnics.states.SLD.beta: 0.24, topics.geotechnics.states.SLC.kh: 0.12, topics.geotechnics.states.SLO.kh: null}
    findings: {geotechnics.kh: pass}
  - name: a low kh carried into overturning is one failure
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh: 0.05, kh_overturning: 0.075}}}}
    impose: {amax: 0.3}
    findings: {geotechnics.kh: fail, geotechnics.kh_overturning: warning}
  - name: kv of 0.5 · 0.38 · 0.503 = 0.09557 declared as 0.096
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kv: 0.096}}}}
    impose: {amax: 0.503}
    findings: {geotechnics.kv: pass}
  - name: kh_overturning of 1.5 · 0.38 · 0.503 = 0.28671 declared as 0.287
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh_overturning: 0.287}}}}
    impose: {amax: 0.503}
    findings: {geotechnics.kh_overturning: pass}

  # What is not stated. Here β is 0.24 for a slope and 0.38 for a wall
  - name: a retaining wall is asked one thing
    project: {work: {uses: [retaining_wall]}, geotechnics: {}}
    asks: [geotechnics.wall_can_move]
    not_asks: [geotechnics.work]
  - name: kh halfway is a slope's
    project: {geotechnics: {declared: {SLV: {kh: 0.155}}}}
    impose: {ag: 0.15, amax: 0.5}
    expect: {topics.geotechnics.states.SLV.beta: 0.24, verdict: compliant}
  - name: a higher one is a wall's
    project: {geotechnics: {declared: {SLV: {kh: 0.1551}}}}
    impose: {ag: 0.15, amax: 0.5}
    expect: {topics.geotechnics.states.SLV.beta: 0.38}
  - name: kh halfway to amax is a free wall's
    project: {geotechnics: {work: wall, declared: {SLV: {kh: 0.345}}}}
    impose: {ag: 0.15, amax: 0.5}
    expect: {topics.geotechnics.states.SLV.beta: 0.38, verdict: compliant}
  - name: a higher one is a restrained wall's
    project: {geotechnics: {work: wall, declared: {SLV: {kh: 0.3451}}}}
    impose: {ag: 0.15, amax: 0.5}
    expect: {topics.geotechnics.states.SLV.beta: 1}
  - name: a β above the table's is adopted
    project: {geotechnics: {work: slope, beta: 0.4, declared: {SLV: {kh: 0.2}}}}
    impose: {ag: 0.15, amax: 0.5}
    expect: {topics.geotechnics.states.SLV.beta: 0.4}
    findings: {geotechnics.beta: pass, geotechnics.kh: pass}
  - name: so is the table's own
    project: {geotechnics: {work: slope, beta: 0.24}}
    impose: {ag: 0.15, amax: 0.5}
    findings: {geotechnics.beta: pass}
  - name: 2008, overturning with the β of sliding
    project: {edition: NTC2008, date: 2015-06-01, geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh_overturning: 0.12}}}}
    impose: {ag: 0.15, amax: 0.5}
    findings: {geotechnics.declared.SLV.kh_overturning: warning}
  - name: 2008, overturning with β = 1
    project: {edition: NTC2008, date: 2015-06-01, geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh_overturning: 0.5}}}}
    impose: {ag: 0.15, amax: 0.504}
    findings: {geotechnics.declared.SLV.kh_overturning: pass}
  - name: kh 1% low only warns
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh: 0.188}}}}
    impose: {ag: 0.15, amax: 0.5}
    findings: {geotechnics.kh: warning}
  - name: 2008, overturning 0.5 for 0.53
    project: {edition: NTC2008, date: 2015-06-01, geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh_overturning: 0.5}}}}
    impose: {ag: 0.15, amax: 0.53}
    says: {geotechnics.declared.SLV.kh_overturning: unsafe side}

  # Messages give three decimals
  - name: of each coefficient
    project: {geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh: 0.19, kv: 0.1, kh_overturning: 0.29}}}}
    impose: {amax: 0.5}
    says: {geotechnics.kh: computed 0.190 (by, geotechnics.kv: computed 0.095 (by, geotechnics.kh_overturning: computed 0.285 (by}
  - name: 2008, of that for overturning
    project: {edition: NTC2008, date: 2015-06-01, geotechnics: {work: wall, wall_can_move: true, declared: {SLV: {kh_overturning: 0.5}}}}
    impose: {ag: 0.15, amax: 0.504}
    says: {geotechnics.declared.SLV.kh_overturning: computed 0.504 (by}
