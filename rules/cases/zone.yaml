# The seismic zone, in Florence: Tuscany has no zones here, so they come from the project or a table.
base:
  date: 2020-06-01
  site: {lat: 43.771, lon: 11.254}
cases:
  - name: never derived from ag, and not asked for
    expect: {values.zone: null}
    findings: {zone.stated: null, zone.table: null}
    not_asks: [site.zone]
  - name: stated
    project: {site: {zone: "3S"}}
    expect: {values.zone: "3S"}
    findings: {zone.stated: null}

  # With a table
  - name: from the table
    zone_table: [{istat_code: "048017", municipality: Firenze, zones: ["3"]}]
    expect: {values.zone: "3"}
    findings: {zone.table: null}
  - name: stated as in the table
    project: {site: {zone: "3"}}
    zone_table: [{istat_code: "048017", municipality: Firenze, zones: ["3"]}]
    expect: {values.zone: "3"}
    findings: {zone.stated: pass}
  - name: stated without its subzone
    project: {site: {zone: "3"}}
    zone_table: [{istat_code: "048017", municipality: Firenze, zones: ["3A"]}]
    expect: {values.zone: "3A"}
    findings: {zone.stated: pass}
  - name: stated milder
    project: {site: {zone: "4"}}
    zone_table: [{istat_code: "048017", municipality: Firenze, zones: ["3"]}]
    expect: {values.zone: "3"}
    findings: {zone.stated: fail}
  - name: stated more seismic
    project: {site: {zone: "2"}}
    zone_table: [{istat_code: "048017", municipality: Firenze, zones: ["3"]}]
    expect: {values.zone: "3"}
    findings: {zone.stated: warning}
  - name: a split municipality
    zone_table: [{istat_code: "048017", municipality: Firenze, zones: ["2", "3"]}]
    expect: {values.zone: null}
    findings: {zone.table: warning}
    says: {zone.table: split}
  - name: a split municipality, its part stated
    project: {site: {zone: "3"}}
    zone_table: [{istat_code: "048017", municipality: Firenze, zones: ["2", "3"]}]
    expect: {values.zone: "3"}
    findings: {zone.stated: pass, zone.table: null}
  - name: not in the table
    zone_table: [{istat_code: "052032", municipality: Siena, zones: ["3"]}]
    expect: {values.zone: null}
    findings: {zone.table: warning}
    says: {zone.table: not in the table}

  # OPCM 3519/2006
  - name: ag of 0.251 g
    impose: {ag_475: 0.251}
    expect: {values.zone_suggested_by_ag: "1", values.zone: null}
  - name: ag of 0.25 g
    impose: {ag_475: 0.25}
    expect: {values.zone_suggested_by_ag: "2", values.zone: null}
  - name: ag of 0.151 g
    impose: {ag_475: 0.151}
    expect: {values.zone_suggested_by_ag: "2", values.zone: null}
  - name: ag of 0.15 g
    impose: {ag_475: 0.15}
    expect: {values.zone_suggested_by_ag: "3", values.zone: null}
  - name: ag of 0.051 g
    impose: {ag_475: 0.051}
    expect: {values.zone_suggested_by_ag: "3", values.zone: null}
  - name: ag of 0.05 g
    impose: {ag_475: 0.05}
    expect: {values.zone_suggested_by_ag: "4", values.zone: null}
  - name: ag is the one at 475 years
    project: {site: {lat: null, lon: null, island: filicudi}, declared: {use_class: IV}}
    expect: {derived.ag_475: 0.2471, values.zone_suggested_by_ag: "2"}
