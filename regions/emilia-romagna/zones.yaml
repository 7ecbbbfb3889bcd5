# The provincial capitals and the provinces that are otherwise all one zone. Other municipalities need the Civil Protection Department's table.
region: emilia-romagna
values:
  - gives: zones_by_regional_act
    title: {en: Zones by regional act, it: Zone secondo l'atto regionale}
    cites: {EMR-DGR-1677-2005: "Allegato B"}
    first:
      - {when: "province in ['FC', 'RN']", value: "['2']"}
      - {when: "municipality in ['Bologna', 'Ferrara', 'Modena', 'Parma', 'Ravenna', \"Reggio nell'Emilia\"]", value: "['3']"}
      - {when: province == 'RA' and given(municipality), value: "['2']"}
      - {when: province == 'PC' and since('EMR-DGR-1164-2018'), value: "['3']", cites: {EMR-DGR-1164-2018: "elenco dei comuni"}}
      - {when: municipality == 'Piacenza', value: "['4']"}

  - gives: zones_in_province
    title: {en: Zones found in the province, it: Zone presenti nella provincia}
    cites: {EMR-DGR-1677-2005: "Allegato B"}
    first:
      - {when: "province == 'PC'", value: "['3', '4']"}
      - {when: "province in ['FE', 'RE'] and region_has_zone_4", value: "['2', '3', '4']"}
      - {when: "province in ['BO', 'FE', 'MO', 'PR', 'RE']", value: "['2', '3']"}

  - gives: region_has_zone_4
    title: {en: The region may have a zone 4, it: La regione può avere una zona 4}
    value: not since('EMR-DGR-1164-2018')
    cites: {EMR-DGR-1677-2005: "Allegato B"}

checks:
  - id: zone.abolished
    title: {en: Seismic zone, it: Zona sismica}
    subject: site.zone
    applies: not region_has_zone_4 and main_zone == 4
    declared: stated(site.zone)
    cites: {EMR-DGR-1164-2018: "elenco dei comuni"}
    outcomes:
      - when: not given(site.zone) or zone_number(site.zone) != 4
        status: warning
        message:
          en: "The table {place.table_name} gives zone 4, which Emilia-Romagna has not had since {start('EMR-DGR-1164-2018')}. Supply a newer table."
          it: "La tabella {place.table_name} indica la zona 4, che in Emilia-Romagna non esiste più dal {start('EMR-DGR-1164-2018')}. Fornire una tabella più recente."
      - status: fail
        direction: unsafe
        message:
          en: "Emilia-Romagna has had no zone 4 since {start('EMR-DGR-1164-2018')}."
          it: "In Emilia-Romagna non esiste più la zona 4 dal {start('EMR-DGR-1164-2018')}."
