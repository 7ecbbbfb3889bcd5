# With the hazard imposed, on rock: the elastic spectrum is 0.2 at T = 0 and 0.5 from 0.1 to 0.3 s.
base:
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 900, bedrock_depth_m: 0}]}
  topography: {shape: flat}
cases:
  - name: a design spectrum with no q
    project: {declared: {limit_states: {SLV: {spectrum: [[0, 0.2], [0.2, 0.125], [0.6, 0.0625]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: unknown}
    asks: [declared.limit_states.SLV.q]
    expect: {derived.states.SLV.implied_q: 4}
  - name: the least q that is suspected
    project: {declared: {limit_states: {SLV: {spectrum: [[0, 0.2], [0.2, 0.41666667]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: unknown}
    asks: [declared.limit_states.SLV.q]
  - name: a smaller reduction is an error
    project: {structure: {damping_pct: 5}, declared: {limit_states: {SLV: {spectrum: [[0, 0.2], [0.2, 0.4175]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
  - name: as low at T = 0 as a design spectrum may seem
    project: {declared: {limit_states: {SLV: {spectrum: [[0, 0.18], [0.2, 0.25]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: unknown}
  - name: too low at T = 0 for a design spectrum
    project: {declared: {limit_states: {SLV: {spectrum: [[0, 0.1795], [0.2, 0.25]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
  - name: as high at T = 0 as a design spectrum may seem
    project: {declared: {limit_states: {SLV: {spectrum: [[0, 0.22], [0.2, 0.25]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: unknown}
  - name: too high at T = 0 for a design spectrum
    project: {declared: {limit_states: {SLV: {spectrum: [[0, 0.2205], [0.2, 0.25]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
  - name: an ordinate of zero implies no q
    project: {declared: {limit_states: {SLV: {spectrum: [[0, 0.2], [0.2, 0]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
  - name: a small ordinate implies a large q
    project: {declared: {limit_states: {SLV: {spectrum: [[0, 0.2], [0.2, 0.0001]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
    expect: {derived.states.SLV.implied_q: 5000}
  - name: η that more damping gives
    project: {declared: {limit_states: {SLV: {eta: 0.816}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.eta: unknown}
    asks: [structure.damping_pct]
  - name: η at its floor
    project: {declared: {limit_states: {SLO: {eta: 0.55}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.eta: unknown}
    asks: [structure.damping_pct]
  - name: η under its floor at a service state
    project: {declared: {limit_states: {SLO: {eta: 0.545}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.eta: fail}
  - name: η under its floor at SLV is taken for 1/q
    project: {declared: {limit_states: {SLV: {eta: 0.256}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.eta: unknown}
    asks: [declared.limit_states.SLV.q]
  - name: η with the damping stated
    project: {structure: {damping_pct: 5}, declared: {limit_states: {SLV: {eta: 0.816}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.eta: fail}
  - name: a spectrum with more damping
    project: {declared: {limit_states: {SLO: {spectrum: [[0, 0.2], [0.2, 0.4175]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: unknown}
    asks: [structure.damping_pct]
  - name: a spectrum at the floor of η
    project: {declared: {limit_states: {SLO: {spectrum: [[0, 0.2], [0.2, 0.275]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: unknown}
  - name: a spectrum under the floor of η
    project: {declared: {limit_states: {SLO: {spectrum: [[0, 0.2], [0.2, 0.2745]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
  - name: as low at T = 0 as a damped spectrum may seem
    project: {declared: {limit_states: {SLO: {spectrum: [[0, 0.196], [0.2, 0.4]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: unknown}
  - name: too low at T = 0 for a damped spectrum
    project: {declared: {limit_states: {SLO: {spectrum: [[0, 0.1955], [0.2, 0.4]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
  - name: as uneven as a damped spectrum may seem
    project: {declared: {limit_states: {SLO: {spectrum: [[0, 0.2], [0.2, 0.4], [0.25, 0.42]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: unknown}
  - name: too uneven for a damped spectrum
    project: {declared: {limit_states: {SLO: {spectrum: [[0, 0.2], [0.2, 0.4], [0.25, 0.4215]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
  - name: ST of a place lower on the slope
    project: {topography: {shape: slope, inclination_deg: 22, height_m: 60}, declared: {ST: 1.1}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.ST: unknown}
    asks: [topography.relative_height]
  - name: ST of the foot of the slope
    project: {topography: {shape: slope, inclination_deg: 22, height_m: 60}, declared: {ST: 1}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.ST: unknown}
  - name: ST under that of flat ground
    project: {topography: {shape: slope, inclination_deg: 22, height_m: 60}, declared: {ST: 0.995}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.ST: fail}
  - name: ST with the position stated
    project: {topography: {shape: slope, inclination_deg: 22, height_m: 60, relative_height: 1}, declared: {ST: 1.1}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.ST: fail}
  - name: S of a place lower on the slope
    project: {topography: {shape: slope, inclination_deg: 22, height_m: 60}, declared: {limit_states: {SLV: {S: 0.99}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.S: unknown}
    asks: [topography.relative_height]
  - name: S under that of flat ground
    project: {topography: {shape: slope, inclination_deg: 22, height_m: 60}, declared: {limit_states: {SLV: {S: 0.985}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.S: fail}
  - name: S against the declared ST
    project: {topography: {shape: slope, inclination_deg: 22, height_m: 60}, declared: {limit_states: {SLV: {S: 1.1, ST: 1.2}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.S: fail}
  - name: low at a site given by coordinates
    project: {declared: {limit_states: {SLV: {ag: 0.17}}}}
    impose: {ag: 0.2}
    findings: {review.ag: fail}
  - name: under twice too high
    project: {declared: {limit_states: {SLV: {ag: 0.399}}}}
    impose: {ag: 0.2}
    findings: {review.ag: warning}
  - name: twice too high
    project: {declared: {limit_states: {SLV: {ag: 0.4}}}}
    impose: {ag: 0.2}
    findings: {review.ag: unknown}
  - name: ten times too high has a likely cause
    project: {declared: {limit_states: {SLV: {ag: 2}}}}
    impose: {ag: 0.2}
    findings: {review.ag: warning}
  - name: outcropping rock
    project: {ground: {surveys: [{vs_eq_m_s: 800, bedrock_depth_m: 0}]}}
    findings: {survey.contradiction: null}
    expect: {values.subsoil: A}
  - name: soft ground with bedrock at 0 m
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: 0}]}}
    findings: {survey.contradiction: unknown}
    expect: {values.subsoil: null}
    asks: [ground.surveys.0.bedrock_depth_m]
  - name: the highest usual q
    project: {structure: {q: 6.5}}
    findings: {behaviour_factor.implausible: null}
  - name: a q above every usual system
    project: {structure: {q: 6.51}}
    findings: {behaviour_factor.implausible: unknown}
    asks: [structure.system]
  - name: a stated zone one step milder than ag suggests
    project: {site: {zone: "3"}}
    impose: {ag_475: 0.2}
    findings: {zone.unverified: warning}
  - name: a stated zone two steps milder
    project: {site: {zone: "4"}}
    impose: {ag_475: 0.2}
    findings: {zone.unverified: unknown}
  - name: damping of 5%
    project: {structure: {damping_pct: 5}}
    findings: {applicability.damping: null}
  - name: damping of 28%
    project: {structure: {damping_pct: 28}}
    findings: {applicability.damping: null}
  - name: damping under 5%
    project: {structure: {damping_pct: 4.99}}
    findings: {applicability.damping: warning}
  - name: damping over 28%
    project: {structure: {damping_pct: 28.1}}
    findings: {applicability.damping: warning}
