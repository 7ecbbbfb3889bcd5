# §8.3 and §8.4.
base:
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  - name: added_storeys
    project: {existing: {works: [added_storeys]}}
    expect: {topics.existing.required_intervention: upgrading, topics.existing.least_zeta: 1.0}
    asks: [existing.zeta_after]
  - name: extension
    project: {existing: {works: [extension]}}
    expect: {topics.existing.required_intervention: upgrading, topics.existing.least_zeta: 1.0}
    asks: [existing.zeta_after]
  - name: new_system
    project: {existing: {works: [new_system]}}
    expect: {topics.existing.required_intervention: upgrading, topics.existing.least_zeta: 1.0}
    asks: [existing.zeta_after]
  - name: new verticals carrying 50%
    project: {existing: {works: [new_verticals], new_verticals_pct: 50}}
    expect: {topics.existing.required_intervention: upgrading, topics.existing.least_zeta: 1.0}
  - name: new verticals carrying less
    project: {existing: {works: [new_verticals], new_verticals_pct: 49.9}}
    expect: {topics.existing.required_intervention: local, topics.existing.least_zeta: null}
  - name: loads up by 10%
    project: {existing: {works: [change_of_use], load_increase_pct: 10}}
    expect: {topics.existing.required_intervention: local, topics.existing.least_zeta: null}
    not_asks: [existing.previous_use_class]
  - name: loads up by more
    project: {existing: {works: [change_of_use], load_increase_pct: 10.05}}
    expect: {topics.existing.required_intervention: upgrading, topics.existing.least_zeta: 0.8}
    cites: {topics.existing.least_zeta: §8.4.3}
  - name: more load with no change of use
    project: {existing: {works: [local_works], load_increase_pct: 20}}
    expect: {topics.existing.required_intervention: local, topics.existing.least_zeta: null, verdict: compliant}
    findings: {existing.zeta: null}
  - name: the higher of two cases
    project: {existing: {works: [change_of_use, added_storeys]}}
    expect: {topics.existing.required_intervention: upgrading, topics.existing.least_zeta: 1.0}
    not_asks: [existing.load_increase_pct]
  - name: becoming a school
    project: {work: {uses: [school], hosts_emergency_functions: false, emergency_plans: []}, existing: {works: [change_of_use], load_increase_pct: 0, previous_use_class: II}}
    expect: {topics.existing.required_intervention: upgrading, topics.existing.least_zeta: 0.8}
  - name: staying a school
    project: {work: {uses: [school], hosts_emergency_functions: false, emergency_plans: []}, existing: {works: [change_of_use], load_increase_pct: 0, previous_use_class: III}}
    expect: {topics.existing.required_intervention: local, topics.existing.least_zeta: null}
  - name: a school is asked its former class
    project: {work: {uses: [school], hosts_emergency_functions: false, emergency_plans: []}, existing: {works: [change_of_use], load_increase_pct: 0}}
    asks: [existing.previous_use_class]
  - name: becoming class IV
    project: {declared: {use_class: IV}, existing: {works: [], previous_use_class: III}}
    expect: {topics.existing.required_intervention: upgrading, topics.existing.least_zeta: 0.8}
  - name: becoming another class III
    project: {declared: {use_class: III}, existing: {works: [change_of_use], load_increase_pct: 0, previous_use_class: II}}
    expect: {topics.existing.required_intervention: local, topics.existing.least_zeta: null}
  - name: voluntary upgrading
    project: {existing: {works: [global_works], intervention: upgrading, zeta_after: 0.8}}
    expect: {topics.existing.required_intervention: improvement, topics.existing.least_zeta: 0.8, topics.existing.intervention: upgrading}
    findings: {existing.intervention: pass, existing.zeta: pass}
    cites: {topics.existing.least_zeta: C8.4.3}
  - name: no works stated
    project: {existing: {intervention: local}}
    findings: {existing.intervention: unknown}
    asks: [existing.works]
  # Improvement
  - name: a school at 0.6
    project: {work: {uses: [school], hosts_emergency_functions: false, emergency_plans: []}, existing: {works: [global_works], intervention: improvement, zeta_after: 0.6}}
    expect: {topics.existing.required_intervention: improvement, topics.existing.least_zeta: 0.6, verdict: compliant}
    findings: {existing.intervention: pass, existing.zeta: pass}
  - name: a school under 0.6
    project: {work: {uses: [school], hosts_emergency_functions: false, emergency_plans: []}, existing: {works: [global_works], intervention: improvement, zeta_after: 0.599}}
    findings: {existing.intervention: pass, existing.zeta: fail}
  - name: class IV
    project: {declared: {use_class: IV}, existing: {works: [global_works]}}
    expect: {topics.existing.least_zeta: 0.6}
  - name: another class III
    project: {declared: {use_class: III}, existing: {works: [global_works], zeta_before: 0.3, zeta_after: 0.4}}
    expect: {topics.existing.least_zeta: 0.4}
    findings: {existing.zeta: pass}
  - name: class II gaining too little
    project: {existing: {works: [global_works], zeta_before: 0.7, zeta_after: 0.799}}
    expect: {topics.existing.least_zeta: 0.8}
    findings: {existing.zeta: fail}
  - name: class II needs the former ζE
    project: {existing: {works: [global_works], zeta_after: 0.5}}
    findings: {existing.zeta: unknown}
    asks: [existing.zeta_before]
  - name: class I has no minimum
    project: {work: {uses: [farm_building]}, existing: {works: [global_works], zeta_after: 0.1}}
    expect: {topics.existing.least_zeta: null}
    findings: {existing.zeta: null}
  - name: a class that may yet be IV
    project: {work: {uses: null}, existing: {works: [global_works], zeta_before: 0.1, zeta_after: 0.3}}
    findings: {existing.zeta: unknown}
  - name: a class III that may yet be IV
    project: {work: {uses: [theatre, road_bridge]}, existing: {works: [global_works], zeta_before: 0.1, zeta_after: 0.3}}
    expect: {values.use_class: III}
    findings: {existing.zeta: unknown}
  - name: a class III that cannot be IV
    project: {work: {uses: [theatre, road_bridge]}, existing: {works: [global_works], zeta_before: 0.1, zeta_after: 0.3}}
    impose: {highest_possible_use_class: III}
    findings: {existing.zeta: pass}
  - name: a school kept in class II
    project: {work: {uses: [school], hosts_emergency_functions: false, emergency_plans: []}, existing: {works: [global_works], zeta_before: 0.1}}
    impose: {required_use_class: II, highest_possible_use_class: II}
    expect: {topics.existing.least_zeta: 0.2}
  - name: isolation at 1
    project: {existing: {works: [local_works], zeta_isolation: 1}}
    findings: {existing.isolation: pass}
  - name: isolation under 1
    project: {existing: {works: [local_works], zeta_isolation: 0.995}}
    findings: {existing.isolation: fail}
  # Declarations and heritage
  - name: too low a class fails once
    project: {existing: {works: [added_storeys], intervention: improvement, zeta_after: 0.7}}
    expect: {topics.existing.intervention: upgrading}
    findings: {existing.intervention: fail, existing.zeta: warning}
  - name: global works declared local
    project: {existing: {works: [global_works], intervention: local}}
    findings: {existing.intervention: fail}
  - name: heritage may stop at improvement
    project: {work: {heritage_listed: true}, existing: {works: [added_storeys], intervention: improvement, zeta_before: 0.3, zeta_after: 0.35}}
    expect: {topics.existing.required_intervention: improvement, topics.existing.least_zeta: 0.4}
    findings: {existing.intervention: pass, existing.zeta: warning}
  - name: heritage with a change of use
    project: {work: {heritage_listed: true}, existing: {works: [change_of_use], load_increase_pct: 20}}
    expect: {topics.existing.required_intervention: improvement}
  - name: heritage with local works
    project: {work: {heritage_listed: true}, existing: {works: [local_works]}}
    expect: {topics.existing.required_intervention: local}
  - name: heritage that claims upgrading
    project: {work: {heritage_listed: true}, existing: {works: [added_storeys], intervention: upgrading, zeta_after: 0.9}}
    findings: {existing.zeta: fail}
  # Limit states, §8.3
  - name: SLV is enough
    project: {work: {uses: [school], hosts_emergency_functions: false, emergency_plans: []}, existing: {works: [local_works]}, structure: {limit_states_checked: [SLV]}}
    expect: {values.required_limit_states: [SLV]}
    findings: {applicability.limit_states: pass}
  - name: or SLC
    project: {existing: {works: [local_works]}, structure: {limit_states_checked: [SLC]}}
    findings: {applicability.limit_states: pass}
  - name: but one of them is needed
    project: {existing: {works: [local_works]}, structure: {limit_states_checked: [SLD]}}
    findings: {applicability.limit_states: fail}
  - name: class IV needs the service states
    project: {declared: {use_class: IV}, existing: {works: [local_works]}, structure: {limit_states_checked: [SLV]}}
    findings: {applicability.limit_states: fail}
  - name: a share of load on new verticals counts though the works omit them
    project: {existing: {works: [global_works], new_verticals_pct: 80}}
    expect: {topics.existing.required_intervention: upgrading}
  - name: a school left over 0.6, but less safe than before
    project: {work: {uses: [school]}, existing: {works: [global_works], zeta_before: 0.75, zeta_after: 0.65}}
    findings: {existing.reduction: fail}
  - name: local works that lower the safety
    project: {existing: {works: [local_works], zeta_before: 0.5, zeta_after: 0.49}}
    findings: {existing.reduction: fail}
  - name: local works that keep it
    project: {existing: {works: [local_works], zeta_before: 0.5, zeta_after: 0.5}}
    findings: {existing.reduction: null}
  - name: a fall that misses the least ζE too is one failure
    project: {existing: {works: [global_works], zeta_before: 0.5, zeta_after: 0.4}}
    findings: {existing.zeta: fail, existing.reduction: warning}
  - name: a fall that leaves the safety of a new structure
    project: {existing: {works: [local_works], zeta_before: 1.2, zeta_after: 1.0}}
    findings: {existing.reduction: null}
  - name: a rise of less than 0.1 that reaches 1
    project: {existing: {works: [global_works], zeta_before: 0.95, zeta_after: 1.0}}
    findings: {existing.zeta: warning}
  - name: and one that does not
    project: {existing: {works: [global_works], zeta_before: 0.95, zeta_after: 0.99}}
    findings: {existing.zeta: fail}
  - name: over 10% more load with no change of use
    project: {existing: {works: [local_works], load_increase_pct: 10.1}}
    findings: {existing.loads: warning}
  - name: 10% more load with no change of use
    project: {existing: {works: [local_works], load_increase_pct: 10}}
    findings: {existing.loads: null}
  - name: a fall from 1.2 to just under 1
    project: {existing: {works: [local_works], zeta_before: 1.2, zeta_after: 0.95}}
    findings: {existing.reduction: fail}
  - name: a school that falls to exactly its least ratio
    project: {work: {uses: [school]}, existing: {works: [global_works], zeta_before: 0.7, zeta_after: 0.6}}
    findings: {existing.reduction: fail}

  # An improvement must raise the safety
  - name: a school that stays at 0.65
    project: {work: {uses: [school]}, existing: {works: [global_works], intervention: improvement, zeta_before: 0.65, zeta_after: 0.65}}
    findings: {existing.reduction: fail}
  - name: one that stays at 0.6
    project: {work: {uses: [school]}, existing: {works: [global_works], zeta_before: 0.6, zeta_after: 0.6}}
    findings: {existing.reduction: fail}
  - name: one that stays at 0.999
    project: {work: {uses: [school]}, existing: {works: [global_works], zeta_before: 0.999, zeta_after: 0.999}}
    findings: {existing.reduction: fail}
  - name: one that stays at 1
    project: {work: {uses: [school]}, existing: {works: [global_works], zeta_before: 1, zeta_after: 1}}
    findings: {existing.reduction: null}
  - name: a house that stays at 0.65 fails once
    project: {existing: {works: [global_works], zeta_before: 0.65, zeta_after: 0.65}}
    findings: {existing.zeta: fail, existing.reduction: warning}

  # NTC 2008 §8.4
  - name: 2008, an added storey declared a local repair
    project: {edition: NTC2008, date: 2015-06-01, existing: {works: [added_storeys], intervention: local}}
    expect: {topics.existing.required_intervention: upgrading}
    findings: {existing.intervention: fail}
    cites: {topics.existing.required_intervention: §8.4.1}
  - name: 2008, upgrading is not asked for ζE
    project: {edition: NTC2008, date: 2015-06-01, existing: {works: [added_storeys], intervention: upgrading}}
    expect: {verdict: compliant, topics.existing.least_zeta: null}
  - name: 2008, upgrading reaches the safety of a new structure
    project: {edition: NTC2008, date: 2015-06-01, existing: {works: [change_of_use], load_increase_pct: 10.01, zeta_after: 0.9}}
    expect: {topics.existing.least_zeta: 1}
    findings: {existing.zeta: fail}
  - name: 2008, loads up by 10%
    project: {edition: NTC2008, date: 2015-06-01, existing: {works: [change_of_use], load_increase_pct: 10}}
    expect: {topics.existing.required_intervention: local}
  - name: 2008, a change of class with more load
    project: {edition: NTC2008, date: 2015-06-01, existing: {works: [], previous_use_class: I, load_increase_pct: 11}}
    expect: {topics.existing.required_intervention: upgrading}
  - name: 2008, any connected extension
    project: {edition: NTC2008, date: 2015-06-01, existing: {works: [minor_extension]}}
    expect: {topics.existing.required_intervention: upgrading}
  - name: 2018, only one that alters the response
    project: {existing: {works: [minor_extension]}}
    expect: {topics.existing.required_intervention: local}
  - name: 2008, improvement has no least ζE
    project: {edition: NTC2008, date: 2015-06-01, existing: {works: [global_works], intervention: improvement, zeta_before: 0.3, zeta_after: 0.35}}
    expect: {verdict: compliant}

  # Confidence factors
  - name: LC1
    project: {existing: {knowledge_level: LC1, confidence_factor: 1.35}}
    expect: {topics.existing.confidence_factor: 1.35, verdict: compliant}
    not_asks: [existing.works]
  - name: LC2
    project: {existing: {knowledge_level: LC2, confidence_factor: 1.19}}
    expect: {topics.existing.confidence_factor: 1.2}
    findings: {existing.confidence_factor: fail}
  - name: LC3
    project: {edition: NTC2008, date: 2015-06-01, existing: {knowledge_level: LC3, confidence_factor: 1}}
    expect: {topics.existing.confidence_factor: 1, verdict: compliant}
  - name: FC under 1
    project: {existing: {confidence_factor: 0.999}}
    findings: {existing.confidence_factor: fail}
  - name: FC with no level
    project: {existing: {confidence_factor: 1.2}}
    says: {existing.confidence_factor: on trust}
  - name: heritage has its own FC
    project: {work: {heritage_listed: true}, existing: {knowledge_level: LC1, confidence_factor: 1.27}}
    findings: {existing.confidence_factor: warning}
  - name: pushover of a frame at LC1
    project: {structure: {system: concrete_frame}, analysis: {method: pushover}, existing: {knowledge_level: LC1}}
    findings: {existing.knowledge_level: warning}
