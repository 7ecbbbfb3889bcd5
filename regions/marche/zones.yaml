# The provincial capitals and the provinces that are all one zone. Other municipalities need the Civil Protection Department's table.
region: marche
values:
  - gives: zones_by_regional_act
    title: {en: Zones by regional act, it: Zone secondo l'atto regionale}
    cites: {MAR-DGR-1046-2003: "elenco dei comuni"}
    first:
      - {when: "province in ['PU', 'AN'] or municipality in ['Macerata', 'Ascoli Piceno', 'Fermo']", value: "['2']"}

checks:
  - id: zone.abolished
    title: {en: Seismic zone, it: Zona sismica}
    subject: site.zone
    applies: not exists(recorded_zones) and zone_number(optional(site.zone)) == 4
    declared: site.zone
    cites: {MAR-DGR-1046-2003: "elenco dei comuni"}
    outcomes:
      - status: fail
        direction: unsafe
        message:
          en: "No municipality of the Marche is in zone 4."
          it: "Nessun comune delle Marche è in zona 4."
