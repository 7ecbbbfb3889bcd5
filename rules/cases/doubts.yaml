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
  - name: a smaller reduction is an error
    project: {declared: {limit_states: {SLV: {spectrum: [[0, 0.2], [0.2, 0.4175]]}}}}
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
  - name: low against the town centre
    project: {site: {lat: null, lon: null, municipality: Firenze}, declared: {limit_states: {SLV: {ag: 0.1202}}}}
    impose: {ag: 0.2}
    findings: {review.ag: unknown}
    asks: [site.lat]
  - name: too low for any site in the town
    project: {site: {lat: null, lon: null, municipality: Firenze}, declared: {limit_states: {SLV: {ag: 0.12}}}}
    impose: {ag: 0.2}
    findings: {review.ag: fail}
  - name: low at a site given by coordinates
    project: {declared: {limit_states: {SLV: {ag: 0.17}}}}
    impose: {ag: 0.2}
    findings: {review.ag: fail}
  - name: four times too high
    project: {declared: {limit_states: {SLV: {ag: 0.8}}}}
    impose: {ag: 0.2}
    findings: {review.ag: warning}
  - name: over four times too high
    project: {declared: {limit_states: {SLV: {ag: 0.802}}}}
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
