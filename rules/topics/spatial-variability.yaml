# §3.2.4 (§3.2.5 in NTC 2008): the relative displacement of the ground between two supports, i and j.
topic: {id: spatial_variability, title: {en: Spatial variability of the motion, it: Variabilità spaziale del moto}, raised_by: [supports]}
scopes:
  pair: {plural: pairs, over: supports.pairs}

facts:
  supports: {type: section, title: {en: Supports, it: Appoggi}}
  supports.limit_state:
    type: choice
    choices_of: structure.limit_states_checked
    title: {en: Limit state of the displacements, it: Stato limite degli spostamenti}
    default: SLV
    assumed: {en: Relative displacements are those at SLV., it: Gli spostamenti relativi sono quelli a SLV.}
  supports.pairs: {type: list, required: true, min_items: 1, max_items: 100, title: {en: Pairs of supports, it: Coppie di appoggi}}
  supports.pairs.*: {type: section, title: {en: Pair of supports, it: Coppia di appoggi}}
  supports.pairs.*.name: {type: text, title: {en: Name, it: Nome}}
  supports.pairs.*.distance_m:
    type: number
    symbol: x
    unit: m
    above: 0
    max: 20000
    title: {en: Distance between the supports, it: Distanza tra gli appoggi}
    question: {en: "How far apart are the two supports?", it: "Qual è la distanza tra i due appoggi?"}
  supports.pairs.*.subsoil_i: {type: choice, choices_of: declared.subsoil, title: {en: "Subsoil at i, if not the site's", it: "Sottosuolo in i, se diverso da quello del sito"}}
  supports.pairs.*.subsoil_j: {type: choice, choices_of: declared.subsoil, title: {en: "Subsoil at j, if not the site's", it: "Sottosuolo in j, se diverso da quello del sito"}}
  supports.pairs.*.vs_m_s:
    type: number
    symbol: v_s
    unit: m/s
    min: 10
    max: 5000
    title: {en: Shear-wave velocity between the supports, it: Velocità delle onde di taglio tra gli appoggi}
    question: {en: "What is the shear-wave velocity of the ground between the two supports?", it: "Qual è la velocità delle onde di taglio nel terreno tra i due appoggi?"}
  supports.pairs.*.dg_i_m:
    type: number
    symbol: d_gi
    unit: m
    above: 0
    max: 5
    title: {en: Ground displacement at i from a specific analysis, it: Spostamento del suolo in i da analisi specifica}
    question: {en: "What peak ground displacement does the site response analysis give at support i?", it: "Quale spostamento massimo del suolo risulta nell'appoggio i dall'analisi di risposta sismica locale?"}
  supports.pairs.*.dg_j_m:
    type: number
    symbol: d_gj
    unit: m
    above: 0
    max: 5
    title: {en: Ground displacement at j from a specific analysis, it: Spostamento del suolo in j da analisi specifica}
    question: {en: "What peak ground displacement does the site response analysis give at support j?", it: "Quale spostamento massimo del suolo risulta nell'appoggio j dall'analisi di risposta sismica locale?"}
  supports.pairs.*.independent:
    type: boolean
    default: false
    title: {en: The two motions are independent, it: I due moti sono indipendenti}
    assumed: {en: No marked relief is taken to lie between the supports., it: Si assume che tra gli appoggi non vi siano forti discontinuità orografiche.}
  supports.pairs.*.declared_m: {type: number, symbol: d_ij, unit: m, min: 0, max: 999, title: {en: Declared relative displacement, it: Spostamento relativo dichiarato}}

