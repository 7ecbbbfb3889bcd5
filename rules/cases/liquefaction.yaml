# §7.11.3.4.2. In the base no exemption holds, and the design omits the check.
base:
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
  liquefaction: {checked: false, water_table_m: 3, level_ground: true, shallow_foundations: true, clean_sand: false, grading_outside_bands: false}
cases:
  - name: no exemption
    expect: {topics.liquefaction.may_omit: false}
    findings: {liquefaction.omission: fail}
  - name: amax = 0.1 g
    impose: {amax: 0.1}
    expect: {topics.liquefaction.may_omit: false}
    findings: {liquefaction.omission: fail}
  - name: amax under 0.1 g asks nothing
    project: {liquefaction: {water_table_m: null, checked: null}}
    impose: {amax: 0.0995}
    expect: {topics.liquefaction.may_omit: true, verdict: compliant}
    says: {liquefaction.omission: is under 0.1 g}
  - name: water table at 15 m
    project: {liquefaction: {water_table_m: 15}}
    expect: {topics.liquefaction.may_omit: false}
    findings: {liquefaction.omission: fail}
  - name: water table below 15 m
    project: {liquefaction: {water_table_m: 15.1}}
    expect: {topics.liquefaction.may_omit: true}
    findings: {liquefaction.omission: pass}
  - name: deep water table on a slope
    project: {liquefaction: {water_table_m: 20, level_ground: false}}
    expect: {topics.liquefaction.may_omit: false}
    findings: {liquefaction.omission: fail}
  - name: deep water table with piles
    project: {liquefaction: {water_table_m: 20, shallow_foundations: false}}
    expect: {topics.liquefaction.may_omit: false}
    findings: {liquefaction.omission: fail}
  - name: (N1)60 = 30
    project: {liquefaction: {clean_sand: true, n1_60: 30}}
    expect: {topics.liquefaction.may_omit: false}
    findings: {liquefaction.omission: fail}
  - name: (N1)60 over 30
    project: {liquefaction: {clean_sand: true, n1_60: 30.2}}
    expect: {topics.liquefaction.may_omit: true}
    findings: {liquefaction.omission: pass}
  - name: qc1N = 180
    project: {liquefaction: {clean_sand: true, qc1n: 180}}
    expect: {topics.liquefaction.may_omit: false}
    findings: {liquefaction.omission: fail}
  - name: qc1N over 180
    project: {liquefaction: {clean_sand: true, qc1n: 181}}
    expect: {topics.liquefaction.may_omit: true}
    findings: {liquefaction.omission: pass}
  - name: either test is enough
    project: {liquefaction: {clean_sand: true, qc1n: 100, n1_60: 35}}
    expect: {topics.liquefaction.may_omit: true}
    findings: {liquefaction.omission: pass}
  - name: dense, but not clean sand
    project: {liquefaction: {n1_60: 40, qc1n: 200}}
    expect: {topics.liquefaction.may_omit: false}
    findings: {liquefaction.omission: fail}
  - name: grading outside the bands
    project: {liquefaction: {grading_outside_bands: true}}
    expect: {topics.liquefaction.may_omit: true}
    findings: {liquefaction.omission: pass}
  - name: a low magnitude does not count in 2018
    project: {liquefaction: {magnitude: 4.5}}
    expect: {topics.liquefaction.may_omit: false}
    findings: {liquefaction.omission: fail}
  - name: 2008, magnitude under 5
    project: {edition: NTC2008, liquefaction: {magnitude: 4.98}}
    expect: {topics.liquefaction.may_omit: true}
    findings: {liquefaction.omission: pass}
  - name: 2008, magnitude 5
    project: {edition: NTC2008, liquefaction: {magnitude: 5}}
    expect: {topics.liquefaction.may_omit: false}
    findings: {liquefaction.omission: fail}
  - name: 2008 asks the magnitude
    project: {edition: NTC2008}
    findings: {liquefaction.omission: unknown}
    asks: [liquefaction.magnitude]
  - name: clean sand asks its resistance
    project: {liquefaction: {clean_sand: true}}
    findings: {liquefaction.omission: unknown}
    asks: [liquefaction.n1_60]
    not_asks: [liquefaction.magnitude]
  - name: was it checked?
    project: {liquefaction: {checked: null}}
    findings: {liquefaction.omission: unknown}
    asks: [liquefaction.checked]
  - name: checked, with its outcome
    project: {liquefaction: {checked: true, water_table_m: null}, ground: {liquefiable: false}}
    expect: {verdict: compliant}
    findings: {liquefaction.omission: pass}
  - name: checked, without its outcome
    project: {liquefaction: {checked: true}}
    findings: {liquefaction.omission: unknown}
    asks: [ground.liquefiable]
  - name: no acceleration yet
    project: {topography: {shape: complex}}
    expect: {topics.liquefaction.may_omit: null}
    findings: {liquefaction.omission: unknown}
    says: {liquefaction.omission: site response}
  - name: no acceleration yet, but exempt anyway
    project: {topography: {shape: complex}, liquefaction: {grading_outside_bands: true}}
    expect: {topics.liquefaction.may_omit: true}
    findings: {liquefaction.omission: pass}
  - name: with nothing given, whether it was checked is asked first
    project: {liquefaction: {checked: null, water_table_m: null}}
    asks: [liquefaction.checked]
    not_asks: [liquefaction.water_table_m]
  - name: exempt, yet said to be liquefiable
    project: {liquefaction: {grading_outside_bands: true}, ground: {liquefiable: true}}
    findings: {liquefaction.omission: warning}
  - name: level ground on a steep slope
    project: {liquefaction: {water_table_m: 20}, topography: {shape: slope, inclination_deg: 25, height_m: 50, relative_height: 1}}
    findings: {liquefaction.slope: warning}
  - name: level ground on the flat
    project: {liquefaction: {water_table_m: 20}}
    findings: {liquefaction.slope: null}
  - name: level ground on a steep slope, water table at 15 m
    project: {liquefaction: {water_table_m: 15}, topography: {shape: slope, inclination_deg: 25, height_m: 50}}
    findings: {liquefaction.slope: null}
  - name: level ground on a steep slope, water table at 15.5 m
    project: {liquefaction: {water_table_m: 15.5}, topography: {shape: slope, inclination_deg: 25, height_m: 50}}
    findings: {liquefaction.slope: warning}
