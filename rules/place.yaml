# Where the site is, and whether what the project says of it holds together.
values:
  - gives: region
    in: values
    title: {en: Region, it: Regione}
    choices_of: site.region
    value: either(place.region, ask(site.lat))
    cites: {OPCM-3274-2003: "art. 2, comma 4"}
  - gives: province
    in: values
    title: {en: Province, it: Provincia}
    value: place.province
    cites: {OPCM-3274-2003: "art. 2, comma 1"}
  - gives: municipality
    in: values
    title: {en: Municipality, it: Comune}
    value: place.municipality
    cites: {OPCM-3274-2003: "art. 2, comma 1"}
  - gives: island
    in: values
    title: {en: Island outside the grid, it: Isola esterna al reticolo}
    choices_of: site.island
    value: place.island
    cites: {DM-2008-01-14: "Allegato B, Tabella 2"}

checks:
  - id: site.located_by_name
    title: {en: Position of the site, it: Posizione del sito}
    subject: site.municipality
    applies: place.from_town
    cites: {NTC2008: "§3.2", NTC2018: "§3.2"}
    outcomes:
      # The town itself may be on another of the municipality's islands.
      - when: given(site.island) and not place.island_contradicted
        status: warning
        message:
          en: "The site was placed at a reference point of the municipality of {municipality}, on the island stated: {island} ({place.lat:.4f} N, {place.lon:.4f} E). Give the site's own coordinates."
          it: "Il sito è stato collocato in un punto di riferimento del comune di {municipality}, sull'isola indicata: {island} ({place.lat:.4f} N; {place.lon:.4f} E). Indicare le coordinate del sito."
      - status: warning
        message:
          en: "The site was placed at the centre of {either(place.former_municipality, municipality)} ({place.lat:.4f} N, {place.lon:.4f} E). Hazard varies inside a municipality: give the site's own coordinates."
          it: "Il sito è stato collocato nel centro di {either(place.former_municipality, municipality)} ({place.lat:.4f} N; {place.lon:.4f} E). La pericolosità varia all'interno del comune: indicare le coordinate del sito."

  - id: site.region
    title: {en: Region, it: Regione}
    subject: site.region
    declared: stated(site.region)
    expected: region
    cites: {OPCM-3274-2003: "art. 2, comma 4"}
    outcomes:
      - when: place.region_contradicted
        status: fail
        message:
          en: "The project says {site.region}, but the site is in {region} ({municipality}), whose rules were applied. Correct the region or the position."
          it: "Il progetto indica la regione {site.region}, ma il sito ({municipality}) è nella regione {region}, di cui sono state applicate le norme. Correggere la regione o la posizione."
      - when: exists(place.near_region_border)
        status: warning
        message:
          en: "The site is close to the border between {region} and {place.near_region_border}. The rules of {region} were applied: state the region to be sure."
          it: "Il sito è vicino al confine tra {region} e {place.near_region_border}. Sono state applicate le norme della regione {region}: indicare la regione per conferma."

  - id: site.municipality
    title: {en: Municipality, it: Comune}
    subject: site.municipality
    applies: place.municipality_contradicted
    declared: site.municipality
    expected: municipality
    cites: {NTC2008: "§3.2", NTC2018: "§3.2"}
    outcomes:
      - status: warning
        follows: site.region
        message:
          en: "The project says {site.municipality}, but the coordinates are in {municipality} ({province}). The coordinates were used: check both."
          it: "Il progetto indica {site.municipality}, ma le coordinate ricadono nel comune di {municipality} ({province}). Sono state usate le coordinate: controllare entrambi i dati."

  - id: site.province
    title: {en: Province, it: Provincia}
    subject: site.province
    applies: place.province_contradicted
    declared: stated(site.province)
    expected: province
    cites: {NTC2008: "§3.2", NTC2018: "§3.2"}
    outcomes:
      - status: warning
        follows: site.municipality
        message:
          en: "The site is in the province of {province}, not in the one stated."
          it: "Il sito è in provincia di {province}, non in quella indicata."

  - id: site.island
    title: {en: Island, it: Isola}
    subject: site.island
    applies: place.island_contradicted
    declared: site.island
    expected: island
    cites: {DM-2008-01-14: "Allegato B, Tabella 2"}
    outcomes:
      - status: fail
        message:
          en: "The project says {site.island}, but the site is not there. The hazard is that of its position: correct the island or the position."
          it: "Il progetto indica {site.island}, ma il sito non si trova lì. La pericolosità è quella della sua posizione: correggere l'isola o la posizione."

  - id: site.offshore
    title: {en: Position of the site, it: Posizione del sito}
    subject: site.lat
    applies: place.offshore
    cites: {NTC2008: "§3.2", NTC2018: "§3.2"}
    outcomes:
      - status: warning
        message:
          en: "The coordinates are at sea, off {municipality}. Check them, unless the work is offshore."
          it: "Le coordinate ricadono in mare, al largo di {municipality}. Controllarle, se l'opera non è in mare."
