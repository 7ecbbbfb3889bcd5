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

checks:
  - id: zone.abolished
    title: {en: Seismic zone, it: Zona sismica}
    subject: site.zone
    applies: since('FVG-DGR-845-2010') and not exists(recorded_zones) and zone_number(optional(site.zone)) == 4
    declared: site.zone
    cites: {FVG-DGR-845-2010: "Allegato"}
    outcomes:
      - status: fail
        direction: unsafe
        message:
          en: "No municipality of Friuli Venezia Giulia is in zone 4."
          it: "Nessun comune del Friuli Venezia Giulia è in zona 4."
