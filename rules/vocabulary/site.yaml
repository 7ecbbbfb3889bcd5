facts:
  site.lat:
    type: number
    unit: °
    hemispheres: NS
    min: -90
    max: 90
    with: [lon]
    title: {en: Latitude, it: Latitudine}
    question: {en: "Where is the site? Give its latitude and longitude, or the municipality.", it: "Dove si trova il sito? Indicare latitudine e longitudine, oppure il comune."}
    hint: {en: "Give degrees: metric coordinates go in site.coordinates.", it: "Indicare i gradi: le coordinate metriche vanno in site.coordinates."}
  site.lon:
    type: number
    unit: °
    hemispheres: EW
    min: -180
    max: 180
    with: [lat]
    title: {en: Longitude, it: Longitudine}
    hint: {en: "Give degrees: metric coordinates go in site.coordinates.", it: "Indicare i gradi: le coordinate metriche vanno in site.coordinates."}
  site.coordinates:
    type: text
    title: {en: "Coordinates (degrees, map link or UTM)", it: "Coordinate (gradi, link a una mappa o UTM)"}
  site.datum:
    type: choice
    title: {en: Datum of the coordinates, it: Datum delle coordinate}
    default: WGS84
    assumed: {en: The coordinates are taken as WGS84., it: Le coordinate si intendono in WGS84.}
    choices:
      WGS84: {en: WGS84, it: WGS84, also: [ETRS89, ETRF2000, "EPSG:4326", GPS]}
      ED50: {en: ED50, it: ED50, also: [ED1950, "EPSG:4230"]}
  site.municipality:
    type: text
    title: {en: Municipality, it: Comune}
    question: {en: "In which municipality is the site (name or ISTAT code)?", it: "In quale comune si trova il sito (nome o codice ISTAT)?"}
  site.province:
    type: text
    title: {en: Province, it: Provincia}
  site.region:
    type: choice
    title: {en: Region, it: Regione}
    question: {en: "In which region is the site?", it: "In quale regione si trova il sito?"}
    choices:
      abruzzo: {en: Abruzzo, it: Abruzzo}
      basilicata: {en: Basilicata, it: Basilicata}
      calabria: {en: Calabria, it: Calabria}
      campania: {en: Campania, it: Campania}
      emilia-romagna: {en: Emilia-Romagna, it: Emilia-Romagna, also: [ER, Emilia]}
      friuli-venezia-giulia: {en: Friuli Venezia Giulia, it: Friuli Venezia Giulia, also: [FVG, Friuli, Friuli VG]}
      lazio: {en: Lazio, it: Lazio}
      liguria: {en: Liguria, it: Liguria}
      lombardia: {en: Lombardia, it: Lombardia, also: [Lombardy]}
      marche: {en: Marche, it: Marche}
      molise: {en: Molise, it: Molise}
      piemonte: {en: Piemonte, it: Piemonte, also: [Piedmont]}
      puglia: {en: Puglia, it: Puglia, also: [Apulia]}
      sardegna: {en: Sardegna, it: Sardegna, also: [Sardinia]}
      sicilia: {en: Sicilia, it: Sicilia, also: [Sicily]}
      toscana: {en: Toscana, it: Toscana, also: [Tuscany]}
      trentino-alto-adige: {en: Trentino-Alto Adige, it: Trentino-Alto Adige, also: [TAA, Trentino, Alto Adige, Trentino-Alto Adige/Südtirol]}
      umbria: {en: Umbria, it: Umbria}
      valle-d-aosta: {en: Valle d'Aosta, it: Valle d'Aosta, also: [VdA, Val d'Aosta, Aosta Valley, Valle d'Aosta/Vallée d'Aoste]}
      veneto: {en: Veneto, it: Veneto}
  site.zone:
    type: choice
    title: {en: Seismic zone, it: Zona sismica}
    question:
      en: "In which seismic zone is the site? If the municipality is split between zones, give that of the site's part."
      it: "In quale zona sismica si trova il sito? Se il comune è diviso in più zone, indicare quella in cui ricade il sito."
    choices:
      "1": {en: "1", it: "1", also: [zone 1, zona 1]}
      "1A": {en: "1A", it: "1A", also: [zone 1A, zona 1A]}
      "1B": {en: "1B", it: "1B", also: [zone 1B, zona 1B]}
      "2": {en: "2", it: "2", also: [zone 2, zona 2]}
      "2A": {en: "2A", it: "2A", also: [zone 2A, zona 2A]}
      "2B": {en: "2B", it: "2B", also: [zone 2B, zona 2B]}
      "2C": {en: "2C", it: "2C", also: [zone 2C, zona 2C]}
      "2D": {en: "2D", it: "2D", also: [zone 2D, zona 2D]}
      "3": {en: "3", it: "3", also: [zone 3, zona 3]}
      "3A": {en: "3A", it: "3A", also: [zone 3A, zona 3A]}
      "3B": {en: "3B", it: "3B", also: [zone 3B, zona 3B]}
      "3S": {en: "3S", it: "3S", also: [zone 3S, zona 3S]}
      "4": {en: "4", it: "4", also: [zone 4, zona 4]}
      "4A": {en: "4A", it: "4A", also: [zone 4A, zona 4A]}
  site.municipio:
    type: choice
    title: {en: Municipio of Rome, it: Municipio di Roma}
    choices:
      I: {en: I, it: I, also: [1]}
      II: {en: II, it: II, also: [2]}
      III: {en: III, it: III, also: [3]}
      IV: {en: IV, it: IV, also: [4]}
      V: {en: V, it: V, also: [5]}
      VI: {en: VI, it: VI, also: [6]}
      VII: {en: VII, it: VII, also: [7]}
      VIII: {en: VIII, it: VIII, also: [8]}
      IX: {en: IX, it: IX, also: [9]}
      X: {en: X, it: X, also: [10]}
      XI: {en: XI, it: XI, also: [11]}
      XII: {en: XII, it: XII, also: [12]}
      XIII: {en: XIII, it: XIII, also: [13]}
      XIV: {en: XIV, it: XIV, also: [14]}
      XV: {en: XV, it: XV, also: [15]}
      XVI: {en: XVI, it: XVI, also: [16]}
      XVII: {en: XVII, it: XVII, also: [17]}
      XVIII: {en: XVIII, it: XVIII, also: [18]}
      XIX: {en: XIX, it: XIX, also: [19]}
      XX: {en: XX, it: XX, also: [20]}
      exclave: {en: Exclave of XV (formerly XX), it: Isola amministrativa del XV (già XX), also: [isola amministrativa]}
  site.municipio_numbering:
    type: choice
    title: {en: Numbering of Rome's municipi, it: Numerazione dei municipi di Roma}
    question: {en: "Is the municipio numbered as before or after the reform of 2013?", it: "Il municipio è numerato come prima o come dopo la riforma del 2013?"}
    choices:
      old: {en: Before 2013, it: Anteriore al 2013, also: [vecchia]}
      new: {en: Since 2013, it: Dal 2013, also: [nuova]}
  site.island:
    type: choice
    title: {en: Island outside the grid, it: Isola esterna al reticolo}
    choices:
      sardegna: {en: Sardinia, it: Sardegna}
      arcipelago-toscano: {en: Tuscan Archipelago, it: Arcipelago Toscano, also: [Elba, Isola d'Elba, Giglio, Capraia, Pianosa, Montecristo, Giannutri, Gorgona]}
      egadi: {en: Egadi Islands, it: Isole Egadi, also: [Favignana, Levanzo, Marettimo]}
      pantelleria: {en: Pantelleria, it: Pantelleria}
      lampedusa: {en: Lampedusa, it: Lampedusa}
      linosa: {en: Linosa, it: Linosa}
      ponza: {en: Ponza, it: Ponza}
      palmarola: {en: Palmarola, it: Palmarola}
      zannone: {en: Zannone, it: Zannone}
      ventotene: {en: Ventotene, it: Ventotene}
      santo-stefano: {en: Santo Stefano, it: Santo Stefano}
      ustica: {en: Ustica, it: Ustica}
      tremiti: {en: Tremiti, it: Tremiti, also: [Isole Tremiti]}
      alicudi: {en: Alicudi, it: Alicudi}
      filicudi: {en: Filicudi, it: Filicudi}
      panarea: {en: Panarea, it: Panarea}
      stromboli: {en: Stromboli, it: Stromboli}
      lipari: {en: Lipari, it: Lipari}
      vulcano: {en: Vulcano, it: Vulcano}
      salina: {en: Salina, it: Salina}

  # What the program finds from the coordinates or the municipality's name.
  place: {type: section, derived: true, title: {en: Place, it: Località}}
  place.lat: {type: number, derived: true, title: {en: Latitude, it: Latitudine}}
  place.lon: {type: number, derived: true, title: {en: Longitude, it: Longitudine}}
  place.rounding_deg: {type: number, derived: true, unit: °, title: {en: Rounding of the coordinates, it: Arrotondamento delle coordinate}}
  place.datum: {type: choice, derived: true, choices_of: site.datum, title: {en: Datum that the coordinates imply, it: Datum desunto dalle coordinate}}
  place.from_town: {type: boolean, derived: true, title: {en: Placed at the town's centre, it: Collocato nel centro abitato}}
  place.town_lat: {type: number, derived: true, title: {en: Latitude of the town, it: Latitudine del centro abitato}}
  place.town_lon: {type: number, derived: true, title: {en: Longitude of the town, it: Longitudine del centro abitato}}
  place.municipality: {type: text, derived: true, title: {en: Municipality of the site, it: Comune del sito}}
  place.former_municipality: {type: text, derived: true, title: {en: Former municipality, it: Comune soppresso}}
  place.province: {type: text, derived: true, title: {en: Province of the site, it: Provincia del sito}}
  place.region: {type: choice, derived: true, choices_of: site.region, title: {en: Region of the site, it: Regione del sito}}
  place.island: {type: choice, derived: true, choices_of: site.island, title: {en: Island of the site, it: Isola del sito}}
  place.municipality_contradicted: {type: boolean, derived: true, title: {en: In another municipality, it: In un altro comune}}
  place.province_contradicted: {type: boolean, derived: true, title: {en: In another province, it: In un'altra provincia}}
  place.region_contradicted: {type: boolean, derived: true, title: {en: In another region, it: In un'altra regione}}
  place.island_contradicted: {type: boolean, derived: true, title: {en: Not on that island, it: Non su quell'isola}}
  place.near_region_border: {type: choice, derived: true, choices_of: site.region, title: {en: Neighbouring region, it: Regione confinante}}
  place.offshore: {type: boolean, derived: true, title: {en: At sea, it: In mare}}
  place.table_zones: {type: choices, derived: true, choices_of: site.zone, title: {en: Zones in the table supplied, it: Zone nella tabella fornita}}
  place.table_name: {type: text, derived: true, title: {en: Zone table, it: Tabella delle zone}}
  place.hazard_source:
    type: choice
    derived: true
    title: {en: Source of the hazard, it: Origine della pericolosità}
    choices:
      inverse_distance: {en: "grid, by inverse distance", it: "reticolo, con media pesata"}
      ruled_surface: {en: "grid, by ruled surface", it: "reticolo, con superficie rigata"}
      island_table: {en: table of the islands, it: tabella delle isole}
