# The zones of DCR 67/2003 and, from 15 May 2021, of DGR 244/2021.
base:
  date: 2022-01-01
cases:
  - name: Belluno on 2021-05-14
    project: {site: {municipality: Belluno}, date: 2021-05-14}
    expect: {values.zone: "2"}
  - name: Belluno on 2021-05-15
    project: {site: {municipality: Belluno}, date: 2021-05-15}
    expect: {values.zone: "1"}
  - name: Treviso on 2021-05-14
    project: {site: {municipality: Treviso}, date: 2021-05-14}
    expect: {values.zone: "3"}
  - name: Treviso on 2021-05-15
    project: {site: {municipality: Treviso}, date: 2021-05-15}
    expect: {values.zone: "2"}
  - name: Verona on 2021-05-14
    project: {site: {municipality: Verona}, date: 2021-05-14}
    expect: {values.zone: "3"}
  - name: Verona on 2021-05-15
    project: {site: {municipality: Verona}, date: 2021-05-15}
    expect: {values.zone: "2"}
  - name: Vicenza on 2021-05-14
    project: {site: {municipality: Vicenza}, date: 2021-05-14}
    expect: {values.zone: "3"}
  - name: Vicenza on 2021-05-15
    project: {site: {municipality: Vicenza}, date: 2021-05-15}
    expect: {values.zone: "2"}
  - name: Padova on 2021-05-14
    project: {site: {municipality: Padova}, date: 2021-05-14}
    expect: {values.zone: "4"}
  - name: Padova on 2021-05-15
    project: {site: {municipality: Padova}, date: 2021-05-15}
    expect: {values.zone: "3"}
  - name: Rovigo on 2021-05-14
    project: {site: {municipality: Rovigo}, date: 2021-05-14}
    expect: {values.zone: "4"}
  - name: Rovigo on 2021-05-15
    project: {site: {municipality: Rovigo}, date: 2021-05-15}
    expect: {values.zone: "3"}
  - name: Venezia on 2021-05-14
    project: {site: {municipality: Venezia}, date: 2021-05-14}
    expect: {values.zone: "4"}
  - name: Venezia on 2021-05-15
    project: {site: {municipality: Venezia}, date: 2021-05-15}
    expect: {values.zone: "3"}
  - name: Chioggia
    project: {site: {municipality: Chioggia}}
    expect: {values.zone: null}

  # The act against a table
  - name: they agree
    project: {site: {municipality: Verona}}
    zone_table: [{istat_code: "023091", municipality: Verona, zones: ["2"]}]
    expect: {values.zone: "2"}
    findings: {zone.table: null}
  - name: the act prevails
    project: {site: {municipality: Verona}}
    zone_table: [{istat_code: "023091", municipality: Verona, zones: ["3"]}]
    expect: {values.zone: "2"}
    findings: {zone.table: warning}
    says: {zone.table: which was used}
  - name: stated as in the table
    project: {site: {municipality: Verona, zone: "3"}}
    zone_table: [{istat_code: "023091", municipality: Verona, zones: ["3"]}]
    expect: {values.zone: "2"}
    findings: {zone.stated: warning}
    says: {zone.stated: agrees with the table}
  - name: stated as in neither
    project: {site: {municipality: Verona, zone: "4"}}
    zone_table: [{istat_code: "023091", municipality: Verona, zones: ["3"]}]
    expect: {values.zone: "2"}
    findings: {zone.stated: fail, zone.abolished: null}

  # No zone 4 is left
  - name: zone 4 stated on 2021-05-14
    project: {site: {municipality: Chioggia, zone: "4"}, date: 2021-05-14}
    expect: {values.zone: "4"}
    findings: {zone.abolished: null}
  - name: zone 4 stated on 2021-05-15
    project: {site: {municipality: Chioggia, zone: "4"}, date: 2021-05-15}
    findings: {zone.abolished: fail}
  - name: zone 3 stated
    project: {site: {municipality: Chioggia, zone: "3"}, date: 2021-05-15}
    expect: {values.zone: "3"}
    findings: {zone.abolished: null}
  - name: zone 4 from an old table
    project: {site: {municipality: Chioggia}, date: 2021-05-15}
    zone_table: [{istat_code: "027008", municipality: Chioggia, zones: ["4"]}]
    findings: {zone.abolished: warning}
    says: {zone.abolished: newer table}
  - name: zone 3 stated against an old table
    project: {site: {municipality: Chioggia, zone: "3"}, date: 2021-05-15}
    zone_table: [{istat_code: "027008", municipality: Chioggia, zones: ["4"]}]
    findings: {zone.abolished: warning}
    says: {zone.abolished: newer table}

  # The region's list of works
  - name: the day before the list
    project: {site: {municipality: Verona}, date: 2003-11-27}
    findings: {use_class.regional_list: warning}
  - name: the list's first day
    project: {site: {municipality: Verona}, date: 2003-11-28}
    findings: {use_class.regional_list: null}

  # Zones that no municipality of the province is in
  - name: "zone 1 near Verona"
    project: {site: {municipality: "Malcesine", zone: "1"}}
    findings: {zone.province: warning}
  - name: "zone 2 near Verona"
    project: {site: {municipality: "Malcesine", zone: "2"}}
    findings: {zone.province: null}
  - name: "zone 2 near Rovigo"
    project: {site: {municipality: "Adria", zone: "2"}}
    findings: {zone.province: warning}
  - name: "zone 3 near Rovigo"
    project: {site: {municipality: "Adria", zone: "3"}}
    findings: {zone.province: null}
  - name: "zone 1 near Belluno"
    project: {site: {municipality: "Tambre", zone: "1"}}
    findings: {zone.province: null}
  - name: "zone 4 near Belluno in 2015"
    project: {site: {municipality: "Feltre", zone: "4"}, date: 2015-01-01}
    findings: {zone.province: fail}
  - name: "zone 2 near Belluno in 2015"
    project: {site: {municipality: "Feltre", zone: "2"}, date: 2015-01-01}
    findings: {zone.province: null}
  - name: "zone 2 near Rovigo in 2015"
    project: {site: {municipality: "Adria", zone: "2"}, date: 2015-01-01}
    findings: {zone.province: warning}
  - name: "zone 4 near Rovigo in 2015"
    project: {site: {municipality: "Adria", zone: "4"}, date: 2015-01-01}
    findings: {zone.province: null}
  - name: "zone 1 near Verona in 2015"
    project: {site: {municipality: "Malcesine", zone: "1"}, date: 2015-01-01}
    findings: {zone.province: warning}
  - name: "zone 4 near Verona in 2015"
    project: {site: {municipality: "Legnago", zone: "4"}, date: 2015-01-01}
    findings: {zone.province: null}
