# Each usual mistake, made on purpose in a separate calculation, must be named.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  # Units
  - name: ag in m/s²
    project: {declared: {limit_states: {SLV: {ag: 1.962}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    mistakes: [metres_per_second_squared]
  - name: amax in m/s²
    project: {declared: {limit_states: {SLV: {amax: 2.354}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    mistakes: [metres_per_second_squared]
  - name: the design spectrum in m/s²
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {spectrum: [[0, 2.354], [0.05, 2.214], [0.3, 1.962], [1, 0.824], [3, 0.392]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    mistakes: [metres_per_second_squared]
  - name: the elastic spectrum in m/s²
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {spectrum: [[0, 2.354], [0.05, 3.616], [0.3, 5.886], [1, 2.471], [3, 0.659]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    mistakes: [metres_per_second_squared]
  - name: ag in g/10
    project: {declared: {limit_states: {SLV: {ag: 2.0}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    mistakes: [tenths_of_g]
  - name: amax in g/10
    project: {declared: {limit_states: {SLV: {amax: 2.4}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    mistakes: [tenths_of_g]
  - name: the design spectrum in g/10
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {spectrum: [[0, 2.4], [0.05, 2.257], [0.3, 2.0], [1, 0.84], [3, 0.4]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    mistakes: [tenths_of_g]
  - name: the elastic spectrum in g/10
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {spectrum: [[0, 2.4], [0.05, 3.686], [0.3, 6.0], [1, 2.519], [3, 0.672]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    mistakes: [tenths_of_g]
  - name: the table's ag divided by 9.81
    project: {declared: {limit_states: {SLV: {ag: 0.2039}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    mistakes: [table_divided_by_gravity]

  # The hazard
  - name: interpolated linearly in TR
    project: {site: {lat: null, lon: null, island: filicudi}, declared: {use_class: III, limit_states: {SLV: {ag: 0.282}}}}
    mistakes: [linear_in_return_period]
  - name: the nearest node
    project: {site: {lat: 41.522287, lon: 13.695978, datum: ED50}, declared: {limit_states: {SLV: {ag: 0.2184, F0: 2.3386, Tc_star: 0.336}}}}
    mistakes: [nearest_node]
  - name: the four nearest nodes
    project: {site: {lat: 41.522287, lon: 13.695978, datum: ED50}, declared: {limit_states: {SLV: {ag: 0.2099, F0: 2.3497, Tc_star: 0.3397}}}}
    mistakes: [four_nearest_nodes]
  - name: WGS84 coordinates taken as ED50
    project: {site: {lat: 41.528734, lon: 13.724032, datum: WGS84}, declared: {limit_states: {SLV: {ag: 0.2112, F0: 2.352, Tc_star: 0.3417}}}}
    mistakes: [wrong_datum]
  - name: the centre of Rome for a site at Ostia
    project: {site: {lat: 41.7402, lon: 12.2901}, declared: {limit_states: {SLV: {ag: 0.124, F0: 2.619, Tc_star: 0.2936}}}}
    mistakes: [town_centre]

  # Another row of a table
  - name: another class
    project: {declared: {limit_states: {SLV: {TR: 712}}}}
    mistakes: [another_class]
  - name: SLO in place of SLV
    project: {declared: {limit_states: {SLV: {PVR: 0.81}}}}
    mistakes: [another_limit_state]
  - name: SLD in place of SLV
    project: {declared: {limit_states: {SLV: {PVR: 0.63}}}}
    mistakes: [another_limit_state]
  - name: SLV in place of SLC
    project: {declared: {limit_states: {SLC: {PVR: 0.1}}}}
    mistakes: [another_limit_state]
  - name: SLC in place of SLV
    project: {declared: {limit_states: {SLV: {PVR: 0.05}}}}
    mistakes: [another_limit_state]
  - name: another subsoil
    project: {declared: {subsoil: C, limit_states: {SLV: {CC: 2.282}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    mistakes: [another_subsoil]
  - name: Vs,30 through bedrock
    project: {ground: {surveys: [{layers: [{thickness_m: 12, vs_m_s: 250}, {vs_m_s: 1000}]}]}, declared: {subsoil: B, vs_eq: 455}}
    expect: {values.subsoil: E}
    findings: {review.subsoil: fail}
    mistakes: [vs30_through_bedrock]

  # Spectra
  - name: no floor on η
    project: {structure: {damping_pct: 35}, declared: {limit_states: {SLV: {eta: 0.5}}}}
    mistakes: [no_floor_on_eta]
  - name: no floor on the design spectrum
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {spectrum: [[0, 0.24], [0.05, 0.226], [0.3, 0.2], [1, 0.084], [3, 0.022]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
    mistakes: [no_floor_on_design_spectrum]
  - name: the whole spectrum divided by q
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {spectrum: [[0, 0.08], [0.05, 0.123], [0.3, 0.2], [1, 0.084], [3, 0.022]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
    mistakes: [whole_spectrum_divided_by_q]
  - name: the whole spectrum divided by q, then floored
    project: {structure: {q: 3}, declared: {limit_states: {SLV: {spectrum: [[0, 0.08], [0.05, 0.123], [0.3, 0.2], [1, 0.084], [3, 0.04]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
    mistakes: [whole_spectrum_divided_by_q]
  - name: q applied at SLD
    project: {structure: {q: 3}, declared: {limit_states: {SLD: {spectrum: [[0, 0.24], [0.05, 0.226], [0.3, 0.2], [1, 0.084], [3, 0.04]]}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.spectrum: fail}
    mistakes: [q_at_service_state]
  - name: a number that no mistake explains
    project: {declared: {limit_states: {SLV: {ag: 0.123}}}}
    impose: {ag: 0.2, F0: 2.5, Tc_star: 0.3}
    findings: {review.ag: fail}
    mistakes: []

  # The mistake in detail. With no date, in a region that has a list, there is one finding
  - name: the other limit state is named
    project: {declared: {limit_states: {SLC: {PVR: 0.1}}}, date: null, site: {lat: 43.6, lon: 13.51}}
    expect: {findings.0.likely_cause: "It is the value for another limit state, SLV."}
  - name: four nearest nodes, where three or five would give another ag
    project: {site: {lat: 42.17897, lon: 13.975962, datum: ED50}, declared: {limit_states: {SLV: {ag: 0.2213, F0: 2.4244, Tc_star: 0.3461}}}}
    mistakes: [four_nearest_nodes]
