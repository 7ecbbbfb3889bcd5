# The provincial capitals. Other municipalities need the Civil Protection Department's table.
region: veneto
values:
  - gives: zones_by_regional_act
    title: {en: Zones by regional act, it: Zone secondo l'atto regionale}
    cites: {VEN-DGR-244-2021: "elenco dei comuni"}
    first:
      - {when: since('VEN-DGR-244-2021') and municipality == 'Belluno', value: "['1']"}
      - {when: "since('VEN-DGR-244-2021') and municipality in ['Treviso', 'Verona', 'Vicenza']", value: "['2']"}
      - {when: "since('VEN-DGR-244-2021') and municipality in ['Padova', 'Rovigo', 'Venezia']", value: "['3']"}
      - {when: municipality == 'Belluno', value: "['2']", cites: {VEN-DCR-67-2003: "Allegato I"}}
      - {when: "municipality in ['Treviso', 'Verona', 'Vicenza']", value: "['3']", cites: {VEN-DCR-67-2003: "Allegato I"}}
      - {when: "municipality in ['Padova', 'Rovigo', 'Venezia']", value: "['4']", cites: {VEN-DCR-67-2003: "Allegato I"}}

  - gives: zones_in_province
    title: {en: Zones found in the province, it: Zone presenti nella provincia}
    cites: {VEN-DCR-67-2003: "Allegato I"}
    first:
      - {when: "since('VEN-DGR-244-2021') and province in ['PD', 'VI', 'VR']", value: "['2', '3']", cites: {VEN-DGR-244-2021: "elenco dei comuni"}}
      - {when: "since('VEN-DGR-244-2021') and province in ['RO', 'VE']", value: "['3']", cites: {VEN-DGR-244-2021: "elenco dei comuni"}}
      - {when: "since('VEN-DGR-244-2021')", value: "none"}
      - {when: "province in ['BL', 'TV']", value: "['2', '3']"}
      - {when: "province in ['PD', 'RO', 'VE']", value: "['3', '4']"}
      - {when: "province in ['VI', 'VR']", value: "['2', '3', '4']"}

  - gives: region_has_zone_4
    title: {en: The region may have a zone 4, it: La regione può avere una zona 4}
    value: not since('VEN-DGR-244-2021')
    cites: {VEN-DCR-67-2003: "Allegato I"}

checks:
  - id: zone.abolished
    title: {en: Seismic zone, it: Zona sismica}
    subject: site.zone
    applies: not region_has_zone_4 and main_zone == 4
    declared: stated(site.zone)
    cites: {VEN-DGR-244-2021: "elenco dei comuni"}
    outcomes:
      - when: not given(site.zone) or zone_number(site.zone) != 4
        status: warning
        message:
          en: "The table {place.table_name} gives zone 4, which Veneto has not had since {start('VEN-DGR-244-2021')}. Supply a newer table."
          it: "La tabella {place.table_name} indica la zona 4, che in Veneto non esiste più dal {start('VEN-DGR-244-2021')}. Fornire una tabella più recente."
      - status: fail
        direction: unsafe
        message:
          en: "Veneto has had no zone 4 since {start('VEN-DGR-244-2021')}."
          it: "In Veneto non esiste più la zona 4 dal {start('VEN-DGR-244-2021')}."
