# §3.2.2 and §7.11.3: when the analysis is compulsory, and what becomes of its spectra.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  - name: not needed on ordinary ground
    expect: {values.site_response_required: false}
    findings: {site_response.required: null, site_response.spectrum: null}
  - name: liquefiable ground
    project: {ground: {liquefiable: true}}
    expect: {limit_states.SLV.S: null}
    findings: {site_response.required: unknown}
    says: {site_response.required: liquefiable}
    asks: [site_response.SLV]
  - name: complex relief
    project: {topography: {shape: complex}}
    findings: {site_response.required: unknown}
    says: {site_response.required: relief is complex}
    asks: [site_response.SLV]
  - name: complex relief with no survey
    project: {topography: {shape: complex}, ground: null}
    findings: {site_response.required: unknown}
    says: {site_response.required: relief is complex}
  - name: ground outside the table
    project: {ground: {surveys: [{vs_eq_m_s: 90, bedrock_depth_m: not_reached}]}}
    findings: {site_response.required: unknown}
    says: {site_response.required: fits none}
    asks: [site_response.SLV]
  - name: 2008, S2
    project: {ground: {surveys: [{vs_eq_m_s: 250, bedrock_depth_m: 25}]}, edition: NTC2008, date: 2015-06-01}
    findings: {site_response.required: unknown}
    says: {site_response.required: fits none}

  # Spectra given
  - name: they are adopted
    project:
      ground: {liquefiable: true}
      structure: {q: 3}
      site_response: {SLD: [[0, 0.4], [0.3, 1.2], [2, 0.3]], SLV: [[0, 0.4], [0.3, 1.2], [2, 0.3]]}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect:
      verdict: compliant
      limit_states.SLV.amax: 0.4
      limit_states.SLV.spectra.horizontal_elastic: [[0, 0.4], [0.3, 1.2], [2, 0.3]]
      limit_states.SLV.spectra.horizontal_design: null
      limit_states.SLV.dg: null
      limit_states.SLV.vg: null
    findings: {site_response.required: pass, site_response.SLV: pass, site_response.SLO: null}
  - name: a required limit state is left out
    project: {ground: {liquefiable: true}, site_response: {SLV: [[0, 0.4], [0.3, 1.2], [2, 0.3]]}}
    findings: {site_response.SLD: unknown, site_response.SLC: null}
    asks: [site_response.SLD]
    not_asks: [site_response.SLO]
  - name: a voluntary analysis may cover one limit state
    project: {site_response: {SLV: [[0, 0.4], [0.3, 1.2], [2, 0.3]]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    expect: {limit_states.SLD.amax: 0.24}
    findings: {site_response.required: null, site_response.SLD: null}

  # Against the simplified spectrum, whose plateau on B is 0.2 × 1.2 × 2.5 = 0.6 g
  - name: equal to it
    project: {site_response: {SLV: [[0, 0.24], [0.3, 0.6]]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.SLV: pass}
    says: {site_response.SLV: category B}
  - name: below it
    project: {site_response: {SLV: [[0, 0.24], [0.3, 0.54]]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.SLV: warning}
    says: {site_response.SLV: "At T = 0.300 s it is only 90%"}
  - name: on complex relief it is taken with ST = 1
    project: {topography: {shape: complex}, site_response: {SLV: [[0, 0.24], [0.3, 0.54]]}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.SLV: warning}
    says: {site_response.SLV: "only 90%"}
  - name: 2008, S2 is compared by velocity and depth alone
    project: {ground: {liquefiable: true}, site_response: {SLV: [[0, 0.4], [0.3, 1.2], [2, 0.3]]}, edition: NTC2008, date: 2015-06-01}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.SLV: pass}
    says: {site_response.SLV: category B}
  - name: 2008, S1 is compared with rock
    project:
      ground: {surveys: [{vs_eq_m_s: 90, bedrock_depth_m: not_reached}], soft_layer: true}
      site_response: {SLV: [[0, 0.4], [0.3, 1.2], [2, 0.3]]}
      edition: NTC2008
      date: 2015-06-01
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {site_response.SLV: pass}
    says: {site_response.SLV: category A}
  - name: a site spectrum that stops short of the structure's period
    project: {structure: {period_s: 2.1}, site_response: {SLV: [[0, 2], [2, 2]]}}
    findings: {site_response.SLV: unknown}
  - name: a site spectrum that just reaches it
    project: {structure: {period_s: 2}, site_response: {SLV: [[0, 2], [2, 2]]}}
    findings: {site_response.SLV: pass}
