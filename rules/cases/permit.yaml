# DPR 380/2001, art. 94-bis.
base:
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  # Improvement and upgrading
  - name: zone 1
    project: {site: {zone: '1'}, permit: {works: upgrading}}
    impose: {ag_475: 0.17}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation, verdict: compliant}
    findings: {permit.route: pass, permit.unclear: null}
    says: {permit.route: Regions add their own rules}
  - name: zone 2, ag = 0.1495
    project: {site: {zone: '2'}, permit: {works: improvement}}
    impose: {ag_475: 0.1495}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation}
    findings: {permit.unclear: warning}
  - name: zone 2, ag = 0.15
    project: {site: {zone: '2'}, permit: {works: improvement}}
    impose: {ag_475: 0.15}
    expect: {topics.permit.permit_category: minor, topics.permit.permit_route: deposit}
    findings: {permit.unclear: null}
  - name: zone 2, ag = 0.1995
    project: {site: {zone: '2'}, permit: {works: improvement}}
    impose: {ag_475: 0.1995}
    expect: {topics.permit.permit_category: minor, topics.permit.permit_route: deposit}
    findings: {permit.unclear: null}
  - name: zone 2, ag = 0.2
    project: {site: {zone: '2'}, permit: {works: improvement}}
    impose: {ag_475: 0.2}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation}
    findings: {permit.unclear: warning}
  - name: zone 2, ag = 0.201
    project: {site: {zone: '2'}, permit: {works: improvement}}
    impose: {ag_475: 0.201}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation}
    findings: {permit.unclear: null}
  - name: zone 2, ag = 0.25
    project: {site: {zone: '2'}, permit: {works: improvement}}
    impose: {ag_475: 0.25}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation}
    findings: {permit.unclear: null}
  - name: zone 2, ag = 0.251
    project: {site: {zone: '2'}, permit: {works: improvement}}
    impose: {ag_475: 0.251}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation}
    findings: {permit.unclear: warning}
  - name: a subzone
    project: {site: {zone: 2A}, permit: {works: improvement}}
    impose: {ag_475: 0.22}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation}
  - name: zone 3
    project: {site: {zone: '3'}, permit: {works: upgrading}}
    impose: {ag_475: 0.26}
    expect: {topics.permit.permit_category: minor, topics.permit.permit_route: deposit}
    findings: {permit.unclear: null}
  - name: zone 4
    project: {site: {zone: '4'}, permit: {works: upgrading}}
    expect: {topics.permit.permit_category: minor, topics.permit.permit_route: deposit}
    findings: {permit.unclear: warning}
  - name: no zone
    project: {permit: {works: upgrading}}
    findings: {permit.route: unknown}
    asks: [site.zone]
  - name: the works on an existing structure prevail
    project: {site: {zone: '1'}, permit: {works: local}, existing: {works: [added_storeys]}}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation}
  - name: under 2008 the declared intervention is used
    project: {edition: NTC2008, site: {zone: '1'}, permit: {works: null}, existing: {works: [added_storeys], intervention: upgrading}}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation}
  # New, strategic and local works
  - name: complex in zone 2
    project: {site: {zone: '2'}, permit: {works: new, complex: true}}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation}
    findings: {permit.unclear: null}
  - name: usual in zone 1
    project: {site: {zone: '1'}, permit: {works: new, complex: false}}
    expect: {topics.permit.permit_category: minor, topics.permit.permit_route: deposit}
    findings: {permit.unclear: null}
  - name: zone 2 asks whether it is complex
    project: {site: {zone: '2'}, permit: {works: new}}
    asks: [permit.complex]
  - name: complex in zone 3
    project: {site: {zone: '3'}, permit: {works: new, complex: true}}
    expect: {topics.permit.permit_category: minor, topics.permit.permit_route: deposit}
  - name: usual in zone 4
    project: {site: {zone: '4'}, permit: {works: new}}
    expect: {topics.permit.permit_category: minor, topics.permit.permit_route: deposit, verdict: compliant}
    findings: {permit.unclear: null}
  - name: a new school in zone 2
    project: {work: {uses: [school], hosts_emergency_functions: false, emergency_plans: []}, site: {zone: '2'}, permit: {works: new}}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation}
    findings: {permit.unclear: warning}
    not_asks: [permit.complex]
  - name: a new fire station in zone 1
    project: {work: {uses: [fire_station]}, site: {zone: '1'}, permit: {works: new, complex: true}}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation}
    findings: {permit.unclear: null}
  - name: a new school in zone 3
    project: {work: {uses: [school], hosts_emergency_functions: false, emergency_plans: []}, site: {zone: '3'}, permit: {works: new}}
    expect: {topics.permit.permit_category: minor, topics.permit.permit_route: deposit}
  - name: improving a school in zone 2, whatever ag
    project: {work: {uses: [school], hosts_emergency_functions: false, emergency_plans: []}, site: {zone: '2'}, permit: {works: improvement, route: deposit}}
    impose: {ag_475: 0.14}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation}
    findings: {permit.route: fail, permit.unclear: null}
  - name: a class chosen above the required one
    project: {declared: {use_class: IV}, site: {zone: '2'}, permit: {works: new, complex: false}}
    expect: {topics.permit.permit_category: minor, topics.permit.permit_route: deposit}
  - name: a class not yet known
    project: {work: {uses: null}, site: {zone: '2'}, permit: {works: new, complex: false}}
    findings: {permit.route: unknown}
  - name: a class settled below the highest
    project: {site: {zone: '2'}, permit: {works: new, complex: false}}
    impose: {highest_possible_use_class: III}
    expect: {topics.permit.permit_category: minor, topics.permit.permit_route: deposit}
    cites: {topics.permit.permit_category: 'art. 94-bis, comma 1, b) 3'}
  - name: local works on a school in zone 1
    project: {work: {uses: [school], hosts_emergency_functions: false, emergency_plans: []}, site: {zone: '1'}, permit: {works: local}}
    expect: {topics.permit.permit_category: minor, topics.permit.permit_route: deposit}
    cites: {topics.permit.permit_category: 'art. 94-bis, comma 1, b) 2'}
  - name: local works need no zone
    project: {permit: {works: local}}
    expect: {topics.permit.permit_category: minor, topics.permit.permit_route: deposit, verdict: compliant}
  - name: of no relevance
    project: {site: {zone: '1'}, permit: {works: new, no_public_risk: true}}
    expect: {topics.permit.permit_category: no_relevance, topics.permit.permit_route: deposit, verdict: compliant}
  # Declarations and dates
  - name: rightly declared
    project: {site: {zone: '1'}, permit: {works: upgrading, route: authorisation, category: relevant}}
    findings: {permit.route: pass}
  - name: deposit where authorisation is needed
    project: {site: {zone: '1'}, permit: {works: upgrading, route: deposit}}
    impose: {ag_475: 0.14}
    findings: {permit.route: fail}
  - name: minor where it is relevant
    project: {site: {zone: '1'}, permit: {works: upgrading, category: minor}}
    findings: {permit.route: fail}
  - name: a complex work in zone 2 with low ag
    project: {site: {zone: '2'}, permit: {works: new, complex: true, route: deposit}}
    impose: {ag_475: 0.14}
    findings: {permit.route: fail}
  - name: deposit above both ranges
    project: {site: {zone: '2'}, permit: {works: upgrading, route: deposit}}
    impose: {ag_475: 0.26}
    findings: {permit.route: fail}
  - name: deposit below both ranges only warns
    project: {site: {zone: '2'}, permit: {works: upgrading, route: deposit}}
    impose: {ag_475: 0.1495}
    expect: {derived.permit_below_ranges: true}
    findings: {permit.route: warning}
  - name: 0.15 g is not below the ranges
    project: {site: {zone: '2'}, permit: {works: upgrading, route: deposit}}
    impose: {ag_475: 0.15, permit_category: relevant}
    findings: {permit.route: fail}
  - name: authorisation where deposit is enough
    project: {site: {zone: '3'}, permit: {works: upgrading, route: authorisation}}
    findings: {permit.route: warning}
  - name: no relevance with no list behind it
    project: {site: {zone: '3'}, permit: {works: local, category: no_relevance}}
    findings: {permit.route: warning}
  - name: the first day
    project: {date: '2019-12-24', site: {zone: '1'}, permit: {works: upgrading}}
    expect: {topics.permit.permit_category: relevant, topics.permit.permit_route: authorisation}
  - name: the day before
    project: {date: '2019-12-23', site: {zone: '1'}, permit: {works: upgrading, route: deposit}}
    expect: {topics.permit.permit_route: null}
    findings: {permit.route: warning}
  - name: local works do not hide a declared upgrading
    project: {site: {zone: '1'}, existing: {works: [local_works]}, permit: {works: upgrading, route: deposit}}
    findings: {permit.route: fail}
  - name: a complex structure is relevant though said to be of no relevance
    project: {site: {zone: '2'}, permit: {works: new, complex: true, no_public_risk: true, route: deposit}}
    findings: {permit.route: fail}
  - name: a wrong class of intervention is one failure
    project: {site: {zone: '1'}, existing: {works: [added_storeys], intervention: local}, permit: {route: deposit}}
    findings: {existing.intervention: fail, permit.route: warning}
  - name: class IV declared beyond need, in zone 2
    project: {site: {zone: '2'}, declared: {use_class: IV}, permit: {works: new, complex: false, route: deposit}}
    findings: {permit.declared_class: warning}
  - name: the same in zone 3
    project: {site: {zone: '3'}, declared: {use_class: IV}, permit: {works: new, route: deposit}}
    findings: {permit.declared_class: null}

  # Letter b) 3-bis
  - name: a new work of class I is not asked whether it is complex
    project: {site: {zone: '1'}, work: {uses: [farm_building]}, permit: {works: new, route: deposit}}
    expect: {topics.permit.permit_category: minor}
    cites: {topics.permit.permit_category: "art. 94-bis, comma 1, b) 3-bis"}
    not_asks: [permit.complex]
  - name: a complex one fits two letters
    project: {site: {zone: '2'}, work: {uses: [farm_building]}, permit: {works: new, complex: true, route: deposit}}
    findings: {permit.route: pass, permit.unclear: warning}
  - name: but not in zone 3
    project: {site: {zone: '3'}, work: {uses: [farm_building]}, permit: {works: new, complex: true}}
    findings: {permit.unclear: null}
