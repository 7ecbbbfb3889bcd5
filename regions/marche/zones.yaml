# The provincial capitals and the provinces that are all one zone. Other municipalities need the Civil Protection Department's table.
region: marche
values:
  - gives: zones_by_regional_act
    title: {en: Zones by regional act, it: Zone secondo l'atto regionale}
    cites: {MAR-DGR-1046-2003: "elenco dei comuni"}
    first:
      - {when: "province in ['PU', 'AN'] or municipality in ['Macerata', 'Ascoli Piceno', 'Fermo']", value: "['2']"}

  - gives: zones_in_province
    title: {en: Zones found in the province, it: Zone presenti nella provincia}
    cites: {MAR-DGR-1046-2003: "elenco dei comuni"}
    first:
      - {when: "province == 'MC'", value: "['1', '2']"}
      - {when: "province in ['AP', 'FM']", value: "['2', '3']"}

  - gives: region_has_zone_4
    title: {en: The region may have a zone 4, it: La regione può avere una zona 4}
    value: false
    cites: {MAR-DGR-1046-2003: "elenco dei comuni"}

checks:
  - id: zone.abolished
    title: {en: Seismic zone, it: Zona sismica}
    subject: site.zone
    applies: not exists(recorded_zones) and zone_number(stated(site.zone)) == 4
    declared: site.zone
    cites: {MAR-DGR-1046-2003: "elenco dei comuni"}
    outcomes:
      - status: fail
        direction: unsafe
        message:
          en: "No municipality of the Marche is in zone 4."
          it: "Nessun comune delle Marche è in zona 4."
