# The seismic zone is an administrative fact: it comes from a regional act, never from ag.
values:
  - gives: zones_by_regional_act
    regional: true
    title: {en: Zones by regional act, it: Zone secondo l'atto regionale}
    value: none
    cites: {OPCM-3274-2003: "art. 2, comma 1"}

  - gives: zones_in_province
    regional: true
    title: {en: Zones found in the province, it: Zone presenti nella provincia}
    value: none
    cites: {OPCM-3274-2003: "art. 2, comma 1"}

  - gives: region_has_zone_4
    regional: true
    title: {en: The region may have a zone 4, it: La regione può avere una zona 4}
    value: true
    cites: {OPCM-3274-2003: "art. 2, comma 1"}

  - gives: recorded_zones
    title: {en: Zones of the municipality, it: Zone del comune}
    value: either(zones_by_regional_act, place.table_zones)
    cites: {OPCM-3274-2003: "art. 2, comma 1"}

  - gives: stated_zone_is_recorded
    title: {en: The stated zone is on record, it: La zona indicata risulta agli atti}
    applies: given(site.zone)
    value: len(matching_zones(site.zone, recorded_zones)) > 0
    cites: {OPCM-3274-2003: "art. 2, comma 1"}

  - gives: stated_zone_is_in_table
    title: {en: The stated zone is in the table, it: La zona indicata è nella tabella}
    applies: given(site.zone)
    value: len(matching_zones(site.zone, place.table_zones)) > 0
    cites: {OPCM-3274-2003: "art. 2, comma 1"}

  - gives: zone
    in: values
    asks: false
    title: {en: Seismic zone, it: Zona sismica}
    cites: {OPCM-3274-2003: "art. 2, comma 1"}
    first:
      - when: stated_zone_is_recorded
        value: either(sole(matching_zones(site.zone, recorded_zones)), site.zone)
      - when: exists(recorded_zones)
        value: either(sole(recorded_zones), ask(site.zone))
      - value: site.zone

  - gives: main_zone
    title: {en: Seismic zone without its subzone, it: Zona sismica senza sottozona}
    value: zone_number(zone)
    cites: {OPCM-3274-2003: "art. 2, comma 1"}

  - gives: zone_is_not_in_province
    title: {en: No municipality of the province is in the stated zone, it: Nessun comune della provincia è nella zona indicata}
    # A zone 4 that the whole region lacks has a finding of its own.
    value: >-
      given(site.zone) and not exists(recorded_zones) and given(zones_in_province)
      and main_zone not in zone_numbers(zones_in_province) and (main_zone != 4 or region_has_zone_4)
    cites: {OPCM-3274-2003: "art. 2, comma 1"}

  - gives: ag_475
    title: {en: Peak acceleration on rock at 475 years, it: Accelerazione massima su roccia a 475 anni}
    symbol: "a_g,475"
    unit: g
    decimals: 3
    value: at_return_period(hazard_table, 475, 'ag')
    cites: {OPCM-3519-2006: "Allegato 1"}

  - gives: zone_suggested_by_ag
    in: values
    asks: false
    title: {en: "Zone that ag would suggest (information only)", it: "Zona suggerita da ag (solo informativa)"}
    cites: {OPCM-3519-2006: "Allegato 1"}
    first:
      - {when: ag_475 > 0.25, is: "1"}
      - {when: ag_475 > 0.15, is: "2"}
      - {when: ag_475 > 0.05, is: "3"}
      - {is: "4"}

checks:
  - id: zone.stated
    title: {en: Seismic zone, it: Zona sismica}
    subject: site.zone
    applies: given(site.zone) and exists(recorded_zones)
    declared: site.zone
    expected: either(sole(recorded_zones), recorded_zones)
    cites_from: zones_by_regional_act
    cites: {OPCM-3274-2003: "art. 2, comma 1"}
    outcomes:
      - when: stated_zone_is_recorded
        status: pass
        message: {en: "Zone {site.zone} is on record for {municipality}.", it: "La zona {site.zone} risulta agli atti per {municipality}."}
      - when: stated_zone_is_in_table
        status: warning
        message:
          en: "Zone {site.zone} agrees with the table supplied, but the regional act known for the project's date gives {recorded_zones}. Check which applies."
          it: "La zona {site.zone} concorda con la tabella fornita, ma l'atto regionale noto alla data del progetto indica {recorded_zones}. Verificare quale si applica."
      - when: is_milder_zone(site.zone, recorded_zones)
        status: fail
        direction: unsafe
        message:
          en: "The project says zone {site.zone}, but {municipality} is in zone {recorded_zones}, which is more seismic."
          it: "Il progetto indica la zona {site.zone}, ma {municipality} è in zona {recorded_zones}, a sismicità maggiore."
      - status: warning
        direction: safe
        message:
          en: "The project says zone {site.zone}, but {municipality} is in zone {recorded_zones}."
          it: "Il progetto indica la zona {site.zone}, ma {municipality} è in zona {recorded_zones}."

  - id: zone.province
    title: {en: Seismic zone, it: Zona sismica}
    subject: site.zone
    applies: zone_is_not_in_province
    declared: site.zone
    expected: zones_in_province
    cites_from: zones_in_province
    cites: {OPCM-3274-2003: "art. 2, comma 1"}
    outcomes:
      - when: is_milder_zone(site.zone, zones_in_province)
        status: fail
        direction: unsafe
        message:
          en: "The project says zone {site.zone}, but every municipality of the province of {province} is in a more seismic one: {zones_in_province}."
          it: "Il progetto indica la zona {site.zone}, ma ogni comune della provincia di {province} è in una zona a sismicità maggiore: {zones_in_province}."
      - status: warning
        direction: safe
        message:
          en: "The project says zone {site.zone}, but the act known for its date puts the province of {province} in these only: {zones_in_province}. Check it."
          it: "Il progetto indica la zona {site.zone}, ma l'atto noto alla sua data colloca la provincia di {province} solo in queste: {zones_in_province}. Verificare."

  - id: zone.unverified
    title: {en: Seismic zone, it: Zona sismica}
    subject: site.zone
    applies: given(site.zone) and not exists(recorded_zones) and not zone_is_not_in_province
    declared: site.zone
    cites: {OPCM-3274-2003: "art. 2, comma 1", OPCM-3519-2006: "Allegato 1"}
    outcomes:
      - when: given(zone_suggested_by_ag) and main_zone - zone_number(zone_suggested_by_ag) >= 2
        status: unknown
        message:
          en: "Zone {site.zone} is far milder than the zone {zone_suggested_by_ag} that ag suggests, and cannot be relied on. Correct it, or confirm it with the Civil Protection Department's table of zones."
          it: "La zona {site.zone} è molto meno severa della zona {zone_suggested_by_ag} suggerita da ag e non è attendibile. Correggerla, o confermarla con la tabella delle zone del Dipartimento della protezione civile."
      - status: warning
        message:
          en: "Zone {site.zone} was adopted as stated, but is unverified: the program has no record of this municipality's zone."
          it: "La zona {site.zone} è stata adottata come indicata, ma non è verificata: il programma non conosce la zona di questo comune."

  - id: zone.table
    title: {en: Zone table, it: Tabella delle zone}
    subject: site.zone
    applies: exists(place.table_name) and exists(municipality)
    cites: {OPCM-3274-2003: "art. 2, comma 1"}
    outcomes:
      - when: not exists(place.table_zones)
        status: warning
        message:
          en: "{municipality} is not in the table {place.table_name}, which may be of another year."
          it: "{municipality} non compare nella tabella {place.table_name}, che potrebbe essere di un altro anno."
      - when: len(without(zone_numbers(zones_by_regional_act), zone_numbers(place.table_zones))) > 0
        status: warning
        message:
          en: "The table {place.table_name} gives zone {place.table_zones}; the regional act known for the project's date gives {zones_by_regional_act}, which was used."
          it: "La tabella {place.table_name} indica la zona {place.table_zones}; l'atto regionale noto alla data del progetto indica {zones_by_regional_act}, che è stata usata."
      - when: not given(zone)
        status: warning
        message:
          en: "{municipality} is split between zones {recorded_zones}. In which part is the site? State its zone."
          it: "Il comune di {municipality} è diviso tra le zone {recorded_zones}. In quale parte ricade il sito? Indicarne la zona."
