# Rome, whose zone depends on the municipio. Other municipalities need the Civil Protection Department's table.
region: lazio
values:
  - gives: municipio_numbering
    title: {en: Numbering of Rome's municipi, it: Numerazione dei municipi di Roma}
    choices_of: site.municipio_numbering
    cites: {LAZ-DGR-387-2009: "Allegato 1", LAZ-DGR-571-2019: "elenco dei municipi"}
    first:
      - {when: given(site.municipio_numbering), value: site.municipio_numbering}
      - {when: not since('2013-01-01'), is: old}
      - when: since('2014-01-01')
        is: new
        assumes:
          fact: site.municipio_numbering
          en: "The municipio is taken to be numbered as since the reform of 2013."
          it: "Il municipio si intende numerato come dopo la riforma del 2013."
      - {value: ask(site.municipio_numbering)}

  - gives: zones_by_regional_act
    title: {en: Zones by regional act, it: Zone secondo l'atto regionale}
    # The two resolutions date from 2009; the days on which they took effect are not confirmed.
    applies: municipality == 'Roma' and since('2010-01-01')
    cites: {LAZ-DGR-387-2009: "Allegato 1"}
    first:
      - {when: not given(site.municipio), value: "['2B', '3A', '3B']"}
      - {when: site.municipio == 'exclave', value: "['3B']"}
      - {when: "site.municipio in ['V', 'VI', 'VII', 'VIII', 'IX']", value: "['2B']"}
      - {when: "site.municipio in ['X', 'XI', 'XII'] and municipio_numbering == 'old'", value: "['2B']"}
      - {when: site.municipio == 'IV' and municipio_numbering == 'new', value: "['2B']", cites: {LAZ-DGR-571-2019: "elenco dei municipi"}}
      - {value: "['3A']"}

  - gives: zones_in_province
    title: {en: Zones found in the province, it: Zone presenti nella provincia}
    applies: since('2010-01-01')
    cites: {LAZ-DGR-387-2009: "Allegato 1"}
    first:
      - {when: "province == 'RI'", value: "['1', '2']"}
      - {when: "province in ['LT', 'RM', 'VT']", value: "['2', '3']"}

  - gives: region_has_zone_4
    title: {en: The region may have a zone 4, it: La regione può avere una zona 4}
    value: not since('2010-01-01')
    cites: {LAZ-DGR-387-2009: "Allegato 1"}

checks:
  - id: zone.abolished
    title: {en: Seismic zone, it: Zona sismica}
    subject: site.zone
    applies: not region_has_zone_4 and not exists(recorded_zones) and zone_number(stated(site.zone)) == 4
    declared: site.zone
    cites: {LAZ-DGR-387-2009: "Allegato 1"}
    outcomes:
      - status: fail
        direction: unsafe
        message:
          en: "No municipality of Lazio is in zone 4."
          it: "Nessun comune del Lazio è in zona 4."
