# §3.2.2 and §3.2.3.2.1: the categories T1 to T4, and ST falling linearly to 1 at the base.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
  work: {uses: [dwelling]}
  ground: {surveys: [{vs_eq_m_s: 500, bedrock_depth_m: not_reached}]}
  topography: {shape: flat}
cases:
  - name: flat
    expect: {values.topography: T1, values.ST: 1.0, values.site_response_required: false}
    not_asks: [topography.height_m, topography.inclination_deg]
  - name: slope of 15°, 50 m high
    project: {topography: {shape: slope, inclination_deg: 15, height_m: 50}}
    expect: {values.topography: T1, values.ST: 1.0}
  - name: slope of 15.5°, 50 m high
    project: {topography: {shape: slope, inclination_deg: 15.5, height_m: 50}}
    expect: {values.topography: T2, values.ST: 1.2}
  - name: slope of 45°, 50 m high
    project: {topography: {shape: slope, inclination_deg: 45, height_m: 50}}
    expect: {values.topography: T2, values.ST: 1.2}
  - name: slope of 25°, 30 m high
    project: {topography: {shape: slope, inclination_deg: 25, height_m: 30}}
    expect: {values.topography: T1, values.ST: 1.0}
  - name: slope of 25°, 30.5 m high
    project: {topography: {shape: slope, inclination_deg: 25, height_m: 30.5}}
    expect: {values.topography: T2, values.ST: 1.2}
  - name: ridge of 14.5°, 50 m high
    project: {topography: {shape: ridge, inclination_deg: 14.5, height_m: 50}}
    expect: {values.topography: T1, values.ST: 1.0}
  - name: ridge of 15°, 50 m high
    project: {topography: {shape: ridge, inclination_deg: 15, height_m: 50}}
    expect: {values.topography: T3, values.ST: 1.2}
  - name: ridge of 30°, 50 m high
    project: {topography: {shape: ridge, inclination_deg: 30, height_m: 50}}
    expect: {values.topography: T3, values.ST: 1.2}
  - name: ridge of 30.5°, 50 m high
    project: {topography: {shape: ridge, inclination_deg: 30.5, height_m: 50}}
    expect: {values.topography: T4, values.ST: 1.4}
  - name: ridge of 40°, 30 m high
    project: {topography: {shape: ridge, inclination_deg: 40, height_m: 30}}
    expect: {values.topography: T1, values.ST: 1.0}
  - name: 2008, a steep ridge
    project: {topography: {shape: ridge, inclination_deg: 35, height_m: 50}, edition: NTC2008, date: 2015-06-01}
    expect: {values.topography: T4, values.ST: 1.4}

  # Position on the relief
  - name: at 0 of the height of a T4 ridge
    project: {topography: {shape: ridge, inclination_deg: 35, height_m: 50, relative_height: 0}}
    expect: {values.ST: 1.0}
  - name: at 0.25 of the height of a T4 ridge
    project: {topography: {shape: ridge, inclination_deg: 35, height_m: 50, relative_height: 0.25}}
    expect: {values.ST: 1.1}
  - name: at 1 of the height of a T4 ridge
    project: {topography: {shape: ridge, inclination_deg: 35, height_m: 50, relative_height: 1}}
    expect: {values.ST: 1.4}

  # Missing facts
  - name: no shape
    project: {topography: null}
    expect: {values.topography: null, values.ST: null, limit_states.SLV.S: null}
    asks: [topography.shape]
  - name: a slope with no measures
    project: {topography: {shape: slope}}
    expect: {values.topography: null}
    asks: [topography.height_m, topography.inclination_deg]
  - name: a low slope needs no inclination
    project: {topography: {shape: slope, height_m: 10}}
    expect: {values.topography: T1}
    not_asks: [topography.inclination_deg]
  - name: a gentle ridge needs no height
    project: {topography: {shape: ridge, inclination_deg: 10}}
    expect: {values.topography: T1}
    not_asks: [topography.height_m]
  - name: a declared category is not adopted against measures
    project: {topography: {shape: null, inclination_deg: 35, height_m: 100}, declared: {topography: T1}}
    expect: {values.topography: null}
    findings: {review.topography: unknown}
    asks: [topography.shape]
  - name: flat, inclined at 15°
    project: {topography: {shape: flat, inclination_deg: 15}}
    expect: {values.topography: T1}
    findings: {topography.not_flat: null}
  - name: flat, inclined at 15.5°
    project: {topography: {shape: flat, inclination_deg: 15.5}}
    expect: {values.topography: null}
    findings: {topography.not_flat: unknown}
  - name: complex relief
    project: {topography: {shape: complex}}
    expect: {values.topography: null, values.ST: null, values.site_response_required: true}
    not_asks: [topography.height_m]