values:
  - {gives: supports_dg, title: {en: Ground displacement at the limit state, it: Spostamento del suolo allo stato limite}, symbol: d_g, unit: m, value: first(dg for state in states if state == supports.limit_state), cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2"}, unverified: [NTC2008]}
  - {gives: subsoil_i, each: pair, title: {en: Subsoil at i, it: Sottosuolo in i}, value: "either(stated(pair.subsoil_i), subsoil)", cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2"}, unverified: [NTC2008]}
  - {gives: subsoil_j, each: pair, title: {en: Subsoil at j, it: Sottosuolo in j}, value: "either(stated(pair.subsoil_j), subsoil)", cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2"}, unverified: [NTC2008]}

  - gives: dg_i
    each: pair
    in: topic
    title: {en: Ground displacement at i, it: Spostamento del suolo in i}
    symbol: d_gi
    unit: m
    decimals: 4
    value: either(stated(pair.dg_i_m), suppose(supports_dg, subsoil=subsoil_i) if given(pair.subsoil_i) else supports_dg, ask(pair.dg_i_m))
    cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2, [3.2.12]"}
    unverified: [NTC2008]

  - gives: dg_j
    each: pair
    in: topic
    title: {en: Ground displacement at j, it: Spostamento del suolo in j}
    symbol: d_gj
    unit: m
    decimals: 4
    value: either(stated(pair.dg_j_m), suppose(supports_dg, subsoil=subsoil_j) if given(pair.subsoil_j) else supports_dg, ask(pair.dg_j_m))
    cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2, [3.2.12]"}
    unverified: [NTC2008]

  - gives: pair_vs
    each: pair
    title: {en: Shear-wave velocity, it: Velocità delle onde di taglio}
    symbol: v_s
    unit: m/s
    cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2"}
    unverified: [NTC2008]
    first:
      - when: not given(pair.vs_m_s) and given(vs_eq) and subsoil_i == subsoil and subsoil_j == subsoil
        value: vs_eq
        assumes: {fact: supports.pairs.*.vs_m_s, en: "Between supports on the site's subsoil, vs is its equivalent velocity.", it: "Tra appoggi sul sottosuolo del sito, vs è la sua velocità equivalente."}
      - value: pair.vs_m_s

  - {gives: dij_max, each: pair, in: topic, title: {en: Relative displacement of independent motions, it: Spostamento relativo per moti indipendenti}, symbol: "d_ij,max", unit: m, decimals: 4, value: 1.25 * sqrt(dg_i ** 2 + dg_j ** 2), cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2, [3.2.13]"}, unverified: [NTC2008]}
  - {gives: dij_0, each: pair, in: topic, title: {en: Relative displacement at short distance, it: Spostamento relativo a piccola distanza}, symbol: d_ij0, unit: m, decimals: 4, value: 1.25 * abs(dg_i - dg_j), cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2, [3.2.15]"}, unverified: [NTC2008]}

  - gives: dij_by_distance
    each: pair
    title: {en: Relative displacement by the general formula, it: Spostamento relativo con la formula generale}
    symbol: "d_ij"
    unit: m
    decimals: 4
    applies: not pair.independent
    value: dij_0 + (dij_max - dij_0) * (1 - exp(-1.25 * (pair.distance_m / pair_vs) ** 0.7))
    cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2, [3.2.14]"}
    unverified: [NTC2008]

  - gives: dij_linear
    each: pair
    title: {en: Relative displacement at short distance on one subsoil, it: Spostamento relativo a piccola distanza sullo stesso sottosuolo}
    symbol: d_ij
    unit: m
    decimals: 4
    cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2, [3.2.16]"}
    unverified: [NTC2008]
    first:
      - {when: subsoil_i == 'D', value: dij_max / pair_vs * 2.3 * pair.distance_m}
      - {value: dij_max / pair_vs * 3.0 * pair.distance_m}

  - gives: dij
    each: pair
    in: topic
    title: {en: Relative displacement, it: Spostamento relativo}
    symbol: d_ij
    unit: m
    decimals: 4
    cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2, [3.2.16]"}
    unverified: [NTC2008]
    first:
      - {when: pair.independent, value: dij_max, cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2, [3.2.13]"}, unverified: [NTC2008]}
      - {when: pair.distance_m >= 20 or not exists(subsoil_i) or not exists(subsoil_j), value: dij_by_distance, cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2, [3.2.14]"}, unverified: [NTC2008]}
      - {when: subsoil_i != subsoil_j or dg_i != dg_j and dij_0 > dij_linear, value: dij_0, cites: {NTC2008: "§3.2.5", NTC2018: "§3.2.4.2, [3.2.15]"}, unverified: [NTC2008]}
      - {value: dij_linear}

comparisons:
  - id: spatial_variability.displacement
    declared: pair.declared_m
    value: dij
    decimals: 2
    printed_decimals: 3
    unsafe: lower
    also: [{value: dij_by_distance, note: {en: by the general formula, it: con la formula generale}}]
