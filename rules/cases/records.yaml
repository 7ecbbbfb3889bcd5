# §3.2.3.6 and §7.3.5. The accelerograms are three samples long, so ratios and durations are imposed;
# real spectra are tested in tests/cli/designing/test_records.py.
base:
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
  records: {set: [{dt_s: 0.01, acceleration_g: [0, 1, 0.0]}]}
cases:
  # Number
  - name: two
    project: {records: {set: [{dt_s: 0.01, acceleration_g: [0, 1, 0.0]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.1]}], analysis: structural}}
    expect: {topics.records.count: 2}
    findings: {records.count: fail}
  - name: three
    project: {records: {set: [{dt_s: 0.01, acceleration_g: [0, 1, 0.0]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.1]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.2]}]}}
    findings: {records.count: warning}
  - name: three, with the worst effects
    project: {records: {set: [{dt_s: 0.01, acceleration_g: [0, 1, 0.0]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.1]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.2]}], effects: worst}}
    findings: {records.count: pass}
  - name: six, with the mean
    project: {records: {set: [{dt_s: 0.01, acceleration_g: [0, 1, 0.0]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.1]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.2]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.3]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.4]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.5]}], effects: mean}}
    findings: {records.count: fail}
  - name: seven, with the mean
    project: {records: {set: [{dt_s: 0.01, acceleration_g: [0, 1, 0.0]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.1]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.2]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.3]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.4]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.5]}, {dt_s: 0.01, acceleration_g: [0, 1, 0.6]}], effects: mean}}
    expect: {topics.records.count: 7, derived.records_for_mean: 7}
    findings: {records.count: pass}
  - name: scaled copies count once
    project: {records: {set: [{dt_s: 0.01, acceleration_g: [0, 0.1, -0.1]}, {dt_s: 0.01, acceleration_g: [0, 0.2, -0.2]}, {dt_s: 0.01, acceleration_g: [0, 0.3, -0.3]}]}}
    expect: {topics.records.count: 1}
    findings: {records.count: fail}
  - name: few in a geotechnical analysis
    project: {records: {analysis: geotechnical}}
    findings: {records.count: warning}
  - name: none
    project: {records: {set: null, kind: natural}}
    findings: {records.count: unknown, records.compatibility: unknown}
    asks: [records.set]
  - name: a vertical component
    project: {records: {set: [{dt_s: 0.01, acceleration_g: [0, 1, 0.0], vertical: true}]}}
    findings: {records.component: fail}
  # Tolerances
  - name: natural from 0.9 to 1.3
    project: {records: {kind: natural}, structure: {period_s: 0.5}}
    impose: {records_least: 0.9, records_most: 1.3}
    findings: {records.compatibility: pass}
  - name: natural from 0.899 to 1.3
    project: {records: {kind: natural}, structure: {period_s: 0.5}}
    impose: {records_least: 0.899, records_most: 1.3}
    findings: {records.compatibility: fail}
  - name: natural from 0.9 to 1.301
    project: {records: {kind: natural}, structure: {period_s: 0.5}}
    impose: {records_least: 0.9, records_most: 1.301}
    findings: {records.compatibility: fail}
  - name: artificial from 0.9 to 2
    project: {records: {kind: artificial}, structure: {period_s: 0.5}}
    impose: {records_least: 0.9, records_most: 2}
    findings: {records.compatibility: pass}
  - name: artificial from 0.899 to 1
    project: {records: {kind: artificial}, structure: {period_s: 0.5}}
    impose: {records_least: 0.899, records_most: 1}
    findings: {records.compatibility: fail}
  - name: simulated from 0.8 to 2
    project: {records: {kind: simulated}, structure: {period_s: 0.5}}
    impose: {records_least: 0.8, records_most: 2}
    findings: {records.compatibility: pass}
  - name: simulated from 0.799 to 1
    project: {records: {kind: simulated}, structure: {period_s: 0.5}}
    impose: {records_least: 0.799, records_most: 1}
    findings: {records.compatibility: fail}
  - name: 2008 natural from 0.9 to 1.3
    project: {edition: NTC2008, records: {kind: natural}, structure: {period_s: 0.5}}
    impose: {records_least: 0.9, records_most: 1.3}
    findings: {records.compatibility: pass}
  - name: 2008 natural from 0.899 to 1.3
    project: {edition: NTC2008, records: {kind: natural}, structure: {period_s: 0.5}}
    impose: {records_least: 0.899, records_most: 1.3}
    findings: {records.compatibility: warning}
  - name: 2008 natural from 0.9 to 1.301
    project: {edition: NTC2008, records: {kind: natural}, structure: {period_s: 0.5}}
    impose: {records_least: 0.9, records_most: 1.301}
    findings: {records.compatibility: warning}
  - name: 2008 simulated from 0.7 to 1
    project: {edition: NTC2008, records: {kind: simulated}, structure: {period_s: 0.5}}
    impose: {records_least: 0.7, records_most: 1}
    findings: {records.compatibility: warning}
  - name: 2008 artificial from 0.899 to 1
    project: {edition: NTC2008, records: {kind: artificial}, structure: {period_s: 0.5}}
    impose: {records_least: 0.899, records_most: 1}
    findings: {records.compatibility: fail}
  - name: the message gives percentages
    impose: {records_least: 0.95, records_most: 1.2}
    expect: {derived.records_damping: 5}
    says: {records.compatibility: between 95.0% and 120.0%}
  - name: a provisional target
    project: {work: {uses: null}}
    impose: {records_least: 1, records_most: 1}
    findings: {records.compatibility: warning}
  - name: artificial ones wait for the period
    project: {records: {kind: artificial}}
    impose: {records_least: 1, records_most: 1}
    expect: {topics.records.period_max: 2.0}
    findings: {records.compatibility: unknown}
    asks: [structure.period_s]
  - name: but can fail without it
    project: {records: {kind: artificial, limit_state: SLD}}
    impose: {records_least: 0.5, records_most: 1}
    findings: {records.compatibility: fail}
  - name: a shortfall within 1.5·T at SLD
    project: {records: {kind: artificial, limit_state: SLD}, structure: {period_s: 0.5}}
    impose: {records_least: 0.899, records_most: 1}
    findings: {records.compatibility: fail}
  - name: a shortfall beyond 1.5·T, artificial at SLD
    project: {records: {kind: artificial, limit_state: SLD}, structure: {period_s: 0.5}}
    impose: {records_least: 0.8, records_most: 1, records_least_near: 0.9}
    findings: {records.compatibility: warning}
  - name: a shortfall beyond 1.5·T, artificial at SLO
    project: {records: {kind: artificial, limit_state: SLO}, structure: {period_s: 0.5}}
    impose: {records_least: 0.8, records_most: 1, records_least_near: 0.9}
    findings: {records.compatibility: warning}
  - name: a shortfall beyond 1.5·T, artificial at SLV
    project: {records: {kind: artificial, limit_state: SLV}, structure: {period_s: 0.5}}
    impose: {records_least: 0.8, records_most: 1, records_least_near: 0.9}
    findings: {records.compatibility: fail}
  - name: a shortfall beyond 1.5·T, natural at SLD
    project: {records: {kind: natural, limit_state: SLD}, structure: {period_s: 0.5}}
    impose: {records_least: 0.8, records_most: 1, records_least_near: 0.9}
    findings: {records.compatibility: fail}
  - name: no shortfall at SLO
    project: {records: {kind: artificial, limit_state: SLO}, structure: {period_s: 0.5}}
    impose: {records_least: 0.9, records_most: 1}
    findings: {records.compatibility: pass}
  # Periods
  - name: natural with no period
    expect: {topics.records.period_min: 0.15, topics.records.period_max: 2.0}
    findings: {records.range: null}
    not_asks: [structure.period_s]
  - name: a short period
    project: {records: {kind: artificial}, structure: {period_s: 0.9}}
    expect: {topics.records.period_min: 0.15, topics.records.period_max: 2.0}
  - name: a long period
    project: {records: {kind: artificial}, structure: {period_s: 1.4}}
    expect: {topics.records.period_min: 0.15, topics.records.period_max: 2.8}
  - name: at SLC
    project: {records: {limit_state: SLC}, structure: {period_s: 1.4}}
    expect: {topics.records.period_min: 0.15, topics.records.period_max: 2.8}
  - name: at SLD
    project: {records: {limit_state: SLD}, structure: {period_s: 1.4}}
    expect: {topics.records.period_min: 0.15, topics.records.period_max: 2.1}
  - name: at SLO
    project: {records: {limit_state: SLO}, structure: {period_s: 1.6}}
    expect: {topics.records.period_min: 0.15, topics.records.period_max: 2.4}
  - name: isolated
    project: {records: {kind: simulated, isolated_period_s: 1.5}, structure: {period_s: 0.3}}
    expect: {topics.records.period_min: 0.15, topics.records.period_max: 1.8}
  - name: natural ones cover a stiff structure
    project: {structure: {period_s: 0.1}}
    expect: {topics.records.period_min: 0.1, topics.records.period_max: 2.0}
    findings: {records.range: null}
  - name: a range stated for natural ones
    project: {records: {period_min_s: 0.3, period_max_s: 1}, structure: {period_s: 1}}
    expect: {topics.records.period_min: 0.3, topics.records.period_max: 1.0}
    findings: {records.range: warning}
  - name: a range that starts after the period
    project: {records: {period_min_s: 0.3}, structure: {period_s: 0.29}}
    findings: {records.range: fail}
  - name: a range that ends before it
    project: {records: {period_max_s: 1}, structure: {period_s: 1.01}}
    findings: {records.range: fail}
  - name: the range of artificial ones cannot be narrowed
    project: {records: {kind: artificial, period_min_s: 0.3, period_max_s: 1}, structure: {period_s: 0.1}}
    expect: {topics.records.period_min: 0.15, topics.records.period_max: 2.0}
    findings: {records.range: null}
  - name: but can be widened
    project: {records: {kind: artificial, period_min_s: 0.1, period_max_s: 3}, structure: {period_s: 0.5}}
    expect: {topics.records.period_min: 0.1, topics.records.period_max: 3.0}
  - name: accelerograms serve beyond 4 s
    project: {structure: {period_s: 4.5}}
    expect: {topics.records.period_min: 0.15, topics.records.period_max: 9.0}
    findings: {applicability.long_period: pass}
  - name: up to the end of their range
    project: {records: {period_max_s: 4.5}, structure: {period_s: 4.5}}
    findings: {applicability.long_period: pass}
  - name: but not past it
    project: {records: {period_max_s: 4.4}, structure: {period_s: 4.5}}
    findings: {applicability.long_period: fail}
  # Target: at 0.3 s the plateau is ag·SS·F0 = 0.2 · 1.4 · 2.5 on C, and 0.2 · 2.5 on rock
  - name: 5% damping whatever the structure's
    project: {structure: {damping_pct: 20}, records: {period_min_s: 0.3}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.records.lower.0: [0.3, 0.63], topics.records.upper.0: [0.3, 0.91]}
  - name: the input of a site response analysis is on flat rock
    project: {structure: {damping_pct: 20}, topography: {shape: complex}, records: {period_min_s: 0.3, analysis: site_response}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.records.lower.0: [0.3, 0.45]}
  - name: 'of the limit state asked for: Tabella 2 gives ag = 0.06 g and F0 = 2.92 at 475 years'
    project: {records: {period_min_s: 0.2, analysis: site_response}, site: {lat: null, lon: null, island: Ventotene}}
    expect: {topics.records.lower.0: [0.2, 0.158]}
  - name: an unscaled record starts at its own peak
    expect: {topics.records.records.0.spectrum.0: [0, 1]}
  - name: a scaled one at its multiple
    project: {records: {set: [{dt_s: 0.01, acceleration_g: [0, 1, 0.0], scale: 2.5}]}}
    expect: {topics.records.mean.0: [0, 2.5]}
  - name: a site-specific spectrum
    project: {site_response: {SLV: [[0, 0.3], [2, 0.1]], SLD: [[0, 0.1], [2, 0.1]]}, records: {period_min_s: 1}}
    expect: {topics.records.lower.0: [1, 0.18]}
  - name: that of the limit state asked for
    project: {site_response: {SLV: [[0, 0.3], [2, 0.1]], SLD: [[0, 0.1], [2, 0.1]]}, records: {period_min_s: 1, limit_state: SLD}}
    expect: {topics.records.lower.0: [1, 0.09]}
  - name: one that stops short of the range
    project: {site_response: {SLV: [[0, 0.3], [2, 0.1]], SLD: [[0, 0.1], [2, 0.1]]}, structure: {period_s: 1.1}}
    findings: {records.compatibility: unknown}
  - name: no spectrum at all
    project: {topography: {shape: complex}}
    findings: {records.compatibility: unknown}
    says: {records.compatibility: records.analysis}
  # Artificial accelerograms
  - name: in a structural analysis
    project: {records: {kind: artificial, analysis: structural}}
    findings: {records.kind: pass}
  - name: in a geotechnical analysis
    project: {records: {kind: artificial, analysis: geotechnical}}
    findings: {records.kind: fail}
  - name: in a site_response analysis
    project: {records: {kind: artificial, analysis: site_response}}
    findings: {records.kind: fail}
  - name: in an analysis not stated
    project: {records: {kind: artificial}}
    findings: {records.kind: unknown}
    asks: [records.analysis]
  - name: simulated ones in a geotechnical analysis
    project: {records: {kind: simulated, analysis: geotechnical}}
    findings: {records.kind: null, records.duration: null}
  - name: 25 s long with a strong part of 10 s
    project: {records: {kind: artificial}}
    impose: {record_duration: 25, record_strong_duration: 10}
    findings: {records.duration: pass}
  - name: 24.9 s long with a strong part of 10 s
    project: {records: {kind: artificial}}
    impose: {record_duration: 24.9, record_strong_duration: 10}
    findings: {records.duration: fail}
  - name: 25 s long with a strong part of 9.95 s
    project: {records: {kind: artificial}}
    impose: {record_duration: 25, record_strong_duration: 9.95}
    findings: {records.duration: warning}
  - name: the duration is the samples'
    project: {records: {kind: artificial}}
    expect: {derived.records.0.record_duration: 0.03}
    findings: {records.duration: fail}
  - name: a specific study sets the duration
    project: {records: {kind: artificial, duration_study: true}}
    findings: {records.duration: null}
  - name: a stated range that starts after 0.15 s
    project: {records: {period_min_s: 0.16}}
    findings: {records.range: warning}
  - name: a stated range that ends before 2 s, with no period
    project: {records: {period_max_s: 1.9}}
    findings: {records.range: warning}
  - name: a stated range that ends before twice the period
    project: {records: {period_max_s: 0.9}, structure: {period_s: 0.5}}
    findings: {records.range: warning}
  - name: a stated range that reaches twice the period
    project: {records: {period_min_s: 0.15, period_max_s: 1.0}, structure: {period_s: 0.5}}
    findings: {records.range: null}
