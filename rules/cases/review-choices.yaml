# The designer's nominal life, class and categories against what the law requires.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  # Nominal life
  - name: 2018, 49 years
    project: {declared: {VN: 49}}
    expect: {values.VN: 50}
    findings: {review.VN: fail}
    says: {review.VN: unsafe}
  - name: 2018, 50 years
    project: {declared: {VN: 50}}
    expect: {values.VN: 50}
    findings: {review.VN: pass}
    says: {review.VN: the table gives}
  - name: 2018, 75 years
    project: {declared: {VN: 75}}
    expect: {values.VN: 75}
    findings: {review.VN: pass}
    says: {review.VN: was adopted}
  - name: 2008, 49 years
    project: {declared: {VN: 49}, edition: NTC2008, date: 2015-06-01}
    expect: {values.VN: 50}
    findings: {review.VN: fail}
    says: {review.VN: unsafe}
  - name: 2008, 50 years
    project: {declared: {VN: 50}, edition: NTC2008, date: 2015-06-01}
    expect: {values.VN: 50}
    findings: {review.VN: pass}
    says: {review.VN: the table gives}
  - name: 2008, 75 years
    project: {declared: {VN: 75}, edition: NTC2008, date: 2015-06-01}
    expect: {values.VN: 75}
    findings: {review.VN: pass}
    says: {review.VN: was adopted}
  - name: 10 years while reuse is not stated
    project: {work: {type: temporary}, declared: {VN: 10}}
    findings: {review.VN: unknown}
    asks: [work.reusable]

  # Use class
  - name: II for a dwelling
    project: {declared: {use_class: II}}
    expect: {values.use_class: II}
    findings: {review.use_class: pass}
    says: {review.use_class: "Declared II, required II"}
  - name: III for a dwelling
    project: {declared: {use_class: III}}
    expect: {values.use_class: III}
    findings: {review.use_class: pass}
    says: {review.use_class: higher class}
  - name: I for a dwelling
    project: {declared: {use_class: I}}
    expect: {values.use_class: II}
    findings: {review.use_class: fail}
    says: {review.use_class: unsafe}
  - name: II for a school
    project: {declared: {use_class: II}, work: {uses: [school], hosts_emergency_functions: false, emergency_plans: [], state_competence: false}}
    expect: {values.use_class: III}
    findings: {review.use_class: fail}
    says: {review.use_class: class III is required}
  - name: I for a farm building
    project: {declared: {use_class: I}, work: {uses: [farm_building]}}
    expect: {values.use_class: I}
    findings: {review.use_class: pass}
    says: {review.use_class: required I}
  - name: III for a hotel of unknown crowding
    project: {declared: {use_class: III}, work: {uses: [hotel]}}
    expect: {values.use_class: III}
    findings: {review.use_class: pass}
    says: {review.use_class: higher class}
  - name: II for a hotel of unknown crowding
    project: {declared: {use_class: II}, work: {uses: [hotel]}}
    expect: {values.use_class: II}
    findings: {review.use_class: unknown}
  - name: I for a work of unknown use
    project: {declared: {use_class: I}, work: {uses: null}}
    expect: {values.use_class: II}
    findings: {review.use_class: unknown}
  - name: II for a class III work that could be IV
    project: {work: {uses: [factory], hazardous_activity: true}, declared: {use_class: II}}
    expect: {values.highest_possible_use_class: IV}
    findings: {review.use_class: fail}
  - name: III for a class III work that could be IV
    project: {work: {uses: [factory], hazardous_activity: true}, declared: {use_class: III}}
    findings: {review.use_class: unknown}
    says: {review.use_class: III to IV}
    asks: [work.major_accident_risk]

  # Subsoil
  - name: as surveyed
    project: {declared: {subsoil: B}}
    findings: {review.subsoil: pass}
    says: {review.subsoil: support}
  - name: a softer category
    project: {ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}, declared: {subsoil: C}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {values.subsoil: B}
    findings: {review.subsoil: warning}
    says: {review.subsoil: on the safe side}
  - name: a stiffer category
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}, declared: {subsoil: B}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {values.subsoil: C}
    findings: {review.subsoil: fail}
    says: {review.subsoil: unsafe}
  - name: a softer category with a lower plateau
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}, declared: {subsoil: D}}
    impose: {ag: 0.4, F0: 2.4, Tc_star: 0.3}
    expect: {values.subsoil: C}
    findings: {review.subsoil: fail}
    says: {review.subsoil: unsafe}
  - name: an equal plateau and a longer one
    project: {ground: {surveys: [{vs_eq_m_s: 900, bedrock_depth_m: 0}]}, declared: {subsoil: B}}
    impose: {ag: 0.5, F0: 2.5, Tc_star: 0.3}
    expect: {values.subsoil: A}
    findings: {review.subsoil: warning}
    says: {review.subsoil: on the safe side}
  - name: an equal plateau and a shorter one
    project: {ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}, declared: {subsoil: A}}
    impose: {ag: 0.5, F0: 2.5, Tc_star: 0.3}
    expect: {values.subsoil: B}
    findings: {review.subsoil: fail}
    says: {review.subsoil: unsafe}
  - name: a higher plateau and a lower falling branch
    project: {ground: {surveys: [{vs_eq_m_s: 150, bedrock_depth_m: not_reached}]}, declared: {subsoil: C}}
    impose: {ag: 0.4, F0: 2.4, Tc_star: 0.3}
    expect: {values.subsoil: D}
    findings: {review.subsoil: fail}
    says: {review.subsoil: unsafe}
  - name: a category on liquefiable ground
    project: {ground: {liquefiable: true}, declared: {subsoil: B}}
    findings: {review.subsoil: fail}
    says: {review.subsoil: compulsory}
  - name: the same, with site-specific spectra
    project: {ground: {liquefiable: true}, declared: {subsoil: B}, site_response: {SLV: [[0, 0.4], [0.3, 1.2], [2, 0.3]]}}
    findings: {review.subsoil: warning}
    says: {review.subsoil: adopted instead}
  - name: 2008, S2 on liquefiable ground
    project: {ground: {liquefiable: true}, declared: {subsoil: S2}, edition: NTC2008, date: 2015-06-01}
    findings: {review.subsoil: pass}
  - name: 2008, S2 on category B
    project: {declared: {subsoil: S2}, edition: NTC2008, date: 2015-06-01}
    findings: {review.subsoil: warning}
    says: {review.subsoil: on the safe side}

  # Topography
  - name: with no relief described
    project: {topography: null, declared: {topography: T4}}
    expect: {values.topography: T4, values.ST: 1.4}
    findings: {review.topography: warning}
    says: {review.topography: unverified}
  - name: T1 on a T3 ridge
    project: {topography: {shape: ridge, inclination_deg: 20, height_m: 50}, declared: {topography: T1}}
    expect: {values.topography: T3}
    findings: {review.topography: fail}
    says: {review.topography: unsafe}
  - name: T2 on a T3 ridge
    project: {topography: {shape: ridge, inclination_deg: 20, height_m: 50}, declared: {topography: T2}}
    expect: {values.topography: T3}
    findings: {review.topography: warning}
    says: {review.topography: no lower}
  - name: T3 on a T3 ridge
    project: {topography: {shape: ridge, inclination_deg: 20, height_m: 50}, declared: {topography: T3}}
    expect: {values.topography: T3}
    findings: {review.topography: pass}
  - name: T4 on a T3 ridge
    project: {topography: {shape: ridge, inclination_deg: 20, height_m: 50}, declared: {topography: T4}}
    expect: {values.topography: T3}
    findings: {review.topography: warning}
    says: {review.topography: no lower}
  - name: on complex relief
    project: {topography: {shape: complex}, declared: {topography: T1}}
    findings: {review.topography: fail}
    says: {review.topography: needs a site response}
  - name: on complex relief, with site-specific spectra
    project: {topography: {shape: complex}, declared: {topography: T1}, site_response: {SLV: [[0, 0.4], [0.3, 1.2], [2, 0.3]]}}
    findings: {review.topography: warning}
    says: {review.topography: adopted instead}
