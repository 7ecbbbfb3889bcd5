# Where the site is, and statements about it that contradict each other.
base:
  date: 2020-06-01
cases:
  - name: by coordinates
    project: {site: {lat: 43.771, lon: 11.254}}
    expect: {values.region: toscana, values.province: FI, values.municipality: Firenze, values.island: null}
    findings: {site.located_by_name: null, site.region: null, site.municipality: null, site.province: null, site.island: null, site.offshore: null}
  - name: every statement agrees
    project: {site: {lat: 43.771, lon: 11.254, region: toscana, province: FI, municipality: Firenze}}
    findings: {site.located_by_name: null, site.region: null, site.municipality: null, site.province: null, site.island: null, site.offshore: null}
  - name: by name
    project: {site: {municipality: Norcia}}
    expect: {values.region: umbria, values.province: PG}
    findings: {site.located_by_name: warning}
    says: {site.located_by_name: Norcia}
  - name: by the name of a former municipality
    project: {site: {municipality: Mirabello, province: FE}}
    expect: {values.municipality: Terre del Reno}
    findings: {site.located_by_name: warning}
    says: {site.located_by_name: Mirabello}
  - name: nowhere
    project: {site: {}}
    expect: {values.region: null}
    asks: [site.lat]
  - name: the wrong region
    project: {site: {lat: 43.771, lon: 11.254, region: veneto}}
    expect: {values.region: toscana}
    findings: {site.region: fail}
  - name: the wrong municipality
    project: {site: {lat: 43.771, lon: 11.254, municipality: Siena}}
    expect: {values.municipality: Firenze}
    findings: {site.municipality: warning}
  - name: the wrong province
    project: {site: {lat: 43.771, lon: 11.254, province: SI}}
    expect: {values.province: FI}
    findings: {site.province: warning}
  - name: the wrong island
    project: {site: {lat: 43.771, lon: 11.254, island: ustica}}
    expect: {values.island: null}
    findings: {site.island: fail}
  - name: at sea off Rimini
    project: {site: {lat: 44.095, lon: 12.6}}
    expect: {values.region: emilia-romagna}
    findings: {site.offshore: warning}
  - name: on the bridge over the Po at Pontelagoscuro
    project: {site: {lat: 44.8885, lon: 11.608}}
    findings: {site.region: warning}
    says: {site.region: close to the border}
  - name: on that bridge, with the region stated
    project: {site: {lat: 44.8885, lon: 11.608, region: veneto}}
    expect: {values.region: veneto}
    findings: {site.region: null}
  - name: Cavo is on Elba, though near the grid
    project: {site: {lat: 42.86, lon: 10.42}}
    expect: {values.island: arcipelago-toscano, hazard.method: island_table}
  - name: a municipality's other island
    project: {site: {municipality: Lipari, island: filicudi}}
    expect: {values.island: filicudi}
    findings: {site.located_by_name: warning, site.island: null}
    says: {site.located_by_name: on the island stated}
