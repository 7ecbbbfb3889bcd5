# An invented school on 35 m of soil, with a site response analysis at SLV.
# The records are simulated, and serve this example only.
name: Scuola con analisi di risposta sismica locale
date: 2024-03-01
site: {coordinates: "43.7710, 11.2540"}
work: {uses: [school]}
declared: {use_class: III}
ground:
  surveys: [{method: MASW, layers: [{thickness_m: 5, vs_m_s: 210}, {thickness_m: 12, vs_m_s: 260}, {thickness_m: 18, vs_m_s: 420}, {vs_m_s: 900}]}]
topography: {shape: flat}
structure: {q: 3, period_s: 0.45}
soil_column:
  water_table_m: 4
  layers:
    - {name: Sabbia limosa, thickness_m: 5, vs_m_s: 210, unit_weight_kn_m3: 18, curves: darendeli}
    - {name: Argilla limosa, thickness_m: 12, vs_m_s: 260, unit_weight_kn_m3: 18.5, curves: darendeli, plasticity_index: 30, ocr: 1.5}
    - name: Sabbia addensata
      thickness_m: 18
      vs_m_s: 420
      unit_weight_kn_m3: 20
      curves:
        strain_pct: [0.0001, 0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1]
        modulus_ratio: [1, 0.98, 0.95, 0.85, 0.66, 0.39, 0.19, 0.07]
        damping_pct: [0.7, 0.9, 1.3, 2.6, 5.5, 10.8, 16, 20]
    - {name: Substrato, vs_m_s: 900, unit_weight_kn_m3: 22, damping_pct: 1}
records:
  kind: simulated
  analysis: site_response
  limit_state: SLV
  files: [records/rock-1.AT2, records/rock-2.AT2, records/rock-3.AT2, records/rock-4.AT2, records/rock-5.AT2, records/rock-6.AT2, records/rock-7.AT2]
