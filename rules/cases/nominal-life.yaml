# §2.4.1 and §2.4.3: Tab. 2.4.I, Tab. 2.4.II and VR = VN·CU.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  # NTC 2018: class and type
  - name: 2018, class I
    project: {work: {uses: [farm_building]}}
    expect: {values.use_class: I, values.VN: 50, values.CU: 0.7, values.VR: 35.0}
    findings: {nominal_life.short_reference_period: null, nominal_life.checks_may_be_omitted: null, nominal_life.reusable: null}
  - name: 2018, class II
    project: {work: {uses: [dwelling]}}
    expect: {values.use_class: II, values.VN: 50, values.CU: 1.0, values.VR: 50.0}
    findings: {nominal_life.short_reference_period: null, nominal_life.checks_may_be_omitted: null, nominal_life.reusable: null}
  - name: 2018, class III
    project: {work: {uses: [school]}}
    expect: {values.use_class: III, values.VN: 50, values.CU: 1.5, values.VR: 75.0}
    findings: {nominal_life.short_reference_period: null, nominal_life.checks_may_be_omitted: null, nominal_life.reusable: null}
  - name: 2018, class IV
    project: {work: {uses: [fire_station], hosts_emergency_functions: true}}
    expect: {values.use_class: IV, values.VN: 50, values.CU: 2.0, values.VR: 100.0}
    findings: {nominal_life.short_reference_period: null, nominal_life.checks_may_be_omitted: null, nominal_life.reusable: null}
  - name: 2018, high performance
    project: {work: {type: high_performance}}
    expect: {values.required_VN: 100, values.VR: 100, values.provisional: false}

  # NTC 2008: class and type
  - name: 2008, class I
    project: {work: {uses: [farm_building]}, edition: NTC2008, date: 2015-06-01}
    expect: {values.use_class: I, values.VN: 50, values.CU: 0.7, values.VR: 35.0}
    findings: {nominal_life.short_reference_period: null, nominal_life.checks_may_be_omitted: null, nominal_life.reusable: null}
  - name: 2008, class II
    project: {work: {uses: [dwelling]}, edition: NTC2008, date: 2015-06-01}
    expect: {values.use_class: II, values.VN: 50, values.CU: 1.0, values.VR: 50.0}
    findings: {nominal_life.short_reference_period: null, nominal_life.checks_may_be_omitted: null, nominal_life.reusable: null}
  - name: 2008, class III
    project: {work: {uses: [school]}, edition: NTC2008, date: 2015-06-01}
    expect: {values.use_class: III, values.VN: 50, values.CU: 1.5, values.VR: 75.0}
    findings: {nominal_life.short_reference_period: null, nominal_life.checks_may_be_omitted: null, nominal_life.reusable: null}
  - name: 2008, class IV
    project: {work: {uses: [fire_station], hosts_emergency_functions: true}, edition: NTC2008, date: 2015-06-01}
    expect: {values.use_class: IV, values.VN: 50, values.CU: 2.0, values.VR: 100.0}
    findings: {nominal_life.short_reference_period: null, nominal_life.checks_may_be_omitted: null, nominal_life.reusable: null}
  - name: 2008, high performance
    project: {work: {type: high_performance}, edition: NTC2008, date: 2015-06-01}
    expect: {values.required_VN: 100, values.VR: 100, values.provisional: false}

  # NTC 2008: type 1, and the floor of 35 years
  - name: 2008, temporary
    project: {work: {type: temporary}, edition: NTC2008, date: 2015-06-01}
    expect: {values.required_VN: 10, values.VR: 35, values.provisional: false}
    findings: {nominal_life.short_reference_period: null}
    not_asks: [work.reusable, work.duration_years]
  - name: 2008, temporary with a shorter life
    project: {work: {type: temporary}, declared: {VN: 5}, edition: NTC2008, date: 2015-06-01}
    expect: {values.VN: 5, values.VR: 35}
    findings: {review.VN: pass}
  - name: 2008, construction phase
    project: {work: {type: construction_phase}, edition: NTC2008, date: 2015-06-01}
    expect: {values.required_VN: 10, values.VR: 35, values.provisional: false}
    findings: {nominal_life.short_reference_period: null}
    not_asks: [work.reusable, work.duration_years]
  - name: 2008, construction phase with a shorter life
    project: {work: {type: construction_phase}, declared: {VN: 5}, edition: NTC2008, date: 2015-06-01}
    expect: {values.VN: 5, values.VR: 35}
    findings: {review.VN: pass}
  - name: 2008, reuse changes nothing
    project: {work: {type: temporary, reusable: true, duration_years: 1}, edition: NTC2008, date: 2015-06-01}
    expect: {values.required_VN: 10}
    findings: {nominal_life.reusable: null, nominal_life.checks_may_be_omitted: pass}
    says: {nominal_life.checks_may_be_omitted: may be omitted}

  # NTC 2018: type 1
  - name: temporary
    project: {work: {type: temporary, reusable: false}}
    expect: {values.required_VN: 10, values.VR: 10, values.provisional: false}
    findings: {nominal_life.short_reference_period: warning, nominal_life.reusable: null}
  - name: temporary, reuse not stated
    project: {work: {type: temporary}}
    expect: {values.VN: 10, values.provisional: true}
    asks: [work.reusable]
  - name: reusable is not temporary
    project: {work: {type: temporary, reusable: true, duration_years: 1}}
    expect: {values.required_VN: 50, values.VR: 50}
    findings: {nominal_life.reusable: warning, nominal_life.checks_may_be_omitted: pass}
    says: {nominal_life.checks_may_be_omitted: are required}
  - name: an ordinary work may be reusable
    project: {work: {reusable: true, duration_years: 1}}
    expect: {values.required_VN: 50}
    findings: {nominal_life.reusable: null, nominal_life.checks_may_be_omitted: null}
  - name: a short construction phase
    project: {work: {type: construction_phase, duration_years: 1.9}}
    expect: {values.required_VN: 5}
    findings: {nominal_life.checks_may_be_omitted: pass}
    says: {nominal_life.checks_may_be_omitted: may be omitted}
    not_asks: [work.reusable]
  - name: a phase of two years
    project: {work: {type: construction_phase, duration_years: 2}}
    expect: {values.required_VN: 5}
    findings: {nominal_life.checks_may_be_omitted: pass}
    says: {nominal_life.checks_may_be_omitted: are required}
  - name: a long phase
    project: {work: {type: construction_phase, duration_years: 7}}
    expect: {values.required_VN: 7}
    findings: {nominal_life.checks_may_be_omitted: pass}
    says: {nominal_life.checks_may_be_omitted: are required}
  - name: a phase of unknown length
    project: {work: {type: construction_phase}}
    expect: {values.VN: 5, values.provisional: true}
    asks: [work.duration_years]
  - name: a temporary work of one year
    project: {work: {type: temporary, reusable: false, duration_years: 1}}
    findings: {nominal_life.checks_may_be_omitted: pass}
    says: {nominal_life.checks_may_be_omitted: may be omitted}
  - name: a temporary work that outlasts its life
    project: {work: {type: temporary, reusable: false, duration_years: 10.5}}
    expect: {values.VN: 10}
    findings: {nominal_life.checks_may_be_omitted: warning}
    says: {nominal_life.checks_may_be_omitted: exceeds}
  - name: a temporary work may not have a shorter life
    project: {work: {type: temporary, reusable: false}, declared: {VN: 9}}
    expect: {values.VN: 10}
    findings: {review.VN: fail}

  # NTC 2018: Tab. C2.4.I
  - name: VR just under 35
    project: {work: {type: temporary, reusable: false}, declared: {VN: 34.5}}
    expect: {values.VR: 34.5}
    findings: {nominal_life.short_reference_period: warning}
  - name: a declared 35 is adopted
    project: {work: {type: temporary, reusable: false}, declared: {VR: 35}}
    expect: {values.VR: 35}
    findings: {nominal_life.short_reference_period: null, review.VR: pass}
  - name: a declared 36 is not
    project: {work: {type: temporary, reusable: false}, declared: {VR: 36}}
    expect: {values.VR: 10}
    findings: {nominal_life.short_reference_period: warning, review.VR: warning}
  - name: a declared 35 does not shorten VR
    project: {declared: {VR: 35}}
    expect: {values.VR: 50}
    findings: {review.VR: fail}

  # Major-accident plants
  - name: deaths possible outside
    project: {work: {uses: [factory], hazardous_activity: true, major_accident_risk: true, upper_tier_plant: true, fatal_outside_plant: true}}
    expect: {values.use_class: IV, values.CU: 2.5, values.VR: 125}
  - name: no deaths outside
    project: {work: {uses: [factory], hazardous_activity: true, major_accident_risk: true, upper_tier_plant: true, fatal_outside_plant: false}}
    expect: {values.CU: 2, values.provisional: false}
  - name: consequences not stated
    project: {work: {uses: [factory], hazardous_activity: true, major_accident_risk: true, upper_tier_plant: true}}
    expect: {values.CU: 2, values.provisional: true}
    asks: [work.fatal_outside_plant]
  - name: a declared CU over 2 is adopted
    project: {work: {uses: [factory], hazardous_activity: true, major_accident_risk: true, upper_tier_plant: true}, declared: {CU: 2.1}}
    expect: {values.CU: 2.1}
    findings: {review.CU: pass}
    not_asks: [work.fatal_outside_plant]
  - name: a declared CU of 2 is too low
    project:
      work: {uses: [factory], hazardous_activity: true, major_accident_risk: true, upper_tier_plant: true, fatal_outside_plant: true}
      declared: {CU: 2}
    expect: {values.CU: 2.5}
    findings: {review.CU: fail}
  - name: a lower-tier plant
    project: {work: {uses: [factory], hazardous_activity: true, major_accident_risk: true, upper_tier_plant: false, fatal_outside_plant: false}}
    expect: {values.use_class: III, values.CU: 2}
  - name: 2008 has no CU over 2
    project:
      work: {uses: [factory], hazardous_activity: true, major_accident_risk: true, upper_tier_plant: true, fatal_outside_plant: true}
      edition: NTC2008
      date: 2015-06-01
    expect: {values.CU: 2}

  # Provisional values
  - name: the class may still rise
    project: {work: {uses: [hotel]}}
    expect: {values.use_class: II, values.provisional: true}
  - name: the declared class is the highest possible
    project: {work: {uses: [hotel]}, declared: {use_class: IV}}
    expect: {values.use_class: IV, values.provisional: false}
