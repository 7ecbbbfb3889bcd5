# Rome under DGR 387/2009 and DGR 571/2019, and the regulations of 2016 and 2020.
base:
  date: 2020-06-01
  site: {municipality: Roma}
cases:
  - name: no municipio
    expect: {values.zone: null, derived.recorded_zones: ["2B", "3A", "3B"]}
  - name: no municipio, a zone of the city stated
    project: {site: {zone: "2B"}}
    expect: {values.zone: "2B"}
    findings: {zone.stated: pass}
  - name: no municipio, zone 4 stated
    project: {site: {zone: "4"}}
    findings: {zone.stated: fail, zone.abolished: null}
  - name: another municipality
    project: {site: {municipality: Latina, municipio: I}}
    expect: {values.zone: null}
  - name: the exclave
    project: {site: {municipio: exclave}}
    expect: {values.zone: "3B"}

  # The numbering since 2013
  - name: new I
    project: {site: {municipio: I}}
    expect: {values.zone: "3A"}
  - name: new III
    project: {site: {municipio: III}}
    expect: {values.zone: "3A"}
  - name: new IV
    project: {site: {municipio: IV}}
    expect: {values.zone: "2B"}
  - name: new V
    project: {site: {municipio: V}}
    expect: {values.zone: "2B"}
  - name: new VI
    project: {site: {municipio: VI}}
    expect: {values.zone: "2B"}
  - name: new VII
    project: {site: {municipio: VII}}
    expect: {values.zone: "2B"}
  - name: new VIII
    project: {site: {municipio: VIII}}
    expect: {values.zone: "2B"}
  - name: new IX
    project: {site: {municipio: IX}}
    expect: {values.zone: "2B"}
  - name: new X
    project: {site: {municipio: X}}
    expect: {values.zone: "3A"}
  - name: new XI
    project: {site: {municipio: XI}}
    expect: {values.zone: "3A"}
  - name: new XII
    project: {site: {municipio: XII}}
    expect: {values.zone: "3A"}
  - name: new XIII
    project: {site: {municipio: XIII}}
    expect: {values.zone: "3A"}
  - name: new XV
    project: {site: {municipio: XV}}
    expect: {values.zone: "3A"}

  # The numbering before 2013
  - name: old IV
    project: {site: {municipio: IV, municipio_numbering: old}}
    expect: {values.zone: "3A"}
  - name: old V
    project: {site: {municipio: V, municipio_numbering: old}}
    expect: {values.zone: "2B"}
  - name: old IX
    project: {site: {municipio: IX, municipio_numbering: old}}
    expect: {values.zone: "2B"}
  - name: old X
    project: {site: {municipio: X, municipio_numbering: old}}
    expect: {values.zone: "2B"}
  - name: old XI
    project: {site: {municipio: XI, municipio_numbering: old}}
    expect: {values.zone: "2B"}
  - name: old XII
    project: {site: {municipio: XII, municipio_numbering: old}}
    expect: {values.zone: "2B"}
  - name: old XIII
    project: {site: {municipio: XIII, municipio_numbering: old}}
    expect: {values.zone: "3A"}
  - name: old XX
    project: {site: {municipio: XX, municipio_numbering: old}}
    expect: {values.zone: "3A"}

  # Dates
  - name: X on 2009-12-31
    project: {site: {municipio: X}, date: 2009-12-31}
    expect: {values.zone: null}
  - name: X on 2010-01-01
    project: {site: {municipio: X}, date: 2010-01-01}
    expect: {values.zone: "2B"}
  - name: X on 2012-12-31
    project: {site: {municipio: X}, date: 2012-12-31}
    expect: {values.zone: "2B"}
  - name: X on 2013-01-01
    project: {site: {municipio: X}, date: 2013-01-01}
    expect: {values.zone: null}
  - name: X on 2013-12-31
    project: {site: {municipio: X}, date: 2013-12-31}
    expect: {values.zone: null}
  - name: X on 2014-01-01
    project: {site: {municipio: X}, date: 2014-01-01}
    expect: {values.zone: "3A"}
  - name: V is in 2B under either numbering
    project: {site: {municipio: V}, date: 2013-06-01}
    expect: {values.zone: "2B"}

  # No zone 4 is left
  - name: zone 4 stated on 2009-12-31
    project: {site: {municipality: Latina, zone: "4"}, date: 2009-12-31}
    expect: {values.zone: "4"}
    findings: {zone.abolished: null}
  - name: zone 4 stated on 2010-01-01
    project: {site: {municipality: Latina, zone: "4"}, date: 2010-01-01}
    findings: {zone.abolished: fail}
  - name: zone 3 stated
    project: {site: {municipality: Latina, zone: "3"}, date: 2010-01-01}
    expect: {values.zone: "3"}
    findings: {zone.abolished: null}

  # Later regulations
  - name: on 2016-07-12
    project: {date: 2016-07-12}
    findings: {use_class.later_regulation: null}
  - name: on 2016-07-13
    project: {date: 2016-07-13}
    findings: {use_class.later_regulation: warning}
    says: {use_class.later_regulation: "14/2016 may have"}
  - name: on 2020-10-27
    project: {date: 2020-10-27}
    findings: {use_class.later_regulation: warning}
    says: {use_class.later_regulation: "14/2016 may have"}
  - name: on 2020-10-28
    project: {date: 2020-10-28}
    findings: {use_class.later_regulation: warning}
    says: {use_class.later_regulation: has its own list}

  # The region's list of works
  - name: the day before the list
    project: {site: {municipality: Roma}, date: 2012-10-16}
    findings: {use_class.regional_list: warning}
  - name: the list's first day
    project: {site: {municipality: Roma}, date: 2012-10-17}
    findings: {use_class.regional_list: null}

  # Zones that no municipality of the province is in
  - name: "zone 3 near Rieti"
    project: {site: {municipality: "Amatrice", zone: "3"}}
    findings: {zone.province: fail, zone.unverified: null}
  - name: "zone 2B near Rieti"
    project: {site: {municipality: "Poggio Mirteto", zone: "2B"}}
    findings: {zone.province: null}
  - name: "zone 1 near Latina"
    project: {site: {municipality: "Gaeta", zone: "1"}}
    findings: {zone.province: warning}
  - name: "zone 3A near Latina"
    project: {site: {municipality: "Gaeta", zone: "3A"}}
    findings: {zone.province: null}
  - name: "zone 1 near Frosinone"
    project: {site: {municipality: "Sora", zone: "1"}}
    findings: {zone.province: null}
  - name: "before the acts"
    project: {site: {municipality: "Amatrice", zone: "3"}, date: 2009-01-01}
    findings: {zone.province: null}
  - name: "zone 3 near Rieti on 2009-12-31"
    project: {site: {municipality: "Amatrice", zone: "3"}, date: 2009-12-31}
    findings: {zone.province: null}
  - name: "zone 3 near Rieti on 2010-01-01"
    project: {site: {municipality: "Amatrice", zone: "3"}, date: 2010-01-01}
    findings: {zone.province: fail}
  - name: a house is not warned of a later list
    project: {date: 2020-10-28, work: {uses: [dwelling]}}
    findings: {use_class.later_regulation: null}
