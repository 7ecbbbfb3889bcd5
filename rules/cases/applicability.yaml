# The conditions that each edition sets on methods: §2.7, §3.2.3, §7.0, §7.2 and §7.3.6.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  # Allowable stress
  - name: limit states need no permission
    project: {structure: {design_method: limit_states}}
    findings:
      applicability.allowable_stress: null
      applicability.simplified_design: null
      applicability.limit_states: null
      applicability.vertical_component: null
      applicability.long_period: null
    not_asks: [site.zone, structure.vertical_cases]
  - name: never under NTC 2018
    project: {structure: {design_method: allowable_stress}, site: {zone: "4"}}
    findings: {applicability.allowable_stress: fail}
    says: {applicability.allowable_stress: no allowable stress}
  - name: class II in zone 4
    project: {structure: {design_method: allowable_stress}, site: {zone: "4"}, edition: NTC2008, date: 2015-06-01}
    findings: {applicability.allowable_stress: pass}
  - name: class I, temporary, in zone 4
    project:
      structure: {design_method: allowable_stress}
      site: {zone: "4"}
      work: {type: temporary, uses: [farm_building]}
      edition: NTC2008
      date: 2015-06-01
    findings: {applicability.allowable_stress: pass}
  - name: zone 3
    project: {structure: {design_method: allowable_stress}, site: {zone: "3"}, edition: NTC2008, date: 2015-06-01}
    findings: {applicability.allowable_stress: fail}
  - name: class III
    project: {structure: {design_method: allowable_stress}, work: {uses: [school]}, edition: NTC2008, date: 2015-06-01}
    findings: {applicability.allowable_stress: fail}
    not_asks: [site.zone]
  - name: type 3
    project: {structure: {design_method: allowable_stress}, site: {zone: "4"}, work: {type: high_performance}, edition: NTC2008, date: 2015-06-01}
    findings: {applicability.allowable_stress: fail}
  - name: zone not stated
    project: {structure: {design_method: allowable_stress}, edition: NTC2008, date: 2015-06-01}
    findings: {applicability.allowable_stress: unknown}
    asks: [site.zone]
  - name: class still open
    project: {structure: {design_method: allowable_stress}, site: {zone: "4"}, work: {uses: [hotel]}, edition: NTC2008, date: 2015-06-01}
    findings: {applicability.allowable_stress: unknown}
    says: {applicability.allowable_stress: no higher than II}

  # Simplified design
  - name: ag·S of 0.075 g
    project: {structure: {simplified_design: true}}
    impose: {ag: 0.0625, F0: 2.5}
    expect: {values.required_limit_states: [SLV]}
    findings: {applicability.simplified_design: pass}
    says: {applicability.simplified_design: "Fh = 0.10"}
  - name: ag·S of 0.0756 g
    project: {structure: {simplified_design: true}, site: {zone: "4"}}
    impose: {ag: 0.063, F0: 2.5}
    expect: {values.required_limit_states: [SLD, SLV]}
    findings: {applicability.simplified_design: fail}
    says: {applicability.simplified_design: here it is 0.076}
  - name: in Sardinia on category C, within 0.075 g in class II only
    project:
      structure: {simplified_design: true}
      site: {lat: null, lon: null, island: sardegna}
      work: {uses: [hotel]}
      ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}
    findings: {applicability.simplified_design: unknown}
    says: {applicability.simplified_design: not in class III}
  - name: ag·S waits for the site response analysis
    project: {structure: {simplified_design: true}, ground: {liquefiable: true}}
    findings: {applicability.simplified_design: unknown}
    says: {applicability.simplified_design: site response}
  - name: 2008, zone 4
    project: {structure: {simplified_design: true}, site: {zone: "4"}, edition: NTC2008, date: 2015-06-01}
    expect: {values.required_limit_states: [SLV]}
    findings: {applicability.simplified_design: pass}
    says: {applicability.simplified_design: "0.07 g"}
  - name: 2008, zone 3
    project: {structure: {simplified_design: true}, site: {zone: "3"}, edition: NTC2008, date: 2015-06-01}
    impose: {ag: 0.04}
    findings: {applicability.simplified_design: fail}
    says: {applicability.simplified_design: only in zone 4}
  - name: 2008, zone not stated
    project: {structure: {simplified_design: true}, edition: NTC2008, date: 2015-06-01}
    findings: {applicability.simplified_design: unknown}
    asks: [site.zone]

  # Limit states
  - name: 2018, class II
    project: {structure: {limit_states_checked: [SLD, SLV]}}
    expect: {values.required_limit_states: [SLD, SLV]}
    findings: {applicability.limit_states: pass}
  - name: 2018, class III without SLO
    project: {structure: {limit_states_checked: [SLD, SLV, SLC]}, work: {uses: [school]}}
    expect: {values.required_limit_states: [SLO, SLD, SLV]}
    findings: {applicability.limit_states: fail}
    says: {applicability.limit_states: "Missing: SLO"}
  - name: 2008, class II
    project: {structure: {limit_states_checked: [SLD, SLV]}, edition: NTC2008, date: 2015-06-01}
    expect: {values.required_limit_states: [SLD, SLV]}
    findings: {applicability.limit_states: pass}
  - name: 2008, class III without SLO
    project: {structure: {limit_states_checked: [SLD, SLV, SLC]}, work: {uses: [school]}, edition: NTC2008, date: 2015-06-01}
    expect: {values.required_limit_states: [SLO, SLD, SLV]}
    findings: {applicability.limit_states: fail}
    says: {applicability.limit_states: "Missing: SLO"}
  - name: class I without SLD
    project: {structure: {limit_states_checked: [SLV]}, work: {uses: [farm_building]}}
    findings: {applicability.limit_states: fail}
    says: {applicability.limit_states: "Missing: SLD"}
  - name: class IV
    project: {structure: {limit_states_checked: [SLO, SLD, SLV]}, declared: {use_class: IV}}
    expect: {values.required_limit_states: [SLO, SLD, SLV]}
    findings: {applicability.limit_states: pass}
  - name: SLO left out while the class may rise
    project: {structure: {limit_states_checked: [SLD, SLV]}, work: {uses: [hotel]}}
    findings: {applicability.limit_states: unknown}
    asks: [work.significant_crowding]
  - name: enough for any class
    project: {structure: {limit_states_checked: [SLO, SLD, SLV]}, work: {uses: [hotel]}}
    findings: {applicability.limit_states: pass}

  # Vertical component
  - name: left out at ag of 0.15 g
    project: {structure: {vertical_cases: [long_span], vertical_included: false}}
    impose: {ag: 0.15}
    expect: {values.vertical_required: true}
    findings: {applicability.vertical_component: fail}
  - name: left out just under 0.15 g
    project: {structure: {vertical_cases: [long_span], vertical_included: false}}
    impose: {ag: 0.149}
    expect: {values.vertical_required: false}
    findings: {applicability.vertical_component: warning}
    says: {applicability.vertical_component: can also be read}
  - name: included
    project: {structure: {vertical_cases: [long_span], vertical_included: true}}
    impose: {ag: 0.2}
    findings: {applicability.vertical_component: pass}
    says: {applicability.vertical_component: includes}
  - name: not stated
    project: {structure: {vertical_cases: [long_span]}}
    impose: {ag: 0.2}
    findings: {applicability.vertical_component: unknown}
    asks: [structure.vertical_included]
  - name: no sensitive feature
    project: {structure: {vertical_cases: [], vertical_included: false}}
    impose: {ag: 0.3}
    expect: {values.vertical_required: false}
    findings: {applicability.vertical_component: pass}
    says: {applicability.vertical_component: not required}
  - name: left out, features not stated
    project: {structure: {vertical_included: false}}
    impose: {ag: 0.3}
    findings: {applicability.vertical_component: unknown}
    asks: [structure.vertical_cases]
  - name: left out in weak motion, features not stated
    project: {structure: {vertical_included: false}}
    impose: {ag: 0.1}
    findings: {applicability.vertical_component: pass}
    not_asks: [structure.vertical_cases]
  - name: a bridge that says nothing
    project: {work: {uses: [road_bridge]}}
    impose: {ag: 0.2}
    expect: {values.vertical_required: true}
    findings: {applicability.vertical_component: warning}
    says: {applicability.vertical_component: does not say}
  - name: a bridge that leaves it out
    project: {work: {uses: [road_bridge]}, structure: {vertical_included: false}}
    impose: {ag: 0.2}
    findings: {applicability.vertical_component: fail}
  - name: 2008, zone 2
    project: {structure: {vertical_cases: [thrusting], vertical_included: false}, site: {zone: "2"}, edition: NTC2008, date: 2015-06-01}
    impose: {ag: 0.1}
    expect: {values.vertical_required: true}
    findings: {applicability.vertical_component: fail}
  - name: 2008, zone 3
    project: {structure: {vertical_cases: [thrusting], vertical_included: false}, site: {zone: "3"}, edition: NTC2008, date: 2015-06-01}
    impose: {ag: 0.2}
    expect: {values.vertical_required: false}
    findings: {applicability.vertical_component: pass}
    says: {applicability.vertical_component: not required}

  # Fundamental period
  - name: 4 s
    project: {structure: {period_s: 4}}
    findings: {applicability.long_period: pass}
  - name: 4.05 s
    project: {structure: {period_s: 4.05}}
    findings: {applicability.long_period: fail}
  - name: 4.05 s with a specific analysis
    project: {structure: {period_s: 4.05}, site_response: {SLV: [[0, 0.4], [5, 0.1]]}}
    findings: {applicability.long_period: warning}

  # Geotechnical works, existing works and bridges
  - name: a wall of class IV needs no SLO
    project: {work: {uses: [retaining_wall]}, declared: {use_class: IV}, structure: {limit_states_checked: [SLV, SLD]}}
    expect: {values.required_limit_states: [SLD, SLV]}
    findings: {applicability.limit_states: pass}
  - name: but it needs SLD
    project: {work: {uses: [retaining_wall]}, structure: {limit_states_checked: [SLV]}}
    findings: {applicability.limit_states: fail}
  - name: 2008, an existing work of any class needs only an ultimate state
    project: {edition: NTC2008, date: 2015-06-01, existing: {works: [local_works]}, declared: {use_class: IV}, structure: {limit_states_checked: [SLV]}}
    findings: {applicability.limit_states: pass}
  - name: a bridge without SLO
    project: {work: {uses: [road_bridge]}, declared: {use_class: IV}, structure: {limit_states_checked: [SLV, SLD]}}
    findings: {applicability.limit_states: warning}

  # The range of the formula of η
  - name: a damping of 4.9%
    project: {structure: {damping_pct: 4.9}}
    findings: {applicability.damping: warning}
  - name: a damping of 5%
    project: {structure: {damping_pct: 5}}
    findings: {applicability.damping: null}
  - name: a damping of 28%
    project: {structure: {damping_pct: 28}}
    findings: {applicability.damping: null}
  - name: a damping of 28.1%
    project: {structure: {damping_pct: 28.1}}
    findings: {applicability.damping: warning}
