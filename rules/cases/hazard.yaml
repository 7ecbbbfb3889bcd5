# §3.2.1 and Allegato A. TR = -VR / ln(1 - PVR). Figures at a site are worked out from the nodes of
# Allegato B, except the ruled surface at Mirabello, which the ministry's workbook prints. Datum shifts are from PROJ.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  # Return periods
  - name: 2018, VR of 50 years
    expect:
      limit_states.SLO.PVR: 0.81
      limit_states.SLO.TR: 30.107
      limit_states.SLD.PVR: 0.63
      limit_states.SLD.TR: 50.289
      limit_states.SLV.PVR: 0.1
      limit_states.SLV.TR: 474.561
      limit_states.SLC.PVR: 0.05
      limit_states.SLC.TR: 974.786
  - name: 2008, VR of 50 years
    project: {edition: NTC2008, date: 2015-06-01}
    expect:
      limit_states.SLO.PVR: 0.81
      limit_states.SLO.TR: 30.107
      limit_states.SLD.PVR: 0.63
      limit_states.SLD.TR: 50.289
      limit_states.SLV.PVR: 0.1
      limit_states.SLV.TR: 474.561
      limit_states.SLC.PVR: 0.05
      limit_states.SLC.TR: 974.786
  - name: under 30 years
    project: {work: {uses: [farm_building]}}
    expect: {limit_states.SLO.TR: 30, limit_states.SLD.TR: 35.202}
  - name: over 2475 years
    project: {work: {type: high_performance}, declared: {use_class: IV}}
    expect: {limit_states.SLV.TR: 1898.244, limit_states.SLC.TR: 2475}

  # The grid
  - name: inverse distance at Mirabello
    project: {site: {lat: 44.8267, lon: 11.4628, datum: ED50}}
    expect:
      hazard.method: inverse_distance
      hazard.lat_ed50: 44.8267
      hazard.lon_ed50: 11.4628
      hazard.lat_wgs84: 44.8258
      hazard.lon_wgs84: 11.4618
      limit_states.SLO.ag: 0.0381
      limit_states.SLO.F0: 2.5535
      limit_states.SLO.Tc_star: 0.2532
      limit_states.SLD.ag: 0.0495
      limit_states.SLD.F0: 2.4686
      limit_states.SLD.Tc_star: 0.2718
      limit_states.SLV.ag: 0.1447
      limit_states.SLV.F0: 2.5889
      limit_states.SLV.Tc_star: 0.271
      limit_states.SLC.ag: 0.1951
      limit_states.SLC.F0: 2.5399
      limit_states.SLC.Tc_star: 0.2775
  - name: ruled surface at Mirabello
    project: {site: {lat: 44.8267, lon: 11.4628, datum: ED50}, options: {interpolation: ruled_surface}, declared: {use_class: IV}}
    expect: {hazard.method: ruled_surface, limit_states.SLV.ag: 0.195, limit_states.SLV.F0: 2.541, limit_states.SLV.Tc_star: 0.277}
  - name: WGS84 is assumed, and converted
    project: {site: {lat: 44.8267, lon: 11.4628}}
    expect:
      hazard.lat_ed50: 44.8276
      hazard.lon_ed50: 11.4638
      hazard.lat_wgs84: 44.8267
      hazard.lon_wgs84: 11.4628
      limit_states.SLV.ag: 0.1445
      limit_states.SLV.F0: 2.5889
      limit_states.SLV.Tc_star: 0.271
  - name: a site on a node takes its row
    project: {site: {lat: 44.86737, lon: 11.44571, datum: ED50}}
    expect: {hazard.table.6.TR: 475, hazard.table.6.ag: 0.1382, hazard.table.6.F0: 2.5898, hazard.table.6.Tc_star: 0.2709}
  - name: a town is placed in WGS84 whatever the datum
    project: {site: {lat: null, lon: null, municipality: Firenze, datum: ED50}}
    expect: {derived.datum: WGS84}
  - name: a region alone does not place the site
    project: {site: {lat: null, lon: null, region: toscana}}
    expect: {limit_states.SLV.ag: null, verdict: incomplete}
    asks: [site.lat]
  - name: an island needs no position
    project: {site: {lat: null, lon: null, island: stromboli}}
    expect:
      hazard.method: island_table
      hazard.nodes: []
      hazard.lat_ed50: null
      limit_states.SLO.ag: 0.0619
      limit_states.SLO.F0: 2.4502
      limit_states.SLO.Tc_star: 0.287
      limit_states.SLD.ag: 0.0819
      limit_states.SLD.F0: 2.4805
      limit_states.SLD.Tc_star: 0.2901
      limit_states.SLV.ag: 0.2199
      limit_states.SLV.F0: 2.58
      limit_states.SLV.Tc_star: 0.306
      limit_states.SLC.ag: 0.2823
      limit_states.SLC.F0: 2.65
      limit_states.SLC.Tc_star: 0.316
    not_asks: [site.lat]
