# §2.5.3, [2.5.5] and [2.5.7], with Tab. 2.5.I.
base:
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  - name: category G1
    project: {masses: {loads: [{category: G1, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 1000}
  - name: category G2
    project: {masses: {loads: [{category: G2, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 1000}
  - name: category A
    project: {masses: {loads: [{category: A, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 300}
  - name: category B
    project: {masses: {loads: [{category: B, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 300}
  - name: category C
    project: {masses: {loads: [{category: C, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 600}
  - name: category D
    project: {masses: {loads: [{category: D, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 600}
  - name: category E
    project: {masses: {loads: [{category: E, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 800}
  - name: category F
    project: {masses: {loads: [{category: F, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 600}
  - name: category G
    project: {masses: {loads: [{category: G, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 300}
  - name: category H
    project: {masses: {loads: [{category: H, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 0}
  - name: category snow_low
    project: {masses: {loads: [{category: snow_low, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 0}
  - name: category snow_high
    project: {masses: {loads: [{category: snow_high, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 200}
  - name: category wind
    project: {masses: {loads: [{category: wind, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 0}
  - name: category thermal
    project: {masses: {loads: [{category: thermal, load_kn: 1000}]}}
    expect: {topics.masses.seismic_weight: 0}
  - name: weight and mass
    project: {masses: {loads: [{category: G1, load_kn: 2000}, {category: G2, load_kn: 700}, {category: A, load_kn: 810}]}}
    expect: {topics.masses.seismic_weight: 2943, topics.masses.seismic_mass: 300, topics.masses.combination_max: null, verdict: compliant}
  - name: the combination
    project: {masses: {loads: [{category: G1, load_kn: 2000}, {category: G2, load_kn: 700}, {category: A, load_kn: 810}], seismic_effect_kn: 500, prestress_kn: -100}}
    expect: {topics.masses.seismic_weight: 2943, topics.masses.combination_max: 3343, topics.masses.combination_min: 2343}
  - name: the combination with no prestress
    project: {masses: {loads: [{category: G1, load_kn: 2000}, {category: G2, load_kn: 700}, {category: A, load_kn: 810}], seismic_effect_kn: 500}}
    expect: {topics.masses.combination_max: 3443, topics.masses.combination_min: 2443}
  - name: a ψ2 of its own
    project: {masses: {loads: [{category: other, load_kn: 1000, psi2: 0.45}]}}
    expect: {topics.masses.seismic_weight: 450}
    findings: {masses.psi2: null}
  - name: a ψ2 with no category
    project: {masses: {loads: [{load_kn: 1000, psi2: 0.45}]}}
    expect: {topics.masses.seismic_weight: 450, verdict: compliant}
  - name: another category needs its ψ2
    project: {masses: {loads: [{category: other, load_kn: 1000}]}}
    asks: [masses.loads.0.psi2]
  - name: neither
    project: {masses: {loads: [{load_kn: 1000}]}}
    asks: [masses.loads.0.category]
  - name: no loads
    project: {masses: {declared_mass_t: 10}}
    findings: {masses.mass: unknown}
    asks: [masses.loads]
  - name: the code's ψ2
    project: {masses: {loads: [{category: C, load_kn: 1000, psi2: 0.6}]}}
    findings: {masses.psi2: pass}
  - name: a higher ψ2 is adopted
    project: {masses: {loads: [{category: C, load_kn: 1000, psi2: 0.7}]}}
    expect: {topics.masses.seismic_weight: 700}
    findings: {masses.psi2: warning}
  - name: a lower ψ2 fails once
    project: {masses: {loads: [{category: C, load_kn: 9810, psi2: 0.3}], declared_weight_kn: 2943, declared_mass_t: 300}}
    expect: {topics.masses.seismic_weight: 5886}
    findings: {masses.psi2: fail, masses.weight: pass, masses.mass: pass}
  - name: declared rightly
    project: {masses: {loads: [{category: G1, load_kn: 2000}, {category: G2, load_kn: 700}, {category: A, load_kn: 810}], declared_weight_kn: 2943, declared_mass_t: 300}}
    findings: {masses.weight: pass, masses.mass: pass}
  - name: declared too low
    project: {masses: {loads: [{category: G1, load_kn: 2000}, {category: G2, load_kn: 700}, {category: A, load_kn: 810}], declared_weight_kn: 2841}}
    findings: {masses.weight: fail}
  - name: a mass declared too low
    project: {masses: {loads: [{category: G1, load_kn: 2943}], declared_mass_t: 280}}
    findings: {masses.mass: fail}
  - name: declared too high
    project: {masses: {loads: [{category: G1, load_kn: 2000}, {category: G2, load_kn: 700}, {category: A, load_kn: 810}], declared_weight_kn: 2945, declared_mass_t: 301}}
    findings: {masses.weight: warning, masses.mass: warning}
  - name: declared to the unit
    project: {masses: {loads: [{category: G1, load_kn: 1000.4}], declared_weight_kn: 1000}}
    findings: {masses.weight: pass}
  - name: the mass too
    project: {masses: {loads: [{category: G1, load_kn: 984}], declared_mass_t: 100}}
    findings: {masses.mass: pass}
  - name: but not to the ten
    project: {masses: {loads: [{category: G1, load_kn: 1004}], declared_weight_kn: 1000, declared_mass_t: 100}}
    findings: {masses.weight: warning, masses.mass: warning}
  - name: '2008'
    project: {edition: NTC2008, masses: {loads: [{category: G1, load_kn: 2000}, {category: G2, load_kn: 700}, {category: A, load_kn: 810}]}}
    expect: {topics.masses.seismic_weight: 2943}
  - name: no permanent load
    project: {masses: {loads: [{category: A, load_kn: 500}]}}
    findings: {masses.permanent: warning}
  - name: a permanent load among them
    project: {masses: {loads: [{category: G1, load_kn: 900}, {category: A, load_kn: 500}]}}
    findings: {masses.permanent: null}
