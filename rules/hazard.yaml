# §3.2 and §3.2.1: the hazard on flat rock, and the return period of each limit state.
values:
  - gives: datum
    title: {en: Datum of the coordinates, it: Datum delle coordinate}
    choices_of: site.datum
    value: "'WGS84' if place.from_town else either(place.datum, site.datum)"
    cites: {DM-2008-01-14: "Allegato B"}

  - gives: position
    title: {en: Position as given, it: Posizione indicata}
    cites: {DM-2008-01-14: "Allegato B"}
    first:
      - {when: exists(place.lat), value: "[place.lat, place.lon]"}
      - {when: not exists(island), value: ask(site.lat)}

  - gives: grid_position
    title: {en: Position in ED50, it: Posizione in ED50}
    applies: exists(position)
    cites: {DM-2008-01-14: "Allegato B"}
    first:
      - {when: datum == 'ED50', value: position}
      - value: wgs84_to_ed50(position)
        reading:
          en: "The grid's coordinates are taken as ED50, and WGS84 coordinates are converted (EPSG:1133)."
          it: "Le coordinate del reticolo si intendono in ED50 e quelle WGS84 vengono convertite (EPSG:1133)."

  - gives: map_position
    title: {en: Position in WGS84, it: Posizione in WGS84}
    applies: exists(position)
    value: ed50_to_wgs84(position) if datum == 'ED50' else position
    cites: {DM-2008-01-14: "Allegato B"}

  - gives: interpolation
    title: {en: Interpolation of the grid, it: Interpolazione del reticolo}
    choices_of: options.interpolation
    applies: not exists(island)
    value: options.interpolation
    cites: {DM-2008-01-14: "Allegato A"}

  - gives: hazard_method
    in: hazard
    as: method
    title: {en: Source of the hazard, it: Origine della pericolosità}
    choices_of: place.hazard_source
    value: either(interpolation, 'island_table')
    cites: {DM-2008-01-14: "Allegati A e B"}

  - {gives: lat_ed50, in: hazard, title: {en: Latitude (ED50), it: Latitudine (ED50)}, unit: °, decimals: 5, value: latitude(grid_position), cites: {DM-2008-01-14: "Allegato B"}}
  - {gives: lon_ed50, in: hazard, title: {en: Longitude (ED50), it: Longitudine (ED50)}, unit: °, decimals: 5, value: longitude(grid_position), cites: {DM-2008-01-14: "Allegato B"}}
  - {gives: lat_wgs84, in: hazard, title: {en: Latitude (WGS84), it: Latitudine (WGS84)}, unit: °, decimals: 5, value: latitude(map_position), cites: {DM-2008-01-14: "Allegato B"}}
  - {gives: lon_wgs84, in: hazard, title: {en: Longitude (WGS84), it: Longitudine (WGS84)}, unit: °, decimals: 5, value: longitude(map_position), cites: {DM-2008-01-14: "Allegato B"}}

  - gives: nodes
    in: hazard
    title: {en: Nodes of the grid cell, it: Nodi della maglia del reticolo}
    cites: {DM-2008-01-14: "Allegato A"}
    first:
      - {when: exists(island), value: "[]", cites: {DM-2008-01-14: "Allegato B, Tabella 2"}}
      - {value: "cell_nodes(grid_position, interpolation)"}

  - gives: hazard_table
    in: hazard
    as: table
    title: {en: Hazard at the nine return periods, it: Pericolosità ai nove periodi di ritorno}
    first:
      - when: exists(island)
        value: island_hazard
        cites: {NTC2008: "§3.2", NTC2018: "§3.2", DM-2008-01-14: "Allegato B, Tabella 2"}
      - value: weighted_table(nodes)
        cites: {NTC2008: "§3.2", NTC2018: "§3.2", DM-2008-01-14: "Allegato B, Tabella 1"}

  - gives: PVR
    each: state
    in: limit_states.*
    title: {en: Probability of exceedance, it: Probabilità di superamento}
    symbol: P_VR
    decimals: 2
    cites: {NTC2008: "§3.2.1, Tab. 3.2.I", NTC2018: "§3.2.1, Tab. 3.2.I"}
    table:
      by: state
      rows: {SLO: 0.81, SLD: 0.63, SLV: 0.10, SLC: 0.05}

  - gives: TR_computed
    each: state
    title: {en: Return period before limits, it: Periodo di ritorno prima dei limiti}
    symbol: "T_R,calc"
    unit: years
    decimals: 1
    value: -VR / ln(1 - PVR)
    cites: {NTC2008: "§3.2.1", NTC2018: "§3.2.1, [3.2.0]"}

  - {gives: shortest_TR, title: {en: Shortest tabulated return period, it: Periodo di ritorno minimo tabellato}, symbol: "T_R,min", unit: years, value: 30, cites: {DM-2008-01-14: "Allegato A"}}
  - {gives: longest_TR, title: {en: Longest tabulated return period, it: Periodo di ritorno massimo tabellato}, symbol: "T_R,max", unit: years, value: 2475, cites: {DM-2008-01-14: "Allegato A"}}

  - gives: TR
    each: state
    in: limit_states.*
    title: {en: Return period, it: Periodo di ritorno}
    symbol: T_R
    unit: years
    decimals: 0
    cites: {NTC2008: "§3.2.1", NTC2018: "§3.2.1, [3.2.0]"}
    first:
      - when: shortest_TR <= TR_computed <= longest_TR
        value: TR_computed
      - value: clamp(TR_computed, shortest_TR, longest_TR)
        cites: {NTC2008: "§3.2.1", NTC2018: "§3.2.1, [3.2.0]", DM-2008-01-14: "Allegato A"}
        reading:
          en: "A return period outside the tabulated 30 to 2475 years is brought to the nearer limit."
          it: "Un periodo di ritorno esterno all'intervallo tabellato, da 30 a 2475 anni, è riportato al limite più vicino."

  - gives: ag
    each: state
    in: limit_states.*
    title: {en: Peak acceleration on rock, it: Accelerazione massima su roccia}
    symbol: a_g
    unit: g
    decimals: 3
    value: at_return_period(hazard_table, TR, 'ag')
    # With no site, the declared hazard is taken on trust, unless it cannot be in g.
    meanwhile: stated(declared.limit_states[state].ag) if stated(declared.limit_states[state].ag) < 1 else none
    cites: {NTC2008: "§3.2", NTC2018: "§3.2", DM-2008-01-14: "Allegato A"}

  - gives: F0
    each: state
    in: limit_states.*
    title: {en: Spectral amplification, it: Amplificazione spettrale massima}
    symbol: F_0
    decimals: 3
    value: at_return_period(hazard_table, TR, 'F0')
    meanwhile: stated(declared.limit_states[state].F0)
    cites: {NTC2008: "§3.2", NTC2018: "§3.2", DM-2008-01-14: "Allegato A"}

  - gives: Tc_star
    each: state
    in: limit_states.*
    title: {en: Corner period on rock, it: Periodo d'angolo su roccia}
    symbol: T_c*
    unit: s
    decimals: 3
    value: at_return_period(hazard_table, TR, 'Tc_star')
    meanwhile: stated(declared.limit_states[state].Tc_star)
    cites: {NTC2008: "§3.2", NTC2018: "§3.2", DM-2008-01-14: "Allegato A"}
