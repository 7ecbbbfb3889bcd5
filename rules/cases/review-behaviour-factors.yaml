# §3.2.3.4, §3.2.3.5 and Tab. 7.3.I: the behaviour factor that each limit state admits.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  # The structure's factors
  - name: q of 1
    project: {structure: {q: 1}}
    findings: {behaviour_factor.under_one: null}
  - name: q of 0.9
    project: {structure: {q: 0.9}}
    findings: {behaviour_factor.under_one: warning}
    says: {behaviour_factor.under_one: "0.9: the code provides no q below 1"}
  - name: q of 0.8
    project: {structure: {q: 0.8}}
    findings: {behaviour_factor.under_one: warning}
    says: {behaviour_factor.under_one: irregularity factor}
  - name: 0.9 at SLD
    project: {structure: {q_sld: 0.9}}
    findings: {behaviour_factor.damage_state: warning}
  - name: 0.9 vertically
    project: {structure: {q_vertical: 0.9}}
    findings: {behaviour_factor.vertical: warning}
  - name: 1 at SLD
    project: {structure: {q_sld: 1}}
    findings: {behaviour_factor.damage_state: pass}
  - name: 1 vertically
    project: {structure: {q_vertical: 1}}
    findings: {behaviour_factor.vertical: pass}
  - name: 1.5 at SLD
    project: {structure: {q_sld: 1.5}}
    findings: {behaviour_factor.damage_state: pass}
  - name: 1.5 vertically
    project: {structure: {q_vertical: 1.5}}
    findings: {behaviour_factor.vertical: pass}
  - name: 1.55 at SLD
    project: {structure: {q_sld: 1.55}}
    findings: {behaviour_factor.damage_state: fail}
  - name: 1.55 vertically
    project: {structure: {q_vertical: 1.55}}
    findings: {behaviour_factor.vertical: fail}
  - name: 2008, 1 at SLD
    project: {structure: {q_sld: 1}, edition: NTC2008, date: 2015-06-01}
    findings: {behaviour_factor.damage_state: pass}
  - name: 1 vertically for a bridge
    project: {structure: {q_vertical: 1}, work: {uses: [road_bridge]}}
    findings: {behaviour_factor.vertical: pass}
  - name: 2008, 1.05 at SLD
    project: {structure: {q_sld: 1.05}, edition: NTC2008, date: 2015-06-01}
    findings: {behaviour_factor.damage_state: fail}
  - name: 1.05 vertically for a bridge
    project: {structure: {q_vertical: 1.05}, work: {uses: [road_bridge]}}
    findings: {behaviour_factor.vertical: fail}

  # Declared for a limit state
  - name: 2018, 1 declared at SLO
    project: {declared: {limit_states: {SLO: {q: 1}}}}
    findings: {review.q: pass}
    says: {review.q: within}
  - name: 2018, 1.05 declared at SLO
    project: {declared: {limit_states: {SLO: {q: 1.05}}}}
    findings: {review.q: fail}
    says: {review.q: at most}
  - name: 2018, 1.5 declared at SLD
    project: {declared: {limit_states: {SLD: {q: 1.5}}}}
    findings: {review.q: pass}
    says: {review.q: within}
  - name: 2018, 1.55 declared at SLD
    project: {declared: {limit_states: {SLD: {q: 1.55}}}}
    findings: {review.q: fail}
    says: {review.q: at most}
  - name: 2008, 1 declared at SLO
    project: {declared: {limit_states: {SLO: {q: 1}}}, edition: NTC2008, date: 2015-06-01}
    findings: {review.q: pass}
    says: {review.q: within}
  - name: 2008, 1.05 declared at SLO
    project: {declared: {limit_states: {SLO: {q: 1.05}}}, edition: NTC2008, date: 2015-06-01}
    findings: {review.q: fail}
    says: {review.q: at most}
  - name: 2008, 1 declared at SLD
    project: {declared: {limit_states: {SLD: {q: 1}}}, edition: NTC2008, date: 2015-06-01}
    findings: {review.q: pass}
    says: {review.q: within}
  - name: 2008, 1.05 declared at SLD
    project: {declared: {limit_states: {SLD: {q: 1.05}}}, edition: NTC2008, date: 2015-06-01}
    findings: {review.q: fail}
    says: {review.q: at most}
  - name: the structure's
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {q: 3}}}}
    findings: {review.q: pass}
  - name: more than the structure's
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {q: 3.1}}}}
    findings: {review.q: fail}
    says: {review.q: more than}
  - name: less than the structure's
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {q: 2.9}}}}
    findings: {review.q: warning}
    says: {review.q: less than}
  - name: with no q for the structure
    project: {declared: {limit_states: {SLV: {q: 4}}}}
    findings: {review.q: pass}
    says: {review.q: upper limit}
  - name: 0.8 declared
    project: {declared: {limit_states: {SLV: {q: 0.8}}}}
    findings: {review.q: warning}
    says: {review.q: irregularity factor}
  - name: 0.9 declared
    project: {declared: {limit_states: {SLV: {q: 0.9}}}}
    findings: {review.q: warning}
    says: {review.q: "0.9: the code provides no q below 1"}

  # The q by which a declared spectrum is judged
  - name: the declared q
    project: {declared: {limit_states: {SLV: {q: 4, spectrum: [[0, 0.24], [0.05, 0.208], [0.3, 0.15], [1, 0.063], [3, 0.04]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: pass}
  - name: the structure's q before the declared one
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {q: 4, spectrum: [[0, 0.24], [0.05, 0.226], [0.3, 0.2], [1, 0.084], [3, 0.04]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: pass, review.q: fail}
  - name: a declared q within the limit at SLD
    project: {declared: {limit_states: {SLD: {q: 1.2, spectrum: [[0, 0.24], [0.05, 0.333], [0.3, 0.5], [1, 0.21], [3, 0.056]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: pass}
  - name: a declared q over the limit at SLD
    project: {declared: {limit_states: {SLD: {q: 3, spectrum: [[0, 0.24], [0.05, 0.226], [0.3, 0.2], [1, 0.084], [3, 0.04]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {derived.states.SLD.reviewed_q: 1.5}
    findings: {review.q: fail, review.spectrum: warning}
    says: {review.spectrum: consistent with}

  # With no date, in a region that has a list, this is the only finding
  - name: a q under 1 is set against 1
    project: {structure: {q: 0.9}, date: null, site: {lat: 43.6, lon: 13.51}}
    expect: {findings.0.declared: 0.9, findings.0.expected: 1}
