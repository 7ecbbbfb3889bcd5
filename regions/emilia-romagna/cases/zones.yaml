# The zones of DGR 1677/2005 and, from 7 October 2018, of DGR 1164/2018.
base:
  date: 2020-06-01
cases:
  - name: Forlì
    project: {site: {municipality: Forlì}}
    expect: {values.zone: "2"}
  - name: Cesenatico
    project: {site: {municipality: Cesenatico}}
    expect: {values.zone: "2"}
  - name: Rimini
    project: {site: {municipality: Rimini}}
    expect: {values.zone: "2"}
  - name: Riccione
    project: {site: {municipality: Riccione}}
    expect: {values.zone: "2"}
  - name: Bologna
    project: {site: {municipality: Bologna}}
    expect: {values.zone: "3"}
  - name: Ferrara
    project: {site: {municipality: Ferrara}}
    expect: {values.zone: "3"}
  - name: Modena
    project: {site: {municipality: Modena}}
    expect: {values.zone: "3"}
  - name: Parma
    project: {site: {municipality: Parma}}
    expect: {values.zone: "3"}
  - name: Ravenna
    project: {site: {municipality: Ravenna}}
    expect: {values.zone: "3"}
  - name: Reggio nell'Emilia
    project: {site: {municipality: "Reggio nell'Emilia"}}
    expect: {values.zone: "3"}
  - name: Piacenza on 2018-10-06
    project: {site: {municipality: Piacenza}, date: 2018-10-06}
    expect: {values.zone: "4"}
  - name: Piacenza on 2018-10-07
    project: {site: {municipality: Piacenza}, date: 2018-10-07}
    expect: {values.zone: "3"}
  - name: Bobbio on 2018-10-06
    project: {site: {municipality: Bobbio}, date: 2018-10-06}
    expect: {values.zone: null}
  - name: Bobbio on 2018-10-07
    project: {site: {municipality: Bobbio}, date: 2018-10-07}
    expect: {values.zone: "3"}
  - name: Imola
    project: {site: {municipality: Imola}}
    expect: {values.zone: null}

  # No zone 4 is left
  - name: zone 4 stated on 2018-10-06
    project: {site: {municipality: Goro, zone: "4"}, date: 2018-10-06}
    expect: {values.zone: "4"}
    findings: {zone.abolished: null}
  - name: zone 4 stated on 2018-10-07
    project: {site: {municipality: Goro, zone: "4"}, date: 2018-10-07}
    findings: {zone.abolished: fail}
  - name: zone 3 stated
    project: {site: {municipality: Goro, zone: "3"}, date: 2018-10-07}
    expect: {values.zone: "3"}
    findings: {zone.abolished: null}
  - name: zone 4 from an old table
    project: {site: {municipality: Goro}, date: 2018-10-07}
    zone_table: [{istat_code: "038025", municipality: Goro, zones: ["4"]}]
    findings: {zone.abolished: warning}
    says: {zone.abolished: newer table}
  - name: zone 3 stated against an old table
    project: {site: {municipality: Goro, zone: "3"}, date: 2018-10-07}
    zone_table: [{istat_code: "038025", municipality: Goro, zones: ["4"]}]
    findings: {zone.abolished: warning}
    says: {zone.abolished: newer table}

  # The region's list of works
  - name: the day before the list
    project: {site: {municipality: Parma}, date: 2009-11-01}
    findings: {use_class.regional_list: warning}
  - name: the list's first day
    project: {site: {municipality: Parma}, date: 2009-11-02}
    findings: {use_class.regional_list: null}

  # Zones that no municipality of the province is in
  - name: the province of Ravenna, but for its capital
    project: {site: {municipality: Faenza}}
    expect: {values.zone: "2"}
  - name: "zone 1 near Bologna"
    project: {site: {municipality: "Imola", zone: "1"}}
    findings: {zone.province: warning, zone.unverified: null}
  - name: "zone 2 near Bologna"
    project: {site: {municipality: "Imola", zone: "2"}}
    findings: {zone.province: null}
  - name: "zone 3 near Modena"
    project: {site: {municipality: "Carpi", zone: "3"}}
    findings: {zone.province: null}
  - name: "zone 4 near Modena in 2015"
    project: {site: {municipality: "Carpi", zone: "4"}, date: 2015-01-01}
    findings: {zone.province: fail}
  - name: "zone 4 near Modena in 2020"
    project: {site: {municipality: "Carpi", zone: "4"}}
    findings: {zone.province: null, zone.abolished: fail}
  - name: "zone 4 near Ferrara in 2015"
    project: {site: {municipality: "Goro", zone: "4"}, date: 2015-01-01}
    findings: {zone.province: null}
  - name: "zone 1 near Ferrara in 2015"
    project: {site: {municipality: "Goro", zone: "1"}, date: 2015-01-01}
    findings: {zone.province: warning}
  - name: "zone 2 near Piacenza in 2015"
    project: {site: {municipality: "Bobbio", zone: "2"}, date: 2015-01-01}
    findings: {zone.province: warning}
  - name: "zone 4 near Piacenza in 2015"
    project: {site: {municipality: "Caorso", zone: "4"}, date: 2015-01-01}
    findings: {zone.province: null}
