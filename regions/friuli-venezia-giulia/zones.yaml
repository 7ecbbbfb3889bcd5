# The provincial capitals and the province of Trieste. Other municipalities need the Civil Protection Department's table.
region: friuli-venezia-giulia
values:
  - gives: zones_by_regional_act
    title: {en: Zones by regional act, it: Zone secondo l'atto regionale}
    applies: since('FVG-DGR-845-2010')
    cites: {FVG-DGR-845-2010: "Allegato"}
    first:
      - {when: "municipality in ['Udine', 'Pordenone', 'Gorizia']", value: "['2']"}
      - {when: province == 'TS', value: "['3']"}

  - gives: zones_in_province
    title: {en: Zones found in the province, it: Zone presenti nella provincia}
    cites: {FVG-DGR-845-2010: "Allegato"}
    first:
      - {when: "province == 'GO' and since('FVG-DGR-845-2010')", value: "['2', '3']"}

  - gives: region_has_zone_4
    title: {en: The region may have a zone 4, it: La regione può avere una zona 4}
    value: not since('FVG-DGR-845-2010')
    cites: {FVG-DGR-845-2010: "Allegato"}

checks:
  - id: zone.abolished
    title: {en: Seismic zone, it: Zona sismica}
    subject: site.zone
    applies: not region_has_zone_4 and not exists(recorded_zones) and zone_number(stated(site.zone)) == 4
    declared: site.zone
    cites: {FVG-DGR-845-2010: "Allegato"}
    outcomes:
      - status: fail
        direction: unsafe
        message:
          en: "No municipality of Friuli Venezia Giulia is in zone 4."
          it: "Nessun comune del Friuli Venezia Giulia è in zona 4."
