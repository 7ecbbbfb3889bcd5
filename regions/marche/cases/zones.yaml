# The zones of DGR 1046/2003.
base:
  date: 2020-06-01
cases:
  - name: Pesaro
    project: {site: {municipality: Pesaro}}
    expect: {values.zone: "2"}
  - name: Urbino
    project: {site: {municipality: Urbino}}
    expect: {values.zone: "2"}
  - name: Ancona
    project: {site: {municipality: Ancona}}
    expect: {values.zone: "2"}
  - name: Fabriano
    project: {site: {municipality: Fabriano}}
    expect: {values.zone: "2"}
  - name: Macerata
    project: {site: {municipality: Macerata}}
    expect: {values.zone: "2"}
  - name: Ascoli Piceno
    project: {site: {municipality: Ascoli Piceno}}
    expect: {values.zone: "2"}
  - name: Fermo
    project: {site: {municipality: Fermo}}
    expect: {values.zone: "2"}
  - name: Visso
    project: {site: {municipality: Visso}}
    expect: {values.zone: null}
  - name: no municipality is in zone 4
    project: {site: {municipality: Pedaso, zone: "4"}}
    findings: {zone.abolished: fail}
  - name: zone 3 stated
    project: {site: {municipality: Pedaso, zone: "3"}}
    expect: {values.zone: "3"}
    findings: {zone.abolished: null}

  # The region's list of works
  - name: the day before the list
    project: {site: {municipality: Ancona}, date: 2003-11-10}
    findings: {use_class.regional_list: warning}
  - name: the list's first day
    project: {site: {municipality: Ancona}, date: 2003-11-11}
    findings: {use_class.regional_list: null}

  # Zones that no municipality of the province is in
  - name: "zone 3 near Macerata"
    project: {site: {municipality: "Cingoli", zone: "3"}}
    findings: {zone.province: fail, zone.unverified: null}
  - name: "zone 1 near Macerata"
    project: {site: {municipality: "Visso", zone: "1"}}
    findings: {zone.province: null}
  - name: "zone 1 near Fermo"
    project: {site: {municipality: "Amandola", zone: "1"}}
    findings: {zone.province: warning}
  - name: "zone 3 near Fermo"
    project: {site: {municipality: "Pedaso", zone: "3"}}
    findings: {zone.province: null}
