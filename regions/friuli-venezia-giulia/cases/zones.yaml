# The zones of DGR 845/2010, and the regulation of 2024.
base:
  date: 2020-06-01
cases:
  - name: Udine
    project: {site: {municipality: Udine}}
    expect: {values.zone: "2"}
  - name: Pordenone
    project: {site: {municipality: Pordenone}}
    expect: {values.zone: "2"}
  - name: Gorizia
    project: {site: {municipality: Gorizia}}
    expect: {values.zone: "2"}
  - name: Muggia
    project: {site: {municipality: Muggia}}
    expect: {values.zone: "3"}
  - name: Trieste on 2010-05-18
    project: {site: {municipality: Trieste}, date: 2010-05-18}
    expect: {values.zone: null}
  - name: Trieste on 2010-05-19
    project: {site: {municipality: Trieste}, date: 2010-05-19}
    expect: {values.zone: "3"}
  - name: Grado
    project: {site: {municipality: Grado}}
    expect: {values.zone: null}

  # No zone 4 is left
  - name: zone 4 stated on 2010-05-18
    project: {site: {municipality: Grado, zone: "4"}, date: 2010-05-18}
    expect: {values.zone: "4"}
    findings: {zone.abolished: null}
  - name: zone 4 stated on 2010-05-19
    project: {site: {municipality: Grado, zone: "4"}, date: 2010-05-19}
    findings: {zone.abolished: fail}
  - name: zone 3 stated
    project: {site: {municipality: Grado, zone: "3"}, date: 2010-05-19}
    expect: {values.zone: "3"}
    findings: {zone.abolished: null}

  # DPReg 0165/2024
  - name: the day before it
    project: {site: {municipality: Udine}, date: 2024-12-27}
    findings: {use_class.later_regulation: null}
  - name: its first day
    project: {site: {municipality: Udine}, date: 2024-12-28}
    findings: {use_class.later_regulation: warning}

  # The region's list of works
  - name: the day before the list
    project: {site: {municipality: Udine}, date: 2011-08-10}
    findings: {use_class.regional_list: warning}
  - name: the list's first day
    project: {site: {municipality: Udine}, date: 2011-08-11}
    findings: {use_class.regional_list: null}
  - name: a theatre under the threshold, against the circular
    project: {site: {municipality: Udine}, work: {uses: [theatre], capacity: 80, significant_crowding: false}}
    expect: {values.required_use_class: II}
    findings: {use_class.guidance: warning}
  - name: the same theatre, declared in class III
    project: {site: {municipality: Udine}, work: {uses: [theatre], capacity: 80, significant_crowding: false}, declared: {use_class: III}}
    findings: {use_class.guidance: null}

  # Zones that no municipality of the province is in
  - name: "zone 1 near Gorizia"
    project: {site: {municipality: "Grado", zone: "1"}}
    findings: {zone.province: warning}
  - name: "zone 3 near Gorizia"
    project: {site: {municipality: "Grado", zone: "3"}}
    findings: {zone.province: null}
  - name: "zone 1 near Udine"
    project: {site: {municipality: "Gemona del Friuli", zone: "1"}}
    findings: {zone.province: null}
  - name: "before the act"
    project: {site: {municipality: "Grado", zone: "1"}, date: 2009-10-01}
    findings: {zone.province: null}
  - name: a house is not warned of a later list
    project: {site: {municipality: Udine}, date: 2024-12-28, work: {uses: [dwelling]}}
    findings: {use_class.later_regulation: null}
