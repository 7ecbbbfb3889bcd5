# §7.11.3.1: the analysis of a soil column. A thin layer of the bedrock itself passes the record on unchanged;
# tests/services/test_site_response.py has the cases that need real records.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
  soil_column:
    layers:
      - &rock {thickness_m: 8, vs_m_s: 800, unit_weight_kn_m3: 22, damping_pct: 0}
      - &bedrock {vs_m_s: 800, unit_weight_kn_m3: 22, damping_pct: 0}
  records: {set: [{dt_s: 0.01, acceleration_g: [0, 0.1, 0.2, 0.1, 0, -0.1, -0.2, -0.1, 0]}]}
cases:
  - name: rock on rock amplifies nothing
    expect:
      topics.soil_column.column_depth: 8
      topics.soil_column.column_period: 0.04
      derived.column_strain_ratio: 0.65
      derived.column_compared_from: 0.1
      derived.column_water_table: null
      topics.soil_column.FA_short: 1
      topics.soil_column.FA_middle: 1
      topics.soil_column.FA_long: 1
      topics.soil_column.column_spectrum.0: [0, 0.2]
    findings: {soil_column.input: null, soil_column.convergence: pass, soil_column.strain: pass}
  - name: the records are held against the spectrum on rock
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {topics.records.target.0: [0, 0.2], topics.soil_column.column_simplified.0: [0, 0.24]}
    not_asks: [records.analysis]
  - name: a ridge multiplies the site's spectrum by ST, and not the amplification factors
    impose: {ST: 1.2}
    expect: {topics.soil_column.column_spectrum.0: [0, 0.24], topics.soil_column.FA_short: 1}
  - name: no records
    project: {records: null}
    findings: {soil_column.input: unknown, soil_column.convergence: null}
    asks: [records.set]
  - name: records meant for the structure are not run
    project: {records: {analysis: structural}}
    findings: {soil_column.input: warning, soil_column.convergence: null}
  - name: artificial records are refused without a question
    project: {records: {kind: artificial}}
    findings: {records.kind: fail}
    not_asks: [records.analysis]
  - name: a column that ends above the bedrock
    project: {soil_column: {layers: [*rock, {vs_m_s: 799, unit_weight_kn_m3: 22, damping_pct: 0}]}}
    says: {soil_column.input: 799 m/s}
  - name: liquefiable ground
    project: {ground: {liquefiable: true}}
    says: {soil_column.input: total stress}
  - name: complex relief
    project: {topography: {shape: complex}}
    says: {soil_column.input: one-dimensional}
  - {name: strain at 0.4%, impose: {largest_strain: 0.4}, findings: {soil_column.strain: pass}}
  - {name: just over, impose: {largest_strain: 0.401}, says: {soil_column.strain: loses accuracy}}
  - {name: strain at 1%, impose: {largest_strain: 1}, says: {soil_column.strain: loses accuracy}}
  - {name: just over 1%, impose: {largest_strain: 1.001}, says: {soil_column.strain: beyond the range}}
  - name: strain past the end of a layer's curves
    project:
      soil_column:
        layers:
          - {thickness_m: 8, vs_m_s: 800, unit_weight_kn_m3: 22, curves: {strain_pct: [0.00001, 0.0001], modulus_ratio: [1, 0.9], damping_pct: [1, 2]}}
          - *bedrock
    says: {soil_column.strain: passes the end}
  - {name: the project's spectrum is 90% of ours, impose: {column_excess: 1.11111111}, project: {site_response: {SLV: [[0, 0.1], [4, 0.1]]}}, findings: {soil_column.comparison: pass}}
  - {name: it is less, impose: {column_excess: 1.112}, project: {site_response: {SLV: [[0, 0.1], [4, 0.1]]}}, findings: {soil_column.comparison: warning}}
  - name: parameters declared beside a soil column are the study's
    project: {declared: {limit_states: {SLV: {amax: 0.02, F0: 3, TC: 0.2}}}}
    findings: {review.F0: null, soil_column.comparison: warning}
  - {name: the simplified spectrum is 90% of ours, impose: {column_over_simplified: 1.11111111}, findings: {soil_column.comparison: pass}}
  - {name: or less, impose: {column_over_simplified: 1.112}, says: {soil_column.comparison: only if adopted}}
  - name: the comparison is at the records' limit state and at 5% damping
    project:
      structure: {damping_pct: 20}
      records: {limit_state: SLD}
      declared: {site_study: true, limit_states: {SLD: {amax: 0.1, F0: 3, TC: 0.6}}}
      site: {lat: null, lon: null, island: sardegna}
    impose: {column_amax: 0.1, VR: 49.7126}  # TR is 50 years, where ag is 0.0235 g and F0 2.67
    expect:
      topics.soil_column.column_S: 4.255
      topics.soil_column.column_designers.1: [0.2, 0.3]
      topics.soil_column.column_simplified.1.1: 0.0753
  - {name: complex relief has no ST, project: {topography: {shape: complex}}, expect: {derived.column_ST: 1}}
  - name: built-in curves take the column as dry
    project: {soil_column: {layers: [{thickness_m: 8, vs_m_s: 800, unit_weight_kn_m3: 22, curves: darendeli}, *bedrock]}}
    expect: {derived.column_water_table: 8}
  - name: a record of no motion gives no amplification factor
    project: {records: {set: [{dt_s: 0.01, acceleration_g: [0, 0, 0]}]}}
    expect: {topics.soil_column.FA_short: null}
